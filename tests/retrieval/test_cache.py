import os
import subprocess
import sys

import pytest

from lmfpipe import InputError
from lmfpipe.retrieval import open_lexicon
from tests.lmf.documents import entry, lexicon


@pytest.fixture
def cache(tmp_path, monkeypatch):
    monkeypatch.setenv("XDG_CACHE_HOME", str(tmp_path / "cache"))
    return tmp_path / "cache" / "lmfpipe"


@pytest.fixture
def file(tmp_path):
    path = tmp_path / "a #1?%20.xml"
    path.write_text(lexicon(entry("kat", id="e1")))
    return path


def look(file):
    """The entry's headword, and whether the file had to be read."""
    steps = []
    with open_lexicon(file, progress=lambda *step: steps.append(step)) as opened:
        return opened["e1"].lemma, bool(steps)


def test_the_index_is_built_once_and_again_when_the_file_changes(cache, file):
    assert [look(file), look(file)] == [("kat", True), ("kat", False)]
    before = file.stat()
    file.write_text(lexicon(entry("rat", id="e1")))
    os.utime(file, ns=(before.st_atime_ns, before.st_mtime_ns))
    assert look(file) == ("rat", True)
    assert len(list(cache.iterdir())) == 1


@pytest.mark.parametrize(
    "damage",
    [
        lambda data: b"",
        lambda data: data[: len(data) // 2],
        lambda data: data[:4096] + bytes(4096) + data[8192:],
    ],
)
def test_a_damaged_or_deleted_index_is_built_again(cache, file, damage):
    look(file)
    [index] = cache.iterdir()
    index.write_bytes(damage(index.read_bytes()))
    assert look(file)[0] == "kat"
    index.unlink()
    assert look(file) == ("kat", True)


def test_without_a_usable_cache_the_index_is_temporary(cache, file):
    cache.parent.write_text("a file, not a folder")
    assert look(file) == ("kat", True)


def test_a_broken_file_leaves_no_index(cache, file):
    file.write_text(file.read_text()[:-9])
    with pytest.raises(InputError, match="cut short"):
        look(file)
    assert list(cache.iterdir()) == []


def test_a_later_lookup_loads_nothing_heavy(cache, file):
    look(file)
    command = [sys.executable, "-X", "importtime", "-m", "lmfpipe", "lookup", file, "kat"]
    done = subprocess.run(command, capture_output=True, text=True, check=True)
    loaded = {line.split("|")[-1].strip() for line in done.stderr.splitlines()}
    assert "sqlite3" in loaded
    assert not loaded & {"rich", "regex", "duckdb", "tempfile", "lmfpipe.lmf.stream"}
