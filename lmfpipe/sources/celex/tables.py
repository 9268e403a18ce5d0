"""Puts the results of queries on the stage, as tables that all three languages share."""

from collections.abc import Iterable

from lmfpipe.sources.celex import codes
from lmfpipe.sources.celex.spools import Spool
from lmfpipe.sources.stage import ForeignKey, Stage, Table, sql_name

# The columns that refer to another table, and that table's key.
_REFERENCES = {"lemma": "lemmas", "wordform": "wordforms"}
# No value holds a control character.
_BETWEEN_CODES = "\x1f"


class Tables:
    def __init__(self, stage: Stage) -> None:
        self.stage = stage
        self._own: dict[str, Table] = {}
        """Never another source's table, whose name `sources.loading` will refuse if we take it."""
        self._tagsets: dict[tuple[codes.Category, ...], str] = {}

    def run(self, query: str) -> list[tuple[str, ...]]:
        return self.stage.connection.execute(query).fetchall()

    def columns_of(self, query: str) -> list[str]:
        return [name for name, *_ in self.run(f"DESCRIBE {query}")]

    def add(self, name: str, query: str) -> None:
        """Add rows to a table. A table exists only if it has rows, with the columns they bring."""
        columns = self.columns_of(query)
        table = self._table_with(name, columns)
        targets = ", ".join(f"c{table.columns.index(column)}" for column in columns)
        self.run(f"INSERT INTO {table.sql_name} ({targets}) {query}")
        if self.stage.count_rows(table):
            self.stage.tables[name] = table
        else:
            del self._own[name]

    def add_rows(self, name: str, columns: list[str], rows: Iterable[Iterable[str]]) -> None:
        """Add a few rows. An empty value is NULL."""
        if values := [[value or None for value in row] for row in rows]:
            table = self.stage.tables[name] = self._table_with(name, columns)
            self.stage.append(table, values)

    def with_tagsets(self, language: str, rows: str, columns: Iterable[str]) -> str:
        """The FROM clause `rows` with a column `tagset`: the meaning of these columns' codes.

        Few combinations of codes occur, so each is interpreted once, into the table `categories`.
        """
        coded = [column for column in columns if codes.code_table(language, column)]
        if not coded:
            return f"(SELECT *, NULL::VARCHAR AS tagset FROM {rows})"
        combination = "concat(" + f", '{_BETWEEN_CODES}', ".join(map(sql_name, coded)) + ", '.')"
        spool = Spool(self.stage.folder / f"tagsets.{language}.{coded[0]}")
        spool.add_rows(
            ("combination", "tagset"),
            (
                (text, self._tagset(language, coded, text.removesuffix(".").split(_BETWEEN_CODES)))
                for (text,) in sorted(self.run(f"SELECT DISTINCT {combination} FROM {rows}"))
            ),
        )
        if not spool:
            return self.with_tagsets(language, rows, ())
        return f"""(SELECT * EXCLUDE (combination) FROM {rows}
            LEFT JOIN {spool.sql} ON combination = {combination})"""

    def add_categories(self) -> None:
        """Add the table to which the tagsets refer."""
        rows = ((tagset, *pair) for pairs, tagset in self._tagsets.items() for pair in pairs)
        self.add_rows("categories", ["tagset", "category", "value"], rows)

    def _tagset(self, language: str, columns: list[str], fields: list[str]) -> str:
        meanings = map(codes.categories, [language] * len(fields), columns, fields)
        # The part of speech is a column of its own, since StrucLab can give it too.
        pairs = {pair: None for each in meanings for pair in each if pair[0] != "partOfSpeech"}
        return self._tagsets.setdefault(tuple(pairs), str(len(self._tagsets) + 1)) if pairs else ""

    def _table_with(self, name: str, columns: list[str]) -> Table:
        table = self._own.get(name) or self._new_table(name, columns)
        for column in columns:
            if column not in table.columns:
                self.run(f"ALTER TABLE {table.sql_name} ADD COLUMN c{len(table.columns)} VARCHAR")
                table.columns.append(column)
        return table

    def _new_table(self, name: str, columns: list[str]) -> Table:
        table = self._own[name] = Table(name, list(columns), self.stage.create(len(columns)))
        for column, target in _REFERENCES.items():
            if target == name:
                table.primary_key = (column,)
            elif column in columns:
                table.foreign_keys.append(ForeignKey((column,), target, (column,)))
        return table
