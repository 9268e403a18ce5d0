"""Carries columns from Python to DuckDB, through files that a query reads in place."""

from collections.abc import Iterable, Mapping
from pathlib import Path

from lmfpipe.sources.celex.layouts import SEPARATOR
from lmfpipe.sources.stage import sql_text

_NUMBERS = ("IdNum", "IdNumLemma", "OrthoNum", "PronNum", "MorphNum", "line", "place")


class Spool:
    """Rows on disk. No value from CELEX holds a backslash or a line feed, so none needs quoting."""

    def __init__(self, path: Path) -> None:
        self._path = path
        self.columns: list[str] = []
        """Empty until there are rows."""

    def add_columns(self, columns: Mapping[str, Iterable[str]]) -> None:
        names = self.columns or list(columns)
        self.add_rows(names, zip(*(columns[name] for name in names), strict=True))

    def add_rows(self, names: Iterable[str], rows: Iterable[Iterable[str]]) -> None:
        if text := "\n".join(map(SEPARATOR.join, rows)):
            self.columns = list(names)
            with self._path.open("ab") as file:
                file.write(text.encode() + b"\n")

    def __bool__(self) -> bool:
        return bool(self.columns)

    @property
    def sql(self) -> str:
        """The rows as a table in a FROM clause. An empty value is NULL."""
        types = {name: "BIGINT" if name in _NUMBERS else "VARCHAR" for name in self.columns}
        return f"""read_csv({sql_text(str(self._path))}, columns = {types}, auto_detect = false,
            header = false, delim = '{SEPARATOR}', quote = '', escape = '', new_line = '\\n',
            buffer_size = {2**22})"""
