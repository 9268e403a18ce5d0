"""XML's declaration, which characters it forbids, and how the others are escaped."""

import re

DECLARATION = b'<?xml version="1.0" encoding="UTF-8"?>\n'
ANY_DECLARATION = r"<\?xml\s[^<>]*\?>"
"""As a regular expression."""

# Written as they are, tabs and line ends would come back from an attribute as spaces.
REFERENCES = {
    "&": "&amp;",
    "<": "&lt;",
    ">": "&gt;",
    '"': "&quot;",
    "\t": "&#9;",
    "\n": "&#10;",
    "\r": "&#13;",
}
FORBIDDEN = "[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]"
"""What XML 1.0 allows not even as a reference, as a regular expression."""

_SPECIAL_IN_TEXT = re.compile("[&<>\r]")
_SPECIAL_IN_VALUE = re.compile(f"[{''.join(REFERENCES)}]")


def escaped_text(text: str) -> str:
    return _SPECIAL_IN_TEXT.sub(_reference, text)


def escaped_value(text: str) -> str:
    """For an attribute in double quotes."""
    return _SPECIAL_IN_VALUE.sub(_reference, text)


def _reference(special: re.Match[str]) -> str:
    return REFERENCES[special[0]]
