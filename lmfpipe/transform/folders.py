"""Writes a folder whole or not at all, and replaces only what an earlier export wrote."""

import json
import os
import shutil
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from lmfpipe.errors import UsageError
from lmfpipe.outputs import Writable

_MANIFEST = ".lmfpipe-export.json"
_PAGE_SUFFIXES = {".html", ".htm", ".gz", ".bz2", ".xz"}
# File managers leave these behind.
_LITTER = {".DS_Store", "Thumbs.db", "desktop.ini"}


def as_folder(output: Writable) -> Path | None:
    """The folder that an output names, or None if it is a single file or a stream."""
    if not isinstance(output, str | os.PathLike) or output == "-":
        return None
    path = Path(output)
    is_device = path.exists() and not path.is_file()
    return (
        path if path.is_dir() or not (is_device or path.suffix.lower() in _PAGE_SUFFIXES) else None
    )


@contextmanager
def draft_folder(target: Path) -> Iterator[Path]:
    """A new folder that becomes `target` when the block ends without an error."""
    _require_replaceable(target)
    final = target.resolve()
    holder = final.with_name(f".{final.name[:50]}.{os.urandom(4).hex()}.part")
    draft, earlier = holder / "new", holder / "old"
    try:
        holder.mkdir()
    except OSError as error:
        raise UsageError(f"cannot write it: {error.strerror}", str(target)) from None
    try:
        draft.mkdir()
        yield draft
        (draft / _MANIFEST).write_text(json.dumps({"version": 1, "files": sorted(_files(draft))}))
        _require_replaceable(target)
        if final.exists():
            shutil.copymode(final, draft)
            final.rename(earlier)
        draft.rename(final)
    finally:
        if earlier.exists() and not final.exists():
            earlier.rename(final)
        shutil.rmtree(holder, ignore_errors=True)


def _files(folder: Path) -> Iterator[str]:
    for path in folder.rglob("*"):
        if (path.is_symlink() or not path.is_dir()) and path.name not in _LITTER:
            yield path.relative_to(folder).as_posix()


def _require_replaceable(target: Path) -> None:
    if not target.exists():
        return
    if not target.is_dir():
        message = "it is a file, and this export is a folder; end the name in .html for one file"
        raise UsageError(message, str(target))
    if Path.cwd().is_relative_to(target.resolve()):
        raise UsageError("the export would replace the current folder; name a new one", str(target))
    ours = {_MANIFEST}
    with suppress(OSError, ValueError, KeyError, TypeError):
        ours |= set(json.loads((target / _MANIFEST).read_bytes())["files"])
    for name in _files(target):
        if name not in ours:
            message = f"it holds {name}, which no export wrote; name a new or empty folder"
            raise UsageError(message, str(target))
