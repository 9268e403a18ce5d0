"""The worker processes: order, state, errors, and how they end."""

import itertools
import os
import signal
import subprocess
import sys
from functools import partial

import psutil
import pytest

from lmfpipe.errors import InputError, UsageError
from lmfpipe.workers import Workers

# Workers cannot import a test module, so their functions are built from `eval`.
SCRIPT = """
from functools import partial
from lmfpipe.workers import Workers
source = "lambda seconds: (__import__('time').sleep(seconds), __import__('os').getpid())[1]"
try:
    with Workers(partial(eval, source), 1) as workers:
        for pid in workers.map([0, 60]):
            print(pid, flush=True)
except KeyboardInterrupt:
    pass
"""


def workers_for(source, count=2):
    return Workers(partial(eval, source), count)


@pytest.mark.parametrize("count", [0, 2])
def test_results_keep_their_order_whatever_is_printed(count):
    source = "lambda n: (print(n), __import__('time').sleep(0.05 * (n == 0)), n * n)[2]"
    with workers_for(source, count) as workers:
        assert list(workers.map(range(20))) == [n * n for n in range(20)]


def test_a_worker_is_prepared_once_and_items_are_taken_lazily():
    items = itertools.count()
    with workers_for("lambda _, calls=__import__('itertools').count(): next(calls)", 1) as workers:
        assert list(workers.map("ab")) == [0, 1]
        assert next(workers.map(items)) == 2
    assert next(items) < 5


def test_an_error_comes_back_with_its_place():
    source = 'lambda n: exec(\'from lmfpipe.errors import *; raise InputError("bad", "f", 3)\')'
    with workers_for(source) as workers, pytest.raises(InputError) as caught:
        list(workers.map([1]))
    assert str(caught.value) == "f:3: bad"


def test_a_crash_is_a_clear_error():
    source = "lambda n: __import__('signal').raise_signal(9)"
    with workers_for(source) as workers, pytest.raises(UsageError, match="ended by signal 9"):
        list(workers.map(range(9)))


def test_the_current_folder_is_not_imported(tmp_path, monkeypatch):
    (tmp_path / "colorsys.py").write_text("raise SystemExit(3)")
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr(sys, "path", ["", str(tmp_path), *sys.path])
    with workers_for("lambda name: __import__(name).__file__") as workers:
        assert not next(workers.map(["colorsys"])).startswith(str(tmp_path))


@pytest.mark.parametrize("ending", [signal.SIGINT, signal.SIGKILL])
def test_workers_end_quietly_with_a_script_that_has_no_main_guard(tmp_path, ending):
    (tmp_path / "script.py").write_text(SCRIPT)
    with subprocess.Popen(
        [sys.executable, tmp_path / "script.py"],
        stdout=subprocess.PIPE,
        stderr=subprocess.PIPE,
        start_new_session=True,
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    ) as script:
        worker = psutil.Process(int(script.stdout.readline()))
        assert worker.ppid() == script.pid
        os.killpg(script.pid, ending)
        # The worker shares the pipe, so this returns only once the worker has gone too.
        assert script.communicate(timeout=20) == (b"", b"")
