"""Finds, and on request mends, UTF-8 that was once read as latin1: `Ã©` for `é`."""

import re
from collections.abc import Iterator
from contextlib import closing

from lmfpipe.sources.dumps import charsets
from lmfpipe.sources.stage import Stage, Table

# A character of UTF-8, as its bytes look in latin1 or Windows-1252.
_FOLLOWING = {
    *bytes(range(0x80, 0xC0)).decode("latin-1"),
    *charsets.decode(bytes(range(0x80, 0xC0)), charsets.WINDOWS_LATIN),
}
_START = f"[Â-ô][{''.join(sorted(_FOLLOWING))}]"
_CHARACTER = re.compile(
    rb"\xc3(?=[\x82-\xb4][\xc2-\xe2])(?:[\x82-\x9f]F|[\xa0-\xaf]FF|[\xb0-\xb4]FFF)".replace(
        b"F", f"(?:{'|'.join(sorted(_FOLLOWING))})".encode()
    )
)
# Sound text can be valid UTF-8 by chance: Fuß…, CAFÉ’S, Úžas.
_BY_CHANCE = re.compile("[Ä-ô][…‘’“”–—«»‹›\xa0\xad·°²³¹´®šžŠŽ]+")
_FETCH_ROWS = 10_000


def may_be_doubly_encoded(utf8: bytes | bytearray) -> bool:
    """A quick test that spares most tables a closer look."""
    return not all(_BY_CHANCE.fullmatch(found[0].decode()) for found in _CHARACTER.finditer(utf8))


def check_double_encoding(stage: Stage, table: Table, *, fix: bool) -> None:
    for position, column in enumerate(table.columns):
        suspects = _suspects(stage, table, position)
        telling = (pair for pair in suspects if not _BY_CHANCE.sub("", pair[0]).isascii())
        if not (example := next(telling, None)):
            continue
        if fix:
            _mend(stage, table, position)
        else:
            stage.warnings.add(
                "double-encoding",
                "text looks doubly encoded, and is kept as it is; --fix-double-encoding mends it",
                [f"{table.name}.{column}: {example[0][:40]!r} for {example[1][:40]!r}"],
                1 + sum(1 for _ in telling),
            )


def _suspects(stage: Stage, table: Table, position: int) -> Iterator[tuple[str, str]]:
    """The column's values that can be mended, each with its mended form."""
    query = f"SELECT c{position} FROM {table.sql_name} WHERE regexp_matches(c{position}, ?)"
    with closing(stage.connection.cursor()) as cursor:
        cursor.execute(query, [_START])
        while batch := cursor.fetchmany(_FETCH_ROWS):
            yield from ((text, mended) for (text,) in batch if (mended := _mended(text)))


def _mended(text: str) -> str | None:
    for codec in (charsets.WINDOWS_LATIN, "latin-1"):
        try:
            return charsets.encode(text, codec).decode()
        except UnicodeError:
            continue
    return None


def _mend(stage: Stage, table: Table, position: int) -> None:
    mendings = Table("mendings", ["text", "mended"], stage.create(2))
    stage.append(mendings, _suspects(stage, table, position))
    stage.connection.execute(
        f"""UPDATE {table.sql_name} AS target SET c{position} = mending.c1
            FROM (SELECT DISTINCT * FROM {mendings.sql_name}) AS mending
            WHERE target.c{position} = mending.c0;
            DROP TABLE {mendings.sql_name}"""
    )
