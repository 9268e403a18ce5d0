"""Headword classification: files the words of texts under their headwords, as LEXICO did."""

from lmfpipe.classify.collection import Collection
from lmfpipe.sources.collection.citations import Citation
from lmfpipe.sources.collection.wordlists import Base, Word

__all__ = ["Base", "Citation", "Collection", "Word"]
