"""Each main command against itself: on ten times the data, on skewed data, and on one long line.

The peer is the command on a tenth-scale lexicon, its time multiplied by the ratio of file sizes.
"""

import re
from collections.abc import Callable, Iterator
from functools import partial
from pathlib import Path

from bench.measuring import GIGABYTE, Command, Comparison, lmfpipe, measure, python
from bench.workspace import Workspace, cached

_IN_PROPORTION = 1.2  # a fifth is allowed for noise
_READ = "import sys, lmfpipe\nfor entry in lmfpipe.read(sys.argv[1]): pass"


def run(workspace: Workspace) -> Iterator[Comparison]:
    out = workspace.scratch / "output"
    yield from _compare("convert", lambda file: lmfpipe("convert", file, "-o", out), workspace.dump)
    on_lmf: dict[str, Callable[[Path], Command]] = {
        "validate": partial(lmfpipe, "validate"),
        "read": partial(python, _READ),
        "stats": partial(lmfpipe, "stats"),
        "wordlist": partial(lmfpipe, "export", "wordlist", "-o", out),
        "subset": partial(lmfpipe, "subset", "--years", "1700-1750", "-o", out),
    }
    for name, command in on_lmf.items():
        yield from _compare(name, command, workspace.lmf)


def _compare(
    name: str, command: Callable[[Path], Command], lexicon: Callable[..., Path]
) -> Iterator[Comparison]:
    small = lexicon(0.1)
    plain = measure(command(small))
    one_line = cached(f"one-line-{small.name}", partial(_join_lines, small), [small])
    for case, file, target in [
        ("ten times the size", lexicon(), _IN_PROPORTION),
        ("one huge lemma", lexicon(0.1, skewed=True), None),
        ("all on one line", one_line, None),
    ]:
        factor = file.stat().st_size / small.stat().st_size
        ours, peer_name = measure(command(file)), f"{factor:.1f} × a plain tenth"
        yield Comparison(f"{name}, {case}", ours, peer_name, plain * factor, target, 2 * GIGABYTE)


def _join_lines(source: Path, target: Path) -> None:
    comment = re.compile(rb"--\s|/\*M!999999")  # these end only with their line
    with source.open("rb") as lines, target.open("wb") as out:
        out.writelines(line.replace(b"\n", b" ") for line in lines if not comment.match(line))
