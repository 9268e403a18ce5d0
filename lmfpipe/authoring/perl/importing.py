"""Turns a structure file into a mapping file."""

from pathlib import Path

from lmfpipe.authoring.drafting import new_mapping, write_mapping
from lmfpipe.authoring.perl.data import read_structure
from lmfpipe.authoring.perl.remarks import Remark
from lmfpipe.authoring.perl.translation import translate
from lmfpipe.decoding import read_text
from lmfpipe.inputs import Readable, name_of
from lmfpipe.outputs import Writable, refuse_overwriting


def import_mapping(
    structure: Readable, output: Writable, *, encoding: str | None = None
) -> list[Remark]:
    """Write the mapping for a structure file of relDB2xml.pl, and return the file's faults.

    The Perl is parsed and never run. Its connection details are not copied.
    """
    refuse_overwriting(output, structure)
    file = name_of(structure)
    remarks: list[Remark] = []
    root = read_structure(read_text(structure, encoding), file, remarks)
    mapping = new_mapping(
        f"Imported from {Path(file).name}, a structure file of relDB2xml.pl. It writes that "
        "file's own vocabulary, which convert checks only against a schema that you give it."
    )
    mapping.set("own-vocabulary", "true")
    translate(root, mapping, file, remarks)
    write_mapping(mapping, output)
    return sorted(set(remarks))
