"""Writes an outline as a mapping's template."""

from collections.abc import Sequence

from lmfpipe.authoring.drafting import (
    Element,
    add,
    add_comment,
    identifier,
    identifiers,
    literal,
    placeholder,
)
from lmfpipe.authoring.scaffold.names import (
    KEY,
    MEANING,
    PART_OF_SPEECH,
    PRONUNCIATION,
    simplified,
    suggests,
)
from lmfpipe.authoring.scaffold.outline import Branch
from lmfpipe.authoring.scaffold.survey import Column, Link

# As ISO 24613 orders them in their parents.
_ORDER = ("WordForm", "FormRepresentation", "RelatedForm", "Sense", "Context")


def add_template(mapping: Element, root: Branch) -> None:
    _declare(mapping, root)
    resource = add(mapping, "LexicalResource", {"dtdVersion": "16"})
    add(resource, "GlobalInformation")
    lexicon = add(resource, "Lexicon")
    add_comment(lexicon, "m:for repeats an element for each row, and {...} is a column's value.")
    entry = add(lexicon, "LexicalEntry", {**_rows(root), "id": _entry_id(root.table.key)})
    others = [column for column in root.columns if column not in root.forms]
    sounds = [column for column in others if suggests(PRONUNCIATION, column.name)][:1]
    meanings = [column for column in others if suggests(MEANING, column.name)]
    _add_feats(entry, root, [column for column in others if column not in sounds + meanings])
    lemma = add(entry, "Lemma")
    _add_feat(lemma, "writtenForm", root.forms[0])
    for column in sounds:
        _add_feat(lemma, "phoneticForm", column)
    _add_elements(entry, root, _ORDER[:3])
    if meanings:
        sense = add(entry, "Sense", {"m:omit-empty": "true"})
        for column in meanings:
            _add_feat(sense, "gloss" if column is meanings[0] else column.name, column)
    _add_elements(entry, root, _ORDER[3:])


def _declare(mapping: Element, root: Branch) -> None:
    """Keys give the order of rows, and references have the report name rows that dangle."""
    for branch in (root, *root.descendants()):
        link = branch.link
        if branch.is_lookup or not (branch.table.key or link):
            continue
        key = identifiers(column.name for column in branch.table.key)
        table = add(mapping, "m:table", {"name": branch.table.name, "key": key})
        if link and len(link.columns) == 1:
            by = "" if link.target.key == link.target_columns else link.target_columns[0].name
            reference = {"references": link.target.name, "by": by, "required": "true"}
            add(table, "m:column", {"name": link.columns[0].name, **reference})


def _add_elements(parent: Element, branch: Branch, elements: Sequence[str]) -> None:
    for element in elements:
        for child in branch.children:
            if child.element == element:
                _add_element(parent, child, element)


def _add_element(parent: Element, branch: Branch, name: str) -> None:
    if len(branch.forms) > 1:
        content = _add_paradigm(parent, branch, name)
    else:
        content = add(parent, name, _rows(branch))
        for form in branch.forms:
            _add_feat(content, "writtenForm", form)
    if branch.related and branch.related.target.key:
        _add_targets(content, branch.related)
    _add_feats(content, branch, [c for c in branch.columns if c not in branch.forms])
    _add_elements(content, branch, _ORDER)


def _add_paradigm(parent: Element, branch: Branch, name: str) -> Element:
    """Add an element for each column of forms, and give the template that they all call."""
    add_comment(parent, "A form for each column. Say what each stands for, in place of slot.")
    block = add(parent, "m:block", _rows(branch))
    for form in branch.forms:
        element = add(block, name, {"m:if": identifier(form.name)})
        _add_feat(element, "writtenForm", form)
        add(element, "feat", {"att": "slot", "val": literal(form.name)})
        add(element, "m:call", {"template": branch.table.name})
    return add(parent.getroottree().getroot(), "m:template", {"name": branch.table.name})


def _add_targets(element: Element, link: Link) -> None:
    rows = {"m:for": link.target.name, "m:on": _condition(link, is_lookup=True)}
    add(element, "m:attribute", {"name": "targets", "value": _entry_id(link.target.key), **rows})


def _add_feats(element: Element, branch: Branch, columns: Sequence[Column]) -> None:
    for column in columns:
        _add_feat(element, _feat_name(branch, column), column)
    for child in branch.children:
        if not child.element and (child.columns or child.children):
            _add_feats(add(element, "m:block", _rows(child)), child, child.columns)


def _add_feat(element: Element, name: str, column: Column) -> None:
    add(element, "feat", {"att": literal(name), "val": placeholder(column.name)})


def _feat_name(branch: Branch, column: Column) -> str:
    if column in branch.forms:
        return "writtenForm"
    labels = [other for other in branch.columns if not suggests(KEY, other.name)]
    if column in labels[:1] and suggests(PART_OF_SPEECH, branch.table.name):
        return "partOfSpeech"
    if column is next((c for c in labels if _is_tag(branch, c)), None):
        return "partOfSpeech"
    if branch.element == "Sense" and column is next(filter(_is_meaning, labels), None):
        return "gloss"
    # Among another table's feats, a name such as `label` would not say of what.
    thing = simplified(branch.table.name)
    is_clear = branch.element or thing in simplified(column.name)
    return column.name if is_clear else f"{thing}_{column.name}"


def _is_tag(branch: Branch, column: Column) -> bool:
    """Named like a part of speech, and neither a position nor the number of a tag."""
    is_text = column.is_wordlike or not column.variety
    return bool(branch.element) and is_text and suggests(PART_OF_SPEECH, column.name)


def _is_meaning(column: Column) -> bool:
    return suggests(MEANING, column.name)


def _rows(branch: Branch) -> dict[str, str]:
    rows = {"m:for": branch.table.name}
    if link := branch.link:
        rows["m:on"] = _condition(link, is_lookup=branch.is_lookup)
    return rows


def _condition(link: Link, *, is_lookup: bool) -> str:
    sides = [(link.source, link.columns), (link.target, link.target_columns)]
    (_, own), (enclosing, theirs) = sides[::-1] if is_lookup else sides
    pairs = [(left.name, right.name) for left, right in zip(own, theirs, strict=True)]
    if all(left == right for left, right in pairs):
        return identifiers(left for left, _ in pairs)
    return " AND ".join(f"{identifier(a)} = {identifier(enclosing.name, b)}" for a, b in pairs)


def _entry_id(key: Sequence[Column]) -> str:
    # No escaped value holds two underscores in a row, so different keys stay different.
    return "entry-" + "__".join(placeholder(column.name) for column in key) if key else ""
