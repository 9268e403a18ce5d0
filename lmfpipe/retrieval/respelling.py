"""Finds the known spellings from which the lexicon's patterns could have made a word."""

from collections import Counter
from collections.abc import Callable, Iterable
from functools import cache
from typing import NamedTuple
from unicodedata import normalize

from lmfpipe.retrieval.index import Pattern
from lmfpipe.retrieval.results import AppliedPattern


class Derivation(NamedTuple):
    """The patterns that lead from a known spelling to the word, and how likely they are."""

    likelihood: float
    patterns: tuple[AppliedPattern, ...]


class Respeller:
    """A pattern's likelihood is its share of all recorded uses, counting one more for each."""

    def __init__(self, patterns: Iterable[Pattern]) -> None:
        uses: Counter[tuple[str, str]] = Counter()
        for modern, historical, count in patterns:
            uses[_folded(modern), _folded(historical)] += count + 1
        total = uses.total() + 1
        self._by_first_letter: dict[str, list[tuple[str, str, float]]] = {}
        for (modern, historical), count in uses.items():
            if modern != historical:
                rule = (modern, historical, count / total)
                self._by_first_letter.setdefault(historical[:1], []).append(rule)

    def derivations(
        self, word: str, most_patterns: int, first_key_from: Callable[[str], str]
    ) -> dict[str, Derivation]:
        """The likeliest way to `word` from each key that has one.

        It goes through the word from the left, and gives up on a start that no key has.
        """
        first_key_from = cache(first_key_from)
        # By letters explained and patterns used: the modern starts so far.
        states = {(0, 0): {"": Derivation(1.0, ())}}
        found: dict[str, Derivation] = {}
        while states:
            done, used = state = min(states)
            for start, so_far in states.pop(state).items():
                if done == len(word) and start and start != word and first_key_from(start) == start:
                    _keep_best(found, start, so_far)
                steps = self._steps(word, done, len(start), so_far, used < most_patterns)
                for modern, length, derivation in steps:
                    if first_key_from(start + modern).startswith(start + modern):
                        starts = states.setdefault((done + length, len(derivation.patterns)), {})
                        _keep_best(starts, start + modern, derivation)
        return found

    def _steps(
        self, word: str, done: int, position: int, so_far: Derivation, may_apply: bool
    ) -> Iterable[tuple[str, int, Derivation]]:
        """The modern letters that may come next, and how many of the word's they explain."""
        letter = word[done : done + 1]
        if letter:
            yield letter, 1, so_far
        for first in dict.fromkeys((letter, "")) if may_apply else ():
            for modern, historical, likelihood in self._by_first_letter.get(first, ()):
                if word.startswith(historical, done):
                    patterns = (*so_far.patterns, AppliedPattern(modern, historical, position))
                    yield modern, len(historical), Derivation(so_far[0] * likelihood, patterns)


def _folded(letters: str) -> str:
    """Like a key, but a space may be what a pattern is about."""
    return normalize("NFC", letters).lower()


def _keep_best(best: dict[str, Derivation], key: str, derivation: Derivation) -> None:
    if key not in best or derivation.likelihood > best[key].likelihood:
        best[key] = derivation
