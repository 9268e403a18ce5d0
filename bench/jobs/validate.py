"""Validating, beside xmllint's streaming check of the same schema."""

import shutil
from collections.abc import Iterator
from pathlib import Path

from bench.measuring import GIGABYTE, Comparison, Measurement, lmfpipe, measure, python
from bench.workspace import UnavailableError, Workspace
from lmfpipe.resources import resource

_MEMORY_LIMIT = GIGABYTE * 3 // 10
_FAULTS = 100_000
_FAULTY_ENTRY = '<LexicalEntry><Lemma/><Sense synset="s{}"/></LexicalEntry>\n'
_COUNT_ERRORS = """
import sys, lmfpipe
sys.exit(sum(1 for _ in lmfpipe.validate(sys.argv[1], select=["E"])) != int(sys.argv[2]))
"""


def run(workspace: Workspace) -> Iterator[Comparison]:
    if not shutil.which("xmllint"):
        raise UnavailableError("needs xmllint (Debian: libxml2-utils)")
    file, schema = workspace.lmf(), resource("schemas", "lmf-extended.xsd")
    ours = measure(lmfpipe("validate", file))
    peer = measure(["xmllint", "--stream", "--noout", "--schema", schema, file])
    yield Comparison("validate", ours, "xmllint", peer, target=1.5, memory_limit=_MEMORY_LIMIT)
    many, few = (_with_faults(workspace.scratch, count) for count in (_FAULTS, _FAULTS // 10))
    yield Comparison(
        "validate, 100,000 faults", many, "10,000 faults", few, 12.0, memory_limit=_MEMORY_LIMIT
    )


def _with_faults(folder: Path, count: int) -> Measurement:
    entries = "".join(map(_FAULTY_ENTRY.format, range(count)))
    path = folder / "faults.xml"
    path.write_text(
        f"<LexicalResource><GlobalInformation/><Lexicon>{entries}</Lexicon></LexicalResource>"
    )
    return measure(python(_COUNT_ERRORS, path, str(count)))
