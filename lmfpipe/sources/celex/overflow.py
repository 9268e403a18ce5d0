"""The folder `variants`, which holds the groups that did not fit on their line."""

from collections.abc import Iterator
from pathlib import Path

from lmfpipe.sources.celex.layouts import SEPARATOR, Layout, layouts


def overflow_files(main: Path) -> Iterator[Path]:
    """The files in the folder `variants` beside a file."""
    for folder in sorted(main.parent.iterdir()):
        if folder.name.lower() == "variants" and folder.is_dir():
            # Data is named IdNum.word; UNIX2DOS.TBL and the like are not.
            yield from sorted(path for path in folder.glob("[0-9]*") if path.is_file())


def as_ordinary_line(layout: Layout, line: str) -> str:
    """An overflow line without its surplus backslash; '' if it is for another file.

    That happens where a user has put the English files and their variants together.
    """
    if line.endswith(SEPARATOR):
        for owner in layouts().values():
            if owner.overflow and line.count(SEPARATOR) == len(owner.field_names(1)):
                return line.removesuffix(SEPARATOR) if owner.name == layout.name else ""
    return line
