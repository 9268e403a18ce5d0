<LexicalResource dtdVersion="16">
  <GlobalInformation/>
  <Lexicon>
    <LexicalEntry id="huis">
      <Lemma><feat att="writtenForm" val="huis"/></Lemma>
      <Lemma><feat att="writtenForm" val="huis"/></Lemma> <!-- here -->
    </LexicalEntry>
  </Lexicon>
</LexicalResource>
