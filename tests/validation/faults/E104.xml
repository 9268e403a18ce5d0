<LexicalResource> <!-- here -->
  <Lexicon id="nl" email="lexicon@example.org">
    <LexicalEntry id="huis"><Lemma writtenForm="huis" partOfSpeech="n"/></LexicalEntry>
  </Lexicon>
</LexicalResource>
