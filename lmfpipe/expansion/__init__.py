"""Adds the missing forms of each lemma's paradigm. docs/expand.md is the guide."""

from lmfpipe.expansion.expander import ExpansionReport, expand

__all__ = ["ExpansionReport", "expand"]
