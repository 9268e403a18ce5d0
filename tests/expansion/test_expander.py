from io import BytesIO

import xmlschema

from lmfpipe.expansion import expand
from lmfpipe.lmf import diff, read
from lmfpipe.resources import resource
from tests.lmf.documents import element, entry, form, lexicon, stream
from tests.support import run


def transform(id, rule, stem_type="lemma form", tag="V"):
    rules = element(
        "TransformSet", element("Process", rule=rule), stemType=stem_type, partOfSpeech=tag
    )
    return element("MorphologicalPattern", rules, at=f'id="{id}"', type="transformSet")


def paradigm(id, *transforms):
    positions = (element("TransformSet", at=f'pattern="{key}"') for key in transforms)
    return element("MorphologicalPattern", *positions, at=f'id="{id}"', type="paradigm", name=id)


def stem(spelling, stem_type="lemma form"):
    return element("Stem", at=f'id="{spelling}"', writtenForm=spelling, stemType=stem_type)


def made_by(spelling, pattern):
    return form(spelling, after=element("Generation", at=f'pattern="{pattern}"'))


def expanded(xml):
    """The result and the report, after checking that a second run changes nothing."""
    once, twice = BytesIO(), BytesIO()
    report = expand(stream(xml), once)
    assert expand(stream(once.getvalue()), twice).forms_added == 0
    assert twice.getvalue() == once.getvalue()
    return once.getvalue(), report


def new_forms(*children):
    xml, report = expanded(lexicon(*children))
    forms = [f for each in read(stream(xml)) for f in each.word_forms if f.get("generated")]
    assert report.forms_added == len(forms)
    return [f.written_form for f in forms], [notice.code for notice in report.notices]


LATIN = transform("o", "s/are$/o/") + transform("as", "s/are$/as/") + paradigm("a", "o", "as")
IN_A = 'morphologicalPatterns="a"'


def test_amas_is_marked_with_its_rule_and_stem():
    xml, _ = expanded(lexicon(entry("amare", form("amo"), stem("amare"), at=IN_A), LATIN))
    [amo, amas] = next(read(stream(xml))).word_forms
    assert (amo.written_form, amo.feats) == ("amo", [])
    assert (amas.written_form, amas.feats) == (
        "amas",
        [("partOfSpeech", "V"), ("generated", "true")],
    )
    [generation] = amas.children("Generation")
    assert generation.attributes == {"pattern": "as", "stem": "amare"}
    assert generation.get("rule") == "s/are$/as/"


def test_the_three_stems_of_binden():
    stems = stem("bind", "present") + stem("band", "past") + stem("bund", "participle")
    assert new_forms(
        entry("binden", stems),
        transform("t1", "s/$/et/", "present"),
        transform("t2", "s/$/en/", "past"),
        transform("t3", "s/^(.*)$/ge$1en/", "participle"),
        paradigm("strong", "t1", "t2", "t3"),
    ) == (["bindet", "banden", "gebunden"], [])


def test_the_sample_stays_valid_and_only_gains_forms(sample_lmf):
    xml, report = expanded(sample_lmf.read_bytes())
    xmlschema.validate(xml.decode(), str(resource("schemas", "lmf-extended.xsd")))
    changes = [change for each in diff(sample_lmf, stream(xml)) for change in each.changes]
    assert {(change.path, change.old) for change in changes} == {("WordForm", None)}
    assert len(changes) == report.forms_added


def test_an_id_that_is_only_a_feat_is_not_pointed_at():
    rule = element("TransformSet", element("Process", rule="s/$/o/"), stemType="present")
    pattern = element("MorphologicalPattern", '<feat att="id" val="p"/>', rule)
    xml, _ = expanded(lexicon(entry("amare", stem("am", "present")), pattern))
    [amo] = next(read(stream(xml))).word_forms
    assert amo.children("Generation")[0].attributes == {"stem": "am"}


def test_a_recorded_generation_ties_a_lemma_unless_paradigms_share_it():
    other = transform("es", "s/are$/es/") + paradigm("e", "o", "es")
    assert new_forms(entry("dare", made_by("das", "as")), LATIN, other) == (["do"], [])
    shared_rule = entry("dare", made_by("do", "o"))
    assert new_forms(shared_rule, LATIN, other) == ([], ["ambiguous-paradigm"])


def test_stem_types_tie_a_lemma_only_where_one_paradigm_uses_them():
    amare, other = entry("amare", stem("amare")), transform("s", "s/$/s/") + paradigm("n", "s")
    assert new_forms(amare, entry("dare"), LATIN) == (["amo", "amas"], [])
    assert new_forms(amare, LATIN, other) == ([], ["ambiguous-paradigm"])


def test_one_spelling_may_fill_several_positions():
    rules = transform("1", "s/$/e/", tag="gen") + transform("2", "s/$/e/", tag="dat")
    assert (
        new_forms(entry("rosa", at=IN_A), rules, paradigm("a", "1", "2", "2"))[0] == ["rosae"] * 2
    )


def test_rules_that_cannot_be_applied_are_reported_and_the_rest_is_done():
    rules = {
        "code": ("s/a/1/e",),
        "slow": ("s/^(a|aa)+$/x/",),
        "elsewhere": ("s/z$/x/",),
        "control": (r"s/$/\x01/",),
        "stemless": ("s/$/x/", "past"),
        "good": ("s/^a+/x/",),
    }
    forms, codes = new_forms(
        entry("a" * 80 + "b", at=IN_A),
        *(transform(key, *rule) for key, rule in rules.items()),
        transform("orphan", "s/a/b/"),
        paradigm("a", *rules, "absent"),
    )
    assert forms == ["xb"]
    assert sorted(codes) == [
        "bad-form",
        "missing-pattern",
        "missing-stem",
        "no-match",
        "rule-without-paradigm",
        "unusable-rule",
        "unusable-rule",
    ]


def test_inline_iso_operations(shared):
    xml, _ = expanded((shared / "data/lmf/relish-french.xml").read_bytes())
    forms = next(read(stream(xml))).word_forms
    assert [f.written_form for f in forms] == ["actif", "actifs", "active", "actives"]
    assert forms[-1].get("grammaticalGender") == "feminine"


def test_the_command_warns_and_a_fault_leaves_the_output_whole(tmp_path):
    output = tmp_path / "out.xml"
    xml = lexicon(entry("amare", at=IN_A), entry("esse", at=IN_A), LATIN)
    result = run("expand", "-", "-o", output, stdin=xml)
    assert result.exit_code == 0
    assert "s/are$/o/ in o, on esse" in result.stderr
    assert "Added 2 forms to 1 of 2 entries." in result.stderr
    whole = output.read_bytes()
    result = run("expand", "-", "-o", output, stdin=xml[:-9])
    assert (result.exit_code, output.read_bytes()) == (1, whole)
    assert "<stdin>" in result.stderr
