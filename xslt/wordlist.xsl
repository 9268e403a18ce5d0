<?xml version="1.0" encoding="UTF-8"?>
<!-- Word forms with their frequencies, the most frequent first. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:lmf="urn:lmfpipe:xslt:1"
    exclude-result-prefixes="#all">
  <xsl:import href="lib/counting.xsl"/>
  <xsl:output method="text" encoding="UTF-8"/>

  <!-- Forms alone, without header or frequencies, as OCR engines read them. -->
  <xsl:param name="plain" as="xs:boolean" select="false()"/>

  <xsl:variable name="lmf:batches" select="map {
      'choose': exists($lmf:period), 'skip': ('Document', 'TokenGroup'), 'named-feats': true() }"/>

  <xsl:template match="/">
    <xsl:value-of select="lmf:tsv(('form', 'frequency'))[not($plain)]"/>
    <xsl:call-template name="lmf:gather"/>
  </xsl:template>

  <!-- CELEX's corpus types and abbreviations would count the same tokens again. -->
  <xsl:template match="Lexicon[lmf:feat(., 'lexiconType')]/LexicalEntry" mode="lmf:rows"/>

  <xsl:template match="LexicalEntry" mode="lmf:rows">
    <xsl:for-each select="lmf:counted-spellings(.)">
      <xsl:variable name="evidence" select="lmf:evidence(., lmf:attestations(.))"/>
      <xsl:if test="$evidence or empty($lmf:period)">
        <xsl:sequence select="[lmf:spelled(.), $evidence]"/>
      </xsl:if>
    </xsl:for-each>
  </xsl:template>

  <xsl:function name="lmf:merge" as="array(xs:string)*">
    <xsl:param name="form" as="xs:string"/>
    <xsl:param name="evidence" as="xs:string*"/>
    <xsl:variable name="frequency" select="lmf:frequency($evidence)"/>
    <!-- Keys sort as text: a number of fixed length that falls as the frequency rises. -->
    <xsl:sequence select="[(2000000000000000 - $frequency) || $form,
                           lmf:tsv(($form, $frequency[not($plain)]))]"/>
  </xsl:function>
</xsl:stylesheet>
