"""Mends a well-formed file in two readings: the first learns its ids, the second writes it anew."""

from collections.abc import Callable
from pathlib import Path
from typing import IO

from lmfpipe.errors import InputError
from lmfpipe.mending import arrangement, spelling, tree
from lmfpipe.mending.changes import Kind, Note
from lmfpipe.mending.features import FeatureConverter
from lmfpipe.mending.identities import Identities
from lmfpipe.mending.tree import Node
from lmfpipe.validation.grammar import Grammar, Rule
from lmfpipe.wording import counted
from lmfpipe.xml_text import DECLARATION

_ROOTS = ("LexicalResource", "Lexicon")
# These stay in memory with the root, since they may have to move between its children.
_KEPT = ("feat", "GlobalInformation", "Lexicon")
_PARTS = ("Component", "Member")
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
            self._mend(node, self._grammar.rules.get(node.name))
            tree.put_away(parent, store)

        root, epilog = self._read(source, self._note, finish)
        self._mend(root, self._grammar.rules[root.name])
        root = arrangement.with_resource_root(root, self._note)
        arrangement.place_global_information(root, self._note)
        arrangement.sort_children(root, self._grammar.rules[root.name], self._note)
        with output.open("wb") as stream:
            stream.write(DECLARATION)
            tree.write(root, stream, store)
            stream.write(f"\n{epilog}".encode())

    def _read(
        self, source: IO[bytes], note: Note, take: Callable[[Node, Node], None]
    ) -> tuple[Node, str]:
        """Hands `take` each entry, synset and so on, with its parent."""
        remove_relish = spelling.RelishRemover(note)
        features = FeatureConverter(note)
        names: list[str] = []

        def opened(node: Node) -> None:
            remove_relish(node)
            features.learn(node)
            if not names and node.name not in _ROOTS:
                message = f"this is not LMF: the root is <{node.name}>, not <LexicalResource>"
                raise InputError(message, self._file, node.line)
            names.append(node.name)

        def closed(parent: Node, node: Node) -> None:
            names.pop()
            features.convert(parent)
            is_top = names in (["LexicalResource", "Lexicon"], ["LexicalResource"], ["Lexicon"])
            if is_top and parent.children[-1].name not in _KEPT:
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

    def _mend(self, node: Node, rule: Rule | None) -> None:
        if node.stored is not None:
            return
        if rule:
            spelling.mend_attributes(node, rule, self._note, self._drop_unknown)
            spelling.remove_idle_namespaces(node, self._prefixes, self._note)
        if not rule and self._drop_unknown:
            self._drop(node, "it is not in the schema")
        elif rule and not self._identities.mend(node, rule):
            self._drop(node, "it needs the reference")
        else:
            self._mend_content(node, rule)

    def _mend_content(self, node: Node, rule: Rule | None) -> None:
        had_parts = any(child.name in _PARTS for child in node.children)
        for child in node.children:
            self._mend(child, self._grammar.child_rule(rule, child.name))
        is_emptied = all(child.name in ("feat", tree.DROPPED) for child in node.children)
        if node.name in _LISTS and had_parts and is_emptied:
            self._drop(node, "none of its parts is left")
        elif node.name == "feat" and node.close.isspace() and is_emptied:
            node.close = ""
            self._note(node.line, "character", "removed the white space inside <feat>")
        elif rule:
            arrangement.sort_children(node, rule, self._note)

    def _drop(self, node: Node, reason: str) -> None:
        inside = sum(each.name != tree.DROPPED for each in node.walk()) - 1
        content = f" and the {counted(inside, 'element')} in it" if inside else ""
        self._note(node.line, "dropped", f"dropped <{node.name}>{content}: {reason}")
        node.name, node.children = tree.DROPPED, []


def _say_nothing(line: int, kind: Kind, message: str) -> None:
    """The first reading's changes are made again, and noted, in the second."""
