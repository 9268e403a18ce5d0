"""Converts small tables, given as Python values, by small mappings."""

import sqlite3
from contextlib import closing

from lxml import etree

import lmfpipe


def database(path, tables):
    """A SQLite file. Each table is a list of dicts, or a header followed by rows."""
    path.unlink(missing_ok=True)
    with closing(sqlite3.connect(path)) as connection, connection:
        for name, rows in tables.items():
            if isinstance(rows[0], dict):
                header = list(dict.fromkeys(column for row in rows for column in row))
                rows = [header, *([row.get(column) for column in header] for row in rows)]
            columns = ", ".join('"' + column.replace('"', '""') + '"' for column in rows[0])
            connection.execute(f'CREATE TABLE "{name}" ({columns})')
            marks = ", ".join("?" * len(rows[0]))
            connection.executemany(f'INSERT INTO "{name}" VALUES ({marks})', rows[1:])
    return path


def mapping_text(body, attributes=""):
    """A mapping whose `body` starts on line 2."""
    return f'<m:mapping xmlns:m="urn:lmfpipe:mapping" version="1" {attributes}>\n{body}</m:mapping>'


def lexicon(entries):
    return f"<LexicalResource><GlobalInformation/><Lexicon>{entries}</Lexicon></LexicalResource>"


def convert(folder, tables, body=None, **options):
    """The output's root element, and the report."""
    if body is not None:
        options["mapping"] = folder / "mapping.xml"
        options["mapping"].write_text(mapping_text(body), encoding="utf-8")
    report = lmfpipe.convert(database(folder / "source.db", tables), folder / "out.xml", **options)
    return etree.parse(folder / "out.xml").getroot(), report


def flat(root):
    """An element's content on one line."""
    lines = etree.tostring(root, encoding="unicode").splitlines()
    return "".join(line.strip() for line in lines[1:-1])


def unreached(report):
    return [(rows.table, rows.count, rows.reason) for rows in report.unreached_rows]
