"""Selects columns of one CELEX file."""

from collections.abc import Iterator, Sequence
from itertools import chain
from operator import itemgetter

from lmfpipe.celex.derived import rules
from lmfpipe.errors import UsageError, did_you_mean
from lmfpipe.inputs import Readable, name_of
from lmfpipe.notices import Notice, Notices
from lmfpipe.sources.celex.blocks import Block, Columns
from lmfpipe.sources.celex.finding import layout_of
from lmfpipe.sources.celex.layouts import Layout
from lmfpipe.sources.celex.reading import Reader
from lmfpipe.sources.options import SourceOptions

Row = tuple[str, ...]


class Rows(Iterator[Row]):
    """What `columns` returns: an iterator of tuples of text."""

    def __init__(self, rows: Iterator[Row], warnings: Notices) -> None:
        self._rows = rows
        self._warnings = warnings

    def __next__(self) -> Row:
        return next(self._rows)

    @property
    def warnings(self) -> tuple[Notice, ...]:
        """Skipped lines and missing variants. It is complete once the last row has been read."""
        return tuple(self._warnings)


def columns(
    file: Readable,
    names: Sequence[str],
    *,
    all_variants: bool = False,
    celex_file: str | None = None,
    skip_bad_lines: bool = False,
    encoding: str | None = None,
) -> Rows:
    """The named columns, stored or derived, of each line of a CELEX file.

    A row is for the line's preferred spelling, pronunciation or analysis; with `all_variants`,
    each has a row. `celex_file`, such as 'dol', says which file this is if its name does not.
    """
    layout = layout_of(file, celex_file)
    selection = _Selection(layout, [names] if isinstance(names, str) else names, name_of(file))
    options, warnings = SourceOptions(encoding=encoding, skip_bad_lines=skip_bad_lines), Notices()
    batches = Reader(layout, options, warnings).batches(file)
    rows = chain.from_iterable(selection.rows(blocks, all_variants) for blocks in batches)
    return Rows(rows, warnings)


class _Selection:
    def __init__(self, layout: Layout, names: Sequence[str], file: str) -> None:
        self._layout = layout
        stored = [*layout.columns, *layout.group, *([layout.group_number] if layout.count else [])]
        self._rules = rules(layout)
        known = {name.lower(): name for name in (*stored, *self._rules)}
        listing = f"{layout.name} has {' '.join(known.values())}"
        if not names:
            raise UsageError(f"name at least one column; {listing}", file)
        for name in names:
            if name.lower() not in known:
                hint = did_you_mean(name, known.values())
                raise UsageError(f"no column {name}{hint} ({listing})", file)
        self._names = [known[name.lower()] for name in names]

    def rows(self, blocks: list[Block], all_variants: bool) -> Iterator[Row]:
        """The rows of a batch, in the order of the file."""
        numbered: list[tuple[int, Row]] = []
        for block in blocks:
            for number, group in enumerate(block.groups[: None if all_variants else 1] or [{}], 1):
                values = block.columns | group | self._variant_numbers(block, number)
                selected = zip(*(self._column(name, values) for name in self._names), strict=True)
                numbered += zip(block.numbers, selected, strict=True)
        return map(itemgetter(1), sorted(numbered, key=itemgetter(0)))

    def _variant_numbers(self, block: Block, number: int) -> Columns:
        """The placeholder that goes with a count of 0 is number 0."""
        if self._layout.count is None:
            return {}
        counts = block.columns[self._layout.count]
        numbers = ["0" if number == 1 and count == "0" else str(number) for count in counts]
        return {self._layout.group_number: numbers}

    def _column(self, name: str, values: Columns) -> list[str]:
        if name not in values:
            source, derive = self._rules[name]
            values[name] = [str(derive(value)) for value in self._column(source, values)]
        return values[name]
