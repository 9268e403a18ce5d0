"""The report accounts for all that is not in the output."""

import pytest

from lmfpipe import InputError
from lmfpipe.mapping.report import UnusedColumn, UnusedTable
from tests.mapping.harness import convert, flat, unreached

DECLARATIONS = """
    <m:table name="words" key="id"><m:column name="see" references="words" none="0"/></m:table>
    <m:table name="forms" key="id">
      <m:column name="word" references="words" required="true"/></m:table>
    <m:table name="quotes"><m:column name="form" references="forms" required="true"/></m:table>"""
TEMPLATE = """
    <r><w m:for="words" n="{id}" see="{see}">
      <f m:for="forms" m:on="word = words.id" n="{id}">
        <q m:for="quotes" m:on="form = forms.id"/></f>
    </w></r>"""
FAULTY = {
    "words": [("id", "see"), (1, 0), (2, 7), (3, 1), (2, 3)],
    "forms": [("id", "word"), (1, 1), (2, 8), (3, None)],
    "quotes": [("form",), (1,), (2,)],
}


def test_bad_keys_are_counted_with_examples(tmp_path):
    root, report = convert(tmp_path, FAULTY, DECLARATIONS + TEMPLATE)
    assert flat(root) == '<w n="1"><f n="1"><q/></f></w><w n="2"/><w n="3" see="1"/>'
    assert report.rows_read == {"forms": 3, "quotes": 2, "words": 4}
    assert [(w.code, w.count, w.examples) for w in report.warnings] == [
        ("duplicate-key", 1, ("id=2",)),
        ("dangling-key", 1, ("id=2: word=8",)),
        ("dangling-key", 1, ("row 2: form=2",)),
        ("dangling-key", 1, ("id=2: see=7",)),
    ]
    assert unreached(report) == [
        ("words", 1, "an earlier row has the same key"),
        ("forms", 1, "word is empty"),
        ("forms", 1, "word points at no row of words"),
        ("quotes", 1, "form points at no row of forms"),
    ]


def test_strict_makes_a_warning_an_error(tmp_path):
    with pytest.raises(InputError, match="see=7"):
        convert(tmp_path, FAULTY, DECLARATIONS + TEMPLATE, strict=True)
    assert not (tmp_path / "out.xml").exists()


def test_rows_are_traced_without_declarations(tmp_path):
    _, report = convert(tmp_path, FAULTY, TEMPLATE.replace('"words" ', '"words" m:if="id != 3" '))
    assert unreached(report) == [
        ("forms", 1, "word is empty"),
        ("forms", 1, "no written row of words matches it"),
        ("quotes", 1, "no written row of forms matches it"),
        ("words", 1, "the mapping passes it over (line 3)"),
    ]


def test_unused_tables_and_columns(tmp_path):
    body = '<m:ignore table="quotes" reason="too long"/><r><w m:for="forms">{id}</w></r>'
    _, report = convert(tmp_path, FAULTY, body)
    assert report.unused_tables == (
        UnusedTable("quotes", 2, "too long"),
        UnusedTable("words", 4, "not in the mapping"),
    )
    assert report.unused_columns == (UnusedColumn("forms", "word", 2, "not in the mapping"),)


def test_forbidden_characters_are_replaced_and_counted_once(tmp_path):
    words = [("word",), ("a\x00b",), ("fine\t",), ("c\x1f\uffff",)]
    root, report = convert(
        tmp_path, {"words": words}, '<r><w m:for="words" a="{word}">{word}</w></r>'
    )
    assert root.xpath("w/@a") == root.xpath("w/text()") == ["a\ufffdb", "fine\t", "c\ufffd\ufffd"]
    [warning] = report.warnings
    assert (warning.code, warning.count) == ("forbidden-character", 2)
    assert warning.examples == ("row 1: U+0000", "row 3: U+001F")
