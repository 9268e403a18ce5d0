"""Turns any input into a plain UTF-8 file without a DOCTYPE, and says what is wrong with it."""

import re
import shutil
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import IO, Any, cast
from xml.parsers import expat

from lxml import etree

from lmfpipe.errors import InputError
from lmfpipe.inputs import Readable, name_of
from lmfpipe.lmf.dialects import HEAD_BYTES, Dialect, detect_dialect
from lmfpipe.lmf.stream import escaped
from lmfpipe.validation import validate
from lmfpipe.validation.document import plain_copy
from lmfpipe.validation.findings import Code

_PROLOG_BYTES = 2**20
_PROLOG = re.compile(
    rb"""(?:\xef\xbb\xbf)?(?P<declaration><\?xml\s[^>]*>)?(?>\s+|<!--.*?-->|<\?.*?\?>)*+
    (?P<doctype><!DOCTYPE(?>[^\[>"']+|"[^"]*"|'[^']*')*+(?P<end>[\[>]))?""",
    re.DOTALL | re.VERBOSE,
)
_OTHER_ENCODING = re.compile(rb"""encoding\s*=\s*["'](?!utf-8["'])""", re.IGNORECASE)


@dataclass(frozen=True, slots=True)
class Source:
    """An input, line for line, as the file at `path`. Messages call it `name`."""

    name: str
    path: Path

    def require_well_formed(self) -> None:
        """Read the whole file, and raise its first fault."""
        for fault in validate(self.path, select=["E1"], ignore=[Code.OTHER_DIALECT]):
            raise InputError(fault.message, self.name, fault.line)

    def require_iso_dialect(self) -> None:
        with self.path.open("rb") as stream:
            dialect = detect_dialect(stream.read(HEAD_BYTES))
        if dialect not in (None, Dialect.ISO):
            advice = "; lmfpipe repair converts it" if dialect is Dialect.RELISH else ""
            message = f"this is the {dialect.value} dialect, not ISO's feat-style LMF{advice}"
            raise InputError(message, self.name)


@contextmanager
def open_source(readable: Readable, scratch: Path) -> Iterator[Source]:
    with plain_copy(readable) as path:
        source = Source(name_of(readable), path)
        with path.open("rb") as stream:
            prolog = _PROLOG.match(stream.read(_PROLOG_BYTES))
        if prolog and (prolog["doctype"] or _OTHER_ENCODING.search(prolog["declaration"] or b"")):
            source = _simplified(source, prolog, scratch / "source.xml")
        yield source


def is_well_formed(xml: bytes | IO[bytes]) -> bool:
    """A quick answer. `Source.require_well_formed` gives the cause and the line."""
    parser = etree.XMLParser(target=cast(Any, _Nothing()), resolve_entities="internal")
    try:
        if isinstance(xml, bytes):
            etree.fromstring(xml, parser)
        else:
            etree.parse(xml, parser)
    except etree.XMLSyntaxError:
        return False
    return not parser.error_log.filter_from_errors()


class _Nothing:
    def close(self) -> None:
        """With a target that takes no events, lxml parses without calling back."""


def _simplified(source: Source, prolog: re.Match[bytes], path: Path) -> Source:
    with source.path.open("rb") as original, path.open("wb") as copy:
        if prolog["end"] == b"[":
            source.require_well_formed()
            _expand(original, copy)
        else:
            copy.write(b"\n" * prolog[0].count(b"\n"))
            original.seek(prolog.end())
            shutil.copyfileobj(original, copy)
    return Source(source.name, path)


def _expand(original: IO[bytes], copy: IO[bytes]) -> None:
    """Copy the root element, with the entities and attribute defaults of the DOCTYPE filled in."""
    from xml.sax.saxutils import quoteattr

    parser = expat.ParserCreate("utf-8")
    line = 1

    def write(text: str) -> None:
        nonlocal line
        line += text.count("\n")
        copy.write(text.encode())

    def start(name: str, attributes: dict[str, str]) -> None:
        pairs = "".join(f" {key}={quoteattr(value)}" for key, value in attributes.items())
        write("\n" * (parser.CurrentLineNumber - line) + f"<{name}{pairs}>")

    parser.StartElementHandler = start
    parser.EndElementHandler = lambda name: write(f"</{name}>")
    parser.CharacterDataHandler = lambda text: write(escaped(text).decode())
    parser.CommentHandler = lambda text: write(f"<!--{text}-->")
    parser.ParseFile(original)
