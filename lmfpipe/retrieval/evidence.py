"""Sums up what an entry says of each of its spellings: tags, frequency, dates and quotations."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping
from typing import NamedTuple

from lmfpipe.lmf.elements import Element, feat_pairs, feat_values
from lmfpipe.lmf.model import WordForm, all_spellings, whole_number
from lmfpipe.lmf.nodes import Node
from lmfpipe.retrieval.index import Index
from lmfpipe.retrieval.results import AppliedPattern, Form, Normalization, Quotation

_Feats = Mapping[str | None, str | None]
_NO_PLACE = (None, "", "0")
_INFLECTION_FEATS = ("grammatical", "person", "verbFormMood", "tense", "degree", "case", "voice")


class Occurrence(NamedTuple):
    """A spelling's place in an entry: the word form, and the element that holds its evidence."""

    form: WordForm
    element: Element


def occurrences(forms: Iterable[WordForm]) -> dict[str, list[Occurrence]]:
    """Word forms by spelling, in the order of the file."""
    found: dict[str, list[Occurrence]] = {}
    for form in forms:
        places = {rep.element: all_spellings(rep.element) for rep in form.representations}
        represented = {spelling for spellings in places.values() for spelling in spellings}
        own = [spelling for spelling in form.written_forms if spelling not in represented]
        for element, spellings in {form.element: own, **places}.items():
            for spelling in dict.fromkeys(spellings):
                found.setdefault(spelling, []).append(Occurrence(form, element))
    return found


def modern_spellings(places: Iterable[Occurrence]) -> Iterator[str]:
    for _, element in places:
        for normalized in element.iter("{*}NormalizedForm"):
            yield from all_spellings(normalized)


def frequency(places: list[Occurrence]) -> int:
    """How often a spelling occurs, by the rules under Counting in docs/lmf-profile.md."""
    return _stated_frequency(places) + _counted_frequency(_attestations(places))


def summarize(spelling: str, places: list[Occurrence], via: str | None, index: Index) -> Form:
    by_document = _attestations(places)
    sources = index.sources(by_document)
    spans = [source.years for source in sources.values() if source.years]
    quotations = dict.fromkeys(
        Quotation(quote, document, *sources[document])
        for document, attestations in by_document.items()
        for feats in attestations
        if (quote := feats.get("quote"))
    )
    normalizations = (
        _normalization(Node(found), index)
        for _, element in places
        for found in element.iter("{*}NormalizedForm")
    )
    return Form(
        written_form=spelling,
        tags=tuple(filter(None, dict.fromkeys(_tag(form) for form, _ in places))),
        frequency=_stated_frequency(places) + _counted_frequency(by_document),
        years=(min(min(span) for span in spans), max(map(max, spans))) if spans else None,
        quotations=tuple(sorted(quotations, key=lambda q: (q.years is None, q.years or (0, 0)))),
        normalizations=tuple(dict.fromkeys(normalizations)),
        generated=all(form.get("generated") == "true" for form, _ in places),
        via=via,
    )


def _attestations(places: list[Occurrence]) -> dict[str | None, list[_Feats]]:
    by_document: dict[str | None, list[_Feats]] = defaultdict(list)
    for _, element in places:
        for attestation in element.iterchildren("{*}Attestation"):
            by_document[attestation.get("document")].append(feat_values(attestation))
    return by_document


def _stated_frequency(places: list[Occurrence]) -> int:
    return sum(whole_number(Node(element).get("frequency")) or 0 for _, element in places)


def _counted_frequency(by_document: Mapping[str | None, list[_Feats]]) -> int:
    return sum(map(_frequency_in_document, by_document.values()))


def _frequency_in_document(attestations: list[_Feats]) -> int:
    whole, texts = [], []
    tokens: set[object] = set()
    for number, feats in enumerate(attestations):
        kind = feats.get("type") or "token"
        if kind == "token":
            start, end = feats.get("start"), feats.get("end")
            has_place = start not in _NO_PLACE or end not in _NO_PLACE
            tokens.add((start, end) if has_place else feats.get("tokenId") or number)
        elif kind == "text":
            texts.append(whole_number(feats.get("frequency")) or 0)
        elif kind == "formFrequency":
            whole.append(whole_number(feats.get("frequency")) or 0)
    return max(whole) if whole else sum(texts) if texts else len(tokens)


def _tag(form: WordForm) -> str:
    """A form's place in its paradigm, in the lexicon's own words."""
    facts = (*form.attributes.items(), *feat_pairs(form.element))
    features = [value for name, value in facts if name.startswith(_INFLECTION_FEATS)]
    features += [tag.text for tag in form.children("Tag")]
    return form.get("msd") or " ".join(filter(None, (form.part_of_speech, *features)))


def _normalization(normalized: Node, index: Index) -> Normalization:
    patterns = [
        AppliedPattern(pattern.modern, pattern.historical, whole_number(use.get("position")))
        for use in normalized.children("PatternApplication")
        if (pattern := index.patterns.get(use.element.get("pattern", "")))
    ]
    return Normalization(normalized.get("writtenForm"), tuple(patterns))
