"""Turns a dump file, however it was saved, into chunks of bytes that can be tokenised."""

import codecs
import re
from collections.abc import Iterable, Iterator
from functools import partial
from itertools import chain
from pathlib import Path
from tempfile import TemporaryFile
from typing import IO

from lmfpipe.decoding import codec_named, decoded_chunks, marked_encoding
from lmfpipe.inputs import Input
from lmfpipe.sources.dumps.charsets import UTF8, is_ascii_safe
from lmfpipe.sources.options import SourceOptions

CHUNK_BYTES = 2**20
_HEAD_BYTES = 2**16


class DumpFile:
    """An iterable of chunks in an encoding that contains ASCII, with LF line ends."""

    def __init__(self, source: Input, options: SourceOptions) -> None:
        self.name = source.name
        self.codec: str | None = None
        """Set if a byte-order mark or the user has overruled whatever the SQL says."""
        self._progress = partial(options.progress, f"Reading {Path(source.name).name}")
        chunks = self._reported(self._decoded(source, options.encoding), source)
        first = next(chunks, b"")
        self._chunks = _with_line_feeds(chain([first], chunks), first[:_HEAD_BYTES])
        first = next(self._chunks, b"")
        self._chunks = chain([first], self._chunks)
        self.head = first[:_HEAD_BYTES]
        self._copy: IO[bytes] | None = None

    def read(self) -> bytes:
        """The next chunk; empty at the end."""
        return next(filter(None, self._chunks), b"")

    def set_aside(self, folder: Path) -> None:
        """Copy what is unread, so that it can be read after the input is closed."""
        if not self._copy:
            self._copy = TemporaryFile(dir=folder)  # noqa: SIM115
            self._copy.writelines(self._chunks)
            self._chunks = self._replayed(self._copy, self._copy.tell())

    def close(self) -> None:
        if self._copy:
            self._copy.close()

    def _decoded(self, source: Input, encoding: str | None) -> Iterator[bytes]:
        marked = marked_encoding(source.head())
        self.codec = marked or (codec_named(encoding) if encoding else None)
        if self.codec == "utf-8-sig":
            self.codec = UTF8
            source.stream.read(len(codecs.BOM_UTF8) if marked else 0)
        if not self.codec or is_ascii_safe(self.codec):
            return iter(partial(source.stream.read, CHUNK_BYTES), b"")
        self.codec = UTF8
        return (text.encode(errors="surrogatepass") for text in decoded_chunks(source, encoding))

    def _reported(self, chunks: Iterable[bytes], source: Input) -> Iterator[bytes]:
        for chunk in chunks:
            self._progress(source.position, source.size)
            yield chunk

    def _replayed(self, copy: IO[bytes], size: int) -> Iterator[bytes]:
        copy.seek(0)
        while chunk := copy.read(CHUNK_BYTES):
            self._progress(copy.tell(), size)
            yield chunk


def _with_line_feeds(chunks: Iterator[bytes], head: bytes) -> Iterator[bytes]:
    """Undo a conversion of the whole file's line ends. In any other file, a CR is data."""
    if b"\n" not in head:
        is_converted = re.search(rb";\r|^--.*\r", head)
        return (chunk.replace(b"\r", b"\n") for chunk in chunks) if is_converted else chunks
    return _without_returns(chunks) if head.count(b"\n") == head.count(b"\r\n") else chunks


def _without_returns(chunks: Iterable[bytes]) -> Iterator[bytes]:
    held = b""
    for chunk in chunks:
        text = (held + chunk).replace(b"\r\n", b"\n")
        held = b"\r" if text.endswith(b"\r") else b""  # perhaps half of a CRLF
        yield text.removesuffix(held)
    yield held
