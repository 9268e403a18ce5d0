"""Runs XSLT stylesheets on lexica of any size."""

from lmfpipe.transform.assembly import SubsetReport
from lmfpipe.transform.exporting import ExportReport, export
from lmfpipe.transform.sheets import Parameter, Stylesheet, stylesheets
from lmfpipe.transform.subsetting import subset

__all__ = [
    "ExportReport",
    "Parameter",
    "Stylesheet",
    "SubsetReport",
    "export",
    "stylesheets",
    "subset",
]
