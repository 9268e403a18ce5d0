"""The exact checks of ids and references: first noting them, then placing those at fault."""

from collections.abc import Iterator

from lmfpipe.validation.elements import Element, Report
from lmfpipe.validation.findings import Code, listed, quoted
from lmfpipe.validation.grammar import Attribute
from lmfpipe.validation.ledger import UNSURE, Ledger, LinkFaults
from lmfpipe.validation.names import local, names_in

CODES = frozenset(
    {Code.DUPLICATE_ID, Code.DANGLING_REFERENCE, Code.WRONG_KIND_OF_TARGET, Code.COMPONENT_CYCLE}
)

_LONGEST_CYCLE_SHOWN = 8


def note_links(ledger: Ledger, element: Element, with_components: bool) -> None:
    """Enter an element's ids and references in the ledger."""
    declared = element.rule.attributes if element.rule else {}
    for name in ("id", "xml:id"):
        if name in element.attributes and name not in declared:
            ledger.add(UNSURE, names_in(element.attributes[name]))
    for name, _, values in _links(element):
        ledger.add((element.name, name), values)
        is_part = with_components and (element.name, name) == ("Component", "entry")
        if is_part and element.entry and element.entry.id:
            ledger.add_components(element.entry.id, " ".join(values))


class LinkPlacer:
    """Reports the faults that the ledger found, at the elements where they stand."""

    def __init__(self, faults: LinkFaults, report: Report) -> None:
        self._faults = faults
        self._report = report
        self._first_uses: dict[str, str] = {}

    def check(self, element: Element) -> None:
        for name, attribute, values in _links(element):
            for value in dict.fromkeys(values):
                if attribute.role == "id":
                    self._check_id(element, value)
                else:
                    self._check_reference(element, name, attribute, value)

    def _check_id(self, element: Element, value: str) -> None:
        if value in self._first_uses:
            message = f"the id {quoted(value)} is already that of {self._first_uses[value]}"
            self._report(Code.DUPLICATE_ID, element, message)
            return
        if value in self._faults.duplicate:
            self._first_uses[value] = f"the <{local(element.name)}> at line {element.line}"
        if cycle := self._faults.cycles.get(value):
            if len(cycle) > _LONGEST_CYCLE_SHOWN:
                cycle = [*cycle[: _LONGEST_CYCLE_SHOWN - 2], "…", value]
            message = f"the entry is a component of itself: {' → '.join(cycle)}"
            self._report(Code.COMPONENT_CYCLE, element, message)

    def _check_reference(
        self, element: Element, name: str, attribute: Attribute, value: str
    ) -> None:
        subject = f"{local(name)} of <{local(element.name)}> points at {quoted(value)}"
        kind = self._faults.kinds.get(value)
        if value in self._faults.dangling:
            self._report(Code.DANGLING_REFERENCE, element, f"{subject}, but no element has that id")
        elif kind and attribute.targets and kind not in attribute.targets:
            expected = listed(f"<{target}>" for target in sorted(attribute.targets))
            message = f"{subject}, which is a <{local(kind)}>, not a {expected}"
            self._report(Code.WRONG_KIND_OF_TARGET, element, message)


def _links(element: Element) -> Iterator[tuple[str, Attribute, list[str]]]:
    """The attributes that hold ids or references, with the names in each."""
    declared = element.rule.attributes if element.rule else {}
    for name, value in element.attributes.items():
        attribute = declared.get(name)
        if attribute and attribute.role and (values := names_in(value)):
            # A malformed id such as "ice cream" is one id, as is a reference to it.
            is_list = attribute.spelling.is_list if attribute.spelling else attribute.role != "id"
            yield name, attribute, values if is_list else ["\xa0".join(values)]
