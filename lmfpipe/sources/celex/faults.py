"""What can be wrong with a line of a CELEX file, and how to say so."""

import re
from collections.abc import Iterator
from itertools import filterfalse

from lmfpipe.errors import InputError
from lmfpipe.sources.celex.blocks import Block, Lines
from lmfpipe.sources.celex.layouts import SEPARATOR, Layout
from lmfpipe.sources.celex.struclab import parse
from lmfpipe.wording import counted

Fault = tuple[int, str]
"""A line's number, and what is wrong with it."""

_LONGEST_LINE = 100_000
_SHOWN_CHARACTERS = 80
_CONTROL = re.compile(r"[\x00-\x1f]")
_NUMBER = re.compile("[0-9]{1,15}")
_NUMBER_OR_NOTHING = re.compile("[0-9]*")


def unreadable(layout: Layout, lines: Lines) -> Iterator[Fault]:
    """Lines that are too long, or are not text."""
    texts = lines.values()
    if max(map(len, texts), default=0) <= _LONGEST_LINE and "".join(texts).isprintable():
        return
    for number, line in lines.items():
        if len(line) > _LONGEST_LINE:
            column = _column_at(layout, line, _LONGEST_LINE)
            yield number, f"the line passes {_LONGEST_LINE:,} characters in column {column}"
        elif control := _CONTROL.search(line):
            column = _column_at(layout, line, control.start())
            yield number, f"column {column} holds the control character U+{ord(control[0]):04X}"


def wrong_field_count(layout: Layout, line: str) -> str:
    """The message for a line whose number of fields does not fit the layout."""
    fields = line.split(SEPARATOR)
    names = layout.field_names(min(promised_groups(layout, fields), len(fields)))
    if len(fields) > len(names):
        fault = f"nothing should follow column {names[-1]}"
    else:
        fault = f"it ends before column {names[len(fields)]}"
    expected = str(len(layout.field_names(1)))
    if layout.count:
        expected += f", and {len(layout.further + layout.group)} more for each further variant"
    note = f"; {layout.note}" if layout.note else ""
    has = counted(len(fields), "field")
    return f"the line has {has}: {fault} ({layout.name} has {expected}{note})"


def promised_groups(layout: Layout, fields: list[str]) -> int:
    """How many groups the line should have. A count of 0 goes with one, the placeholder."""
    count = dict(zip(layout.columns, fields, strict=False)).get(layout.count or "", "")
    return max(int(count), 1) if _NUMBER.fullmatch(count) else 1


def bad_values(layout: Layout, block: Block) -> Iterator[Fault]:
    """Keys and counts that are no numbers, and structures that do not parse."""
    for name, values in block.named_columns():
        if causes := dict(_causes(layout, name, values)):
            for number, value in zip(block.numbers, values, strict=True):
                if value in causes:
                    yield number, f"column {name} {causes[value]}: {_shown(value)}"


def _causes(layout: Layout, column: str, values: list[str]) -> Iterator[tuple[str, str]]:
    corpus = layout.language.frequency
    if column in ("IdNum", "IdNumLemma", layout.count):
        yield from _no_numbers(_NUMBER, values)
    elif column in (corpus, f"{corpus}SpellFreq"):
        yield from _no_numbers(_NUMBER_OR_NOTHING, values)
    elif column == "StrucLab":
        for value in filter(None, values):
            try:
                parse(value)
            except InputError as error:
                yield value, f"is broken ({error})"


def _no_numbers(pattern: re.Pattern[str], values: list[str]) -> Iterator[tuple[str, str]]:
    for value in filterfalse(pattern.fullmatch, set(values)):
        yield (
            value,
            "is too large" if _NUMBER_OR_NOTHING.fullmatch(value or "-") else "is no number",
        )


def _column_at(layout: Layout, line: str, position: int) -> str:
    index = line.count(SEPARATOR, 0, position)
    names = layout.field_names(index + 1 if layout.count else 1)
    return names[min(index, len(names) - 1)]


def _shown(value: str) -> str:
    return repr(value if len(value) <= _SHOWN_CHARACTERS else value[:_SHOWN_CHARACTERS] + "...")
