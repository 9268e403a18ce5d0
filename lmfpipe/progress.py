"""How long jobs tell their caller where they are."""

from collections.abc import Callable

Progress = Callable[[str, int, int | None], None]
"""Called with the step's name, the work done, and the work in all (None if unknown)."""


def no_progress(step: str, done: int, total: int | None) -> None:
    """The default: tell nobody."""
