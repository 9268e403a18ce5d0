"""StrucLab, CELEX's notation for a word's structure: ((wug)[N],(y)[A|N.])[A]."""

import re
from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

from lmfpipe import limits
from lmfpipe.errors import InputError

# The document around an analysis takes up some levels of its own.
_DEEPEST = limits.NESTING_DEPTH - 4
_TEXT = re.compile(r"(?:[^(),\[\]]+|, )*")
_CLOSING = re.compile(r"\)\[([^()\[\]]*)(\]?)")


class Node(NamedTuple):
    """A morpheme, which has `text`, or a part made of `children`."""

    text: str
    children: tuple["Node", ...]
    label: str
    notation: str
    """This node's own stretch of the StrucLab."""

    def walk(self) -> Iterator["Node"]:
        yield self
        for child in self.children:
            yield from child.walk()

    def leaves(self) -> list["Node"]:
        return [node for node in self.walk() if not node.children]


# A value is parsed to check its line, and soon again for its tree.
@lru_cache(maxsize=2**13)
def parse(notation: str) -> Node:
    """The tree of a value that is not empty. InputError says what is wrong with a broken one."""
    root = _node(notation, 0, 1)
    if len(root.notation) < len(notation):
        raise _expected("nothing more", notation, len(root.notation))
    return root


def labels_in(notation: str) -> list[str]:
    """The labels of one or more values that parse."""
    return [label for label, _ in _CLOSING.findall(notation)]


def _node(notation: str, start: int, depth: int) -> Node:
    if depth > _DEEPEST:
        raise InputError(f"it nests deeper than {_DEEPEST} levels")
    if not notation.startswith("(", start):
        raise _expected("'('", notation, start)
    end = start + 1
    text, children = "", []
    if notation.startswith("(", end):
        while True:
            children.append(child := _node(notation, end, depth + 1))
            end += len(child.notation)
            if not notation.startswith(",", end):
                break
            end += 1
    elif (morpheme := _TEXT.match(notation, end)) and morpheme[0]:
        text, end = morpheme[0], morpheme.end()
    else:
        raise _expected("a morpheme", notation, end)
    closing = _CLOSING.match(notation, end)
    if not closing:
        raise _expected("')['", notation, end)
    if not closing[2]:
        raise _expected("']'", notation, closing.end())
    return Node(text, tuple(children), closing[1], notation[start : closing.end()])


def _expected(what: str, notation: str, position: int) -> InputError:
    place = f"at character {position + 1}" if position < len(notation) else "at the end"
    return InputError(f"expected {what} {place}")
