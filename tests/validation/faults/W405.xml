<LexicalResource dtdVersion="16">
  <GlobalInformation/>
  <Lexicon>
    <LexicalEntry id="huis">
      <Lemma><feat att="writtenForm" val=" "/></Lemma> <!-- here -->
    </LexicalEntry>
  </Lexicon>
</LexicalResource>
