"""Recognition and CSV: any bytes give a table, or an error of ours."""

import io
from contextlib import ExitStack, suppress

from lmfpipe.errors import LmfpipeError
from lmfpipe.inputs import open_input
from lmfpipe.sources.delimited import load_delimited
from lmfpipe.sources.options import SourceOptions
from lmfpipe.sources.recognition import SourceKind, kind_of_file
from lmfpipe.sources.stage import open_stage

SEEDS = [
    b'A title,,\r\n\r\n,word,Word\r\n1,"a,""b""\n",c\r\n',
    b"sep=;\na;b\n1\n",
    b'a\tb\n"x\ty\n',
]

_OPEN = ExitStack()
_STAGE = _OPEN.enter_context(open_stage())  # one for all inputs, as opening it is slow


def check(data: bytes) -> None:
    with suppress(LmfpipeError), open_input(io.BytesIO(data)) as source:
        if kind_of_file(source) is SourceKind.CSV:
            load_delimited(source, _STAGE, SourceOptions())
    for table in _STAGE.tables.values():
        _STAGE.connection.execute(f"DROP TABLE {table.sql_name}")
    _STAGE.tables.clear()
