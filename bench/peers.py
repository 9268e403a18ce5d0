"""Peers that several jobs share."""

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from bench.measuring import Measurement, measure
from bench.servers import MariaDB, running_mariadb
from bench.workspace import UnavailableError

DATABASE = "lexicon"


@contextmanager
def loaded_in_mariadb(dump: Path) -> Iterator[tuple[MariaDB, Measurement]]:
    """A new server that holds the dump as DATABASE, and what loading it took."""
    if not MariaDB.is_installed():
        raise UnavailableError("needs MariaDB (Debian: mariadb-server)")
    with running_mariadb() as server:
        server.new_database(DATABASE)
        yield server, measure(server.client_command(DATABASE), stdin=dump, server=server.pid)
