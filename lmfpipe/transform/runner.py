"""The parent's side: starts the workers, surveys the input and hands out tasks."""

import pickle
from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import contextmanager
from functools import partial
from operator import attrgetter
from pathlib import Path
from secrets import token_hex
from typing import Any, TypeVar, cast
from urllib.parse import unquote

from lmfpipe.errors import InputError
from lmfpipe.notices import Notices
from lmfpipe.outputs import scratch_folder
from lmfpipe.progress import Progress
from lmfpipe.transform.engine import CHOSEN_FILE, IDS_FILE, LAYOUT_FILE, Engine, Settings
from lmfpipe.transform.index import write_index
from lmfpipe.transform.layout import Batch, Layout
from lmfpipe.transform.markup import elements_after, masked
from lmfpipe.transform.parameters import Value, checked
from lmfpipe.transform.saxon import Job
from lmfpipe.transform.scanning import Scanner
from lmfpipe.transform.sheets import Sheet
from lmfpipe.transform.source import Source, is_well_formed
from lmfpipe.workers import Workers, cores

Item = TypeVar("Item")
Result = TypeVar("Result")


class Runner:
    """Tasks are functions of an `Engine` and an item. They run in the workers."""

    def __init__(self, job: Job, workers: Workers[Any, Any], progress: Progress) -> None:
        self.job = job
        self.progress = progress
        self.notices = Notices()
        self._workers = workers

    def map(
        self, task: Callable[[Engine, Item], Result], items: Iterable[Item]
    ) -> Iterator[Result]:
        return self._workers.map(partial(_apply, task, item) for item in items)

    def run(self, task: Callable[[Engine], Result]) -> Result:
        return cast(Result, next(self._workers.map([task])))

    def steps(
        self, step: str, task: Callable[[Engine, Item], Result], items: list[Item]
    ) -> Iterator[tuple[Item, Result]]:
        """Like `map`, with progress."""
        self.progress(step, 0, len(items))
        for done, pair in enumerate(zip(items, self.map(task, items), strict=True), 1):
            yield pair
            self.progress(step, done, len(items))

    def settings(self) -> Settings:
        return cast(Settings, self.run(attrgetter("settings")))

    def survey(self, source: Source, settings: Settings, *, is_checked: bool = False) -> Layout:
        """Find the units, make sure they are well-formed, and leave what the workers need."""
        source.require_iso_dialect()
        scanner = Scanner(source, self.progress)
        ids = scanner.ids(wanted=bool(settings.follow) or settings.subset)
        write_index(self.job.scratch / IDS_FILE, ids)
        layout = scanner.layout()
        (self.job.scratch / LAYOUT_FILE).write_bytes(pickle.dumps(layout))
        if not is_checked:
            self._require_well_formed(layout)
        if settings.choose:
            documents = [batch for batch in layout.batches() if batch.run.kind == "Document"]
            chosen = self.steps("Choosing documents", _choose, documents)
            rows = ((found, 0) for _, ids in chosen for found in ids)
            write_index(self.job.scratch / CHOSEN_FILE, rows)
        return layout

    def note(self, messages: Iterable[str]) -> None:
        """Take in what the stylesheet printed, with `lmf:notice` or `xsl:message`."""
        for line in messages:
            if line.startswith(self.job.token):
                _, count, code, message, *examples = map(unquote, line.split(" "))
                self.notices.add(code, message, examples, int(count))
            elif line.strip():
                self.notices.add("message", line.strip())

    def _require_well_formed(self, layout: Layout) -> None:
        for batch, is_sound in self.steps("Checking", _check, list(layout.batches())):
            if not is_sound:
                layout.source.require_well_formed()
                message = f"a {batch.run.kind} stands inside an element that cannot hold it"
                raise InputError(f"{message}; lmfpipe validate says more", layout.source.name)


@contextmanager
def start_runner(
    sheet: Sheet, parameters: Mapping[str, Value], folder: Path | None, progress: Progress
) -> Iterator[Runner]:
    texts = checked(sheet.about, parameters)
    with scratch_folder() as scratch:
        job = Job(sheet, texts, scratch.absolute(), folder, token_hex(16))
        workers: Workers[Any, Any] = Workers(partial(Engine, job), cores())
        with workers:
            yield Runner(job, workers, progress)


def _apply(task: Callable[[Engine, Item], Result], item: Item, engine: Engine) -> Result:
    return task(engine, item)


def _check(engine: Engine, batch: Batch) -> bool:
    xml = engine.layout.read_raw(cast(range, batch.units))
    is_sound = is_well_formed(engine.layout.document({batch.run.slot: xml}))
    if is_sound:
        _refuse_late_feats(engine.layout, batch, xml)
    return is_sound


def _refuse_late_feats(layout: Layout, batch: Batch, xml: bytes) -> None:
    """Every batch needs the lexicon's feats, but one behind a unit is in one batch alone."""
    kind, first = batch.run.kind, layout.starts[batch.units[0]]
    end_tag = f"</{kind}>".encode()
    for unit in batch.units:
        start = layout.starts[unit]
        piece = xml[start - first : layout.starts[unit + 1] - first].rstrip()
        if piece.endswith(end_tag):
            continue
        for offset, name in elements_after(masked(piece), kind):
            if name in (b"feat", b"GlobalInformation"):
                message = f"<{name.decode()}> must come before <{kind}>; lmfpipe repair moves it"
                raise InputError(message, layout.source.name, layout.source.line_at(start + offset))


def _choose(engine: Engine, batch: Batch) -> list[str]:
    return engine.program.call("choose", *engine.load(batch, with_chosen=False)).decode().split()
