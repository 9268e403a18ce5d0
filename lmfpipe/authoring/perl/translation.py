"""Writes a structure as a mapping's template.

It follows section 7.3 of IMPACT's lexicon structure, and the script where that is silent.
"""

import re

from lxml import etree

from lmfpipe.authoring.drafting import (
    Element,
    add,
    add_comment,
    identifier,
    identifiers,
    placeholder,
)
from lmfpipe.authoring.perl.data import Array
from lmfpipe.authoring.perl.impact_columns import impact_columns
from lmfpipe.authoring.perl.remarks import Remark
from lmfpipe.authoring.perl.structure import Binding, Field, Node, NodeReader, Rows, walk
from lmfpipe.errors import did_you_mean

_JOIN = re.compile(r"`?([\w$]+)`?\.`?([\w$]+)`?\s*=\s*`?([\w$]+)`?\.`?([\w$]+)`?")


def translate(structure: Array, mapping: Element, file: str, remarks: list[Remark]) -> None:
    """Fill an empty mapping. Each fault becomes a remark, and a comment in its place."""
    root = NodeReader(file, remarks).node(structure)
    _Translator(root, file, remarks).fill(mapping)


class _Translator:
    def __init__(self, root: Node, file: str, remarks: list[Remark]) -> None:
        self._root, self._file, self._remarks = root, file, remarks
        self._unplaced: list[str] = []
        self._doubtful: dict[str, dict[str, None]] = {}
        known = impact_columns()
        tables = [node.table.lower() for node in walk(root) if isinstance(node, Rows)]
        is_impact = 2 * sum(table in known for table in tables) >= len(tables)
        self._schema = known if is_impact else {}

    def fill(self, mapping: Element) -> None:
        root = self._root
        if not isinstance(root, Binding) or not root.element:
            self._remark(root, "a document needs one root element, so <lexicon> was added")
            root = Binding(root.line, "lexicon", [root])
        self._add(mapping, root, None)
        template = list(mapping)
        if self._doubtful:
            add_comment(mapping, "Declared, so that they count as empty if the source lacks them.")
        for table, columns in self._doubtful.items():
            add(mapping, "m:table", {"name": table, "columns": identifiers(columns)})
        mapping.extend(template)

    def _add(self, parent: Element, node: Node, table: str | None) -> None:
        """`table` is that of the enclosing row."""
        if isinstance(node, Field):
            self._add_field(parent, node, table)
            return
        rows: dict[str, str] = {}
        if isinstance(node, Rows):
            rows = self._rows(node, table)
            table = rows["m:for"]
        elif not node.element:
            self._remark(node, "an element has no name; its content is written without it")
        if not node.children:
            result = f"<{node.element}> stays empty" if node.element else "it writes nothing"
            self._remark(node, f"this array has no fields, so {result}")
        element = self._add_path(parent, node, node.element, rows)
        for child in node.children:
            self._add(element, child, table)

    def _add_field(self, parent: Element, field: Field, table: str | None) -> None:
        name = field.element or field.column or "field"
        if not field.element:
            self._remark(field, f"a field has no element name, so it is written as <{name}>")
        if not field.column:
            self._remark(field, f"the field <{name}> names no column, so it stays empty")
        elif not table:
            self._remark(field, f"the field <{name}> is in no table, so it stays empty")
        else:
            self._check(field, table, field.column, f"<{name}> stays empty")
        element = self._add_path(parent, field, name, {})
        if table and field.column:
            # By its table: a bare name that this row lacks would be sought in the outer rows.
            element.text = placeholder(table, field.column)

    def _rows(self, node: Rows, enclosing: str | None) -> dict[str, str]:
        join = _JOIN.fullmatch(node.criterion)
        if not join:
            if node.criterion:
                self._remark(
                    node,
                    "the criterion is not TABLE.COLUMN=TABLE.COLUMN, which alone the script "
                    "understood; it is kept as a condition in SQL",
                )
            return {"m:for": node.table, "m:if": node.criterion}
        left_table, left, right_table, right = join.groups()
        if enclosing and _is_reversed(left_table, right_table, enclosing, node.table):
            self._remark(node, "the criterion names the enclosing table last; it was turned round")
            left_table, left, right_table, right = right_table, right, left_table, left
        table = self._table(node, right_table)
        if not enclosing:
            self._remark(node, "the criterion has no enclosing table, so it finds no rows")
            return {"m:for": table, "m:if": "1 = 0"}
        if left_table.lower() != enclosing.lower():
            self._remark(
                node,
                f"the criterion names {left_table}, but the enclosing table is {enclosing}; "
                f"{enclosing}.{left} is used, as the script did",
            )
        self._check(node, enclosing, left, "the join finds no rows")
        self._check(node, table, right, "the join finds no rows")
        outer = "parent" if enclosing.lower() == table.lower() else enclosing
        condition = f"{identifier(table, right)} = {identifier(outer, left)}"
        return {"m:for": table, "m:on": identifier(left) if left == right else condition}

    def _table(self, node: Rows, in_criterion: str) -> str:
        """The script reads the criterion's table, but section 7.3's examples mean the other."""
        if node.table.lower() == in_criterion.lower():
            return node.table
        is_example = node.table.lower() in self._schema and in_criterion.lower() not in self._schema
        chosen = node.table if is_example else in_criterion
        self._remark(
            node,
            f"the criterion names the table {in_criterion}, but the array names "
            f"{node.table}; {chosen} is used",
        )
        return chosen

    def _check(self, node: Node, table: str, column: str, outcome: str) -> None:
        known = self._schema.get(table.lower())
        if known is None or column.lower() in known:
            return
        is_swapped = isinstance(node, Field) and node.element.lower() in known
        hint = "; are element and column swapped?" if is_swapped else did_you_mean(column, known)
        message = f"IMPACT's {table} has no column {column}: unless yours has, {outcome}"
        self._remark(node, message + hint)
        self._doubtful.setdefault(table.lower(), {})[column.lower()] = None

    def _add_path(self, parent: Element, node: Node, path: str, rows: dict[str, str]) -> Element:
        """Add a.b as <a><b/></a> and give <b>. It is <a> that repeats, as in example B."""
        names = [self._xml_name(node, name) for name in path.split(".")] if path else ["m:block"]
        for message in self._unplaced:
            add_comment(parent, message)
        self._unplaced.clear()
        for name in names:
            parent, rows = add(parent, name, rows), {}
        return parent

    def _xml_name(self, node: Node, name: str) -> str:
        for candidate in (name, re.sub(r"[^\w-]", "_", name), "_" + re.sub(r"(?a)\W", "_", name)):
            if _is_xml_name(candidate):
                break
        if candidate != name:
            self._remark(node, f"<{name}> is not XML, so it is written as <{candidate}>")
        return candidate

    def _remark(self, node: Node, message: str) -> None:
        self._remarks.append(Remark(self._file, node.line, message))
        self._unplaced.append(f"Line {node.line}: {message}")


def _is_reversed(left: str, right: str, enclosing: str, table: str) -> bool:
    return left.lower() == table.lower() != right.lower() == enclosing.lower()


def _is_xml_name(name: str) -> bool:
    try:
        return etree.QName(name).localname == name
    except ValueError:
        return False
