<LexicalResource dtdVersion="16">
  <GlobalInformation/>
  <Lexicon>
    <LexicalEntry id="huis">
      <Lemma><feat att="writtenForm" val="huis"/></Lemma>
      <RelatedForm targets="thuis"/> <!-- here -->
    </LexicalEntry>
  </Lexicon>
</LexicalResource>
