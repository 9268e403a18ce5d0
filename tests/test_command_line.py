"""What all commands share: the standard streams, and parameters."""

import shlex
import subprocess
import sys

import pytest

from tests.support import run


@pytest.mark.parametrize(
    ("command", "status", "message"),
    [
        ("classify c.db <&-", 0, ""),
        ("lookup {lexicon} <&-", 0, ""),
        ("lookup {lexicon} huis >&-", 2, "error: Bad file descriptor\n"),
        ("export wordlist {lexicon} -o words.tsv <&- >&- 2>&-", 0, ""),
        ("--help >/dev/full", 2, "error: No space left on device\n"),
    ],
)
def test_a_stream_that_cannot_be_used(sample_lmf, tmp_path, command, status, message):
    arguments = command.format(lexicon=shlex.quote(str(sample_lmf)))
    line = f"{shlex.quote(sys.executable)} -m lmfpipe {arguments}"
    done = subprocess.run(["sh", "-c", line], cwd=tmp_path, capture_output=True, text=True)
    assert (done.returncode, done.stderr) == (status, message)


def test_a_parameter_cannot_have_two_values(sample_lmf):
    result = run("export", "wordlist", sample_lmf, "-p", "years=1749", "-p", "years=1750")
    assert (result.exit_code, result.stdout) == (2, "")
    assert "'years' is set twice" in result.stderr
