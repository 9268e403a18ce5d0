"""LEXICO's command language. Importing the modules of commands adds them to the grammar."""

from lmfpipe.classify.language import (  # noqa: F401
    block_commands,
    cleanup_commands,
    rule_commands,
    text_commands,
)
from lmfpipe.classify.language.batch import Batch
from lmfpipe.classify.language.grammar import execute
from lmfpipe.classify.language.session import Session
from lmfpipe.classify.language.statements import read_statements

__all__ = ["Batch", "Session", "execute", "read_statements"]
