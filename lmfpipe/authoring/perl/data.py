"""Reads the strings and arrays that a Perl file assigns to variables. It runs nothing.

Messages never quote the file, which holds a password.
"""

import re
from collections.abc import Iterator
from dataclasses import dataclass

from lmfpipe import limits
from lmfpipe.authoring.perl.remarks import Remark
from lmfpipe.authoring.perl.tokens import Token, tokens
from lmfpipe.errors import InputError

# Variables that repeat each other grow by powers. The Dutch lexicon's file has 400 values.
MOST_VALUES = 20_000
_LONGEST_TEXT = 10_000
_BRACKETS = {"(": ")", "[": "]", "{": "}"}
_BLOCKS = ("sub", "BEGIN", "END", "INIT", "if", "unless", "else", "for", "foreach", "while")
_HARMLESS = ("use", "no", "package", "sub")
_INTERPOLATION = re.compile(r"\\(.)|\$\{(\w+)\}|\$(\w+)(?![\w\[{]|->)|[$@][\w{$]", re.DOTALL)
_ESCAPES = {"n": "\n", "t": "\t", "r": "\r"}


@dataclass(frozen=True, slots=True)
class Text:
    text: str
    line: int


@dataclass(frozen=True, slots=True)
class Array:
    items: "tuple[Text | Array, ...]"
    line: int


Value = Text | Array
# A variable that is set by code is an error only to a structure that uses it.
_Variables = dict[str, list[Value] | InputError]


def read_structure(source: str, file: str, remarks: list[Remark]) -> Array:
    """The array that the file's `getLmf` returns, or else `$lmf`."""
    variables: _Variables = {}
    returned = [Token("variable", "$lmf", 0)]
    for statement in _statements(source, file):
        words = [token.text for token in statement]
        if words[:2] == ["sub", "getLmf"] and "{" in words:
            body = statement[words.index("{") + 1 : -1]
            returned = [t for t in body if t[:2] not in (("word", "return"), ("sign", ";"))]
        elif statement[0].is_sign("["):
            _assign("$lmf", statement, variables, file)
        elif assignment := _as_assignment(statement):
            _assign(*assignment, variables, file)
        elif words[0] not in _HARMLESS and words != ["1"]:
            remarks.append(Remark(file, statement[0].line, "this Perl code was skipped, not run"))
    if returned and not returned[0].line and "$lmf" not in variables:
        raise InputError('there is no structure here, as in: my $lmf = ["lexicon", ...];', file)
    match _Parser(returned, variables, file).values():
        case [Array() as structure]:
            return structure
    raise InputError('the structure must be one array, as in ["lexicon", ...]', file)


def _statements(source: str, file: str) -> Iterator[list[Token]]:
    statement: list[Token] = []
    opened: list[Token] = []
    for token in tokens(source, file):
        if not opened and token.is_sign(";"):
            yield from filter(None, [statement])
            statement = []
            continue
        statement.append(token)
        if token.is_sign(*_BRACKETS):
            opened.append(token)
        elif token.is_sign(*_BRACKETS.values()):
            if not opened or _BRACKETS[opened.pop().text] != token.text:
                raise InputError(f"this {token.text} matches no bracket", file, token.line)
            if not opened and token.text == "}" and statement[0].text in _BLOCKS:
                yield statement
                statement = []
        if len(opened) > limits.NESTING_DEPTH:
            raise too_deep(file, token.line)
    if opened:
        raise InputError(f"this {opened[-1].text} is never closed", file, opened[-1].line)
    yield from filter(None, [statement])


def too_deep(file: str, line: int) -> InputError:
    return InputError(f"the structure is nested over {limits.NESTING_DEPTH} deep", file, line)


def _as_assignment(statement: list[Token]) -> tuple[str, list[Token]] | None:
    is_declared = statement[0].text in ("my", "our", "local")
    match statement[is_declared:]:
        case [Token("variable", name, _), Token("sign", "=", _), *expression]:
            return name, expression
    return None


