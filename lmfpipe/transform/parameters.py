"""Checks the values that users give a stylesheet's parameters."""

import re
from collections.abc import Iterable, Mapping

from lmfpipe.errors import UsageError, did_you_mean
from lmfpipe.transform.sheets import Parameter, Stylesheet
from lmfpipe.xml_text import FORBIDDEN

Value = str | int | float | bool | Iterable[str] | None

_TRUTHS = dict.fromkeys(("true", "yes", "on", "1"), "true")
_TRUTHS |= dict.fromkeys(("false", "no", "off", "0"), "false")
_NOT_XML = re.compile(FORBIDDEN)


def checked(stylesheet: Stylesheet, given: Mapping[str, Value]) -> dict[str, list[str]]:
    """Each value as a sequence of texts that Saxon can cast to the parameter's type.

    None leaves a parameter at its default.
    """
    known = {parameter.name: parameter for parameter in stylesheet.parameters}
    for name in given:
        if name not in known:
            hint = did_you_mean(name, known) or f"; it has {', '.join(known) or 'none'}"
            raise UsageError(f"{stylesheet.name} has no parameter {name!r}{hint}")
    for name, parameter in known.items():
        if parameter.required and given.get(name) is None:
            raise UsageError(f"{stylesheet.name} needs a value for its parameter {name}")
    return {name: _texts(known[name], value) for name, value in given.items() if value is not None}


def _texts(parameter: Parameter, value: Value) -> list[str]:
    items = [value] if isinstance(value, str) or not isinstance(value, Iterable) else value
    return [
        _text(parameter, str(item).lower() if isinstance(item, bool) else str(item))
        for item in items
    ]


def _text(parameter: Parameter, text: str) -> str:
    kind = (parameter.type or "").rstrip("?*+").rpartition(":")[2]
    if kind == "boolean":
        if text.lower() not in _TRUTHS:
            raise UsageError(f"{parameter.name} must be yes or no, not {text!r}")
        return _TRUTHS[text.lower()]
    if kind == "integer" and not re.fullmatch(r"[-+]?[0-9]+", text.strip()):
        raise UsageError(f"{parameter.name} must be a whole number, not {text!r}")
    if _NOT_XML.search(text):
        raise UsageError(f"{parameter.name} holds a character that XML forbids: {text!r}")
    return text
