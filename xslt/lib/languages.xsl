<?xml version="1.0" encoding="UTF-8"?>
<!-- Language tags (BCP 47) for the codes and names that lexica use. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:lmf="urn:lmfpipe:xslt:1"
    xmlns:map="http://www.w3.org/2005/xpath-functions/map" xmlns:pub="urn:lmfpipe:xslt:publishing"
    exclude-result-prefixes="#all">

  <!-- The tag of an entry or a lexicon: und, if its language is unknown. -->
  <xsl:function name="pub:language-tag" as="xs:string">
    <xsl:param name="element" as="element()"/>
    <xsl:sequence select="(lmf:language($element) ! pub:tag-for(.), 'und')[1]"/>
  </xsl:function>

  <xsl:function name="pub:tag-for" as="xs:string?" cache="yes">
    <xsl:param name="language" as="xs:string"/>
    <xsl:variable name="name" select="translate(normalize-space($language), ' ', '_')"/>
    <xsl:variable name="parts" select="tokenize($name, '[-_]')"/>
    <xsl:variable name="first" select="lower-case($parts[1])"/>
    <xsl:sequence select="(
        $pub:languages(lower-case($name)),
        string-join((($pub:languages($first), $first)[1], tail($parts)), '-')
            [matches(normalize-space($language), '^[A-Za-z]{2,3}([-_][A-Za-z0-9]{1,8})*$')])[1]"/>
  </xsl:function>

  <xsl:variable name="pub:languages" select="map:merge(
      for $row in tokenize($pub:language-table), $name in tokenize($row, ',')
      return map { $name: substring-before($row, ',') })"/>

  <!-- From ISO 639: each language's tag, then its other codes and its names. -->
  <xsl:variable name="pub:language-table" as="xs:string">
    aa,aar,afar ab,abk,abkhazian ae,ave,avestan af,afr,afrikaans ak,aka,akan am,amh,amharic
    an,arg,aragonese ang,old_english ar,ara,arabic as,asm,assamese av,ava,avaric ay,aym,aymara
    az,aze,azerbaijani ba,bak,bashkir be,bel,belarusian bg,bul,bulgarian bi,bis,bislama
    bm,bam,bambara bn,ben,bengali bo,bod,tib,tibetan br,bre,breton bs,bos,bosnian ca,cat,catalan
    ce,che,chechen ch,cha,chamorro co,cos,corsican cr,cre,cree cs,ces,cze,czech cu,chu,church_slavic
    cv,chv,chuvash cy,cym,wel,welsh da,dan,danish de,deu,ger,german,deutsch dum,middle_dutch
    dv,div,dhivehi dz,dzo,dzongkha ee,ewe,ewe el,ell,gre,modern_greek,greek en,eng,english
    enm,middle_english eo,epo,esperanto es,spa,spanish,español et,est,estonian eu,eus,baq,basque
    fa,fas,per,persian ff,ful,fulah fi,fin,finnish fj,fij,fijian fo,fao,faroese
    fr,fra,fre,french,français frm,middle_french fro,old_french fy,fry,western_frisian,frisian
    ga,gle,irish gd,gla,scottish_gaelic gl,glg,galician gmh,middle_high_german gml,middle_low_german
    gn,grn,guarani goh,old_high_german got,gothic grc,ancient_greek gu,guj,gujarati gv,glv,manx
    ha,hau,hausa he,heb,hebrew hi,hin,hindi ho,hmo,hiri_motu hr,hrv,croatian ht,hat,haitian
    hu,hun,hungarian hy,hye,arm,armenian hz,her,herero ia,ina,interlingua id,ind,indonesian
    ie,ile,interlingue ig,ibo,igbo ii,iii,sichuan_yi ik,ipk,inupiaq io,ido,ido is,isl,ice,icelandic
    it,ita,italian iu,iku,inuktitut ja,jpn,japanese jv,jav,javanese ka,kat,geo,georgian kg,kon,kongo
    ki,kik,kikuyu kj,kua,kuanyama kk,kaz,kazakh kl,kal,kalaallisut km,khm,khmer kn,kan,kannada
    ko,kor,korean kr,kau,kanuri ks,kas,kashmiri ku,kur,kurdish kv,kom,komi kw,cor,cornish
    ky,kir,kirghiz la,lat,latin lb,ltz,luxembourgish lg,lug,ganda li,lim,limburgan ln,lin,lingala
    lo,lao,lao lt,lit,lithuanian lu,lub,luba-katanga lv,lav,latvian mg,mlg,malagasy
    mh,mah,marshallese mi,mri,mao,maori mk,mkd,mac,macedonian ml,mal,malayalam mn,mon,mongolian
    mr,mar,marathi ms,msa,may,malay mt,mlt,maltese my,mya,bur,burmese na,nau,nauru
    nb,nob,norwegian_bokmål nd,nde,north_ndebele nds,low_german ne,nep,nepali ng,ndo,ndonga
    nl,nld,dut,dutch,nederlands,flemish nn,nno,norwegian_nynorsk no,nor,norwegian non,old_norse
    nr,nbl,south_ndebele nv,nav,navajo ny,nya,nyanja oc,oci,occitan odt,old_dutch ofs,old_frisian
    oj,oji,ojibwa om,orm,oromo or,ori,oriya os,oss,ossetian osx,old_saxon pa,pan,panjabi pi,pli,pali
    pl,pol,polish ps,pus,pushto pt,por,portuguese qu,que,quechua rm,roh,romansh rn,run,rundi
    ro,ron,rum,romanian ru,rus,russian rw,kin,kinyarwanda sa,san,sanskrit sc,srd,sardinian
    sd,snd,sindhi se,sme,northern_sami sg,sag,sango sh,hbs,serbo-croatian si,sin,sinhala
    sk,slk,slo,slovak sl,slv,slovenian,slovene sm,smo,samoan sn,sna,shona so,som,somali
    sq,sqi,alb,albanian sr,srp,serbian ss,ssw,swati st,sot,southern_sotho su,sun,sundanese
    sv,swe,swedish sw,swa,swahili ta,tam,tamil te,tel,telugu tg,tgk,tajik th,tha,thai
    ti,tir,tigrinya tk,tuk,turkmen tl,tgl,tagalog tn,tsn,tswana to,ton,tonga tr,tur,turkish
    ts,tso,tsonga tt,tat,tatar tw,twi,twi ty,tah,tahitian ug,uig,uighur uk,ukr,ukrainian ur,urd,urdu
    uz,uzb,uzbek ve,ven,venda vi,vie,vietnamese vo,vol,volapük vot,votic wa,wln,walloon wo,wol,wolof
    xh,xho,xhosa yi,yid,yiddish yo,yor,yoruba za,zha,zhuang zh,zho,chi,chinese zu,zul,zulu
  </xsl:variable>
</xsl:stylesheet>
