<?xml version="1.0" encoding="UTF-8"?>
<!--
  TEI Lex-0: entries with their forms, senses and dated quotations.

  A feat for which Lex-0 has no element becomes a note, whose type is the feat's name.
-->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:lmf="urn:lmfpipe:xslt:1"
    xmlns:pub="urn:lmfpipe:xslt:publishing" xmlns="http://www.tei-c.org/ns/1.0"
    exclude-result-prefixes="#all" expand-text="yes">
  <xsl:import href="lib/lmf.xsl"/>
  <xsl:import href="lib/publishing.xsl"/>
  <xsl:import href="lib/tei-entry.xsl"/>
  <xsl:output encoding="UTF-8" indent="yes" suppress-indentation="quote"/>

  <!-- The dictionary's title; by default, the lexicon's label. -->
  <xsl:param name="title" as="xs:string?"/>
  <!-- Who publishes it. -->
  <xsl:param name="publisher" as="xs:string" select="'Not stated'"/>
  <!-- The terms on which it may be used. -->
  <xsl:param name="licence" as="xs:string" select="'Not stated'"/>

  <xsl:variable name="lmf:batches" select="map {
      'follow': ('document', 'entry', 'parts', 'targets', 'synset', 'pattern', 'source') }"/>

  <xsl:template match="/">
    <xsl:variable name="lexicons" select="*/Lexicon"/>
    <TEI type="lex-0">
      <teiHeader>
        <fileDesc>
          <titleStmt><title>{($title, $pub:title)[1]}</title></titleStmt>
          <publicationStmt>
            <publisher>{$publisher}</publisher>
            <availability><licence>{$licence}</licence></availability>
          </publicationStmt>
          <xsl:if test="some $name in $sources satisfies lmf:count($lexicons, $name) gt 0">
            <sourceDesc>
              <listBibl type="corpora"><xsl:sequence select="lmf:each($lexicons/*[name() = $sources])"/></listBibl>
            </sourceDesc>
          </xsl:if>
        </fileDesc>
        <profileDesc>
          <langUsage>
            <xsl:for-each-group select="$lexicons" group-by="pub:language-tag(.)">
              <language ident="{current-grouping-key()}" role="objectLanguage">{lmf:language(.)}</language>
            </xsl:for-each-group>
          </langUsage>
        </profileDesc>
      </teiHeader>
      <text>
        <body>
          <xsl:sequence select="lmf:each($lexicons/LexicalEntry), lmf:each(*/*[ends-with(name(), 'Axis')])"/>
          <xsl:call-template name="lmf:gather"/>
          <xsl:if test="lmf:count($lexicons, 'LexicalEntry') eq 0"><p/></xsl:if>
        </body>
      </text>
    </TEI>
    <xsl:sequence select="
        $pub:shared[not(. = ($sources, $pub:copied))] ! pub:left-out(., lmf:count($lexicons, .)),
        */(GlobalInformation | Lexicon)/feat[not(@att = ('label', 'language', 'languageCoding', 'lmfpipeFormat'))]
        ! lmf:notice('left-out', 'left out feats of the lexicon as a whole', @att, 1)"/>
  </xsl:template>

  <xsl:variable name="sources" select="'Corpus', 'Document', 'LexicalSource'"/>

  <xsl:variable name="pub:copied" select="'SpellingPattern'"/>

  <xsl:function name="pub:uses" as="attribute()*">
    <xsl:param name="entry" as="element(LexicalEntry)"/>
    <xsl:sequence select="$entry//NormalizedForm[not(parent::Component)]/PatternApplication/@pattern"/>
  </xsl:function>

  <xsl:template match="Corpus | Document | LexicalSource">
    <bibl xml:id="{pub:id(.)}" type="{lower-case(name())}">
      <xsl:where-populated>
        <xsl:attribute name="corresp" select="(@parent, @corpora) ! tokenize(.) ! ('#' || pub:safe(.))"/>
      </xsl:where-populated>
      <xsl:apply-templates select="feat" mode="bibl"/>
      <xsl:sequence select="pub:date(.), (* except feat) ! pub:left-out(name(), 1)"/>
    </bibl>
  </xsl:template>

  <xsl:template match="feat" mode="bibl"><xsl:apply-templates select="."/></xsl:template>
  <xsl:template match="feat[@att = ('yearFrom', 'yearTo')]" mode="bibl"/>
  <xsl:template match="feat[@att = ('title', 'name')]" mode="bibl"><title>{@val}</title></xsl:template>
  <xsl:template match="feat[@att = 'publishingLocation']" mode="bibl"><pubPlace>{@val}</pubPlace></xsl:template>
  <xsl:template match="feat[@att = ('author', 'editor', 'publisher')]" mode="bibl">
    <xsl:element name="{@att}">{@val}</xsl:element>
  </xsl:template>
  <xsl:template match="feat[@att = ('persistentId', 'url', 'isbn')]" mode="bibl">
    <idno type="{@att}">{@val}</idno>
  </xsl:template>
</xsl:stylesheet>
