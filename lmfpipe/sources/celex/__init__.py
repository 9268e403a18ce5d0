"""CELEX2's files as a source of tables. docs/celex.md describes both."""

from lmfpipe.sources.celex.finding import is_celex
from lmfpipe.sources.celex.loading import load_celex

__all__ = ["is_celex", "load_celex"]
