"""Measures a staged source: what its columns hold, and which keys really are keys."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from lmfpipe.authoring.drafting import is_writable
from lmfpipe.authoring.scaffold.names import KEY, simplified, suggests
from lmfpipe.errors import UsageError, did_you_mean
from lmfpipe.sources.stage import Stage, Table

_SAMPLE_ROWS = 2000
_LONGEST_WORD = 40


@dataclass(frozen=True, slots=True, eq=False)
class Column:
    name: str
    sql_name: str
    variety: float
    """Distinct values for each of the first rows, from 0 to 1."""
    is_wordlike: bool
    """Most values are short, and hold a letter."""


@dataclass(slots=True, eq=False)
class Surveyed:
    table: Table
    rows: int
    columns: list[Column]
    key: tuple[Column, ...] = ()
    """Columns that are known to be filled and unique."""

    @property
    def name(self) -> str:
        return self.table.name

    def find(self, names: Sequence[str]) -> tuple[Column, ...]:
        """The columns of these names, or none if one is missing."""
        known = {column.name.lower(): column for column in self.columns}
        found = tuple(known[name.lower()] for name in names if name.lower() in known)
        return found if len(found) == len(names) else ()

    def column(self, name: str) -> Column:
        """The column that a user asked for."""
        if found := self.find([name]):
            return found[0]
        known = [column.name for column in self.columns]
        hint = did_you_mean(name, known) or f"; it has {', '.join(known)}"
        raise UsageError(f"{self.name} has no column {name}{hint}")


@dataclass(frozen=True, slots=True)
class Link:
    """Rows of `source` point at rows of `target`."""

    source: Surveyed
    columns: tuple[Column, ...]
    target: Surveyed
    target_columns: tuple[Column, ...]
    ground: str
    """Why we think so."""

    def __str__(self) -> str:
        sides = ((self.source, self.columns), (self.target, self.target_columns))
        return " = ".join(
            f"{table.name}.{'+'.join(column.name for column in columns)}"
            for table, columns in sides
        )


class Survey:
    def __init__(self, stage: Stage, tables: Sequence[Table]) -> None:
        self._stage = stage
        self.tables = [self._surveyed(table) for table in tables]

    def is_unique(self, table: Surveyed, columns: Sequence[Column]) -> bool:
        """Whether every row has these columns filled, and no two rows alike."""
        names = ", ".join(column.sql_name for column in columns)
        filled = " AND ".join(f"{column.sql_name} <> ''" for column in columns)
        query = f"SELECT DISTINCT {names} FROM {table.table.sql_name} WHERE {filled}"
        return bool(self._row(f"SELECT count(*) FROM ({query})")[0] == table.rows)

    def share_matched(self, link: Link) -> float | None:
        """The share of a link's first references that find a row; None if there are none."""
        column, target = link.columns[0].sql_name, link.target_columns[0].sql_name
        (share,) = self._row(
            f"""SELECT avg(({column} IN (
                    SELECT t.{target} FROM {link.target.table.sql_name} t WHERE t.{target} <> ''
                ))::INT)
                FROM (FROM {link.source.table.sql_name} WHERE {column} NOT IN ('', '0')
                      LIMIT {_SAMPLE_ROWS})"""
        )
        return None if share is None else float(share)

    def resemblance(self, link: Link, column: Column, headword: Column) -> float:
        """The share of a column's first values that hold the start of their row's headword."""
        pairs = zip(link.columns, link.target_columns, strict=True)
        condition = " AND ".join(f"s.{own.sql_name} = t.{other.sql_name}" for own, other in pairs)
        value, word = f"lower(s.{column.sql_name})", f"lower(t.{headword.sql_name})"
        (share,) = self._row(
            f"""SELECT avg(contains({value}, left({word}, 3))::INT)
                FROM (FROM {link.source.table.sql_name} LIMIT {_SAMPLE_ROWS}) s
                JOIN {link.target.table.sql_name} t ON {condition} WHERE {value} <> ''"""
        )
        return float(share or 0)

    def _surveyed(self, table: Table) -> Surveyed:
        sample = f"(FROM {table.sql_name} LIMIT {_SAMPLE_ROWS})"
        rows = self._stage.count_rows(table)
        distinct = self._row(f"SELECT count(DISTINCT nullif(COLUMNS(*), '')) FROM {sample}")
        wordlike = self._row(
            f"""SELECT avg((regexp_matches(nullif(COLUMNS(*), ''), '\\pL')
                            AND length(COLUMNS(*)) <= {_LONGEST_WORD})::INT) FROM {sample}"""
        )
        size = min(rows, _SAMPLE_ROWS) or 1
        columns = [
            Column(name, f"c{index}", distinct[index] / size, (wordlike[index] or 0) > 0.5)
            for index, name in enumerate(table.columns)
            if is_writable(name)
        ]
        surveyed = Surveyed(table, rows, columns)
        candidates = [surveyed.find(table.primary_key), *_likely_keys(surveyed)]
        surveyed.key = next(
            (key for key in candidates if key and self.is_unique(surveyed, key)), ()
        )
        return surveyed

    def _row(self, query: str) -> tuple[Any, ...]:
        return self._stage.connection.execute(query).fetchall()[0]


def _likely_keys(table: Surveyed) -> list[tuple[Column, ...]]:
    own_names = ("id", f"{simplified(table.name)}_id", f"id_{simplified(table.name)}")
    named = [column for column in table.columns if simplified(column.name) in own_names]
    first = [column for column in table.columns[:1] if suggests(KEY, column.name)]
    return [(column,) for column in named + first]
