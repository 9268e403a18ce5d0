"""Reads PostgreSQL's COPY ... FROM stdin."""

import re

from lmfpipe.errors import InputError
from lmfpipe.sources.dumps.bulk import BulkCopy
from lmfpipe.sources.dumps.context import Context
from lmfpipe.sources.dumps.escapes import copy_field
from lmfpipe.sources.dumps.lexer import Lexer
from lmfpipe.sources.dumps.targets import Target
from lmfpipe.sources.dumps.tokens import Cursor, cut_short

_REST_OF_LINE = re.compile(rb"[^\n]*+\n")
# A backslash can escape even a line's end, or a tab.
_LINE = re.compile(rb"((?>[^\\\n]++|\\.)*+)\n|(\\\.)\r?\Z", re.DOTALL)
_FIELD = re.compile(rb"((?>[^\\\t]++|\\.)*+)\t", re.DOTALL)


def read_copy(statement: Cursor, lexer: Lexer, context: Context) -> None:
    """The cursor is after COPY, and the lexer after the statement."""
    if statement.peek().kind == "group":
        return  # a query's rows, on their way out
    name, names = context.table_name(statement), statement.names()
    if statement.accept("TO"):
        return
    statement.expect("FROM")
    if not statement.accept("STDIN"):
        context.not_applied("COPY from a file or program")
        return
    _refuse_options(statement)
    target = Target(name, names, context)
    scanner = lexer.scanner
    bulk = BulkCopy(lexer, target)
    scanner.take(_REST_OF_LINE)
    while True:
        number = scanner.line
        if not (found := scanner.take(_LINE)):
            inside = f"the COPY block of table {name.table}, which begins in line {context.line}"
            raise cut_short(inside, number)
        line = (found[2] or found[1]).removesuffix(b"\r")
        if line == b"\\.":
            return
        if line.startswith(b"\\."):
            raise InputError(
                "the \\. that ends a COPY block must be alone in its line", line=number
            )
        fields = _FIELD.findall(line + b"\t")
        try:
            target.add([None if field == b"\\N" else copy_field(field) for field in fields])
        except InputError as error:
            raise InputError(error.message, line=number) from None
        bulk.read()


def _refuse_options(statement: Cursor) -> None:
    statement.accept("WITH")
    for option in statement.group() if statement.peek().kind == "group" else [statement]:
        if option and not (option.accept("FORMAT", "TEXT") or option.accept("FREEZE")):
            raise InputError(
                f"COPY with the option {option.peek()} is not supported; only the text format "
                "that pg_dump writes is. A CSV table can be given as a file of its own"
            )
