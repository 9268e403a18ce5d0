"""The bulk path must be taken for what dump programs write, and must change nothing."""

import sys
from unittest.mock import patch

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from fuzz.dumps import SEEDS, check, outcome
from lmfpipe.sources.dumps import bulk, files, storage, targets
from tests.dumps.support import MYSQL, POSTGRESQL, SQLITE, read, rows_of

TEXT = ["a", "é", " ", ",", ", ", ")", "(", "\n", "\r", "\t", "''", '""', "\\\\", "\\n", "\\0"]
TEXT += ["\\%", "\\x", "\\\\x", "\\N", "),(", "),\n(", "), (", "NULL", ");\nINSERT INTO t VALUES ("]
VALUES = {
    "int": ["0", "7", "-3", "'12'", "NULL", "007", "-0", "'x'", "1.0"],
    "int AUTO_INCREMENT UNIQUE": ["1", "2", "9", "'4'", "0", "NULL"],
    "double": ["0", "1.5", "-0.25", "NULL", "1.50", "1e3", "-0", "0.00000001", "'2.5'"],
    "bit(1)": ["0", "1", "'\1'", "true", "NULL", "'t'", "b'1'", "0x00", "'\\0'", "_binary '\\0'"],
    "datetime": [
        "'2001-02-03 04:05:06'",
        "'0000-00-00 00:00:00'",
        "NULL",
        "'0000-00-00 00:00:00.0'",
    ],
    "text": None,
    "blob": None,
    "char(9)": None,
}
MODES = [
    MYSQL,
    "SET NAMES latin1;",
    "SET NAMES binary;",
    "SET sql_mode = 'NO_BACKSLASH_ESCAPES';",
    POSTGRESQL,
    "SET standard_conforming_strings = off;",
    SQLITE,
]


def texts(pieces):
    return st.lists(st.sampled_from(pieces), max_size=4).map("".join)


@st.composite
def insert_dumps(draw):
    mode = draw(st.sampled_from(MODES))
    is_mysql = mode in MODES[:4]
    quote = draw(st.sampled_from("''\"" if is_mysql else "'"))
    pieces = TEXT + (["\\'", '\\"'] if mode in (*MODES[:3], MODES[5]) else [])
    strings = texts(pieces).map(lambda text: quote + text + quote)
    other = strings | st.sampled_from(["NULL", "5", "1.50", "-0.0"])
    types = draw(st.lists(st.sampled_from(list(VALUES)), min_size=1, max_size=4))
    row = st.tuples(
        *(
            st.sampled_from(VALUES[t][: None if is_mysql else 7]) if VALUES[t] else other
            for t in types
        )
    )
    names = [f"c{index}" for index in range(len(types))]
    columns = [f"{name} {sort}" for name, sort in zip(names, types, strict=True)]
    extra = draw(st.sampled_from(["", "d text DEFAULT 'it''s', ", "d text DEFAULT '),(', "]))
    head = f"INSERT INTO t{f' ({chr(44).join(names)})' if extra else ''} VALUES "
    delimiter = draw(st.sampled_from([",", ", ", ",\t"]))
    gaps = st.sampled_from([draw(st.sampled_from([",", ",\n", "\n,", ", "]))] * 3 + [";\n" + head])
    rows = [f"{draw(gaps)}({delimiter.join(draw(row))})" for _ in range(12)]
    body = f"({delimiter.join(draw(row))})" + "".join(rows)
    return f"{mode}CREATE TABLE t ({extra}{', '.join(columns)});\n{head}{body};"


@st.composite
def copy_dumps(draw):
    pieces = [
        "a",
        "é",
        "'",
        '"',
        ",",
        " ",
        "\\\\",
        "N",
        "\\N",
        "\\n",
        "\\t",
        "\\101",
        "NULL",
        "0",
        "t",
    ]
    sorts = ["text", "text", "int", "boolean", "char(9)", "bytea", "date", "real"]
    types = draw(st.lists(st.sampled_from(sorts), min_size=1, max_size=3))
    row = st.tuples(*[texts(pieces) | st.sampled_from(["\\N", "1", "f"])] * len(types))
    lines = "".join("\t".join(draw(row)) + "\n" for _ in range(10))
    columns = ", ".join(f"c{index} {sort}" for index, sort in enumerate(types))
    return f"CREATE TABLE t ({columns});\nCOPY t FROM stdin;\n{lines}\\.\n"


