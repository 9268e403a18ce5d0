<Lexicon> <!-- here -->
  <LexicalEntry><Lemma><feat att="writtenForm" val="huis"/></Lemma></LexicalEntry>
</Lexicon>
