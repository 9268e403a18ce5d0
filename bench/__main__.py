"""python -m bench [JOB...]: runs the jobs in bench/jobs/ and prints a table."""

import compileall
import importlib
import pkgutil
import tempfile
from collections.abc import Iterator
from pathlib import Path

import click

from bench import jobs
from bench.measuring import BenchError, Comparison, Measurement
from bench.servers import ServerError
from bench.workspace import ROOT, UnavailableError, Workspace

JOBS = sorted(module.name for module in pkgutil.iter_modules(jobs.__path__))

_HEADINGS = [
    *("Job", "Time", "CPU", "Memory", "Peer", "Time", "CPU", "Memory"),
    *("Ratio", "Target", "Result"),
]


@click.command()
@click.argument("names", metavar="[JOB]...", nargs=-1, type=click.Choice(JOBS))
@click.option("--scale", type=click.FloatRange(0.001), default=1.0, help="1 is the Dutch size.")
@click.option(
    "--baseline",
    type=click.Path(exists=True, resolve_path=True, path_type=Path),
    help="IMPACT's relDB2xml.pl, or its folder; structure.pl must be beside it.",
)
def main(names: tuple[str, ...], scale: float, baseline: Path | None) -> None:
    """Run each job (by default all) beside its peer. Exit 1 if one fails or misses its target."""
    compileall.compile_dir(ROOT / "lmfpipe", quiet=1)  # as an installer does
    comparisons: list[Comparison] = []
    failed = False
    for name in names or JOBS:
        try:
            for comparison in _run(name, scale, baseline):
                click.echo(f"{comparison.job}: {comparison.ratio:.3g}× its peer", err=True)
                comparisons.append(comparison)
        except UnavailableError as reason:
            click.echo(f"{name}: skipped: {reason}", err=True)
        except (BenchError, ServerError) as error:
            click.echo(f"{name}: failed: {error}", err=True)
            failed = True
    click.echo(_markdown([_HEADINGS, *map(_row, comparisons)]))
    if failed or any(comparison.misses for comparison in comparisons):
        raise SystemExit(1)


def _run(name: str, scale: float, baseline: Path | None) -> Iterator[Comparison]:
    with tempfile.TemporaryDirectory(prefix="bench-") as scratch:
        job = importlib.import_module(f"{jobs.__name__}.{name}")
        yield from job.run(Workspace(scale, baseline, Path(scratch)))


def _row(comparison: Comparison) -> list[str]:
    targets = [f"{comparison.target:.2g}×"] if comparison.target else []
    targets += [_megabytes(comparison.memory_limit)] if comparison.memory_limit else []
    missed = " and ".join(comparison.misses)
    return [
        *(comparison.job, *_figures(comparison.ours)),
        *(comparison.peer_name, *_figures(comparison.peer)),
        f"{comparison.ratio:#.3g}×",
        ", ".join(targets),
        f"MISSED {missed}" if missed else "met" if targets else "",
    ]


def _figures(measured: Measurement) -> list[str]:
    times = [f"{s:.{1 if s >= 10 else 3}f} s" for s in (measured.seconds, measured.cpu_seconds)]
    return [*times, _megabytes(measured.peak_bytes)]


def _megabytes(size: int) -> str:
    return f"{size / 10**6:,.0f} MB"


def _markdown(rows: list[list[str]]) -> str:
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    ruled = [rows[0], ["-" * width for width in widths], *rows[1:]]
    return "\n".join(f"| {' | '.join(map(str.ljust, row, widths))} |" for row in ruled)


if __name__ == "__main__":
    main()