def _assign(name: str, expression: list[Token], variables: _Variables, file: str) -> None:
    try:
        variables[name] = _Parser(expression, variables, file).values()
    except InputError as error:
        variables[name] = error


class _Parser:
    """Evaluates literals, lists, variables and `.` in tokens whose brackets are known to match."""

    def __init__(self, expression: list[Token], variables: _Variables, file: str) -> None:
        self._ahead = expression[::-1]
        self._variables = variables
        self._file = file

    def values(self, closer: str = "") -> list[Value]:
        found: list[Value] = []
        while self._ahead and not self._take(closer):
            if self._take(",", "=>"):
                continue
            line = self._ahead[-1].line
            found += self._joined()
            if len(found) > MOST_VALUES:
                raise self._error(f"a list has over {MOST_VALUES:,} values", line)
            if self._ahead and not self._ahead[-1].is_sign(",", "=>", closer):
                raise self._unexpected(self._ahead[-1])
        return found

    def _take(self, *signs: str) -> bool:
        return bool(self._ahead and self._ahead[-1].is_sign(*signs) and self._ahead.pop())

    def _joined(self) -> list[Value]:
        found = self._term()
        while len(self._ahead) > 1 and self._ahead[-1].is_sign("."):
            dot = self._ahead.pop()
            match found, self._term():
                case [Text(left, line)], [Text(right, _)]:
                    found = [self._text(left + right, line)]
                case _:
                    raise self._error("only strings can be joined by a dot", dot.line)
        return found

    def _term(self) -> list[Value]:
        token = self._ahead.pop()
        following = self._ahead[-1] if self._ahead else token
        match token:
            case Token("sign", "[", line):
                return [Array(tuple(self.values("]")), line)]
            case Token("sign", "(", _):
                return self.values(")")
            case Token("sign", "\\", line) if following[:1] == ("variable",):
                return [Array(tuple(self._variable(self._ahead.pop().text, line)), line)]
            case Token("sign", "@", _) if following.kind == "variable" or following.is_sign("{"):
                return self._dereferenced(token)
            case Token("variable", name, line):
                return self._variable(name, line)
            case Token("plain" | "number", text, line):
                return [self._text(re.sub(r"\\([\\'])", r"\1", text), line)]
            case Token("interpolated", text, line):
                return [self._interpolated(text, line)]
            case Token("words", text, line):
                return [self._text(word, line) for word in text.split()]
            case Token("word", text, line) if text == "undef" or following.is_sign("=>"):
                return [Text("" if text == "undef" else text, line)]
        raise self._code(token.line)

    def _dereferenced(self, sign: Token) -> list[Value]:
        match self.values("}") if self._take("{") else self._term():
            case [Array(items, _)]:
                return list(items)
        raise self._code(sign.line)

    def _variable(self, name: str, line: int) -> list[Value]:
        value = self._variables.get(name)
        if value is None:
            raise self._error("a variable is used here that the file has not set", line)
        if isinstance(value, InputError):
            raise value
        return value

    def _interpolated(self, text: str, line: int) -> Text:
        def expand(found: re.Match[str]) -> str:
            if found[1]:
                return _ESCAPES.get(found[1], found[1])
            if name := found[2] or found[3]:
                match self._variable(f"${name}", line):
                    case [Text(value, _)]:
                        return value
            raise self._code(line)

        return self._text(_INTERPOLATION.sub(expand, self._text(text, line).text), line)

    def _text(self, text: str, line: int) -> Text:
        if len(text) > _LONGEST_TEXT:
            raise self._error(f"a string is over {_LONGEST_TEXT:,} characters long", line)
        return Text(text, line)

    def _unexpected(self, token: Token) -> InputError:
        if token.is_sign("[") or token.kind in ("plain", "interpolated", "word"):
            return self._error("a comma, a quote or a semicolon is missing before this", token.line)
        return self._code(token.line)

    def _code(self, line: int) -> InputError:
        return self._error("this is Perl code, which is never run; write its result here", line)

    def _error(self, message: str, line: int) -> InputError:
        return InputError(message, self._file, line)
