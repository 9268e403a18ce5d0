import json
from dataclasses import astuple

import pytest
from lxml import etree

from lmfpipe.lmf import diff
from tests.lmf.documents import attestation, document, element, entry, feats, form, lexicon, stream
from tests.support import run


def differences(old, new):
    found = diff(stream(lexicon(*old)), stream(lexicon(*new)))
    return [(d.status, d.lemma or d.element, *map(astuple, d.changes)) for d in found]


def test_formatting_and_the_order_of_entries_are_ignored(shared):
    for name in ("lirics-spanish.xml", "relish-french.xml", "oewn-verb-weather.xml"):
        file = shared / "data/lmf" / name
        tree = etree.parse(file, etree.XMLParser(remove_blank_text=True, remove_comments=True))
        for each in tree.iter():
            attributes = each.items()[::-1]
            each.attrib.clear()
            each.attrib.update(attributes)
        for each in list(tree.iter("{*}LexicalEntry")):
            each.getparent().insert(0, each)
        assert list(diff(file, stream(etree.tostring(tree, encoding="utf-16")))) == []


def test_entries_are_known_by_id():
    old = [entry("a", id="e1"), entry("b", id="e2"), entry("c", id="e3")]
    new = [entry("c", id="e3"), entry("z", id="e1"), entry("b", id="e4")]
    assert differences(old, new) == [
        ("removed", "b"),
        ("changed", "z", ("Lemma/writtenForm", "a", "z")),
        ("added", "b"),
    ]


def test_homographs_without_ids_are_paired_by_likeness():
    def bank(gloss, *forms, **values):
        return entry("bank", *map(form, forms), element("Sense", gloss=gloss), **values)

    old = [bank("seat", "banken"), bank("money", "banks"), bank("shoal")]
    new = [bank("money", "banks", note="new"), bank("seat", "banken", "bancken")]
    assert differences(old, new) == [
        ("removed", "bank"),
        ("changed", "bank", ("note", None, "new")),
        ("changed", "bank", ("WordForm", None, "bancken")),
    ]


def test_repeated_entries_and_new_ids():
    assert differences([entry("a")] * 3, [entry("a")] * 2) == [("removed", "a")]
    assert differences([entry("a")], [entry("a", id="e")]) == [("changed", "a", ("@id", None, "e"))]


def test_many_namesakes_are_still_paired():
    old = [entry("a", number=n) for n in range(80)]
    new = [entry("a", number=n, note="x") for n in range(80)]
    assert differences(old, new) == [("changed", "a", ("note", None, "x"))] * 80


@pytest.mark.parametrize(
    ("old", "new", "change"),
    [
        (
            form("x") + form("y", attestation("d", start=1)),
            form("x") + form("y", attestation("d", start=2)),
            ("WordForm[y]/FormRepresentation/Attestation/start", "1", "2"),
        ),
        (feats(k=1) + feats(k=2), feats(k=2), ("k", "1", None)),
        (feats(k=1) + feats(k=2), feats(k=2) + feats(k=1), ("k/order()", "1, 2", "2, 1")),
        (feats(k="v"), feats(k="v "), ("k", "v", "v ")),
        (form("x") + form("y"), form("y") + form("x"), ("WordForm/order()", "x, y", "y, x")),
        ("<Note>a</Note>", "<Note>b</Note>", ("Note/text()", "a", "b")),
        (
            '<feat att="j" val="1" x=""/><feat att="k" val="1" x=""/>',
            '<feat att="j" val="1" x=""/><feat att="k" val="2" x=""/>',
            ("feat[k]/@val", "1", "2"),
        ),
        ("<Note/>", "", ("Note", "", None)),
    ],
)
def test_changes_go_down_to_the_feat(old, new, change):
    assert differences([entry("a", old)], [entry("a", new)]) == [("changed", "a", change)]


def test_the_lexicons_own_data_is_compared():
    old, new = ([feats(language=code), document("d", 1700, title=code)] for code in ("nl", "de"))
    assert differences(old, new) == [
        ("changed", "Document", ("title", "nl", "de")),
        ("changed", "Lexicon", ("language", "nl", "de")),
    ]


def test_a_move_to_another_lexicon_is_a_change():
    pieces = [entry("a"), "</Lexicon><Lexicon>"]
    assert differences(pieces, pieces[::-1]) == [("changed", "a", ("lexicon()", "1", "2"))]


def test_the_command(tmp_path):
    old = tmp_path / "old.xml"
    old.write_text(lexicon(entry("a", partOfSpeech="n")))
    same = run("diff", old, old, "--json")
    assert (same.exit_code, same.stdout) == (0, "[]\n")
    new = lexicon(entry("a", partOfSpeech="v"), entry("b"))
    result = run("diff", old, "-", stdin=new)
    assert result.exit_code == 1
    assert result.stdout == 'changed a (v)\n    ~ partOfSpeech: "n" → "v"\nadded   b\n'
    listed = json.loads(run("diff", old, "-", "--json", stdin=new).stdout)
    assert [item["status"] for item in listed] == ["changed", "added"]
    assert run("diff", old, tmp_path / "absent.xml").exit_code == 2
