"""A light tree that keeps exact lines, comments and layout, and holds one entry at a time.

lxml would not do: its lines are guesses past 65,535, and it refuses the ids and prefixes that are
to be mended.
"""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from typing import IO
from xml.parsers import expat

from lmfpipe.validation.names import SPACE
from lmfpipe.xml_text import escaped_text, escaped_value

DROPPED = ""
"""The name of an element of which only the comments and text before it are left."""

_BLOCK_BYTES = 2**20


@dataclass(slots=True)
class Node:
    """An element. `lead` is the markup before it, which moves with it; `close` ends its content.

    A node that is `stored` stands for finished elements of its name, at those bytes of a file.
    """

    name: str
    attributes: dict[str, str]
    line: int
    lead: str = ""
    children: list["Node"] = field(default_factory=list)
    close: str = ""
    stored: range | None = None

    def walk(self) -> Iterator["Node"]:
        yield self
        for child in self.children:
            yield from child.walk()

    @property
    def indent(self) -> str:
        """The line end and indent before the element, if it starts a line."""
        _, line_end, last_line = self.lead.rpartition("\n")
        return "" if last_line.strip() else line_end + last_line

    def insert(self, index: int, child: "Node") -> None:
        """Add a child, laid out like its siblings."""
        if self.children:
            child.lead = self.children[0].indent
        elif not self.close.strip():
            child.lead, self.close = self.indent and f"{self.indent}  ", self.indent
        self.children.insert(index, child)


def parse(
    stream: IO[bytes], opened: Callable[[Node], None], closed: Callable[[Node, Node], None]
) -> tuple[Node, str]:
    """The root of a well-formed UTF-8 file, and the markup after it.

    `opened` is given each element before its children, and `closed` each parent and finished child.
    """
    path = [Node("", {}, 0)]
    markup: list[str] = []
    parser = expat.ParserCreate("utf-8")

    def taken() -> str:
        text = "".join(markup)
        markup.clear()
        return text

    def start(name: str, attributes: dict[str, str]) -> None:
        node = Node(name, attributes, parser.CurrentLineNumber, taken())
        opened(node)
        path[-1].children.append(node)
        path.append(node)

    def end(_: str) -> None:
        node = path.pop()
        node.close = taken()
        closed(path[-1], node)

    def aside(text: str) -> None:
        markup.append(text if len(path) > 1 else f"{text}\n")

    def doctype(_: str, system: str | None, public: str | None, has_subset: bool) -> None:
        # The file's own entities have been expanded, so its declarations are of no more use.
        if system:
            kind, quote = (
                f'PUBLIC "{public}"' if public else "SYSTEM",
                "'" if '"' in system else '"',
            )
            aside(f"<!DOCTYPE LexicalResource {kind} {quote}{system}{quote}>")

    parser.buffer_text = True
    parser.StartElementHandler, parser.EndElementHandler = start, end
    parser.CharacterDataHandler = lambda text: markup.append(escaped_text(text))
    parser.CommentHandler = lambda text: aside(f"<!--{text}-->")
    parser.ProcessingInstructionHandler = lambda target, data: aside(f"<?{target} {data}?>")
    parser.StartDoctypeDeclHandler = doctype
    while block := stream.read(_BLOCK_BYTES):
        parser.Parse(block)
    parser.Parse(b"", True)
    return path[0].children[0], taken()


def serialised(node: Node) -> Iterator[str | range]:
    """The markup of an element with its lead, and the places of what is stored."""
    if node.stored is not None:
        yield node.stored
        return
    if node.name == DROPPED:
        yield node.lead.rstrip(SPACE)
        return
    attributes = "".join(
        f' {name}="{escaped_value(value)}"' for name, value in node.attributes.items()
    )
    if not node.children and not node.close:
        yield f"{node.lead}<{node.name}{attributes}/>"
        return
    yield f"{node.lead}<{node.name}{attributes}>"
    for child in node.children:
        yield from serialised(child)
    yield f"{node.close}</{node.name}>"


def write(node: Node, output: IO[bytes], store: IO[bytes]) -> None:
    for piece in serialised(node):
        if isinstance(piece, str):
            output.write(piece.encode())
            continue
        store.seek(piece.start)
        for start in piece[::_BLOCK_BYTES]:
            output.write(store.read(min(_BLOCK_BYTES, piece.stop - start)))


def put_away(parent: Node, store: IO[bytes]) -> None:
    """Move the last child to the store, so that a lexicon of any size takes little memory."""
    node, start = parent.children.pop(), store.tell()
    write(node, store, store)
    earlier = parent.children[-1] if parent.children else None
    if earlier and earlier.name == node.name and earlier.stored and earlier.stored.stop == start:
        earlier.stored = range(earlier.stored.start, store.tell())
    else:
        stored = range(start, store.tell())
        parent.children.append(Node(node.name, {}, node.line, node.indent, stored=stored))
