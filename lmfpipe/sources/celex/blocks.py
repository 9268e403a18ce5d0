"""Lines of a CELEX file turned into columns, so that work on them can be done in bulk."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

from lmfpipe.sources.celex.layouts import SEPARATOR, Layout
from lmfpipe.sources.celex.spelling import without_syllable_marks

Lines = dict[int, str]
"""Text by line number."""
Columns = dict[str, list[str]]
"""Lists of equal length, by column name."""


@dataclass(frozen=True, slots=True)
class Block:
    """Lines that have the same number of groups."""

    numbers: list[int]
    """Where each line stands in its file."""
    columns: Columns
    groups: list[Columns]
    """The lines' first groups, their second ones, and so on. A spelling has its ...Dia column."""

    def named_columns(self) -> list[tuple[str, list[str]]]:
        return [pair for columns in (self.columns, *self.groups) for pair in columns.items()]


def split(layout: Layout, lines: Lines, numbers: list[int], groups: int) -> Block:
    """The block of the lines with these numbers, which all have so many groups."""
    width = len(layout.field_names(groups))
    fields = SEPARATOR.join(map(lines.__getitem__, numbers)).split(SEPARATOR)
    remaining = (fields[start::width] for start in range(width))

    def take(names: Sequence[str]) -> Columns:
        return {name: next(remaining) for name in names}

    columns = take(layout.columns)
    parts = [take(layout.further + layout.group if n else layout.group) for n in range(groups)]
    if layout.subject == "orthography":
        coded, syllabified = f"{layout.word}Dia", f"{layout.word}SylDia"
        parts[0] = {coded: columns[coded]} | parts[0]
        for n, part in enumerate(parts):
            if coded not in part:  # eol has its further spellings in syllables only
                parts[n] = {coded: in_bulk(without_syllable_marks, part[syllabified])} | part
    return Block(numbers, columns, parts)


def in_bulk(convert: Callable[[str], str], values: list[str]) -> list[str]:
    """Apply a function that leaves line feeds alone to all values in one call."""
    return convert("\n".join(values)).split("\n")
