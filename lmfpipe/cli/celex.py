"""`lmfpipe celex`: work on CELEX's own files."""

import sys
from typing import Any

import click

from lmfpipe.cli.common import echo_notices, encoding_option


@click.group("celex")
def command() -> None:
    """Read CELEX's own files. (To make LMF of them, use convert.)"""


@command.command("columns")
@click.argument("file")
@click.argument("names", nargs=-1, metavar="NAME...")
@click.option(
    "--all-variants",
    "--all",
    is_flag=True,
    help="Print a line for every spelling, pronunciation or analysis, not only the preferred one.",
)
@click.option("--celex-file", metavar="NAME", help="Read FILE as this one of CELEX's, such as dol.")
@click.option(
    "--skip-bad-lines", is_flag=True, help="Print nothing for a malformed line, and warn."
)
@encoding_option
def columns(file: str, names: tuple[str, ...], **options: Any) -> None:
    """Print stored and derived columns, in place of CELEX's awk scripts.

    Each line of FILE gives one tab-separated line. The names are those of the CELEX User Guide,
    such as Head, HeadRev, SylCnt or FlatClass; give none to see those that FILE has.
    """
    from lmfpipe import celex

    rows = celex.columns(file, names, **options)
    sys.stdout.writelines("\t".join(row) + "\n" for row in rows)
    sys.stdout.flush()
    echo_notices(rows.warnings)
