"""What a repair reports."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Literal

from lmfpipe.validation import Finding

Kind = Literal[
    "encoding", "character", "namespace", "structure", "order", "attribute", "id", "dropped"
]
Note = Callable[[int, Kind, str], None]
"""Records a change: its line, its kind and what was done."""


@dataclass(frozen=True, slots=True)
class Change:
    """One thing that was mended. `line` is in the input."""

    line: int
    kind: Kind
    message: str


@dataclass(frozen=True, slots=True)
class RepairReport:
    """The changes, and the errors that remain. The lines of those are in the output."""

    changes: tuple[Change, ...]
    remaining: tuple[Finding, ...]
