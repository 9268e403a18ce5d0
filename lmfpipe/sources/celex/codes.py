"""What CELEX's codes mean, by the tables in codes.toml."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache
from typing import Any, NamedTuple

from lmfpipe.sources.celex.data import shipped

Category = tuple[str, str]
"""The name and value of a feat."""


@dataclass(frozen=True, slots=True)
class CodeTable:
    meanings: dict[str, list[Category]]
    each: bool
    """Every character of a field is a code of its own."""

    def categories(self, field: str) -> list[Category]:
        return [pair for code in self._codes(field) for pair in self.meanings.get(code, ())]

    def unknown(self, field: str) -> list[str]:
        return [code for code in self._codes(field) if code not in self.meanings]

    def _codes(self, field: str) -> list[str]:
        return list(field) if self.each or not field else [field]


class Argument(NamedTuple):
    """What a character of a CompComp frame says."""

    function: str
    constituent: str
    optionality: str


@cache
def code_table(language: str, column: str) -> CodeTable | None:
    """None for a column that holds no codes."""
    data = shipped("codes")
    section: dict[str, Any] = data["columns"].get(column, {}) | data[language].get(column, {})
    if not section and column in data["flags"]:
        section = {"Y": data["flags"][column], "N": ""}
    if not section:
        return None
    section = data["columns"].get(section.pop("like", None), {}) | section
    category, each = section.pop("category", ""), section.pop("each", False)
    return CodeTable({code: list(_meaning(text, category)) for code, text in section.items()}, each)


def categories(language: str, column: str, field: str) -> list[Category]:
    table = code_table(language, column)
    if table is None:
        return []
    found = table.categories(field)
    if column == "FlectType" and "," in field:
        # The categories alone would not say which case goes with which number.
        for reading in field.split(","):
            found.append(("inflection", " ".join(value for _, value in table.categories(reading))))
    return found


def frames(field: str) -> list[str]:
    """The complementation frames in a CompComp."""
    return [frame for frame in field.split(";") if frame]


def arguments(frame: str) -> list[Argument] | None:
    """None if this is no frame that we know how to read."""
    data = shipped("codes")["frames"]
    functions, constituents = data["functions"].split(), data["constituents"]
    if len(frame) != len(functions) or not {code.upper() for code in frame} <= {"0", *constituents}:
        return None
    return [
        Argument(function, constituents[code.upper()], _optionality(code))
        for function, code in zip(functions, frame, strict=True)
        if code != "0"
    ]


def _optionality(code: str) -> str:
    return "optional" if code.islower() else "obligatory" if code.isupper() else ""


def _meaning(text: str, category: str) -> Iterator[Category]:
    for item in text.split():
        name, _, value = item.rpartition("=")
        yield name or category, value
