"""Reads a mapping file into the model, and reports its mistakes by line."""

import re
from functools import cache
from pathlib import Path

from lxml import etree

from lmfpipe.errors import InputError, UsageError, did_you_mean
from lmfpipe.inputs import open_input
from lmfpipe.mapping.model import (
    NAMESPACE,
    ColumnDeclaration,
    Expression,
    Join,
    Loop,
    Mapping,
    Node,
    Place,
    TableDeclaration,
    Value,
)
from lmfpipe.resources import resource

_M = f"{{{NAMESPACE}}}"
_VERSION = "1"
_LOOP_INSTRUCTIONS = ("on", "order", "group", "as")
_INSTRUCTIONS = ("for", "if", "omit-empty", *_LOOP_INSTRUCTIONS)
_VALUE_PART = re.compile(
    r"""(?P<brace> \{\{ | \}\} )
      | \{ (?P<expression> (?> '[^']*' | "[^"]*" | [^{}] )*+ ) \}
      | (?P<text> [^{}]+ )
      | (?P<stray> . )""",
    re.VERBOSE,
)
_LISTED_NAME = re.compile(r'"((?:[^"]|"")+)"|([^\s,]+)')


def shipped_mappings() -> dict[str, Path]:
    return {path.stem: path for path in sorted(resource("mappings").glob("*.xml"))}


def locate(name: str, folder: Path = Path()) -> Path | None:
    """The file of a shipped mapping of this name, or else the file at this path."""
    path = shipped_mappings().get(name.lower(), folder / name)
    return path if path.exists() else None


def parse(path: Path, name: str) -> Mapping:
    unset = Node("block", "", Place(str(path), 1))
    mapping = Mapping(name, unset)
    _File(mapping, path, ()).read()
    if mapping.root is unset:
        raise unset.place.mistake("the mapping has no output element, such as LexicalResource")
    for node in mapping.nodes():
        if node.kind == "call" and node.name not in mapping.templates:
            hint = did_you_mean(node.name, mapping.templates)
            raise node.place.mistake(f"no template named {node.name}{hint}")
    return mapping


