"""Regular expressions that match only valid elements, written in the plainest XML.

Plain XML has double quotes, and no comments, CDATA, namespaces or text. Whatever else is valid
fails to match, and is left to the exact path.
"""

import re

from lmfpipe.validation.content import Particle
from lmfpipe.validation.grammar import Attribute, Grammar, Rule
from lmfpipe.validation.names import SPACE

_GAP = f"[{SPACE}]*+"
# How often an element may stand inside its own kind.
_MOST_NESTING = 3
_TEXT = r"[ !#-;=-\xff]*+"
# Letters beyond ASCII are checked once they are decoded.
_NAME = r"[A-Za-z_\x80-\xff][-.\w\x80-\xff]*+"
_NEVER = "(?!)"


def run_pattern(grammar: Grammar, name: str) -> re.Pattern[bytes]:
    """Matches elements of one name in a row, and the white space after them."""
    return re.compile(_repeated(_element(grammar, grammar.rules[name], ()), "+").encode())


def _element(grammar: Grammar, rule: Rule, ancestors: tuple[Rule, ...]) -> str:
    if ancestors.count(rule) >= _MOST_NESTING or not rule.model or not rule.start:
        return _NEVER
    if rule.name == "feat":  # most elements are these, and other patterns rely on this order
        return f'<feat att="{_TEXT}" val="{_TEXT}" *+/>{_GAP}'
    content = _content(grammar, rule.model, (*ancestors, rule))
    empty = "|/>" if rule.start.final else ""
    tag = f"<{rule.name}{_attributes(rule.attributes)} *+"
    return f"{tag}(?:>{_GAP}{content}</{rule.name}>{empty}){_GAP}"


def _content(grammar: Grammar, particle: Particle, ancestors: tuple[Rule, ...]) -> str:
    if isinstance(particle.term, str):
        rule = grammar.child_rule(ancestors[-1], particle.term)
        term = _element(grammar, rule, ancestors) if rule else _NEVER
    else:
        parts = (_content(grammar, part, ancestors) for part in particle.term)
        term = f"(?:{('|' if particle.is_choice else '').join(parts)})"
    if particle.repeats:
        return _repeated(term, "*" if particle.optional else "+")
    return _repeated(term, "?") if particle.optional else term


def _attributes(attributes: dict[str, Attribute]) -> str:
    """Each attribute at most once, in any order."""
    orders = []
    for name, attribute in attributes.items():
        others = {key: other for key, other in attributes.items() if key != name}
        orders.append(f' {name}="{_value(attribute)}"{_attributes(others)}')
    if not any(attribute.required for attribute in attributes.values()):
        orders.append("")
    return f"(?>{'|'.join(orders)})" if attributes else ""


def _value(attribute: Attribute) -> str:
    if not attribute.role or not attribute.spelling:
        return _NEVER
    return _NAME + (_repeated(f" {_NAME}", "*") if attribute.spelling.is_list else "")


def _repeated(term: str, quantifier: str) -> str:
    # Before Python 3.11.5, a possessive group needs the idle branch to step back after a failure.
    return f"(?:{term}|{_NEVER}){quantifier}+"
