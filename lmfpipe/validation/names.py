"""How XML 1.0 (fifth edition) lets ids and references be spelled."""

import re
from dataclasses import dataclass
from functools import cached_property

SPACE = " \t\r\n"

# The insides of character classes, without the colon, which a DTD allows and XML Schema does not.
_FIRST = (
    "A-Z_a-z\xc0-\xd6\xd8-\xf6\xf8-\u02ff\u0370-\u037d\u037f-\u1fff\u200c\u200d\u2070-\u218f"
    "\u2c00-\u2fef\u3001-\ud7ff\uf900-\ufdcf\ufdf0-\ufffd\U00010000-\U000effff"
)
_LATER = f"{_FIRST}0-9.\xb7\u0300-\u036f\u203f\u2040\\-"

_NAME = f"[{_FIRST}][{_LATER}]*+"
_DTD_NAME = f"[:{_FIRST}][:{_LATER}]*+"
_TOKEN = f"[:{_LATER}]++"
_SPACE = f"[{SPACE}]"


@dataclass(frozen=True)
class Spelling:
    """A kind of attribute value, and how to tell people what it looks like."""

    expression: str
    description: str
    is_list: bool = False

    @cached_property
    def _pattern(self) -> re.Pattern[str]:  # these classes are slow to compile
        return re.compile(self.expression)

    def fits(self, value: str) -> bool:
        return self._pattern.fullmatch(value) is not None


_ONE = "one name: a letter or _, then letters, digits, '.', '-' or '_'"
_SEVERAL = (
    "names with spaces between them, each a letter or _, then letters, digits, '.', '-' or '_'"
)

NAME = Spelling(f"{_SPACE}*+{_NAME}{_SPACE}*+", _ONE)
NAMES = Spelling(f"{_SPACE}*+(?:{_NAME}{_SPACE}*+)+", _SEVERAL, is_list=True)
DTD_NAME = Spelling(_DTD_NAME, _ONE)
DTD_NAMES = Spelling(f"{_DTD_NAME}(?: +{_DTD_NAME})*", _SEVERAL, is_list=True)
DTD_TOKEN = Spelling(_TOKEN, "one word of letters, digits, '.', '-' or '_'")
DTD_TOKENS = Spelling(f" *+(?:{_TOKEN} *+)+", "words of letters, digits, '.', '-' or '_'")


def names_in(value: str) -> list[str]:
    """The names in a list. Only XML's white space parts them: some of Unicode's are letters."""
    return value.split() if value.isascii() else re.findall(f"[^{SPACE}]+", value)


def local(name: str) -> str:
    """A name without the namespace that a parser has put before it."""
    return name.rpartition("}")[2]
