<LexicalResource dtdVersion="16">
  <GlobalInformation/>
  <Lexicon>
    <LexicalEntry id="huis">
      <Lemma><feat att="writtenForm" val="huis"/></Lemma>
      <Sense id="1"/> <!-- here -->
    </LexicalEntry>
  </Lexicon>
</LexicalResource>
