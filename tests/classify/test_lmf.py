"""From a collection to LMF, and from LMF to rules."""

from pathlib import Path

import pytest
from lxml import etree

from lmfpipe.classify import Collection
from tests.support import run

FIRST = "The wind & þe <Wind>\nxii theyle the wind e"


def feats(element):
    return {feat.get("att"): feat.get("val") for feat in element.iterfind("feat")}


@pytest.fixture
def lexicon(desk):
    desk.concord(FIRST, "t", "YEAR 1390-1400, AUTHOR 'A & B' TITLE 'The <First>' PLACE York")
    desk.concord("theyle blowes", "u", "WITH YEAR 1749")
    desk.run(
        """ADD STOPWORDS the; ASR th : þ;
        ASR t : th, ei : ey, s : es, '' : ' e '; ABTR teil : teile, the : te the;
        AHR wind : wind(n) wind(v); RESPELL t; RESPELL u; LOOKUP t; LOOKUP u;
        CLEANUP t; REJECT TYPE 5; TYPE 4; ADD TO BASE 1 CIT 1; ADD TO BASE 2 CIT 3; END;"""
    )
    result = run("convert", "c.db", "-o", "c.xml", "--language", "enm", "--strict")
    assert result.exit_code == 0, result.stderr
    return etree.parse("c.xml")


def test_texts_are_documents(lexicon):
    assert run("validate", "c.xml").exit_code == 0
    assert [feats(document) for document in lexicon.iter("Document")] == [
        {
            "title": "The <First>",
            "persistentId": "t",
            "author": "A & B",
            "yearFrom": "1390",
            "yearTo": "1400",
            "publishingLocation": "York",
            "wordCount": "9",
        },
        {"title": "u", "persistentId": "u", "yearFrom": "1749", "yearTo": "1749", "wordCount": "2"},
    ]


def test_citations_are_attestations_under_their_bases(lexicon):
    found = set()
    for token in lexicon.xpath("//Attestation[@document='document-1'][feat/@val='token']"):
        lemma = feats(next(token.iterancestors("LexicalEntry")).find("Lemma")).get("writtenForm")
        start, end = int(feats(token)["start"]), int(feats(token)["end"])
        assert feats(token)["quote"] == FIRST.splitlines()[FIRST.count("\n", 0, start)]
        found.add((lemma, feats(token.getparent())["writtenForm"], FIRST[start:end], start))
    assert found == {
        ("wind(n)", "wind", "wind", 4),
        ("the", "þe", "þe", 11),
        (None, "wind", "Wind", 15),
        ("teil", "theyle", "theyle", 25),
        ("wind(v)", "wind", "wind", 36),
        (None, "e", "e", 41),
    }


def test_respellings_are_normalised_forms_with_their_patterns(lexicon):
    patterns = {pattern.get("id"): feats(pattern) for pattern in lexicon.iter("SpellingPattern")}
    found = {
        feats(form.getparent())["writtenForm"]: [
            feats(form).get("writtenForm"),
            *(
                (feats(a)["position"], patterns[a.get("pattern")])
                for a in form.iter("PatternApplication")
            ),
        ]
        for form in lexicon.iter("NormalizedForm")
    }
    assert found["theyle"] == [  # IMPACT's own example
        "teile",
        ("0", {"modern": "t", "historical": "th"}),
        ("1", {"modern": "ei", "historical": "ey"}),
    ]
    assert found["blowes"] == ["blows", ("4", {"modern": "s", "historical": "es"})]
    assert found["e"] == [None, ("0", {"historical": "e"})]
    assert "wind" not in found


def test_the_word_list_counts_every_token_once(lexicon):
    assert run("export", "wordlist", "c.xml").stdout == (
        "form\tfrequency\nwind\t3\nthe\t2\ntheyle\t2\nblowes\t1\ne\t1\nþe\t1\n"
    )


def test_rules_come_back_from_lmf(desk, lexicon):
    rules = run("classify", "new.db", stdin="LOAD BTR FROM c.xml; SHOW BTR FOR wind; S BTR FOR þe;")
    assert rules.stdout == "wind\twind(n) wind(v)\nþe\tthe\n"


def test_rules_from_lmf_match_a_respelled_text(desk, lexicon):
    desk.run("COPY BASETYPE RULES FROM c.xml; LOOKUP t;")
    assert (desk.column(2)["theyle"], desk.bases()["theyle"]) == ("teile", "teil")


def test_an_unconcorded_text_is_reported(desk):
    Path("t.txt").write_text("word")
    desk.run("ADD TEXT draft FROM t.txt;")
    result = run("convert", "c.db")
    assert result.exit_code == 0
    assert "not concorded" in result.stderr


def entry(headword, tag, *forms):
    def spelled(spellings):
        return "".join(
            f'<FormRepresentation><feat att="writtenForm" val="{s}"/></FormRepresentation>'
            for s in spellings.split()
        )

    return (
        f'<LexicalEntry><feat att="partOfSpeech" val="{tag}"/><Lemma>{spelled(headword)}</Lemma>'
        + "".join(f"<WordForm>{spelled(form)}</WordForm>" for form in forms)
        + "</LexicalEntry>"
    )


@pytest.mark.parametrize(
    ("option", "saw", "saws"),
    [("", "see saw", "saw"), ("WITH LABELS", "see saw(N) saw(V)", "saw(N) saw(V)")],
)
def test_rules_from_a_lexicon(desk, option, saw, saws):
    entries = [
        entry("see", "V", "saw"),
        entry("saw", "N", "saws"),
        entry("saw", "V", "saws"),
        entry("Colour color", "N", "colours colors"),
        entry("", "N", "unlabelled"),
    ]
    Path("l.xml").write_text(
        f"<LexicalResource><Lexicon>{''.join(entries)}</Lexicon></LexicalResource>"
    )
    desk.run(f"LOAD BASETYPE RULES FROM 'l.xml' {option};")
    colours = dict.fromkeys(["color", "colors", "colour", "colours"], "Colour")
    assert desk.rules() == colours | {"see": "see", "saw": saw, "saws": saws}


def test_a_broken_lexicon_changes_no_rule(desk):
    Path("l.xml").write_text(f"<LexicalResource><Lexicon>{entry('a', 'N')}\n<Lex")
    assert "l.xml:2" in desk.error("ABTR b : b; COPY BASETYPE RULES FROM l.xml;")
    assert desk.rules() == {"b": "b"}


def test_a_real_lexicon_lemmatises_a_text(desk, shared):
    lexicon = shared / "data/lmf/saldo-morphology-excerpt.xml"
    expected = {}
    for found in etree.parse(lexicon).iter("LexicalEntry"):
        headword = found.xpath("string(Lemma//feat[@att='writtenForm']/@val)")
        for form in found.xpath("WordForm/feat[@att='writtenForm']/@val"):
            if form.isalpha():
                expected.setdefault(form.lower(), set()).add(headword)
    desk.concord(" ".join(expected))
    with Collection("c.db") as collection:
        collection.load_rules(lexicon)
        collection.lookup("t")
        words = collection.words("t")
    assert len(expected) > 100
    assert {word.original: {base.form for base in word.bases} for word in words} == expected
