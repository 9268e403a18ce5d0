"""The first look-up against a full read, and a later one against printing the version."""

from collections.abc import Iterator
from itertools import islice

from bench.jobs.read import READ
from bench.measuring import Comparison, lmfpipe, measure, python
from bench.workspace import Workspace
from lmfpipe.lmf import read


def run(workspace: Workspace) -> Iterator[Comparison]:
    file = workspace.lmf()
    with read(file) as entries:
        command = lmfpipe("lookup", file, next(islice(entries, 100, None)).lemma or "")
    env = {"XDG_CACHE_HOME": str(workspace.scratch)}
    first = measure(command, env=env)
    yield Comparison("lookup, first", first, "read", measure(python(READ, file)), 2)
    later = measure(command, env=env, repeat=20)
    version = measure(lmfpipe("--version"), repeat=20)
    yield Comparison("lookup, later", later, "--version", version, 2)
