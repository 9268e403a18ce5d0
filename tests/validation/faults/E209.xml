<LexicalResource dtdVersion="14"> <!-- here -->
  <GlobalInformation/>
  <Lexicon>
    <LexicalEntry id="huis">
      <Lemma><feat att="writtenForm" val="huis"/></Lemma>
    </LexicalEntry>
  </Lexicon>
</LexicalResource>
