"""What the exact checks remember of the elements that are open."""

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import NamedTuple

from lmfpipe.validation.content import State
from lmfpipe.validation.findings import Code
from lmfpipe.validation.grammar import Rule


@dataclass(slots=True)
class Entry:
    """An entry, as far as it has been read."""

    id: str | None
    headword: str | None = None
    form_lines: dict["Form", int] = field(default_factory=dict)


class Form(NamedTuple):
    """What a word form, or an element inside one, says. Equal forms say the same."""

    name: str
    attributes: frozenset[tuple[str, str]]
    feats: frozenset[tuple[str, str]]
    parts: tuple["Form", ...]

    @property
    def spelling(self) -> str | None:
        own = min((value for name, value in self.feats if name == "writtenForm"), default=None)
        return own or next(filter(None, (part.spelling for part in self.parts)), None)


class Element:
    """An open element. `rule` is None if the schema does not know it."""

    __slots__ = (
        "attributes",
        "entry",
        "feats",
        "form_parts",
        "line",
        "misplaced",
        "name",
        "owed",
        "parts",
        "rule",
        "state",
    )

    def __init__(
        self,
        name: str,
        attributes: dict[str, str],
        line: int,
        rule: Rule | None,
        entry: Entry | None,
    ) -> None:
        self.name = name
        self.attributes = attributes
        self.line = line
        self.rule = rule
        self.entry = entry
        self.state: State | None = rule.start if rule else None
        self.feats: list[tuple[str, str]] = []
        self.parts = 0
        """How many of its children are components."""
        self.owed: tuple[str, ...] = ()
        """Required children that should have come by now."""
        self.misplaced: str | None = None
        """The child last reported as out of place, while only its like follow."""
        self.form_parts: list[Form] | None = None
        """In a word form: what its children say."""

    def values(self, att: str) -> list[str]:
        return [value for name, value in self.feats if name == att]


Report = Callable[[Code, Element, str], None]
"""Notes a finding at an element's start tag."""
