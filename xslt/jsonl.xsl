<?xml version="1.0" encoding="UTF-8"?>
<!-- JSON Lines: one entry a line, with all that it holds and the documents that attest it. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:lmf="urn:lmfpipe:xslt:1"
    xmlns="http://www.w3.org/2005/xpath-functions" exclude-result-prefixes="#all" expand-text="yes">
  <xsl:import href="lib/lmf.xsl"/>
  <xsl:output method="text" encoding="UTF-8"/>

  <xsl:variable name="lmf:batches" select="map {
      'follow': 'document', 'skip': ('Document', 'TokenGroup') }"/>

  <xsl:template match="/">
    <xsl:sequence select="lmf:each(*/Lexicon/LexicalEntry)"/>
  </xsl:template>

  <xsl:template match="LexicalEntry">
    <xsl:variable name="entry" as="element()">
      <map>
        <xsl:sequence select="lmf:member('id', lmf:id(.)), lmf:member('lemma', lmf:headword(.)),
            lmf:member('part_of_speech', lmf:part-of-speech(.)),
            lmf:member('language', lmf:language(.))"/>
        <xsl:call-template name="members">
          <xsl:with-param name="children" select="* except WordForm"/>
        </xsl:call-template>
        <array key="word_forms"><xsl:apply-templates select="WordForm"/></array>
      </map>
    </xsl:variable>
    <xsl:variable name="json" as="xs:string">
      <xsl:try select="xml-to-json($entry)">
        <xsl:catch errors="*:FOJS0006" select="xml-to-json(lmf:with-distinct-keys($entry))"/>
      </xsl:try>
    </xsl:variable>
    <!-- Some readers would end a line at the two Unicode separators. -->
    <xsl:text>{$json => replace('&#x2028;', '\\u2028') => replace('&#x2029;', '\\u2029')}&#10;</xsl:text>
  </xsl:template>

  <xsl:template match="WordForm">
    <map>
      <xsl:sequence select="lmf:member('written_form', lmf:written-form(.))"/>
      <xsl:call-template name="members"/>
      <array key="attestations"><xsl:apply-templates select="*/Attestation"/></array>
    </map>
  </xsl:template>

  <xsl:template match="WordForm/FormRepresentation">
    <map>
      <xsl:call-template name="members">
        <xsl:with-param name="children" select="* except Attestation"/>
      </xsl:call-template>
    </map>
  </xsl:template>

  <xsl:template match="*"><map><xsl:call-template name="members"/></map></xsl:template>

  <!-- Attributes, feats by name, and the other children by the plural of their name. -->
  <xsl:template name="members">
    <xsl:param name="children" select="*"/>
    <xsl:apply-templates select="@*"/>
    <xsl:if test="text()"><string key="text">{text()}</string></xsl:if>
    <map key="feats">
      <xsl:for-each-group select="feat" group-by="string(@att)">
        <array key="{@att}">
          <xsl:for-each select="current-group()"><string>{(@val, .)[1]}</string></xsl:for-each>
        </array>
      </xsl:for-each-group>
    </map>
    <xsl:for-each-group select="$children except feat" group-by="lmf:plural(name())">
      <array key="{current-grouping-key()}"><xsl:apply-templates select="current-group()"/></array>
    </xsl:for-each-group>
  </xsl:template>

  <xsl:template match="@*"><string key="{name()}">{.}</string></xsl:template>
  <xsl:template match="LexicalEntry/@id"/>

  <xsl:template match="Attestation/@document">
    <map key="document">
      <xsl:for-each select="lmf:targets(.)[1]"><xsl:call-template name="members"/></xsl:for-each>
      <xsl:sequence select="lmf:member('id', .)[empty(lmf:targets(current()))]"/>
    </map>
  </xsl:template>

  <xsl:function name="lmf:member" as="element()">
    <xsl:param name="key" as="xs:string"/>
    <xsl:param name="value" as="xs:string?"/>
    <xsl:element name="{if (exists($value)) then 'string' else 'null'}">
      <xsl:attribute name="key" select="$key"/>{$value}</xsl:element>
  </xsl:function>

  <!-- Other projects' additions may take a key of ours, such as language. They get a number. -->
  <xsl:function name="lmf:with-distinct-keys" as="element()">
    <xsl:param name="value" as="element()"/>
    <xsl:copy select="$value">
      <xsl:if test="@key">
        <xsl:variable name="namesakes" select="../*[@key = $value/@key]"/>
        <xsl:variable name="ours" select="
            ($namesakes[self::*:map], $namesakes[self::*:array][last()], $namesakes)[1]"/>
        <xsl:variable name="number" select="count(($namesakes except $ours)[not(. >> $value)]) + 1"/>
        <xsl:attribute name="key" select="@key, $number[not($value is $ours)]" separator="."/>
      </xsl:if>
      <xsl:sequence select="text(), * ! lmf:with-distinct-keys(.)"/>
    </xsl:copy>
  </xsl:function>

  <xsl:function name="lmf:plural" as="xs:string" cache="yes">
    <xsl:param name="name" as="xs:string"/>
    <xsl:sequence select="lower-case(replace($name, '([a-z])([A-Z])', '$1_$2'))
        => replace('sis$', 'ses') => replace('y$', 'ies') => replace('([^s])$', '$1s')"/>
  </xsl:function>
</xsl:stylesheet>
