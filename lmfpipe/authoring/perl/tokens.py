"""Splits Perl source into tokens, well enough to find its data and step over its code."""

import re
from collections.abc import Iterator
from typing import Literal, NamedTuple

from lmfpipe.errors import InputError

Kind = Literal["plain", "interpolated", "words", "variable", "word", "number", "sign", "code"]

_TOKEN = re.compile(
    r"""(?P<space> ^=[a-z].*?(?:^=cut\b[^\n]*|\Z) | ^__(?:END|DATA)__\b.* | \#[^\n]* | \s )
      | (?P<quote> ["'`] | \b(?:q[qwxr]?|m|s|tr|y)(?!\s*=>)(?:\s*[(\[{/]|[<|!"'~]) | [=!]~\s*/ )
      | (?P<variable> [$@%]\#?[A-Za-z_][\w:]* | \$[\#'"`] )
      | (?P<number> [0-9]+(?:\.[0-9]+)? )
      | (?P<word> \w+(?:::\w+)* )
      | (?P<sign> => | . )""",
    re.VERBOSE | re.DOTALL | re.MULTILINE,
)
_CLOSERS = {"(": ")", "[": "]", "{": "}", "<": ">"}
_QUOTE_KINDS: dict[str, Kind] = {
    "'": "plain",
    "q": "plain",
    '"': "interpolated",
    "qq": "interpolated",
    "qw": "words",
}
_BARE_KINDS: tuple[Kind, ...] = ("variable", "number", "word", "sign")


class Token(NamedTuple):
    kind: Kind
    text: str
    """Of a string, what stands between its quotes, escapes and all."""
    line: int

    def is_sign(self, *signs: str) -> bool:
        return self.kind == "sign" and self.text in signs


def tokens(source: str, file: str) -> Iterator[Token]:
    position, line = 0, 1
    while found := _TOKEN.match(source, position):
        end = found.end()
        if opening := found["quote"]:
            operator = opening[:-1].strip() or opening
            text, end = _quoted(source, end, opening[-1], file, line)
            if operator in ("s", "tr", "y") and opening[-1] not in _CLOSERS:
                _, end = _quoted(source, end, opening[-1], file, line)
            yield Token(_QUOTE_KINDS.get(operator, "code"), text, line)
        else:
            yield from (Token(kind, found[0], line) for kind in _BARE_KINDS if found[kind])
        line += source.count("\n", position, end)
        position = end


def _quoted(source: str, start: int, opener: str, file: str, line: int) -> tuple[str, int]:
    """The text from `start` to the closing quote, and the position after that."""
    closer = _CLOSERS.get(opener, opener)
    depth = 1
    for mark in re.compile(rf"\\.|[{re.escape(opener + closer)}]", re.S).finditer(source, start):
        depth += -1 if mark[0] == closer else mark[0] == opener
        if not depth:
            return source[start : mark.start()], mark.end()
    raise InputError("a string is never closed; a quote is missing here or earlier", file, line)
