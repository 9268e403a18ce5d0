"""Keeps the XML of many elements in SQLite, packed in blocks, and gives any one back."""

import sqlite3
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from typing import TYPE_CHECKING

from lmfpipe.errors import UsageError

if TYPE_CHECKING:
    from concurrent.futures import Future

_BLOCK_BYTES = 2**16
_BLOCKS_AT_ONCE = 32


@contextmanager
def scratch_database(path: str = "") -> Iterator[sqlite3.Connection]:
    """A database to fill quickly. Without a path it is a nameless file that goes when closed.

    It is closed only if the block fails.
    """
    database = sqlite3.connect(path, check_same_thread=False)
    try:
        database.executescript(
            "PRAGMA page_size = 16384;"
            "PRAGMA journal_mode = OFF; PRAGMA synchronous = OFF; PRAGMA cache_size = -32000;"
            "CREATE TABLE blocks (start INTEGER PRIMARY KEY, data BLOB)"
        )
        yield database
    except BaseException as error:
        database.close()
        if isinstance(error, sqlite3.OperationalError):
            raise UsageError(f"cannot write a working file: {error}") from None
        raise


def _packed(blocks: list[tuple[int, bytearray]]) -> list[tuple[int, bytes]]:
    return [(start, zlib.compress(block, 1)) for start, block in blocks]


class XmlStore:
    """All that is added forms one long string; an element's address is its start and length."""

    def __init__(self, database: sqlite3.Connection) -> None:
        self._database = database
        self._end = 0
        self._waiting: list[tuple[int, bytearray]] = []
        self._packing: Future[list[tuple[int, bytes]]] | None = None
        self._last_read = (0, b"")

    def add(self, xml: bytes) -> tuple[int, int]:
        start = self._end
        self._end += len(xml)
        if not self._waiting or len(self._waiting[-1][1]) >= _BLOCK_BYTES:
            if len(self._waiting) == _BLOCKS_AT_ONCE:
                self._hand_over()
            self._waiting.append((start, bytearray()))
        self._waiting[-1][1].extend(xml)
        return start, len(xml)

    def flush(self) -> None:
        """Make all that was added ready for `get`."""
        self._hand_over()
        self._save_packed()

    def _hand_over(self) -> None:
        """Pack the waiting blocks on another processor, while we read on."""
        from concurrent.futures import ThreadPoolExecutor

        self._save_packed()
        packer = ThreadPoolExecutor(1)
        self._packing = packer.submit(_packed, self._waiting)
        packer.shutdown(wait=False)
        self._waiting = []

    def _save_packed(self) -> None:
        if self._packing:
            self._database.executemany("INSERT INTO blocks VALUES (?, ?)", self._packing.result())
            self._packing = None

    def get(self, start: int, length: int) -> bytes:
        first, block = self._last_read
        if not first <= start < first + len(block):
            query = "SELECT start, data FROM blocks WHERE start <= ? ORDER BY start DESC LIMIT 1"
            first, packed = self._database.execute(query, (start,)).fetchone()
            block = zlib.decompress(packed)
            self._last_read = (first, block)
        return block[start - first : start - first + length]
