"""Commands that open and close blocks, and those about the collection as a whole."""

from pathlib import Path

from lmfpipe.classify import texts
from lmfpipe.classify.forms import WordError, checked, shown
from lmfpipe.classify.language import dialogue
from lmfpipe.classify.language.grammar import COMMANDS, command
from lmfpipe.classify.language.keywords import keywords_of
from lmfpipe.classify.language.session import Session
from lmfpipe.errors import InputError

_NOTATION = (
    "Commands end with ; and may be in any letter case. <rules> are written",
    "left : right right ..., left : right ...   HELP and a word, as in HELP SLIPS, says more.",
)


@command("CREATE [COLLECTION] [<name>]", is_block=True)
def create(session: Session, name: str | None = None) -> None:
    """Opens a block for rules. A name is what slips call the collection, if not by its file."""
    if name is not None:
        session.store.set("name", checked(name))
    session.block = "CREATE"


@command("UPDATE [COLLECTION] [<name>]", is_block=True)
def update(session: Session, name: str | None = None) -> None:
    """Opens a block for rules. The collection is the open one, whatever name is given."""
    session.block = "UPDATE"


@command("CLEANUP [<text>]", is_block=True)
def cleanup(session: Session, text: str | None = None) -> None:
    """Opens a block for correcting a text's word list."""
    session.cleaning = dialogue.which_word_list(session, text)
    session.block = "CLEANUP"


@command("END")
def end(session: Session) -> None:
    """Closes the block. Its commands were saved as they were given."""
    if not session.block:
        raise InputError("there is no block to END")
    session.block = session.cleaning = session.selected = None


@command("OPTION KEEP <feature>")
def option(session: Session, feature: str) -> None:
    """KEEP CASE tells Man from man; KEEP HYPHENS makes y-ronne one word. Give these first."""
    texts.keep(session.store, feature.lower())
    session.user.tell(f"words will keep their {feature.lower()}")


@command("BACKUP [INTO <output>]", "BACKUP <output>")
def backup(session: Session, output: Path | None = None) -> None:
    """Copies the collection, by default to its own name with .bak added."""
    target = output or Path(f"{session.store.path}.bak")
    session.store.back_up(target)
    session.user.tell(f"copied the collection to {target}")


@command("HELP [<words>]")
def show_help(session: Session, words: list[str] | None = None) -> None:
    """Lists the commands, or explains those that have these words."""
    if not words:
        session.user.show([*sorted(found.patterns[0] for found in COMMANDS), "", *_NOTATION])
        return
    wanted = {keyword for word in words for keyword in keywords_of(word)}
    lines = []
    for found in COMMANDS:
        parts = " ".join(found.patterns).replace("[", "").replace("]", "").split()
        if wanted <= {keywords_of(part)[0] for part in parts}:
            lines += [*found.patterns, f"    {found.action.__doc__}"]
    if not lines:
        raise WordError(f"no command has the words {shown(' '.join(words))}", words[0])
    session.user.show(lines)


@command("QUIT")
def quit_session(session: Session) -> None:
    """Leaves. Everything is saved already."""
    session.has_quit = True
