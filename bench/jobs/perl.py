"""Converting a dump, against IMPACT's own way: load it, then run relDB2xml.pl."""

import shutil
from collections.abc import Iterator

from bench.measuring import Comparison, lmfpipe, measure
from bench.peers import DATABASE, loaded_in_mariadb
from bench.workspace import UnavailableError, Workspace


def run(workspace: Workspace) -> Iterator[Comparison]:
    if workspace.baseline is None:
        raise UnavailableError("needs --baseline")
    folder = workspace.baseline if workspace.baseline.is_dir() else workspace.baseline.parent
    for script in folder.glob("*.pl"):  # it writes a log beside itself
        shutil.copy(script, workspace.scratch)
    yield _compare("convert, a tenth", workspace, 0.1)
    yield _compare("convert", workspace, 1)


def _compare(title: str, workspace: Workspace, fraction: float) -> Comparison:
    dump = workspace.dump(fraction)
    ours = measure(lmfpipe("convert", dump, "-o", workspace.scratch / "lexicon.xml"))
    with loaded_in_mariadb(dump) as (server, load):
        address = {"RELDB2XML_DSN": f"DBI:mysql:database={DATABASE};mysql_socket={server.socket}"}
        command = ["perl", "relDB2xml.pl"]
        export = measure(command, cwd=workspace.scratch, env=address, server=server.pid)
    return Comparison(title, ours, "load and relDB2xml.pl", load + export, 1 / 15)
