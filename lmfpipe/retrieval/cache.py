"""Keeps an index for each file in the user's cache, and builds it when it is not current."""

import os
import sqlite3
import zlib
from contextlib import closing, suppress
from pathlib import Path
from typing import TYPE_CHECKING

from lmfpipe import __version__
from lmfpipe.lmf.store import scratch_database
from lmfpipe.progress import Progress
from lmfpipe.retrieval.index import FORMAT, Index

if TYPE_CHECKING:
    from lmfpipe.inputs import Readable

_SAMPLE_BYTES = 2**16


def open_index(source: "Readable", progress: Progress, *, rebuild: bool = False) -> Index:
    """The index of a source. A stream gets a temporary one, as does any file if need be."""
    if not isinstance(source, str | os.PathLike) or not _is_readable_file(source):
        return _temporary_index(source, progress)
    file = Path(source).resolve()
    fingerprint = _fingerprint(file)
    path = _cache_folder() / f"{file.name[:40]}-{zlib.crc32(bytes(file)):08x}.sqlite"
    if not rebuild and (index := _current_index(path, fingerprint)):
        return index
    if not _make_writable(path.parent):
        return _temporary_index(source, progress)
    _save_index(source, path, fingerprint, progress)
    return _current_index(path, fingerprint) or _temporary_index(source, progress)


def _is_readable_file(name: str | os.PathLike[str]) -> bool:
    return name != "-" and os.access(name, os.R_OK) and Path(name).is_file()


def _cache_folder() -> Path:
    named = os.environ.get("XDG_CACHE_HOME") or os.environ.get("LOCALAPPDATA")
    # os.path, unlike Path, copes with a user who has no home.
    return Path(named or os.path.expanduser("~/.cache")).absolute() / "lmfpipe"  # noqa: PTH111


def _make_writable(folder: Path) -> bool:
    with suppress(OSError):
        folder.mkdir(mode=0o700, parents=True, exist_ok=True)  # an index holds a whole lexicon
    return folder.is_dir() and os.access(folder, os.W_OK)


def _fingerprint(file: Path) -> str:
    """What changes when the file does. Its first bytes help where the clock is coarse."""
    with file.open("rb") as stream:
        status = os.fstat(stream.fileno())
        start = zlib.crc32(stream.read(_SAMPLE_BYTES))
    times = status.st_mtime_ns, status.st_ctime_ns
    return ascii((FORMAT, __version__, str(file), status.st_ino, status.st_size, times, start))


def _current_index(path: Path, fingerprint: str) -> Index | None:
    with suppress(sqlite3.DatabaseError):
        # An index is replaced, never changed, so it needs no locks.
        address = f"{path.as_uri()}?mode=ro&immutable=1"
        database = sqlite3.connect(address, uri=True, check_same_thread=False)
        with suppress(sqlite3.DatabaseError):
            if database.execute("SELECT fingerprint FROM source").fetchone() == (fingerprint,):
                return Index(database)
        database.close()
    return None


def _save_index(source: "Readable", path: Path, fingerprint: str, progress: Progress) -> None:
    from lmfpipe.outputs import draft_output
    from lmfpipe.retrieval.building import build

    with draft_output(path) as draft, scratch_database(str(draft)) as database, closing(database):
        build(source, database, progress)
        database.execute("INSERT INTO source VALUES (?)", (fingerprint,))
        database.commit()


def _temporary_index(source: "Readable", progress: Progress) -> Index:
    from lmfpipe.retrieval.building import build

    with scratch_database() as database:
        build(source, database, progress)
    return Index(database)
