"""Keeps a document's millions of ids and references in little memory, and finds those at fault.

It keeps no lines. If it finds a fault, a second reading looks for where the value stands.
"""

import marshal
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from tempfile import SpooledTemporaryFile

from lmfpipe.validation.cycles import cycles
from lmfpipe.validation.findings import Code
from lmfpipe.validation.grammar import Grammar

# Where a value stands: an element's name and an attribute's.
Slot = tuple[str, str]
UNSURE: Slot = ("", "id")
"""For ids in markup that could not be judged. They only satisfy references."""

_BUCKETS = 64
_BUCKET_BYTES_IN_MEMORY = 2**18
_VALUES_BEFORE_SORTING = 100_000
_SEPARATOR = " "


@dataclass(slots=True)
class LinkFaults:
    """The ids at fault. `kinds` says what the wrongly chosen targets are."""

    duplicate: set[str] = field(default_factory=set)
    dangling: set[str] = field(default_factory=set)
    kinds: dict[str, str] = field(default_factory=dict)
    cycles: dict[str, list[str]] = field(default_factory=dict)

    def suspects(self) -> frozenset[str]:
        return frozenset().union(self.duplicate, self.dangling, self.kinds, self.cycles)


class Ledger:
    """Sorts values into buckets by their hash, so that one bucket at a time can be checked."""

    def __init__(self, grammar: Grammar, codes: frozenset[Code]) -> None:
        self._grammar = grammar
        self._codes = codes
        self._unsorted: defaultdict[Slot, list[str]] = defaultdict(list)
        self._unsorted_count = 0
        self._buckets = [
            SpooledTemporaryFile(_BUCKET_BYTES_IN_MEMORY, prefix="lmfpipe-")  # noqa: SIM115
            for _ in range(_BUCKETS)
        ]
        self._components: dict[str, str] = {}

    def close(self) -> None:
        for bucket in self._buckets:
            bucket.close()

    def add(self, slot: Slot, values: list[str]) -> None:
        self._unsorted[slot] += values
        self._unsorted_count += len(values)
        if self._unsorted_count > _VALUES_BEFORE_SORTING:
            self._sort()

    def add_components(self, entry: str, parts: str) -> None:
        """Note the entries, with spaces between them, that an entry is made of."""
        earlier = self._components.get(entry)
        self._components[entry] = f"{earlier} {parts}" if earlier else parts

    def faults(self, is_whole: bool) -> LinkFaults:
        """Unless the whole document was read, no reference can be called dangling."""
        self._sort()
        faults = LinkFaults()
        for bucket in self._buckets:
            self._check(_read(bucket), faults)
        if not is_whole or Code.DANGLING_REFERENCE not in self._codes:
            faults.dangling.clear()
        if Code.DUPLICATE_ID not in self._codes:
            faults.duplicate.clear()
        graph = {entry: parts.split(_SEPARATOR) for entry, parts in self._components.items()}
        faults.cycles = {cycle[0]: cycle for cycle in cycles(graph)}
        return faults

    def _sort(self) -> None:
        sheets: list[dict[Slot, str]] = [{} for _ in self._buckets]
        for slot, values in self._unsorted.items():
            shares: list[list[str]] = [[] for _ in self._buckets]
            for value in values:
                shares[hash(value) % _BUCKETS].append(value)
            for sheet, share in zip(sheets, shares, strict=True):
                if share:
                    sheet[slot] = _SEPARATOR.join(share)
        for bucket, sheet in zip(self._buckets, sheets, strict=True):
            marshal.dump(sheet, bucket)
        self._unsorted.clear()
        self._unsorted_count = 0

    def _check(self, sheets: Iterable[dict[Slot, str]], faults: LinkFaults) -> None:
        values: defaultdict[Slot, list[str]] = defaultdict(list)
        for sheet in sheets:
            for slot, joined in sheet.items():
                values[slot] += joined.split(_SEPARATOR)
        unsure = values.pop(UNSURE, [])
        attributes = {slot: self._grammar.rules[slot[0]].attributes[slot[1]] for slot in values}
        ids = {slot: values[slot] for slot in values if attributes[slot].role == "id"}
        kinds: dict[str, str] = {}
        for (element, _), declared in ids.items():
            kinds.update(dict.fromkeys(declared, element))
        duplicate = set()
        if len(kinds) < sum(map(len, ids.values())):
            uses = Counter(value for declared in ids.values() for value in declared)
            duplicate = {value for value, count in uses.items() if count > 1}
            faults.duplicate |= duplicate
        for slot in values.keys() - ids.keys():
            wanted, targets = set(values[slot]), attributes[slot].targets
            faults.dangling |= wanted.difference(kinds).difference(unsure)
            is_checked = targets and Code.WRONG_KIND_OF_TARGET in self._codes
            if is_checked and not targets.issuperset(map(kinds.get, wanted)):
                found = (wanted & kinds.keys()) - duplicate
                faults.kinds |= {key: kinds[key] for key in found if kinds[key] not in targets}


def _read(bucket: "SpooledTemporaryFile[bytes]") -> Iterator[dict[Slot, str]]:
    size = bucket.tell()
    bucket.seek(0)
    while bucket.tell() < size:
        yield marshal.load(bucket)
