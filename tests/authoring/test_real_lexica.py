"""Other people's dumps convert through small mappings, to LMF that ISO's DTD accepts."""

import re
from pathlib import Path

import pytest
from lxml import etree

import lmfpipe
from tests.support import ROOT

MAPPINGS = Path(__file__).parent / "mappings"


@pytest.fixture
def convert(shared, tmp_path):
    def valid_entries(files, mapping):
        sources = sorted((shared / "data" / "sql").glob(files))
        report = lmfpipe.convert(sources, tmp_path / "lexicon.xml", mapping=mapping)
        tree = etree.parse(tmp_path / "lexicon.xml")
        etree.DTD(shared / "data" / "schemas" / "DTD_LMF_REV_16.dtd").assertValid(tree)
        assert not report.unused_tables and not report.unused_columns
        return {entry.get("id"): entry for entry in tree.iter("LexicalEntry")}, report

    return valid_entries


def feats(element):
    return {feat.get("att"): feat.get("val") for feat in element.iterfind("feat")}


def test_webster_in_three_files(convert):
    entries, _ = convert("phpmyadmin49*", MAPPINGS / "webster.xml")
    assert len(entries) == 4336
    assert feats(entries["alt-2"].find("Lemma"))["syllables"] == 'A`be*ce"da*ry'


def test_hanzi(convert):
    entries, _ = convert("mariadb117*", MAPPINGS / "hanzi.xml")
    assert len(entries) == 291
    assert '<span class="d">shang</span>' in feats(entries["hanzi-_E4_B8_8A"])["mnemonic"]


def test_jehle_verbs_by_the_mapping_of_the_tutorial(shared, convert, tmp_path):
    page = (ROOT / "docs" / "mapping-tutorial.md").read_text(encoding="utf-8")
    mapping = tmp_path / "verbs.xml"
    mapping.write_text(re.findall(r"```xml file=verbs.xml\n(.*?)```", page, re.S)[-1], "utf-8")
    entries, report = convert("pg90*", mapping)
    assert len(entries) == 638

    # The oracle is the dump's text: its rows need no escapes.
    dump = (shared / "data" / "sql" / "pg90-copy-jehle-verbs.sql").read_text(encoding="utf-8")
    lines = re.search(r"^COPY verbs [^\n]*\n(.*?)\n\\\.$", dump, re.S | re.M)[1].split("\n")
    rows = [line.split("\t") for line in lines]
    slots = [
        (person, number)
        for number in ("singular", "plural")
        for person in ("first", "second", "third")
    ]
    names = ("writtenForm", "person", "grammaticalNumber", "moodName", "tenseName")
    written = {
        (feats(entry.find("Lemma"))["writtenForm"], *map(feats(form).get, names))
        for entry in entries.values()
        for form in entry.iterfind("WordForm")
        if "person" in feats(form)
    }
    infinitives = {form[0] for form in written}
    assert written == {
        (infinitive, form, *slot, mood, tense)
        for infinitive, mood, tense, _, *forms in rows
        for form, slot in zip(forms, slots, strict=True)
        if form not in ("", "\\N") and infinitive in infinitives
    }
    assert ("hablar", "habléis", "second", "plural", "Subjuntivo", "Presente") in written
    orphans = sum(row[0] not in infinitives for row in rows)
    assert orphans == sum(lost.count for lost in report.unreached_rows if lost.table == "verbs")
