"""Opens what users hand us: paths, `-` and file objects, compressed or not."""

import io
import os
import re
import stat
import sys
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from pathlib import Path
from typing import IO, Any

from lmfpipe import limits
from lmfpipe.errors import InputError, UsageError

StrPath = str | os.PathLike[str]
Readable = StrPath | IO[bytes]

_BUFFER_BYTES = 2**16
_SIGNATURE_BYTES = 10
_SIGNATURES = {
    "gzip": re.compile(rb"\x1f\x8b"),
    "bzip2": re.compile(rb"BZh[1-9](1AY&SY|\x17rE8P\x90)"),
    "xz": re.compile(rb"\xfd7zXZ\x00"),
    "zip": re.compile(rb"PK\x03\x04"),
    "zstd": re.compile(rb"\x28\xb5\x2f\xfd"),
}


class Input:
    """An open input. `stream` gives its bytes, decompressed."""

    def __init__(self, name: str, stored: IO[bytes], path: Path | None) -> None:
        self.name = name
        self._stored = _Counted(stored)
        signature = self._stored.look_ahead(_SIGNATURE_BYTES)
        packing = next((key for key, sign in _SIGNATURES.items() if sign.match(signature)), None)
        self._content = (
            _Counted(_Unpacked(name, packing, self._stored)) if packing else self._stored
        )
        self.stream = io.BufferedReader(self._content, _BUFFER_BYTES)
        self.size = path.stat().st_size if path else None
        """Bytes as stored, where known: with `position`, the measure of progress."""
        self.plain_path = None if packing else path
        """Set if `stream` is an ordinary file's own bytes, which can be opened again."""

    @property
    def position(self) -> int:
        """How many of the stored bytes have been read."""
        return self._stored.count

    def head(self, size: int = 4096) -> bytes:
        """The first bytes, without using them up. Call it before reading `stream`."""
        return self._content.look_ahead(size)


def name_of(source: Readable) -> str:
    """What messages call a source."""
    if isinstance(source, str | os.PathLike):
        return "<stdin>" if source == "-" else os.fspath(source)
    name = getattr(source, "name", None)
    return name if isinstance(name, str) else "<stream>"


@contextmanager
def open_input(source: Readable) -> Iterator[Input]:
    """Open a path, `-` or a binary file object. Compression is told by content, not by name."""
    name = name_of(source)
    if isinstance(source, io.TextIOBase):
        raise UsageError("open the file in binary mode ('rb'), or pass its path", name)
    if not isinstance(source, str | os.PathLike):
        yield Input(name, source, None)
    elif source == "-":
        yield Input(name, sys.stdin.buffer, None)
    else:
        with ExitStack() as stack:
            try:
                stored = stack.enter_context(Path(source).open("rb"))
            except OSError as error:
                raise UsageError(f"cannot read it: {error.strerror}", name) from None
            is_regular = stat.S_ISREG(os.fstat(stored.fileno()).st_mode)
            yield Input(name, stored, Path(source) if is_regular else None)


class _Counted(io.RawIOBase):
    """Counts what is read from a stream, and can look ahead even in a pipe."""

    def __init__(self, stream: "IO[bytes] | _Unpacked") -> None:
        self._stream = stream
        self._ahead = b""
        self.count = 0

    def readable(self) -> bool:
        return True

    def look_ahead(self, size: int) -> bytes:
        while len(self._ahead) < size and (more := self._stream.read(size - len(self._ahead))):
            self._ahead += more
        return self._ahead[:size]

    def readinto(self, buffer: Any) -> int:
        if self._ahead:
            data, self._ahead = self._ahead[: len(buffer)], self._ahead[len(buffer) :]
        else:
            data = self._stream.read(len(buffer))
        buffer[: len(data)] = data
        self.count += len(data)
        return len(data)


class _Unpacked:
    """Decompresses a stream, and refuses one that is damaged or grows without bounds."""

    def __init__(self, name: str, packing: str, stored: _Counted) -> None:
        import bz2
        import gzip
        import lzma
        import zlib

        openers: dict[str, Any] = {"gzip": gzip.open, "bzip2": bz2.open, "xz": lzma.open}
        if packing not in openers:
            raise InputError(
                f"this is a {packing} archive: unpack it first "
                "(or, if it is a spreadsheet, save it as CSV)",
                name,
            )
        self._stream: IO[bytes] = openers[packing](io.BufferedReader(stored, _BUFFER_BYTES))
        self._faults = (EOFError, OSError, lzma.LZMAError, zlib.error)
        self._name, self._packing, self._stored = name, packing, stored
        self._bytes = 0
        self._lines = 1

    def read(self, size: int) -> bytes:
        try:
            data = self._stream.read(size)
        except self._faults as error:
            cause = "is cut short" if isinstance(error, EOFError) else f"is damaged ({error})"
            raise InputError(f"the {self._packing} data {cause}", self._name, self._lines) from None
        self._bytes += len(data)
        self._lines += data.count(b"\n")
        allowed = self._stored.count * limits.DECOMPRESSION_RATIO
        if self._bytes > max(allowed, limits.DECOMPRESSION_ALLOWANCE_BYTES):
            raise InputError(
                f"it unpacks to over {limits.DECOMPRESSION_RATIO:,} times its size, which no "
                "lexicon does; if you trust it, unpack it yourself",
                self._name,
            )
        return data
