"""Tokens, and a cursor for parsing a list of them."""

from collections.abc import Container, Sequence
from dataclasses import dataclass
from typing import Literal

from lmfpipe.errors import InputError

TokenKind = Literal["word", "name", "string", "number", "symbol", "group", "command", "end", "eof"]


@dataclass(slots=True)
class Token:
    """A `name` is a quoted word, a `group` is all that a pair of brackets holds, and a
    `command` is a line meant for the client program. `end` is a statement's delimiter."""

    kind: TokenKind
    line: int
    text: str = ""
    key: str = ""
    """What keywords are compared with: a word in upper case, or a symbol."""
    data: bytes = b""
    """A string's bytes, unescaped but not yet decoded."""
    items: "Sequence[list[Token]]" = ()
    """A group's tokens, split at its commas."""
    offset: int = 0
    """Where a group begins in the stream."""

    def __str__(self) -> str:
        if self.kind == "string":
            return f"the string {self.data[:30].decode(errors='replace')!r}"
        described = {"group": "'('", "end": "the statement's end", "eof": "the end of the file"}
        return described.get(self.kind, repr(self.text[:30]))


class Cursor:
    """Walks over the tokens of a statement, or of one item in a group."""

    def __init__(self, tokens: Sequence[Token], line: int | None = None) -> None:
        self.tokens = tokens
        self.index = 0
        self._end = Token("end", tokens[-1].line if tokens else line or 0)

    def __bool__(self) -> bool:
        return self.index < len(self.tokens)

    def peek(self, ahead: int = 0) -> Token:
        index = self.index + ahead
        return self.tokens[index] if index < len(self.tokens) else self._end

    def next(self) -> Token:
        token = self.peek()
        self.index += 1
        return token

    def accept(self, *keys: str) -> bool:
        """Pass these keywords, if they come next in this order."""
        if any(self.peek(ahead).key != key for ahead, key in enumerate(keys)):
            return False
        self.index += len(keys)
        return True

    def accept_any(self, keys: Container[str]) -> set[str]:
        """Pass any number of these keywords, and return those that were there."""
        passed = set()
        while self.peek().key in keys:
            passed.add(self.next().key)
        return passed

    def expect(self, *keys: str) -> None:
        if not self.accept(*keys):
            raise self.unexpected(" ".join(keys))

    def find(self, *keys: str) -> bool:
        """Go past the next place where these keywords stand. Stay if there is none."""
        start = self.index
        while self:
            if self.accept(*keys):
                return True
            self.index += 1
        self.index = start
        return False

    def name(self) -> str:
        token = self.peek()
        if token.kind not in ("word", "name", "string"):
            raise self.unexpected("a name")
        self.index += 1
        return token.data.decode(errors="replace") if token.kind == "string" else token.text

    def dotted_name(self) -> list[str]:
        parts = [self.name()]
        while self.accept("."):
            parts.append(self.name())
        return parts

    def group(self) -> list["Cursor"]:
        """The items between the brackets that come next."""
        group = self.peek()
        if group.kind != "group":
            raise self.unexpected("'('")
        self.index += 1
        return [Cursor(item, group.line) for item in group.items]

    def names(self) -> list[str] | None:
        """A bracketed list of names, if one comes next."""
        return [item.name() for item in self.group()] if self.peek().kind == "group" else None

    def clauses(self) -> list["Cursor"]:
        """All that is left, split at commas."""
        clauses: list[list[Token]] = [[]]
        while self:
            if self.accept(","):
                clauses.append([])
            else:
                clauses[-1].append(self.next())
        return [Cursor(clause, self._end.line) for clause in clauses]

    def unexpected(self, expected: str) -> InputError:
        return unexpected(self.peek(), expected)


def unexpected(token: Token, expected: str) -> InputError:
    return InputError(f"expected {expected}, but found {token}", line=token.line or None)


def cut_short(inside: str, line: int) -> InputError:
    return InputError(f"the dump is truncated: the file ends inside {inside}", line=line)
