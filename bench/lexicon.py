"""A seeded IMPACT dump with the proportions of the Dutch lexicon.

python -m bench.lexicon --scale 0.1 lexicon.sql
"""

from collections.abc import Iterable, Iterator
from pathlib import Path
from random import Random
from typing import NamedTuple

import click

from bench import words
from bench.mysqldump import Row, write_dump

SAMPLE = Path(__file__).resolve().parents[1] / "samples" / "impact.sql"

LEMMATA = 215_000
FORMS = 475_000
ANALYSES = 560_000
ATTESTATIONS = 1_600_000
DOCUMENTS = 500_000
SKEWED_ATTESTATIONS = 200_000

# These tables keep the sample's rows.
_LOOKUPS = ("corpora", "languages", "lexica", "morphological_operations", "users")
_ENDINGS = {
    "NOU": {"": "number=sg", "en": "number=pl", "s": "case=gen", "e": "case=dat"},
    "VRB": {"": "tense=pres", "t": "person=3", "en": "inf", "de": "tense=past", "end": "part"},
    "ADJ": {"": "degree=pos", "e": "infl=e", "er": "degree=comp", "ste": "degree=sup"},
    "ADV": {"": "degree=pos", "er": "degree=comp"},
}
_PARTS_OF_SPEECH = ["NOU"] * 12 + ["VRB"] * 4 + ["ADJ"] * 3 + ["ADV"]
_TEXT_TYPES = ["fiction", "newspaper", "legal", "letters", "religious", "science", "poetry"]
_REGIONS = ["Holland", "Flanders", "Brabant", "Utrecht", "Gelderland", "Groningen"]
_VERIFIED = (1, "2010-03-15 10:30:00")


class _Lemma(NamedTuple):
    form: str
    part_of_speech: str


class _Analysis(NamedTuple):
    form: str
    tag: str
    lemma_id: int = 0
    clitic_id: int = 0


def generate(path: Path, scale: float = 1.0, *, skewed: bool = False, seed: int = 1) -> None:
    """Write the dump. `skewed` gives the first lemma 200,000 more attestations."""
    tables = _Lexicon(Random(seed), scale).tables(SKEWED_ATTESTATIONS if skewed else 0)
    with path.open("w", encoding="utf-8", newline="") as out:
        write_dump(SAMPLE.read_text(encoding="utf-8"), tables, out)


