<?xml version="1.0" encoding="UTF-8"?>
<!-- A Solr and Elasticsearch synonym file, for search that ignores spelling and inflection. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:lmf="urn:lmfpipe:xslt:1"
    exclude-result-prefixes="#all">
  <xsl:import href="lib/lmf.xsl"/>
  <xsl:output method="text" encoding="UTF-8"/>

  <xsl:variable name="lmf:batches" select="map {
      'skip': ('Document', 'TokenGroup'), 'named-feats': true() }"/>

  <xsl:template match="/"><xsl:call-template name="lmf:gather"/></xsl:template>

  <!-- The loose particle of a separable verb does not mean the verb. -->
  <xsl:template match="LexicalEntry" mode="lmf:rows">
    <xsl:variable name="forms" select="
        Lemma, WordForm[not(contains(lmf:feat(., 'partOfSpeech'), 'prefixPart'))]"/>
    <xsl:variable name="spellings" select="lmf:spellings($forms) ! (., .//NormalizedForm)"/>
    <xsl:sequence select="
        for $headword in lmf:term(lmf:headword(.)),
            $form in distinct-values($spellings ! lmf:term(lmf:spelled(.)))
        return [$headword, $form][$form ne $headword]"/>
  </xsl:template>

  <!-- Homographs share a line, as a search cannot tell them apart. -->
  <xsl:template name="lmf:write">
    <xsl:param name="key" as="xs:string"/>
    <xsl:param name="values" as="xs:string*"/>
    <xsl:value-of select="string-join(($key, sort(distinct-values($values))), ', ') || '&#10;'"/>
  </xsl:template>

  <!-- Elasticsearch refuses a file with a term of which its analyser leaves nothing. -->
  <xsl:function name="lmf:term" as="xs:string?">
    <xsl:param name="text" as="xs:string?"/>
    <xsl:sequence select="normalize-space($text)[matches(., '[\p{L}\p{N}]')]
                          ! replace(., '[\\,=]|^#', '\\$0')"/>
  </xsl:function>
</xsl:stylesheet>
