"""Reads dumps that are given as text or bytes."""

import io
from dataclasses import dataclass

import pytest

from lmfpipe.errors import InputError
from lmfpipe.inputs import Input
from lmfpipe.sources.dumps import load_dumps
from lmfpipe.sources.options import SourceOptions
from lmfpipe.sources.stage import open_stage

MYSQL = "/*!40101 SET NAMES utf8mb4 */;\n"
POSTGRESQL = "SET client_encoding = 'UTF8';\n"
SQLITE = "PRAGMA foreign_keys=OFF;\n"


@dataclass
class Staged:
    rows: dict
    tables: dict
    warnings: list

    @property
    def codes(self):
        return [warning.code for warning in self.warnings]


def read(*dumps, **options):
    """The files are called 1.sql, 2.sql, ..."""
    inputs = (
        Input(f"{number}.sql", io.BytesIO(dump.encode() if isinstance(dump, str) else dump), None)
        for number, dump in enumerate(dumps, 1)
    )
    with open_stage() as stage:
        load_dumps(inputs, stage, SourceOptions(**options))
        tables = {table.name: table for table in stage.tables.values()}
        rows = {name: list(stage.rows(table)) for name, table in tables.items()}
        return Staged(rows, tables, list(stage.warnings))


def rows_of(*dumps, **options):
    """The rows of table t, from dumps that must give no warning."""
    staged = read(*dumps, **options)
    assert staged.warnings == []
    return staged.rows["t"]


def error_of(*dumps, **options):
    with pytest.raises(InputError) as raised:
        read(*dumps, **options)
    return raised.value
