"""Puts expat's complaints into words that say what to do."""

import re
from xml.parsers import expat

from lmfpipe.validation.document import ENCODING_ADVICE
from lmfpipe.validation.findings import Code
from lmfpipe.xml_text import FORBIDDEN

CONTEXT_BYTES = 1024

_ERRORS = expat.errors
_CUT_SHORT = (
    _ERRORS.XML_ERROR_NO_ELEMENTS,
    _ERRORS.XML_ERROR_UNCLOSED_TOKEN,
    _ERRORS.XML_ERROR_PARTIAL_CHAR,
    _ERRORS.XML_ERROR_UNCLOSED_CDATA_SECTION,
)
_WORDINGS = {
    _ERRORS.XML_ERROR_JUNK_AFTER_DOC_ELEMENT: "something follows the end of the root element",
    _ERRORS.XML_ERROR_MISPLACED_XML_PI: "the XML declaration must be the very first thing",
    _ERRORS.XML_ERROR_BAD_CHAR_REF: "a character reference names a character that XML forbids",
    _ERRORS.XML_ERROR_UNBOUND_PREFIX: "a prefix is used without an xmlns declaration",
    _ERRORS.XML_ERROR_NOT_STANDALONE: "the DOCTYPE uses a parameter entity, which is never read",
    _ERRORS.XML_ERROR_EXTERNAL_ENTITY_HANDLING: "an external entity is used, which is never loaded",
}
_UNFINISHED_ENTITY = re.compile(rb"&[^\s;<>&\"']*\Z")
_AFTER_A_VALUE = re.compile(rb'=\s*"[^"<>]*"\Z')
_OWN_ENTITY = re.compile(rb"&(?!(?:amp|lt|gt|quot|apos);)[^\s;<>&#]+;")
_FORBIDDEN = re.compile(FORBIDDEN)


def is_cut_short(complaint: str) -> bool:
    return complaint in _CUT_SHORT


def explained(complaint: str, before: bytes, after: bytes, inside: str | None) -> tuple[Code, str]:
    """The code and message, given the bytes round the fault and the element open there."""
    if is_cut_short(complaint):
        if not before.strip() and not after:
            return Code.NOT_WELL_FORMED, "the file is empty"
        where = f"inside {inside}" if inside else "too early"
        return Code.NOT_WELL_FORMED, f"the file ends {where}: is it cut short?"
    if "amplification" in complaint:
        return Code.OVER_LIMIT, "the file's entities expand to many times its size"
    character = after[:4].decode("utf-8", "surrogateescape")[:1]
    if "\udc80" <= character <= "\udcff":
        return Code.BAD_ENCODING, f"byte {after[0]:02X} is not valid UTF-8; {ENCODING_ADVICE}"
    if _FORBIDDEN.match(character):
        return Code.NOT_WELL_FORMED, f"XML forbids the character U+{ord(character):04X}"
    return Code.NOT_WELL_FORMED, _wording(complaint, before, after, inside)


def _wording(complaint: str, before: bytes, after: bytes, inside: str | None) -> str:
    name = re.split(rb"[\s=>]", after)[0].decode(errors="replace")
    if complaint == _ERRORS.XML_ERROR_TAG_MISMATCH:
        return f"</{name}> does not close {inside or 'the element that is open'}"
    if complaint == _ERRORS.XML_ERROR_DUPLICATE_ATTRIBUTE:
        return f"the attribute {name} is given twice in one tag"
    if complaint == _ERRORS.XML_ERROR_UNDEFINED_ENTITY:
        entity = _OWN_ENTITY.search(after)
        name = entity[0].decode(errors="replace") if entity else "an entity"
        return f"{name} is not defined in the file; write the character itself"
    return _WORDINGS.get(complaint) or _broken_markup(before, after, inside)


def _broken_markup(before: bytes, after: bytes, inside: str | None) -> str:
    if b"<" not in before and not after.startswith(b"<") and not inside:
        return "this is not XML: it does not start with a tag"
    if _UNFINISHED_ENTITY.search(before):
        return "a bare & must be written &amp;"
    if after.startswith(b"<") and inside:
        return "a tag or a quoted value is not closed, or a < in a value is not written &lt;"
    near = " ".join((before[-30:] + after[:20]).decode(errors="ignore").split())
    if _AFTER_A_VALUE.search(before):
        return f"a quote inside a value must be written &quot; or a space is missing, near: {near}"
    return f"the XML is broken near: {near}"
