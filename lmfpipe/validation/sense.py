"""The exact checks of lexical sense, made as each element ends."""

import re

from lmfpipe.validation.elements import Element, Form, Report
from lmfpipe.validation.findings import Code, quoted
from lmfpipe.wording import counted

NUMBER = "-?[0-9]{1,18}"
RANGES = {Code.OFFSETS_BACKWARDS: ("start", "end"), Code.YEARS_BACKWARDS: ("yearFrom", "yearTo")}
CODES = frozenset({*RANGES, Code.ARITY_MISMATCH, Code.EMPTY_HEADWORD, Code.DUPLICATE_FORM})

_HEADWORD_FEATS = ("writtenform", "lexeme")
# Evidence for a form does not make it another form.
_EVIDENCE = ("Attestation", "Provenance", "Exclusion")
_NUMBER = re.compile(NUMBER)


def headword_in(form: Element) -> str | None:
    """The headword among the feats of a lemma, or of one of its representations."""
    spellings = (value for name, value in form.feats if name.lower() in _HEADWORD_FEATS)
    return next((value for value in spellings if value.strip()), None)


def arity_fits(arity: int, parts: int, is_morphological_analysis: bool) -> bool:
    """A morphological analysis may be partial, and name only some of its parts."""
    return parts == arity or (parts < arity and is_morphological_analysis)


class SenseChecks:
    """Call `start` and `end` for every element but feats and the root."""

    def __init__(self, report: Report) -> None:
        self._report = report

    def start(self, parent: Element, element: Element) -> None:
        if element.name == "WordForm" or (
            parent.form_parts is not None and element.name not in _EVIDENCE
        ):
            element.form_parts = []
        elif element.name == "Component":
            parent.parts += 1

    def end(self, parent: Element, element: Element) -> None:
        if len(element.feats) > 1:
            self._check_ranges(element)
        if element.form_parts is not None:
            self._end_form(parent, element)
        elif element.name == "Lemma":
            self._check_headword(parent, element)
        elif element.name in ("Analysis", "ListOfComponents"):
            self._check_arity(element)

    def _check_ranges(self, element: Element) -> None:
        present = dict(element.feats)
        for code, (low, high) in RANGES.items():
            if low in present and high in present:
                first, last = _number(element, low), _number(element, high)
                if first is not None and last is not None and first > last:
                    message = f"<{element.name}> has {low} {first} after {high} {last}"
                    self._report(code, element, message)

    def _check_headword(self, parent: Element, lemma: Element) -> None:
        # Clitics and unlabelled forms have an entryType, and no headword on purpose.
        if lemma.entry and not lemma.entry.headword and not parent.values("entryType"):
            message = "the entry has no headword: its <Lemma> has no writtenForm, or a blank one"
            self._report(Code.EMPTY_HEADWORD, lemma, message)

    def _check_arity(self, element: Element) -> None:
        arity = _number(element, "arity")
        may_be_partial = element.name == "Analysis" and "morphological" in element.values("type")
        if arity is not None and not arity_fits(arity, element.parts, may_be_partial):
            parts = counted(element.parts, "component")
            message = f"<{element.name}> has arity {arity}, but {parts}"
            self._report(Code.ARITY_MISMATCH, element, message)

    def _end_form(self, parent: Element, element: Element) -> None:
        attributes = frozenset(item for item in element.attributes.items() if item[0] != "id")
        parts = tuple(element.form_parts or ())
        form = Form(element.name, attributes, frozenset(element.feats), parts)
        if parent.form_parts is not None:
            parent.form_parts.append(form)
        elif element.entry and form not in element.entry.form_lines:
            element.entry.form_lines[form] = element.line
        elif element.entry:
            which = f"the form {quoted(form.spelling)}" if form.spelling else "this form"
            line = element.entry.form_lines[form]
            message = f"{which} repeats the one at line {line}, with the same feats"
            self._report(Code.DUPLICATE_FORM, element, message)


def _number(element: Element, att: str) -> int | None:
    """A feat's value, if it is given once and is a whole number."""
    values = element.values(att)
    return int(values[0]) if len(values) == 1 and _NUMBER.fullmatch(values[0]) else None
