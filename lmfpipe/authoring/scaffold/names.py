"""What the names of tables and columns suggest, in English and a few other languages."""

import re

# Each pattern matches a name as `simplified` gives it. Earlier headword patterns are surer.
_HEADWORDS = (
    r"(\w+_)?(head_?word|lemma(ta)?|lexeme|lema|lemme|citation_form|trefwoord|stichwort)(_form|_text)?",
    r"word|entry|term|infinitive|infinitivo|wort|woord|mot|palabra|parola|glyph|hanzi|kanji",
    r"(written_|word_?)?form|orth(ography)?|spelling|dictionary|lexicon|vocab(ulary)?|verb|noun",
    r"\w+_(word|entry|term|glyph)|(dictionary|lexicon)_\w+",
)
PART_OF_SPEECH = re.compile(
    r"(\w+_)?(pos(_tag)?|parts?_?of_?speech|word_?(class|type)|wortart|woordsoort|lexical_category)"
)
PRONUNCIATION = re.compile(r"(\w+_)?(ipa|phonetic|pronunciation|transcription|pinyin)")
MEANING = re.compile(
    r"(\w+_)?(gloss|meaning|def(inition)?|sense|translation|english|traduc\w*|bedeutung|betekenis)"
)
FORM = re.compile(
    r"(\w+_)?(word_?form|form|inflection|conjugation|declension|variant|spelling)(_\w{1,3})?"
)
KEY = re.compile(r"(\w+_)?(id|key|nr|no|number|uuid)|id_\w+")


def simplified(name: str) -> str:
    """A name in lower case and the singular: 'LexicalEntries' gives 'lexical_entry'."""
    words = re.findall(r"[^\W_]+", re.sub(r"(?<=[a-z])(?=[A-Z])", " ", name).lower())
    text = "_".join(words).removeprefix("tbl_")
    for plural, singular in (("ies$", "y"), ("sses$", "ss"), ("(?<=lemma)ta$", "")):
        text = re.sub(plural, singular, text)
    return re.sub(r"(?<=[a-z]{2}[a-np-rt-z])s$", "", text)


def suggests(pattern: re.Pattern[str], name: str) -> bool:
    return bool(pattern.fullmatch(simplified(name)))


def headword_rank(name: str) -> int:
    """How much a table's or column's name sounds like headwords; 0 if not at all."""
    matches = (re.fullmatch(pattern, simplified(name)) for pattern in _HEADWORDS)
    return next((len(_HEADWORDS) - index for index, found in enumerate(matches) if found), 0)
