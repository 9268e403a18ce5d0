"""Fills an index in one pass over the file."""

import sqlite3
from collections import Counter

from lmfpipe.inputs import Readable, open_input
from lmfpipe.lmf.elements import Element, feat_values, local
from lmfpipe.lmf.model import Entry, Synset, all_spellings, span_of
from lmfpipe.lmf.nodes import Node, to_xml
from lmfpipe.lmf.store import XmlStore
from lmfpipe.lmf.stream import Entries, Shared, parts
from lmfpipe.progress import Progress
from lmfpipe.retrieval.index import INDEXES, TABLES, key_of
from lmfpipe.retrieval.links import stands_for

_SPELLED = ("Lemma", "MultiwordExpression", "WordForm", "Form", "NormalizedForm")
_LISTS = ("ListOfComponents", "ListOfMembers")
_OF_INTEREST = [f"{{*}}{tag}" for tag in (*_SPELLED, *_LISTS, "PatternApplication")]


def build(source: Readable, database: sqlite3.Connection, progress: Progress) -> None:
    builder = _Builder(database)
    with open_input(source) as opened:
        for part in parts(opened, progress=lambda _, *work: progress("Indexing", *work)):
            if isinstance(part, Entries):
                builder.add_entries(part.elements)
            elif isinstance(part, Shared):
                builder.add_shared(part.holder)
    builder.finish()


class _Builder:
    def __init__(self, database: sqlite3.Connection) -> None:
        self._database = database
        self._store = XmlStore(database)
        self._count = 0
        self._patterns: list[tuple[str, str, str]] = []
        self._uses: Counter[str | None] = Counter()
        database.executescript(TABLES)

    def add_entries(self, elements: list[Element]) -> None:
        entries, keys = [], []
        for number, element in enumerate(elements, self._count):
            entries.append((number, Entry(element).id, *self._store.add(to_xml(element))))
            keys += [(key, number) for key in self._survey(element, number)]
        self._count += len(elements)
        self._database.executemany("INSERT INTO entries VALUES (?, ?, ?, ?)", entries)
        self._database.executemany("INSERT INTO keys VALUES (?, ?)", keys)

    def _survey(self, entry: Element, number: int) -> set[str]:
        """The keys of an entry. Its links and its use of patterns are noted on the way."""
        spellings = []
        for element in entry.iter(*_OF_INTEREST):
            tag = local(element.tag)
            if tag in _SPELLED:
                spellings += all_spellings(element)
            elif tag in _LISTS:
                links = [(target, number) for target in stands_for(Entry(entry))[1]]
                self._database.executemany("INSERT INTO links VALUES (?, ?)", links)
            else:
                self._uses[element.get("pattern")] += 1
        return set(map(key_of, spellings))

    def add_shared(self, holder: Element) -> None:
        documents = []
        for element in holder.iterchildren("{*}Document"):
            feats = feat_values(element)
            years = span_of(feats) or (None, None)
            documents.append((Node(element).id, feats.get("title"), *years))
        self._database.executemany("INSERT INTO documents VALUES (?, ?, ?, ?)", documents)
        synsets = map(Synset, holder.iterchildren("{*}Synset"))
        definitions = [(synset.id, text) for synset in synsets for text in synset.definitions]
        self._database.executemany("INSERT INTO synsets VALUES (?, ?)", definitions)
        for pattern in map(Node, holder.iterchildren("{*}SpellingPattern")):
            sides = pattern.get("modern") or "", pattern.get("historical") or ""
            self._patterns.append((pattern.id or f" {len(self._patterns)}", *sides))

    def finish(self) -> None:
        self._store.flush()
        patterns = [(*pattern, self._uses[pattern[0]]) for pattern in self._patterns]
        self._database.executemany("INSERT INTO patterns VALUES (?, ?, ?, ?)", patterns)
        self._database.executescript(INDEXES)
