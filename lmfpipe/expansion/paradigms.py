"""The paradigms of a lexicon, and which of them a lemma follows."""

from collections.abc import Sequence
from dataclasses import dataclass

from lmfpipe.expansion.rules import Rule, rule_of, steps_of
from lmfpipe.expansion.substitutions import RuleError
from lmfpipe.lmf.model import Entry
from lmfpipe.lmf.nodes import Node
from lmfpipe.notices import Notices


@dataclass(frozen=True, eq=False, slots=True)
class Paradigm:
    """`positions` are the rules, each with the name of its place."""

    name: str
    positions: tuple[tuple[str | None, Rule], ...]


def report_unusable(rule: Rule, error: RuleError, notices: Notices) -> None:
    notices.add("unusable-rule", f"a rule is not applied: {error.message}", [str(rule)])


def label(entry: Entry) -> str:
    """What a notice calls an entry."""
    return " ".join(filter(None, (entry.lemma, entry.id and f"[{entry.id}]")))


class Paradigms:
    def __init__(self, patterns: Sequence[Node], notices: Notices) -> None:
        self._notices = notices
        self._rules: dict[str | None, list[Rule]] = {}
        self._by_id: dict[str | None, Paradigm] = {}
        # For the id of a transform set, and for a stem type: the paradigms that use it.
        self._by_transform_set: dict[str | None, set[Paradigm]] = {}
        self._by_stem_type: dict[str | None, set[Paradigm]] = {}
        sets = [pattern for pattern in patterns if pattern.get("type") == "transformSet"]
        for pattern in sets:
            rules = [self._rule(each, pattern) for each in pattern.children("TransformSet")]
            self._rules[pattern.id] = rules
            self._by_id[pattern.id] = Paradigm(pattern.id or "", tuple((None, r) for r in rules))
        for pattern in patterns:
            if pattern.get("type") != "transformSet":
                self._add_paradigm(pattern)
        for key, rules in self._rules.items():
            if key not in self._by_transform_set:
                message = "a transform set is in no paradigm, so only entries that name it use it"
                notices.add("rule-without-paradigm", message, map(str, rules))

    def of(self, entry: Entry) -> list[Paradigm]:
        """The paradigms that the entry names or its forms show; failing both, its stems'."""
        tied = self._named_by(entry)
        shown = [self._by_transform_set.get(key, set()) for key in _transform_sets_used(entry)]
        certain = [paradigms for paradigms in shown if len(paradigms) == 1]
        tied += _in_order(set().union(*certain).difference(tied))
        doubtful = [paradigms for paradigms in shown if paradigms and paradigms.isdisjoint(tied)]
        if not tied and not entry.element.get("morphologicalPatterns"):
            stem_types = {stem.get("stemType") for stem in entry.children("Stem")} - {None}
            doubtful += filter(None, map(self._by_stem_type.get, stem_types))
        if not doubtful:
            return tied
        if len(common := set.intersection(*doubtful)) == 1:
            return [*tied, *common]
        names = ", ".join(paradigm.name for paradigm in _in_order(common or set.union(*doubtful)))
        message = "a lemma could follow several paradigms; name one in morphologicalPatterns"
        self._notices.add("ambiguous-paradigm", message, [f"{label(entry)}: {names}"])
        return tied

    def _named_by(self, entry: Entry) -> list[Paradigm]:
        keys = entry.element.get("morphologicalPatterns", "").split()
        for key in keys:
            if key not in self._by_id:
                self._report_missing(key, label(entry))
        return [self._by_id[key] for key in keys if key in self._by_id]

    def _add_paradigm(self, pattern: Node) -> None:
        name = pattern.get("name") or pattern.id or "(unnamed)"
        positions = []
        for position in pattern.children("TransformSet"):
            key = position.element.get("pattern", "").strip()
            if key and key not in self._rules:
                self._report_missing(key, name)
            rules = self._rules.get(key, []) if key else [self._rule(position, pattern)]
            positions += [(position.get("name"), rule) for rule in rules]
        self._by_id[pattern.id] = paradigm = Paradigm(name, tuple(positions))
        for _, rule in positions:
            self._by_transform_set.setdefault(rule.pattern, set()).add(paradigm)
            self._by_stem_type.setdefault(rule.stem_type, set()).add(paradigm)

    def _rule(self, transform_set: Node, pattern: Node) -> Rule:
        rule = rule_of(transform_set, pattern)
        try:
            rule.steps = steps_of(transform_set)
        except RuleError as error:
            report_unusable(rule, error, self._notices)
        return rule

    def _report_missing(self, key: str, user: str) -> None:
        message = "a paradigm or transform set is named, but is not in the file"
        self._notices.add("missing-pattern", message, [f"{key}, by {user}"])


def _transform_sets_used(entry: Entry) -> list[str]:
    """Forms that we generated are no evidence, or a second run could find more ties."""
    return [
        key
        for generation in entry.element.iter("{*}Generation")
        if (key := generation.get("pattern", "").strip())
        and (form := generation.getparent()) is not None
        and Node(form).get("generated") != "true"
    ]


def _in_order(paradigms: set[Paradigm]) -> list[Paradigm]:
    return sorted(paradigms, key=lambda p: (p.name, [str(rule) for _, rule in p.positions]))
