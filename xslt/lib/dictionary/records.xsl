<?xml version="1.0" encoding="UTF-8"?>
<!-- An entry as the record that entry.js shows. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:lmf="urn:lmfpipe:xslt:1"
    xmlns:pub="urn:lmfpipe:xslt:publishing" exclude-result-prefixes="#all">

  <!-- What an entry is listed under. -->
  <xsl:function name="pub:name" as="xs:string">
    <xsl:param name="entry" as="element(LexicalEntry)"/>
    <xsl:sequence select="(lmf:headword($entry), lmf:written-form($entry/WordForm[lmf:spellings(.)][1]),
        string-join(lmf:targets(pub:parts($entry)/Component/@entry)[self::LexicalEntry] ! lmf:headword(.), ' + '),
        lmf:id($entry))[.][1]"/>
  </xsl:function>

  <xsl:function name="pub:entry" as="map(*)">
    <xsl:param name="entry" as="element(LexicalEntry)"/>
    <xsl:for-each select="$entry">
      <xsl:variable name="name" select="pub:name(.)"/>
      <xsl:variable name="tag" select="lmf:part-of-speech(.)"/>
      <xsl:variable name="spellings" select="lmf:spellings(WordForm)"/>
      <xsl:sequence select="map {
          'id': lmf:id(.), 'name': $name, 'language': pub:language-tag(.),
          'kind': (lmf:feat(., 'entryType'), lmf:feat(.., 'lexiconType'))[1],
          'tag': $tag,
          'grammar': array { pub:word-class($tag), pub:categories(.)?2 },
          'alternates': array { distinct-values(lmf:spellings(Lemma) ! lmf:written-form(.))[. ne $name] },
          'spoken': pub:spoken(Lemma),
          'senses': array { Sense ! pub:sense(.) },
          'analyses': array { (ListOfComponents, Analysis)[Component[2] or Component/(@entry, Component)]
                              ! pub:analysis(.) },
          'links': array { RelatedForm ! pub:links(.), ListOfMembers/Member ! pub:links(.),
              WordForm[@parts] ! map { 'label': 'Clitics', 'id': string(@parts), 'text': lmf:written-form(.) } },
          'forms': array { $spellings ! pub:form(.) },
          'documents': array { sort(lmf:targets($spellings/Attestation/@document)/self::Document
                               ! pub:document(.), (), function($document) { $document?1 }) },
          'facts': array { pub:facts(.) } }"/>
    </xsl:for-each>
  </xsl:function>

  <xsl:function name="pub:spoken" as="array(*)">
    <xsl:param name="forms" as="element()*"/>
    <xsl:sequence select="array { $forms ! (., FormRepresentation) ! lmf:feat(., 'phoneticForm') }"/>
  </xsl:function>

  <xsl:function name="pub:form" as="map(*)">
    <xsl:param name="spelling" as="element()"/>
    <xsl:for-each select="$spelling">
      <xsl:variable name="form" select="ancestor-or-self::WordForm"/>
      <xsl:variable name="attestations" select="lmf:attestations(.)"/>
      <xsl:sequence select="map {
          'written': lmf:spelled(.), 'spoken': pub:spoken($form),
          'tag': (lmf:feat($form, 'partOfSpeech'), lmf:feat($form, 'msd'))[1],
          'grammar': array { pub:categories($form)?2 },
          'modern': array { NormalizedForm ! lmf:written-form(.) },
          'patterns': array { lmf:targets(NormalizedForm/PatternApplication/@pattern)
                              ! (lmf:feat(., 'modern') || ' → ' || lmf:feat(., 'historical')) },
          'verified': lmf:feat($form, 'verified') = 'true',
          'frequency': lmf:evidence(., $attestations)[.] ! (
              let $own := lmf:own-evidence(.) return lmf:frequency(if (exists($own)) then $own else .)),
          'attestations': array { $attestations[not(lmf:feat(., 'type') = 'verification')] ! array {
              normalize-space(@document), (lmf:integer(., 'frequency'), 0)[1], pub:quotation(.) } } }"/>
    </xsl:for-each>
  </xsl:function>

  <xsl:function name="pub:document" as="array(*)">
    <xsl:param name="document" as="element(Document)"/>
    <xsl:sequence select="array { normalize-space($document/@id), string(pub:years($document)),
        ('title', 'author', 'textType', 'region') ! string(lmf:feat($document, .)) }"/>
  </xsl:function>

  <xsl:function name="pub:sense" as="map(*)">
    <xsl:param name="sense" as="element(Sense)"/>
    <xsl:sequence select="$sense ! map {
        'texts': array { pub:wording((., Definition, Equivalent, lmf:targets(@synset) ! (., Definition)))
                         ! string(@val) },
        'examples': array { pub:wording((SenseExample, Context)) ! string(@val) },
        'links': array { SenseRelation ! pub:links(.) },
        'senses': array { Sense ! pub:sense(.) } }"/>
  </xsl:function>

  <xsl:function name="pub:links" as="map(*)*">
    <xsl:param name="relation" as="element()"/>
    <xsl:variable name="label" select="(lmf:feat($relation, 'type'), lmf:feat($relation, 'label'),
                                        'Stands for'[$relation/self::Member], 'See also')[1]"/>
    <xsl:sequence select="lmf:targets($relation/(@targets, @entry)) ! ancestor-or-self::LexicalEntry
        ! map { 'label': $label, 'id': lmf:id(.), 'text': (lmf:headword(.), lmf:id(.))[1],
                'gloss': pub:wording(Sense[$relation/self::Member])[1] ! string(@val) }"/>
  </xsl:function>

  <xsl:function name="pub:analysis" as="map(*)">
    <xsl:param name="analysis" as="element()"/>
    <xsl:sequence select="$analysis ! map {
        'rule': lmf:feat(lmf:targets((@pattern, @mwePattern))[1], 'description'),
        'parts': array { Component ! pub:part(.) } }"/>
  </xsl:function>

  <xsl:function name="pub:part" as="map(*)">
    <xsl:param name="component" as="element(Component)"/>
    <xsl:variable name="entry" select="lmf:targets($component/@entry)[self::LexicalEntry][1]"/>
    <xsl:sequence select="$component ! map {
        'id': $entry ! lmf:id(.), 'text': (lmf:spelled(.), lmf:headword($entry))[1],
        'tag': (lmf:feat(., 'affixType'), lmf:feat(., 'partOfSpeech'), lmf:part-of-speech($entry))[1],
        'parts': array { Component ! pub:part(.) } }"/>
  </xsl:function>

  <!-- Names and values for the foot of the page. -->
  <xsl:function name="pub:facts" as="array(*)*">
    <xsl:param name="entry" as="element(LexicalEntry)"/>
    <xsl:sequence select="$entry ! (
        lmf:language(.) ! ['language', .],
        (., Lemma, Lemma/FormRepresentation)
        ! feat[not(@att = ('entryType', 'writtenForm', 'phoneticForm', 'lexeme'))] ! [string(@att), string(@val)],
        Stem[lmf:spellings(.)] ! [(lmf:feat(., 'stemType'), 'stem')[1], lmf:written-form(.)],
        Provenance ! ['source', string-join((lmf:feat(lmf:targets(@source)[1], 'name'),
                                             lmf:feat(., 'foreignId'), lmf:feat(., 'label')), ', ')])"/>
  </xsl:function>
</xsl:stylesheet>
