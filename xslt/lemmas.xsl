<?xml version="1.0" encoding="UTF-8"?>
<!-- Each word form with its lemma, part of speech and frequency. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:lmf="urn:lmfpipe:xslt:1"
    exclude-result-prefixes="#all">
  <xsl:import href="lib/counting.xsl"/>
  <xsl:output method="text" encoding="UTF-8"/>

  <!-- tsv (the default), or csv that is safe to open in a spreadsheet. -->
  <xsl:param name="format" as="xs:string" select="'tsv'"/>
  <!-- Start with a byte-order mark, by which Excel knows UTF-8. -->
  <xsl:param name="bom" as="xs:boolean" select="false()"/>

  <xsl:variable name="lmf:batches" select="map { 'choose': exists($lmf:period), 'follow': 'entry',
      'skip': ('Document', 'TokenGroup', 'Analysis'), 'named-feats': true() }"/>

  <xsl:template match="/">
    <xsl:value-of select="'&#xFEFF;'[$bom], lmf:line(('form', 'lemma', 'pos', 'frequency'))"
        separator=""/>
    <xsl:call-template name="lmf:gather"/>
  </xsl:template>

  <xsl:template match="Lexicon[lmf:feat(., 'lexiconType')]/LexicalEntry" mode="lmf:rows"/>

  <!-- An entry without a headword, such as a clitic, is named after its components. -->
  <xsl:template match="LexicalEntry" mode="lmf:rows">
    <xsl:variable name="words" select="
        if (lmf:headword(.)) then .
        else lmf:targets(ListOfComponents/Component/@entry) ! ancestor-or-self::LexicalEntry"/>
    <xsl:variable name="lemma" select="string-join($words ! lmf:headword(.), '+')"/>
    <xsl:variable name="tag" select="string-join($words ! lmf:part-of-speech(.), '+')"/>
    <xsl:for-each select="lmf:counted-spellings(.[$lemma])">
      <xsl:variable name="evidence" select="lmf:evidence(., lmf:attestations(.))"/>
      <xsl:variable name="pos" select="
          if ($tag) then $tag else string(lmf:feat(ancestor-or-self::WordForm, 'partOfSpeech'))"/>
      <xsl:if test="$evidence or empty($lmf:period)">
        <xsl:sequence select="[lmf:spelled(.), lmf:tsv(($lemma, $pos)) || $evidence]"/>
      </xsl:if>
    </xsl:for-each>
  </xsl:template>

  <!-- A count of the bare spelling cannot be shared out among several lemmata. -->
  <xsl:function name="lmf:merge" as="array(xs:string)*">
    <xsl:param name="form" as="xs:string"/>
    <xsl:param name="values" as="xs:string*"/>
    <xsl:variable name="lines" as="xs:string*">
      <xsl:for-each-group select="$values" group-by="substring-before(., '&#10;')">
        <xsl:variable name="evidence" select="current-group() ! substring-after(., '&#10;')"/>
        <xsl:variable name="frequency" select="lmf:frequency(
            if (last() eq 1) then $evidence else lmf:own-evidence($evidence))"/>
        <xsl:sequence select="lmf:line(($form, tokenize(current-grouping-key(), '\t'), $frequency))"/>
      </xsl:for-each-group>
    </xsl:variable>
    <xsl:sequence select="[$form, string-join($lines)]"/>
  </xsl:function>

  <xsl:function name="lmf:line" as="xs:string">
    <xsl:param name="values" as="xs:anyAtomicType*"/>
    <xsl:sequence select="
        if ($format eq 'tsv') then lmf:tsv($values)
        else if ($format eq 'csv') then lmf:csv($values)
        else lmf:refuse('format must be tsv or csv, not ''' || $format || '''')"/>
  </xsl:function>
</xsl:stylesheet>
