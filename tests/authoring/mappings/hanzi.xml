<?xml version="1.0" encoding="UTF-8"?>
<!-- Chinese characters, with mnemonics in HTML. The character is its own key. -->
<m:mapping xmlns:m="urn:lmfpipe:mapping" version="1">
  <LexicalResource dtdVersion="16">
    <GlobalInformation/>
    <Lexicon>
      <LexicalEntry m:for="hanzi_list" id="hanzi-{hanzi_glyph}">
        <feat att="mnemonic" val="{hanzi_mnemon}"/>
        <Lemma>
          <feat att="writtenForm" val="{hanzi_glyph}"/>
        </Lemma>
        <Sense m:if="hanzi_traduc">
          <feat att="gloss" val="{hanzi_traduc}"/>
        </Sense>
      </LexicalEntry>
    </Lexicon>
  </LexicalResource>
</m:mapping>
