"""`export iso` passes the standard's DTD and keeps what it can."""

import io

import pytest
from lxml import etree

import lmfpipe


def convert(source):
    output = io.BytesIO()
    report = lmfpipe.export("iso", source, output)
    return etree.fromstring(output.getvalue()), {n.message: n.count for n in report.notices}


def feats(element):
    return {feat.get("att"): feat.get("val") for feat in element.iterchildren("feat")}


@pytest.mark.parametrize(
    "name", ["impact", "celex", "saldo", "italian", "spanish", "votic", "awkward", "empty"]
)
def test_the_dtd_accepts_it_and_no_value_is_lost(name, lexicon, shared):
    root, _ = convert(lexicon(name))
    etree.DTD(shared / "data/schemas/DTD_LMF_REV_16.dtd").assertValid(root)
    assert set(etree.parse(lexicon(name)).xpath("//@val")) <= set(root.xpath("//@val"))


def test_a_valid_iso_file_is_unchanged(lexicon):
    def outline(root):
        return [(element.tag, dict(element.attrib)) for element in root.iter("*")]

    root, notices = convert(lexicon("spanish"))
    assert (outline(root), notices) == (outline(etree.parse(lexicon("spanish"))), {})


def test_additions_find_a_place_and_are_reported(sample_lmf):
    root, notices = convert(sample_lmf)
    theyle = feats(root.xpath("//FormRepresentation[feat/@val='theyle']")[0])
    assert theyle["normalizedForm.1.writtenForm"] == "teile"
    assert theyle["attestation.1.document.yearFrom"] == "1660"
    pattern = theyle["normalizedForm.1.patternApplication.2.pattern"]
    assert feats(root.find("Lexicon"))[f"spellingPattern.{pattern}.historical"] == "ey"
    assert root.xpath("//*[@id='lemma-22']/*/Component/@entry") == ["lemma-20", "lemma-21"]
    assert root.xpath("//*[@id='lemma-7']/RelatedForm/@targets") == ["lemma-8 lemma-9"]
    assert root.xpath("//*[@id='lemma-35']/@mwePattern") == ["multiword-operation-1"]
    attestations = etree.parse(sample_lmf).xpath("count(//Attestation)")
    assert notices["Attestation became feats"] == attestations


def test_faults_in_the_input_become_feats(lexicon):
    root, notices = convert(lexicon("awkward"))
    entry = feats(root.find("Lexicon/LexicalEntry"))
    assert (entry["colour"], entry["note.1.text"]) == ("red", "some text")
    assert entry["listOfComponents.1.component.1.entry"] == "nowhere"
    relation = root.find(".//SenseRelation")
    assert (relation.get("targets"), feats(relation)["targets"]) == ("s2", "s2 nowhere")
    assert notices["broken ids and references became feats"] == 1


def test_repeated_ids_and_strange_children_are_reported():
    entries = b'<LexicalEntry id="a"/>' * 3 + b"<Strange/>"
    source = io.BytesIO(b"<LexicalResource><Lexicon>%b</Lexicon></LexicalResource>" % entries)
    notices = lmfpipe.export("iso", source, io.BytesIO()).notices
    assert {(n.code, n.count, *n.examples) for n in notices} == {
        ("duplicate-id", 2, "a"),
        ("left-out", 1, "Strange"),
    }
