"""Converting a dump, against IMPACT's own way: load it, then run relDB2xml.pl.

The script is slow, so this job runs at a tenth of the scale.
"""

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
    dump = workspace.dump(0.1)
    ours = measure(lmfpipe("convert", dump, "-o", workspace.scratch / "lexicon.xml"))
    with loaded_in_mariadb(dump) as (server, load):
        address = {"RELDB2XML_DSN": f"DBI:mysql:database={DATABASE};mysql_socket={server.socket}"}
        command = ["perl", "relDB2xml.pl"]
        export = measure(command, cwd=workspace.scratch, env=address, server=server.pid)
    yield Comparison("convert, a tenth", ours, "load and relDB2xml.pl", load + export, 1 / 15)
