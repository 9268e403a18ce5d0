"""Runs XSLT stylesheets on lexica of any size."""

from lmfpipe.transform.exporting import ExportReport, export
from lmfpipe.transform.sheets import Parameter, Stylesheet, stylesheets

__all__ = ["ExportReport", "Parameter", "Stylesheet", "export", "stylesheets"]
