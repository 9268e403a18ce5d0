"""Repairs any bytes. What comes out must be XML to libxml2, and need no second repair."""

import io
from contextlib import suppress

from lxml import etree

from lmfpipe.errors import LmfpipeError
from lmfpipe.mending import repair
from lmfpipe.validation import validate

SEEDS = [
    b'<?xml version="1.0" encoding="latin-1"?><!DOCTYPE Lexicon SYSTEM "a" [<!ENTITY e "f">]>'
    b'<Lexicon><GlobalInformation/><Synset><feat att="id" val="s"/></Synset><!-- & -->'
    b'<LexicalEntry id="1 a"><Sense synset="s" n="&e;&eacute;&#8;&"/><Lemma><![CDATA[&]]></Lemma>'
    b'<ListOfComponents><Component entry="x"/></ListOfComponents><Own/></LexicalEntry></Lexicon>',
    b'<r:LexicalResource xmlns:r="http://www.lexicalmarkupframework.org/" lmfVersion="1">'
    b'<r:Lexicon><r:LexicalEntry xml:id="a"><r:Lemma/><r:RelatedForm targets=" a b"/>'
    b"</r:LexicalEntry></r:Lexicon><?p i?></r:LexicalResource>",
]


def check(data: bytes) -> None:
    list(validate(io.BytesIO(data)))
    drop = len(data) % 2 == 0
    once = io.BytesIO()
    with suppress(LmfpipeError):
        report = repair(io.BytesIO(data), once, drop_dangling=drop, drop_unknown=drop)
        if any(finding.code.startswith("E1") for finding in report.remaining):
            raise AssertionError(report.remaining)
        if not report.remaining:
            etree.fromstring(once.getvalue())
            again = repair(io.BytesIO(once.getvalue()), io.BytesIO())
            if again.changes:
                raise AssertionError(again.changes)
