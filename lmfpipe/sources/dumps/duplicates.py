"""Settles rows that share a key, as IGNORE, REPLACE and update clauses ask."""

from bisect import bisect_right
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal

from lmfpipe.sources.dumps.storage import RowStore, fields
from lmfpipe.sources.stage import Row, Table

Key = tuple[int, ...]


@dataclass(frozen=True, slots=True)
class Policy:
    """What a new row does to an earlier one with the same key."""

    action: Literal["add", "ignore", "replace", "update"] = "add"
    copied: tuple[tuple[int, int], ...] = ()
    """For an update: the earlier row's columns, each with the new row's column that it takes."""
    constants: tuple[tuple[int, str | None], ...] = ()
    unread_clause: str = ""
    """The place of an update clause that only a server could work out."""


def settle(store: RowStore, width: int, keys: list[Key], since: list[tuple[int, Policy]]) -> None:
    """`since` gives each policy with the number of its first row."""
    stage = store.stage
    table = store.flush()
    # DuckDB finds the few rows that clash at all. Their order matters, so Python replays them.
    columns = [[f"c{position}" for position in key] for key in keys]
    clashes = " OR ".join(
        f"({' AND '.join(f'{column} IS NOT NULL' for column in key)} "
        f"AND count(*) OVER (PARTITION BY {', '.join(key)}) > 1)"
        for key in columns
    )
    stage.connection.execute(
        f"""SELECT rowid, * FROM {table}
            WHERE rowid IN (SELECT rowid FROM {table} QUALIFY {clashes}) ORDER BY rowid"""
    )
    replay = _Replay(keys)
    while batch := stage.connection.fetchmany(10_000):
        for number, *row in batch:
            _, policy = since[bisect_right(since, number, key=lambda pair: pair[0]) - 1]
            if replay.add(number, row, policy) and policy.unread_clause:
                message = "an update clause is not applied, so the earlier row stays as it was"
                stage.warnings.add("statement-not-applied", message, [policy.unread_clause])
    if replay.removed:
        _apply(replay, store, width)


class _Replay:
    def __init__(self, keys: list[Key]) -> None:
        self.removed: list[int] = []
        self.updated: dict[int, list[str | None]] = {}
        self._keys = keys
        self._rows: dict[int, list[str | None]] = {}
        self._holders: dict[tuple[int, Row], int] = {}

    def add(self, number: int, row: list[str | None], policy: Policy) -> bool:
        """Take in the next row, and say whether it met an earlier one."""
        holders = (self._holders.get(entry) for entry in self._entries(row))
        met = list(dict.fromkeys(holder for holder in holders if holder is not None))
        if not met or policy.action == "add":
            self._keep(number, row)
        elif policy.action == "replace":
            for earlier in met:
                self._forget(earlier)
            self.removed += met
            self._keep(number, row)
        else:
            self.removed.append(number)
            if policy.action == "update":
                self._update(met[0], row, policy)
        return bool(met)

    def _update(self, number: int, new: Row, policy: Policy) -> None:
        row = self._forget(number)
        for position, value in (*((p, new[q]) for p, q in policy.copied), *policy.constants):
            row[position] = value
        self._keep(number, row)
        self.updated[number] = row

    def _keep(self, number: int, row: list[str | None]) -> None:
        self._rows[number] = row
        self._holders.update(dict.fromkeys(self._entries(row), number))

    def _forget(self, number: int) -> list[str | None]:
        row = self._rows.pop(number)
        self.updated.pop(number, None)
        for entry in self._entries(row):
            self._holders.pop(entry, None)
        return row

    def _entries(self, row: Sequence[str | None]) -> list[tuple[int, Row]]:
        values = (tuple(row[position] for position in key) for key in self._keys)
        return [(index, value) for index, value in enumerate(values) if None not in value]


def _apply(replay: _Replay, store: RowStore, width: int) -> None:
    stage = store.stage
    removed = Table("removed", fields(1), stage.create(1))
    stage.append(removed, ([str(number)] for number in replay.removed))
    updated = Table("updated", fields(width + 1), stage.create(width + 1))
    stage.append(updated, ([*row, str(number)] for number, row in replay.updated.items()))
    store.rewrite(
        [f"if(new.c{width} IS NULL, old.{name}, new.{name})" for name in fields(width)],
        f"""LEFT JOIN {updated.sql_name} AS new ON new.c{width}::BIGINT = old.rowid
            WHERE old.rowid NOT IN (SELECT c0::BIGINT FROM {removed.sql_name})""",
    )
    stage.connection.execute(f"DROP TABLE {removed.sql_name}; DROP TABLE {updated.sql_name}")
