"""Runs a command, and measures its time and the memory of all its processes."""

import os
import resource
import subprocess
import sys
import tempfile
import threading
import time
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from pathlib import Path

import psutil

Command = Sequence[str | Path]

GIGABYTE = 10**9


class BenchError(Exception):
    """A job could not be measured."""


@dataclass(frozen=True, slots=True)
class Measurement:
    seconds: float
    cpu_seconds: float
    peak_bytes: int

    def __add__(self, later: "Measurement") -> "Measurement":
        """One step after another."""
        return Measurement(
            self.seconds + later.seconds,
            self.cpu_seconds + later.cpu_seconds,
            max(self.peak_bytes, later.peak_bytes),
        )

    def __mul__(self, factor: float) -> "Measurement":
        """The time that `factor` times the work would take at the same speed."""
        return Measurement(self.seconds * factor, self.cpu_seconds * factor, self.peak_bytes)


@dataclass(frozen=True, slots=True)
class Comparison:
    """One row of the table. `target` is the most that our time may be, divided by the peer's."""

    job: str
    ours: Measurement
    peer_name: str
    peer: Measurement
    target: float | None = None
    memory_limit: int | None = None

    @property
    def ratio(self) -> float:
        return self.ours.seconds / self.peer.seconds

    @property
    def misses(self) -> list[str]:
        slow = self.target is not None and self.ratio > self.target
        large = self.memory_limit is not None and self.ours.peak_bytes > self.memory_limit
        return ["time"] * slow + ["memory"] * large


def lmfpipe(*arguments: str | Path) -> Command:
    return [sys.executable, "-m", "lmfpipe", *arguments]


def python(code: str, *arguments: str | Path) -> Command:
    return [sys.executable, "-c", code, *arguments]


def measure(
    command: Command,
    *,
    stdin: Path | None = None,
    cwd: Path | None = None,
    env: Mapping[str, str] | None = None,
    server: int | None = None,
    repeat: int = 1,
) -> Measurement:
    """The quickest of `repeat` runs, which must succeed. Standard output is thrown away.

    `server` is the id of a process that works for the command; its CPU time and memory count too.
    """
    helpers = [psutil.Process(server)] if server else []
    environment = {**os.environ, **(env or {})}
    runs = (_run(command, stdin, cwd, environment, helpers) for _ in range(repeat))
    return min(runs, key=lambda run: run.seconds)


def _run(
    command: Command,
    stdin: Path | None,
    cwd: Path | None,
    env: Mapping[str, str],
    helpers: list[psutil.Process],
) -> Measurement:
    with (stdin or Path(os.devnull)).open("rb") as source, tempfile.TemporaryFile() as log:
        cpu_before, started = _cpu_seconds(helpers), time.perf_counter()
        process = subprocess.Popen(
            command, stdin=source, stdout=subprocess.DEVNULL, stderr=log, cwd=cwd, env=env
        )
        with _sampling_memory([psutil.Process(process.pid), *helpers]) as samples:
            status = process.wait()
            seconds = time.perf_counter() - started
        if status:
            log.seek(0)
            said = log.read().decode(errors="replace")[-2000:]
            raise BenchError(f"{' '.join(map(str, command))} exited with {status}:\n{said}")
    return Measurement(seconds, _cpu_seconds(helpers) - cpu_before, max(samples, default=0))


def _cpu_seconds(helpers: list[psutil.Process]) -> float:
    ended = resource.getrusage(resource.RUSAGE_CHILDREN)
    return ended.ru_utime + ended.ru_stime + sum(sum(h.cpu_times()[:2]) for h in helpers)


@contextmanager
def _sampling_memory(roots: list[psutil.Process]) -> Iterator[list[int]]:
    samples: list[int] = []
    done = threading.Event()

    def sample() -> None:
        # Often at first, for short commands; then seldom, so as not to take their CPU.
        while not done.wait(min(0.1, 0.01 * (len(samples) + 1))):
            samples.append(sum(map(_resident_bytes, roots)))

    thread = threading.Thread(target=sample)
    thread.start()
    try:
        yield samples
    finally:
        done.set()
        thread.join()


def _resident_bytes(root: psutil.Process) -> int:
    total = 0
    with suppress(psutil.NoSuchProcess):
        for process in [root, *root.children(recursive=True)]:
            with suppress(psutil.NoSuchProcess):
                total += process.memory_info().rss
    return total
