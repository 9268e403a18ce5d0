"""The parts of an analysis as rows, and the entries that they refer to."""

from collections.abc import Iterator
from functools import cache

from lmfpipe.sources.celex.codes import categories, code_table
from lmfpipe.sources.celex.struclab import Node, parse

COLUMNS = (
    *("IdNum", "MorphNum", "place", "path", "parent_path", "notation", "writtenForm", "label"),
    *("partOfSpeech", "affixType", "resultingPartOfSpeech", "slots"),
)
_NO_WORDS = ("affix", "root", "inflectedForm", "phrase")


def component_rows(
    language: str, key: str, number: str, struclab: str, imm: str
) -> Iterator[tuple[str, ...]]:
    """Rows of COLUMNS, outer parts before inner ones. The whole word is the analysis itself."""
    if not struclab:
        return
    root = parse(struclab)
    parts = root.children or (root,)
    texts = _texts(parts, imm)
    waiting = [(part, "", n, texts[n - 1]) for n, part in enumerate(parts, 1)]
    for place, (node, parent, n, text) in enumerate(waiting):
        path = f"{parent}.{n}"
        label = read_label(language, node.label)
        yield key, number, str(place), path, parent, node.notation, text, node.label, *label
        waiting += [(child, path, n, child.text) for n, child in enumerate(node.children, 1)]


@cache
def read_label(language: str, label: str) -> tuple[str, str, str, str]:
    """A label's part of speech and, for an affix, its type, the class it makes and its slots."""
    letter, is_affix, slots = label.partition("|")
    part_of_speech = dict(categories(language, "ClassLetter", letter)).get("partOfSpeech", "")
    if not is_affix:
        return part_of_speech, "", "", ""
    return "affix", _affix_type(slots), part_of_speech, slots


def unknown_classes(language: str, label: str) -> list[str]:
    letter, _, slots = label.partition("|")
    table = code_table(language, "ClassLetter")
    known = table.meanings if table else {}
    return [code for code in (letter, *slots.replace(".", "")) if code and code not in known]


def linked_components(language: str, components: str, analyses: str, lemmas: str) -> str:
    """A query for the components, each with the one entry that it can be, if there is just one.

    An entry can be a component if it is analysed as that component is, or if its headword or stem
    is the component's text and its class does not differ.
    """
    analysis = f"'{language}-' || IdNum || '.' || MorphNum"
    return f"""
        WITH components AS (FROM {components}),
        words AS (
            SELECT notation, partOfSpeech, coalesce(writtenForm, '') AS text FROM components
            WHERE partOfSpeech NOT IN {_NO_WORDS} GROUP BY ALL),
        spellings AS (
            SELECT IdNum, partOfSpeech, unnest([Head, nullif(plain_stem, Head)]) AS text
            FROM {lemmas}),
        candidates AS (
            SELECT notation, text, IdNum FROM words JOIN {analyses} ON StrucLab = notation
            UNION ALL
            SELECT notation, text, IdNum FROM words JOIN spellings USING (text)
            WHERE coalesce(spellings.partOfSpeech = words.partOfSpeech, true)),
        matches AS (
            SELECT notation AS matched, text, min(IdNum) AS entry FROM candidates
            GROUP BY ALL HAVING min(IdNum) = max(IdNum))
        SELECT concat({analysis}, path) AS node, concat({analysis}, parent_path) AS part_of,
               {", ".join(COLUMNS[COLUMNS.index("writtenForm") :])},
               '{language}-' || nullif(entry, IdNum) AS entry
        FROM components LEFT JOIN matches ON matched = notation AND text = coalesce(writtenForm, '')
        ORDER BY IdNum, MorphNum, place"""


def _texts(parts: tuple[Node, ...], imm: str) -> list[str]:
    """StrucLab spells morphemes only. Imm spells the outermost parts, if it lines up with them."""
    spelled = imm.split("+")
    lines_up = len(spelled) == len(parts) and all(
        part.children or part.text == text for part, text in zip(parts, spelled, strict=True)
    )
    return spelled if lines_up else [part.text for part in parts]


def _affix_type(slots: str) -> str:
    """In the slots, the dot is the affix itself and x is another affix."""
    before, dot, after = slots.partition(".")
    if not dot:
        return ""
    follows_stem, precedes_stem = bool(before.strip("x")), bool(after.strip("x"))
    if follows_stem and precedes_stem:
        return "interfix"
    return "suffix" if follows_stem or (before and not precedes_stem) else "prefix"
