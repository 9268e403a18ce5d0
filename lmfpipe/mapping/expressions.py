"""Turns a mapping's expressions into SQL, by finding the row that each name means."""

import re
from dataclasses import dataclass

import duckdb

from lmfpipe.errors import UsageError, did_you_mean
from lmfpipe.mapping.model import Expression, Place
from lmfpipe.mapping.relations import Relation, Relations, blaming
from lmfpipe.mapping.sql_tokens import Token, inside_queries, significant, split_list, tokenize
from lmfpipe.sources.stage import sql_name

# Never a column in a longer expression, unless quoted.
_KEYWORDS = (
    *("and", "or", "not", "is", "in", "between", "exists", "distinct", "from", "as"),
    *("case", "when", "then", "else", "end", "null", "true", "false"),
    *("like", "ilike", "glob", "similar", "escape"),
)
_DIRECTION = re.compile(r"\s+(asc|desc)$", re.IGNORECASE)


@dataclass(frozen=True, eq=False, slots=True)
class Row:
    """The current row of a loop or a join. `alias` is its name in the mapping, `id` in SQL."""

    relation: Relation
    alias: str
    id: str


Rows = tuple[tuple[Row, ...], ...]
"""The rows in sight: for each loop from the innermost outwards, its own row and then its joins'."""
Column = tuple[Row, str]


@dataclass(frozen=True, slots=True)
class Sql:
    text: str
    columns: tuple[Column, ...] = ()
    is_column: bool = False
    is_equality: bool = False
    """It is false wherever one of its columns is NULL."""


class Compiler:
    """Compiles expressions, and has DuckDB check each one while its line is still known."""

    def __init__(self, relations: Relations) -> None:
        self._relations = relations
        self._types: dict[tuple[object, ...], str] = {}

    def value(self, expression: Expression, rows: Rows) -> Sql:
        return self._typed(expression, rows)[0]

    def condition(self, expression: Expression, rows: Rows) -> Sql:
        sql, sql_type = self._typed(expression, rows)
        if sql.is_column:
            return Sql(f"{sql.text} <> ''", sql.columns)
        if re.fullmatch(r"\s*\$\w+\s*", expression.text):
            return Sql(f"{sql.text} NOT IN ('', 'false')")
        if sql_type != "BOOLEAN":
            raise expression.place.mistake(f"{_shown(expression)} is not a condition")
        return sql

    def link(self, expression: Expression, rows: Rows) -> Sql:
        """The condition that ties the first row in sight to the others."""
        (row, *beside), *outer = rows
        tokens = [token for token in significant(expression.text) if token.text != ","]
        names = [token.name for token in tokens if token.name and not token.is_word(*_KEYWORDS)]
        if expression.text.strip().lower() in row.relation.columns:
            names = [expression.text.strip().lower()]
        elif len(names) != len(tokens):
            return self._explicit_link(expression, rows)
        others = (tuple(beside), *outer)
        pairs = [
            (_find(name, ((row,),), expression.place), _find(name, others, expression.place))
            for name in names
        ]
        text = " AND ".join(f"{_use(ours)} = {_use(theirs)}" for ours, theirs in pairs)
        return Sql(text, tuple(column for pair in pairs for column in pair), is_equality=True)

    def order(self, expression: Expression, rows: Rows) -> list[Sql]:
        terms = []
        for item in split_list(expression.text):
            text = _DIRECTION.sub("", item)
            direction = item.removeprefix(text)
            sql, sql_type = self._typed(Expression(text, expression.place), rows)
            keys = natural_order(sql.text) if sql_type == "VARCHAR" else [sql.text]
            terms += [Sql(key + direction, sql.columns) for key in keys]
        return terms

    def _explicit_link(self, expression: Expression, rows: Rows) -> Sql:
        sql = self.condition(expression, rows)
        if len(sql.columns) == 2 and sql.columns[0] == sql.columns[1]:
            row, name = sql.columns[0]
            raise expression.place.mistake(
                f"{_shown(expression)} compares {row.relation.name}.{name} with itself; "
                f"write just {name}, or parent.{name} for the enclosing row's"
            )
        return sql

    def _typed(self, expression: Expression, rows: Rows) -> tuple[Sql, str]:
        if column := _look_up(expression.text.strip().lower(), rows):
            return Sql(_use(column), (column,), is_column=True), "VARCHAR"
        sql = self._rewrite(expression, rows)
        if sql.is_column:
            return sql, "VARCHAR"
        mentioned = dict.fromkeys(row for row, _ in sql.columns)
        known = (expression, *(row.relation for row in mentioned))
        if known not in self._types:
            self._relations.note_queries(expression.text)
            tables = "".join(f", {row.relation.sql} {row.id}" for row in mentioned)
            with blaming(expression.place, _shown(expression)):
                try:
                    described = self._relations.run(
                        f"DESCRIBE SELECT {sql.text} FROM (SELECT 1){tables}"
                    )
                except duckdb.Error as error:
                    raise _unknown_column(expression, rows, str(error)) or error from None
            self._types[known] = described[0][1]
        return sql, self._types[known]

    def _rewrite(self, expression: Expression, rows: Rows) -> Sql:
        tokens = tokenize(expression.text.strip())
        in_query = inside_queries(tokens)
        pieces, columns = [], []
        index = 0
        while index < len(tokens):
            column, length = _column_at(tokens, index, rows, expression.place, in_query[index])
            columns += [column] if column else []
            pieces.append(
                _use(column) if column else self._relations.spell(tokens[index], expression.place)
            )
            index += length
        is_column = len(pieces) == len(columns) == 1
        return Sql(pieces[0] if is_column else f"({''.join(pieces)})", tuple(columns), is_column)


