"""Finds how tables are tied: as the user says, as the source declares, or by names and values."""

from collections.abc import Iterator, Sequence

from lmfpipe.authoring.scaffold.names import KEY, headword_rank, simplified, suggests
from lmfpipe.authoring.scaffold.survey import Column, Link, Survey, Surveyed
from lmfpipe.errors import UsageError, did_you_mean

_LEAST_MATCHED = 0.5


def find_links(survey: Survey, joins: Sequence[str]) -> list[Link]:
    """At most one link for each column: a join outranks a declared key, and that a guess."""
    links: dict[tuple[Column, ...], Link] = {}
    for link in (*(_asked(survey, join) for join in joins), *_declared(survey)):
        links.setdefault(link.columns, link)
    linked = {column for columns in links for column in columns}
    for table in survey.tables:
        for column in table.columns:
            guess = None if column in linked else _guessed(survey, table, column)
            # Two tables that share a key would each point at the other.
            if guess and not _is_reverse_known(guess, links):
                links[guess.columns] = guess
    return list(links.values())


def _is_reverse_known(guess: Link, links: dict[tuple[Column, ...], Link]) -> bool:
    reverse = links.get(guess.target_columns)
    return reverse is not None and reverse.target_columns == guess.columns


def _asked(survey: Survey, join: str) -> Link:
    if join.count("=") != 1:
        raise UsageError(f"the join {join} is not TABLE.COLUMN=TABLE.COLUMN")
    known = {
        f"{table.name}.{column.name}".lower(): (table, column)
        for table in survey.tables
        for column in table.columns
    }
    sides = [side.strip() for side in join.split("=")]
    for side in sides:
        if side.lower() not in known:
            raise UsageError(f"there is no column {side} to join{did_you_mean(side, known)}")
    (source, column), (target, key) = (known[side.lower()] for side in sides)
    if not survey.is_unique(target, [key]) and survey.is_unique(source, [column]):
        source, column, target, key = target, key, source, column
    return Link(source, (column,), target, (key,), "as asked")


def _declared(survey: Survey) -> Iterator[Link]:
    tables = {table.name.lower(): table for table in survey.tables}
    for table in survey.tables:
        for key in table.table.foreign_keys:
            if target := tables.get(key.table.lower()):
                columns = table.find(key.columns)
                target_columns = target.find(key.table_columns or target.table.primary_key)
                if columns and len(columns) == len(target_columns):
                    yield Link(table, columns, target, target_columns, "a foreign key")


def _guessed(survey: Survey, table: Surveyed, column: Column) -> Link | None:
    best: tuple[int, Link] | None = None
    for target in survey.tables:
        for key in _targets(target) if target is not table else ():
            affinity = _affinity(table, column, target, key)
            if affinity <= (best[0] if best else 0) or not survey.is_unique(target, [key]):
                continue
            link = Link(table, (column,), target, (key,), "by names and values")
            share = survey.share_matched(link)
            if share is None or share >= _LEAST_MATCHED:
                best = affinity, link
    return best[1] if best else None


def _targets(table: Surveyed) -> list[Column]:
    """The columns that other tables might point at."""
    named = [column for column in table.columns if headword_rank(column.name)]
    return [*table.key[: len(table.key) == 1], *table.columns[:1], *named]


def _affinity(table: Surveyed, column: Column, target: Surveyed, key: Column) -> int:
    """How strongly the names say that `column` points at `key`; 0 if they do not."""
    own, name, thing, key_name = map(simplified, (table.name, column.name, target.name, key.name))
    stem = name.removeprefix("id_").removesuffix("id").rstrip("_")
    if stem and thing in (name, stem, name.removesuffix(f"_{key_name}")):
        return 4
    if not stem or stem == own:
        return 0
    if thing.endswith(f"_{stem}") or (name == key_name and target.key == (key,) != table.key):
        return 3
    if suggests(KEY, column.name) and thing and stem.endswith(thing):
        return 2
    # A column that both tables share points to the one that sounds more like the headwords.
    standing = [(headword_rank(side.name), -side.rows) for side in (target, table)]
    return int(name == key_name and standing[0] >= standing[1])
