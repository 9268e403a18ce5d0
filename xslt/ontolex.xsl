<?xml version="1.0" encoding="UTF-8"?>
<!--
  OntoLex-Lemon in Turtle, with LexInfo's categories and FrAC's attestations.

  Feats and elements for which those have no term keep their LMF names, under the prefix lmf:.
  Templates in the mode "about" give predicates with their objects, as strings.
-->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:lmf="urn:lmfpipe:xslt:1"
    xmlns:pub="urn:lmfpipe:xslt:publishing" xmlns:ttl="urn:lmfpipe:xslt:turtle"
    exclude-result-prefixes="#all" expand-text="yes">
  <xsl:import href="lib/lmf.xsl"/>
  <xsl:import href="lib/publishing.xsl"/>
  <xsl:import href="lib/turtle.xsl"/>
  <xsl:output method="text" encoding="UTF-8"/>

  <xsl:variable name="lmf:batches" select="map {}"/>

  <xsl:template match="/">
    <xsl:text>@prefix : &lt;{$ttl:base}> .
@prefix dct: &lt;http://purl.org/dc/terms/> .
@prefix decomp: &lt;http://www.w3.org/ns/lemon/decomp#> .
@prefix frac: &lt;http://www.w3.org/ns/lemon/frac#> .
@prefix lexinfo: &lt;http://www.lexinfo.net/ontology/3.0/lexinfo#> .
@prefix lime: &lt;http://www.w3.org/ns/lemon/lime#> .
@prefix lmf: &lt;{$ttl:vocabulary}> .
@prefix ontolex: &lt;http://www.w3.org/ns/lemon/ontolex#> .
@prefix rdf: &lt;http://www.w3.org/1999/02/22-rdf-syntax-ns#> .
@prefix skos: &lt;http://www.w3.org/2004/02/skos/core#> .
@prefix vartrans: &lt;http://www.w3.org/ns/lemon/vartrans#> .
</xsl:text>
    <xsl:for-each select="*/Lexicon">
      <xsl:sequence select="ttl:statement(., ('a lime:Lexicon', 'dct:title ' || ttl:text($pub:title),
          'lime:language ' || ttl:text(pub:language-tag(.)),
          pub:about((@* except @id, feat, (., ..)/GlobalInformation)))),
          lmf:each(*[name() = ('LexicalEntry', $pub:shared)])"/>
    </xsl:for-each>
    <xsl:sequence select="lmf:each(*/(SenseAxis | TransferAxis | ContextAxis))"/>
    <xsl:call-template name="lmf:gather"/>
  </xsl:template>

  <xsl:function name="pub:about" as="xs:string*">
    <xsl:param name="nodes" as="node()*"/>
    <xsl:apply-templates select="$nodes" mode="about"/>
  </xsl:function>

  <!-- What has no term of its own -->

  <xsl:template match="*">
    <xsl:sequence select="ttl:statement(., ('a ' || ttl:term(local-name()), pub:about((@*, node()))))"/>
    <xsl:apply-templates select="pub:named-below(.)"/>
  </xsl:template>

  <xsl:template match="Lexicon/*[not(@id or self::LexicalEntry)] | LexicalResource/*[not(@id)]">
    <xsl:sequence select="ttl:statement(.., pub:about(.))"/>
    <xsl:apply-templates select="pub:named-below(.)"/>
  </xsl:template>

  <xsl:template match="*" mode="about" as="xs:string">
    <xsl:sequence select="ttl:term(local-name()) || ' ' ||
        (if (@id) then ttl:node(.) else ttl:blank(pub:about((@*, node()))))"/>
  </xsl:template>

  <xsl:template match="feat" mode="about" as="xs:string">{
      ttl:term(string(@att))} {ttl:text((@val, .)[1])}</xsl:template>
  <xsl:template match="text()" mode="about" as="xs:string">rdf:value {ttl:text(.)}</xsl:template>
  <xsl:template match="@id | comment() | processing-instruction()" mode="about"/>

  <xsl:template match="@*" mode="about" as="xs:string*">
    <xsl:sequence select="if (name() = $pub:reference-names) then ttl:links(ttl:term(local-name()), .)
                          else ttl:term(local-name()) || ' ' || ttl:text(.)"/>
  </xsl:template>

  <!-- The nearest descendants that get a statement of their own. -->
  <xsl:function name="pub:named-below" as="element()*">
    <xsl:param name="element" as="element()"/>
    <xsl:sequence select="$element/*[not(self::feat or self::Attestation)] ! (
        if (@id or self::Lemma or self::WordForm or self::Sense) then . else pub:named-below(.))"/>
  </xsl:function>

  <!-- Entries -->

  <xsl:template match="LexicalEntry">
    <xsl:variable name="tag" select="lmf:part-of-speech(.)"/>
    <xsl:variable name="parts" select="pub:parts(.)"/>
    <xsl:variable name="class" select="
        if (contains(normalize-space(lmf:headword(.)), ' ')) then ', ontolex:MultiWordExpression'
        else if ($tag = ('affix', 'prefix', 'suffix')) then ', ontolex:Affix'
        else ', ontolex:Word'[lmf:headword(current())]"/>
    <xsl:sequence select="
        ttl:statement(ancestor::Lexicon, 'lime:entry ' || ttl:node(.)),
        ttl:statement(., ('a ontolex:LexicalEntry' || $class,
            'lime:language ' || ttl:text(pub:language-tag(.)),
            pub:word-class($tag) ! ('lexinfo:partOfSpeech lexinfo:' || .),
            $tag ! ('lmf:partOfSpeech ' || ttl:text(.)), pub:grammar(.),
            ttl:links('ontolex:evokes', Sense/@synset),
            pub:constituents($parts), ttl:links('decomp:subterm', $parts/Component/@entry),
            pub:about((@*, node() except (feat[@att = 'partOfSpeech'][1], $parts))),
            $parts[@* or feat] ! (ttl:term(name()) || ' ' || ttl:blank(pub:about((@*, feat))))))"/>
    <xsl:apply-templates select="$parts/Component, pub:named-below(.) except $parts"/>
  </xsl:template>

  <xsl:template match="LexicalEntry[lmf:feat(., 'entryType') eq 'transcategorization']">
    <xsl:sequence select="ttl:statement(., ('a vartrans:LexicalRelation',
        ttl:links('vartrans:source', */Component[lmf:feat(., 'role') eq 'main']/@entry),
        ttl:links('vartrans:target', */Component[lmf:feat(., 'role') eq 'sub']/@entry),
        ttl:links('vartrans:category', @transcategorizationType), pub:about(feat)))"/>
  </xsl:template>

  <xsl:template match="@morphologicalPatterns" mode="about" as="xs:string*">
    <xsl:sequence select="ttl:links('ontolex:morphologicalPattern', .)"/>
  </xsl:template>

  <xsl:template match="Component">
    <xsl:sequence select="ttl:statement(., ('a decomp:Component',
        ttl:links('decomp:correspondsTo', @entry), pub:about(node() except Component), pub:constituents(.)))"/>
    <xsl:apply-templates select="Component"/>
  </xsl:template>

  <xsl:function name="pub:constituents" as="xs:string*">
    <xsl:param name="whole" as="element()?"/>
    <xsl:sequence select="
        $whole/Component ! ttl:node(.) ! ('decomp:constituent ' || ., 'rdf:_' || position() || ' ' || .)"/>
  </xsl:function>

  <xsl:function name="pub:grammar" as="xs:string*">
    <xsl:param name="element" as="element()"/>
    <xsl:sequence select="pub:categories($element) ! ('lexinfo:' || ?1 || ' lexinfo:' || ?2)"/>
  </xsl:function>

  <!-- Forms. One that is not spelled is no ontolex:Form, and falls to the general templates. -->

  <xsl:template match="Lemma[not(* or @* or text())]" mode="#unnamed about" priority="2"/>

  <xsl:template match="Lemma | WordForm" mode="about" as="xs:string">
    <xsl:sequence select="(if (empty(pub:written(.))) then 'lmf:' || name()
                           else if (self::Lemma[not(preceding-sibling::Lemma)]) then 'ontolex:canonicalForm'
                           else 'ontolex:otherForm') || ' ' || ttl:node(.)"/>
  </xsl:template>

  <xsl:template match="Lemma[exists(pub:written(.))] | WordForm[exists(pub:written(.))]">
    <xsl:variable name="language" select="'@' || pub:language-tag(..)"/>
    <xsl:variable name="spoken" select="(., FormRepresentation)/feat[@att = 'phoneticForm']"/>
    <xsl:variable name="frequency" select="
        (lmf:integer(., 'frequency'), sum(FormRepresentation ! lmf:integer(., 'frequency'), ()))[1]"/>
    <xsl:sequence select="ttl:statement(., ('a ontolex:Form',
        pub:written(.) ! ('ontolex:writtenRep ' || ttl:text(.) || $language),
        $spoken ! ('ontolex:phoneticRep ' || ttl:text(@val) || $language), pub:grammar(.),
        $frequency ! pub:frequency(., 'frac:observedIn ' || ttl:node(current()/ancestor::Lexicon)),
        pub:about((@*, node() except ($spoken, feat[@att = 'writtenForm'])))))"/>
  </xsl:template>

  <xsl:function name="pub:written" as="xs:string*">
    <xsl:param name="form" as="element()"/>
    <xsl:sequence select="distinct-values(($form/self::Lemma ! lmf:headword(parent::LexicalEntry),
        lmf:spellings($form) ! (lmf:spelled(.), feat[@att = 'writtenForm'] ! string(@val))))"/>
  </xsl:function>

  <!-- OntoLex says nothing about one spelling of a form, so its details get a node of ours. -->
  <xsl:template match="FormRepresentation" mode="about" as="xs:string*">
    <xsl:variable name="is-plain" select="parent::*[self::Lemma or self::WordForm]
        and not(@*) and not(feat[not(@att = ('writtenForm', 'phoneticForm'))])"/>
    <xsl:sequence select="pub:about(node() except feat),
        if ($is-plain) then () else 'lmf:FormRepresentation ' || ttl:blank(pub:about((@*, feat)))"/>
  </xsl:template>

  <!-- Evidence. FrAC is a draft, and its terms stand only here and in the forms' template. -->

  <xsl:template match="Attestation" mode="about" as="xs:string">
    <xsl:variable name="frequency" select="lmf:integer(., 'frequency')"/>
    <xsl:variable name="quote" select="feat[@att = 'quote'][1]"/>
    <xsl:variable name="details" select="ttl:links('frac:observedIn', @document),
        @id ! ('dct:identifier ' || ttl:text(.)), $quote ! ('frac:quotedText ' || ttl:text(@val)),
        pub:about((@* except @document, node() except ($quote, feat[@att = 'frequency'][exists($frequency)])))"/>
    <xsl:sequence select="if (exists($frequency)) then pub:frequency($frequency, $details)
                          else 'frac:attestation ' || ttl:blank(('a frac:Attestation', $details))"/>
  </xsl:template>

  <xsl:function name="pub:frequency" as="xs:string">
    <xsl:param name="count" as="xs:integer"/>
    <xsl:param name="details" as="xs:string*"/>
    <xsl:sequence select="
        'frac:frequency ' || ttl:blank(('a frac:Frequency', 'rdf:value ' || $count, $details))"/>
  </xsl:function>

  <xsl:template match="Document/feat[@att = 'title'] | Corpus/feat[@att = 'name']
                       | LexicalSource/feat[@att = 'name']"
                mode="about" as="xs:string">dct:title {ttl:text(@val)}</xsl:template>
  <xsl:template match="Document/feat[@att = 'author']" mode="about" as="xs:string">dct:creator {ttl:text(@val)}</xsl:template>

  <xsl:template match="Document/@corpora | Document/@parent" mode="about" as="xs:string*">
    <xsl:sequence select="ttl:links('dct:isPartOf', .)"/>
  </xsl:template>

  <xsl:template mode="about" as="xs:string" match="feat[@att = ('yearFrom', 'yearTo', 'publicationYear',
      'start', 'end', 'position', 'frequency')][@val castable as xs:integer]">lmf:{@att} {xs:integer(@val)}</xsl:template>

  <!-- Senses -->

  <xsl:template match="Sense" mode="about" as="xs:string">{
      if (parent::Sense) then 'lmf:Sense' else 'ontolex:sense'} {ttl:node(.)}</xsl:template>

  <xsl:template match="Sense | Synset">
    <xsl:variable name="wording" select="pub:wording((., Definition))"/>
    <xsl:sequence select="ttl:statement(., (
        if (self::Sense) then 'a ontolex:LexicalSense' else 'a ontolex:LexicalConcept',
        $wording ! ('skos:definition ' || ttl:text(@val)),
        ttl:links('ontolex:isLexicalizedSenseOf', @synset),
        pub:wording((SenseExample, Context)) ! ('skos:example ' || ttl:text(@val)),
        pub:about((@* except @synset,
                   node() except ($wording, Definition[not(text() or * except $wording)])))))"/>
    <xsl:apply-templates select="pub:named-below(.)"/>
  </xsl:template>

  <xsl:template match="SenseRelation" mode="about" as="xs:string*">
    <xsl:variable name="kind" select="lower-case((lmf:feat(., 'type'), lmf:feat(., 'label'))[1])"/>
    <xsl:if test="$kind = ('synonym', 'antonym', 'hypernym', 'hyponym')">
      <xsl:sequence select="ttl:links('lexinfo:' || $kind, @targets)"/>
    </xsl:if>
    <xsl:next-match/>
  </xsl:template>
</xsl:stylesheet>
