"""The questions that commands ask. An empty answer, and so a script, gets the default."""

from collections.abc import Callable, Sequence
from pathlib import Path
from typing import TypeVar

from lmfpipe.classify import basetype_rules, texts
from lmfpipe.classify.cleanup import WordList, rule_type
from lmfpipe.classify.forms import quoted
from lmfpipe.classify.language import slots
from lmfpipe.classify.language.session import Session
from lmfpipe.classify.language.slots import MismatchError, Tokens
from lmfpipe.classify.language.statements import tokens_of
from lmfpipe.errors import InputError
from lmfpipe.sources.collection.wordlists import VANISHED, Base, Word
from lmfpipe.wording import counted

_Subject = TypeVar("_Subject")
_Value = TypeVar("_Value")
_FIRST_BASE = ("BASE?", "a base, or:  = itself   h homograph   r reject   ? skip   ; stop")
_MORE_BASES = ("MORE BASES?", "more bases, or:  Enter for none   r reject   ? skip   ; stop")
# Enough to choose one base by. A homograph's citations are all shown.
_CITATIONS_AT_FIRST = 10


def which_text(session: Session, name: str | None) -> str:
    """The text's name, asked for if the command gave none. The default is the only text."""
    if name is not None:
        return name
    names = [text.name for text in texts.every(session.store)]
    if not names:
        raise InputError("the collection has no text yet; ADD TEXT adds one")
    answer = session.user.ask("WHICH TEXT?", ", ".join(names), list(map(quoted, names)))
    if chosen := _read(slots.word, answer):
        return chosen
    if len(names) > 1:
        raise InputError(f"which text? Name one of {', '.join(names)}")
    return names[0]


def which_word_list(session: Session, name: str | None) -> WordList:
    return WordList(session.store, texts.find_concorded(session.store, which_text(session, name)))


def which_file(session: Session) -> Path | None:
    answer = session.user.ask("INTO WHICH FILE?", "a file's name, or nothing to see it here")
    return _read(slots.file, answer)


def choose(session: Session, question: str, choices: Sequence[str]) -> str:
    """One of the choices, given by its first letters or its number. The first is the default."""
    lower = [choice.lower() for choice in choices]
    hint = f"{' or '.join(lower)}; Enter for {lower[0]}"
    while True:
        answer = session.user.ask(question, hint, lower).strip("; ").upper()
        for number, choice in enumerate(choices, 1):
            if choice.startswith(answer) or answer == str(number):
                return choice
        session.user.warn(f"answer {' or '.join(lower)}")


def agrees(session: Session, question: str) -> bool:
    return choose(session, f"{question} (y/n)", ("NO", "YES")) == "YES"


def match_words(session: Session, words: list[Word]) -> None:
    """SHOW UNMATCHED: ask for each word's base, until the answer is a semicolon."""
    for word in words:
        _introduce(session, word)
        if _until_accepted(session, _ask_for_base, word):
            return


def assign_citations(session: Session, number: int) -> None:
    """Ask for the citations of each of a homograph's bases, while any are left."""
    if session.user.is_present and (word := session.words.word(number)).bases:
        if not word.is_matched:
            session.user.show_citations(session.words.citations(word))
        _ask_for_all_citations(session, word)


def offer_rule(session: Session, number: int) -> None:
    """Ask whether a word's bases should become the rule, unless they are that already."""
    word = session.words.word(number)
    bases = [base.form for base in word.bases]
    ruled = basetype_rules.bases_of(session.store, rule_type(word))
    # A rule for a word that has vanished would file every such word.
    if not bases or set(bases) == set(ruled) or word.respelled == VANISHED:
        return
    instead = f", IN PLACE OF {' '.join(map(quoted, ruled))}" if ruled else ""
    if agrees(session, f"SAVE AS A RULE{instead}?"):
        session.words.save_as_rule(number)


def _introduce(session: Session, word: Word) -> None:
    respelled = f" [{word.respelled}]" if word.respelled not in (None, word.original) else ""
    kind = "stopword, " if word.is_stopword else ""
    heading = f"{word.number} {word.original}{respelled} ({kind}{counted(word.frequency, 'token')})"
    session.user.show(["", heading])
    citations = session.words.citations(word)
    shown = citations if word.bases else citations[:_CITATIONS_AT_FIRST]
    session.user.show_citations(shown)
    if hidden := len(citations) - len(shown):
        session.user.tell(f"... and {hidden} more, which h shows")


def _ask_for_base(session: Session, word: Word) -> bool:
    """Ask for a first base, or for more if it is a homograph. Returns whether to stop asking."""
    if word.bases:
        session.user.show(["bases: " + "  ".join(f"{b.number}. {b.form}" for b in word.bases)])
    question = _MORE_BASES if word.bases else _FIRST_BASE
    answer = session.user.ask(*question, [quoted(_itself(word))]).strip()
    code = answer.removesuffix(";").strip().lower()
    if answer == ";" or code == "?":
        return answer == ";"
    if code == "r":
        session.words.set_rejected(word.number, True)
        session.user.tell(f"rejected type {word.number}")
    elif code == "h":
        if word.frequency > _CITATIONS_AT_FIRST and not word.bases:
            session.user.show_citations(session.words.citations(word))
        answer = session.user.ask("HOMOGRAPH BASES?", "its bases, with blanks between")
        if answer.strip("; ") != "?":
            _make_homograph(session, word, answer)
    elif word.bases:
        _make_homograph(session, word, answer)
    elif code:
        base = _itself(word) if code == "=" else _read(slots.word, answer)
        session.words.set_base(word.number, base)
        offer_rule(session, word.number)
    return False


def _itself(word: Word) -> str:
    """The base that = stands for."""
    return word.original if word.respelled == VANISHED else rule_type(word)


def _make_homograph(session: Session, word: Word, answer: str) -> None:
    def read_bases(tokens: Tokens, at: int) -> tuple[list[str], int]:
        return slots.words([quoted(_itself(word)) if t == "=" else t for t in tokens], at)

    if bases := _read(read_bases, answer):
        session.words.add_bases(word.number, bases)
    _ask_for_all_citations(session, session.words.word(word.number))
    offer_rule(session, word.number)


def _ask_for_all_citations(session: Session, word: Word) -> None:
    def ask(session: Session, base: Base) -> None:
        hint = "numbers, ranges such as 5-8, or REST; Enter or ; to postpone"
        answer = session.user.ask(f"CITATIONS FOR {base.number}. {base.form}?", hint, ["REST"])
        if choice := _read(slots.citations, answer.strip(": ")):
            session.words.assign(word.number, base.number, choice)

    for base in word.bases:
        if not session.words.word(word.number).is_matched:
            _until_accepted(session, ask, base)


def _until_accepted(
    session: Session, ask: Callable[[Session, _Subject], _Value], subject: _Subject
) -> _Value:
    """A slip of the finger brings the question back; it does not end the dialogue."""
    while True:
        try:
            return ask(session, subject)
        except InputError as error:
            if error.file:  # the collection's fault, not the answer's
                raise
            session.user.warn(error.message)


def _read(reader: Callable[[Tokens, int], tuple[_Value, int]], answer: str) -> _Value | None:
    """The whole of an answer, or None if it is empty."""
    if not (tokens := tokens_of(answer)):
        return None
    try:
        value, end = reader(tokens, 0)
    except MismatchError as mismatch:
        raise InputError(slots.describe(tokens, mismatch.index, mismatch.expected)) from None
    if end < len(tokens):
        raise InputError("give one word, or put it in quotes")
    return value
