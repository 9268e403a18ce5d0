<LexicalResource dtdVersion="16">
  <GlobalInformation/>
  <Lexicon>
    <LexicalEntry id="huis">
      <Lemma><feat att="writtenForm" val="huis"/></Lemma>
      <WordForm><FormRepresentation>
        <Attestation><feat att="start" val="14"/><feat att="end" val="9"/></Attestation> <!-- here -->
      </FormRepresentation></WordForm>
    </LexicalEntry>
  </Lexicon>
</LexicalResource>
