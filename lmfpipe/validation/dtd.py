"""Reads a project's own DTD as a grammar."""

from pathlib import Path
from typing import Any

from lxml import etree

from lmfpipe.errors import UsageError
from lmfpipe.validation import names
from lmfpipe.validation.content import Particle
from lmfpipe.validation.grammar import Attribute, Grammar, Rule, lmf_targets

_SPELLINGS = {
    "id": names.DTD_NAME,
    "idref": names.DTD_NAME,
    "idrefs": names.DTD_NAMES,
    "entity": names.DTD_NAME,
    "entities": names.DTD_NAMES,
    "nmtoken": names.DTD_TOKEN,
    "nmtokens": names.DTD_TOKENS,
}


def dtd_grammar(path: Path) -> Grammar:
    try:
        dtd = etree.DTD(bytes(path.resolve()))
    except etree.DTDParseError as error:
        fault = error.error_log[0] if error.error_log else None
        cause, line = (fault.message, fault.line) if fault else (error, None)
        raise UsageError(f"cannot use this DTD: {cause}", str(path), line) from None
    rules = [_rule(element) for element in dtd.iterelements()]
    if not rules:
        raise UsageError("cannot use this DTD: it declares no element", str(path))
    return Grammar("dtd", {rule.name: rule for rule in rules})


def _rule(element: Any) -> Rule:
    name = _qualified(element)
    attributes = {_qualified(each): _attribute(name, each) for each in element.iterattributes()}
    if element.type == "any":
        return Rule(name, attributes, holds_text=True)
    model = _particle(element.content) if element.content else Particle(())
    return Rule(name, attributes, model, holds_text=element.type == "mixed")


def _attribute(element: str, declaration: Any) -> Attribute:
    is_reference = declaration.type in ("idref", "idrefs")
    fixed = [declaration.default_value] if declaration.default == "fixed" else None
    return Attribute(
        required=declaration.default == "required",
        role="reference" if is_reference else "id" if declaration.type == "id" else None,
        spelling=_SPELLINGS.get(declaration.type),
        values=tuple(fixed or declaration.values()),
        targets=lmf_targets(element, declaration.name),
    )


def _particle(content: Any) -> Particle:
    optional, repeats = content.occur in ("opt", "mult"), content.occur in ("plus", "mult")
    if content.type == "element":
        return Particle(content.name, optional, repeats)
    # libxml2 keeps a list as nested pairs, and text as a pair of nothing.
    parts = tuple(_particle(part) for part in (content.left, content.right) if part)
    return Particle(parts, optional, repeats, is_choice=content.type == "or")


def _qualified(declaration: Any) -> str:
    return ":".join(filter(None, (declaration.prefix, declaration.name)))
