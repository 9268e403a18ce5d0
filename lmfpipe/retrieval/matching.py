"""Follows a word to its entries, and an entry to all its forms."""

from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import cached_property
from typing import TYPE_CHECKING, NamedTuple

from lmfpipe.lmf.model import Entry, Sense
from lmfpipe.retrieval.evidence import frequency, modern_spellings, occurrences, summarize
from lmfpipe.retrieval.index import Index, Numbered, key_of, normal
from lmfpipe.retrieval.links import stands_for
from lmfpipe.retrieval.results import Form, Kind, Match

if TYPE_CHECKING:
    from lmfpipe.retrieval.respelling import Respeller

_MOST_CANDIDATES = 100  # spellings whose entries are read, to learn their frequency
_MOST_HYPOTHESES = 10


class _Hit(NamedTuple):
    """A spelling found in an entry. `forms` are the word forms that it names, if it is no lemma."""

    number: int
    entry: Entry
    kind: Kind
    spelling: str
    forms: tuple[Form, ...] = ()
    parts: tuple[str, ...] = ()


class _Reached(NamedTuple):
    number: int
    entry: Entry
    via: str | None


class Matcher:
    def __init__(self, index: Index) -> None:
        self.index = index

    def known(self, word: str) -> list[Match]:
        """Where the word stands as it is written, or failing that in another letter case."""
        word, key = normal(word), key_of(word)
        entries = self.index.with_key(key)
        named = self.index.with_id(word)
        hits = [_Hit(number, entry, "id", word) for number, entry in named if entry.lemma != word]
        hits += self._hits(entries, lambda spelling: normal(spelling) == word)
        matches = self._matches(hits)
        if all(match.entry.lemma is None for match in matches):
            hits += self._hits(entries, lambda s: key_of(s) == key and normal(s) != word)
            matches = self._matches(hits)
        return matches

    def hypotheses(self, word: str, most_patterns: int) -> list[Match]:
        """The lemmata of spellings that the patterns turn into `word`, the likeliest first."""
        found = self._respeller.derivations(key_of(word), most_patterns, self.index.first_key_from)
        candidates = sorted(found, key=lambda key: (-found[key].likelihood, key))
        scored = []
        for key in candidates[:_MOST_CANDIDATES]:
            hits = self._hits(self.index.with_key(key), _has_key(key))
            for match in self._matches(hits):
                if match.entry.lemma is not None:
                    score = found[key].likelihood * (_own_frequency(match) + 1)
                    scored.append((score, replace(match, patterns=found[key].patterns)))
        scored.sort(key=lambda pair: -pair[0])
        return [match for _, match in scored[:_MOST_HYPOTHESES]]

    def frequency(self, spelling: str) -> int:
        entries = self.index.with_key(key_of(spelling))
        forms = (form for _, entry in entries for form in entry.word_forms)
        return frequency(occurrences(forms).get(spelling, []))

    def forms(self, entry: Entry) -> tuple[Form, ...]:
        """An entry's own forms, and then those of the entries that stand for it."""
        forms: list[Form] = []
        holders: list[tuple[Entry, str | None]] = [(entry, None)]
        seen = {entry.id}
        for holder, via in holders:
            by_spelling = occurrences(holder.word_forms)
            own = [summarize(*item, via, self.index) for item in by_spelling.items()]
            forms += sorted(own, key=lambda form: -form.frequency)
            for _, other in self.index.standing_for(holder.id) if holder.id else ():
                if other.id is None or other.id not in seen:
                    seen.add(other.id)
                    holders.append((other, stands_for(other)[0]))
        return tuple(forms)

    @cached_property
    def _respeller(self) -> "Respeller":
        from lmfpipe.retrieval.respelling import Respeller

        return Respeller(self.index.patterns.values())

    def _hits(self, entries: list[Numbered], is_wanted: Callable[[str], bool]) -> list[_Hit]:
        return [hit for entry in entries for hit in self._hits_in(*entry, is_wanted)]

    def _hits_in(
        self, number: int, entry: Entry, is_wanted: Callable[[str], bool]
    ) -> Iterator[_Hit]:
        headwords = filter(None, (entry.lemma, *entry.alternate_lemmata))
        if headword := next(filter(is_wanted, headwords), None):
            kind: Kind = "lemma" if headword == entry.lemma else "alternate lemma"
            yield _Hit(number, entry, kind, headword)
            return
        word_forms = entry.word_forms
        wanted = [form for form in word_forms if any(map(is_wanted, form.written_forms))]
        by_spelling = occurrences(wanted or word_forms)
        named = {spelling: spelling for spelling in filter(is_wanted, by_spelling)}
        kind = "form" if named else "normalized form"
        named = named or {
            spelling: modern
            for spelling, places in by_spelling.items()
            for modern in filter(is_wanted, modern_spellings(places))
        }
        if named:
            forms = tuple(summarize(s, by_spelling[s], None, self.index) for s in named)
            parts = (form.element.get("parts") for s in named for form, _ in by_spelling[s])
            spelling = next(iter(named.values()))
            yield _Hit(number, entry, kind, spelling, forms, tuple(filter(None, parts)))

    def _matches(self, hits: list[_Hit]) -> list[Match]:
        """A match for each entry reached: first those hit, by kind and frequency, then the rest."""
        routes = [(hit, reached) for hit in hits for reached in self._reached(hit)]
        routes.sort(key=lambda route: route[1].via is not None)
        matches: dict[int, Match] = {}
        for hit, (number, entry, via) in routes:
            if number not in matches:
                forms = tuple(replace(form, via=via) for form in hit.forms) or self.forms(entry)
                definitions = tuple(self._definitions(entry))
                matches[number] = Match(entry, hit.kind, hit.spelling, via, definitions, forms)
        return sorted(matches.values(), key=_rank)

    def _reached(self, hit: _Hit) -> list[_Reached]:
        """The entry that was hit and those that it stands for, without mere go-betweens."""
        reached = [_Reached(hit.number, hit.entry, None)]
        reached += [_Reached(*c, "clitic") for key in hit.parts for c in self.index.with_id(key)]
        seen = {each.number for each in reached}
        for _, entry, via in reached:
            way, targets = stands_for(entry)
            for number, other in (found for key in targets for found in self.index.with_id(key)):
                if number not in seen:
                    seen.add(number)
                    reached.append(_Reached(number, other, via or way))
        lemmata = [each for each in reached if each.entry.lemma is not None]
        return lemmata if lemmata and hit.kind != "id" else reached[:1] + lemmata

    def _definitions(self, entry: Entry) -> Iterator[str]:
        for sense in map(Sense, entry.element.iter("{*}Sense")):
            yield from sense.definitions or self.index.definitions(sense.synset)


def _has_key(key: str) -> Callable[[str], bool]:
    return lambda spelling: key_of(spelling) == key


def _rank(match: Match) -> tuple[bool, bool, bool, int]:
    is_direct = match.via is None
    frequency = match.frequency if is_direct else 0  # the parts of a clitic stay in their order
    return match.kind != "id", match.entry.lemma is None, not is_direct, -frequency


def _own_frequency(match: Match) -> int:
    """How often the matched spelling occurs, rather than all the forms of its lemma."""
    if match.kind in ("form", "normalized form"):
        return match.frequency
    key = key_of(match.spelling)
    return sum(form.frequency for form in match.forms if key_of(form.written_form) == key)