class _File:
    """Adds one file's declarations and templates to a mapping."""

    def __init__(self, mapping: Mapping, path: Path, extended_by: tuple[Path, ...]) -> None:
        self._mapping = mapping
        self._path = path
        self._extended_by = extended_by

    def read(self) -> None:
        top = self._load()
        if base := top.get("extends"):
            self._read_base(base, self._place(top))
        self._mapping.none = top.get("none", self._mapping.none)
        self._mapping.has_own_vocabulary |= _is_true(top.get("own-vocabulary"))
        inherited = set(self._mapping.templates)
        defined: set[str] = set()
        for element in top.iterchildren("*"):
            if not self._declare(element):
                self._define(element, defined)
        self._refuse_misspelt_overrides(defined - inherited, inherited)

    def _load(self) -> etree._Element:
        file = str(self._path)
        parser = etree.XMLParser(resolve_entities="internal", remove_comments=True, remove_pis=True)
        try:
            with open_input(self._path) as source:
                top = etree.fromstring(source.stream.read(), parser)
        except InputError as error:
            raise UsageError(*error.args) from None
        except etree.XMLSyntaxError as error:
            cause = re.sub(r", line \d+, column \d+$", "", error.msg)
            raise UsageError(f"not well-formed XML: {cause}", file, error.lineno) from None
        if top.tag != f"{_M}mapping":
            raise self._place(top).mistake(
                f'not a mapping: the root must be <m:mapping xmlns:m="{NAMESPACE}">'
            )
        if (version := top.get("version", _VERSION)) != _VERSION:
            raise self._place(top).mistake(
                f"the mapping has version {version}, and this lmfpipe reads version {_VERSION}"
            )
        schema = _schema()
        if not schema.validate(top):
            first = schema.error_log[0]
            raise UsageError(first.message.replace(_M, "m:"), file, first.line)
        return top

    def _read_base(self, name: str, place: Place) -> None:
        path = locate(name, self._path.parent)
        if path is None:
            raise place.mistake(
                f"no mapping {name} to extend{did_you_mean(name, shipped_mappings())}"
            )
        chain = (*self._extended_by, self._path.resolve())
        if path.resolve() in chain:
            raise place.mistake(f"extending {name} leads back to this mapping")
        _File(self._mapping, path, chain).read()

    def _refuse_misspelt_overrides(self, new: set[str], inherited: set[str]) -> None:
        """A template that nothing calls would be ignored in silence."""
        if self._extended_by:
            return
        called = {node.name for node in self._mapping.nodes() if node.kind == "call"}
        for name in sorted(new - called):
            if hint := did_you_mean(name, inherited):
                raise self._mapping.templates[name].place.mistake(f"nothing calls {name}{hint}")

    def _declare(self, element: etree._Element) -> bool:
        mapping, get = self._mapping, element.attrib.get
        match _instruction(element):
            case "parameter":
                mapping.defaults[get("name", "")] = get("default", "")
            case "recognize":
                columns = frozenset(_names(get("columns", "").lower()))
                mapping.signatures.append((get("table", "").lower(), columns))
            case "ignore":
                for column in _names(get("columns", "").lower()) or (None,):
                    mapping.ignored[get("table", "").lower(), column] = get("reason", "")
            case "view":
                query = Expression(element.text or "", self._place(element))
                mapping.views[get("name", "").lower()] = query
            case "table":
                self._declare_table(element)
            case _:
                return False
        return True

    def _declare_table(self, element: etree._Element) -> None:
        name, place = element.attrib["name"], self._place(element)
        table = self._mapping.tables.setdefault(name.lower(), TableDeclaration(name, place))
        table.key = _names(element.get("key", "").lower()) or table.key
        table.required = table.required or _is_true(element.get("required"))
        table.only_if = element.get("only-if", table.only_if)
        for listed in (*table.key, *_names(element.get("columns", ""))):
            table.columns.setdefault(listed.lower(), ColumnDeclaration(listed, place))
        for column in element:
            table.columns[column.attrib["name"].lower()] = ColumnDeclaration(
                column.attrib["name"],
                self._place(column),
                also=_names(column.get("also", "").lower()),
                none=column.get("none"),
                references=column.get("references"),
                by=column.get("by"),
                required=_is_true(column.get("required")),
                only_if=column.get("only-if"),
            )

    def _define(self, element: etree._Element, defined: set[str]) -> None:
        node = self._node(element)
        name = element.attrib["name"] if node.kind == "block" else ""
        if name in defined:
            what = f"template named {name}" if name else "root element"
            raise node.place.mistake(f"a second {what}; there can be only one")
        defined.add(name)
        if name:
            self._mapping.templates[name] = node
        elif node.loop or node.condition or node.omit_empty:
            raise node.place.mistake("the root element is written once: it takes no m: attribute")
        else:
            self._mapping.root = node

    def _node(self, element: etree._Element) -> Node:
        place = self._place(element)
        match _instruction(element):
            case None:
                node = self._output_element(element, place)
            case "block" | "template":
                node = Node("block", "", place)
            case "call":
                node = Node("call", element.attrib["template"], place)
            case "attribute":
                value = _value(element.attrib["value"], place)
                node = Node("attribute", element.attrib["name"], place, text=value)
            case other:
                hint = did_you_mean(other, ("block", "call", "join", "attribute"))
                raise place.mistake(f"m:{other} cannot stand in the template{hint}")
        node.loop = self._loop(element, place)
        node.condition = _expression(element.get(f"{_M}if"), place)
        node.children = [self._node(c) for c in element if _instruction(c) != "join"]
        if node.kind == "attribute" and node.loop is None:
            raise place.mistake("m:attribute needs m:for; a single value is a plain attribute")
        if node.text and any(child.kind != "attribute" for child in node.children):
            raise place.mistake(f"{node.name} holds both text and elements")
        return node

    def _output_element(self, element: etree._Element, place: Place) -> Node:
        node = Node("element", _prefixed(str(element.tag), element), place)
        node.attributes = _namespace_declarations(element)
        for name, text in element.attrib.items():
            if not name.startswith(_M):
                node.attributes[_prefixed(name, element)] = _value(text, place)
            elif (instruction := name.removeprefix(_M)) not in _INSTRUCTIONS:
                raise place.mistake(
                    f"there is no m:{instruction}; there are m:{', m:'.join(_INSTRUCTIONS)}"
                )
        text = "".join([element.text or "", *(child.tail or "" for child in element)])
        node.text = _value(text.strip(), place)
        node.omit_empty = _is_true(element.get(f"{_M}omit-empty"))
        return node

    def _loop(self, element: etree._Element, place: Place) -> Loop | None:
        lookups = tuple(self._lookup(join) for join in element.iterchildren(f"{_M}join"))
        given = {name: element.get(_M + name) for name in _LOOP_INSTRUCTIONS}
        table = element.get(f"{_M}for")
        if table is None:
            if lookups:
                raise lookups[0].place.mistake("m:join needs an m:for on its parent")
            if stray := [name for name, text in given.items() if text]:
                raise place.mistake(f"m:{stray[0]} needs an m:for beside it")
            return None
        rows = Join(table, (given["as"] or table).lower(), _expression(given["on"], place), place)
        group = tuple(Expression(name, place) for name in _names(given["group"] or ""))
        return Loop(rows, lookups, _expression(given["order"], place), group)

    def _lookup(self, join: etree._Element) -> Join:
        table, place = join.attrib["table"], self._place(join)
        return Join(
            table, join.get("as", table).lower(), Expression(join.attrib["on"], place), place
        )

    def _place(self, element: etree._Element) -> Place:
        return Place(str(self._path), element.sourceline or 0)


