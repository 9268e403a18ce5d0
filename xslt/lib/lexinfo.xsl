<?xml version="1.0" encoding="UTF-8"?>
<!-- Reads a lexicon's own tags and feats as LexInfo's grammatical categories. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:map="http://www.w3.org/2005/xpath-functions/map"
    xmlns:pub="urn:lmfpipe:xslt:publishing" exclude-result-prefixes="#all">

  <!-- Each value of LexInfo's, with its other spellings in lower case. -->
  <xsl:variable name="pub:word-classes" select="map {
      'noun': 'nou n nn nnm nna',          'commonNoun': 'nou-c',
      'properNoun': 'nou-p np propn pm pmm pma neloc neper neorg',
      'verb': 'vrb v vb vbm vba',          'auxiliary': 'aux',
      'adjective': 'adj a aa av avm ava qualifieradjective',
      'adverb': 'adv bw ab abm aba',       'pronoun': 'prn pron pn pnm vnw',
      'determiner': 'det',                 'article': 'art al',
      'numeral': 'num nl nlm',             'adposition': 'adp',
      'preposition': 'prep pp ppm',        'postposition': '',
      'conjunction': 'conj cconj sconj kn sn',
      'interjection': 'int intj in inm',   'particle': '',
      'punctuation': 'punct',              'symbol': 'sym' }"/>

  <xsl:variable name="pub:values" select="map {
      'number': map { 'singular': 'sg sing', 'plural': 'pl plur', 'dual': '' },
      'gender': map { 'masculine': 'm masc', 'feminine': 'f v fem', 'neuter': 'n neut',
                      'commonGender': 'common' },
      'case': map { 'nominativeCase': 'nom nominative', 'genitiveCase': 'gen genitive',
                    'dativeCase': 'dat dative', 'accusativeCase': 'acc accusative' },
      'person': map { 'firstPerson': '1', 'secondPerson': '2', 'thirdPerson': '3' },
      'tense': map { 'present': 'pres', 'past': '', 'preterite': 'pret', 'imperfect': '',
                     'future': 'fut' },
      'verbFormMood': map { 'indicative': 'ind', 'subjunctive': 'konj', 'conditional': '',
                            'imperative': 'imper', 'infinitive': 'inf', 'participle': 'part' },
      'degree': map { 'positive': 'pos', 'comparative': 'comp komp', 'superlative': 'sup super' },
      'voice': map { 'activeVoice': 'active aktiv', 'passiveVoice': 'passive' },
      'definiteness': map { 'definite': 'def', 'indefinite': 'indef' } }"/>

  <!-- These mean too many things to be read without their category's name. -->
  <xsl:variable name="pub:ambiguous" select="tokenize('m f v n 1 2 3 sup common')"/>

  <!-- The word class in a tag such as NOU(number=sg). A field with several tags has none. -->
  <xsl:function name="pub:word-class" as="xs:string?" cache="yes">
    <xsl:param name="tag" as="xs:string?"/>
    <xsl:sequence select="pub:named($pub:word-classes, replace($tag, '\([^()]*\)|_[A-Z]+$', ''))"/>
  </xsl:function>

  <!-- The [property, value] pairs that an element's feats state, each once. -->
  <xsl:function name="pub:categories" as="array(xs:string)*">
    <xsl:param name="element" as="element()"/>
    <xsl:for-each-group select="$element/feat ! pub:read(string(@att), string(@val))" group-by="?2">
      <xsl:sequence select="."/>
    </xsl:for-each-group>
  </xsl:function>

  <xsl:function name="pub:read" as="array(xs:string)*">
    <xsl:param name="name" as="xs:string"/>
    <xsl:param name="value" as="xs:string"/>
    <xsl:sequence select="
        if ($name eq 'partOfSpeech') then pub:read-features(substring-after($value, '('))
        else if ($name eq 'msd') then pub:read-features($value)
        else pub:property($name) ! pub:read-values(., $value)"/>
  </xsl:function>

  <!-- Features are bare, or name=value, as in 'part,tense=past' and 'pres ind aktiv'. -->
  <xsl:function name="pub:read-features" as="array(xs:string)*" cache="yes">
    <xsl:param name="features" as="xs:string"/>
    <xsl:sequence select="tokenize($features, '[\s,_)]+')[.] ! (
        if (contains(., '=')) then pub:read(substring-before(., '='), substring-after(., '='))
        else for $word in .[not(lower-case(.) = $pub:ambiguous)]
             return sort(map:keys($pub:values)) ! pub:read-values(., $word))"/>
  </xsl:function>

  <xsl:function name="pub:property" as="xs:string?" cache="yes">
    <xsl:param name="name" as="xs:string"/>
    <xsl:variable name="short" select="replace(lower-case($name), '^grammatical', '')"/>
    <xsl:sequence select="if ($short = ('verbformmood', 'mood', 'finiteness')) then 'verbFormMood'
                          else $short[map:contains($pub:values, .)]"/>
  </xsl:function>

  <xsl:function name="pub:read-values" as="array(xs:string)*" cache="yes">
    <xsl:param name="property" as="xs:string"/>
    <xsl:param name="alternatives" as="xs:string"/>
    <xsl:sequence select="
        tokenize($alternatives, '[/|]') ! pub:named($pub:values($property), .) ! [$property, .]"/>
  </xsl:function>

  <xsl:function name="pub:named" as="xs:string?">
    <xsl:param name="spellings" as="map(xs:string, xs:string)"/>
    <xsl:param name="word" as="xs:string"/>
    <xsl:sequence select="map:keys($spellings)[
        lower-case(normalize-space($word)) = (lower-case(.), tokenize($spellings(.)))]"/>
  </xsl:function>
</xsl:stylesheet>
