"""Mends ids, and the references to them."""

import re
from collections import Counter
from functools import cached_property
from itertools import count

from lmfpipe.mending.changes import Note
from lmfpipe.mending.tree import Node
from lmfpipe.validation import names
from lmfpipe.validation.findings import quoted
from lmfpipe.validation.grammar import Attribute, Rule


class Identities:
    """Show `survey` every element of the file first, and then `mend` each."""

    def __init__(self, note: Note, drop_dangling: bool) -> None:
        self._note = note
        self._drop_dangling = drop_dangling
        self._declared: set[str] = set()
        self._in_feats: Counter[str] = Counter()

    def survey(self, node: Node, rule: Rule | None) -> None:
        if declared := node.attributes.get("id", "").strip(names.SPACE):
            self._declared.add(declared)
        elif rule and (given := _id_in_feat(node, rule)):
            self._in_feats[given] += 1

    def mend(self, node: Node, rule: Rule) -> bool:
        """Returns False if the element has lost a reference that it cannot do without."""
        if "id" in rule.attributes:
            self._mend_id(node, rule)
        for name in list(node.attributes):
            declared = rule.attributes.get(name)
            if declared and declared.role == "reference":
                self._mend_reference(node, name, declared)
                if declared.required and name not in node.attributes:
                    return False
        return True

    @cached_property
    def _promoted(self) -> set[str]:
        """A value that several elements give, such as a sense's number, is no id."""
        return {given for given, uses in self._in_feats.items() if uses == 1} - self._declared

    @cached_property
    def _new_names(self) -> dict[str, str]:
        new_names: dict[str, str] = {}
        taken = self._declared | self._promoted
        for old in sorted(old for old in taken if not names.NAME.fits(old)):
            stem = _as_name(old)
            candidates = (f"{stem}-{number}" if number > 1 else stem for number in count(1))
            new_names[old] = next(name for name in candidates if name not in taken)
            taken.add(new_names[old])
        return new_names

    def _exists(self, name: str) -> bool:
        return name in self._declared or name in self._promoted

    def _mend_id(self, node: Node, rule: Rule) -> None:
        written = node.attributes.get("id")
        old = (written or "").strip(names.SPACE)
        if not old and (given := _id_in_feat(node, rule)) in self._promoted:
            new = node.attributes["id"] = self._new_names.get(given, given)
            self._note(node.line, "id", f"gave <{node.name}> the id {quoted(new)} from its id feat")
        elif not old and written is not None:
            del node.attributes["id"]
            self._note(node.line, "id", f"removed the empty id of <{node.name}>")
        elif written and (new := self._new_names.get(old, old)) != written:
            node.attributes["id"] = new
            self._note(node.line, "id", f"renamed the id {quoted(written)} to {quoted(new)}")

    def _mend_reference(self, node: Node, name: str, declared: Attribute) -> None:
        written = node.attributes[name]
        targets = self._targets(written, bool(declared.spelling and declared.spelling.is_list))
        kept = [target for target in targets if self._exists(target) or not self._drop_dangling]
        for target in targets if len(kept) < len(targets) else ():
            if not self._exists(target):
                message = f"dropped the reference to {quoted(target)} from <{node.name}>"
                self._note(node.line, "dropped", f"{message}: no element has that id")
        if not kept:
            if self._drop_dangling or not declared.required:
                del node.attributes[name]
                if not targets:
                    self._note(node.line, "id", f"removed the empty {name} of <{node.name}>")
            return
        new = node.attributes[name] = " ".join(self._new_names.get(old, old) for old in kept)
        if new != (written if len(kept) == len(targets) else " ".join(kept)):
            self._note(node.line, "id", f"changed {name}={quoted(written)} to {quoted(new)}")

    def _targets(self, value: str, is_list: bool) -> list[str]:
        """In a list, an id with spaces in it is known by being declared."""
        words = names.names_in(value)
        whole = value.strip(names.SPACE)
        if words and (not is_list or (self._exists(whole) and not all(map(self._exists, words)))):
            return [whole]
        return words


def _id_in_feat(node: Node, rule: Rule) -> str:
    """The value of the element's one `id` feat, if it may have an id; else ''."""
    if "id" not in rule.attributes:
        return ""
    feats = (child.attributes for child in node.children if child.name == "feat")
    values = [feat.get("val", "") for feat in feats if feat.get("att") == "id"]
    return values[0].strip(names.SPACE) if len(values) == 1 else ""


def _as_name(text: str) -> str:
    """ASCII, like convert's ids, since libxml2 refuses some letters that XML allows."""
    name = re.sub(r"[^-.\w]", lambda found: _in_hex(found[0]), text, flags=re.ASCII)
    return name if re.match("[A-Za-z_]", name) else f"id-{name}"


def _in_hex(character: str) -> str:
    return "".join(f"_{byte:02X}" for byte in character.encode())
