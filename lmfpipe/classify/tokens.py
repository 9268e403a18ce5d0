"""Divides a text into tokens, and gathers these by type."""

import unicodedata
from array import array
from collections import deque
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import accumulate, count, islice

import regex

from lmfpipe.classify.forms import folded

# Medievalists' fonts put letters in the private use area, and ⁊ is their word for 'and'.
_LETTER = r"\p{L}\p{N}\p{Co}⁊"
# Soft hyphens and word joiners are the typesetter's, and no part of the spelling.
_LAYOUT = "\xad\u2060"
_JOINERS = "'’\u200c\u200d" + _LAYOUT
_HYPHENS = r"\-\u2010\u2011"
_WITHOUT_LAYOUT = dict.fromkeys(map(ord, _LAYOUT))
_PIECE_CHARACTERS = 2**18


@dataclass(frozen=True, slots=True)
class Tokens:
    offsets: "array[int]"
    """Each token's start and end, in turn."""
    by_type: "dict[str, array[int]]"
    """Which tokens each type has, from 0."""


def tokenise(body: str, *, keep_case: bool, keep_hyphens: bool) -> Tokens:
    letters = rf"[{_LETTER}][{_LETTER}\p{{M}}]*+"
    joiner = f"[{_JOINERS}{_HYPHENS if keep_hyphens else ''}]"
    token = regex.compile(f"({letters}(?:{joiner}{letters})*+)")
    spellings = _Spellings(keep_case)
    offsets = array("I")
    for start, piece in _pieces(body):
        # Gaps and tokens alternate. The maps keep the work for each token out of the interpreter.
        parts = token.split(piece)
        numbers = count(len(offsets) // 2)
        deque(map(array.append, map(spellings.__getitem__, parts[1::2]), numbers), maxlen=0)
        offsets.extend(islice(accumulate(map(len, parts), initial=start), 1, len(parts)))
    return Tokens(offsets, spellings.by_type)


def _pieces(body: str) -> Iterator[tuple[int, str]]:
    """The text in pieces that end between tokens, to keep memory low."""
    blank = regex.compile(r"\s")
    start = 0
    while start < len(body):
        found = blank.search(body, start + _PIECE_CHARACTERS)
        end = found.end() if found else len(body)
        yield start, body[start:end]
        start = end


class _Spellings(dict[str, "array[int]"]):
    """Leads from a token as written to the token numbers of its type."""

    def __init__(self, keep_case: bool) -> None:
        self.by_type: dict[str, array[int]] = {}
        self._keep_case = keep_case

    def __missing__(self, written: str) -> "array[int]":
        form = written if written.isprintable() else written.translate(_WITHOUT_LAYOUT)
        form = unicodedata.normalize("NFC", form) if self._keep_case else folded(form)
        tokens = self[written] = self.by_type.setdefault(form, array("I"))
        return tokens
