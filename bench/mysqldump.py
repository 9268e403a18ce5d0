"""Writes rows as mariadb-dump does, in the frame of a real dump."""

import re
from collections.abc import Iterable, Iterator, Mapping
from typing import TextIO

Row = tuple[int | str | None, ...]

_STATEMENT_SIZE = 1_000_000  # mariadb-dump's net_buffer_length, near enough
_DATA = re.compile(r"INSERT INTO `(\w+)` VALUES\n.*?\);\n", re.DOTALL)


def write_dump(template: str, tables: Mapping[str, Iterable[Row] | None], out: TextIO) -> None:
    """Copy a dump, giving it the rows in `tables`. None keeps its own; other tables are emptied."""
    template = re.sub(r" AUTO_INCREMENT=\d+", "", template)
    copied = 0
    for data in _DATA.finditer(template):
        out.write(template[copied : data.start()])
        rows = tables.get(data[1], ())
        out.writelines([data[0]] if rows is None else _statements(data[1], rows))
        copied = data.end()
    out.write(template[copied:])


def _statements(table: str, rows: Iterable[Row]) -> Iterator[str]:
    opening = f"INSERT INTO `{table}` VALUES\n("
    batch: list[str] = []
    size = 0
    for row in rows:
        batch.append(",".join([_literal(value) for value in row]))
        size += len(batch[-1]) + 4
        if size > _STATEMENT_SIZE:
            yield opening + "),\n(".join(batch) + ");\n"
            batch, size = [], 0
    if batch:
        yield opening + "),\n(".join(batch) + ");\n"


def _literal(value: int | str | None) -> str:
    if isinstance(value, str):
        value = value.replace("\\", "\\\\").replace("\n", "\\n").replace("\0", "\\0")
        return "'" + value.replace("'", "\\'").replace('"', '\\"') + "'"
    return "NULL" if value is None else str(value)
