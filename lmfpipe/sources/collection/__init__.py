"""Collections of classified texts: the file, its word lists, and these as IMPACT's tables."""

from lmfpipe.sources.collection.file import is_collection
from lmfpipe.sources.collection.tables import load_collection

__all__ = ["is_collection", "load_collection"]
