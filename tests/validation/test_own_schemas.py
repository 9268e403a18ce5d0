"""A project's own XSD or DTD, of any vocabulary."""

import io
import itertools

import pytest
from lxml import etree

from lmfpipe.errors import UsageError
from lmfpipe.resources import resource
from lmfpipe.validation import xsd
from tests.validation.documents import entry, findings, lexicon, places

XSD = """<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns="urn:w"
  targetNamespace="urn:w" elementFormDefault="qualified">
  <xs:element name="words"><xs:complexType><xs:sequence>
    <xs:element name="list" maxOccurs="unbounded"><xs:complexType><xs:sequence>
      <xs:element name="word" maxOccurs="unbounded"><xs:complexType>
        <xs:attribute name="key" type="xs:ID"/>
        <xs:attribute name="see" type="xs:IDREFS"/>
        <xs:attribute name="rank" type="xs:integer"/>
        {}
      </xs:complexType></xs:element>
    </xs:sequence></xs:complexType></xs:element>
  </xs:sequence></xs:complexType></xs:element>
</xs:schema>"""
DTD = """<!ELEMENT words (word+)>
<!ELEMENT word (#PCDATA|em)*>
<!ELEMENT em ANY>
<!ATTLIST word key ID #REQUIRED see IDREFS #IMPLIED pos (n|v) "n" xml:lang NMTOKEN #IMPLIED>"""


@pytest.fixture
def saved(tmp_path):
    def save(name, text):
        (tmp_path / name).write_text(text)
        return tmp_path / name

    return save


def words(*lines):
    return "\n".join(['<words xmlns="urn:w"><list>', *lines, "</list></words>"])


@pytest.mark.parametrize("whole_bytes", [2**30, 0])
def test_an_xsd_gives_all_faults_with_exact_lines(saved, monkeypatch, whole_bytes):
    monkeypatch.setattr(xsd, "_WHOLE_BYTES", whole_bytes)
    schema = saved("words.xsd", XSD.format(""))
    assert places(words('<word key="a" see="b"/>', '<word key="b"/>'), schema=schema) == []
    faulty = words(
        '<word key="a"/>' + "\n" * 70_000,
        "<stray/>",
        '<word rank="first"/>',
        '<word key="a"/>',
        '<word see="a b"/>',
    )
    assert places(faulty, schema=schema) == [
        (70_003, "E210"),
        (70_004, "E210"),
        (70_005, "E301"),
        (70_006, "E302"),
    ]


def test_an_xsd_may_be_of_version_1_1(saved):
    schema = saved("words.xsd", XSD.format('<xs:assert test="@rank > 0"/>'))
    assert places(words('<word rank="1"/>', '<word rank="0"/>'), schema=schema) == [(3, "E210")]


def test_a_cut_file_or_another_root_does_not_pass_an_xsd(saved):
    schema = saved("words.xsd", XSD.format(""))
    assert places(words("<word/>")[:-8], schema=schema) == [(3, "E101")]
    assert places("\n<phrases/>", schema=schema) == [(2, "E210")]


def test_a_dtd_that_the_file_names_is_not_loaded(saved):
    named = saved("named.dtd", '<!ENTITY one "1">')
    doctype = f'<!DOCTYPE words SYSTEM "{named}">'
    found = places(doctype + words('<word rank="&one;"/>'), schema=saved("w.xsd", XSD.format("")))
    assert found == [(2, "E101")]


def test_each_validator_makes_up_for_the_other(saved):
    schema = saved("words.xsd", XSD.format(""))
    assert places(words('<word key="ſ" see="ſ"/>'), schema=schema) == []
    assert places(words("<word/>\xa0"), schema=schema) == [(1, "E210")]


def test_lmf_keeps_its_other_checks_under_an_own_xsd():
    content = entry('<Sense synset="e" stray=""/><Sense synset="x"/>', 'id="e"', headword="")
    found = findings(lexicon(content), schema=resource("schemas", "lmf-extended.xsd"))
    assert sorted(finding.code for finding in found) == ["E210", "E302", "W301", "W405"]
    assert {finding.entry for finding in found} == {"e"}


def test_a_dtd_is_applied(saved):
    lines = [
        '<words><word key="a" xml:lang="nl">text <em>and <em/></em></word>',
        '<word key="a" pos="x"/>',
        '<word see="b"><words/></word>',
        "text</words>",
    ]
    assert sorted(places("\n".join(lines), schema=saved("words.dtd", DTD))) == [
        *((2, code) for code in ("E209", "E301")),
        *((3, code) for code in ("E202", "E205", "E208", "E302")),
        (4, "E206"),
    ]


@pytest.mark.parametrize("model", ["(a,(b|c)+,a?)", "((a,b)*|c)", "(a?,(b,c?)+)?", "(a|b*|c)"])
def test_content_models_get_libxml2s_verdict(saved, model):
    text = f"<!ELEMENT r {model}>" + "".join(f"<!ELEMENT {name} EMPTY>" for name in "abc")
    schema, oracle = saved("r.dtd", text), etree.DTD(io.StringIO(text))
    for size in range(5):
        for children in itertools.product(["<a/>", "<b/>", "<c/>"], repeat=size):
            document = f"<r>{''.join(children)}</r>"
            verdict = oracle.validate(etree.fromstring(document))
            assert (not findings(document, schema=schema)) == verdict, document


@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("bad.xsd", "not XML"),
        ("bad.xsd", "<words/>"),
        ("bad.xsd", XSD.format("<xs:stray/>")),
        ("bad.xsd", XSD.replace("<xs:el", '<xs:include schemaLocation="absent.xsd"/><xs:el', 1)),
        ("bad.dtd", "<!ELEMENT words (>"),
        ("bad.dtd", ""),
    ],
)
def test_an_unusable_schema_is_a_usage_error(saved, name, text):
    with pytest.raises(UsageError, match="cannot use this"):
        findings("<words/>", schema=saved(name, text))


def test_messages_show_neither_namespaces_nor_python(saved):
    schema = saved("words.xsd", XSD.format('<xs:assert test="not(@see and @rank)"/>'))
    given = ['key="a"', 'key="a" see="b"', 'rank="x"', 'key="1"', 'see="a" rank="1"']
    found = findings(words(*(f"<word {each}/>" for each in given)), schema=schema)
    assert [finding.message for finding in found] == [
        'the id "a" is already that of the <word> at line 2',
        'see of <word> points at "b", but no element has that id',
        "<word>: attribute rank='x' is not a valid xs:integer",
        "<word>: attribute key='1' is not a valid xs:NCName",
        "<word>: it fails the assertion not(@see and @rank)",
    ]
    [cut] = findings(words("<word/>").removesuffix("</list></words>"), schema=schema)
    assert cut.message == "the file ends inside <list> of line 1: is it cut short?"
