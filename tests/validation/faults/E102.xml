<LexicalResource dtdVersion="16">
  <GlobalInformation/>
  <Lexicon>
    <LexicalEntry id="huis">
      <Lemma><feat att="writtenForm" val="huis"/></Lemma>
      <Sense><feat att="gloss" val="café"/></Sense> <!-- here -->
    </LexicalEntry>
  </Lexicon>
</LexicalResource>
