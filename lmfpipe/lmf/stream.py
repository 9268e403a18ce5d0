"""Cuts a document into entries, the data between them, and the markup round both."""

import re
from collections.abc import Generator, Iterator
from copy import copy
from itertools import groupby
from typing import Any, NamedTuple

from lxml import etree

from lmfpipe import limits
from lmfpipe.decoding import decoded_chunks, marked_encoding
from lmfpipe.errors import InputError
from lmfpipe.inputs import Input
from lmfpipe.lmf.dialects import HEAD_BYTES, Dialect, detect_dialect
from lmfpipe.lmf.elements import FEAT_TAGS, Element, holder_like, inner_xml, local
from lmfpipe.progress import Progress, no_progress
from lmfpipe.xml_text import DECLARATION, escaped_text

LEXICON_TAGS = ("Lexicon", "LexiconExtension")

_CHUNK_BYTES = 2**14  # small, so that a chunk's tree stays in the processor's cache
_ROOTS = ("LexicalResource", "Lexicon")
_ENTRY = "{*}LexicalEntry"
_CONTAINERS = {"LexicalResource", "SenseAxes", *LEXICON_TAGS}
_ERRORS = etree.ErrorTypes
_CUT_SHORT = re.compile(
    r"Premature end|find end|not terminated|' expected|expected '>|not finished"
)


class Markup(NamedTuple):
    """Tags of the elements that hold entries. With a start tag comes that element, emptied.

    Its feats are copied into it as they are met.
    """

    xml: bytes
    opened: Element | None = None
    closes: str | None = None


class Shared(NamedTuple):
    """Neighbouring elements that are no entries, and comments, as the children of a holder."""

    holder: Element


class Entries(NamedTuple):
    """Neighbouring entries, moved to a holder, and the emptied element they were in."""

    elements: list[Element]
    container: Element


Part = Markup | Shared | Entries


def readable_dialect(source: Input) -> Dialect:
    """The dialect, if it is one that we read. A wrong root is reported once it is parsed."""
    dialect = detect_dialect(source.head(HEAD_BYTES)) or Dialect.ISO
    if dialect in (Dialect.TEI, Dialect.MORPHALOU):
        raise InputError(
            f"this is a {dialect.value} file, which lmfpipe does not read", source.name
        )
    return dialect


def parts(
    source: Input,
    *,
    encoding: str | None = None,
    lossless: bool = False,
    progress: Progress = no_progress,
) -> Generator[Part, None, None]:
    """The whole document in its order. Nothing is kept of a part once it is given out.

    `lossless` keeps the white space between tags, and gives each entry a holder of its own.
    """
    readable_dialect(source)
    is_recoded = bool(encoding or marked_encoding(source.head()))
    if is_recoded:
        chunks: Iterator[bytes] = (
            text[start : start + _CHUNK_BYTES].encode()
            for text in decoded_chunks(source, encoding)
            for start in range(0, len(text), _CHUNK_BYTES)
        )
    else:
        chunks = iter(lambda: source.stream.read(_CHUNK_BYTES), b"")
    cutter = _Cutter(source.name, "utf-8" if is_recoded else None, lossless)
    for chunk in chunks:
        yield from cutter.feed(chunk)
        progress("Reading", source.position, source.size)
    yield from cutter.finish()


class NothingExternal(etree.Resolver):
    """Without `collect_ids`, some releases of libxml2 ask for the DTD whatever they are told."""

    def resolve(self, system_url: Any, public_id: Any, context: Any) -> Any:
        return self.resolve_string("", context)


def _pull_parser(
    encoding: str | None, tags: list[str] | None, lossless: bool
) -> "etree.XMLPullParser[Any]":
    parser = etree.XMLPullParser(
        ("start",),
        tag=tags,
        encoding=encoding,
        resolve_entities="internal",
        collect_ids=False,
        remove_blank_text=not lossless,
    )
    parser.resolvers.add(NothingExternal())
    return parser


