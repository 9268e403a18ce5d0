"""Printing the help, against importing the library that prints it."""

from collections.abc import Iterator

from bench.measuring import Comparison, lmfpipe, measure, python
from bench.workspace import Workspace


def run(workspace: Workspace) -> Iterator[Comparison]:
    ours = measure(lmfpipe("--help"), repeat=20)
    yield Comparison("--help", ours, "import click", measure(python("import click"), repeat=20), 2)
