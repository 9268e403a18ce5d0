"""Awkward values go into a real database; what it dumps must read back as the same values."""

import random
import shutil
import sqlite3
import subprocess
from contextlib import closing

import pytest

from tests.dumps.support import read, rows_of
from tests.support import require

PIECES = [
    *"'\"\\`,;()#%_ \t\n\r\x01\x08\x0b\x0c\x1a\x7fabNZ0é€ſ漢😀\u2028\ufeff\uffff",
    *("\\n", "\\N", "\\.", "\\012", "\r\n", "''", "),(", "),\n(", ");\n", "/*", "*/", "-- ", "$$"),
    *("NULL", "null", "INSERT INTO t VALUES (1);", "\n\\.\n", "DELIMITER ;;"),
]
FLOATS = ["0", "1", "-1.5", "0.1", "0.00001", "1e-20", "1.5e300", "123456789.125", "1e15", "1e-16"]
BLOBS = {
    b"": "",
    b"\0'\\\n": "\0'\\\n",
    b"\xff\x00'": "\\xff0027",
    b"\\x": "\\x5c78",
    b"\xc3\xa9": "é",
}
DATES = [None, "0987-06-05 04:03:02", "2010-12-31 23:59:59"]


def awkward_rows(pieces=PIECES):
    """Rows of (id, word, flag, moment, weight, data). Most are tame enough for the bulk path."""
    chance = random.Random(1)
    words = [None, "", *pieces]
    words += ["".join(chance.choices(pieces, k=chance.randint(2, 6))) for _ in range(300)]
    rows = []
    for number, word in enumerate(words):
        weight = chance.choice(FLOATS) if number % 5 == 0 else "0.5"
        data = chance.choice(list(BLOBS)) if number < 30 or number > 350 else None
        rows.append((number, word, chance.choice([0, 1, None]), chance.choice(DATES), weight, data))
    return rows


def as_staged(rows):
    return [
        (str(number), word, None if flag is None else str(flag), moment, weight, BLOBS.get(data))
        for number, word, flag, moment, weight, data in rows
    ]


def fill(connection, rows, mark="%s"):
    with closing(connection):
        connection.cursor().executemany(f"INSERT INTO t VALUES ({', '.join([mark] * 6)})", rows)
        connection.commit()


@pytest.fixture(scope="module")
def in_mariadb(mariadb):
    import pymysql

    database = mariadb.new_database()
    database.run(
        """CREATE TABLE t (`offset` int PRIMARY KEY, `a``b, (c)` text COMMENT 'it''s; (x,',
               flag bit(1), moment datetime, weight double, data blob);
           CREATE TABLE types (id bigint unsigned AUTO_INCREMENT PRIMARY KEY, z int(5) zerofill,
               d decimal(5,1), e enum('a,b','c)'), bits bit(12), moment datetime, day date,
               twice int AS (z * 2), hidden int INVISIBLE DEFAULT 7, old text CHARSET latin1);
           SET sql_mode = 'NO_AUTO_VALUE_ON_ZERO';
           INSERT INTO types (id, z, d, e, bits, moment, day, old) VALUES
               (0, 42, 1.5, 'c)', 2049, '0000-00-00 00:00:00', '2010-00-00', 'é€'),
               (18446744073709551614, 0, -2, 'a,b', 48, NULL, '0000-00-00', '');
           CREATE VIEW v AS SELECT flag FROM t;
           DELIMITER //
           CREATE TRIGGER g AFTER DELETE ON t FOR EACH ROW BEGIN
INSERT INTO types (z) VALUES (1); /* it's */ END//
           CREATE PROCEDURE p() BEGIN
INSERT INTO types (z) VALUES (2); END//"""
    )
    rows = awkward_rows([*PIECES, "\0"])
    socket = str(mariadb.socket)
    fill(pymysql.connect(unix_socket=socket, user="root", database=database.name), rows)
    return database, as_staged(rows)


