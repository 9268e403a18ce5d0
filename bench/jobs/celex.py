"""Converting all Dutch CELEX files, against converting the IMPACT dump to as many bytes of LMF."""

from collections.abc import Iterator
from pathlib import Path

from bench import celex
from bench.measuring import GIGABYTE, Comparison, lmfpipe, measure
from bench.workspace import Workspace


def run(workspace: Workspace) -> Iterator[Comparison]:
    folder, output = workspace.scratch / "dutch", workspace.scratch / "lexicon.xml"
    celex.generate(folder, workspace.scale)
    ours, our_bytes = measure(lmfpipe("convert", folder, "-o", output)), _size(output)
    peer, peer_bytes = measure(lmfpipe("convert", workspace.dump(), "-o", output)), _size(output)
    scaled = peer * (our_bytes / peer_bytes)
    yield Comparison("convert CELEX", ours, "IMPACT, byte for byte", scaled, 2.0, GIGABYTE)


def _size(output: Path) -> int:
    """The size of an output, which is then removed to make room for the next."""
    size = output.stat().st_size
    output.unlink()
    return size
