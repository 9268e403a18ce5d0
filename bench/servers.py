"""Throw-away MariaDB and PostgreSQL servers, for benchmarks and tests.

Each lives in a temporary folder. Its administrator connects through a socket in that folder;
an account with a random password can connect through a free loopback port.

    with running_mariadb() as server:
        database = server.new_database()
        database.load(Path("lexicon.sql"))
        dump = database.dump("--hex-blob")
"""

import os
import secrets
import shutil
import signal
import socket
import subprocess
import tempfile
import time
from abc import ABC, abstractmethod
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import Any, ClassVar

_PATIENCE_SECONDS = 120
_UNPRIVILEGED_USER = "nobody"  # PostgreSQL refuses to run as root


class ServerError(Exception):
    """A server or one of its client programs failed. The message is what it printed."""


class Server(ABC):
    """A running server. `user` and `password` open every database through `port`."""

    scheme: ClassVar[str]
    program: ClassVar[str]
    host = "127.0.0.1"
    user = "lexicographer"

    def __init__(self, folder: Path) -> None:
        self.folder = folder
        self.password = secrets.token_hex(12)
        self.port = _free_port(self.host)
        self.pid = 0

    @classmethod
    def is_installed(cls) -> bool:
        return _find(cls.program) is not None

    @abstractmethod
    def client_command(self, database: str | None = None) -> list[str]:
        """Runs the SQL on standard input, and stops at the first error."""

    @abstractmethod
    def dump_command(self, database: str, *options: str) -> list[str]:
        """Writes a dump to standard output."""

    def run(self, sql: str | bytes, database: str | None = None) -> str:
        """Run SQL. Selected rows come back as tab-separated lines, without a header."""
        script = sql.encode() if isinstance(sql, str) else sql
        return _call(self.client_command(database), input=script).decode()

    def new_database(self, name: str | None = None) -> "Database":
        """An empty UTF-8 database, by default under a name that no other has."""
        name = name or f"db_{secrets.token_hex(4)}"
        self.run(f"CREATE DATABASE {name}")
        return Database(self, name)


@dataclass(frozen=True, slots=True)
class Database:
    server: Server
    name: str

    @property
    def url(self) -> str:
        at = self.server
        return f"{at.scheme}://{at.user}:{at.password}@{at.host}:{at.port}/{self.name}"

    def run(self, sql: str | bytes) -> str:
        return self.server.run(sql, self.name)

    def load(self, *paths: Path) -> None:
        for path in paths:
            with path.open("rb") as script:
                _call(self.server.client_command(self.name), stdin=script)

    def dump(self, *options: str) -> bytes:
        """What mariadb-dump or pg_dump writes with these options."""
        return _call(self.server.dump_command(self.name, *options))


class MariaDB(Server):
    scheme = "mysql"
    program = "mariadbd"

    @property
    def socket(self) -> Path:
        return self.folder / "socket"

    def client_command(self, database: str | None = None) -> list[str]:
        options = ["--batch", "--raw", "--skip-column-names", "--binary-mode"]
        return self._command("mariadb", *options, *([database] if database else []))

    def dump_command(self, database: str, *options: str) -> list[str]:
        return self._command("mariadb-dump", *options, database)

    def _command(self, program: str, *arguments: str) -> list[str]:
        connection = [f"--socket={self.socket}", "--user=root", "--max-allowed-packet=1G"]
        charset = "--default-character-set=utf8mb4"
        return [_program(program), "--no-defaults", *connection, charset, *arguments]


class PostgreSQL(Server):
    scheme = "postgresql"
    program = "initdb"

    def client_command(self, database: str | None = None) -> list[str]:
        options = ["--no-psqlrc", "--quiet", "--no-align", "--tuples-only", "--field-separator=\t"]
        return self._command("psql", database or "postgres", *options, "--set=ON_ERROR_STOP=1")

    def dump_command(self, database: str, *options: str) -> list[str]:
        return self._command("pg_dump", database, *options)

    def _command(self, program: str, database: str, *options: str) -> list[str]:
        connection = [f"--host={self.folder}", f"--port={self.port}", "--username=postgres"]
        return [_program(program), *connection, f"--dbname={database}", *options]


