"""Checks LMF files: well-formedness, the schema, ids and references, and lexical sense.

`scanner` parses a file and `walker` judges each element, which is exact but costs a Python call an
element. So `screen` first finds, on all cores, the stretches that are plainly free of faults, and
the scanner steps over them. A finding only ever comes from the exact path.
"""

from lmfpipe.validation.checking import validate
from lmfpipe.validation.findings import Finding

__all__ = ["Finding", "validate"]
