"""Finds a file's separator and its header row, from its first lines."""

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

from lmfpipe.errors import InputError
from lmfpipe.sources.delimited.records import Record, read_records

# On a tie, the one less likely to stand in ordinary text.
_SEPARATORS = "\t;,|"
_NO_SEPARATOR = "\uffff"
_EXCEL_HINT = re.compile(r'"?sep=([^"\r\n ])"?[,;\t]*\s*', re.IGNORECASE)
_MOST_TITLE_ROWS = 20


@dataclass(frozen=True, slots=True)
class Layout:
    separator: str
    header_line: int
    spaced: bool
    """The header has a space after each separator, as typed files do."""
    titles: list[Record]
    """What stands above the header."""
    fit: float
    """The share of the first lines that this layout explains."""


def find_layout(lines: Sequence[str]) -> Layout:
    if lines and (hint := _EXCEL_HINT.fullmatch(lines[0])):
        return _layout(["", *lines[1:]], hint[1])
    layouts = [_layout(lines, separator) for separator in _SEPARATORS]
    best = max(layouts, key=lambda layout: layout.fit)
    # A word list's lines may hold a few commas, and the lines before the first are no title.
    split_lines = sum(best.separator in line for line in lines)
    if best.fit == 0 or (best.fit < 0.5 and len(best.titles) > split_lines):
        return _layout(lines, _NO_SEPARATOR)
    return best


def _layout(lines: Sequence[str], separator: str) -> Layout:
    records: list[Record] = []
    unread: Sequence[str] = ()
    try:
        records.extend(read_records(lines, separator, "", spaced=True))
    except InputError as error:
        # The lines may end inside a value. A real fault is reported when the whole file is read.
        unread = lines[(error.line or 1) - 1 :]
    filled = [record for record in records if not record.is_blank]
    if not filled:
        first = next((number for number, line in enumerate(lines, 1) if line.strip()), 1)
        return Layout(separator, first, False, [], float(len(records) == len(lines)))
    blank_lines = {record.line for record in records if record.is_blank}
    spaced_lines = {number for number, line in enumerate(lines, 1) if separator + " " in line}
    position = _header_position(filled, blank_lines, spaced_lines)
    header, body = filled[position], filled[position + 1 :]
    text = lines[header.line - 1].rstrip()
    spaced = 0 < text.count(separator) == text.count(separator + " ")
    rows = len(filled) + sum(bool(line.strip()) for line in unread)
    fit = (1 + sum(_agreement(row, header) for row in body)) / rows
    return Layout(separator, header.line, spaced, filled[:position], fit * (len(header.cells) > 1))


def _agreement(row: Record, header: Record) -> float:
    if len(row.cells) == len(header.cells):
        return 1
    return 0.4 if len(row.cells) > 1 and _reach(row) <= len(header.cells) else 0


def _header_position(filled: list[Record], blank_lines: set[int], spaced_lines: set[int]) -> int:
    lengths = Counter(len(record.cells) for record in filled)
    usual = max(lengths, key=lambda length: (lengths[length], length))
    width = max(_reach(record) for record in filled if len(record.cells) == usual)
    for position, (row, below) in enumerate(pairwise(filled[:_MOST_TITLE_ROWS])):
        is_set_apart = row.line + 1 in blank_lines and below.line + 1 not in blank_lines
        # A title's own commas split it into cells, so it takes two signs to tell it from a header.
        signs_of_prose = (
            is_set_apart and (" " in row.cells[0].strip() or row.line in spaced_lines),
            row.cells[0].startswith("# "),
            row.line in spaced_lines and below.line not in spaced_lines,
            len(row.cells) != usual or width == 1,
        )
        if sum(signs_of_prose) < 2 and not _is_sparse(row, width, is_set_apart):
            return position
    return len(filled) - 1 if len(filled) <= _MOST_TITLE_ROWS else 0


def _is_sparse(row: Record, width: int, is_set_apart: bool) -> bool:
    """Whether a row names too few of the `width` columns in use to be their header."""
    named = sum(bool(cell.strip()) for cell in row.cells)
    is_few = named < width / 2 or (named == width / 2 and (named == 1 or is_set_apart))
    is_caption = row.cells[0].rstrip().endswith(":")  # as in Author:, with a name beside it
    return (is_few or is_caption) and _reach(row) < width


def _reach(record: Record) -> int:
    """The number of the last cell that holds anything."""
    return max((n for n, cell in enumerate(record.cells, 1) if cell.strip()), default=0)
