"""Keeps the XML of many elements in SQLite, packed in blocks, and gives any one back."""

import sqlite3
import zlib
from collections.abc import Iterator
from contextlib import contextmanager

from lmfpipe.errors import UsageError

_BLOCK_BYTES = 2**16


@contextmanager
def scratch_database(path: str = "") -> Iterator[sqlite3.Connection]:
    """A database to fill quickly. Without a path it is a nameless file that goes when closed.

    It is closed only if the block fails.
    """
    database = sqlite3.connect(path, check_same_thread=False)
    try:
        database.executescript(
            "PRAGMA journal_mode = OFF; PRAGMA synchronous = OFF; PRAGMA cache_size = -32000;"
            "CREATE TABLE blocks (start INTEGER PRIMARY KEY, data BLOB)"
        )
        yield database
    except BaseException as error:
        database.close()
        if isinstance(error, sqlite3.OperationalError):
            raise UsageError(f"cannot write a working file: {error}") from None
        raise


class XmlStore:
    """All that is added forms one long string; an element's address is its start and length."""

    def __init__(self, database: sqlite3.Connection) -> None:
        self._database = database
        self._pending = bytearray()
        self._pending_start = 0
        self._last_read = (0, b"")

    def add(self, xml: bytes) -> tuple[int, int]:
        start = self._pending_start + len(self._pending)
        self._pending += xml
        if len(self._pending) >= _BLOCK_BYTES:
            self.flush()
        return start, len(xml)

    def flush(self) -> None:
        if self._pending:
            block = (self._pending_start, zlib.compress(self._pending, 1))
            self._database.execute("INSERT INTO blocks VALUES (?, ?)", block)
            self._pending_start += len(self._pending)
            self._pending.clear()

    def get(self, start: int, length: int) -> bytes:
        first, block = self._last_read
        if not first <= start < first + len(block):
            query = "SELECT start, data FROM blocks WHERE start <= ? ORDER BY start DESC LIMIT 1"
            first, packed = self._database.execute(query, (start,)).fetchone()
            block = zlib.decompress(packed)
            self._last_read = (first, block)
        return block[start - first : start - first + length]
