"""SQLite database files."""

import gzip
import io
import sqlite3
import subprocess
from contextlib import closing
from shutil import which

import pytest

import lmfpipe
from lmfpipe import InputError
from lmfpipe.sources.loading import staged
from lmfpipe.sources.options import SourceOptions
from lmfpipe.sources.stage import ForeignKey
from tests.support import require

SCRIPT = """
    CREATE TABLE "odd ""name"" ?" (id INTEGER PRIMARY KEY AUTOINCREMENT, anything, flag BOOLEAN);
    INSERT INTO "odd ""name"" ?" (anything, flag) VALUES
        ('007', 'true'), (2.5, 0), (1e20, NULL), (X'00FF', 1),
        ('a' || char(13, 10) || 'é', 1), ('', 1);
    CREATE TABLE pairs (a TEXT, b TEXT, odd REFERENCES "odd ""name"" ?" (id), PRIMARY KEY (b, a));
    INSERT INTO pairs VALUES ('z', 'z', 1), ('a', 'a', 2);
    CREATE INDEX covering ON pairs (a, b, odd);
    CREATE VIEW endless AS
        WITH RECURSIVE n(i) AS (SELECT 1 UNION SELECT i + 1 FROM n) SELECT i FROM n;
"""
COUNTS = {'odd "name" ?': 6, "pairs": 2}


def create(path, script=SCRIPT):
    with closing(sqlite3.connect(path)) as database:
        database.executescript(script)
    return path


def contents(source, **options):
    with staged(source, SourceOptions(**options)) as stage:
        return {name: list(stage.rows(table)) for name, table in stage.tables.items()}


def test_values_are_those_of_the_dump(tmp_path):
    require(which("sqlite3"), "needs sqlite3")
    path = create(tmp_path / "what? #1%.sql")
    dump = subprocess.run(["sqlite3", path, ".dump"], capture_output=True, check=True).stdout
    found = contents(path)
    assert found == contents(io.BytesIO(dump))
    assert [row[1] for row in found['odd "name" ?']] == [
        "007",
        "2.5",
        "1e20",
        "\\x00ff",
        "a\r\né",
        "",
    ]
    assert found["pairs"] == [("z", "z", "1"), ("a", "a", "2")]


def test_keys_are_known(tmp_path):
    with staged(create(tmp_path / "db"), SourceOptions()) as stage:
        assert stage.tables["pairs"].primary_key == ("b", "a")
        assert stage.tables["pairs"].foreign_keys == [ForeignKey(("odd",), 'odd "name" ?', ("id",))]


@pytest.mark.parametrize("journal", ["DELETE", "WAL"])
def test_nothing_is_changed_or_left_behind(tmp_path, journal):
    path = create(tmp_path / "db", f"PRAGMA journal_mode = {journal};{SCRIPT}")
    data = path.read_bytes()
    assert lmfpipe.tables(path) == COUNTS
    assert (list(tmp_path.iterdir()), path.read_bytes()) == ([path], data)
    assert lmfpipe.tables(io.BytesIO(gzip.compress(data))) == COUNTS


def test_rows_still_in_the_log_are_read(tmp_path):
    with closing(sqlite3.connect(tmp_path / "db")) as writer:
        writer.executescript(f"PRAGMA journal_mode = WAL;{SCRIPT}")
        assert lmfpipe.tables(tmp_path / "db") == COUNTS


def test_a_virtual_table_is_a_warning(tmp_path):
    path = create(
        tmp_path / "db", "CREATE VIRTUAL TABLE t USING fts5(a); INSERT INTO t VALUES ('x')"
    )
    with staged(path, SourceOptions()) as stage:
        assert [notice.code for notice in stage.warnings] == ["virtual-table"]
        assert list(stage.rows(stage.tables["t_content"])) == [("1", "x")]


def test_text_in_a_code_page_must_be_named(tmp_path):
    path = create(tmp_path / "db", "CREATE TABLE t (a); INSERT INTO t VALUES (CAST(X'E9' AS TEXT))")
    with pytest.raises(InputError, match=r"in the table t, byte E9 .* --encoding"):
        contents(path)
    assert contents(path, encoding="cp1252") == {"t": [("é",)]}


def test_a_file_cut_short_is_an_error(tmp_path):
    with pytest.raises(InputError, match="cannot read this SQLite database"):
        contents(io.BytesIO(create(tmp_path / "db").read_bytes()[:5000]))
