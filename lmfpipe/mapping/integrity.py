"""Enforces a mapping's declared keys and references, so that bad rows cannot spoil the output."""

from dataclasses import dataclass, field

from lmfpipe.errors import did_you_mean
from lmfpipe.mapping.model import ColumnDeclaration
from lmfpipe.mapping.relations import ROW, Relation, Relations
from lmfpipe.mapping.report import UnreachedRows
from lmfpipe.sources.stage import sql_name, sql_text


@dataclass(frozen=True, slots=True)
class _Reference:
    relation: Relation
    column: str
    target: Relation
    target_column: str
    required: bool

    @property
    def dangling_rows(self) -> str:
        ours, theirs = f"r.{sql_name(self.column)}", f"t.{sql_name(self.target_column)}"
        return f"""{self.relation.sql} r ANTI JOIN {self.target.sql} t ON {theirs} = {ours}
            WHERE {ours} IS NOT NULL"""

    @property
    def fault(self) -> str:
        return f"{self.column} points at no row of {self.target.name}"


@dataclass(slots=True)
class Repairs:
    """What was done to the tables."""

    removed: list[UnreachedRows] = field(default_factory=list)
    cleared: dict[tuple[Relation, str], tuple[str, str]] = field(default_factory=dict)
    """By relation and column: the table listing the rows whose reference was cleared, and why."""


def enforce(relations: Relations) -> Repairs:
    """Remove rows with a repeated key or without a required reference; clear dangling ones."""
    repairs = Repairs()
    references = _references(relations)
    for _, relation in sorted(relations.by_name.items()):
        _remove_repeated_keys(relations, relation, repairs)
    # Removing a row can leave others dangling, so those that point at its table go round again.
    pending = [reference for reference in references if reference.required]
    while pending:
        reference = pending.pop(0)
        if _remove_orphans(relations, reference, repairs):
            pending += [r for r in references if r.required and r.target is reference.relation]
    for reference in references:
        if not reference.required:
            _clear_dangling(relations, reference, repairs)
    return repairs


def _references(relations: Relations) -> list[_Reference]:
    return [
        _Reference(relations.by_name[table], name, *_target(relations, column), column.required)
        for table, declared in relations.mapping.tables.items()
        for name, column in declared.columns.items()
        if column.references and table in relations.by_name
    ]


def _target(relations: Relations, column: ColumnDeclaration) -> tuple[Relation, str]:
    target = relations.find(column.references or "", column.place)
    if column.by is None and len(target.key) != 1:
        raise column.place.mistake(
            f'{target.name} has no one-column key: declare one, or say by="column"'
        )
    name = column.by.lower() if column.by else target.key[0]
    if name not in target.columns:
        hint = did_you_mean(name, target.columns)
        raise column.place.mistake(f"no column {name} in {target.name}{hint}")
    return target, name


def _remove_repeated_keys(relations: Relations, relation: Relation, repairs: Repairs) -> None:
    key = [sql_name(name) for name in relation.key if relation.columns[name]]
    relation.in_key_order = relation.row_count < 2 or not key or _ascends(relations, relation, key)
    if relation.in_key_order:
        return
    columns = ", ".join(key)
    repeats = f"""(SELECT * FROM {relation.sql} WHERE {ROW} IN (
        SELECT {ROW} FROM {relation.sql} WHERE concat({columns}) <> ''
        QUALIFY row_number() OVER (PARTITION BY {columns} ORDER BY {ROW}) > 1))"""
    count, examples = relations.count_with_examples(repeats, relation.row_label())
    if count:
        message = f"{relation.name}: a row repeats the key of an earlier row, and is left out"
        relations.stage.warnings.add("duplicate-key", message, examples, count)
        reason = "an earlier row has the same key"
        _remove(relations, relation, repeats)
        repairs.removed.append(UnreachedRows(relation.name, reason, count, tuple(examples)))


def _ascends(relations: Relations, relation: Relation, key: list[str]) -> bool:
    """Dumps mostly come in key order, which proves keys unique and saves sorting by them."""
    [(ascends,)] = relations.run(
        f"""SELECT bool_and(coalesce(number > before, false)) FROM (
            SELECT number, lag(number, 1, -1) OVER () AS before
            FROM (SELECT try_cast({key[0]} AS BIGINT) AS number FROM {relation.sql}))"""
    )
    return bool(ascends)


def _remove_orphans(relations: Relations, reference: _Reference, repairs: Repairs) -> bool:
    relation = reference.relation
    if not relation.row_count:
        return False
    before = relation.row_count
    empty = f"{relation.sql} WHERE {sql_name(reference.column)} IS NULL"
    for rows, reason, (count, examples) in (
        (
            empty,
            f"{reference.column} is empty",
            relations.count_with_examples(empty, relation.row_label()),
        ),
        (
            reference.dangling_rows,
            reference.fault,
            _warn(relations, reference, "the row is left out"),
        ),
    ):
        if count:
            _remove(relations, relation, rows)
            repairs.removed.append(UnreachedRows(relation.name, reason, count, tuple(examples)))
    return relation.row_count < before


def _clear_dangling(relations: Relations, reference: _Reference, repairs: Repairs) -> None:
    relation = reference.relation
    stored = relation.columns[reference.column]
    filled = f"SELECT 1 FROM {relation.sql} WHERE {sql_name(reference.column)} IS NOT NULL LIMIT 1"
    if not (relation.staged and relation.row_count and stored and relations.run(filled)):
        relation.empty_columns.add(reference.column)
        return
    if not _warn(relations, reference, "it is taken as empty")[0]:
        return
    cleared = f"work.cleared{len(repairs.cleared)}"
    relations.run(f"CREATE TABLE {cleared} AS SELECT {ROW} FROM {reference.dangling_rows}")
    relations.run(
        f"UPDATE {relation.staged.sql_name} SET {stored} = NULL WHERE rowid IN (FROM {cleared})"
    )
    repairs.cleared[relation, reference.column] = (cleared, reference.fault)


def _warn(relations: Relations, reference: _Reference, outcome: str) -> tuple[int, list[str]]:
    relation, column = reference.relation, reference.column
    label = relation.row_label()
    if column not in relation.key:
        label += f" || {sql_text(f': {column}=')} || left({sql_name(column)}, 60)"
    count, examples = relations.count_with_examples(reference.dangling_rows, label)
    if count:
        message = f"{relation.name}.{reference.fault}, so {outcome}"
        relations.stage.warnings.add("dangling-key", message, examples, count)
    return count, examples


def _remove(relations: Relations, relation: Relation, rows: str) -> None:
    if relation.staged:
        [(count,)] = relations.run(
            f"DELETE FROM {relation.staged.sql_name} WHERE rowid IN (SELECT {ROW} FROM {rows})"
        )
        relation.row_count -= count
