<?xml version="1.0" encoding="UTF-8"?>
<!-- The function library: reads LMF as lmfpipe and other projects write it. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:lmf="urn:lmfpipe:xslt:1"
    exclude-result-prefixes="#all">
  <xsl:include href="batches.xsl"/>

  <xsl:strip-space elements="*"/>
  <xsl:key name="lmf:id" match="*[@id]" use="normalize-space(@id)"/>

  <!-- The value of an element's first feat of this name. -->
  <xsl:function name="lmf:feat" as="xs:string?">
    <xsl:param name="element" as="element()?"/>
    <xsl:param name="name" as="xs:string"/>
    <xsl:sequence select="
        if ($element instance of element(Lexicon))
        then key('lmf:lexicon-feats', generate-id($element), root($element))[@att eq $name][1]/@val/string()
        else $element/feat[@att eq $name][1]/@val/string()"/>
  </xsl:function>

  <!-- Kept apart, as the search for a feat that a Lexicon lacks would pass all its entries. -->
  <xsl:key name="lmf:lexicon-feats" match="Lexicon/feat" use="generate-id(..)"/>

  <!-- The elements that reference attributes point at, in the order in which they are named. -->
  <xsl:function name="lmf:targets" as="element()*">
    <xsl:param name="references" as="attribute()*"/>
    <xsl:sequence select="for $reference in $references, $id in tokenize($reference)
                          return key('lmf:id', $id, root($reference))[1]"/>
  </xsl:function>

  <!-- An entry's id. One that has none is named after its place in the file. -->
  <xsl:function name="lmf:id" as="xs:string">
    <xsl:param name="entry" as="element(LexicalEntry)"/>
    <xsl:variable name="id" select="normalize-space($entry/@id)"/>
    <xsl:sequence select="if ($id) then $id else 'entry.' || lmf:position($entry)"/>
  </xsl:function>

  <!-- The elements that spell a Lemma, WordForm or Stem: itself, and its representations. -->
  <xsl:function name="lmf:spellings" as="element()*">
    <xsl:param name="forms" as="element()*"/>
    <xsl:sequence select="$forms ! (., FormRepresentation)[lmf:spelled(.)]"/>
  </xsl:function>

  <!-- An element's own spelling. Some projects write the name in lower case, or as an attribute. -->
  <xsl:function name="lmf:spelled" as="xs:string?">
    <xsl:param name="element" as="element()?"/>
    <xsl:variable name="usual" select="$element/feat[@att eq 'writtenForm'][@val != ''][1]/@val"/>
    <xsl:sequence select="
        if ($usual) then string($usual)
        else ($element/feat[@att eq 'writtenform']/@val, $element/@writtenForm)[. != ''][1] ! string()"/>
  </xsl:function>

  <xsl:function name="lmf:written-form" as="xs:string?">
    <xsl:param name="form" as="element()?"/>
    <xsl:sequence select="($form ! (., FormRepresentation) ! lmf:spelled(.))[1]"/>
  </xsl:function>

  <xsl:function name="lmf:headword" as="xs:string?">
    <xsl:param name="entry" as="element(LexicalEntry)?"/>
    <xsl:sequence select="(lmf:written-form($entry/Lemma[1]), lmf:feat($entry/Lemma[1], 'lexeme'),
                           lmf:feat($entry, 'lexeme'))[1]"/>
  </xsl:function>

  <xsl:function name="lmf:part-of-speech" as="xs:string?">
    <xsl:param name="entry" as="element(LexicalEntry)?"/>
    <xsl:sequence select="(($entry, $entry/Lemma, $entry/Lemma/FormRepresentation, $entry/Sense)
        ! (lmf:feat(., 'partOfSpeech'), feat[@att = ('POS', 'pos', 'partofspeech')]/@val, @partOfSpeech)
        ! string()[.])[1]"/>
  </xsl:function>

  <!-- The language of an entry, or else of its lexicon. -->
  <xsl:function name="lmf:language" as="xs:string?">
    <xsl:param name="element" as="element()"/>
    <xsl:sequence select="(lmf:feat($element, 'language'),
                           lmf:feat($element/ancestor::Lexicon[1], 'language'))[1]"/>
  </xsl:function>

  <!-- A feat as a whole number, if it is one. -->
  <xsl:function name="lmf:integer" as="xs:integer?">
    <xsl:param name="element" as="element()?"/>
    <xsl:param name="name" as="xs:string"/>
    <xsl:sequence select="lmf:feat($element, $name)[. castable as xs:integer] ! xs:integer(.)"/>
  </xsl:function>

  <!-- A line of tab-separated values. A tab or line end in a value becomes \t, \n or \r. -->
  <xsl:function name="lmf:tsv" as="xs:string">
    <xsl:param name="values" as="xs:anyAtomicType*"/>
    <xsl:sequence select="string-join($values ! string() ! (
        if (contains(., '&#9;') or contains(., '&#10;') or contains(., '&#13;'))
        then replace(., '\t', '\\t') => replace('\n', '\\n') => replace('\r', '\\r')
        else .), '&#9;') || '&#10;'"/>
  </xsl:function>

  <!-- A line of CSV. A value that a spreadsheet would take for a formula gets an apostrophe. -->
  <xsl:function name="lmf:csv" as="xs:string">
    <xsl:param name="values" as="xs:anyAtomicType*"/>
    <xsl:variable name="cells" select="$values ! replace(string(), '^(\s*[-+=@]|[\t\r])', '''$1')"/>
    <xsl:sequence select="string-join($cells ! (
        if (matches(., '[&quot;,;\t\n\r]'))
        then '&quot;' || replace(., '&quot;', '&quot;&quot;') || '&quot;'
        else .), ',') || '&#13;&#10;'"/>
  </xsl:function>

  <!-- Stops the run because a parameter is wrong. -->
  <xsl:function name="lmf:refuse" as="item()*">
    <xsl:param name="message" as="xs:string"/>
    <xsl:sequence select="error(xs:QName('lmf:usage'), $message)"/>
  </xsl:function>
</xsl:stylesheet>
