"""The index of one file: which entries a spelling may be in, and those entries themselves."""

import sqlite3
import unicodedata
from collections.abc import Iterable, Iterator
from functools import cached_property
from typing import NamedTuple

from lmfpipe.lmf.elements import parse_fragment
from lmfpipe.lmf.model import Entry
from lmfpipe.lmf.store import XmlStore

FORMAT = 1
"""Raise it whenever the tables or their content change: older indexes are then built again."""
TABLES = """
    CREATE TABLE source (fingerprint TEXT);
    CREATE TABLE entries (number INTEGER PRIMARY KEY, id TEXT, start INTEGER, length INTEGER);
    CREATE TABLE keys (key TEXT, entry INTEGER);
    CREATE TABLE links (target TEXT, entry INTEGER);
    CREATE TABLE documents (id TEXT, title TEXT, first INTEGER, last INTEGER);
    CREATE TABLE synsets (id TEXT, definition TEXT);
    CREATE TABLE patterns (id TEXT, modern TEXT, historical TEXT, uses INTEGER);
"""
INDEXES = """
    CREATE INDEX entries_by_id ON entries (id);
    CREATE INDEX keys_by_key ON keys (key, entry);
    CREATE INDEX links_by_target ON links (target);
    CREATE INDEX documents_by_id ON documents (id);
    CREATE INDEX synsets_by_id ON synsets (id);
"""


class Pattern(NamedTuple):
    modern: str
    historical: str
    uses: int


class Source(NamedTuple):
    title: str | None
    years: tuple[int, int] | None


Numbered = tuple[int, Entry]


def normal(text: str) -> str:
    """Text as it is compared: composed, and without white space round it."""
    return unicodedata.normalize("NFC", text.strip())


def key_of(text: str) -> str:
    return normal(text).lower()


class Index:
    """Answers from a finished database."""

    def __init__(self, database: sqlite3.Connection) -> None:
        self._database = database
        self._store = XmlStore(database)

    def close(self) -> None:
        self._database.close()

    def size(self) -> int:
        return int(self._database.execute("SELECT count(*) FROM entries").fetchone()[0])

    def with_id(self, entry_id: str) -> list[Numbered]:
        return self._entries("id = ?", entry_id)

    def with_key(self, key: str) -> list[Numbered]:
        return self._entries("number IN (SELECT entry FROM keys WHERE key = ?)", key)

    def standing_for(self, entry_id: str) -> list[Numbered]:
        """The clitics, portmanteaus and transcategorisations that name this entry."""
        return self._entries("number IN (SELECT entry FROM links WHERE target = ?)", entry_id)

    def first_key_from(self, prefix: str) -> str:
        """The first key that does not sort before `prefix`, or ''."""
        query = "SELECT key FROM keys WHERE key >= ? ORDER BY key LIMIT 1"
        row = self._database.execute(query, (prefix,)).fetchone()
        return row[0] if row else ""

    def sources(self, document_ids: Iterable[str | None]) -> dict[str | None, Source]:
        query = "SELECT title, first, last FROM documents WHERE id = ?"
        found = {}
        for key in document_ids:
            title, first, last = self._database.execute(query, (key,)).fetchone() or (None,) * 3
            found[key] = Source(title, (first, last) if first and last else None)
        return found

    def definitions(self, synset_id: str | None) -> Iterator[str]:
        query = "SELECT definition FROM synsets WHERE id = ? ORDER BY rowid"
        return (row[0] for row in self._database.execute(query, (synset_id,)))

    @cached_property
    def patterns(self) -> dict[str, Pattern]:
        """The spelling patterns by id."""
        rows = self._database.execute("SELECT id, modern, historical, uses FROM patterns")
        return {key: Pattern(*pattern) for key, *pattern in rows}

    def _entries(self, condition: str, value: str) -> list[Numbered]:
        query = f"SELECT number, start, length FROM entries WHERE {condition} ORDER BY number"
        return [
            (number, Entry(parse_fragment(self._store.get(start, length))))
            for number, start, length in self._database.execute(query, (value,)).fetchall()
        ]