@settings(max_examples=120)
@given(insert_dumps() | copy_dumps())
def test_bulk_path_and_tokeniser_agree(dump):
    tokenised = outcome(dump.encode(), warm_up_rows=sys.maxsize)
    assert isinstance(tokenised, dict)
    assert outcome(dump.encode(), warm_up_rows=1) == tokenised


@pytest.mark.parametrize("seed", SEEDS)
def test_it_does_not_matter_where_a_chunk_ends(seed):
    check(seed)
    whole = outcome(seed, warm_up_rows=1)
    assert isinstance(whole, dict)
    for size in (1, 7):
        pieces = (seed[start : start + size] for start in range(0, len(seed), size))
        with patch.object(files.DumpFile, "read", lambda _, pieces=pieces: next(pieces, b"")):
            assert outcome(seed, warm_up_rows=1) == whole


INSERT = "INSERT INTO t VALUES "


@pytest.mark.parametrize(
    ("start", "row", "gap", "end"),
    [
        (MYSQL + "{}" + INSERT, r"({},'d\'été\n',_binary '\0',NULL)", ",", ";"),
        (MYSQL + "{}" + INSERT, r"({},'d\'été\n','\0','0000-00-00 00:00:00')", ",\n", ";"),
        (MYSQL + "{}" + INSERT, r"({}, 'd''été\n', b'0', NULL)", ";\n" + INSERT, ";"),
        (MYSQL + "{}" + INSERT, r"""("{}","d\'été\n",0x00,NULL)""", "\n,", ";"),
        (MYSQL + "{}INSERT INTO t (c, a, b) VALUES ", r"(0, {}, 'd\'été\n')", ",\n", ";"),
        (POSTGRESQL + "{}" + INSERT, "({}, 'd''été\n', false, NULL)", ";\n" + INSERT, ";"),
        (POSTGRESQL + "{}COPY t FROM stdin;\n", "{}\td'été\\n\tf\t\\N", "\n", "\n\\.\n"),
        (SQLITE + "{}" + INSERT, "({},'d''été\n',0,NULL)", ";\n" + INSERT, ";"),
    ],
)
def test_usual_layouts_are_read_in_bulk(monkeypatch, start, row, gap, end):
    monkeypatch.setattr(files, "CHUNK_BYTES", 30_000)
    monkeypatch.setattr(storage, "BATCH_BYTES", 20_000)
    table = "CREATE TABLE t (a int, b text, c bit(1), d timestamp NULL);\n"
    dump = start.format(table) + gap.join(map(row.format, range(3000))) + end
    with patch.object(targets.Target, "add", autospec=True, side_effect=targets.Target.add) as add:
        assert rows_of(dump) == [(str(number), "d'été\n", "0", None) for number in range(3000)]
    assert add.call_count < 2 * bulk.WARM_UP_ROWS


def test_an_update_clause_governs_only_its_own_statement():
    earlier = "".join(f"INSERT IGNORE t VALUES ({n % 50},'{n}'),(-1,'x');\n" for n in range(100))
    last = "INSERT IGNORE t VALUES (1,'new'),(2,'new') ON DUPLICATE KEY UPDATE b = VALUES(b);"
    rows = dict(read(f"CREATE TABLE t (a int PRIMARY KEY, b text);{earlier}{last}").rows["t"])
    assert rows == {str(n): str(n) for n in range(50)} | {"-1": "x", "1": "new", "2": "new"}


def test_numbering_goes_on_after_rows_read_in_bulk():
    rows = ",".join(f"({number})" for number in range(1, 101))
    dump = f"CREATE TABLE t (a int AUTO_INCREMENT); INSERT t VALUES {rows},(NULL),(200),(NULL);"
    assert rows_of(dump)[-3:] == [("101",), ("200",), ("201",)]