@pytest.mark.parametrize(
    "options",
    [
        "--routines",
        "--compact",
        "--skip-extended-insert",
        "--complete-insert --hex-blob",
        "--compatible=ansi",
        "--compatible=ansi --compact",
        "--compatible=mysql40 --skip-quote-names --skip-create-options --ignore-table={}.t",
        "--replace --net-buffer-length=4096 --no-autocommit",
        "--insert-ignore --skip-opt --databases --add-drop-database",
        "--default-character-set=binary --ignore-table={}.t",
    ],
)
def test_mariadb_dump(in_mariadb, options):
    database, rows = in_mariadb
    staged = read(database.dump(*options.format(database.name).split()))
    assert staged.warnings == []
    assert staged.rows.pop("types") == [
        ("0", "42", "1.5", "c)", "2049", None, "2010-00-00", "84", "7", "é€"),
        ("18446744073709551614", "0", "-2.0", "a,b", "48", None, None, "0", "7", ""),
    ]
    assert staged.rows == ({} if "--ignore-table" in options else {"t": rows})


def test_mariadb_schema_and_data_in_either_order(in_mariadb):
    database, rows = in_mariadb
    schema, data = database.dump("--no-data"), database.dump("--no-create-info")
    assert rows_of(schema, data) == rows_of(data, schema) == rows


def test_every_byte_of_mariadbs_latin1(mariadb):
    database = mariadb.new_database()
    database.run(
        f"CREATE TABLE t (a text CHARSET latin1); INSERT t VALUES (0x{bytes(range(256)).hex()})"
    )
    expected = bytes.fromhex(database.run("SELECT hex(convert(a USING utf8mb4)) FROM t")).decode()
    assert rows_of(database.dump("--default-character-set=latin1")) == [(expected,)]


HAND_WRITTEN = {
    "literals": r"""CREATE TABLE t (a varchar(40));
        INSERT t VALUE ('\z\f\x41\N\%\_\Z\b'), ("a""b'c"), ('a' "b" 'c'), (N'n'), (1--1), (-007),
        (0x1), (X'C3A9'), (_latin1 0xE9), (_utf8mb4'x'), (b'1000001'), (0b1000010), (TRUE), (nUlL),
        (CONVERT("{}" USING utf8mb4)), ('NULL'), (+5), (1.50), (1e3), (concat('a', char(10))) # '
        ;-- '
        SET @old = @@sql_mode, sql_mode = 'NO_BACKSLASH_ESCAPES';
        INSERT INTO t VALUES ('z\');
        SET SESSION sql_mode = @old; INSERT INTO t /*!40000 VALUES */ ('z\'') /* ;' */;""",
    "defaults and counters": """SET sql_mode = '';
        CREATE TABLE t (id int AUTO_INCREMENT, a char(3) NOT NULL, b int NOT NULL DEFAULT '07',
            c enum('x','y') NOT NULL, d int NOT NULL, e text, KEY (a (2)), PRIMARY KEY (id))
            ENGINE=MyISAM AUTO_INCREMENT=5;
        INSERT INTO t (b, a) VALUES (1, 'p'), (DEFAULT, 'q');
        INSERT INTO t (id, d) VALUES (20, '003'), (NULL, 0x10), (0, 1);
        INSERT INTO t () VALUES (); INSERT LOW_PRIORITY INTO t SET e = 'set', d = 2;
        SET sql_mode = 'NO_AUTO_VALUE_ON_ZERO'; INSERT INTO t (id) VALUES (0);""",
    "duplicates": """CREATE TABLE t (id int PRIMARY KEY, u int, v text, UNIQUE KEY k (u));
        INSERT INTO t VALUES (1, 1, 'a'), (2, 2, 'b'), (3, NULL, 'c'), (4, NULL, 'd');
        INSERT IGNORE INTO t VALUES (1, 9, 'lost'), (5, 9, 'kept'), (6, 9, 'lost');
        REPLACE INTO t VALUES (1, 2, 'replaces two');
        INSERT INTO t VALUES (3, 7, 'new'), (8, 8, 'e') ON DUPLICATE KEY UPDATE v = VALUES(v);
        INSERT INTO t SET id = 4 ON DUPLICATE KEY UPDATE v = 'constant', id = id;""",
    "alterations": """CREATE TABLE s (a int, b text, c text); INSERT INTO s VALUES (9, 'x', 'y');
        TRUNCATE s; INSERT INTO s VALUES (1, 'b', 'c');
        ALTER TABLE s ADD COLUMN d varchar(5) DEFAULT 'it''s' AFTER a, DROP COLUMN b,
            CHANGE c e text FIRST, ADD PRIMARY KEY (a);
        INSERT INTO s VALUES ('e', 2, 'd'); CREATE TABLE t LIKE s; INSERT INTO t (a) VALUES (7);
        DROP TABLE t; ALTER TABLE s RENAME COLUMN e TO f, ADD (g int, h int NOT NULL);
        RENAME TABLE s TO u; ALTER TABLE u RENAME TO t;
        INSERT INTO t (f, a, h) VALUES ('f', 3, 1);""",
}


