"""Stages a collection as the tables of an IMPACT lexicon database."""

import sqlite3
from collections import Counter
from collections.abc import Hashable, Iterable, Iterator, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, TypeVar

from lmfpipe.sources.collection.citations import Concordance
from lmfpipe.sources.collection.file import DamageError, reading
from lmfpipe.sources.collection.wordlists import VANISHED, Text, Word, read_texts, read_words
from lmfpipe.sources.options import SourceOptions

if TYPE_CHECKING:
    from lmfpipe.sources.stage import Stage

_Key = TypeVar("_Key", bound=Hashable)
_Rows = Iterable[Sequence[object]]
_NONE = 0  # IMPACT's way to refer to no row
_PATTERN_FIELDS = 3


def load_collection(path: Path, stage: "Stage", options: SourceOptions) -> None:
    """Stage every text, and every word that is not rejected."""
    with reading(path) as connection:
        lexicon = _Lexicon(connection)
        for text in lexicon.texts:
            if text.token_count is None:
                message = "texts that are not concorded give documents without words"
                stage.warnings.add("unconcorded-text", message, [text.name])
        for name, columns, rows in lexicon.tables():
            options.progress(f"Reading {name}", 0, None)
            as_text = ([None if value is None else str(value) for value in row] for row in rows)
            stage.append(stage.add_table(name, columns.split()), as_text)


class _Ids(dict[_Key, int]):
    """Numbers keys from 1 as they are first asked for."""

    def __missing__(self, key: _Key) -> int:
        self[key] = len(self) + 1
        return len(self)


class _Lexicon:
    """The word lists of all texts, merged."""

    def __init__(self, connection: sqlite3.Connection) -> None:
        self._connection = connection
        self.texts = read_texts(connection)
        bases: set[str] = set()
        frequencies: Counter[tuple[str, int]] = Counter()
        for text in self.texts:
            for word in read_words(connection, text):
                bases.update(base.form for base in word.bases)
                frequencies[word.original, text.code] += word.frequency
        self._frequencies = frequencies
        self._lemmata = _in_order(bases)
        self._forms = _in_order({form for form, _ in frequencies})
        self._analyses: _Ids[tuple[int, int, int]] = _Ids()
        self._derivations: _Ids[tuple[str, str]] = _Ids()
        self._patterns: _Ids[tuple[str, str]] = _Ids()

    def tables(self) -> Iterator[tuple[str, str, _Rows]]:
        """Name, columns and rows. Use up each table's rows in turn: they number those to come."""
        details = sorted({column for text in self.texts for column in text.details} - {"title"})
        yield (
            "documents",
            " ".join(["document_id persistent_id word_count title", *details]),
            [_document(text, details) for text in self.texts],
        )
        yield "lemmata", "lemma_id modern_lemma", enumerate(self._lemmata, 1)
        yield "wordforms", "wordform_id wordform", enumerate(self._forms, 1)
        yield (
            "type_frequencies",
            "type_frequency_id wordform_id document_id frequency",
            (
                (number, self._forms[form], code, count)
                for number, ((form, code), count) in enumerate(self._frequencies.items(), 1)
            ),
        )
        yield (
            "token_attestations",
            "attestation_id analyzed_wordform_id document_id start_pos end_pos quote",
            ((number, *row) for number, row in enumerate(self._attestations(), 1)),
        )
        yield (
            "analyzed_wordforms",
            "analyzed_wordform_id lemma_id wordform_id derivation_id",
            ((number, *key) for key, number in self._analyses.items()),
        )
        yield (
            "derivations",
            "derivation_id normalized_form pattern_application_id",
            (
                (number, None if form == VANISHED else form, number if patterns else _NONE)
                for (form, patterns), number in self._derivations.items()
            ),
        )
        yield (
            "pattern_applications",
            "pattern_application_id position pattern_id number_of_patterns",
            self._pattern_applications(),
        )
        yield (
            "patterns",
            "pattern_id left_hand_side right_hand_side",
            ((number, *sides) for sides, number in self._patterns.items()),
        )

    def _attestations(self) -> _Rows:
        for text in self.texts:
            if text.token_count is None:
                continue
            concordance = Concordance(self._connection, text)
            query = "SELECT number, patterns FROM respellings WHERE code = ?"
            patterns = dict(self._connection.execute(query, (text.code,)))
            for word in read_words(self._connection, text):
                analyses = self._analyses_of(word, patterns.get(word.number, ""))
                for cited in concordance.citations(word):
                    yield analyses[cited.base], text.code, cited.start, cited.end, cited.quote

    def _analyses_of(self, word: Word, patterns: str) -> dict[str | None, int]:
        """An analysis for each base, and one without a lemma to hold what is unmatched."""
        derivation = _NONE
        if word.respelled and word.respelled != word.original:
            derivation = self._derivations[word.respelled, patterns]
        lemmata: dict[str | None, int] = {b.form: self._lemmata[b.form] for b in word.bases}
        if not word.is_matched:
            lemmata[None] = _NONE
        form = self._forms[word.original]
        return {base: self._analyses[lemma, form, derivation] for base, lemma in lemmata.items()}

    def _pattern_applications(self) -> _Rows:
        for (_, patterns), number in self._derivations.items():
            applied = [line.split("\t") for line in patterns.splitlines()]
            if any(len(fields) != _PATTERN_FIELDS for fields in applied):
                raise DamageError("the rules applied to a respelled word cannot be read")
            for position, modern, historical in applied:
                yield number, position, self._patterns[modern, historical], len(applied)


def _in_order(forms: set[str]) -> dict[str, int]:
    return {form: number for number, form in enumerate(sorted(forms), 1)}


def _document(text: Text, details: list[str]) -> Sequence[object]:
    title = text.details.get("title", text.name)
    return text.code, text.name, text.token_count, title, *map(text.details.get, details)
