"""Commands for whole texts: adding them, the passes over them, and their slips."""

from pathlib import Path
from typing import Any

from lmfpipe.classify import listings, passes, spelling_rules, texts
from lmfpipe.classify.cleanup import WordList
from lmfpipe.classify.forms import alphabetical
from lmfpipe.classify.language import dialogue
from lmfpipe.classify.language.grammar import command
from lmfpipe.classify.language.session import Session
from lmfpipe.classify.slips import LAYOUTS
from lmfpipe.decoding import advising
from lmfpipe.outputs import open_output, refuse_overwriting
from lmfpipe.sources.collection.wordlists import Text
from lmfpipe.wording import counted


@command("ADD TEXT <name> FROM <file> [<details>]")
def add_text(
    session: Session, name: str, file: Path, details: dict[str, Any] | None = None
) -> None:
    """Copies a plain text in. Details are as in YEAR 1390-1400 AUTHOR Chaucer ENCODING cp1252."""
    details = details or {}
    years, encoding = details.pop("year", None), details.pop("encoding", session.encoding)
    with advising("name the file's encoding, as in ADD TEXT ... ENCODING cp1252"):
        text = texts.add(session.store, name, file, details, years, encoding)
    session.user.tell(f"added the text {text.name}, with the code {text.code}")


@command("DELETE TEXT <text>", is_block=True)
def delete_text(session: Session, text: str) -> None:
    """Removes a text and its word list. Rules stay."""
    doomed = texts.find(session.store, text)
    texts.delete(session.store, doomed)
    session.user.tell(f"deleted the text {doomed.name}")


@command("STATUS [OF] [<text>]", "SHOW STATUS [OF] [<text>]", "SHOW TEXTS", "LIST TEXTS")
def status(session: Session, text: str | None = None) -> None:
    """Shows the code, counts and memo of a text, or of all texts."""
    chosen = texts.every(session.store) if text is None else [texts.find(session.store, text)]
    headings = ("code", "text", "tokens", "types", "unmatched", "memo")
    rows = [(str(t.code), t.name, *_counts(session, t), t.memo or "") for t in chosen]
    session.user.show_listing(listings.Listing(headings, rows))


@command("ADD STOPWORDS <words>")
def add_stopwords(session: Session, words: list[str]) -> None:
    """Names words, as the texts spell them, that are counted but have no citations."""
    session.user.tell(f"added {counted(texts.add_stopwords(session.store, words), 'stopword')}")


@command("DELETE STOPWORDS <words>")
def delete_stopwords(session: Session, words: list[str]) -> None:
    """Makes these keywords again, with their citations."""
    count = texts.delete_stopwords(session.store, words)
    session.user.tell(f"deleted {counted(count, 'stopword')}")


@command("SHOW STOPWORDS", "LIST STOPWORDS")
def show_stopwords(session: Session) -> None:
    """Shows the stopwords."""
    session.user.show(sorted(texts.stopwords(session.store), key=alphabetical))


@command("CONCORD [<text>]")
def concord(session: Session, text: str | None = None) -> None:
    """Makes a text's word list, with a citation for each token. One that exists is kept."""
    store = session.store
    name = dialogue.which_text(session, text)
    passes.concord(store, texts.find(store, name))
    done = texts.find(store, name)
    tokens, types = done.token_count or 0, passes.count_types(store, done)
    session.user.tell(f"{done.name} has {counted(tokens, 'token')} of {counted(types, 'type')}")


@command("RESPELL [<text>]", "RESPELL <text> WITH <listing>", is_block=True)
def respell(session: Session, text: str | None = None, listing: str | None = None) -> None:
    """Applies the spelling rules to a word list, and erases its bases. WITH LISTING shows both."""
    words = dialogue.which_word_list(session, text)
    wants_listing = listing or dialogue.agrees(session, "WANT A LISTING?")
    settled = passes.count_settled(session.store, words.text)
    changed = passes.respell(session.store, words.text)
    if wants_listing:
        session.user.show_listing(listings.of_spelling_rules(spelling_rules.read(session.store)))
        session.user.show([""])
        session.user.show_listing(listings.of_words(words.words()))
    session.user.tell(f"respelled {words.text.name}: the rules changed {counted(changed, 'type')}")
    if settled:
        session.user.tell(f"erased the bases of {counted(settled, 'type')} settled in CLEANUP")


@command("LOOKUP [<text>]", is_block=True)
def lookup(session: Session, text: str | None = None) -> None:
    """Gives a word list the rules' bases, and shows it. What was settled in CLEANUP is kept."""
    word_list = dialogue.which_word_list(session, text)
    passes.look_up(session.store, word_list.text)
    words = word_list.words()
    session.user.show_listing(listings.of_words(words))
    unmatched = sum(not word.is_matched for word in words)
    total = counted(len(words), "type")
    session.user.tell(f"looked up {word_list.text.name}: {total}, {unmatched:,} unmatched")


@command("LIST TYPES [FOR <text>]", "LIST TYPES <text>", is_block=True)
def list_types(session: Session, text: str | None = None) -> None:
    """Shows a text's word list."""
    session.user.show_listing(listings.of_words(dialogue.which_word_list(session, text).words()))


@command("SLIPS [FOR] <text> [AS <layout>] [INTO <output>]", "SLIPS", is_block=True)
def slips(
    session: Session, text: str | None = None, layout: str | None = None, output: Path | None = None
) -> None:
    """Citations by base, AS SLIPS, AS CONCORDANCE or AS FILE. INTO alone writes the slips file."""
    words = dialogue.which_word_list(session, text)
    if not layout and not output:
        layout = dialogue.choose(session, "WHICH FORM OF OUTPUT?", tuple(LAYOUTS))
        output = dialogue.which_file(session)
    lines = LAYOUTS[layout or "FILE"](words)
    if not output:
        session.user.show(lines)
        return
    refuse_overwriting(output, session.store.path)
    with open_output(output) as file:
        file.writelines(f"{line}\n".encode() for line in lines)
    session.user.tell(f"wrote {output}")


def _counts(session: Session, text: Text) -> list[str]:
    if text.token_count is None:
        return ["", "", ""]
    words = WordList(session.store, text).words()
    return [str(text.token_count), str(len(words)), str(sum(not w.is_matched for w in words))]
