"""SQL that makes text safe in XML values and in ids."""

from lmfpipe.sources.stage import sql_text

_MARKUP = {"&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;"}
# Written as they are, these would come back from an attribute as spaces.
_WHITE_SPACE = {"\t": "&#9;", "\n": "&#10;", "\r": "&#13;"}
_CONTROLS = r"\x00-\x1f\x{fffe}\x{ffff}"
_ID_CHARACTERS = "A-Za-z0-9.-"

FORBIDDEN = r"[\x00-\x08\x0b\x0c\x0e-\x1f\x{fffe}\x{ffff}]"
"""The characters that XML 1.0 forbids even as references, as a regular expression."""


def needs_escapes(text: str, is_id: bool) -> str:
    unsafe = f"[^{_ID_CHARACTERS}]" if is_id else f"[{''.join(_MARKUP)}{_CONTROLS}]"
    return f"regexp_matches({text}, '{unsafe}')"


def has_controls(text: str) -> str:
    return f"regexp_matches({text}, '[{_CONTROLS}]')"


def escaped(text: str, with_controls: bool) -> str:
    for character, reference in (_MARKUP | _WHITE_SPACE if with_controls else _MARKUP).items():
        text = f"replace({text}, {sql_text(character)}, '{reference}')"
    return f"regexp_replace({text}, '{FORBIDDEN}', '\ufffd', 'g')" if with_controls else text


def escaped_id(text: str) -> str:
    runs = f"regexp_extract_all({text}, '[{_ID_CHARACTERS}]+|[^{_ID_CHARACTERS}]+')"
    in_hex = r"regexp_replace(hex(run), '(..)', '_\1', 'g')"
    each = f"CASE WHEN {needs_escapes('run', True)} THEN {in_hex} ELSE run END"
    return f"array_to_string(list_transform({runs}, lambda run: {each}), '')"


def escaped_literal(text: str) -> str:
    """The same as `escaped`, for text that stands in the mapping itself."""
    return text.translate(str.maketrans(_MARKUP | _WHITE_SPACE))
