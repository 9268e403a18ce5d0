"""What a stage holds, by the source's own names."""

from collections.abc import Iterator

from lmfpipe.errors import UsageError, did_you_mean
from lmfpipe.sources.stage import Stage, Table


def row_counts(stage: Stage) -> dict[str, int]:
    """Rows by table, in order of name."""
    return {table.name: stage.count_rows(table) for _, table in sorted(stage.tables.items())}


def table_named(stage: Stage, name: str) -> Table:
    """The table that a user asked for, in any letter case."""
    if name.lower() in stage.tables:
        return stage.tables[name.lower()]
    known = [table.name for table in stage.tables.values()]
    hint = did_you_mean(name, known) or f"; it has {', '.join(sorted(known)) or 'none'}"
    raise UsageError(f"the source has no table {name}{hint}")


def named_rows(stage: Stage, name: str) -> Iterator[dict[str, str | None]]:
    """A table's rows, each as values by column."""
    table = table_named(stage, name)
    for row in stage.rows(table):
        yield dict(zip(table.columns, row, strict=True))
