"""Generates all twelve Dutch CELEX files, of invented words: python -m bench.celex FOLDER."""

import argparse
import math
import re
from collections import Counter
from collections.abc import Iterator
from contextlib import ExitStack
from dataclasses import dataclass, replace
from pathlib import Path
from random import Random

LEMMATA = 124_136
WORD_FORMS = 381_292
# The documentation gives no sizes for the three lists.
CORPUS_TYPES = 300_000
ABBREVIATIONS = 2_000

_CORPUS_MILLIONS = 42.4
_FILES = ("ol", "pl", "ml", "sl", "fl", "ow", "pw", "mw", "fw", "ct", "fs", "ab")
_ONSETS = ["b", "bl", "d", "dr", "g", "h", "k", "kr", "l", "m", "n", "p", "r", "s", "st", "v", "z"]
_CODAS = ["", "", "f", "k", "l", "m", "n", "p", "r", "rk", "s", "t"]
_VOWELS = {"a": "A", "aa": "a", "e": "E", "ee": "e", "i": "I", "ij": "K", "o": "O", "oe": "u"}
_ACCENTED = {'"e': "@", "#e": "e", '"i': "i"}
_SUFFIXES = [("er", "@r", "N"), ("ing", "IN", "N"), ("ig", "@x", "A"), ("eer", "er", "V")]
_SYNTAX = {
    "N": "1\\13\\12" + "\\" * 7,
    "A": "2" + "\\" * 7 + "2\\\\",
    "V": r"4\\\\1\1\12" + "\\" * 3,
}
_FLECTIONS = {
    "N": ["e", "m", "de", "dm"],
    "A": ["P", "PE", "C", "CE", "S", "SE"],
    "V": ["i", "te1", "te2", "te2I", "te3", "tm", "ve", "vm", "pt", "ptE", "pv", "pvE"],
}

Line = tuple[str, list[object]]
"""A file's kind, and the fields of a line for it."""


@dataclass(frozen=True, slots=True)
class _Word:
    syllables: str
    disc: str
    word_class: str = "N"
    struclab: str = ""
    imm: str = ""
    imm_classes: str = ""

    @property
    def coded(self) -> str:
        return self.syllables.replace("-", "")

    @property
    def plain(self) -> str:
        return re.sub('["#]', "", self.coded)

    def followed_by(self, other: "_Word") -> "_Word":
        return _Word(f"{self.syllables}-{other.syllables}", f"{self.disc}-{other.disc}")


def generate(folder: Path, scale: float = 1.0) -> None:
    folder.mkdir(parents=True, exist_ok=True)
    with ExitStack() as stack:
        files = {
            kind: stack.enter_context((folder / f"d{kind}.cd").open("w", newline="\n"))
            for kind in _FILES
        }
        for kind, fields in _lines(Random(1995), scale):
            files[kind].write("\\".join(map(str, fields)) + "\n")


