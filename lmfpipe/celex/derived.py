"""The columns that the User Guide lists and the files leave to CELEX's awk scripts."""

import re
from collections.abc import Callable
from functools import partial

from lmfpipe.sources.celex.disc import to_ipa
from lmfpipe.sources.celex.layouts import Layout
from lmfpipe.sources.celex.spelling import to_unicode, without_diacritics
from lmfpipe.sources.celex.struclab import Node, parse

Rules = dict[str, tuple[str, Callable[[str], object]]]
"""For each column, the one that it is made from, and how."""

_SPELLINGS = ("Head", "Word", "Stem", "AbStem", "Abbr")
_NOT_A_LETTER = re.compile(r"[\W\d_]")
_SYLLABLE_BOUNDARY = re.compile("-+(?=[^-])|(?<!-) ")
_SHARED_CONSONANT = re.compile(r"(?<=[^] ])\[([^][]*)]")


def rules(layout: Layout) -> Rules:
    """The rules for the columns that a file does not store, but has the makings of."""
    candidates: Rules = {}
    for word in _SPELLINGS:
        candidates |= _orthography(layout, word)
    candidates |= _phonology(layout, "") | _phonology(layout, "St") | _morphology()
    stored = layout.columns + layout.group
    found: Rules = {}
    for name, (source, derive) in candidates.items():
        if name not in stored and (source in stored or source in found):
            found[name] = source, derive
    return found


def _orthography(layout: Layout, word: str) -> Rules:
    plain = partial(without_diacritics, language=layout.language.code)
    unicode = partial(to_unicode, signs=layout.signs)
    return {
        word: (f"{word}Dia", plain),
        f"{word}Rev": (word, lambda text: text[::-1]),
        f"{word}Low": (word, lambda text: _letters(text).lower()),
        f"{word}LowSort": (f"{word}Low", lambda text: "".join(sorted(text))),
        f"{word}Unicode": (f"{word}Dia", unicode),
        f"{word}Cnt": (f"{word}Unicode", lambda text: len(_letters(text))),
        f"{word}Syl": (f"{word}SylDia", plain),
        f"{word}SylUnicode": (f"{word}SylDia", unicode),
        f"{word}SylCnt": (f"{word}SylDia", _written_syllables),
    }


def _phonology(layout: Layout, stem: str) -> Rules:
    language = layout.language.code
    stressed, syllabified = f"PhonStrs{stem}DISC", f"PhonSyl{stem}DISC"
    return {
        syllabified: (stressed, partial(re.sub, "['\"]", "")),
        f"Phon{stem}DISC": (syllabified, lambda disc: disc.replace("-", "")),
        f"Phon{stem}Cnt": (f"Phon{stem}DISC", len),
        f"{stem}SylCnt": (syllabified, lambda disc: len(_syllables(disc))),
        f"{stem}StrsPat": (stressed, partial(_stress_pattern, has_secondary=language == "eng")),
        f"Phon{stem}CV": (f"Phon{stem}CVBr", _hyphenated),
        f"Phon{stem}IPA": (stressed, partial(to_ipa, language=language)),
    }


def _morphology() -> Rules:
    return {
        "ImmClass": ("ImmSubCat", partial(re.sub, "[0-9]", "V")),
        "ImmSA": ("ImmClass", _stems_and_affixes),
        "CompCnt": ("ImmClass", len),
        "Flat": ("StrucLab", lambda text: "+".join(leaf.text for leaf in _leaves(text))),
        "FlatClass": ("StrucLab", lambda text: "".join(map(_class_letter, _leaves(text)))),
        "FlatSA": ("FlatClass", _stems_and_affixes),
        "Struc": ("StrucLab", lambda text: text and _without_labels(parse(text))),
        "StrucBrackLab": ("StrucLab", lambda text: text and _without_morphemes(parse(text))),
        "MorCnt": ("StrucLab", lambda text: len(_leaves(text))),
        "LevelCnt": ("StrucLab", lambda text: _levels(parse(text)) if text else 0),
    }


def _letters(text: str) -> str:
    return _NOT_A_LETTER.sub("", text)


def _written_syllables(syllabified: str) -> int:
    return len(_SYLLABLE_BOUNDARY.findall(syllabified)) + 1 if syllabified else 0


def _syllables(disc: str) -> list[str]:
    return disc.split("-") if disc else []


def _stress_pattern(disc: str, has_secondary: bool) -> str:
    digits = {"'": "1", '"': "2" if has_secondary else "0"}
    return "".join(digits.get(syllable[:1], "0") for syllable in _syllables(disc))


def _hyphenated(bracketed: str) -> str:
    """[CV[C]VC] is CVC-CVC: a consonant that two syllables share is in both."""
    unshared = _SHARED_CONSONANT.sub(r"\1][\1", bracketed)
    return unshared.replace("][", "-").replace("[", "").replace("]", "")


def _stems_and_affixes(classes: str) -> str:
    return "".join("A" if letter == "x" else "S" for letter in classes)


def _leaves(struclab: str) -> list[Node]:
    return parse(struclab).leaves() if struclab else []


def _class_letter(leaf: Node) -> str:
    return leaf.label if len(leaf.label) == 1 else "x"


def _without_labels(node: Node) -> str:
    return f"({node.text}{','.join(map(_without_labels, node.children))})"


def _without_morphemes(node: Node) -> str:
    return f"({','.join(map(_without_morphemes, node.children))})[{node.label}]"


def _levels(node: Node) -> int:
    return 1 + max(map(_levels, node.children), default=0)
