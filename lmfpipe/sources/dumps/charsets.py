"""The character sets that dumps name, as Python's codecs."""

import codecs
import re

from lmfpipe.errors import InputError
from lmfpipe.sources.values import Engine

UTF8 = "utf-8"
WINDOWS_LATIN = "cp1252"

# As MySQL reads it: the five bytes that Python's codec refuses stand for themselves.
_WINDOWS_LATIN_TABLE = "".join(
    bytes([byte]).decode(WINDOWS_LATIN, "ignore") or chr(byte) for byte in range(256)
)
_WINDOWS_LATIN_BYTES = codecs.charmap_build(_WINDOWS_LATIN_TABLE)
_MYSQL = {
    **dict.fromkeys(("utf8", "utf8mb3", "utf8mb4", "binary", "default"), UTF8),
    **{name: name for name in ("ascii", "big5", "gb2312", "gbk", "gb18030", "euckr", "sjis")},
    **{f"cp{page}": f"cp{page}" for page in (850, 852, 866, 932, 1250, 1251, 1256, 1257)},
    "ucs2": "utf-16-be",
    "utf16": "utf-16-be",
    "utf16le": "utf-16-le",
    "utf32": "utf-32-be",
    "latin1": WINDOWS_LATIN,
    "latin2": "iso8859-2",
    "latin5": "iso8859-9",
    "latin7": "iso8859-13",
    "greek": "iso8859-7",
    "hebrew": "iso8859-8",
    "koi8r": "koi8-r",
    "koi8u": "koi8-u",
    "macce": "mac-latin2",
    "macroman": "mac-roman",
    "hp8": "hp-roman8",
    "tis620": "tis-620",
    "ujis": "euc_jp",
    "eucjpms": "euc_jp",
}
_POSTGRESQL = {
    # SQL_ASCII means unknown: if UTF-8 is wrong, the first odd byte is an error that says so.
    **dict.fromkeys(("utf8", "unicode", "sqlascii", "default"), UTF8),
    **{name: name for name in ("big5", "gbk", "gb18030", "euccn", "eucjp", "euckr", "uhc")},
    **{f"latin{number}": f"latin{number}" for number in range(1, 11)},
    **{f"iso8859{part}": f"iso8859-{part}" for part in (1, 2, 5, 6, 7, 8, 9, 15)},
    **{f"win{page}": f"cp{page}" for page in (866, 874, *range(1250, 1259))},
    "koi8r": "koi8-r",
    "koi8u": "koi8-u",
    "sjis": "cp932",
}
_ASCII_SAFE = re.compile(r"utf-8|ascii|(iso8859|koi8|mac|hp|tis)-.*|euc_..|gb2312|cp(125|8.|43).")


def codec_of(charset: str, engine: Engine) -> str | None:
    """Python's name for one of an engine's character sets; None if we do not know it."""
    known = _POSTGRESQL if engine == "postgresql" else _MYSQL
    codec = known.get(re.sub("[-_]", "", charset.lower()))
    return codecs.lookup(codec).name if codec else None


def is_ascii_safe(codec: str) -> bool:
    """Whether a byte that looks like a quote or a backslash always is one."""
    return bool(_ASCII_SAFE.fullmatch(codec))


def file_codec(charset: str, engine: Engine) -> str:
    """The codec for a file that says it is in this character set."""
    codec = codec_of(charset, engine)
    if not codec:
        raise InputError(
            f"unknown encoding {charset!r}; name the file's real one, as in --encoding cp1252"
        )
    if not is_ascii_safe(codec):
        raise InputError(
            f"{charset} text must be decoded before its SQL can be read: add --encoding {codec}"
        )
    return codec


def decode(data: bytes, codec: str) -> str:
    if codec == WINDOWS_LATIN:
        return codecs.charmap_decode(data, "strict", _WINDOWS_LATIN_TABLE)[0]
    return data.decode(codec)


def encode(text: str, codec: str) -> bytes:
    if codec == WINDOWS_LATIN:
        return codecs.charmap_encode(text, "strict", _WINDOWS_LATIN_BYTES)[0]
    return text.encode(codec)
