"""Just enough of SQL's spelling to find the names in a mapping's expressions."""

import re
from typing import NamedTuple

_TOKEN = re.compile(
    r"""
      (?P<space>     \s+ | --[^\n]* | /\*.*?\*/ )
    | (?P<literal>   [eE]'(?:[^'\\]|\\.|'')*' | '(?:[^']|'')*' | \d[\w.]* )
    | (?P<quoted>    "(?:[^"]|"")+" )
    | (?P<word>      [^\W\d]\w* )
    | (?P<parameter> \$\w+ )
    | (?P<symbol>    :: | . )
    """,
    re.VERBOSE | re.DOTALL,
)
_QUERY_STARTS = ("select", "from", "with")


class Token(NamedTuple):
    kind: str
    text: str

    @property
    def name(self) -> str | None:
        """The table or column that this could name, in lower case."""
        if self.kind == "quoted":
            return self.text[1:-1].replace('""', '"').lower()
        return self.text.lower() if self.kind == "word" else None

    def is_word(self, *words: str) -> bool:
        return self.kind == "word" and self.text.lower() in words


def tokenize(sql: str) -> list[Token]:
    """The tokens, with each comment turned into a space."""
    return [
        Token(str(match.lastgroup), " " if match.lastgroup == "space" else match.group())
        for match in _TOKEN.finditer(sql)
    ]


def significant(sql: str) -> list[Token]:
    return [token for token in tokenize(sql) if token.kind != "space"]


def inside_queries(tokens: list[Token]) -> list[bool]:
    """For each token, whether it is part of a sub-select."""
    brackets: list[bool] = []
    flags = []
    previous = ""
    for token in tokens:
        if token.text == "(":
            brackets.append(False)
        elif token.text == ")" and brackets:
            brackets.pop()
        elif previous == "(" and token.is_word(*_QUERY_STARTS):
            brackets[-1] = True
        flags.append(any(brackets))
        if token.kind != "space":
            previous = token.text
    return flags


def names_in_queries(sql: str) -> set[str]:
    """The names inside sub-selects, and '*' if one of them selects every column."""
    tokens = significant(sql)
    names = set()
    for index, inside in enumerate(inside_queries(tokens)):
        token, before = tokens[index], tokens[index - 1]
        if inside and token.name:
            names.add(token.name)
        elif inside and token.text == "*" and before.text.lower() in ("select", ",", "."):
            names.add("*")
    return names


def split_list(sql: str) -> list[str]:
    """The items of a list, split at the commas that are outside brackets and strings."""
    items = [""]
    depth = 0
    for token in tokenize(sql):
        depth += (token.text in ("(", "[")) - (token.text in (")", "]"))
        if token.text == "," and depth == 0:
            items.append("")
        else:
            items[-1] += token.text
    return [item.strip() for item in items]
