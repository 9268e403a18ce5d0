<?xml version="1.0" encoding="UTF-8"?>
<!-- An entry in TEI Lex-0, for ../tei.xsl. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:lmf="urn:lmfpipe:xslt:1"
    xmlns:pub="urn:lmfpipe:xslt:publishing" xmlns="http://www.tei-c.org/ns/1.0"
    exclude-result-prefixes="#all" expand-text="yes">

  <xsl:template match="LexicalEntry">
    <entry xml:id="{pub:id(.)}" xml:lang="{pub:language-tag(.)}"
           type="{if (lmf:headword(.)) then 'mainEntry' else 'relatedEntry'}">
      <xsl:apply-templates select="Lemma"/>
      <xsl:sequence select="pub:grammar(., lmf:part-of-speech(.))"/>
      <xsl:apply-templates select="* except Lemma"/>
      <xsl:if test="not(* except (Lemma[not(*)], feat[@att = 'partOfSpeech']))"><form type="lemma"/></xsl:if>
    </entry>
    <xsl:sequence select="descendant-or-self::*[not(self::feat)]/@*
        [not(name() = ('id', 'writtenForm', $pub:reference-names))] ! pub:left-out('the attribute ' || name(), 1),
        pub:left-out('text outside feats', count(.//text()))"/>
  </xsl:template>

  <xsl:template match="feat">
    <note type="{pub:note-type(string(@att))}">{@val}</note>
  </xsl:template>

  <xsl:function name="pub:note-type" as="xs:string" cache="yes">
    <xsl:param name="name" as="xs:string"/>
    <xsl:sequence select="(replace($name, '[\p{C}\p{Z}]', '_')[.], 'feat')[1]"/>
  </xsl:function>

  <xsl:template match="*"><xsl:sequence select="pub:left-out(name(), 1)"/></xsl:template>

  <xsl:function name="pub:left-out" as="item()*">
    <xsl:param name="name" as="xs:string"/>
    <xsl:param name="count" as="xs:integer"/>
    <xsl:sequence select="lmf:notice('left-out', 'TEI Lex-0 has no place for ' || $name, (), $count)"/>
  </xsl:function>

  <!-- Grammar -->

  <xsl:function name="pub:grammar" as="element()?">
    <xsl:param name="element" as="element()"/>
    <xsl:param name="tag" as="xs:string?"/>
    <xsl:where-populated>
      <gramGrp>
        <xsl:for-each select="$tag">
          <gram type="pos">
            <xsl:for-each select="pub:word-class(.)"><xsl:attribute name="norm" select="."/></xsl:for-each>
            <xsl:text>{.}</xsl:text>
          </gram>
        </xsl:for-each>
        <xsl:for-each select="pub:categories($element)">
          <gram type="{replace(?1, 'verbFormMood', 'mood')}" norm="{?2}">{
            replace(?2, '(Case|Person|Voice|Gender)$', '')}</gram>
        </xsl:for-each>
        <xsl:for-each select="$element/feat[@att = 'inflectionClass']">
          <gram type="inflectionType">{@val}</gram>
        </xsl:for-each>
      </gramGrp>
    </xsl:where-populated>
  </xsl:function>

  <xsl:template match="LexicalEntry/feat[pub:is-grammar(.)] | WordForm/feat[pub:is-grammar(.)]"/>

  <xsl:function name="pub:is-grammar" as="xs:boolean">
    <xsl:param name="feat" as="element(feat)"/>
    <xsl:sequence select="$feat ! (
        if (@att = 'partOfSpeech') then not(preceding-sibling::feat/@att = 'partOfSpeech')
        else @att = 'inflectionClass' or exists(pub:property(string(@att)) ! pub:read(., string($feat/@val))))"/>
  </xsl:function>

  <!-- Forms. The first spelling and all pronunciations are the form's; the rest are variants. -->

  <xsl:template match="Lemma | WordForm | Stem">
    <xsl:variable name="first" select="lmf:written-form(.)"/>
    <xsl:variable name="spelled" select="FormRepresentation[lmf:spelled(.)]"/>
    <xsl:variable name="variants" select="$spelled except $spelled[lmf:written-form(.) eq $first][1]"/>
    <xsl:where-populated>
      <form type="{if (self::Lemma) then 'lemma' else if (self::Stem) then 'stem' else 'inflected'}">
        <xsl:if test="@id"><xsl:attribute name="xml:id" select="pub:id(.)"/></xsl:if>
        <xsl:for-each select="($first, self::Lemma ! lmf:headword(parent::LexicalEntry))[1]"><orth>{.}</orth></xsl:for-each>
        <xsl:sequence select="self::WordForm ! pub:grammar(., lmf:feat(., 'partOfSpeech'))"/>
        <xsl:apply-templates select="* except FormRepresentation, (FormRepresentation except $variants)/*,
                                     $variants, @parts"/>
      </form>
    </xsl:where-populated>
  </xsl:template>

  <xsl:template match="FormRepresentation">
    <form type="variant"><orth>{lmf:written-form(.)}</orth><xsl:apply-templates select="*"/></form>
  </xsl:template>

  <xsl:template match="NormalizedForm">
    <form type="variant" subtype="normalized">
      <xsl:for-each select="lmf:written-form(.)"><orth>{.}</orth></xsl:for-each>
      <xsl:for-each select="PatternApplication">
        <xsl:variable name="pattern" select="lmf:targets(@pattern)[1]"/>
        <note type="spellingPattern" n="{lmf:feat(., 'position')}">{
          lmf:feat($pattern, 'modern')}→{lmf:feat($pattern, 'historical')}</note>
        <xsl:apply-templates select="* except feat[@att = 'position']"/>
      </xsl:for-each>
      <xsl:apply-templates select="* except PatternApplication"/>
    </form>
  </xsl:template>

  <xsl:template match="feat[@att = 'writtenForm'][name(..) = $pub:forms]
                           [not(preceding-sibling::feat/@att = 'writtenForm')]" priority="1"/>
  <xsl:template match="feat[@att = 'phoneticForm'][name(..) = $pub:forms]" priority="1"><pron>{@val}</pron></xsl:template>
  <xsl:template match="FormRepresentation/feat[@att = 'syllabification']"><syll>{@val}</syll></xsl:template>

  <xsl:variable name="pub:forms" select="'Lemma', 'WordForm', 'Stem', 'FormRepresentation', 'NormalizedForm'"/>

  <!-- Evidence -->

  <xsl:template match="Attestation">
    <xsl:variable name="quotation" select="pub:quotation(.)"/>
    <xsl:variable name="document" select="lmf:targets(@document)[self::Document][1]"/>
    <xsl:variable name="source" as="element()">
      <bibl type="attestation">
        <xsl:if test="@id"><xsl:attribute name="xml:id" select="pub:id(.)"/></xsl:if>
        <xsl:for-each select="$document">
          <xsl:attribute name="corresp" select="'#' || pub:id(.)"/>
          <xsl:apply-templates select="feat[@att = 'title']" mode="bibl"/>
          <xsl:sequence select="pub:date(.)"/>
        </xsl:for-each>
        <xsl:apply-templates select="feat except feat[@att = 'quote'][1]"/>
      </bibl>
    </xsl:variable>
    <xsl:choose>
      <xsl:when test="exists($quotation)">
        <cit type="example">
          <quote>{$quotation[1]}<xsl:for-each select="$quotation[2]"><hi>{.}</hi></xsl:for-each>{$quotation[3]}</quote>
          <xsl:sequence select="$source"/>
          <xsl:apply-templates select="* except feat"/>
        </cit>
      </xsl:when>
      <xsl:otherwise>
        <xsl:sequence select="$source"/>
        <xsl:apply-templates select="* except feat"/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <xsl:function name="pub:date" as="element()?">
    <xsl:param name="document" as="element()"/>
    <xsl:for-each select="pub:years($document)">
      <xsl:variable name="years" select="tokenize(., '–')[matches(., '^[1-9][0-9]{0,3}$')]"/>
      <date>
        <xsl:for-each select="$years">
          <xsl:attribute name="{if (last() eq 1) then 'when' else if (position() eq 1) then 'notBefore' else 'notAfter'}"
                         select="format-integer(xs:integer(.), '0000')"/>
        </xsl:for-each>
        <xsl:text>{.}</xsl:text>
      </date>
    </xsl:for-each>
  </xsl:function>

  <xsl:template match="Provenance">
    <bibl type="provenance">
      <xsl:for-each select="lmf:targets(@source)[self::LexicalSource][1]">
        <xsl:attribute name="corresp" select="'#' || pub:id(.)"/>
        <xsl:apply-templates select="feat[@att = 'name']" mode="bibl"/>
      </xsl:for-each>
      <xsl:apply-templates select="feat"/>
    </bibl>
    <xsl:sequence select="(* except feat) ! pub:left-out(name(), 1)"/>
  </xsl:template>

  <!-- Senses -->

  <xsl:template match="Sense">
    <sense xml:id="{pub:id(.)}">
      <xsl:for-each select="pub:wording((., Definition, lmf:targets(@synset) ! (., Definition)))">
        <def>{@val}</def>
      </xsl:for-each>
      <xsl:apply-templates select="(* | Definition/* | Definition/TextRepresentation/*) except
          (Definition | Definition/TextRepresentation | pub:wording((., Definition)))"/>
    </sense>
  </xsl:template>

  <xsl:template match="SenseExample[pub:wording(.)] | Context[pub:wording(.)]">
    <cit type="example">
      <xsl:for-each select="pub:wording(.)"><quote>{@val}</quote></xsl:for-each>
      <xsl:apply-templates select="(* | TextRepresentation/*) except (TextRepresentation | pub:wording(.))"/>
    </cit>
  </xsl:template>

  <xsl:template match="Equivalent[pub:wording(.)]">
    <cit type="translationEquivalent" xml:lang="{(lmf:feat(., 'language') ! pub:tag-for(.), 'und')[1]}">
      <form><xsl:for-each select="pub:wording(.)"><orth>{@val}</orth></xsl:for-each></form>
      <xsl:apply-templates select="(* | TextRepresentation/*) except (TextRepresentation | pub:wording(.))"/>
    </cit>
  </xsl:template>

  <xsl:template match="Sense/SubjectField">
    <xsl:for-each select=".//feat"><usg type="domain">{@val}</usg></xsl:for-each>
  </xsl:template>

  <!-- Cross-references -->

  <xsl:template match="RelatedForm | SenseRelation">
    <xsl:variable name="kind" select="lower-case((lmf:feat(., 'type'), lmf:feat(., 'label'))[1])"/>
    <xr type="{if ($kind = ('synonym', 'antonym', 'hypernym', 'hyponym', 'meronym'))
               then $kind || 'y' else 'related'}">
      <xsl:apply-templates select="@targets, *"/>
    </xr>
  </xsl:template>

  <xsl:template match="ListOfComponents | Analysis | ListOfMembers">
    <xr type="related" subtype="{if (self::ListOfMembers) then 'member' else 'component'}">
      <xsl:apply-templates select="*"/>
    </xr>
  </xsl:template>

  <xsl:template match="Component | Member">
    <seg>
      <xsl:apply-templates select="@entry"/>
      <xsl:apply-templates select="Component, feat[not(@att = 'position')], * except (Component, feat)"/>
    </seg>
  </xsl:template>

  <xsl:template match="Component/feat[@att = 'writtenForm']"><term>{@val}</term></xsl:template>

  <xsl:template match="Component/NormalizedForm">
    <note type="normalized">{lmf:written-form(.)}</note>
    <xsl:apply-templates select="*"/>
  </xsl:template>

  <xsl:template match="@targets | @entry | @parts">
    <xsl:variable name="targets" select="lmf:targets(.)[self::LexicalEntry or self::Sense]"/>
    <xsl:for-each select="$targets">
      <ref type="{if (self::Sense) then 'sense' else 'entry'}" target="#{pub:id(.)}">{
        lmf:headword(ancestor-or-self::LexicalEntry[1])}</ref>
    </xsl:for-each>
    <xsl:sequence select="lmf:notice('broken-reference', 'left out references that lead to no entry or sense',
                                     ., count(tokenize(.)) - count($targets))"/>
  </xsl:template>
</xsl:stylesheet>