@pytest.mark.parametrize("script", HAND_WRITTEN.values(), ids=HAND_WRITTEN)
def test_hand_written_sql_reads_as_mariadb_runs_it(mariadb, script):
    database = mariadb.new_database()
    database.run(script)
    ours, theirs = read(script), read(database.dump())
    assert ours.warnings == []
    assert sorted(ours.rows["t"], key=repr) == sorted(theirs.rows["t"], key=repr)
    assert ours.tables["t"].columns == theirs.tables["t"].columns
    assert ours.tables["t"].primary_key == theirs.tables["t"].primary_key


@pytest.fixture(scope="module")
def in_postgres(postgres):
    import psycopg

    database = postgres.new_database()
    database.run(
        """CREATE TABLE t ("offset" int PRIMARY KEY, "A""b, (c)" character varying(255),
               flag boolean, moment timestamp without time zone, weight float8, data bytea);
           CREATE SCHEMA other;
           CREATE TABLE other.types (id int GENERATED ALWAYS AS IDENTITY, b bit(1), bits bit(3),
               c char(4), list text[] DEFAULT ARRAY['a', 'b'], n numeric, r real,
               t_id int REFERENCES t);
           INSERT INTO other.types (b, bits, c, n, r) VALUES ('1', '001', 'ab', -1.50, 'NaN');
           CREATE TABLE one (a text); INSERT INTO one VALUES (''), ('\\.'), (NULL);
           CREATE TABLE child (b serial) INHERITS (one); INSERT INTO child VALUES ('c');
           CREATE TABLE whole (a int) PARTITION BY LIST (a);
           CREATE TABLE part PARTITION OF whole DEFAULT; INSERT INTO whole VALUES (1);
           CREATE VIEW v AS SELECT 1 AS one;
           CREATE FUNCTION f() RETURNS void LANGUAGE plpgsql AS $x$ BEGIN
INSERT INTO one VALUES ($$;'$$); END $x$;
           CREATE PROCEDURE p() BEGIN ATOMIC INSERT INTO one VALUES ('a'); SELECT 1; END;
           CREATE RULE r AS ON DELETE TO one DO (INSERT INTO whole VALUES (2); SELECT 1);
           COMMENT ON TABLE one IS 'it''s; \\';"""
    )
    rows = awkward_rows()
    typed = [(*row[:2], None if row[2] is None else bool(row[2]), *row[3:]) for row in rows]
    fill(psycopg.connect(database.url), typed)
    return database, as_staged(rows)


@pytest.mark.parametrize(
    ("options", "setting"),
    [
        ("--create --clean --if-exists", ""),
        ("--inserts", ""),
        ("--column-inserts --quote-all-identifiers --on-conflict-do-nothing", ""),
        ("--rows-per-insert=50 --disable-dollar-quoting", "standard_conforming_strings = off"),
        ("", "bytea_output = escape"),
    ],
)
def test_pg_dump(in_postgres, options, setting):
    database, rows = in_postgres
    database.run(f"ALTER DATABASE {database.name} {f'SET {setting}' if setting else 'RESET ALL'}")
    staged = read(database.dump(*options.split()))
    assert staged.warnings == []
    assert staged.rows == {
        "t": rows,
        "types": [("1", "1", "001", "ab", "{a,b}", "-1.50", "NaN", None)],
        "one": [("",), ("\\.",), (None,)],
        "child": [("c", "1")],
        "whole": [("1",)],
        "part": [("1",)],
    }
    assert staged.tables["t"].primary_key == ("offset",)
    [key] = staged.tables["types"].foreign_keys
    assert (key.columns, key.table, key.table_columns) == (("t_id",), "t", ("offset",))


