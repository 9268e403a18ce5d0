"""A subset is always valid, so a source that is not is repaired first."""

import re
from pathlib import Path

from lmfpipe.errors import InputError
from lmfpipe.notices import Notices
from lmfpipe.progress import Progress
from lmfpipe.transform.source import Source
from lmfpipe.validation import Finding, validate

# The subset cuts such references itself.
_DANGLING = "E302"
_NOT_XML = "E1"
_LINE = re.compile(r"line \d+")


def made_valid(source: Source, scratch: Path, notices: Notices, progress: Progress) -> Source:
    """The source, or a repaired copy. References may still dangle."""
    fault = next(validate(source.path, select=["E"], ignore=[_DANGLING], progress=progress), None)
    if fault is None:
        return source
    if fault.code.startswith(_NOT_XML):
        raise InputError(fault.message, source.name, fault.line)
    from lmfpipe.mending import repair

    copy = scratch / "repaired.xml"
    try:
        report = repair(source.path, copy, drop_unknown=True, progress=progress)
    except InputError as error:
        raise InputError(error.message, source.name, error.line) from None
    for left in report.remaining:
        if left.code != _DANGLING:
            original = _in_source(left, source)
            cause = (original or left).message
            message = f"a subset needs valid LMF, and this cannot be repaired: {cause}"
            raise InputError(message, source.name, original.line if original else None)
    for change in report.changes:
        what = "dropped what LMF has no place for" if change.kind == "dropped" else "repaired it"
        example = f"line {change.line}: {change.message}"
        code = "dropped" if change.kind == "dropped" else "repaired"
        notices.add(code, f"the input is not valid LMF; {what}", [example])
    return Source(source.name, copy)


def _in_source(left: Finding, source: Source) -> Finding | None:
    """The same fault with the lines of the user's file, if the repair has not reworded it."""
    wording = _LINE.sub("", left.message)
    findings = validate(source.path, select=[left.code])
    return next((each for each in findings if _LINE.sub("", each.message) == wording), None)
