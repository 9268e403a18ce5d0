"""The sample lexicon gives the same bytes from every kind of source.

The copies are made by the databases' own drivers and programs, not by our readers.
"""

import csv
import io
import sqlite3
import subprocess
from contextlib import closing
from shutil import which

import psycopg
import pymysql
import pytest

import lmfpipe
from tests.support import SAMPLES, require

POSTGRESQL_TYPES = {"bit": "boolean", "datetime": "timestamp", "varchar": "varchar(255)"}


@pytest.fixture(scope="module")
def original(mariadb):
    database = mariadb.new_database()
    database.load(SAMPLES / "impact.sql")
    return database


@pytest.fixture(scope="module")
def tables(original):
    """For each table, the types of its columns by name, and its rows as Python values."""
    server = original.server
    connection = pymysql.connect(
        unix_socket=str(server.socket), user="root", database=original.name
    )
    found = {}
    with connection, connection.cursor() as cursor:
        for name in original.run("SHOW TABLES").split():
            cursor.execute(f"SHOW COLUMNS FROM {name}")
            types = {column: declared.split("(")[0] for column, declared, *_ in cursor.fetchall()}
            cursor.execute(f"SELECT * FROM {name}")
            found[name] = types, [list(map(portable, row, types.values())) for row in cursor]
    return found


def portable(value, declared):
    if value is None or str(value).startswith("0000-00-00"):
        return None
    return {"bit": value == b"\1", "datetime": str(value)}.get(declared, value)


def copy_into(connection, tables, type_names, marker):
    for name, (types, rows) in tables.items():
        columns = [
            f'"{column}" {"bigint" if "int" in declared else type_names.get(declared, "text")}'
            for column, declared in types.items()
        ]
        connection.execute(f'CREATE TABLE "{name}" ({", ".join(columns)})')
        # Backwards, as a database keeps its rows in no particular order.
        markers = ", ".join([marker] * len(types))
        connection.cursor().executemany(f'INSERT INTO "{name}" VALUES ({markers})', rows[::-1])
    connection.commit()


@pytest.fixture(scope="module")
def in_postgresql(postgres, tables):
    database = postgres.new_database()
    with psycopg.connect(database.url) as connection:
        connection.execute("CREATE SCHEMA data; SET search_path = data")
        copy_into(connection, tables, POSTGRESQL_TYPES, "%s")
    return database


@pytest.fixture(scope="module")
def in_sqlite(tables, tmp_path_factory):
    path = tmp_path_factory.mktemp("sqlite") / "impact.db"
    with closing(sqlite3.connect(path)) as connection:
        copy_into(connection, tables, {"bit": "boolean"}, "?")
    return path


@pytest.fixture
def check(sample_lmf, tmp_path):
    def converts_alike(source):
        source = io.BytesIO(source) if isinstance(source, bytes) else source
        lmfpipe.convert(source, tmp_path / "lexicon.xml", language="nld")
        assert (tmp_path / "lexicon.xml").read_bytes() == sample_lmf.read_bytes()

    return converts_alike


def test_mariadb_dump(original, check):
    check(original.dump("--hex-blob", "--skip-extended-insert"))


def test_live_mariadb(original, check):
    check(original.url)


@pytest.mark.parametrize("options", [[], ["--inserts"]], ids=["copy", "inserts"])
def test_pg_dump(in_postgresql, options, check):
    check(in_postgresql.dump(*options))


def test_live_postgresql(in_postgresql, check):
    check(in_postgresql.url)


def test_sqlite_file(in_sqlite, check):
    check(in_sqlite)


def test_sqlite_dump(in_sqlite, check):
    require(which("sqlite3"), "needs sqlite3")
    check(subprocess.run(["sqlite3", in_sqlite, ".dump"], capture_output=True, check=True).stdout)


def test_folder_of_csv(tables, tmp_path, check):
    folder = tmp_path / "tables"
    folder.mkdir()
    for name, (types, rows) in tables.items():
        with (folder / f"{name}.csv").open("w", encoding="utf-8-sig", newline="") as file:
            csv.writer(file, delimiter=";").writerows([types, *rows])
    check(folder)
