"""Turns the TEI features that RELISH allows into feats."""

from xml.sax.saxutils import unescape

from lmfpipe.mending.changes import Note
from lmfpipe.mending.tree import Node
from lmfpipe.validation.findings import quoted

_TEI_NAMESPACE = "http://www.tei-c.org/ns/1.0"


class FeatureConverter:
    """Show `learn` each element as it opens, and `convert` each as it closes."""

    def __init__(self, note: Note) -> None:
        self._note = note
        self._prefixes: set[str] = set()

    def learn(self, node: Node) -> None:
        if _TEI_NAMESPACE in node.attributes.values():
            self._prefixes.update(name.partition(":")[2] for name in _declarations(node))

    def convert(self, parent: Node) -> None:
        """Replace the last child by a feat for each of its values, if that says all it says."""
        node = parent.children[-1]
        if not self._prefixes or self._tei_name(node) != "f" or "name" not in node.attributes:
            return
        if not (values := self._values(node)):
            return
        att, spent = node.attributes["name"], ("name", *_declarations(node))
        others = {name: value for name, value in node.attributes.items() if name not in spent}
        parent.children.pop()
        for index, value in enumerate(values):
            lead = node.indent if index else node.lead
            feat = Node("feat", {"att": att, "val": value} | others, node.line, lead)
            parent.children.append(feat)
            self._note(node.line, "attribute", f"made a feat of TEI's {att}={quoted(value)}")

    def _values(self, node: Node) -> list[str]:
        """Empty if the node holds anything but strings."""
        if not node.children:
            is_text = self._tei_name(node) != "vColl" and "<" not in node.close
            return [unescape(node.close, {"&#13;": "\r"})] if is_text else []
        values = []
        for child in node.children:
            is_value = self._tei_name(child) in ("string", "vColl") and not child.lead.strip()
            if not is_value or child.attributes.keys() - {"org"}:
                return []
            if not (inner := self._values(child)):
                return []
            values += inner
        return [] if node.close.strip() else values

    def _tei_name(self, node: Node) -> str | None:
        prefix, _, local = node.name.rpartition(":")
        return local if prefix in self._prefixes else None


def _declarations(node: Node) -> list[str]:
    return [
        name
        for name, value in node.attributes.items()
        if name.partition(":")[0] == "xmlns" and value == _TEI_NAMESPACE
    ]
