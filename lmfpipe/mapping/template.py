"""Reads the elements of a mapping's template into nodes."""

import re

from lxml import etree

from lmfpipe.errors import did_you_mean
from lmfpipe.mapping.files import M, instruction_of, is_true, listed_names, place_of
from lmfpipe.mapping.model import NAMESPACE, Expression, Join, Loop, Node, Place, Value

_LOOP_INSTRUCTIONS = ("on", "order", "group", "as")
_INSTRUCTIONS = ("for", "if", "omit-empty", *_LOOP_INSTRUCTIONS)
_VALUE_PART = re.compile(
    r"""(?P<brace> \{\{ | \}\} )
      | \{ (?P<expression> (?> '[^']*' | "[^"]*" | [^{}] )*+ ) \}
      | (?P<text> [^{}]+ )
      | (?P<stray> . )""",
    re.VERBOSE,
)


def parse_node(element: etree._Element, file: str) -> Node:
    place = place_of(element, file)
    match instruction_of(element):
        case None:
            node = _output_element(element, place)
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
    node.loop = _loop(element, place)
    node.condition = _expression(element.get(f"{M}if"), place)
    node.children = [parse_node(c, file) for c in element if instruction_of(c) != "join"]
    if node.kind == "attribute" and node.loop is None:
        raise place.mistake("m:attribute needs m:for; a single value is a plain attribute")
    if node.text and any(child.kind != "attribute" for child in node.children):
        raise place.mistake(f"{node.name} holds both text and elements")
    return node


def _output_element(element: etree._Element, place: Place) -> Node:
    node = Node("element", _prefixed(str(element.tag), element), place)
    node.attributes = _namespace_declarations(element)
    for name, text in element.attrib.items():
        if not name.startswith(M):
            node.attributes[_prefixed(name, element)] = _value(text, place)
        elif (instruction := name.removeprefix(M)) not in _INSTRUCTIONS:
            raise place.mistake(
                f"there is no m:{instruction}; there are m:{', m:'.join(_INSTRUCTIONS)}"
            )
    text = "".join([element.text or "", *(child.tail or "" for child in element)])
    node.text = _value(text.strip(), place)
    node.omit_empty = is_true(element.get(f"{M}omit-empty"))
    return node


def _loop(element: etree._Element, place: Place) -> Loop | None:
    lookups = tuple(_lookup(join, place.file) for join in element.iterchildren(f"{M}join"))
    given = {name: element.get(M + name) for name in _LOOP_INSTRUCTIONS}
    table = element.get(f"{M}for")
    if table is None:
        if lookups:
            raise lookups[0].place.mistake("m:join needs an m:for on its parent")
        if stray := [name for name, text in given.items() if text]:
            raise place.mistake(f"m:{stray[0]} needs an m:for beside it")
        return None
    rows = Join(table, (given["as"] or table).lower(), _expression(given["on"], place), place)
    group = tuple(Expression(name, place) for name in listed_names(given["group"] or ""))
    return Loop(rows, lookups, _expression(given["order"], place), group)


def _lookup(join: etree._Element, file: str) -> Join:
    table, place = join.attrib["table"], place_of(join, file)
    return Join(table, join.get("as", table).lower(), Expression(join.attrib["on"], place), place)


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
    outer = next((above for above in element.iterancestors() if not instruction_of(above)), None)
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
