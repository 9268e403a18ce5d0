"""Mends a well-formed file in two readings: the first learns its ids, the second writes it anew."""

from collections.abc import Callable
from pathlib import Path
from typing import IO

from lmfpipe.errors import InputError
from lmfpipe.mending import arrangement, spelling, tree
from lmfpipe.mending.changes import Kind, Note
from lmfpipe.mending.identities import Identities
from lmfpipe.mending.tree import Node
from lmfpipe.validation.grammar import Grammar, Rule

_DECLARATION = b'<?xml version="1.0" encoding="UTF-8"?>\n'
_ROOTS = ("LexicalResource", "Lexicon")
# These stay in memory with the root, since they may have to move between its children.
_KEPT = ("feat", "GlobalInformation", "Lexicon")
_LISTS = ("ListOfComponents", "ListOfMembers")


class ElementMender:
    """Mends one file, which messages call `file`."""

    def __init__(
        self, file: str, grammar: Grammar, note: Note, *, drop_dangling: bool, drop_unknown: bool
    ) -> None:
        self._file, self._grammar, self._note = file, grammar, note
        self._drop_unknown = drop_unknown
        self._identities = Identities(note, drop_dangling)
        self._prefixes: set[str] = set()

    def survey(self, source: IO[bytes]) -> None:
        def learn(parent: Node, node: Node) -> None:
            self._survey(parent.children.pop(), self._grammar.rules.get(node.name))

        root, _ = self._read(source, _say_nothing, learn)
        self._survey(root, self._grammar.rules[root.name])

    def rewrite(self, source: IO[bytes], output: Path, store: IO[bytes]) -> None:
        def finish(parent: Node, node: Node) -> None:
            if self._mend(node, self._grammar.rules.get(node.name)):
                tree.put_away(parent, store)
            else:
                parent.children.pop()

        root, epilog = self._read(source, self._note, finish)
        self._mend(root, self._grammar.rules[root.name])
        root = arrangement.with_resource_root(root, self._note)
        arrangement.place_global_information(root, self._note)
        arrangement.sort_children(root, self._grammar.rules[root.name], self._note)
        with output.open("wb") as stream:
            stream.write(_DECLARATION)
            tree.write(root, stream, store)
            stream.write(f"\n{epilog}".encode())

    def _read(
        self, source: IO[bytes], note: Note, take: Callable[[Node, Node], None]
    ) -> tuple[Node, str]:
        """Hands `take` each entry, synset and so on, with its parent."""
        remove_relish = spelling.RelishRemover(note)
        names: list[str] = []

        def opened(node: Node) -> None:
            remove_relish(node)
            if not names and node.name not in _ROOTS:
                message = f"this is not LMF: the root is <{node.name}>, not <LexicalResource>"
                raise InputError(message, self._file, node.line)
            names.append(node.name)

        def closed(parent: Node, node: Node) -> None:
            names.pop()
            is_top = names in (["LexicalResource", "Lexicon"], ["LexicalResource"], ["Lexicon"])
            if is_top and node.name not in _KEPT:
                take(parent, node)

        source.seek(0)
        return tree.parse(source, opened, closed)

    def _survey(self, node: Node, rule: Rule | None) -> None:
        if not rule and self._drop_unknown:
            return
        if rule:
            spelling.mend_attributes(node, rule, _say_nothing, self._drop_unknown)
        self._identities.survey(node, rule)
        self._prefixes |= spelling.prefixes_used(node)
        for child in node.children:
            self._survey(child, self._grammar.child_rule(rule, child.name))

    def _mend(self, node: Node, rule: Rule | None) -> bool:
        """Returns False if the element is to be dropped."""
        if node.stored is not None:
            return True
        if not rule and self._drop_unknown:
            return self._drop(node, "it is not in the schema")
        if rule:
            spelling.mend_attributes(node, rule, self._note, self._drop_unknown)
            spelling.remove_idle_namespaces(node, self._prefixes, self._note)
            if not self._identities.mend(node, rule):
                return self._drop(node, "it needs the reference")
        parts = sum(child.name in ("Component", "Member") for child in node.children)
        node.children = [
            each
            for each in node.children
            if self._mend(each, self._grammar.child_rule(rule, each.name))
        ]
        if node.name in _LISTS and parts and all(child.name == "feat" for child in node.children):
            return self._drop(node, "none of its parts is left")
        if node.name == "feat" and node.close.isspace() and not node.children:
            node.close = ""
            self._note(node.line, "character", "removed the white space inside <feat>")
        if rule:
            arrangement.sort_children(node, rule, self._note)
        return True

    def _drop(self, node: Node, reason: str) -> bool:
        inside = sum(1 for _ in node.walk()) - 1
        content = f" and the {inside} element{'s' * (inside > 1)} in it" if inside else ""
        self._note(node.line, "dropped", f"dropped <{node.name}>{content}: {reason}")
        return False


def _say_nothing(line: int, kind: Kind, message: str) -> None:
    """The first reading's changes are made again, and noted, in the second."""
