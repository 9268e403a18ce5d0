"""SQL that makes text safe in XML values and in ids.

A column's hazards are a set of bits, one for each kind of escape that some value in it needs.
"""

from lmfpipe.sources.stage import sql_text
from lmfpipe.xml_text import REFERENCES

_ID_CHARACTERS = "A-Za-z0-9.-"
# xml_text.FORBIDDEN, as DuckDB spells it.
_FORBIDDEN = r"\x00-\x08\x0b\x0c\x0e-\x1f\x{fffe}\x{ffff}"

FORBIDDEN_HAZARD = 1 << len(REFERENCES)
ID_HAZARD = FORBIDDEN_HAZARD << 1


def has_hazard(text: str, is_id: bool) -> str:
    """Whether a value needs any escape. Most columns need none, and cost this one search."""
    special = f"^{_ID_CHARACTERS}" if is_id else "".join(REFERENCES) + _FORBIDDEN
    return f"regexp_matches({text}, '[{special}]')"


def hazards(column: str) -> str:
    """An aggregate: the hazards of a column that is not part of an id."""
    tests = [f"contains({column}, {sql_text(character)})" for character in REFERENCES]
    tests.append(f"regexp_matches({column}, '[{_FORBIDDEN}]')")
    return " + ".join(f"bool_or({test})::INTEGER * {1 << bit}" for bit, test in enumerate(tests))


def first_forbidden(text: str) -> str:
    """The first character that XML 1.0 forbids even as a reference, or ''."""
    return f"regexp_extract({text}, '[{_FORBIDDEN}]')"


def escaped(text: str, found: int) -> str:
    """`text` with the hazards that were found in it removed."""
    if found & ID_HAZARD:
        runs = f"regexp_extract_all({text}, '[{_ID_CHARACTERS}]+|[^{_ID_CHARACTERS}]+')"
        in_hex = r"regexp_replace(hex(run), '(..)', '_\1', 'g')"
        each = f"CASE WHEN {has_hazard('run', True)} THEN {in_hex} ELSE run END"
        return f"array_to_string(list_transform({runs}, lambda run: {each}), '')"
    for bit, (character, reference) in enumerate(REFERENCES.items()):
        if found >> bit & 1:
            text = f"replace({text}, {sql_text(character)}, '{reference}')"
    if found & FORBIDDEN_HAZARD:
        text = f"regexp_replace({text}, '[{_FORBIDDEN}]', '\ufffd', 'g')"
    return text
