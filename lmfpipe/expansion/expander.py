"""Reads a lexicon twice: for its paradigms, which come last, and then to add the forms."""

import shutil
from collections.abc import Iterable, Iterator
from contextlib import ExitStack
from dataclasses import dataclass
from io import FileIO
from unicodedata import normalize

from lmfpipe.expansion.paradigms import Paradigms, label, report_unusable
from lmfpipe.expansion.rules import Rule
from lmfpipe.expansion.substitutions import RuleError, TooSlowError
from lmfpipe.inputs import Readable, open_input
from lmfpipe.lmf.elements import id_attribute
from lmfpipe.lmf.model import Entry, Spelled, WordForm
from lmfpipe.lmf.nodes import Feat, Node
from lmfpipe.lmf.reader import read
from lmfpipe.lmf.stream import Entries, Shared, parts
from lmfpipe.lmf.writer import write
from lmfpipe.notices import Notice, Notices
from lmfpipe.outputs import Writable, scratch_folder
from lmfpipe.progress import Progress, no_progress

_MARK = Feat("generated", "true")
_HEADWORD_STEM_TYPES = ("", "lemma", "lemma form")
_ENTRIES_PER_REPORT = 1000


@dataclass(frozen=True, slots=True)
class ExpansionReport:
    """What `expand` did, and in `notices` what it could not do."""

    entries: int
    entries_expanded: int
    forms_added: int
    notices: tuple[Notice, ...]


def expand(
    source: Readable, output: Writable, *, progress: Progress = no_progress
) -> ExpansionReport:
    """Write `source` with the missing forms of each lemma's paradigm added."""
    with ExitStack() as stack:
        first, second = _twice(source, stack)
        patterns, total = _survey(first, progress)
        expander = _Expander(patterns)
        reader = stack.enter_context(read(second))
        write(expander.expanded(reader, total, progress), output, like=reader)
    return ExpansionReport(total, expander.entries, expander.forms, tuple(expander.notices))


def _twice(source: Readable, stack: ExitStack) -> tuple[Readable, Readable]:
    """The source for each pass. A stream is copied, but keeps its name in messages."""
    with open_input(source) as opened:
        if opened.size is not None:
            return source, source
        path = stack.enter_context(scratch_folder()) / "input"
        with path.open("wb") as copy:
            shutil.copyfileobj(opened.stream, copy)
    first, second = (stack.enter_context(FileIO(path)) for _ in range(2))
    first.name = second.name = opened.name
    return first, second


def _survey(source: Readable, progress: Progress) -> tuple[list[Node], int]:
    patterns: list[Node] = []
    entries = 0
    with open_input(source) as opened:
        for part in parts(opened, progress=progress):
            if isinstance(part, Entries):
                entries += len(part.elements)
            elif isinstance(part, Shared):
                patterns += Node(part.holder).children("MorphologicalPattern")
    return patterns, entries


class _Expander:
    def __init__(self, patterns: list[Node]) -> None:
        self.notices = Notices()
        self.entries = self.forms = 0
        self._paradigms = Paradigms(patterns, self.notices)

    def expanded(self, entries: Iterable[Entry], total: int, progress: Progress) -> Iterator[Entry]:
        for done, entry in enumerate(entries):
            if done % _ENTRIES_PER_REPORT == 0:
                progress("Expanding", done, total)
            added = self._expand(entry)
            self.entries += bool(added)
            self.forms += added
            yield entry

    def _expand(self, entry: Entry) -> int:
        paradigms = self._paradigms.of(entry)
        if not paradigms:
            return 0
        attested, generated = _present(entry.word_forms)
        before = len(generated)
        for paradigm in paradigms:
            for position, rule in paradigm.positions:
                for spelling, stem in self._forms(entry, rule):
                    key = normalize("NFC", spelling)
                    if key not in attested and (key, rule.feats) not in generated:
                        generated.add((key, rule.feats))
                        _add_form(entry, spelling, rule, stem, position)
        return len(generated) - before

    def _forms(self, entry: Entry, rule: Rule) -> Iterator[tuple[str, str | None]]:
        """What the rule makes of each stem of its type, with that stem's id."""
        stems = _stems(entry, rule.stem_type)
        if rule.steps and not stems:
            example = f"{label(entry)}: {rule.stem_type or 'headword'}"
            self.notices.add("missing-stem", "a lemma lacks the stem that a rule needs", [example])
        for stem, stem_id in stems:
            if not rule.steps:
                return
            example = f"{rule}, on {stem} of {label(entry)}"
            try:
                form = rule.apply(stem)
            except TooSlowError as error:
                report_unusable(rule, error, self.notices)
                rule.steps = []  # or every other stem might take as long
            except RuleError as error:
                self.notices.add("bad-form", f"a rule fails: {error.message}", [example])
            else:
                if form is None:
                    self.notices.add("no-match", "a rule does not match the stem", [example])
                else:
                    yield form, stem_id


def _present(forms: Iterable[WordForm]) -> tuple[set[str], set[tuple[str, tuple[Feat, ...]]]]:
    """The spellings that the lexicon came with, and what earlier runs have generated."""
    attested, generated = set(), set()
    for form in forms:
        feats = list(form.feats)
        for spelling in (normalize("NFC", each) for each in form.written_forms):
            if _MARK in feats:
                generated.add((spelling, tuple(feats[: feats.index(_MARK)])))
            else:
                attested.add(spelling)
    return attested, generated


def _stems(entry: Entry, stem_type: str | None) -> list[tuple[str, str | None]]:
    stems = [
        (spelling, id_attribute(stem.element))
        for stem in entry.children("Stem")
        if stem_type is not None and stem.get("stemType") == stem_type
        if (spelling := Spelled(stem.element).written_form)
    ]
    if not stems and (stem_type or "").lower() in _HEADWORD_STEM_TYPES and entry.lemma:
        return [(entry.lemma, None)]
    return stems


def _add_form(
    entry: Entry, spelling: str, rule: Rule, stem: str | None, position: str | None
) -> None:
    form = entry.add("WordForm", (*rule.feats, _MARK))
    form.add("FormRepresentation", {"writtenForm": spelling})
    feats = {"rule": rule.text, "name": position}
    references = {"pattern": rule.reference, "stem": stem}
    form.add("Generation", _given(feats), attributes=_given(references))


def _given(values: dict[str, str | None]) -> dict[str, str]:
    return {name: value for name, value in values.items() if value}
