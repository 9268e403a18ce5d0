<?xml version="1.0" encoding="UTF-8"?>
<!-- Text that looks like markup, ids that validators refuse, and what LMF has no place for. -->
<LexicalResource xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:noNamespaceSchemaLocation="lmf.xsd">
  <GlobalInformation><feat att="label" val="&lt;/title>&lt;b>Bold &amp; &quot;odd&quot;"/></GlobalInformation>
  <Lexicon>
    <feat att="language" val="nl_NL"/>
    <Document id="d1">
      <feat att="title" val="&lt;img src=x onerror=alert(1)>"/>
      <feat att="yearFrom" val="850"/>
      <feat att="yearTo" val="c. 900"/>
    </Document>
    <LexicalEntry id="1ſ#." colour="red">
      <Sense id="s1" synset="set1">
        <SenseRelation targets="s2 nowhere"><feat att="type" val="antonym"/></SenseRelation>
        <SenseExample><feat att="text" val="an example"/></SenseExample>
        <Equivalent><feat att="language" val="eng"/><feat att="writtenForm" val="script"/></Equivalent>
      </Sense>
      <feat att="a b&quot;" val="'\&#10;"/>
      <Lemma><feat att="writtenForm" val="&lt;/script>&lt;!--&lt;script>"/></Lemma>
      <Lemma><feat att="writtenForm" val="second"/></Lemma>
      <WordForm>
        <FormRepresentation>
          <feat att="writtenForm" val="a&quot;\b"/>
          <Attestation document="d1">
            <feat att="quote" val="𝔞 a&quot;\b &lt;i>x&lt;/i>&#13;&#x85;&#x2028;"/>
            <feat att="start" val="2"/>
          </Attestation>
          <Attestation document="nowhere"><feat att="quote" val="misplaced"/><feat att="start" val="3"/></Attestation>
        </FormRepresentation>
      </WordForm>
      <ListOfComponents><Component entry="nowhere"/></ListOfComponents>
      <Note>some text</Note>
    </LexicalEntry>
    <LexicalEntry/>
    <LexicalEntry id="loop">
      <feat att="language" val="Old Saxon of the coast"/>
      <Lemma><feat att="writtenForm" val="Straße ΟΔΟΣ"/></Lemma>
      <WordForm><feat att="writtenForm" val="漢字"/></WordForm>
      <WordForm><feat att="writtenForm" val="𐌰𐌱𐌰"/></WordForm>
      <WordForm/>
      <Sense id="s2"><Definition><feat att="text" val="outer"/></Definition><Sense><feat att="gloss" val="inner"/></Sense></Sense>
      <Analysis><Component entry="loop"/><Component entry="1ſ#."/></Analysis>
    </LexicalEntry>
    <Synset id="set1"><Definition><feat att="gloss" val="shared meaning"/></Definition></Synset>
    <MWEPattern id="m1"><MWENode/></MWEPattern>
  </Lexicon>
  <SenseAxis senses="s1 s2"/>
</LexicalResource>
