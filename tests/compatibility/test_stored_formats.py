"""What users stored with a release opens whole in every later one. Never change these files.

The collection's fixture and test are in tests/classify.
"""

import gzip
from pathlib import Path

from lxml import etree

import lmfpipe

STORED = Path(__file__).with_name("stored")
LMF = STORED / "lmf-1.xml.gz"


def content(element):
    return [(inner.tag, dict(inner.attrib), len(inner)) for inner in element.iter()]


def test_lmf_version_1(tmp_path):
    original = etree.fromstring(gzip.decompress(LMF.read_bytes()))
    assert original.xpath("//feat[@att='lmfpipeFormat']/@val") == ["1"]
    assert list(lmfpipe.validate(LMF)) == []
    entries = list(lmfpipe.read(LMF))
    assert [entry.id for entry in entries] == original.xpath("//LexicalEntry/@id")
    assert (entries[0].lemma, entries[0].word_forms[1].written_form) == ("huis", "huys")
    lmfpipe.repair(LMF, tmp_path / "copy.xml")
    assert content(etree.parse(tmp_path / "copy.xml").getroot()) == content(original)


def test_mapping_version_1(tmp_path):
    lmfpipe.convert(STORED / "words.sql", tmp_path / "out.xml", mapping=STORED / "mapping-1.xml")
    expected = etree.parse(STORED / "mapping-1-output.xml").find("Lexicon")
    assert content(etree.parse(tmp_path / "out.xml").find("Lexicon")) == content(expected)