@contextmanager
def running_mariadb(*settings: str) -> Iterator[MariaDB]:
    """MariaDB with its default settings, apart from utf8mb4 and those given ('--name=value')."""
    with tempfile.TemporaryDirectory(prefix="mariadb-") as folder:
        server = MariaDB(Path(folder))
        common = ["--no-defaults", f"--datadir={folder}/data", f"--tmpdir={folder}", *settings]
        common += ["--user=root"] if os.geteuid() == 0 else []
        accounts = ["--auth-root-authentication-method=normal", "--skip-test-db"]
        _call([_program("mariadb-install-db"), *common, *accounts, "--skip-name-resolve"])
        account = f"{server.user}@'{server.host}'"
        # Run before the port opens: root has no password, so it keeps only its socket.
        (server.folder / "accounts.sql").write_text(
            "DELETE FROM mysql.global_priv WHERE Host <> 'localhost';\nFLUSH PRIVILEGES;\n"
            f"GRANT ALL ON *.* TO {account} IDENTIFIED BY '{server.password}';\n"
        )
        command = [
            *(_program("mariadbd"), *common, f"--init-file={folder}/accounts.sql"),
            *(f"--socket={server.socket}", f"--bind-address={server.host}"),
            *(f"--port={server.port}", "--skip-name-resolve"),
            *("--character-set-server=utf8mb4", "--max-allowed-packet=1G"),
        ]
        with _serving(server, command, signal.SIGKILL):
            yield server


@contextmanager
def running_postgresql(*settings: str) -> Iterator[PostgreSQL]:
    """PostgreSQL with its default settings, apart from those given ('--name=value')."""
    with tempfile.TemporaryDirectory(prefix="postgresql-") as folder:
        server = PostgreSQL(Path(folder))
        owner: dict[str, Any] = {"cwd": folder}
        if os.geteuid() == 0:
            shutil.chown(folder, _UNPRIVILEGED_USER)
            owner["user"] = _UNPRIVILEGED_USER
        data = ["-D", f"{folder}/data"]
        access = ["--username=postgres", "--auth-local=trust", "--auth-host=scram-sha-256"]
        text = ["--encoding=UTF8", "--locale=C"]
        _call([_program("initdb"), *data, *access, *text, "--no-sync"], **owner)
        address = ["-k", folder, "-h", server.host, "-p", str(server.port)]
        command = [_program("postgres"), *data, *address, *settings]
        with _serving(server, command, signal.SIGQUIT, **owner):
            server.run(f"CREATE ROLE {server.user} SUPERUSER LOGIN PASSWORD '{server.password}'")
            yield server


@contextmanager
def _serving(
    server: Server, command: Sequence[str], stop: signal.Signals, **options: Any
) -> Iterator[None]:
    log_path = server.folder / "server.log"
    with log_path.open("wb") as log:
        process = subprocess.Popen(command, stdout=log, stderr=log, **options)
    server.pid = process.pid
    try:
        deadline = time.monotonic() + _PATIENCE_SECONDS
        while not _answers(server):
            if process.poll() is not None or time.monotonic() > deadline:
                raise ServerError(f"{command[0]} did not start:\n{log_path.read_text()}")
            time.sleep(0.1)
        yield
    finally:
        process.send_signal(stop)  # no orderly shutdown: the data is thrown away
        process.wait()


def _answers(server: Server) -> bool:
    try:
        server.run("SELECT 1")
    except ServerError:
        return False
    return True


def _call(command: Sequence[str], **options: Any) -> bytes:
    # Settings meant for the user's own servers must not reach ours.
    environment = {k: v for k, v in os.environ.items() if not k.startswith(("PG", "MYSQL_"))}
    done = subprocess.run(command, capture_output=True, env=environment, **options)
    if done.returncode:
        raise ServerError((done.stderr or done.stdout).decode(errors="replace")[-2000:])
    return bytes(done.stdout)


def _free_port(host: str) -> int:
    with socket.socket() as probe:
        probe.bind((host, 0))
        return int(probe.getsockname()[1])


def _find(program: str) -> str | None:
    # Debian keeps the servers off an ordinary user's PATH.
    postgresql = sorted(map(str, Path("/usr/lib/postgresql").glob("*/bin")), reverse=True)
    folders = [*postgresql, *os.get_exec_path(), "/usr/sbin"]
    return shutil.which(program, path=os.pathsep.join(folders))


def _program(name: str) -> str:
    if path := _find(name):
        return path
    raise ServerError(f"{name} is not installed (Debian: mariadb-server, postgresql)")
