<LexicalResource dtdVersion="16">
  <GlobalInformation/>
  <Lexicon>
    <LexicalEntry id="huis"> <!-- here -->
      <WordForm><feat att="writtenForm" val="huizen"/></WordForm>
    </LexicalEntry>
  </Lexicon>
</LexicalResource>
