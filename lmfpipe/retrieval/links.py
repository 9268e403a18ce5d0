"""Entries that stand for other entries: clitics, portmanteaus and transcategorisations."""

from lmfpipe.lmf.model import Entry

_COMPOSITE_TYPES = ("clitic", "transcategorization")


def stands_for(entry: Entry) -> tuple[str | None, list[str]]:
    """In what way this entry stands for others, if it does, and their ids.

    The parts of a compound are not meant: a compound is a lemma of its own.
    """
    if members := entry.children("ListOfMembers"):
        way, lists = "portmanteau", members
    elif (entry_type := entry.get("entryType")) in _COMPOSITE_TYPES or entry.lemma is None:
        way, lists = entry_type or "clitic", entry.children("ListOfComponents")
    else:
        return None, []
    targets = [part.element.get("entry", "").strip() for each in lists for part in each.children()]
    return (way, targets) if targets else (None, [])
