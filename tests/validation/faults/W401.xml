<LexicalResource dtdVersion="16">
  <GlobalInformation/>
  <Lexicon>
    <LexicalEntry id="huis"> <!-- here -->
      <Lemma><feat att="writtenForm" val="huis"/></Lemma>
      <ListOfComponents><Component entry="huis"/></ListOfComponents>
    </LexicalEntry>
  </Lexicon>
</LexicalResource>
