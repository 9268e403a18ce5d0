"""Quick looks at plain, valid elements: might a check of lexical sense have something to say?

A needless doubt only costs time, but a missing one would hide a finding.
"""

import re
from collections.abc import Callable

from lmfpipe.validation import sense
from lmfpipe.validation.findings import Code

Doubt = Callable[[bytes], bool]

_NUMBER = sense.NUMBER.encode()
_FEATS = rb"(?>(?:[^<]*+<feat)*)[^<]*+"
_HEADWORD = re.compile(
    rb'<LexicalEntry[^<]*+(?:<feat[^<]*+)*?(?:<feat att="entryType"|<Lemma *+>\s*+'
    rb'(?:<(?:feat|FormRepresentation)[^<]*+)*?<feat att="writtenForm" val="([^"]++)")'
)
# A form's tags up to its first representation's end or evidence: equal forms have these equal.
_FORM = re.compile(
    rb"</LexicalEntry|<WordForm[^<]*+"
    rb"((?:<(?:feat|FormRepresentation *+>|/?NormalizedForm|/?PatternApplication)[^<]*+)*)"
)
_REFERENCE = re.compile(rb"&[^;]*;")
_ARITY = re.compile(rb'<feat att="arity" val="(%b)"' % _NUMBER)
_PARTS = re.compile(rb"<(Analysis|ListOfComponents)[^<]*+(%b)" % _FEATS)
_PART_TAG = re.compile(
    rb"(?>(?:<(?:feat|/?NormalizedForm|/?PatternApplication)[^<]*+)*)"
    rb"<(/?)Component[^>]*?(/?)>\s*+"
)


def doubts_for(codes: frozenset[Code]) -> list[Doubt]:
    """The looks that the chosen codes need."""
    doubts: dict[Code, Doubt] = {
        Code.EMPTY_HEADWORD: _headword_in_doubt,
        Code.DUPLICATE_FORM: _forms_in_doubt,
        Code.ARITY_MISMATCH: _arity_in_doubt,
        **{code: _range_doubt(*ends) for code, ends in sense.RANGES.items()},
    }
    return [doubt for code, doubt in doubts.items() if code in codes]


def _headword_in_doubt(run: bytes) -> bool:
    if not run.startswith(b"<LexicalEntry"):
        return False
    headwords = _HEADWORD.findall(run)
    if len(headwords) != run.count(b"<LexicalEntry"):
        return True
    return any(word.startswith(b"&#") or word.decode()[0].isspace() for word in headwords if word)


def _forms_in_doubt(run: bytes) -> bool:
    if not run.startswith(b"<LexicalEntry"):
        return False
    seen: set[frozenset[bytes]] = set()
    for found in _FORM.finditer(run):
        tags = found[1]
        if tags is None:
            seen.clear()
            continue
        if b"&" in tags:
            tags = _REFERENCE.sub(b"", tags)
        # Without the characters that can be written in two ways.
        values = frozenset(tags.translate(None, b">' ").split(b'"')[1::2])
        if values in seen:
            return True
        seen.add(values)
    return False


def _arity_in_doubt(run: bytes) -> bool:
    if not run.startswith(b"<LexicalEntry") or not _ARITY.search(run):
        return False
    for whole in _PARTS.finditer(run):
        if arity := _ARITY.search(whole[2]):
            may_be_partial = whole[1] == b"Analysis" and b'"type" val="morphological"' in whole[2]
            if not sense.arity_fits(int(arity[1]), _count_parts(run, whole.end()), may_be_partial):
                return True
    return False


def _count_parts(run: bytes, position: int) -> int:
    parts = depth = 0
    while tag := _PART_TAG.match(run, position):
        is_end, is_empty = tag.groups()
        parts += not depth
        depth += -1 if is_end else not is_empty
        position = tag.end()
    return parts


def _range_doubt(low: str, high: str) -> Doubt:
    low_name, high_name = low.encode(), high.encode()
    either = b"(?:%b|%b)" % (low_name, high_name)
    mention = re.compile(high_name + b'"')  # quicker than `in`, for so short a text
    neighbours = re.compile(
        rb'<feat att="(%b)" val="(%b)"[^<]*+(?:<feat[^<]*+)*?<feat att="%b" val="(%b)"'
        % (either, _NUMBER, either, _NUMBER)
    )

    def is_in_doubt(run: bytes) -> bool:
        return bool(mention.search(run)) and any(
            int(first) > int(second) if name == low_name else int(first) < int(second)
            for name, first, second in set(neighbours.findall(run))
        )

    return is_in_doubt
