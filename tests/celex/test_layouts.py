"""The layouts, against the publisher's descriptions and the format reference."""

import re

import pytest

from lmfpipe.sources.celex.layouts import layouts


@pytest.mark.parametrize("name", ["dol", "eow", "eml"])
def test_the_described_files_are_exact(shared, name):
    text = (shared / "spec" / f"celex-{name}.txt").read_text("latin-1")
    listed = re.findall(r"^ +(\d+)\.? +(\w+) *$", text, re.MULTILINE)
    names = layouts()[name].field_names(2)
    assert dict(listed) == {str(number): column for number, column in enumerate(names, 1)}


def test_all_files_are_as_the_format_reference_lists_them(shared):
    text = (shared / "formats" / "celex.md").read_text("utf-8")
    rows = dict(re.findall(r"^\| ([edg][a-z]{2}) \| ((?:IdNum|Type|Syl|Abbr).*?) \|", text, re.M))
    flags = re.findall(r"^\| \d+-\d+ \| (.*?) \|", text, re.MULTILINE)
    rows["esl"] = " ".join(["IdNum Head Cob ClassNum", *flags])
    assert len(rows) == len(layouts()) == 33
    for name, row in rows.items():
        listed = re.findall(r"\b[A-Z]\w+", re.sub(r"\(.*\)", "", row))
        layout = layouts()[name]
        assert list(layout.field_names(2 if layout.further else 1)) == listed
        assert [layout.count] == (re.findall(r"(\w+)\*(?: |$)(?!sp)", row) or [None])