class _Lexicon:
    def __init__(self, random: Random, scale: float) -> None:
        self.random = random
        self.scale = scale
        self.lemmata = [
            _Lemma(words.word(random), random.choice(_PARTS_OF_SPEECH))
            for _ in range(self.scaled(LEMMATA))
        ]
        self.form_ids: dict[str, int] = {}
        self.derivation_ids: dict[_Analysis, int] = {}  # every analysis; 0 if it has none
        self.derivations: list[tuple[str, tuple[tuple[int, int], ...]]] = []
        self.clitic_ids = range(1, self.scaled(2_000) + 1)
        self.unlabelled = self.scaled(5_000)
        self._invent_forms()
        self.analyses = list(self.derivation_ids)

    def scaled(self, count: int) -> int:
        return max(1, round(count * self.scale))

    def tables(self, extra_attestations: int) -> dict[str, Iterable[Row] | None]:
        attested = self._attested_analyses()
        texts = len(attested) // 10
        first = next(n for n, analysis in enumerate(self.analyses, 1) if analysis.lemma_id == 1)
        tokens = attested[texts:] + [first] * extra_attestations
        return {
            **dict.fromkeys(_LOOKUPS),
            **self._spelling_tables(),
            **self._composition_tables(),
            "lemmata": _numbered(map(self._lemma_row, self.lemmata)),
            "lexical_source_lemma": _numbered(
                (None, n, f"M{n:06}", 1) for n in range(1, len(self.lemmata), 10)
            ),
            "wordforms": _numbered(
                (form, form.lower(), None, None, "\1" if n > self.unlabelled else "\0")
                for form, n in self.form_ids.items()
            ),
            "analyzed_wordforms": _numbered(map(self._analysis_row, self.analyses)),
            "documents": _numbered(self._document_rows()),
            "corpusId_x_documentId": (
                (corpus, n) for corpus in (1, 2) for n in range(corpus, self.scaled(DOCUMENTS), 20)
            ),
            "token_attestations": _numbered(self._token_rows(tokens)),
            "text_attestations": _numbered(
                (self._frequency(), analysis, self._any(DOCUMENTS)) for analysis in attested[:texts]
            ),
            "type_frequencies": _numbered(
                (self._frequency(), n + 1, self._any(DOCUMENTS)) for n in range(self.unlabelled)
            ),
        }

    def _invent_forms(self) -> None:
        while len(self.form_ids) < self.unlabelled:
            self._add_form(words.word(self.random) + "ck")
        for clitic_id in self.clitic_ids:
            self._add(_Analysis(f"'k{words.word(self.random)}", "CLITIC", clitic_id=clitic_id))
        lemma_ids = range(1, len(self.lemmata) + 1)
        for lemma_id in lemma_ids:
            self._inflect(lemma_id)
        for lemma_id in words.zipf(self.random, lemma_ids, self.scaled(FORMS), exponent=0.5):
            if len(self.form_ids) == self.scaled(FORMS):
                break
            self._inflect(lemma_id)
        labelled = list(self.form_ids)[self.unlabelled :]
        while len(self.derivation_ids) < self.scaled(ANALYSES):  # ambiguous forms
            lemma_id = self._any(LEMMATA)
            tag = self.lemmata[lemma_id - 1].part_of_speech
            self._add(_Analysis(self.random.choice(labelled), tag, lemma_id))

    def _inflect(self, lemma_id: int) -> None:
        stem, part_of_speech = self.lemmata[lemma_id - 1]
        ending, features = self.random.choice(list(_ENDINGS[part_of_speech].items()))
        modern = stem + ending
        written, patterns = words.respell(self.random, modern)
        if self.random.random() < 0.08:
            modern, written = modern.capitalize(), written.capitalize()
        analysis = _Analysis(written, f"{part_of_speech}({features})", lemma_id)
        if self._add(analysis) and patterns and self.random.random() < 0.1:
            self.derivations.append((modern, patterns))
            self.derivation_ids[analysis] = len(self.derivations)

    def _add(self, analysis: _Analysis) -> bool:
        if analysis in self.derivation_ids:
            return False
        self._add_form(analysis.form)
        self.derivation_ids[analysis] = 0
        return True

    def _add_form(self, form: str) -> None:
        self.form_ids.setdefault(form, len(self.form_ids) + 1)

    def _any(self, full_count: int) -> int:
        """The id of any row in a table that has so many at full scale."""
        return int(self.random.random() * self.scaled(full_count)) + 1

    def _frequency(self) -> int:
        return int(self.random.paretovariate(1.2))

    def _attested_analyses(self) -> list[int]:
        """An analysis id for each attestation: all once, and a few very often."""
        ids = list(range(1, len(self.analyses) + 1))
        self.random.shuffle(ids)
        ids += words.zipf(self.random, ids, self.scaled(ATTESTATIONS) - len(ids), exponent=0.8)
        self.random.shuffle(ids)
        return ids

    def _lemma_row(self, lemma: _Lemma) -> Row:
        chance = self.random.random()
        gloss = f"kind of {words.word(self.random)}" if chance < 0.2 else ""
        label = "NE_LOC" if chance > 0.97 and lemma.part_of_speech == "NOU" else ""
        persistent_id = f"M{self.random.randrange(10**6):06}"
        return (lemma.form, gloss, persistent_id, lemma.part_of_speech, label, None, 1)

    def _analysis_row(self, analysis: _Analysis) -> Row:
        form, tag, lemma_id, clitic_id = analysis
        verification = _VERIFIED if self.random.random() < 0.3 else (None, None)
        derivation_id = self.derivation_ids[analysis]
        return (tag, lemma_id, self.form_ids[form], clitic_id, derivation_id, *verification)

    def _document_rows(self) -> Iterator[Row]:
        pick = self.random.choice
        for number in range(1, self.scaled(DOCUMENTS) + 1):
            first = self.random.randint(1600, 1930)
            last = first + pick((0, 0, 0, 1, 10))
            title = f"{pick(self.lemmata).form.capitalize()} en {pick(self.lemmata).form}"
            yield (
                *(f"Q{number:07}", None, None, title, None, first, last, None, "Anonymous"),
                *(None, None, None, pick(_TEXT_TYPES), pick(_REGIONS), None, None, None, None),
            )

    def _token_rows(self, analysis_ids: list[int]) -> Iterator[Row]:
        contexts = words.phrases(self.random, list(self.form_ids), self.scaled(100_000) + 100)
        pick = self.random.choice
        for analysis_id in analysis_ids:
            before, form = pick(contexts), self.analyses[analysis_id - 1].form
            quote, start = f"{before} {form} {pick(contexts)}.", len(before) + 1
            yield (None, quote, analysis_id, 0, self._any(DOCUMENTS), start, start + len(form))

    def _spelling_tables(self) -> dict[str, Iterable[Row]]:
        numbered = list(enumerate(self.derivations, 1))
        return {
            "patterns": _numbered(words.PATTERNS),
            "derivations": ((n, modern, n) for n, (modern, _) in numbered),
            "pattern_applications": (
                (n, *application, len(applied))
                for n, (_, applied) in numbered
                for application in applied
            ),
        }

    def _composition_tables(self) -> dict[str, Iterable[Row]]:
        # Parts come from the first half of the lemmata and compounds from the second: no cycles.
        half = LEMMATA // 2
        compounds = range(self.scaled(half) + 1, len(self.lemmata) + 1, 10)
        return {
            "morphological_analyses": _numbered((2, lemma_id, 1) for lemma_id in compounds),
            "part_morphological_analysis": _numbered(
                (part, self._any(half), n + 1) for n in range(len(compounds)) for part in (1, 2)
            ),
            "multiple_lemmata_analyses": (
                (n, 2 * n - 2 + part, part, 2) for n in self.clitic_ids for part in (1, 2)
            ),
            "multiple_lemmata_analysis_parts": _numbered(
                (tag, self._any(half), 0) for _ in self.clitic_ids for tag in ("PRN", "VRB")
            ),
        }


def _numbered(rows: Iterable[Row]) -> Iterator[Row]:
    return ((number, *row) for number, row in enumerate(rows, 1))


@click.command()
@click.argument("output", type=click.Path(dir_okay=False, path_type=Path))
@click.option("--scale", type=click.FloatRange(0.0001), default=1.0, help="1 is the Dutch size.")
@click.option("--skewed", is_flag=True, help="Give one lemma 200,000 more attestations.")
@click.option("--seed", default=1, help="The same seed gives the same bytes.")
def main(output: Path, scale: float, skewed: bool, seed: int) -> None:
    """Write a made-up IMPACT lexicon as a MariaDB dump."""
    generate(output, scale, skewed=skewed, seed=seed)


if __name__ == "__main__":
    main()
