"""Reading every form into Python, against a loop that only parses."""

from collections.abc import Iterator

from bench.measuring import Comparison, measure, python
from bench.workspace import Workspace

READ = """
import sys, lmfpipe
for entry in lmfpipe.read(sys.argv[1]):
    entry.lemma
    for form in entry.word_forms:
        form.written_form
"""
# It discards the documents too, which is faster than letting them pile up.
_BARE = """
import sys
from lxml import etree
for _, element in etree.iterparse(sys.argv[1], tag=("Document", "LexicalEntry")):
    element.clear()
    while element.getprevious() is not None:
        del element.getparent()[0]
"""


def run(workspace: Workspace) -> Iterator[Comparison]:
    file = workspace.lmf()
    ours, peer = measure(python(READ, file)), measure(python(_BARE, file))
    yield Comparison("read", ours, "lxml iterparse", peer, target=2.0, memory_limit=300_000_000)
