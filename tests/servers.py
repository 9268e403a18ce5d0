"""Real database servers for tests. Each test makes a database of its own: `new_database()`."""

import pytest

from bench.servers import MariaDB, PostgreSQL, running_mariadb, running_postgresql
from tests.support import require


@pytest.fixture(scope="session")
def mariadb():
    require(MariaDB.is_installed(), "needs MariaDB (Debian: mariadb-server)")
    with running_mariadb("--innodb-log-file-size=8M", "--innodb-flush-method=nosync") as server:
        yield server


@pytest.fixture(scope="session")
def postgres():
    require(PostgreSQL.is_installed(), "needs PostgreSQL (Debian: postgresql)")
    with running_postgresql("--fsync=off") as server:
        yield server
