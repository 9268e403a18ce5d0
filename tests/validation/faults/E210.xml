<LexicalResource dtdVersion="16">
  <GlobalInformation/>
  <Lexicon>
    <LexicalEntry id="huis">
      <Lemma><feat att="writtenForm" val="huis"/></Lemma>
      <Sense/> <!-- here -->
    </LexicalEntry>
  </Lexicon>
</LexicalResource>
