"""Runs independent queries side by side.

DuckDB plans a query, and reads a table of under about 100,000 rows, on one core. For a small or
middling source that is most of the work.
"""

from collections.abc import Callable, Iterable
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from typing import Any, TypeVar

from lmfpipe.sources.stage import Stage
from lmfpipe.workers import cores

Item = TypeVar("Item")
Result = TypeVar("Result")

_MOST_LANES = 3
# Queries on a larger stage use all cores by themselves, and need all the memory.
_SMALL_STAGE_BYTES = 150 * 2**20


def count() -> int:
    return min(cores(), _MOST_LANES)


def run(stage: Stage, sql: str) -> list[Any]:
    """The rows of a query. Any thread may call this."""
    with closing(stage.connection.cursor()) as cursor:
        return cursor.execute(sql).fetchall()


def side_by_side(
    stage: Stage, task: Callable[[Item], Result], items: Iterable[Item]
) -> list[Result]:
    """The results in the items' order, or the exception of the first item that fails."""
    [(size,)] = run(
        stage, "SELECT sum(memory_usage_bytes + temporary_storage_bytes) FROM duckdb_memory()"
    )
    if size > _SMALL_STAGE_BYTES:
        return list(map(task, items))
    with ThreadPoolExecutor(count()) as pool:
        return list(pool.map(task, items))