def _lines(random: Random, scale: float) -> Iterator[Line]:
    lemmata: list[_Word] = []
    for number in range(1, round(LEMMATA * scale) + 1):
        lemmata.append(_lemma(random, lemmata))
        yield from _lemma_lines(random, number, lemmata[-1])
    weights = [len(_FLECTIONS[lemma.word_class]) for lemma in lemmata]
    owners = list(range(len(lemmata)))
    owners += random.choices(owners, weights, k=round(WORD_FORMS * scale) - len(owners))
    random.shuffle(owners)
    for number, owner in enumerate(owners, 1):
        yield from _form_lines(random, number, owner + 1, lemmata[owner])
    for _ in range(round(CORPUS_TYPES * scale)):
        spelling, count = (
            random.choice(lemmata).followed_by(_syllable(random)).plain,
            _count(random),
        )
        yield "ct", [spelling, count, count // 2, *random.choice(["N,", "N,", "Y,D"]).split(",")]
    for lemma in random.choices(lemmata, k=round(ABBREVIATIONS * scale)):
        short = f"{lemma.plain[:3]}."
        yield "ab", [short, short, lemma.plain, *_frequencies(_count(random)), 1]
    syllables = Counter(pair for word in lemmata for pair in enumerate(word.disc.split("-"), 1))
    for (position, syllable), count in syllables.items():
        yield "fs", [syllable, position, count, count * 2]


def _lemma(random: Random, earlier: list[_Word]) -> _Word:
    """A fifth have no analysis, as in the real file. Most others are made of earlier words."""
    chance = random.random()
    bases = [word for word in random.choices(earlier, k=8 if earlier else 0) if word.struclab]
    bases.sort(key=lambda word: len(word.syllables))
    if chance < 0.2:
        return _syllable(random).followed_by(_syllable(random)).followed_by(_syllable(random))
    if chance < 0.3 or len(bases) < 2:
        word = (
            _syllable(random) if chance < 0.22 else _syllable(random).followed_by(_syllable(random))
        )
        letter = random.choice("NNNAV")
        return _Word(
            word.syllables, word.disc, letter, f"({word.plain})[{letter}]", word.plain, letter
        )
    first, second = bases[:2]
    classes = first.word_class + second.word_class
    if chance < 0.5:
        text, disc, letter = random.choice(_SUFFIXES)
        second = _Word(text, disc, letter, f"({text})[{letter}|{first.word_class}.]")
        classes = f"{first.word_class}x"
    return replace(
        first.followed_by(second),
        word_class=second.word_class,
        struclab=f"({first.struclab},{second.struclab})[{second.word_class}]",
        imm=f"{first.plain}+{second.plain}",
        imm_classes=classes.replace("V", "2"),
    )


def _lemma_lines(random: Random, number: int, word: _Word) -> Iterator[Line]:
    count = _count(random)
    start = [number, word.plain, count]
    spellings = [
        [*fields, variant.coded, variant.syllables, variant.coded]
        for variant, fields in _spellings(word, count)
    ]
    yield "ol", [number, word.coded, count, *_counted(spellings, skip=1)]
    sounds = _pronunciation(word)
    yield "pl", [*start, *sounds, *sounds, word.disc, word.disc]
    analysis = ["N", "Y", "Y", word.imm, word.imm_classes, "N", "N", word.struclab, "N", "N", "N"]
    if word.struclab:
        yield "ml", [*start, "C", *_counted([analysis] * (2 if random.random() < 0.1 else 1))]
    else:
        yield "ml", [*start, "U", 0, "N", "N", "N", *[""] * 7, "N"]
    yield "sl", [*start, _SYNTAX[word.word_class]]
    yield "fl", [number, word.plain, *_frequencies(count), "Y"]


def _form_lines(random: Random, number: int, owner: int, lemma: _Word) -> Iterator[Line]:
    flection = random.choice(_FLECTIONS[lemma.word_class])
    word = lemma if len(flection) == 1 else lemma.followed_by(_Word("te", "t@"))
    count = _count(random)
    start = [number, word.plain, count, owner]
    spellings = [fields for _, fields in _spellings(word, count)]
    yield "ow", [number, word.coded, count, owner, *_counted(spellings, skip=1)]
    yield "pw", [*start, *_pronunciation(word)]
    yield "mw", [*start, flection]
    yield "fw", [number, word.plain, owner, *_frequencies(count)]


def _spellings(word: _Word, count: int) -> Iterator[tuple[_Word, list[object]]]:
    variants = {"P": word}
    if word.syllables.startswith("k"):
        variants["N"] = replace(word, syllables="c" + word.syllables[1:])
    for status, variant in variants.items():
        yield (
            variant,
            [variant.coded, status, count // len(variants), count // 9, variant.syllables],
        )


def _counted(groups: list[list[object]] | list[list[str]], skip: int = 0) -> list[object]:
    return [len(groups), *[field for group in groups for field in group][skip:]]


def _syllable(random: Random) -> _Word:
    onset, coda = random.choice(_ONSETS), random.choice(_CODAS)
    vowels = _ACCENTED if random.random() < 0.005 else _VOWELS
    vowel = random.choice(list(vowels))
    return _Word(onset + vowel + coda, onset.replace("g", "G") + vowels[vowel] + coda)


def _pronunciation(word: _Word) -> list[str]:
    bracketed = f"[{word.disc.replace('-', '][')}]"
    pattern = re.sub("[AaEeIiKOu@]", "V", re.sub(r"[^][AaEeIiKOu@]", "C", bracketed))
    return [f"'{word.disc}", pattern, bracketed]


def _count(random: Random) -> int:
    return min(int(random.paretovariate(0.4)) - 1, 2_000_000)


def _frequencies(count: int) -> list[object]:
    per_million = round(count / _CORPUS_MILLIONS)
    return [count, count // 9, per_million, f"{math.log10(per_million):.4f}" if per_million else 0]


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path)
    parser.add_argument("--scale", type=float, default=1.0)
    generate(**vars(parser.parse_args()))