class _Cutter:
    """Lets lxml build the tree, and after each chunk takes away what is complete."""

    def __init__(self, name: str, encoding: str | None, lossless: bool) -> None:
        self._name = name
        self._is_lossless = lossless
        tags = [_ENTRY, *(f"{{*}}{tag}" for tag in _CONTAINERS)]
        self._parser = _pull_parser(encoding, tags, lossless)
        # Only the named tags are reported above, so a second parser looks at the root.
        self._scout: etree.XMLPullParser[Any] | None = _pull_parser(encoding, None, lossless)
        self._root: Element | None = None
        self._containers: set[Element] = set()
        self._opened: dict[Element, tuple[Element, bytes]] = {}

    def feed(self, chunk: bytes) -> Iterator[Part]:
        if self._scout is not None:
            self._check_root(self._scout, chunk)
        try:
            self._parser.feed(chunk)
        except etree.XMLSyntaxError as error:
            raise self._fault(error.msg, error.code, *error.position) from None
        # libxml2 parses on after an undeclared prefix, and lxml would tell us only at the end.
        for logged in self._parser.feed_error_log.filter_from_errors():
            raise self._fault(logged.message, logged.type, logged.line, logged.column)
        self._note_containers()
        if self._root is not None:
            yield from self._cut(self._root, is_complete=False)

    def finish(self) -> Iterator[Part]:
        try:
            root = self._parser.close()
        except etree.XMLSyntaxError as error:
            raise self._fault(error.msg, error.code, *error.position, is_at_end=True) from None
        self._refuse_foreign(root)
        self._note_containers()
        yield from self._cut(root, is_complete=True)
        epilog = (etree.tostring(node, encoding="utf-8") + b"\n" for node in root.itersiblings())
        yield Markup(b"\n" + b"".join(epilog))

    def _check_root(self, scout: "etree.XMLPullParser[Any]", chunk: bytes) -> None:
        try:
            scout.feed(chunk)
        except etree.XMLSyntaxError:
            self._scout = None  # the other parser is about to report it
        for _, root in scout.read_events():
            self._refuse_foreign(root)
            self._scout = None
            break

    def _refuse_foreign(self, root: Element) -> None:
        if local(root.tag) not in _ROOTS:
            cause = f"this is not LMF: the root is <{local(root.tag)}>, not <LexicalResource>"
            raise InputError(cause, self._name, root.sourceline)

    def _note_containers(self) -> None:
        """Whatever holds entries is a container too, unless it is itself in an entry."""
        for _, element in self._parser.read_events():
            if self._root is None:
                self._root = element
            if element.getparent() not in self._containers:
                if next(element.iterancestors(_ENTRY), None) is not None:
                    continue
                self._containers.update(element.iterancestors())
            if not str(element.tag).endswith("LexicalEntry"):
                self._containers.add(element)

    def _cut(self, container: Element, is_complete: bool) -> Iterator[Part]:
        children = container[:]
        if not children and not is_complete:
            return
        if container not in self._opened:
            yield self._open(container)
        # The parser may still add to the last child, or to the text after it.
        unfinished = None if is_complete else children.pop()
        entries = set(container.iterchildren(_ENTRY))
        for is_container, run in groupby(children, self._containers.__contains__):
            if is_container:
                for child in run:
                    yield from self._cut(child, is_complete=True)
                    container.remove(child)
            else:
                for is_entry, neighbours in groupby(run, entries.__contains__):
                    take = self._take_entries if is_entry else self._take_shared
                    yield take(container, list(neighbours))
        if is_complete:
            self._containers.discard(container)
            _, end_tag = self._opened.pop(container)
            yield Markup(end_tag + escaped(container.tail), closes=local(container.tag))
        elif unfinished is not None and unfinished in self._containers:
            yield from self._cut(unfinished, is_complete=False)

    def _open(self, container: Element) -> Markup:
        parent = container.getparent()
        holder = etree.Element("document") if parent is None else holder_like(parent)
        emptied = etree.SubElement(holder, container.tag, dict(container.items()), container.nsmap)
        emptied.text = ""
        start_tag, _, name = inner_xml(holder).rpartition(b"</")
        self._opened[container] = (emptied, b"</" + name)
        prolog = _prolog(container) if parent is None else b""
        return Markup(prolog + start_tag + escaped(container.text), emptied)

    def _take_entries(self, container: Element, entries: list[Element]) -> Entries:
        holder = holder_like(container)
        if self._is_lossless:
            for entry in entries:  # so that keeping one entry does not keep its neighbours
                copy(holder).append(entry)
        else:
            holder.extend(entries)
        return Entries(entries, self._opened[container][0])

    def _take_shared(self, container: Element, elements: list[Element]) -> Shared:
        holder = holder_like(container)
        holder.extend(elements)
        self._opened[container][0].extend(map(copy, holder.iterchildren(*FEAT_TAGS)))
        return Shared(holder)

    def _fault(
        self, message: str | None, code: int, line: int, column: int, is_at_end: bool = False
    ) -> InputError:
        detail = re.sub(r",? line \d+, column \d+$", "", message or "").strip()
        if code == _ERRORS.ERR_INVALID_ENCODING:
            cause = "the bytes are not in the file's encoding; `lmfpipe repair --encoding` mends it"
        elif code in (_ERRORS.ERR_UNDECLARED_ENTITY, _ERRORS.WAR_UNDECLARED_ENTITY):
            cause = f"{detail}; external DTDs and entities are never loaded"
        elif code == _ERRORS.ERR_RESOURCE_LIMIT:
            cause = (
                f"past the limits of {limits.XML_VALUE_BYTES:,} bytes in a value and "
                f"{limits.XML_DEPTH} levels of nesting, or entities expand without bounds"
            )
        elif self._root is None and (not line or code == _ERRORS.ERR_DOCUMENT_EMPTY):
            cause = (
                "this is not XML: it is empty, or starts with something other than a tag; "
                "`lmfpipe convert` makes LMF of a database or a collection"
            )
        elif is_at_end and _CUT_SHORT.search(detail):
            cause = f"the file is cut short: {detail}"
        else:
            cause = f"not well-formed XML: {detail}"
        return InputError(cause, self._name, line, column)


def escaped(text: str | None) -> bytes:
    return escaped_text(text or "").encode()


def _prolog(root: Element) -> bytes:
    """The DOCTYPE with its internal subset, and the comments before the root."""
    whole = etree.tostring(root.getroottree(), encoding="utf-8", pretty_print=True)
    body = etree.tostring(root, encoding="utf-8", pretty_print=True)
    return DECLARATION + whole[: whole.rindex(body)]
