"""Turns any input into a plain UTF-8 file without a DOCTYPE, and says what is wrong with it."""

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
from lmfpipe.validation import validate
from lmfpipe.validation.document import plain_copy
from lmfpipe.validation.findings import Code
from lmfpipe.validation.prolog import blanked, encoding_named_in, find_prolog
from lmfpipe.xml_text import escaped_text, escaped_value

_PROLOG_BYTES = 2**20
_BLOCK_BYTES = 2**20


@dataclass(frozen=True, slots=True)
class Source:
    """An input, line for line, as the file at `path`. Messages call it `name`."""

    name: str
    path: Path

    def require_well_formed(self) -> None:
        """Read the whole file, and raise its first fault."""
        for fault in validate(self.path, select=["E1"], ignore=[Code.OTHER_DIALECT]):
            raise InputError(fault.message, self.name, fault.line)

    def line_at(self, offset: int) -> int:
        with self.path.open("rb") as stream:
            blocks = (
                stream.read(min(_BLOCK_BYTES, left)) for left in range(offset, 0, -_BLOCK_BYTES)
            )
            return 1 + sum(block.count(b"\n") for block in blocks)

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
            head = stream.read(_PROLOG_BYTES)
        if (simpler := _simpler_head(head)) != head:
            source = Source(source.name, scratch / "source.xml")
            with path.open("rb") as original, source.path.open("wb") as copy:
                copy.write(simpler)
                original.seek(len(head))
                shutil.copyfileobj(original, copy)
        if _has_own_declarations(head):
            source = _expanded(source, scratch / "expanded.xml")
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


def _has_own_declarations(head: bytes) -> bool:
    return head[find_prolog(head).doctype].endswith(b"[")


def _simpler_head(head: bytes) -> bytes:
    """Without a DOCTYPE that only names a DTD, and declared as the UTF-8 that it now is."""
    prolog = find_prolog(head)
    if not _has_own_declarations(head):
        head = blanked(head, prolog.doctype)
    if encoding_named_in(head).upper() == "UTF-8":
        return head
    return head[: prolog.encoding.start] + b"UTF-8" + head[prolog.encoding.stop :]


def _expanded(source: Source, path: Path) -> Source:
    source.require_well_formed()
    with source.path.open("rb") as original, path.open("wb") as copy:
        _expand(original, copy)
    return Source(source.name, path)


def _expand(original: IO[bytes], copy: IO[bytes]) -> None:
    """Copy all but the DOCTYPE, with its entities and attribute defaults filled in."""
    parser = expat.ParserCreate("utf-8")
    line = 1

    def write(text: str) -> None:
        nonlocal line
        line += text.count("\n")
        copy.write(text.encode())

    def start(name: str, attributes: dict[str, str]) -> None:
        pairs = "".join(f' {key}="{escaped_value(value)}"' for key, value in attributes.items())
        write("\n" * (parser.CurrentLineNumber - line) + f"<{name}{pairs}>")

    parser.StartElementHandler = start
    parser.EndElementHandler = lambda name: write(f"</{name}>")
    parser.CharacterDataHandler = lambda text: write(escaped_text(text))
    parser.CommentHandler = lambda text: write(f"<!--{text}-->")
    parser.ProcessingInstructionHandler = lambda target, data: write(f"<?{target} {data}?>")
    parser.ParseFile(original)
