"""Reads the SQL dumps of MySQL, MariaDB, PostgreSQL and SQLite. docs/sql-dumps.md has the rules."""

from lmfpipe.sources.dumps.loading import load_dumps

__all__ = ["load_dumps"]
