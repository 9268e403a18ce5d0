<LexicalResource><GlobalInformation/><Lexicon/></LexicalResource>
