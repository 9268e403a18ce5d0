<?xml version="1.0" encoding="UTF-8"?>
<!-- Historical and modern forms with the patterns applied, to train spelling models. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:lmf="urn:lmfpipe:xslt:1"
    exclude-result-prefixes="#all">
  <xsl:import href="lib/lmf.xsl"/>
  <xsl:output method="text" encoding="UTF-8"/>

  <xsl:variable name="lmf:batches" select="map {
      'follow': 'pattern', 'skip': ('Document', 'TokenGroup', 'Analysis'), 'named-feats': true() }"/>

  <xsl:template match="/">
    <xsl:value-of select="lmf:tsv(('historical', 'modern', 'patterns'))"/>
    <xsl:call-template name="lmf:gather"/>
  </xsl:template>

  <xsl:template match="LexicalEntry" mode="lmf:rows">
    <xsl:apply-templates select=".//NormalizedForm" mode="#current"/>
  </xsl:template>

  <!-- A normalised form stands in a spelling, in one of its attestations, or in a clitic's part. -->
  <xsl:template match="NormalizedForm" mode="lmf:rows">
    <xsl:variable name="historical" select="lmf:spelled(ancestor::*[not(self::Attestation)][1])"/>
    <xsl:variable name="patterns" as="xs:string*">
      <xsl:for-each select="PatternApplication">
        <xsl:variable name="place" select="lmf:feat(., 'position') ! ('@' || .)"/>
        <xsl:sequence select="lmf:targets(@pattern)
            ! (lmf:feat(., 'modern') || '>' || lmf:feat(., 'historical') || $place)"/>
      </xsl:for-each>
    </xsl:variable>
    <xsl:variable name="modern" select="lmf:spelled(.)"/>
    <xsl:if test="$historical and $modern">
      <xsl:sequence select="[lmf:tsv(($historical, $modern, string-join($patterns, ' '))), '']"/>
    </xsl:if>
    <xsl:sequence select="lmf:notice('incomplete-pair',
        'a normalised form is left out, as its modern or historical spelling is not given',
        ($historical, $modern)[1], count(.[not($historical and $modern)]))"/>
  </xsl:template>

  <xsl:template name="lmf:write">
    <xsl:param name="key" as="xs:string"/>
    <xsl:param name="values" as="xs:string*"/>
    <xsl:value-of select="$key"/>
  </xsl:template>
</xsl:stylesheet>
