<?xml version="1.0" encoding="UTF-8"?>
<!-- The alternative spellings of Webster's dictionary of 1913. -->
<m:mapping xmlns:m="urn:lmfpipe:mapping" version="1">
  <m:table name="dictionary_webster1913_alt" key="alt_id"/>

  <LexicalResource dtdVersion="16">
    <GlobalInformation/>
    <Lexicon>
      <LexicalEntry m:for="dictionary_webster1913_alt" id="alt-{alt_id}">
        <feat att="mainEntry" val="{word_id}"/>
        <Lemma>
          <feat att="writtenForm" val="{word}"/>
          <feat att="printedForm" val="{_word}"/>
          <feat att="syllables" val="{phonetic}"/>
          <feat att="phoneticForm" val="{pronounce}"/>
        </Lemma>
      </LexicalEntry>
    </Lexicon>
  </LexicalResource>
</m:mapping>
