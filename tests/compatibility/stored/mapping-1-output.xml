<?xml version="1.0" encoding="UTF-8"?>
<LexicalResource dtdVersion="16">
  <GlobalInformation>
    <feat att="lmfpipeFormat" val="1"/>
  </GlobalInformation>
  <Lexicon>
    <feat att="class" val="{N}"/>
    <LexicalEntry id="w-2">
      <feat att="partOfSpeech" val="noun"/>
      <Lemma>
        <feat att="writtenForm" val="appelboom"/>
      </Lemma>
      <RelatedForm targets="w-9 w-10"/>
      <Analysis>
        <Component entry="w-10"/>
        <Component entry="w-9"/>
      </Analysis>
    </LexicalEntry>
    <LexicalEntry id="w-9">
      <feat att="partOfSpeech" val="noun"/>
      <Lemma>
        <feat att="writtenForm" val="boom"/>
      </Lemma>
    </LexicalEntry>
    <LexicalEntry id="w-10">
      <feat att="partOfSpeech" val="noun"/>
      <feat att="label" val="old"/>
      <feat att="label" val="food"/>
      <Lemma>
        <feat att="writtenForm" val="appel"/>
      </Lemma>
    </LexicalEntry>
  </Lexicon>
</LexicalResource>
