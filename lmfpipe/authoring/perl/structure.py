"""The three kinds of array in a structure file: elements, tables and fields."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import takewhile

from lmfpipe import limits
from lmfpipe.authoring.drafting import is_writable
from lmfpipe.authoring.perl.data import MOST_VALUES, Array, Text, too_deep
from lmfpipe.authoring.perl.remarks import Remark
from lmfpipe.errors import InputError

_LINE_BREAK = re.compile(r"\s*\n\s*")


@dataclass(frozen=True, slots=True)
class Binding:
    line: int
    element: str
    children: "list[Node]"


@dataclass(frozen=True, slots=True)
class Rows:
    line: int
    criterion: str
    element: str
    table: str
    children: "list[Node]"


@dataclass(frozen=True, slots=True)
class Field:
    line: int
    element: str
    column: str


Node = Binding | Rows | Field


def walk(node: Node) -> Iterator[Node]:
    yield node
    if not isinstance(node, Field):
        for child in node.children:
            yield from walk(child)


class NodeReader:
    def __init__(self, file: str, remarks: list[Remark]) -> None:
        self._file = file
        self._remarks = remarks
        self._count = 0

    def node(self, array: Array, depth: int = 0) -> Node:
        self._count += 1
        if self._count > MOST_VALUES:
            message = f"the structure has over {MOST_VALUES:,} arrays"
            raise InputError(message, self._file, array.line)
        opening = takewhile(lambda item: isinstance(item, Text), array.items)
        words = [self._word(item) for item in opening if isinstance(item, Text)]
        # A criterion's dots make no elements.
        depth += 1 + sum(word.count(".") for word in words if "=" not in word)
        if depth > limits.NESTING_DEPTH:
            raise too_deep(self._file, array.line)
        children = self._children(array, len(words), depth)
        match words:
            case ["->", criterion, element, table] if table:
                return Rows(array.line, criterion, element, table, children)
            case ["->", *_]:
                shape = 'a table is written ["->", CRITERION, ELEMENT, TABLE, ...]'
            case ["-", element, *rest] if not children:
                if len(rest) > 1:
                    self._remark(array.line, "a field has one column; the rest is ignored")
                return Field(array.line, element, rest[0] if rest else "")
            case ["-", *_]:
                shape = 'a field is written ["-", ELEMENT, COLUMN]'
            case [element]:
                return Binding(array.line, element, children)
            case _:
                shape = 'an array begins with "->", with "-", or with one element name'
        raise InputError(shape, self._file, array.line)

    def _children(self, array: Array, start: int, depth: int) -> list[Node]:
        children = []
        for item in array.items[start:]:
            if isinstance(item, Text):
                raise InputError("a string stands among the arrays", self._file, item.line)
            if item.items:
                children.append(self.node(item, depth))
            else:
                self._remark(item.line, "an empty array writes nothing")
        return children

    def _word(self, item: Text) -> str:
        word = item.text.strip()
        if "\n" in word:
            self._remark(item.line, "a string is broken over lines; its parts were joined")
            is_prose = " " in _LINE_BREAK.sub("", word)
            word = _LINE_BREAK.sub(" " if is_prose else "", word)
        if word and not is_writable(word := word.replace("\t", " ")):
            raise InputError("a string holds a control character", self._file, item.line)
        return word

    def _remark(self, line: int, message: str) -> None:
        self._remarks.append(Remark(self._file, line, message))
