"""Finds a file's layout in one quick pass over its bytes, without parsing it."""

import re
from array import array
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import IO, NoReturn

from lxml import etree

from lmfpipe import limits
from lmfpipe.errors import InputError
from lmfpipe.lmf.vocabulary import element_types
from lmfpipe.progress import Progress
from lmfpipe.transform.layout import Layout, Run, Slot
from lmfpipe.transform.markup import OPAQUE, any_of, first_tag, ids_in
from lmfpipe.transform.source import Source, is_well_formed

AXES = frozenset({"SenseAxis", "TransferAxis", "ContextAxis"})

_CHUNK_BYTES = 2**22
# Nothing refers to these, and they are many.
_UNINDEXED = {"WordForm", "Attestation"}
# A tag's name, with its id if that is plainly written; or a whole comment; or the start of one.
_LANDMARK = rb'<(?=[^f])(?:(%b|/Lexic(?:on|alResource))(?: id="([^"&\s]++)"|(?=[\s/>]))|%b|([!?]))'
_EMPTY_TAG = re.compile(rb"/>\Z")


@dataclass(slots=True)
class _Offsets:
    """A slot: where its opening, its units and its closing start, and where that ends."""

    opening: int
    counts: Counter[str] | None
    units: int | None = None
    closing: int = 0
    end: int = 0


