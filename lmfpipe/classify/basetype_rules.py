"""A collection's basetype rules. A homograph rule is one that gives a type several bases."""

import json
import sqlite3
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager

from lmfpipe.classify.forms import WordError, checked, shown
from lmfpipe.classify.spelling_rules import Rules
from lmfpipe.classify.store import Store

BasesByType = dict[str, list[str]]


def read(sql: sqlite3.Connection, letter: str = "") -> BasesByType:
    """All rules, or those for types that begin with a letter."""
    return _select(sql, "substr(type, 1, length(:value)) = :value", letter)


def bases_of(store: Store, type_: str) -> list[str]:
    form = store.form(type_)
    with store.reading() as sql:
        return _select(sql, "type = :value", form).get(form, [])


def add(store: Store, rules: Rules) -> int:
    """File types under bases, and each base under itself. Returns the number of new rules."""
    pairs: list[tuple[str | None, str, str]] = []
    for typed_base, types in rules:
        base = checked(typed_base)
        pairs += [(typed, store.form(typed), base) for typed in types]
        pairs += [(None, form, base) for form in _own_form(store, base)]
    with _editing(store, [form for _, form, _ in pairs]) as edit:
        for typed, form, base in pairs:
            bases = edit.rules.setdefault(form, [base])
            if typed and base not in bases:
                raise _conflict(typed, bases, f"file it under {shown(base)}")
    return edit.growth


def add_homographs(store: Store, rules: Rules) -> int:
    """Give types more bases, and file each base under itself. Returns the number of new rules."""
    pairs = [(store.form(type_), checked(base)) for type_, bases in rules for base in bases]
    own = [
        (form, base)
        for base in dict.fromkeys(base for _, base in pairs)
        for form in _own_form(store, base)
    ]
    with _editing(store, [form for form, _ in pairs + own]) as edit:
        for form, base in pairs:
            if base not in (bases := edit.rules.setdefault(form, [])):
                bases.append(base)
        for form, base in own:
            edit.rules.setdefault(form, [base])
    return edit.growth


def overrule(store: Store, type_: str, bases: Iterable[str]) -> None:
    """Give a type these bases in place of any it has."""
    with store.changing() as sql:
        sql.execute("DELETE FROM basetype_rules WHERE type = ?", (store.form(type_),))
        add_homographs(store, [(type_, bases)])


def delete(store: Store, pairs: Iterable[tuple[str, str]]) -> int:
    """Delete the rules that file these types under these bases."""
    typed_by_pair = {(store.form(type_), checked(base)): type_ for type_, base in pairs}
    with _editing(store, [form for form, _ in typed_by_pair]) as edit:
        for (form, base), typed in typed_by_pair.items():
            if base not in edit.rules.get(form, ()):
                raise WordError(f"no rule files {shown(form)} under {shown(base)}", typed)
            edit.rules[form].remove(base)
    return len(typed_by_pair)


def delete_type(store: Store, type_: str) -> int:
    with store.changing():
        return delete(store, [(type_, base) for base in _required_bases(store, type_)])


def delete_all(store: Store, letter: str = "") -> int:
    with store.changing() as sql:
        return sql.execute(
            "DELETE FROM basetype_rules WHERE substr(type, 1, length(:letter)) = :letter",
            {"letter": store.form(letter, may_be_empty=True)},
        ).rowcount


def replace_type(store: Store, old: str, new: str) -> int:
    old_form, new_form = store.form(old), store.form(new)
    with _editing(store, [old_form, new_form]) as edit:
        bases = _required_bases(store, old)
        del edit.rules[old_form]
        if edit.rules.setdefault(new_form, bases) != bases:
            raise _conflict(new, edit.rules[new_form], f"give it the rule for {shown(old)}")
    return len(bases)


def replace_base(store: Store, old: str, new: str) -> int:
    old_base, new_base = checked(old), checked(new)
    with store.changing() as sql:
        forms = list(_select(sql, "base = :value", old_base))
        if not forms:
            raise WordError(f"no rule has the base {shown(old)}", old)
        with _editing(store, forms) as edit:
            for form, bases in edit.rules.items():
                renamed = (new_base if base == old_base else base for base in bases)
                edit.rules[form] = list(dict.fromkeys(renamed))
    return len(forms)


def merge(store: Store, rules: Mapping[str, Iterable[str]]) -> int:
    """Take in rules from elsewhere just as they are. Returns the number of new ones."""
    forms = [store.form(type_) for type_ in rules]
    with _editing(store, forms) as edit:
        for form, bases in zip(forms, rules.values(), strict=True):
            edit.rules[form] = list(dict.fromkeys([*edit.rules.get(form, ()), *bases]))
    return edit.growth


class _Edit:
    """Some types' rules, changed in memory and then stored together, which is much faster."""

    def __init__(self, rules: BasesByType) -> None:
        self.rules = rules
        self._count_before = sum(map(len, rules.values()))

    @property
    def growth(self) -> int:
        return sum(map(len, self.rules.values())) - self._count_before


@contextmanager
def _editing(store: Store, forms: list[str]) -> Iterator[_Edit]:
    with store.changing() as sql:
        rules = _select(sql, "type IN (SELECT value FROM json_each(:value))", json.dumps(forms))
        stored = [(form,) for form in rules]
        yield _Edit(rules)
        sql.executemany("DELETE FROM basetype_rules WHERE type = ?", stored)
        sql.executemany(
            "INSERT INTO basetype_rules VALUES (?, ?, ?)",
            ((form, *numbered) for form in sorted(rules) for numbered in enumerate(rules[form], 1)),
        )


def _select(sql: sqlite3.Connection, condition: str, value: str) -> BasesByType:
    rules: BasesByType = {}
    query = f"SELECT type, base FROM basetype_rules WHERE {condition} ORDER BY type, position"
    for form, base in sql.execute(query, {"value": value}):
        rules.setdefault(form, []).append(base)
    return rules


def _own_form(store: Store, base: str) -> list[str]:
    """The type that a base spells, if any: one with a label, like lead(n), stands in no text."""
    return [] if base.endswith(")") and "(" in base else [store.form(base)]


def _required_bases(store: Store, type_: str) -> list[str]:
    if bases := bases_of(store, type_):
        return bases
    raise WordError(f"there is no rule for the type {shown(type_)}", type_)


def _conflict(typed: str, bases: list[str], wish: str) -> WordError:
    return WordError(
        f"conflicting rule rejected: {shown(typed)} is already a form of "
        f"{' and '.join(map(shown, bases))}; to {wish}, delete that rule or add a homograph rule",
        typed,
    )
