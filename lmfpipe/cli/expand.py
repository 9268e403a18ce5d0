"""`lmfpipe expand`"""

import click

from lmfpipe.cli.common import echo_notices, output_option, progress_bar
from lmfpipe.wording import counted


@click.command("expand")
@click.argument("file")
@output_option
def command(file: str, output: str) -> None:
    """Add the missing forms of each lemma's paradigm.

    New forms are marked as generated, and attested ones are left alone. Rules that cannot be
    applied are reported.
    """
    from lmfpipe.expansion import expand

    with progress_bar() as progress:
        report = expand(file, output, progress=progress)
    echo_notices(report.notices)
    forms, entries = (
        counted(report.forms_added, "form"),
        counted(report.entries, "entry", "entries"),
    )
    click.echo(f"Added {forms} to {report.entries_expanded:,} of {entries}.", err=True)
