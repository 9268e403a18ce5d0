<LexicalResource dtdVersion="16">
  <GlobalInformation/>
  <Lexicon>
    <LexicalEntry id="huis">
      <Lemma><feat att="writtenForm" val="huis"/></Lemma>
      <Sense/>
      <WordForm><feat att="writtenForm" val="huizen"/></WordForm> <!-- here -->
    </LexicalEntry>
  </Lexicon>
</LexicalResource>
