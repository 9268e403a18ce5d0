"""Arranges the tables under the headword table, and says what each becomes."""

from collections import Counter, deque
from collections.abc import Sequence
from dataclasses import dataclass, field

from lmfpipe.authoring.scaffold.headwords import headword_column
from lmfpipe.authoring.scaffold.names import FORM, KEY, MEANING, headword_rank, suggests
from lmfpipe.authoring.scaffold.survey import Column, Link, Survey, Surveyed

_MOST_LEVELS = 8
_LEAST_RESEMBLANCE = 0.6
# What a table of several columns becomes inside each element. Inside others it is feats.
_DETAILS = {"LexicalEntry": "Sense", "Sense": "Context", "WordForm": "FormRepresentation"}


@dataclass(slots=True)
class Branch:
    """A table's place in an entry."""

    table: Surveyed
    element: str | None
    """What each row becomes; None for feats of the enclosing element."""
    link: Link | None = None
    is_lookup: bool = False
    """The enclosing row points at this one, and not this one at it."""
    forms: Sequence[Column] = ()
    """Columns that hold written forms."""
    related: Link | None = None
    """Of a RelatedForm, the link to the other entry."""
    children: "list[Branch]" = field(default_factory=list)

    @property
    def columns(self) -> list[Column]:
        """All but those that only repeat the enclosing row's."""
        if not self.link:
            return self.table.columns
        implied = self.link.target_columns if self.is_lookup else self.link.columns
        return [column for column in self.table.columns if column not in implied]

    def descendants(self) -> "list[Branch]":
        return [branch for child in self.children for branch in (child, *child.descendants())]


def outline(survey: Survey, links: Sequence[Link], table: Surveyed, headword: Column) -> Branch:
    """Each table goes as near to the entry as its links allow."""
    root = Branch(table, "LexicalEntry", forms=[headword])
    placed = {table}
    waiting = deque([(root, 1)])
    visited: list[tuple[Branch, int]] = []
    while waiting:
        branch, level = waiting.popleft()
        for link in links:
            if link.target is branch.table and link.source not in placed and level < _MOST_LEVELS:
                placed.add(link.source)
                branch.children.append(_dependant(survey, links, link, branch))
                waiting.append((branch.children[-1], level + 1))
        visited.append((branch, level))
    for branch, level in visited:
        _add_lookups(branch, links, placed, level)
        if branch.element == "WordForm" and not branch.forms:
            _borrow_form(branch)
    return root


def _borrow_form(branch: Branch) -> None:
    """A table of analyses may point at another for its spelling."""
    lookups = [child for child in branch.children if child.is_lookup]
    forms = [(child, c) for child in lookups for c in child.columns if _is_named_form(c)]
    if forms:
        lookup, column = max(forms, key=lambda form: headword_rank(form[1].name))
        lookup.forms = [column]


def _add_lookups(branch: Branch, links: Sequence[Link], placed: set[Surveyed], level: int) -> None:
    """Follow a table's own links, two steps far: a list of tags may serve several tables."""
    for link in links:
        if link.source is branch.table and link.target not in placed and level < _MOST_LEVELS:
            lookup = Branch(link.target, None, link, is_lookup=True)
            if not branch.is_lookup:
                _add_lookups(lookup, links, placed | {link.target}, level + 1)
            if branch.element == "Sense":
                _add_details_of_meaning(lookup, links, placed)
            if lookup.columns:
                branch.children.append(lookup)


def _add_details_of_meaning(lookup: Branch, links: Sequence[Link], placed: set[Surveyed]) -> None:
    """Senses may share a definition, as in a wordnet. What belongs to it comes along."""
    if any(suggests(MEANING, column.name) for column in lookup.columns):
        sources = Counter(link.source for link in links)
        lookup.children += [
            Branch(link.source, None, link)
            for link in links
            if link.target is lookup.table
            and link.source not in placed | {lookup.table}
            and sources[link.source] == 1
        ]


def _dependant(survey: Survey, links: Sequence[Link], link: Link, parent: Branch) -> Branch:
    branch = Branch(link.source, None, link)
    outgoing = [other for other in links if other.source is link.source and other is not link]
    pointing = {column for other in outgoing for column in other.columns}
    content = [c for c in branch.columns if c not in pointing and not suggests(KEY, c.name)]
    if not parent.link:
        branch.related = next((other for other in outgoing if other.target is parent.table), None)
        if branch.related:
            branch.element = "RelatedForm"
            return branch
        if suggests(MEANING, link.source.name):
            branch.element = "Sense"
            return branch
        branch.forms = _forms(survey, link, content, parent.forms[0])
        if branch.forms or suggests(FORM, link.source.name):
            branch.element = "WordForm"
            if not branch.forms and not outgoing and content:
                branch.forms = [headword_column(link.source, links)]
            return branch
    if len(content) > 1 or any(suggests(MEANING, column.name) for column in content):
        branch.element = _DETAILS.get(parent.element or "")
    return branch


def _forms(survey: Survey, link: Link, content: list[Column], headword: Column) -> list[Column]:
    return [
        column
        for column in content
        if _is_named_form(column)
        or (
            column.is_wordlike
            and not suggests(MEANING, column.name)
            and survey.resemblance(link, column, headword) >= _LEAST_RESEMBLANCE
        )
    ]


def _is_named_form(column: Column) -> bool:
    return suggests(FORM, column.name) and not suggests(KEY, column.name)