@cache
def _schema() -> etree.XMLSchema:
    return etree.XMLSchema(etree.fromstring(resource("schemas", "mapping.xsd").read_bytes()))


def _instruction(element: etree._Element) -> str | None:
    tag = str(element.tag)
    return tag.removeprefix(_M) if tag.startswith(_M) else None


def _prefixed(name: str, element: etree._Element) -> str:
    """A name as the mapping spells it."""
    parts = etree.QName(name)
    if name == element.tag:
        return f"{element.prefix}:{parts.localname}" if element.prefix else parts.localname
    if parts.namespace is None:
        return name
    prefixes = {uri: prefix for prefix, uri in element.nsmap.items() if prefix}
    return f"{prefixes.get(parts.namespace, 'xml')}:{parts.localname}"


def _namespace_declarations(element: etree._Element) -> dict[str, Value]:
    outer = next((above for above in element.iterancestors() if not _instruction(above)), None)
    declared = {} if outer is None else outer.nsmap
    return {
        f"xmlns:{prefix}" if prefix else "xmlns": (uri,)
        for prefix, uri in element.nsmap.items()
        if uri != NAMESPACE and declared.get(prefix) != uri
    }


def _value(text: str, place: Place) -> Value:
    parts: list[str | Expression] = []
    for match in _VALUE_PART.finditer(text):
        if match["text"] or match["brace"]:
            parts.append(match["text"] or match["brace"][0])
        elif (match["expression"] or "").strip():
            parts.append(Expression(match["expression"], place))
        else:
            raise place.mistake(
                f"unpaired or empty braces in {text!r}; write {{{{ or }}}} for a brace itself"
            )
    return tuple(parts)


def _expression(text: str | None, place: Place) -> Expression | None:
    return None if text is None else Expression(text, place)


def _names(text: str) -> tuple[str, ...]:
    return tuple(quoted.replace('""', '"') or bare for quoted, bare in _LISTED_NAME.findall(text))


def _is_true(text: str | None) -> bool:
    return (text or "").strip() in ("true", "1")
