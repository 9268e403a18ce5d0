"""Guesses the headword table and column."""

from collections.abc import Sequence

from lmfpipe.authoring.scaffold.names import (
    KEY,
    MEANING,
    PART_OF_SPEECH,
    headword_rank,
    simplified,
    suggests,
)
from lmfpipe.authoring.scaffold.survey import Column, Link, Surveyed


def headword_table(tables: Sequence[Surveyed], links: Sequence[Link]) -> Surveyed:
    """The table that sounds like headwords and that others point at; of equals, the largest."""

    def merit(table: Surveyed) -> tuple[bool, int, bool, int]:
        column = headword_column(table, links)
        is_own = not any(column in link.columns for link in links)
        names = headword_rank(table.name) + is_own * headword_rank(column.name)
        if not names and table.rows * 4 < max(other.rows for other in tables):
            return table.rows > 0, 0, column.is_wordlike, table.rows  # a list of tags, perhaps
        dependants = {link.source for link in links if link.target is table}
        return table.rows > 0, names + min(len(dependants), 3), column.is_wordlike, table.rows

    return max(tables, key=merit)


def headword_column(table: Surveyed, links: Sequence[Link]) -> Column:
    """The column that is named like headwords, or else the first with many different words."""
    pointing = {column for link in links for column in link.columns}

    def merit(column: Column) -> tuple[bool, bool, int, bool, bool, bool]:
        is_other = any(suggests(role, column.name) for role in (KEY, PART_OF_SPEECH, MEANING))
        return (
            column.is_wordlike or not table.rows,
            column not in pointing,
            headword_rank(column.name),
            simplified(column.name) == simplified(table.name),
            not is_other,
            column.variety > 0.5,
        )

    return max(table.columns, key=merit)
