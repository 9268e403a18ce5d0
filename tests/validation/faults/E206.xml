<LexicalResource dtdVersion="16">
  <GlobalInformation/>
  <Lexicon>
    <LexicalEntry id="huis">
      <Lemma><feat att="writtenForm" val="huis"/></Lemma>
      <Sense>a house</Sense> <!-- here -->
    </LexicalEntry>
  </Lexicon>
</LexicalResource>
