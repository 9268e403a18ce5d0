<LexicalResource dtdVersion="16">
  <GlobalInformation/>
  <Lexicon>
    <Document id="d1"><feat att="yearFrom" val="1750"/><feat att="yearTo" val="1700"/></Document> <!-- here -->
    <LexicalEntry id="huis">
      <Lemma><feat att="writtenForm" val="huis"/></Lemma>
    </LexicalEntry>
  </Lexicon>
</LexicalResource>
