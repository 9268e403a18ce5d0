"""Commands of the CLEANUP block."""

from lmfpipe.classify import listings, passes, texts
from lmfpipe.classify.cleanup import BaseName, CitationChoice
from lmfpipe.classify.language import dialogue
from lmfpipe.classify.language.grammar import command
from lmfpipe.classify.language.session import Session
from lmfpipe.sources.collection.wordlists import EVERY_NUMBER
from lmfpipe.wording import counted


@command("SHOW UNMATCHED [<numbers>]")
def show_unmatched(session: Session, numbers: range = EVERY_NUMBER) -> None:
    """Asks for the base of each unmatched type, or of those in a range. A script lists them."""
    unmatched = session.words.unmatched(numbers)
    if session.user.is_present:
        dialogue.match_words(session, unmatched)
        session.user.tell(f"{len(session.words.unmatched()):,} unmatched")
    else:
        session.user.show_listing(listings.of_words(unmatched))


@command("SHOW TYPES [<numbers>]")
def show_types(session: Session, numbers: range = EVERY_NUMBER) -> None:
    """Shows the word list, or a range of it such as 10-20."""
    session.user.show_listing(listings.of_words(session.words.words(numbers)))


@command("HOW MANY UNMATCHED")
def count_unmatched(session: Session) -> None:
    """Counts the types that lack a base, and the homographs with a citation that does."""
    session.user.show([f"{len(session.words.unmatched())} unmatched"])


@command("HOW MANY TYPES")
def count_types(session: Session) -> None:
    """Counts the types that are not rejected."""
    count = passes.count_types(session.store, session.words.text)
    # Programs read this number, so it has no commas.
    session.user.show([counted(count, "type").replace(",", "")])


@command("REJECT TYPE <number>")
def reject(session: Session, number: int) -> None:
    """Leaves a type out of listings, slips and LMF."""
    session.words.set_rejected(number, True)
    session.user.tell(f"rejected type {number}")


@command("RESTORE TYPE <number>")
def restore(session: Session, number: int) -> None:
    """Brings a rejected type back."""
    session.words.set_rejected(number, False)
    session.user.tell(f"restored type {number}")


@command("DELETE RESPELLED TYPES")
def delete_respelled(session: Session) -> None:
    """Erases the word list's respelled forms, and all its bases."""
    passes.erase_respellings(session.store, session.words.text)
    session.user.tell("erased the respelled forms and the bases")


@command("MEMO <note>")
def memo(session: Session, note: str) -> None:
    """Keeps a note, in quotes, that STATUS shows."""
    texts.set_memo(session.store, session.words.text, note)
    session.user.tell("kept the memo")


@command("TYPE <number>")
def select(session: Session, number: int) -> None:
    """Selects a type for NEW and for the commands on homograph bases and citations."""
    session.selected = None  # after a wrong number, no change may land on the earlier type
    session.selected = session.words.word(number).number
    if session.user.is_present:
        _show_selection(session)


@command("SHOW CITATIONS")
def show_citations(session: Session) -> None:
    """Shows the selected type's citations, with their numbers, lines and bases."""
    words, number = session.selection
    session.user.show_citations(words.citations(words.word(number)))


@command("NEW ORIGINAL <form>")
def new_original(session: Session, form: str) -> None:
    """Corrects the selected type's original form, respells it and looks it up."""
    words, number = session.selection
    words.set_original(number, form)
    _settle_citations(session)


@command("NEW RESPELLED <form>")
def new_respelled(session: Session, form: str) -> None:
    """Corrects the selected type's respelled form, and looks it up."""
    words, number = session.selection
    words.set_respelled(number, form)
    _settle_citations(session)


@command("NEW BASE <base>", "NEW BASE UNMATCHED")
def new_base(session: Session, base: str | None = None) -> None:
    """Gives the selected type one base, and asks whether that is a rule; or takes all away."""
    words, number = session.selection
    words.set_base(number, base)
    _show_selection(session)
    dialogue.offer_rule(session, number)


@command("ADD HOMOGRAPH BASES <bases>")
def add_bases(session: Session, bases: list[str]) -> None:
    """Gives the selected type more bases, and asks for the citations of each."""
    words, number = session.selection
    words.add_bases(number, bases)
    _settle_citations(session)


@command("DELETE HOMOGRAPH BASES <base_names>")
def delete_bases(session: Session, base_names: list[BaseName]) -> None:
    """Deletes bases, by name or by number. Their citations become unassigned."""
    words, number = session.selection
    words.delete_bases(number, base_names)
    _show_selection(session)


@command("REPLACE HOMOGRAPH BASE <base_name> WITH <new>")
def rename_base(session: Session, base_name: BaseName, new: str) -> None:
    """Corrects one of the selected type's bases, which keeps its citations."""
    words, number = session.selection
    words.rename_base(number, base_name, new)
    _show_selection(session)


@command("ADD TO BASE <base_name> CITATIONS <citations>", "CLEAR CITATIONS <citations>")
def assign(session: Session, citations: CitationChoice, base_name: BaseName | None = None) -> None:
    """Moves citations, such as 2 5-8 REST, to a base of the selected type, or away from any."""
    words, number = session.selection
    words.assign(number, base_name, citations)
    _show_selection(session)


def _settle_citations(session: Session) -> None:
    """After a change that may have made the selected type a homograph."""
    _, number = session.selection
    dialogue.assign_citations(session, number)
    _show_selection(session)


def _show_selection(session: Session) -> None:
    words, number = session.selection
    session.user.show_listing(listings.of_words([words.word(number)]))
