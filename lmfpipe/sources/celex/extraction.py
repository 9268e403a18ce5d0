"""Takes one file apart into its lines, groups and components, adding what its notations mean.

Stored columns keep CELEX's names, except that Cob, Inl and Mann are all called Freq. What is worked
out from them has the name of the LMF category.
"""

import re
from functools import partial
from itertools import chain, repeat, starmap
from pathlib import Path

from lmfpipe.inputs import Readable, name_of
from lmfpipe.notices import Notices
from lmfpipe.sources.celex import codes, components, disc, spelling
from lmfpipe.sources.celex.blocks import Block, Columns, in_bulk
from lmfpipe.sources.celex.layouts import Layout
from lmfpipe.sources.celex.reading import Reader
from lmfpipe.sources.celex.spools import Spool
from lmfpipe.sources.celex.struclab import parse
from lmfpipe.sources.celex.unknown import warn_of_unknown_codes
from lmfpipe.sources.options import SourceOptions

_DECODED = {
    "HeadDia": "writtenForm",
    "WordDia": "writtenForm",
    "AbbrDia": "writtenForm",
    "HeadSylDia": "syllabification",
    "WordSylDia": "syllabification",
    "StemDia": "stem",
    "StemSylDia": "stemSyllabification",
    "AbStemDia": "abstractStem",
}
# Codes that mean one value of one category, which can therefore be a column.
_SIMPLE_CODES = (
    *("ClassNum", "OrthoStatus", "PronStatus", "HeadSylChg", "WordSylChg", "Indet", "Status"),
)
# CELEX stores these with each analysis, but they describe the word.
OF_THE_WORD = ("Sepa", "InflPar", "InflVar")


class Extract:
    """A file's rows: one for each line, one for each group, and one for each component."""

    def __init__(self, layout: Layout, folder: Path) -> None:
        self.layout = layout
        self.lines = Spool(folder / f"{layout.name}.lines")
        self.groups = Spool(folder / f"{layout.name}.groups")
        self.components = Spool(folder / f"{layout.name}.components")
        self.warnings = Notices()
        self._language = layout.language.code

    def read(self, file: Readable, options: SourceOptions) -> None:
        reader = Reader(self.layout, options, self.warnings)
        for block in chain.from_iterable(reader.batches(file)):
            warn_of_unknown_codes(self.layout, name_of(file), block, self.warnings)
            groups = [self._with_meanings(group) for group in block.groups]
            self.lines.add_columns(self._line_columns(block, groups))
            for number, group in enumerate(groups, 1):
                self._add_group(block.columns["IdNum"], str(number), group)

    def _line_columns(self, block: Block, groups: list[Columns]) -> Columns:
        layout, columns = self.layout, dict(block.columns)
        if "IdNum" not in columns:
            columns["line"] = list(map(str, block.numbers))
        if layout.subject == "orthography":
            plain = partial(spelling.without_diacritics, language=self._language)
            columns[layout.word] = in_bulk(plain, columns.pop(f"{layout.word}Dia"))
            columns["writtenForm"] = groups[0]["writtenForm"]
            if "stem" in groups[0]:
                columns["stem"] = groups[0]["stem"]
                columns["plain_stem"] = in_bulk(plain, groups[0]["StemDia"])
        elif "StrucLab" in layout.group:
            columns |= {n: groups[0][n] for n in ("partOfSpeech", *OF_THE_WORD) if n in groups[0]}
        return self._with_meanings(columns)

    def _add_group(self, keys: list[str], number: str, group: Columns) -> None:
        numbers = [number] * len(keys)
        self.groups.add_columns({"IdNum": keys, self.layout.group_number: numbers} | group)
        if "StrucLab" in group:
            analyses = zip(repeat(self._language), keys, numbers, group["StrucLab"], group["Imm"])
            rows = chain.from_iterable(starmap(components.component_rows, analyses))
            self.components.add_rows(components.COLUMNS, rows)

    def _with_meanings(self, stored: Columns) -> Columns:
        columns: Columns = {}
        for name, values in stored.items():
            columns[self._neutral(name)] = values
            columns |= self._meanings(name, values)
        return columns

    def _meanings(self, name: str, values: list[str]) -> Columns:
        language = self._language
        if name in _DECODED:
            decode = partial(spelling.to_unicode, signs=self.layout.signs)
            return {_DECODED[name]: in_bulk(decode, values)}
        if name in disc.COLUMNS:
            return {disc.COLUMNS[name]: in_bulk(partial(disc.to_ipa, language=language), values)}
        if name == "StrucLab":
            labels = (value and parse(value).label for value in values)
            return {"partOfSpeech": [components.read_label(language, label)[0] for label in labels]}
        if name in _SIMPLE_CODES and (table := codes.code_table(language, name)):
            meanings = {code: pair for code, pairs in table.meanings.items() for pair in pairs}
            [category] = {category for category, _ in meanings.values()}
            return {category: [meanings[code][1] if code in meanings else "" for code in values]}
        return {}

    def _neutral(self, name: str) -> str:
        """CobMln is FreqMln, and CobSpellFreq is SpellFreq."""
        corpus = self.layout.language.frequency
        return re.sub(f"^{corpus}", "Freq", name.replace(f"{corpus}Spell", "Spell"))