@dataclass(slots=True)
class Scanner:
    """Use up `ids`, then ask for `layout`."""

    source: Source
    progress: Progress
    _slots: list[_Offsets] = field(default_factory=list)
    _open: _Offsets | None = None
    _runs: list[Run] = field(default_factory=list)
    _starts: "array[int]" = field(default_factory=lambda: array("q"))
    _kind: str | None = None
    _run_start: int = 0
    _entries: int = 0

    def ids(self, *, wanted: bool) -> Iterator[tuple[str, int]]:
        """Read the file. If `wanted`, give each id with the number of the unit that holds it."""
        types = element_types()
        units = {name.encode(): name for name in {*types["Lexicon"].children, *AXES} - {"feat"}}
        inner = {name for name in types if wanted and "id" in types[name].attributes} - _UNINDEXED
        names = any_of({*units.values(), *inner, "WordForm", "Lexicon"})
        starts, word_forms = self._starts, 0
        for offset, tag in self._tags(re.compile(_LANDMARK % (names, OPAQUE), re.DOTALL)):
            name = tag[1]
            if name == b"WordForm":
                word_forms += 1
                continue
            if kind := units.get(name):
                if kind is not self._kind:
                    self._start_run(kind, offset + tag.start())
                starts.append(offset + tag.start())
            elif name in (b"Lexicon", b"/Lexicon", b"/LexicalResource"):
                self._pass_border(offset, tag, word_forms)
                word_forms = 0
                continue
            if wanted and self._kind:
                for found in [tag[2].decode(errors="replace")] if tag[2] else _id_of(tag):
                    yield found, len(starts) - 1

    def layout(self) -> Layout:
        if self._open or not self._slots:
            self._refuse("it has no Lexicon")
        slots = []
        with self.source.path.open("rb") as stream:
            for offsets in self._slots:
                slots.append(_read_slot(stream, offsets))
            layout = Layout(self.source, slots, stream.read(), self._runs, self._starts)
        frame = layout.document({})
        if not is_well_formed(frame):
            self._refuse("an entry or a Lexicon stands where LMF has no place for it")
        root = etree.fromstring(frame, etree.XMLParser(recover=True))
        if root.tag == "Lexicon":
            self._refuse("its root is Lexicon", "lmfpipe repair puts it in a LexicalResource")
        if root.tag != "LexicalResource":
            self._refuse(f"its root is {root.tag!s}, not LexicalResource")
        if len(root.findall("Lexicon")) != sum(slot.counts is not None for slot in slots):
            self._refuse("a Lexicon stands where LMF has no place for it")
        return layout

    def _tags(self, pattern: re.Pattern[bytes]) -> Iterator[tuple[int, re.Match[bytes]]]:
        """The tags outside comments, each with the offset of the chunk it was matched in."""
        size = self.source.path.stat().st_size
        offset, chunk = 0, b""
        with self.source.path.open("rb") as stream:
            while True:
                chunk += (more := stream.read(_CHUNK_BYTES))
                done = max(chunk.rfind(b"<"), 0) if more else len(chunk)
                for tag in pattern.finditer(chunk, 0, done):
                    if tag[1]:
                        yield offset, tag
                    elif tag[3]:  # a comment that ends in a later chunk
                        done = tag.start()
                        break
                offset, chunk = offset + done, chunk[done:]
                self.progress("Reading", offset, size)
                if len(chunk) > (limits.XML_VALUE_BYTES * 2 if more else 0):
                    self._refuse("it has a tag or a comment that is too long")
                if not more:
                    return

    def _start_run(self, kind: str, start: int) -> None:
        self._end_run()
        if not self._open:
            if kind not in AXES:
                self._refuse(f"a {kind} stands outside any Lexicon")
            self._open = _Offsets(start, None)
        if self._open.units is None:
            self._open.units = start
        self._kind, self._run_start = kind, len(self._starts)

    def _end_run(self) -> None:
        if self._kind and self._open:
            units = range(self._run_start, len(self._starts))
            self._runs.append(Run(self._kind, len(self._slots), units, self._entries + 1))
            self._entries += len(units) if self._kind == "LexicalEntry" else 0
            if self._open.counts is not None:
                self._open.counts[self._kind] += len(units)
        self._kind = None

    def _pass_border(self, offset: int, tag: re.Match[bytes], word_forms: int) -> None:
        """Meet the start or the end of a Lexicon, or the end of the root."""
        start, whole = offset + tag.start(), first_tag(tag.string, tag.start())
        if self._open and self._open.counts is None:
            self._close(start, start)
        if (self._open is None) == (tag[1] == b"/Lexicon"):
            self._refuse("a Lexicon stands inside another")
        if tag[1] == b"Lexicon":
            self._open = _Offsets(start, Counter())
            if whole.endswith(b"/>"):
                self._close(start + len(whole), start + len(whole))
        elif self._open and self._open.counts is not None:
            self._open.counts["WordForm"] = word_forms
            self._close(start, start + len(whole))

    def _close(self, closing: int, end: int) -> None:
        self._end_run()
        if self._open:
            self._open.closing, self._open.end = closing, end
            self._slots.append(self._open)
        self._starts.append(closing)
        self._open = None

    def _refuse(self, cause: str, advice: str = "lmfpipe validate says more") -> NoReturn:
        self.source.require_well_formed()
        message = f"this is not LMF as expected: {cause}; {advice}"
        raise InputError(message, self.source.name)


def _id_of(tag: re.Match[bytes]) -> set[str]:
    return ids_in(first_tag(tag.string, tag.start()), ["id"])


def _read_slot(stream: IO[bytes], offsets: _Offsets) -> Slot:
    """Cut so that a line's indentation stays with the tag that follows it."""
    units = offsets.closing if offsets.units is None else offsets.units
    start = stream.tell()
    head = stream.read(units - start)
    content = head.rstrip()
    before = head[: offsets.opening - start].rstrip()
    opening, indent = content[len(before) :], head[len(content) :]
    stream.seek(max(offsets.closing - 256, 0))
    last = stream.read(offsets.closing - stream.tell())
    closing = last[len(last.rstrip()) :] + stream.read(offsets.end - offsets.closing)
    if offsets.counts is not None and offsets.closing == offsets.end:
        opening, closing = _EMPTY_TAG.sub(b">", opening), b"</Lexicon>"
    return Slot(before, opening, indent, closing, offsets.counts)
