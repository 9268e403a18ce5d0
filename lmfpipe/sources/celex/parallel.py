"""Reads CELEX's files side by side, where they are large enough to repay starting processes."""

import os
from collections.abc import Callable, Collection
from pathlib import Path

from lmfpipe.inputs import Readable
from lmfpipe.progress import no_progress
from lmfpipe.sources.celex.extraction import Extract
from lmfpipe.sources.celex.layouts import Layout
from lmfpipe.sources.options import SourceOptions
from lmfpipe.sources.stage import Stage
from lmfpipe.workers import Workers, cores

_WORTHWHILE_BYTES = 8 * 2**20
_MOST_WORKERS = 4

_Job = tuple[Extract, Readable, SourceOptions]


def extract_files(
    files: dict[Layout, Readable], stage: Stage, options: SourceOptions
) -> list[Extract]:
    count = _worker_count(files.values())
    own_options = SourceOptions(
        encoding=options.encoding,
        skip_bad_lines=options.skip_bad_lines,
        progress=no_progress if count else options.progress,
    )
    jobs = [(Extract(layout, stage.folder), file, own_options) for layout, file in files.items()]
    extracts: list[Extract] = []
    with Workers(_prepare, count) as workers:
        for extract in workers.map(jobs):
            extracts.append(extract)
            for notice in extract.warnings:
                stage.warnings.add(notice.code, notice.message, notice.examples, notice.count)
            if count:
                options.progress("Reading CELEX's files", len(extracts), len(jobs))
    return extracts


def _worker_count(files: Collection[Readable]) -> int:
    paths = [Path(file) for file in files if isinstance(file, str | os.PathLike) and file != "-"]
    # A link such as /dev/stdin would lead another process somewhere else.
    sizes = [path.stat().st_size for path in paths if path.is_file() and not path.is_symlink()]
    count = min(cores(), len(files), _MOST_WORKERS)
    return count if count > 1 and len(sizes) == len(files) and sum(sizes) > _WORTHWHILE_BYTES else 0


def _prepare() -> Callable[[_Job], Extract]:
    return _read


def _read(job: _Job) -> Extract:
    extract, file, options = job
    extract.read(file, options)
    return extract
