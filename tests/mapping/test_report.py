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


CHAIN = {
    "words": [("id",), (1,)],
    "details": [("word",), (1,), (8,)],
    "notes": [("id", "detail"), (1, 1), (2, 8)],
    "remarks": [("note",), (1,), (2,)],
}


@pytest.mark.parametrize(
    ("required", "expected", "dangling"),
    [
        ("false", '<n d="1"/><n/><m n="1"/><m n="2"/>', ["details.word", "notes.detail"]),
        ("true", '<n d="1"/><m n="1"/><m/>', ["details.word", "notes.detail", "remarks.note"]),
    ],
)
def test_a_reference_to_a_cleared_value_dangles_too(tmp_path, required, expected, dangling):
    body = f"""
        <m:table name="remarks"><m:column name="note" references="notes"/></m:table>
        <m:table name="notes" key="id">
          <m:column name="detail" references="details" required="{required}"/></m:table>
        <m:table name="details" key="word"><m:column name="word" references="words"/></m:table>
        <m:table name="words" key="id"/>
        <r><n m:for="notes" d="{{detail}}"/><m m:for="remarks" n="{{note}}"/></r>"""
    root, report = convert(tmp_path, CHAIN, body)
    assert flat(root) == expected
    assert [(w.message.split()[0], w.count) for w in report.warnings] == [(d, 1) for d in dangling]


def test_every_row_removed_from_a_tree_is_counted(tmp_path):
    nodes = [("id", "up"), (1, None), (2, 1), (3, 9), (4, 2), (5, 5)]
    body = """<m:table name="nodes" key="id">
        <m:column name="up" references="nodes" required="true"/></m:table>
        <r><n m:for="nodes">{id}</n></r>"""
    root, report = convert(tmp_path, {"nodes": nodes}, body)
    assert flat(root) == "<n>5</n>"
    assert sum(rows.count for rows in report.unreached_rows) == 4


def test_a_missing_reference_is_not_called_empty(tmp_path):
    _, report = convert(
        tmp_path,
        {**FAULTY, "quotes": [("text",), ("x",)]},
        DECLARATIONS + '<r><q m:for="quotes"/></r>',
    )
    assert ("quotes", 1, "it has no column form") in unreached(report)


@pytest.mark.parametrize("value", ["(SELECT min(text) FROM notes)", "word || chr(1)"])
def test_a_forbidden_character_from_an_expression_is_counted(tmp_path, value):
    tables = {"words": [("word",), ("a",), ("b",)], "notes": [("text",), ("a\x01",)]}
    root, report = convert(tmp_path, tables, f'<r><w m:for="words">{{{value}}}</w></r>')
    assert root[0].text == "a\ufffd"
    [warning] = report.warnings
    assert (warning.code, warning.count) == ("forbidden-character", 2)
    assert warning.examples == (f"{tmp_path / 'mapping.xml'}:2: U+0001",)


def test_a_table_or_column_without_a_name_is_only_unused(tmp_path):
    tables = {"words": [("", "word"), (1, "zon")], "": [("a",), (1,)]}
    root, report = convert(tmp_path, tables, '<r><w m:for="words">{word}</w></r>')
    assert flat(root) == "<w>zon</w>"
    assert report.unused_columns == (UnusedColumn("words", "", 1, "not in the mapping"),)
    assert report.unused_tables == (UnusedTable("", 1, "not in the mapping"),)
