<?xml version="1.0" encoding="UTF-8"?>
<!-- What the stylesheets iso, tei, ontolex and html share. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:lmf="urn:lmfpipe:xslt:1"
    xmlns:pub="urn:lmfpipe:xslt:publishing" exclude-result-prefixes="#all">
  <xsl:include href="languages.xsl"/>
  <xsl:include href="lexinfo.xsl"/>

  <!-- All that a Lexicon may hold beside feats and entries. -->
  <xsl:variable name="pub:shared" select="tokenize('Corpus Document TokenGroup LexicalSource
      SpellingPattern TranscategorizationType Syllable SubcategorizationFrame
      SubcategorizationFrameSet SemanticPredicate Synset SynSemCorrespondence MorphologicalPattern
      MWEPattern ConstraintSet')"/>

  <!-- The attributes that hold references. Other projects add attributes that hold data. -->
  <xsl:variable name="pub:reference-names" select="tokenize('
      affixs affixslots arg1 arg2 constraints corpora corpus correspondences document entry examples
      groups inherit morphologicalPatterns mwePattern parent parts pattern predicate semanticTypes
      senses source stem subcategorizationFrameSets subcategorizationFrames synset synsets
      syntacticBehaviours target targets transcategorizationType')"/>

  <xsl:variable name="pub:title" select="
      ((/*/GlobalInformation, /*/Lexicon/GlobalInformation, /*/Lexicon)
       ! (lmf:feat(., 'label'), lmf:feat(., 'name'))[normalize-space()], 'Lexicon')[1]"/>

  <!-- An id that every XML validator takes. Other letters are written as bytes: _C5_BF for ſ. -->
  <xsl:function name="pub:safe" as="xs:string">
    <xsl:param name="id" as="xs:string"/>
    <xsl:sequence select="
        if (matches($id, '^[A-Za-z_À-ÖØ-öø-ÿ][-.0-9A-Za-z_À-ÖØ-öø-ÿ]*$')) then $id
        else '_' || translate(encode-for-uri($id), '%~', '__')"/>
  </xsl:function>

  <!-- An element's own id, or one made from its place, such as lemma-1.Sense.2. -->
  <xsl:function name="pub:id" as="xs:string">
    <xsl:param name="element" as="element()"/>
    <xsl:sequence select="$element ! (
        if (self::LexicalEntry) then pub:safe(lmf:id(.))
        else if (normalize-space(@id)) then pub:safe(normalize-space(@id))
        else string-join((parent::*[parent::*] ! pub:id(.), local-name(),
                          1 + count(preceding-sibling::*[name() eq name($element)])), '.'))"/>
  </xsl:function>

  <!-- What a sense, a synset, a definition or an example says in words. -->
  <xsl:function name="pub:wording" as="element(feat)*">
    <xsl:param name="elements" as="element()*"/>
    <xsl:sequence select="$elements ! (., TextRepresentation)
        ! feat[@att = ('gloss', 'definition', 'text', 'example', 'writtenForm')][@val != '']"/>
  </xsl:function>

  <!-- The parts of an entry's preferred analysis. -->
  <xsl:function name="pub:parts" as="element()?">
    <xsl:param name="entry" as="element(LexicalEntry)"/>
    <xsl:sequence select="($entry/ListOfComponents, $entry/Analysis)[Component][1]"/>
  </xsl:function>

  <!-- A document's years, as 1749 or 1700–1750. -->
  <xsl:function name="pub:years" as="xs:string?">
    <xsl:param name="document" as="element()?"/>
    <xsl:sequence select="(
        string-join(distinct-values(('yearFrom', 'yearTo') ! lmf:feat($document, .)[. ne '0']), '–'),
        lmf:feat($document, 'publicationYear')[. ne '0'])[.][1]"/>
  </xsl:function>

  <!-- A quotation before, at and after its word, if the offsets fit; or else in one piece. -->
  <xsl:function name="pub:quotation" as="xs:string*">
    <xsl:param name="attestation" as="element(Attestation)"/>
    <xsl:for-each select="lmf:feat($attestation, 'quote')[.]">
      <xsl:variable name="form" select="string(lmf:spelled($attestation/..))"/>
      <xsl:variable name="start" select="(lmf:integer($attestation, 'start'), -1)[1]"/>
      <xsl:variable name="rest" select="substring(., $start + 1)"/>
      <xsl:sequence select="
          if ($form and $start ge 0 and starts-with($rest, $form))
          then (substring(., 1, $start), $form, substring-after($rest, $form)) else ."/>
    </xsl:for-each>
  </xsl:function>

  <!-- The kinds of element that a format copies to where they are used, and otherwise loses. -->
  <xsl:variable name="pub:copied" as="xs:string*" select="()"/>

  <!-- The references through which an entry uses them. -->
  <xsl:function name="pub:uses" as="attribute()*">
    <xsl:param name="entry" as="element(LexicalEntry)"/>
  </xsl:function>

  <!--
    A stylesheet that calls lmf:gather for nothing else gets checks on its input.
    An id has a row with the name of each element that bears it, and an empty one for each use.
  -->
  <xsl:template match="*" mode="lmf:rows">
    <xsl:if test="not(name() = ('LexicalEntry', 'GlobalInformation', $pub:shared))">
      <xsl:sequence select="lmf:notice('left-out', 'left out what no Lexicon may hold', name(), 1)"/>
    </xsl:if>
    <xsl:sequence select="(., .//Sense)[normalize-space(@id)] ! [normalize-space(@id), name()],
        distinct-values(self::LexicalEntry ! pub:uses(.) ! tokenize(.)) ! [., ''],
        .[name() = $pub:copied][not(normalize-space(@id))] ! pub:unused(name(), ())"/>
  </xsl:template>

  <xsl:template name="lmf:write">
    <xsl:param name="key" as="xs:string"/>
    <xsl:param name="values" as="xs:string*"/>
    <xsl:sequence select="
        lmf:notice('duplicate-id', 'ids are repeated in the input, and so in the output; lmfpipe validate says where',
                   $key, count($values[.]) - 1),
        if ($values = '') then () else $values[. = $pub:copied] ! pub:unused(., $key)"/>
  </xsl:template>

  <xsl:function name="pub:unused" as="item()*">
    <xsl:param name="name" as="xs:string"/>
    <xsl:param name="id" as="xs:string?"/>
    <xsl:sequence select="lmf:notice('unused', 'left out each ' || $name ||
        ' that no entry uses, as the format has a place for it only there', $id, 1)"/>
  </xsl:function>
</xsl:stylesheet>
