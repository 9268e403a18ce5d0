"""A window on a stream of bytes, for patterns to match in."""

import re
from collections.abc import Callable

from lmfpipe import limits
from lmfpipe.errors import InputError

# A match that ends nearer than this to the window's end might go on, or be another token.
_MARGIN_BYTES = 64


class Scanner:
    """`window[position:]` is unread. What is read is dropped when the window moves on."""

    def __init__(self, read: Callable[[], bytes]) -> None:
        self.window = b""
        self.position = 0
        self.window_start = 0
        """The window's offset in the stream."""
        self._read = read
        self._tail = b""
        self._line = 1
        self._counted = 0

    @property
    def offset(self) -> int:
        return self.window_start + self.position

    @property
    def line(self) -> int:
        self._line += self.window.count(b"\n", self._counted, self.position)
        self._counted = self.position
        return self._line

    @property
    def last_line(self) -> int:
        """At the end of the stream, the last line that has any text."""
        return self.line - self._tail[len(self._tail.rstrip()) :].count(b"\n")

    def look(self, pattern: re.Pattern[bytes]) -> re.Match[bytes] | None:
        """Match what comes next. The pattern should fail only for want of more bytes."""
        while True:
            found = pattern.match(self.window, self.position)
            if (found and found.end() + _MARGIN_BYTES < len(self.window)) or not self._move_on():
                return found

    def take(self, pattern: re.Pattern[bytes]) -> re.Match[bytes] | None:
        if found := self.look(pattern):
            self.position = found.end()
        return found

    def between(self, start: int, end: int) -> bytes:
        """The bytes between two offsets; none if the window has left them."""
        if start < self.window_start:
            return b""
        return self.window[start - self.window_start : end - self.window_start]

    def _move_on(self) -> bool:
        unread = len(self.window) - self.position
        if unread > limits.SOURCE_VALUE_BYTES:
            raise too_long(self.line)
        # Doubling keeps the work linear, however long the value is.
        chunks: list[bytes] = []
        wanted = min(unread, limits.SOURCE_VALUE_BYTES - unread)
        while wanted >= 0 and (chunk := self._read()):
            chunks.append(chunk)
            wanted -= len(chunk)
            self._tail = (self._tail + chunk[-1024:])[-1024:]
        if chunks:
            self._line = self.line
            self.window = b"".join([self.window[self.position :], *chunks])
            self.window_start += self.position
            self.position = self._counted = 0
        return bool(chunks)


def too_long(line: int | None = None) -> InputError:
    limit = limits.SOURCE_VALUE_BYTES // 2**20
    return InputError(
        f"a value, row or comment is longer than {limit} MB; is a closing quote missing?", line=line
    )
