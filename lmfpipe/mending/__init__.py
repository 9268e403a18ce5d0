"""Mends what is mechanically wrong with an LMF file, and lists each change."""

from lmfpipe.mending.changes import Change, RepairReport
from lmfpipe.mending.repairing import repair

__all__ = ["Change", "RepairReport", "repair"]
