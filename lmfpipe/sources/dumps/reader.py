"""Reads one dump file, statement by statement. Nothing in it is executed."""

import re

from lmfpipe.errors import InputError
from lmfpipe.sources.dumps import charsets, statements
from lmfpipe.sources.dumps.catalogue import Catalogue, UndefinedTableError
from lmfpipe.sources.dumps.context import Context
from lmfpipe.sources.dumps.copying import read_copy
from lmfpipe.sources.dumps.dialects import origin_of
from lmfpipe.sources.dumps.files import DumpFile
from lmfpipe.sources.dumps.inserts import Inserts
from lmfpipe.sources.dumps.lexer import Lexer
from lmfpipe.sources.dumps.scanner import Scanner
from lmfpipe.sources.dumps.session import Session
from lmfpipe.sources.dumps.tokens import Cursor, Token, cut_short

_HARMLESS_COMMANDS = re.compile(
    r"\\(restrict|unrestrict|set|unset|echo|timing|pset)\b|warning:"
    r"|\S+: +(\[warning\]|warning:|deprecated|hint:|detail:)",
    re.IGNORECASE,
)
_CONNECT = re.compile(r"""dbname='((?:[^']|'')*)'|^"(.*?)"(?!")|^`(.*)`|^([^\s;-][^\s;]*)""")


class DumpReader:
    def __init__(self, file: DumpFile, catalogue: Catalogue, encoding: str | None) -> None:
        self.file = file
        self._origin = origin_of(file.head)
        engine = self._origin.engine or "mysql"
        codec = file.codec
        if engine == "mysql" and encoding and encoding.lower() == "latin1" and codec == "iso8859-1":
            codec = charsets.WINDOWS_LATIN  # what MySQL means by that name
        self.session = Session(engine, codec)
        if self._origin.by_mysqldump:
            # A compact dump does not say so, but its zeros are real.
            self.session.set("sql_mode", "NO_AUTO_VALUE_ON_ZERO")
        self._context = Context(file.name, self.session, catalogue)
        self._lexer = Lexer(Scanner(file.read), self.session)
        self._inserts: Inserts | None = None
        self._waiting: list[Token] = []
        self._open_statements: dict[str, int] = {}

    @property
    def is_waiting_with_rows(self) -> bool:
        return self._waiting[0].key in ("INSERT", "REPLACE", "COPY")

    def continue_from(self, earlier: Session) -> None:
        """Read a part of a split dump, which sets nothing itself, as the earlier part was read."""
        session = self.session
        session.engine = self._origin.engine or earlier.engine
        if session.engine == earlier.engine and not session.settings:
            session.settings = dict(earlier.settings)
            session.codec = session.fixed_codec or earlier.codec
            session.search_path = session.search_path or earlier.search_path
        self._lexer.follow_session()

    def read(self) -> bool:
        """Read to the end; or return False at a statement whose table is not yet defined."""
        try:
            while self._read_statement():
                pass
            self._check_ending()
        except UndefinedTableError:
            self.file.set_aside(self._context.catalogue.stage.folder)
            return False
        except InputError as error:
            line = error.line or (self._context.line if self._waiting else self._lexer.scanner.line)
            raise InputError(error.message, self.file.name, line) from None
        return True

    def _read_statement(self) -> bool:
        tokens = self._waiting = self._waiting or self._lexer.statement()
        first, last = tokens[0], tokens[-1]
        self._context.line = first.line
        if first.key in ("INSERT", "REPLACE"):
            self._inserts = self._inserts or Inserts(self._lexer, self._context)
            last = self._inserts.read(tokens)
        elif first is not last:
            self._inserts = None
            self._check_closed(first, last)
            self._apply(Cursor(tokens[:-1]))
        if first.key in ("INSERT", "REPLACE"):
            self._check_closed(first, last)
        self._waiting = []
        return last.kind != "eof"

    def _apply(self, statement: Cursor) -> None:
        first = statement.peek()
        self._follow_transactions(statement)
        if first.kind == "command":
            self._obey(first.text)
        elif statement.accept("COPY"):
            read_copy(statement, self._lexer, self._context)
        else:
            statements.apply(statement, self._context)

    def _obey(self, line: str) -> None:
        """Follow a client's command, as far as it tells how to read on."""
        command, argument, *_ = [*line.split(maxsplit=1), ""]
        match command.lower():
            case "delimiter":
                self._lexer.set_delimiter("".join(argument.split()[:1]))
            case "use" | "\\connect" | "\\c":
                found = _CONNECT.search(argument)
                self.session.database = found[found.lastindex or 0] if found else ""
                self.session.search_path = ()
            case "\\encoding":
                self.session.set("client_encoding", argument)
            case _ if _HARMLESS_COMMANDS.match(line):
                pass
            case _ if command.endswith(":"):
                raise InputError(f"the program that wrote the dump reported: {line[:200]}")
            case _:
                self._context.not_applied(f"the client command {command[:30]}")

    def _follow_transactions(self, statement: Cursor) -> None:
        first = statement.peek()
        is_sqlite = self.session.engine == "sqlite"
        if first.key == "LOCK" and self.session.engine == "mysql":
            self._open_statements["UNLOCK TABLES"] = first.line
        elif first.key == "BEGIN" and is_sqlite:
            self._open_statements["COMMIT"] = first.line
        elif first.key in ("UNLOCK", "COMMIT", "END"):
            self._open_statements.clear()
        elif first.key == "ROLLBACK" and is_sqlite:
            raise InputError("the dump ends in ROLLBACK: SQLite met errors while writing it")

    def _check_closed(self, first: Token, last: Token) -> None:
        if last.kind != "eof":
            return
        if self._origin.by_program:
            raise cut_short("a statement, before its ';'", self._lexer.scanner.last_line)
        if first.key in ("INSERT", "REPLACE", "CREATE"):
            self._warn_of_truncation("its last statement has no ';'")

    def _check_ending(self) -> None:
        scanner = self._lexer.scanner
        if "COMMIT" in self._open_statements and self._origin.by_program:
            raise cut_short("a transaction, before its COMMIT", scanner.last_line)
        if self._origin.closing_banner not in scanner.tail:
            self._warn_of_truncation("its closing comment is missing")
        elif self._open_statements:
            self._warn_of_truncation(f"its last {next(iter(self._open_statements))} is missing")

    def _warn_of_truncation(self, sign: str) -> None:
        self._context.line = self._lexer.scanner.last_line
        self._context.warn("dump-may-be-truncated", "the dump may be truncated", sign)
