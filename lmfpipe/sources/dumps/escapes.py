"""Undoes the escapes in strings and COPY fields, each in one pass from the left."""

import re

from lmfpipe.errors import InputError
from lmfpipe.sources.dumps.charsets import encode

# What a backslash and this byte mean. Before any other byte, a backslash is just dropped.
MYSQL_ESCAPES = {b"0": b"\0", b"b": b"\b", b"n": b"\n", b"r": b"\r", b"t": b"\t", b"Z": b"\x1a"}
MYSQL_ESCAPES |= {b"%": b"\\%", b"_": b"\\_"}
POSTGRESQL_ESCAPES = {b"b": b"\b", b"f": b"\f", b"n": b"\n", b"r": b"\r", b"t": b"\t"}
COPY_ESCAPES = POSTGRESQL_ESCAPES | {b"v": b"\v"}

_MYSQL = {quote: re.compile(rb"\\(.)|" + quote * 2, re.DOTALL) for quote in (b"'", b'"')}
_BYTE = rb"\\(?P<octal>[0-7]{1,3})|\\x(?P<hex>[0-9a-fA-F]{1,2})"
_CODE_POINTS = rb"(?P<codes>(?:\\u[0-9a-fA-F]{4}|\\U[0-9a-fA-F]{8})+)"
_POSTGRESQL = re.compile(_BYTE + b"|" + _CODE_POINTS + rb"|\\(?P<other>.)|''", re.DOTALL)
_COPY = re.compile(_BYTE + rb"|\\(?P<other>.)", re.DOTALL)
_UNISTR = re.compile(r"\\(?:\\|u?([0-9a-fA-F]{4})|\+([0-9a-fA-F]{6})|U([0-9a-fA-F]{8}))")


def mysql_string(body: bytes, quote: bytes) -> bytes:
    return _MYSQL[quote].sub(lambda found: MYSQL_ESCAPES.get(found[1], found[1] or quote), body)


def postgresql_string(body: bytes, codec: str) -> bytes:
    """The content of an E'...' string, in the file's encoding."""

    def meaning(found: re.Match[bytes]) -> bytes:
        if found.lastgroup != "codes":
            return _meaning(found, POSTGRESQL_ESCAPES)
        try:
            return encode(unistr(found[0].decode()), codec)
        except UnicodeEncodeError:
            raise InputError(f"{found[0][:20].decode()} is not a character of {codec}") from None

    return _POSTGRESQL.sub(meaning, body)


def copy_field(field: bytes) -> bytes:
    return _COPY.sub(lambda found: _meaning(found, COPY_ESCAPES), field)


def unistr(text: str) -> str:
    """SQL's function of that name, which reads \\u00e9 as é."""
    try:
        units = _UNISTR.sub(lambda found: _character(found[found.lastindex or 0]), text)
        return units.encode("utf-16", "surrogatepass").decode("utf-16")  # joins surrogate pairs
    except (ValueError, OverflowError):
        raise InputError(f"an escape in {text[:30]!r} is not a Unicode character") from None


def _character(code: str) -> str:
    return "\\" if code == "\\\\" else chr(int(code, 16))


def _meaning(found: re.Match[bytes], letters: dict[bytes, bytes]) -> bytes:
    match found.lastgroup:
        case "octal":
            return bytes([int(found["octal"], 8) % 256])
        case "hex":
            return bytes([int(found["hex"], 16)])
        case "other":
            return letters.get(found["other"], found["other"])
    return b"'"
