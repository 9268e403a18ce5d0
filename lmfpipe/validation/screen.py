"""The fast path: finds the runs of elements in a block of a file that are plainly free of faults.

A block starts anywhere, so a run may be in the wrong place or inside a comment. The scanner checks
that before it steps over one.
"""

import codecs
import re
from collections import defaultdict
from collections.abc import Iterator
from functools import cache
from pathlib import Path
from typing import Literal, NamedTuple

from lmfpipe.validation import links, names
from lmfpipe.validation.doubts import doubts_for
from lmfpipe.validation.findings import Code
from lmfpipe.validation.grammar import shipped_grammar
from lmfpipe.validation.ledger import Slot
from lmfpipe.validation.plain import run_pattern

Schema = Literal["iso", "extended"]

# Halving a doubtful run costs more than reading it exactly, below this size.
_SMALLEST_HALVED_BYTES = 2048
# Small pieces stay in the processor's cache, and decode three times as fast.
_DECODED_AT_ONCE = 2**15
_NONCHARACTER = re.compile(rb"\xef\xbf[\xbe\xbf]")
_ODD_REFERENCE = re.compile(rb"&(?!(?:amp|lt|gt|quot|apos|#(?:9|10|13|34|39|x9|xA|xD|x27));)")
_LINKED_TAG = re.compile(rb'<[A-Z][^>]*"')
_ENTRY_OR_PART = re.compile(rb'<(?:LexicalEntry(?:[^>]*? id="([^"]*))?|Component entry="([^"]*))')


class Run(NamedTuple):
    """Elements of one name in a row. Lists of ids have spaces between them."""

    name: str
    start: int
    end: int
    lines: int
    links: dict[Slot, str]
    components: list[tuple[str, str]]


def count_lines(data: bytes) -> int:
    """Line ends as XML counts them: LF, CRLF or CR."""
    lone_returns = data.count(b"\r") - data.count(b"\r\n") if b"\r" in data else 0
    return data.count(b"\n") + lone_returns


class Screen:
    """Gives the runs in a block. No run holds one of the `suspects` as an id or a reference."""

    def __init__(
        self, path: Path, schema: Schema, codes: frozenset[Code], suspects: frozenset[str]
    ) -> None:
        self._path, self._schema, self._suspects = path, schema, suspects
        self._doubts = doubts_for(codes)
        self._notes_components = Code.COMPONENT_CYCLE in codes
        self._notes_links = bool(codes & links.CODES)
        rules = shipped_grammar(schema).rules
        # Attestations too, since one entry can fill many blocks with them.
        kinds = {*rules["LexicalResource"].children, *rules["Lexicon"].children, "Attestation"}
        kinds = (kinds & rules.keys()) - {"feat", "GlobalInformation", "Lexicon"}
        self._start_tag = re.compile(f"<({'|'.join(sorted(kinds))})[ />]".encode())

    def __call__(self, block: range) -> list[Run]:
        with self._path.open("rb") as stream:
            stream.seek(block.start)
            return list(self._runs(stream.read(len(block)), block.start))

    def _runs(self, data: bytes, offset: int) -> Iterator[Run]:
        position = 0
        while tag := self._start_tag.search(data, position):
            name = tag[1].decode()
            found = _pattern(self._schema, name).match(data, tag.start())
            position = found.end() if found else tag.end()
            if found:
                yield from self._cleared(name, found[0], offset + tag.start())

    def _cleared(self, name: str, data: bytes, offset: int) -> Iterator[Run]:
        """Valid elements as one run, or as the runs that are left round those in doubt."""
        data = data.rstrip()
        if run := self._run(name, data, offset):
            yield run
        elif len(data) > _SMALLEST_HALVED_BYTES:
            # None of these kinds stands inside itself, and no tag ends with the name of another.
            tag, middle = f"</{name}>".encode(), len(data) // 2
            cut = data.find(tag, middle, -1)
            cut = cut if cut >= 0 else data.rfind(tag, 0, -1)
            if cut < 0 and name == "LexicalEntry":
                yield from self._runs(data[1:], offset + 1)
            elif cut >= 0:
                cut = data.index(b"<", cut + 1)
                yield from self._cleared(name, data[:cut], offset)
                yield from self._cleared(name, data[cut:], offset + cut)

    def _run(self, name: str, data: bytes, offset: int) -> Run | None:
        if not _is_plain_text(data):
            return None
        tags = b"".join(_LINKED_TAG.findall(data))
        found = _links_in(tags.decode())
        if not all(map(self._are_sound, found.values())):
            return None
        if any(is_in_doubt(data) for is_in_doubt in self._doubts):
            return None
        has_parts = self._notes_components and ("Component", "entry") in found
        components = _components_in(data) if has_parts else []
        kept = found if self._notes_links else {}
        return Run(name, offset, offset + len(data), count_lines(data), kept, components)

    def _are_sound(self, ids: str) -> bool:
        if not ids.isascii() and not names.NAMES.fits(ids):
            return False
        return not self._suspects or self._suspects.isdisjoint(ids.split(" "))


@cache
def _pattern(schema: Schema, name: str) -> re.Pattern[bytes]:
    return run_pattern(shipped_grammar(schema), name)


def _is_plain_text(data: bytes) -> bool:
    decoder = codecs.getincrementaldecoder("utf-8")()
    try:
        for start in range(0, len(data), _DECODED_AT_ONCE):
            decoder.decode(data[start : start + _DECODED_AT_ONCE])  # it ends in ASCII, with a tag
    except UnicodeDecodeError:
        return False
    has_odd_reference = b"&" in data and _ODD_REFERENCE.search(data)
    has_noncharacter = b"\xef" in data and _NONCHARACTER.search(data)
    return not (has_odd_reference or has_noncharacter)


def _links_in(tags: str) -> dict[Slot, str]:
    """Every attribute outside feats is an id or a reference. `tags` lack their final `>`."""
    pieces = iter(tags.split('"'))
    by_markup = defaultdict(list)
    first = ""
    for markup, value in zip(pieces, pieces, strict=False):
        if markup[0] == "<":
            first = markup
        by_markup[first, markup].append(value)
    by_slot: defaultdict[Slot, list[str]] = defaultdict(list)
    for (first, markup), values in by_markup.items():
        by_slot[first[1:].split()[0], markup[:-1].split()[-1]] += values
    return {slot: " ".join(values) for slot, values in by_slot.items()}


def _components_in(entries: bytes) -> list[tuple[str, str]]:
    components = defaultdict(list)
    owner = b""
    for entry, part in _ENTRY_OR_PART.findall(entries):
        if not part:
            owner = entry
        elif owner:
            components[owner].append(part)
    return [(entry.decode(), b" ".join(parts).decode()) for entry, parts in components.items()]
