"""Reading and writing LMF: what can be read must come back the same."""

from io import BytesIO

from lmfpipe.errors import LmfpipeError
from lmfpipe.lmf import diff, read, stats, write
from lmfpipe.retrieval import open_lexicon

SEEDS = [
    b"""<?xml version="1.0"?><!DOCTYPE LexicalResource [<!ENTITY e "<Sense/>">]><!-- c -->
<LexicalResource xmlns:x="urn:x"><Lexicon><feat att="language" val="nld"/>
<Document id="d"><feat att="yearFrom" val="1700"/></Document>
<LexicalEntry id="a" x:y="1"><Lemma writtenForm="a"/><WordForm><FormRepresentation>
<feat att="writtenForm" val="a"/><Attestation document="d"/></FormRepresentation></WordForm>&e;
<ListOfMembers><Member entry="a"/></ListOfMembers></LexicalEntry><?p i?>
</Lexicon></LexicalResource>"""
]


def check(data: bytes) -> None:
    try:
        entries = list(read(BytesIO(data)))
    except LmfpipeError:
        return
    output = BytesIO()
    assert write(read(BytesIO(data)), output) == stats(BytesIO(data)).entries == len(entries)
    assert not list(diff(BytesIO(data), BytesIO(output.getvalue())))
    with open_lexicon(BytesIO(data)) as lexicon:
        lexicon.lookup("a")
