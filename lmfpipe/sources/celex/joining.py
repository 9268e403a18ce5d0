"""Joins a language's lemma files, and its word form files, into tables."""

from collections import defaultdict

from lmfpipe.notices import MOST_EXAMPLES
from lmfpipe.sources.celex import codes
from lmfpipe.sources.celex.components import linked_components
from lmfpipe.sources.celex.extraction import OF_THE_WORD, Extract
from lmfpipe.sources.celex.layouts import Language, layouts
from lmfpipe.sources.celex.tables import Tables
from lmfpipe.sources.stage import sql_name, sql_text

# Columns that later steps read, whichever files were given.
_ALWAYS = {
    "lemma": ("writtenForm", "Head", "partOfSpeech", "Freq", "plain_stem"),
    "wordform": ("writtenForm", "Word", "Freq"),
}
_IN_EVERY_FILE = ("Head", "Word", "Freq", "IdNumLemma")


class Lexicon:
    """The lemmata and word forms of one language."""

    def __init__(self, tables: Tables, language: Language, extracts: list[Extract]) -> None:
        self._tables = tables
        self._language = language
        self._code = language.code
        self._files = {unit: [e for e in extracts if e.layout.unit == unit] for unit in _ALWAYS}

    def add_tables(self) -> None:
        has_forms = bool(self._files["wordform"])
        if has_forms:
            self._join("wordform", {})
            self._join("lemma", {"forms": "(SELECT DISTINCT IdNumLemma AS IdNum FROM wordform)"})
            self._warn_of_missing_headwords()
        elif self._files["lemma"]:
            self._join("lemma", {})
        else:
            return
        self._add_unit("lemma", f"'{self._code}' AS language", left_out="plain_stem")
        self._add_frames()
        if has_forms:
            self._add_unit("wordform", self._key("lemma", "IdNumLemma"), left_out="IdNumLemma")
        self._tables.run("DROP TABLE lemma; DROP TABLE IF EXISTS wordform")

    def _join(self, unit: str, more_keys: dict[str, str]) -> None:
        """Make the working table `unit`, with a row for each IdNum in any of its files."""
        sources: dict[str, list[str]] = defaultdict(list, {name: [] for name in _ALWAYS[unit]})
        for file in self._files[unit]:
            for column in file.lines.columns[1:]:
                sources[column].append(f"{file.layout.name}.{sql_name(column)}")
        sources["writtenForm"] += sources["Head" if unit == "lemma" else "Word"]
        selected = ", ".join(
            f"coalesce({', '.join(each) or 'NULL::VARCHAR'}) AS {sql_name(column)}"
            for column, each in sources.items()
        )
        files = {file.layout.name: file.lines.sql for file in self._files[unit]} | more_keys
        first, *others = (f"{sql} {name}" for name, sql in files.items())
        joins = "".join(f" FULL JOIN {other} USING (IdNum)" for other in others)
        self._tables.run(f"CREATE TABLE {unit} AS SELECT IdNum, {selected} FROM {first}{joins}")

    def _add_unit(self, unit: str, owner: str, left_out: str) -> None:
        rows = self._tables.with_tagsets(self._code, unit, self._tables.columns_of(unit))
        self._tables.add(
            f"{unit}s",
            f"SELECT {self._key(unit)}, {owner}, * EXCLUDE ({left_out}) FROM {rows} ORDER BY IdNum",
        )
        files = {file.layout.subject: file for file in self._files[unit] if file.groups}
        self._add_spellings(unit, files.get("orthography"))
        if "phonology" in files:
            self._add_pronunciations(unit, files["phonology"])
        if "morphology" in files:
            self._add_analyses(files["morphology"])
        for file in self._files[unit][1:]:
            self._add_disagreements(unit, file)

    def _add_spellings(self, unit: str, file: Extract | None) -> None:
        """A word has its one known spelling even if no file of orthography lists it."""
        rows = f"SELECT IdNum, 1 AS OrthoNum, writtenForm, Freq AS SpellFreq FROM {unit}"
        if file:
            listed = f"FROM {file.groups.sql}"
            if "SpellFreq" not in file.groups.columns:
                listed += f" JOIN (SELECT IdNum, Freq AS SpellFreq FROM {unit}) USING (IdNum)"
            rows = f"{listed} UNION ALL BY NAME {rows} ANTI JOIN {file.lines.sql} USING (IdNum)"
        self._add_groups(
            unit, "spellings", f"({rows} WHERE {unit}.writtenForm NOTNULL)", "OrthoNum"
        )

    def _add_pronunciations(self, unit: str, file: Extract) -> None:
        any_field = f"coalesce({', '.join(file.layout.group)})"
        rows = f"(FROM {file.groups.sql} WHERE {any_field} NOTNULL)"
        self._add_groups(unit, "pronunciations", rows, "PronNum")

    def _add_groups(self, unit: str, name: str, rows: str, number: str) -> None:
        query = f"SELECT {self._key(unit)}, * EXCLUDE (IdNum) FROM {rows} ORDER BY IdNum, {number}"
        self._tables.add(f"{unit}_{name}", query)

    def _add_analyses(self, file: Extract) -> None:
        groups = f"{file.groups.sql} JOIN (SELECT IdNum, MorphCnt FROM lemma) USING (IdNum)"
        is_placeholder = "MorphCnt::BIGINT = 0 AND MorphNum = 1 AND coalesce(Imm, StrucLab) ISNULL"
        flags = ", ".join(column for column in file.layout.group if column not in OF_THE_WORD)
        query = f"SELECT {self._key('lemma')}, {flags} FROM {groups} WHERE {is_placeholder}"
        self._tables.add("lemma_placeholders", f"{query} ORDER BY IdNum")
        analyses = f"(FROM {groups} WHERE NOT ({is_placeholder}))"
        self._tables.add(
            "analyses",
            f"""SELECT '{self._code}-' || IdNum || '.' || MorphNum AS node, {self._key("lemma")},
                       * EXCLUDE (IdNum, MorphCnt)
                FROM {self._tables.with_tagsets(self._code, analyses, file.layout.group)}
                ORDER BY IdNum, MorphNum""",
        )
        if file.components:
            query = linked_components(self._code, file.components.sql, file.groups.sql, "lemma")
            self._tables.add("components", query)

    def _add_frames(self) -> None:
        if "CompComp" not in self._tables.columns_of("lemma"):
            return
        fields = f"SELECT {self._key('lemma')}, CompComp FROM lemma WHERE CompComp NOTNULL"
        uses = [
            (lemma, frame)
            for lemma, field in self._tables.run(f"{fields} ORDER BY IdNum")
            for frame in codes.frames(field)
        ]
        known = {frame: codes.arguments(frame) for frame in sorted({frame for _, frame in uses})}
        known = {frame: arguments for frame, arguments in known.items() if arguments is not None}
        self._tables.add_rows(
            "lemma_frames", ["lemma", "frame"], (u for u in uses if u[1] in known)
        )
        self._tables.add_rows("frames", ["language", "frame"], ((self._code, f) for f in known))
        self._tables.add_rows(
            "frame_arguments",
            ["frame", *codes.Argument._fields],
            ((frame, *one) for frame, arguments in known.items() for one in arguments or ()),
        )

    def _add_disagreements(self, unit: str, file: Extract) -> None:
        """Keep, and warn of, what a file says against the ones before it."""
        shared = [column for column in _IN_EVERY_FILE if column in file.lines.columns]
        names = [self._language.frequency if column == "Freq" else column for column in shared]
        values = ", ".join(f"nullif(own.{column}, {unit}.{column})::VARCHAR" for column in shared)
        rows = f"""(FROM (
            SELECT IdNum, unnest({names}) AS field, unnest([{values}]) AS value
            FROM {file.lines.sql} own JOIN {unit} USING (IdNum) WHERE coalesce({values}) NOTNULL)
            WHERE value NOTNULL)"""
        name = file.layout.name
        message = f"{name} disagrees with another file about the same IdNum; both values are kept"
        example = "'IdNum ' || IdNum || ': ' || field || ' ' || value"
        if self._warn("celex-files-disagree", message, rows, example):
            self._tables.add(
                f"{unit}_disagreements",
                f"""SELECT {self._key(unit)}, {sql_text(name)} AS file, field, value FROM {rows}
                    ORDER BY IdNum, field""",
            )

    def _warn_of_missing_headwords(self) -> None:
        if self._files["lemma"]:
            cause = "the lemma files given lack their IdNumLemma"
        else:
            [best, *others] = (
                f"{layout.name}.cd"
                for layout in layouts().values()
                if layout.language == self._language and layout.unit == "lemma"
            )
            cause = f"{best} would supply them (or, without accents, {', '.join(others)})"
        message = f"{self._language.name} word forms are in entries without headwords: {cause}"
        rows = "lemma WHERE writtenForm ISNULL AND IdNum IN (SELECT IdNumLemma FROM wordform)"
        self._warn("celex-no-headword", message, rows, "'IdNumLemma ' || IdNum")

    def _warn(self, code: str, message: str, rows: str, example: str) -> bool:
        """Warn if there are any such rows, and tell whether there are."""
        found = self._tables.run(
            f"""SELECT {example}, count(*) OVER () FROM {rows}
                ORDER BY IdNum, 1 LIMIT {MOST_EXAMPLES}"""
        )
        if found:
            self._tables.stage.warnings.add(
                code, message, (row[0] for row in found), int(found[0][1])
            )
        return bool(found)

    def _key(self, unit: str, number: str = "IdNum") -> str:
        """Numbers mean nothing across languages, so a key begins with its language."""
        return f"'{self._code}-' || {number} AS {unit}"
