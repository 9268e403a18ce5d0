"""Counted warnings, with a few examples each."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass

MOST_EXAMPLES = 5


@dataclass(frozen=True, slots=True)
class Notice:
    """Something that happened `count` times. `code` is stable; `message` is for people."""

    code: str
    message: str
    count: int
    examples: tuple[str, ...]


class Notices:
    """Collects notices, adding up those that say the same."""

    def __init__(self) -> None:
        self._notices: dict[tuple[str, str], Notice] = {}

    def add(self, code: str, message: str, examples: Iterable[str] = (), count: int = 1) -> None:
        earlier = self._notices.get((code, message), Notice(code, message, 0, ()))
        kept = tuple(dict.fromkeys((*earlier.examples, *examples)))[:MOST_EXAMPLES]
        self._notices[code, message] = Notice(code, message, earlier.count + count, kept)

    def __iter__(self) -> Iterator[Notice]:
        return iter(self._notices.values())
