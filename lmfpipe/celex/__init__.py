"""CELEX's columns, stored and derived, without converting to LMF. See docs/celex.md."""

from lmfpipe.celex.selection import Rows, columns

__all__ = ["Rows", "columns"]
