<LexicalResource dtdVersion="16">
  <GlobalInformation/>
  <Lexicon>
    <LexicalEntry id="huis">
      <Lemma><feat att="writtenForm" val="huis"/></Lemma>
      <Analysis><feat att="arity" val="1"/><Component/><Component/></Analysis> <!-- here -->
    </LexicalEntry>
  </Lexicon>
</LexicalResource>
