"""Word lists and rules as rows to show."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from itertools import groupby

from lmfpipe.classify.basetype_rules import BasesByType
from lmfpipe.classify.forms import alphabetical, quoted
from lmfpipe.sources.collection.wordlists import Base, Word


@dataclass(frozen=True, slots=True)
class Listing:
    headings: Sequence[str]
    rows: Iterable[Sequence[str]]


def of_words(words: Sequence[Word]) -> Listing:
    if any(word.respelled for word in words):
        return Listing(
            ("number", "original", "respelled", "base"),
            ((str(w.number), w.original, w.respelled or "", _bases(w.bases)) for w in words),
        )
    return Listing(
        ("number", "original", "base"),
        ((str(w.number), w.original, _bases(w.bases)) for w in words),
    )


def of_spelling_rules(rules: Mapping[str, str]) -> Listing:
    pairs = ((normal, spelling) for spelling, normal in rules.items())
    return Listing(("normal", "text spellings"), _grouped(pairs))


def of_rules_by_base(rules: BasesByType) -> Listing:
    pairs = ((base, form) for form, bases in rules.items() for base in bases)
    return Listing(("base", "types"), _grouped(pairs))


def of_rules_by_type(rules: BasesByType) -> Listing:
    forms = sorted(rules, key=alphabetical)
    return Listing(
        ("type", "bases"), ((quoted(form), " ".join(map(quoted, rules[form]))) for form in forms)
    )


def _grouped(pairs: Iterable[tuple[str, str]]) -> Iterable[Sequence[str]]:
    ordered = sorted(pairs, key=lambda pair: tuple(map(alphabetical, pair)))
    for left, group in groupby(ordered, key=lambda pair: pair[0]):
        yield quoted(left), " ".join(quoted(right) for _, right in group)


def _bases(bases: list[Base]) -> str:
    """One base as it is; a homograph's as `1. wind(n) [2 4-6]  2. wind(v) [1 3]`."""
    if bases and bases[0].citations is None:
        return bases[0].form
    return "  ".join(f"{base.number}. {base.form}{_cited(base.citations)}" for base in bases)


def _cited(citations: frozenset[int] | None) -> str:
    if not citations:
        return ""
    firsts = sorted(number for number in citations if number - 1 not in citations)
    lasts = sorted(number for number in citations if number + 1 not in citations)
    runs = (str(a) if a == b else f"{a}-{b}" for a, b in zip(firsts, lasts, strict=True))
    return f" [{' '.join(runs)}]"
