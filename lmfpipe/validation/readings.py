"""Reads a file once if its ids are sound, and a second time to place those that are not."""

from collections.abc import Generator, Iterator, Mapping, Sequence
from contextlib import closing
from dataclasses import dataclass
from functools import partial
from itertools import chain, islice
from pathlib import Path

from lmfpipe.progress import Progress
from lmfpipe.validation import links
from lmfpipe.validation.findings import Code, Finding
from lmfpipe.validation.grammar import Grammar
from lmfpipe.validation.ledger import Ledger, LinkFaults
from lmfpipe.validation.scanner import Scanner
from lmfpipe.validation.screen import Run, Screen
from lmfpipe.validation.walker import Walker
from lmfpipe.workers import Workers, cores

_BLOCK_BYTES = 2**21
# Below these sizes, compiling the screen and starting workers cost more than they save.
_SCREEN_FROM_BYTES = 2**19
_WORKERS_FROM_BYTES = 2**25
_MOST_WORKERS = 4
# More findings than this are not held in memory, but given out during a second reading.
_MOST_HELD = 150_000


@dataclass(slots=True)
class Readings:
    """The readings of one plain UTF-8 file, which messages call `file`."""

    file: str
    path: Path
    grammar: Grammar
    codes: frozenset[Code]
    violations: Mapping[int, Sequence[str]]
    progress: Progress
    is_whole: bool = True

    def findings(self) -> Iterator[Finding]:
        if not self.codes & links.CODES or not self.grammar.rules:
            yield from self._read("Validating", None)
            return
        with closing(Ledger(self.grammar, self.codes)) as ledger:
            reading = self._read("Validating", ledger)
            held = list(islice(reading, _MOST_HELD))
            has_more = bool(sum(1 for _ in reading))
            faults = ledger.faults(self.is_whole)
        if has_more or faults.suspects():
            held.clear()
            yield from self._read("Placing faults", faults)
        yield from sorted(held, key=lambda finding: finding.line)

    def _read(self, step: str, record: Ledger | LinkFaults | None) -> Iterator[Finding]:
        size = self.path.stat().st_size
        suspects = record.suspects() if isinstance(record, LinkFaults) else frozenset()
        walker = Walker(self.file, self.grammar, self.codes, record, self.violations)
        with self.path.open("rb") as stream, closing(self._runs(size, suspects)) as runs:
            scanner = Scanner(stream, size, walker)
            for found in scanner.findings(runs):
                self.progress(step, scanner.position, size)
                yield from found
        self.is_whole = scanner.is_whole

    def _runs(self, size: int, suspects: frozenset[str]) -> Generator[Run, None, None]:
        schema = self.grammar.origin
        if schema not in ("iso", "extended") or size < _SCREEN_FROM_BYTES:
            return
        count = min(cores(), _MOST_WORKERS) if size >= _WORKERS_FROM_BYTES and cores() > 1 else 0
        blocks = (range(start, start + _BLOCK_BYTES) for start in range(0, size, _BLOCK_BYTES))
        screen = partial(Screen, self.path.resolve(), schema, self.codes, suspects)
        with Workers(screen, count) as workers:
            yield from chain.from_iterable(workers.map(blocks))
