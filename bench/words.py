"""Made-up words and running text that look like historical Dutch."""

# ruff: noqa: SIM905

from collections.abc import Sequence
from itertools import accumulate
from random import Random
from typing import TypeVar

T = TypeVar("T")

# Modern spelling first, as in IMPACT's table of patterns.
PATTERNS = [
    *[("aa", "ae"), ("ui", "uy"), ("ij", "y"), ("ei", "ey"), ("k", "ck"), ("k", "c")],
    *[("z", "s"), ("g", "gh"), ("t", "th"), ("d", "dt"), ("s", "sch"), ("s", "ſ")],
    *[("v", "f"), ("o", "oo"), ("e", "ee"), ("e", "ë"), ("oe", "ou"), ("i", "ie")],
]

_PREFIXES = [""] * 12 + ["be", "ge", "ver", "ont", "aan", "uit", "over"]
_ONSETS = "b bl br d dr g gr h k kl kr l m n p pl r s sch sl st t tr v vl w z zw".split()
_VOWELS = "a a aa e e e ee ei i ie ij o o oe oo ou u ui".split()
_CODAS = "d f g k l ld m n nd ng r rk s st t".split() + [""] * 6
_FUNCTION_WORDS = "de ende van het een in te dat die is met op niet sy 't zijn".split()
# Marks that need an escape in SQL or in XML, or more than one byte.
_AWKWARD_WORDS = ["d'eerste", '"ja"', "&c.", "<sic>", "3\\4", "'s", "(zie);", "één", "—", "enz.\n"]


def zipf(random: Random, items: Sequence[T], count: int, exponent: float = 1.0) -> list[T]:
    """Draw `count` items, the earlier ones far more often."""
    weights = accumulate((rank + 3) ** -exponent for rank in range(len(items)))
    return random.choices(items, cum_weights=list(weights), k=count)


def word(random: Random) -> str:
    pick = random.choice
    syllables = range(pick((1, 2, 2, 2)))
    return pick(_PREFIXES) + "".join(
        pick(_ONSETS) + pick(_VOWELS) + pick(_CODAS) for _ in syllables
    )


def respell(random: Random, modern: str) -> tuple[str, tuple[tuple[int, int], ...]]:
    """A historical spelling, and the (position, pattern number) pairs that lead to it."""
    written, applied, free_until = modern, [], len(modern)
    tried = random.sample(range(len(PATTERNS)), 4)
    for position, index in sorted(((modern.find(PATTERNS[i][0]), i) for i in tried), reverse=True):
        old, new = PATTERNS[index]
        if 0 <= position <= free_until - len(old):
            written = written[:position] + new + written[position + len(old) :]
            applied.append((position, index + 1))
            free_until = position
    return written, tuple(reversed(applied))


def phrases(random: Random, vocabulary: Sequence[str], count: int) -> list[str]:
    """Stretches of two to twelve words."""
    words = iter(zipf(random, [*_FUNCTION_WORDS, *vocabulary], count * 12))
    return [
        " ".join(
            random.choice(_AWKWARD_WORDS) if random.random() < 0.02 else next(words)
            for _ in range(random.randint(2, 12))
        )
        for _ in range(count)
    ]
