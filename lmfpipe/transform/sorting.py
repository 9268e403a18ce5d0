"""Sorts and groups rows on disk. A row is a key, a byte 1 and a value; a byte 2 parts rows."""

import heapq
import pickle
from collections.abc import Iterator
from itertools import groupby
from pathlib import Path

MEMORY_BYTES = 2**26
PARCEL_BYTES = 2**20

_FIELD, _ROW = b"\x01", b"\x02"
_OVERHEAD_BYTES_PER_ROW = 48
_BLOCKS_PER_FILE = 256


class Sorter:
    """UTF-8 sorts by code point, as XSLT does, and the two separators sort before all text."""

    def __init__(self, folder: Path) -> None:
        folder.mkdir()
        self._folder = folder
        self._files: list[Path] = []
        self._rows: list[bytes] = []
        self._held = 0
        self.size = 0

    def add(self, rows: bytes) -> None:
        if not rows:
            return
        split = rows.split(_ROW)
        self._rows += split
        self.size += len(rows)
        self._held += len(rows) + len(split) * _OVERHEAD_BYTES_PER_ROW
        if self._held > MEMORY_BYTES:
            self._spill()

    def parcels(self) -> Iterator[bytes]:
        """All groups in order, several to a parcel. A group is a key with all its values."""
        self._rows.sort()
        rows = heapq.merge(*map(_read, self._files), self._rows)
        parcel: list[bytes] = []
        size = 0
        for key, members in groupby(rows, lambda row: row[: row.index(_FIELD)]):
            group = key + b"".join([row[len(key) :] for row in members])
            parcel.append(group)
            size += len(group)
            if size >= PARCEL_BYTES:
                yield _ROW.join(parcel)
                parcel, size = [], 0
        if parcel:
            yield _ROW.join(parcel)
        self._rows = []

    def _spill(self) -> None:
        self._rows.sort()
        self._files.append(self._folder / str(len(self._files)))
        step = len(self._rows) // _BLOCKS_PER_FILE + 1
        with self._files[-1].open("wb") as stream:
            for start in range(0, len(self._rows), step):
                pickle.dump(self._rows[start : start + step], stream)
        self._rows, self._held = [], 0


def _read(path: Path) -> Iterator[bytes]:
    with path.open("rb") as stream:
        while stream.peek(1):
            yield from pickle.load(stream)
    path.unlink()
