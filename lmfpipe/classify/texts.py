"""A collection's texts and stopwords, and the options that say what a word is."""

import json
from collections.abc import Iterable, Mapping

from lmfpipe import limits
from lmfpipe.classify.forms import WordError, checked, folded, shown
from lmfpipe.classify.store import Store
from lmfpipe.decoding import decoded_lines
from lmfpipe.errors import InputError, did_you_mean
from lmfpipe.inputs import Readable, open_input
from lmfpipe.sources.collection.wordlists import Text, read_texts

DETAILS = {
    "title": "title",
    "author": "author",
    "editor": "editor",
    "publisher": "publisher",
    "place": "publishing_location",
    "published": "pub_year",
    "genre": "text_type",
    "region": "region",
    "language": "language",
}
"""What can be said of a text besides its years, and its column in IMPACT's table of documents."""

_TABLES_BY_TEXT = ("texts", "bodies", "spans", "words", "respellings", "bases")


def add(
    store: Store,
    name: str,
    source: Readable,
    details: Mapping[str, str],
    years: range | None,
    encoding: str | None,
) -> Text:
    columns = {DETAILS[detail]: checked(value) for detail, value in details.items()}
    if years:
        columns |= {"year_from": str(years[0]), "year_to": str(years[-1])}
    with store.changing() as sql:
        if _named(read_texts(sql), name):
            raise WordError(f"there is already a text called {shown(name)}", name)
        code = sql.execute(
            "INSERT INTO texts (name, details) VALUES (?, ?)", (checked(name), json.dumps(columns))
        ).lastrowid
        sql.execute("INSERT INTO bodies VALUES (?, ?)", (code, _read_body(source, encoding)))
        return find(store, name)


def every(store: Store) -> list[Text]:
    with store.reading() as sql:
        return read_texts(sql)


def find(store: Store, name: str) -> Text:
    """The text with this name, in any letter case, or else with this code."""
    texts = every(store)
    if text := _named(texts, name) or next((t for t in texts if str(t.code) == name), None):
        return text
    hint = did_you_mean(name, (text.name for text in texts)) if texts else "; ADD TEXT adds one"
    raise WordError(f"there is no text {shown(name)}{hint}", name)


def find_concorded(store: Store, name: str) -> Text:
    text = find(store, name)
    if text.token_count is None:
        raise WordError(
            f"the text {shown(text.name)} has not been concorded, so it has no word list; "
            "CONCORD it first",
            name,
        )
    return text


def delete(store: Store, text: Text) -> None:
    with store.changing() as sql:
        for table in _TABLES_BY_TEXT:
            sql.execute(f"DELETE FROM {table} WHERE code = ?", (text.code,))


def set_memo(store: Store, text: Text, memo: str) -> None:
    with store.changing() as sql:
        note = checked(memo, may_be_empty=True) or None
        sql.execute("UPDATE texts SET memo = ? WHERE code = ?", (note, text.code))


def stopwords(store: Store) -> list[str]:
    with store.reading() as sql:
        return [form for (form,) in sql.execute("SELECT form FROM stopwords")]


def add_stopwords(store: Store, words: Iterable[str]) -> int:
    with store.changing() as sql:
        rows = [(store.form(word),) for word in words]
        return sql.executemany("INSERT OR IGNORE INTO stopwords VALUES (?)", rows).rowcount


def delete_stopwords(store: Store, words: Iterable[str]) -> int:
    typed_by_form = {store.form(word): word for word in words}
    with store.changing() as sql:
        for form, typed in typed_by_form.items():
            if not sql.execute("DELETE FROM stopwords WHERE form = ?", (form,)).rowcount:
                raise WordError(f"{shown(typed)} is not a stopword", typed)
    return len(typed_by_form)


def keep(store: Store, feature: str) -> None:
    """Have words keep their `case` or their `hyphens`, which all texts and rules must agree on."""
    if store.settings.get(feature) == "keep":
        return
    with store.changing() as sql:
        tables = ("spans", "spelling_rules", "basetype_rules", "stopwords")
        if any(sql.execute(f"SELECT 1 FROM {table}").fetchone() for table in tables):
            raise InputError("set options before the first rule, stopword or CONCORD")
        store.set(feature, "keep")


def _named(texts: list[Text], name: str) -> Text | None:
    return next((text for text in texts if folded(text.name) == folded(name)), None)


def _read_body(source: Readable, encoding: str | None) -> str:
    lines = []
    size = 0
    with open_input(source) as opened:
        for line in decoded_lines(opened, encoding):
            lines.append(line)
            size += len(line) + 1
            if "\0" in line:
                raise InputError("this is not plain text: it holds a NUL", opened.name, len(lines))
            if size > limits.SOURCE_VALUE_BYTES:
                most = limits.SOURCE_VALUE_BYTES // 2**20
                raise InputError(f"the text is over {most} MB; add it in parts", opened.name)
    return "\n".join(lines)
