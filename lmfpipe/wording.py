"""Small helpers for messages."""


def counted(count: int, singular: str, plural: str | None = None) -> str:
    """A count with its noun: '1 entry', '2,500 entries'."""
    return f"{count:,} {singular if count == 1 else plural or singular + 's'}"
