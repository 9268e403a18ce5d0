<?xml version="1.0" encoding="UTF-8"?>
<!--
  A dictionary for the browser, which opens from disk: a folder, or one file if its name ends in .html.

  The page loads its data in small shards, as it needs them. A shard holds either some entries,
  chosen by a hash of their ids, or the search index for words that start with the same letters.
  lib/dictionary/data.js computes the same names.
-->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:lmf="urn:lmfpipe:xslt:1"
    xmlns:pub="urn:lmfpipe:xslt:publishing" exclude-result-prefixes="#all">
  <xsl:import href="lib/counting.xsl"/>
  <xsl:import href="lib/publishing.xsl"/>
  <xsl:import href="lib/dictionary/records.xsl"/>
  <xsl:import href="lib/dictionary/page.xsl"/>
  <xsl:output method="html" html-version="5" encoding="UTF-8" indent="no" include-content-type="no"/>

  <!-- The dictionary's title; by default, the lexicon's label. -->
  <xsl:param name="title" as="xs:string?"/>

  <xsl:variable name="lmf:batches" select="map {
      'follow': ('document', 'entry', 'targets', 'synset', 'pattern', 'mwePattern', 'source'),
      'skip': ('Document', 'TokenGroup'), 'choose': exists($lmf:period) }"/>

  <xsl:variable name="entries" select="lmf:count(/*/Lexicon, 'LexicalEntry')"/>
  <xsl:variable name="is-multilingual" select="count(distinct-values(/*/Lexicon ! lmf:language(.))) gt 1"/>
  <xsl:variable name="entry-shards" select="$entries idiv 100 + 1"/>

  <xsl:template match="/">
    <xsl:call-template name="pub:page">
      <xsl:with-param name="title" select="($title, $pub:title)[1]"/>
      <xsl:with-param name="entry-shards" select="$entry-shards"/>
    </xsl:call-template>
    <xsl:if test="$entries gt 20000 and not($lmf:folder)">
      <xsl:sequence select="lmf:notice('large-page',
          'so many entries open slowly as one file; name a folder as the output', (), 1)"/>
    </xsl:if>
  </xsl:template>

  <xsl:template match="*" mode="lmf:rows"/>

  <xsl:template match="LexicalEntry" mode="lmf:rows">
    <xsl:variable name="id" select="lmf:id(.)"/>
    <xsl:variable name="name" select="pub:name(.)"/>
    <xsl:variable name="about" select="
        $name, string-join((pub:language-tag(current())[$is-multilingual], lmf:part-of-speech(.)), ' · '),
        string(pub:wording(Sense ! (., Definition))[1]/@val), $id"/>
    <xsl:sequence select="pub:entry-row($id, pub:entry(.)), pub:index-row($name, 0, $about),
        distinct-values(lmf:spellings((Lemma, WordForm)) ! lmf:spelled(.))[. ne $name]
        ! pub:index-row(., 1, $about)"/>
    <xsl:for-each select="(ListOfComponents, Analysis)//Component, ListOfMembers/Member, RelatedForm">
      <xsl:variable name="label" select="
          if (self::Component) then 'Part of' else if (self::Member) then 'Grouped under' else 'See also'"/>
      <xsl:sequence select="lmf:targets((@entry, @targets))[self::LexicalEntry][lmf:id(.) ne $id]
                            ! pub:link-row(., $label, $id, $name)"/>
    </xsl:for-each>
  </xsl:template>

  <!-- This is a link between two entries, and has no page of its own. -->
  <xsl:template match="LexicalEntry[lmf:feat(., 'entryType') eq 'transcategorization']" mode="lmf:rows">
    <xsl:variable name="ends" select="lmf:targets(*/Component/@entry)[self::LexicalEntry]"/>
    <xsl:if test="count($ends) eq 2">
      <xsl:sequence select="
          pub:link-row($ends[1], 'Also used as', lmf:id($ends[2]), string(lmf:headword($ends[2]))),
          pub:link-row($ends[2], 'From', lmf:id($ends[1]), string(lmf:headword($ends[1])))"/>
    </xsl:if>
  </xsl:template>

  <xsl:function name="pub:entry-row" as="array(xs:string)">
    <xsl:param name="id" as="xs:string"/>
    <xsl:param name="record" as="map(*)"/>
    <xsl:variable name="hash" select="fold-left(string-to-codepoints($id), 0,
        function($hash, $code) { ($hash * 131 + $code) mod 999999937 })"/>
    <xsl:sequence select="['entries-' || $hash mod $entry-shards, pub:json($record)]"/>
  </xsl:function>

  <!-- A link that another entry's page is to show. -->
  <xsl:function name="pub:link-row" as="array(xs:string)">
    <xsl:param name="holder" as="element(LexicalEntry)"/>
    <xsl:param name="label" as="xs:string"/>
    <xsl:param name="id" as="xs:string"/>
    <xsl:param name="text" as="xs:string"/>
    <xsl:sequence select="pub:entry-row(lmf:id($holder),
        map { 'holder': lmf:id($holder), 'label': $label, 'text': $text, 'id': $id })"/>
  </xsl:function>

  <!-- Scripts with thousands of letters are sharded by one letter, the others by two. -->
  <xsl:function name="pub:index-row" as="array(xs:string)">
    <xsl:param name="word" as="xs:string"/>
    <xsl:param name="rank" as="xs:integer"/>
    <xsl:param name="about" as="xs:string*"/>
    <xsl:variable name="key" select="normalize-unicode($word, 'NFKD') => lower-case()
        => translate('ς', 'σ') => replace('ß', 'ss') => replace('[^\p{L}\p{N}]', '')"/>
    <xsl:variable name="codes" select="string-to-codepoints(substring($key, 1, 2))"/>
    <xsl:sequence select="[
        string-join(('index', $codes[position() eq 1 or $codes[1] lt 11904]), '-'),
        pub:json(array { $key, $rank, $word, $about })]"/>
  </xsl:function>

  <!-- With every < escaped, no text can end the script that it stands in. -->
  <xsl:function name="pub:json" as="xs:string">
    <xsl:param name="value" as="item()"/>
    <xsl:sequence select="replace(serialize($value, map { 'method': 'json' }), '&lt;', '\\u003c')"/>
  </xsl:function>

  <!-- A page on disk may load scripts, but no other files. -->
  <xsl:template name="lmf:write">
    <xsl:param name="key" as="xs:string"/>
    <xsl:param name="values" as="xs:string*"/>
    <xsl:variable name="rows" select="'[' || string-join($values, ',&#10;') || ']'"/>
    <script type="application/json" id="{$key}"><xsl:value-of select="$rows[not($lmf:folder)]"/></script>
    <xsl:if test="$lmf:folder">
      <xsl:result-document href="data/{$key}.js" method="text">
        <xsl:value-of select="'document.currentScript.rows = ' || $rows || ';&#10;'"/>
      </xsl:result-document>
    </xsl:if>
  </xsl:template>
</xsl:stylesheet>