def test_hand_written_sql_reads_as_postgresql_runs_it(postgres):
    script = r"""SET client_encoding = 'UTF8'; /* a /* nested ' */ comment */
        CREATE TABLE T (ID serial PRIMARY KEY, A text DEFAULT 'd'::text);
        INSERT INTO t (a) VALUES (E'\f\101\x41\u00e9\U0001F600\uD83D\uDE00\q\''), ('z\'), (DEFAULT),
            ($a$'$$\$a$), ('a' || chr(10)), ('x'::character varying(9)), (CAST('c' AS text));
        INSERT INTO t VALUES (1, 'lost') ON CONFLICT DO NOTHING;
        INSERT INTO t VALUES (2, 'new') ON CONFLICT (id) DO UPDATE SET a = excluded.a;
        INSERT INTO t DEFAULT VALUES;
        COPY t (id, a) FROM stdin;
20	\101\x41\v\q\\N\	\
next
\.
"""
    database = postgres.new_database()
    database.run(script)
    assert sorted(rows_of(script)) == sorted(rows_of(database.dump()))


@pytest.mark.parametrize("options", ["", "--newlines", "--preserve-rowids"])
def test_sqlite_dump(tmp_path, options):
    require(shutil.which("sqlite3"), "needs sqlite3")
    path = tmp_path / "lexicon.db"
    connection = sqlite3.connect(path)
    connection.executescript(
        """CREATE TABLE t ([offset] INTEGER PRIMARY KEY AUTOINCREMENT, "a""b", -- it's
               `flag` BOOLEAN, 'moment' DATETIME, weight REAL, data BLOB);
           CREATE TABLE u (key, value, CHECK (key <> ';')); INSERT INTO u VALUES (9e999, '007');
           CREATE TRIGGER g AFTER DELETE ON t BEGIN
               INSERT INTO u VALUES (1, CASE WHEN 1 THEN 2 END); SELECT CASE 1 WHEN 1 THEN 2 END;
           END;
           CREATE INDEX i ON u (key); CREATE VIEW v AS SELECT 1; ANALYZE;"""
    )
    rows = awkward_rows()
    fill(connection, rows, "?")
    dump = subprocess.run(["sqlite3", path, f".dump {options}"], capture_output=True, check=True)
    staged = read(dump.stdout)
    assert staged.warnings == []
    assert staged.rows == {"t": as_staged(rows), "u": [("Infinity", "007")]}
    with closing(sqlite3.connect(path)) as connection:
        assert read("\n".join(connection.iterdump())).rows["t"] == as_staged(rows)


WEBSTER = [f"phpmyadmin49-webster1913alt-{part}.sql" for part in ("1-schema", "2-data", "3-keys")]
JEHLE = {"verbs": 11466, "infinitive": 638, "gerund": 637, "pastparticiple": 637}


@pytest.mark.parametrize(
    ("files", "counts"),
    [
        (["mysql80-lingual.sql"], {"components": 65, "languages": 11, "links": 0}),
        (["mariadb117-sandbox-hanzi.sql"], {"hanzi_list": 291}),
        (WEBSTER, {"dictionary_webster1913_alt": 4336}),
        (WEBSTER[::-1], {"dictionary_webster1913_alt": 4336}),
        (WEBSTER[:0:-1], {"dictionary_webster1913_alt": 4336}),
        (["pg90-copy-jehle-verbs.sql"], JEHLE | {"tense": 10, "mood": 4}),
    ],
)
def test_real_dumps(shared, files, counts):
    staged = read(*((shared / "data/sql" / name).read_bytes() for name in files))
    assert {name: len(rows) for name, rows in staged.rows.items()} == counts
    assert all(table.primary_key for name, table in staged.tables.items() if name not in JEHLE)
    assert staged.warnings == []