def natural_order(text: str) -> list[str]:
    """Sort keys that put whole numbers first, as numbers."""
    return [f"try_cast({text} AS BIGINT)", text]


def _column_at(
    tokens: list[Token], index: int, rows: Rows, place: Place, in_query: bool
) -> tuple[Column | None, int]:
    """The column that the name at `index` means, and how many tokens spell it."""
    token = tokens[index]
    before = next((t for t in reversed(tokens[:index]) if t.kind != "space"), Token("", ""))
    after = [t for t in tokens[index + 1 : index + 3] if t.kind != "space"]
    is_call = bool(after) and after[0].text == "("
    if not token.name or is_call or before.text in (".", "::") or before.is_word("as"):
        return None, 1
    is_qualified = len(after) == 2 and after[0].text == "." and after[1].name
    if is_qualified and (row := _row_named(token.name, rows)):
        return _find(after[1].name or "", ((row,),), place), 3
    if in_query or token.is_word(*_KEYWORDS):
        return None, 1
    return _look_up(token.name, rows), 1


def _row_named(name: str, rows: Rows) -> Row | None:
    named = next((row for level in rows for row in level if row.alias == name), None)
    return rows[1][0] if named is None and name == "parent" and len(rows) > 1 else named


def _look_up(name: str, rows: Rows) -> Column | None:
    return next(
        ((row, name) for level in rows for row in level if name in row.relation.columns), None
    )


def _find(name: str, rows: Rows, place: Place) -> Column:
    if column := _look_up(name, rows):
        return column
    raise place.mistake(_no_column(name, rows))


def _use(column: Column) -> str:
    row, name = column
    row.relation.used_columns.add(name)
    return f"{row.id}.{sql_name(name)}"


def _unknown_column(expression: Expression, rows: Rows, complaint: str) -> UsageError | None:
    """Our own words for DuckDB's complaint, if it is about a name outside any sub-select."""
    if re.fullmatch(r"[\w ]+", expression.text) and "Parser Error" in complaint:
        return expression.place.mistake(_no_column(expression.text.strip(), rows))
    tokens = significant(expression.text)
    first_line = complaint.splitlines()[0].lower()
    for token, in_query in zip(tokens, inside_queries(tokens), strict=True):
        if token.name and not in_query and f'"{token.name}"' in first_line:
            if "referenced column" in first_line:
                return expression.place.mistake(_no_column(token.text.strip('"'), rows))
            if "referenced table" in first_line:
                aliases = ", ".join(row.alias for level in rows for row in level) or "none"
                return expression.place.mistake(
                    f"no row of {token.text} is in sight here; those in sight are: {aliases}"
                )
    return None


def _no_column(name: str, rows: Rows) -> str:
    relations = dict.fromkeys(row.relation for level in rows for row in level)
    if not relations:
        return f"no column {name} here: no enclosing element has an m:for"
    hint = did_you_mean(name, (column for relation in relations for column in relation.columns))
    return f"no column {name} in {' or '.join(relation.name for relation in relations)}{hint}"


def _shown(expression: Expression) -> str:
    return f"`{' '.join(expression.text.split())}`"
