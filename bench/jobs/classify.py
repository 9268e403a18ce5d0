"""A million tokens concorded, respelled and looked up, beside a bare tokenise and count."""

import random
import shutil
from collections.abc import Iterator
from pathlib import Path

from bench.measuring import GIGABYTE, Comparison, lmfpipe, measure, python
from bench.workspace import Workspace

TOKENS = 1_000_000
RULES = 100_000
FORMS_OF_A_BASE = ("", "e", "en", "es")
SPELLING_RULES = "th : þ ð, s : ſ, e : æ, u : ' v', f : 'ff ', '' : ' h'"
PEER = r"""
import collections, re, sys
collections.Counter(re.findall(r"\w+", open(sys.argv[1], encoding="utf-8").read().lower()))
"""


def run(workspace: Workspace) -> Iterator[Comparison]:
    folder = workspace.scratch
    chance = random.Random(7)
    bases = _bases(chance, int(RULES * workspace.scale) // len(FORMS_OF_A_BASE))
    text = _write(folder / "text.txt", _lines(chance, bases, int(TOKENS * workspace.scale)))
    rules = ",\n".join(f"{b} : {' '.join(b + end for end in FORMS_OF_A_BASE)}" for b in bases)
    adding = _write(folder / "rules.lex", [f"ASR {SPELLING_RULES};", f"ABTR {rules};"])
    passes = _write(
        folder / "passes.lex", ["ADD TEXT t FROM 'text.txt'; CONCORD t; RESPELL t; LOOKUP t;"]
    )
    loading = measure(lmfpipe("classify", "rules.db", adding), cwd=folder)
    attempts = []
    for _ in range(3):
        shutil.copy(folder / "rules.db", folder / "work.db")
        attempts.append(measure(lmfpipe("classify", "work.db", passes), cwd=folder))
    ours = min(attempts, key=lambda attempt: attempt.seconds)
    peer = measure(python(PEER, text), repeat=3)
    name = "re.findall and Counter"
    yield Comparison("classify", ours, name, peer, target=10, memory_limit=GIGABYTE // 2)
    yield Comparison("classify, adding the rules too", loading + ours, name, peer)


def _bases(chance: random.Random, count: int) -> list[str]:
    """They end in d, so that no base is another's form."""
    bases: dict[str, None] = {}
    while len(bases) < count:
        bases["".join(chance.choices("aabeefghiilmnooprssttuw", k=chance.randint(2, 7))) + "d"] = (
            None
        )
    return list(bases)


def _lines(chance: random.Random, bases: list[str], tokens: int) -> list[str]:
    """Zipf's frequencies, with one form in five in an old spelling."""
    old = str.maketrans("se", "ſæ")
    forms = [base + ending for base in bases for ending in FORMS_OF_A_BASE]
    forms = [f.replace("th", "þ").translate(old) if chance.random() < 0.2 else f for f in forms]
    words = chance.choices(forms, [1 / rank for rank in range(1, len(forms) + 1)], k=tokens)
    return [" ".join(words[at : at + 10]).capitalize() + "," for at in range(0, tokens, 10)]


def _write(path: Path, lines: list[str]) -> Path:
    path.write_text("\n".join(lines) + "\n", encoding="utf-8")
    return path
