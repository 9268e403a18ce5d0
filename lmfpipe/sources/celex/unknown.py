"""Warns of codes that CELEX's documentation does not list."""

from collections.abc import Collection

from lmfpipe.notices import Notices
from lmfpipe.sources.celex import codes, disc
from lmfpipe.sources.celex.blocks import Block
from lmfpipe.sources.celex.components import unknown_classes
from lmfpipe.sources.celex.layouts import Layout
from lmfpipe.sources.celex.struclab import labels_in


def warn_of_unknown_codes(layout: Layout, file: str, block: Block, warnings: Notices) -> None:
    language = layout.language.code
    for column, values in block.named_columns():
        if not _unknown(language, column, values):
            continue
        message = f"{column} in {layout.name} has an unknown code, which is kept as it is"
        for number, value in zip(block.numbers, values, strict=True):
            if found := _unknown(language, column, [value]):
                example = f"{file}:{number}: {', '.join(map(repr, dict.fromkeys(found)))}"
                warnings.add("celex-unknown-code", message, [example])


def _unknown(language: str, column: str, values: Collection[str]) -> list[str]:
    if column in disc.COLUMNS:
        return disc.unknown_symbols("".join(values), language)
    if column == "StrucLab":
        labels = dict.fromkeys(labels_in("".join(values)))
        return [code for label in labels for code in unknown_classes(language, label)]
    if column == "CompComp":
        frames = (frame for value in set(values) for frame in codes.frames(value))
        return [frame for frame in frames if codes.arguments(frame) is None]
    if table := codes.code_table(language, column):
        return [code for value in set(values) for code in table.unknown(value)]
    return []
