"""CELEX's lines. The first byte chooses the file, and the rest is its content."""

import io
from contextlib import suppress
from pathlib import Path

from lmfpipe import celex
from lmfpipe.celex.derived import rules
from lmfpipe.errors import LmfpipeError
from lmfpipe.outputs import scratch_folder
from lmfpipe.sources.celex.extraction import Extract
from lmfpipe.sources.celex.layouts import layouts
from lmfpipe.sources.options import SourceOptions

_LAYOUTS = list(layouts().values())
_SAMPLES = Path(__file__).resolve().parents[1] / "samples" / "celex"

SEEDS = [
    bytes([number]) + path.read_bytes()[:400]
    for number, layout in enumerate(_LAYOUTS)
    for path in _SAMPLES.glob(f"*/*/{layout.name}.cd")
]


def check(data: bytes) -> None:
    layout, content = _LAYOUTS[sum(data[:1]) % len(_LAYOUTS)], data[1:]
    names = [*layout.columns, *rules(layout)]
    with suppress(LmfpipeError), scratch_folder() as folder:
        file = io.BytesIO(content)
        Extract(layout, folder).read(file, SourceOptions(skip_bad_lines=True))
        file = io.BytesIO(content)
        list(celex.columns(file, names, celex_file=layout.name, all_variants=True))
