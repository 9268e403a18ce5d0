"""StrucLab: what parses must be written back unchanged, and must give its components."""

from lmfpipe.errors import LmfpipeError
from lmfpipe.sources.celex.components import component_rows
from lmfpipe.sources.celex.struclab import Node, parse

SEEDS = [b"(blick)[N]", b"(((un)[A|.A],((blick)[N],(y)[A|N.])[A])[A],(ness)[N|A.])[N]"]


def check(data: bytes) -> None:
    notation = data.decode("latin-1")
    try:
        tree = parse(notation)
    except LmfpipeError:
        return
    assert _written(tree) == notation
    assert list(component_rows("eng", "1", "1", notation, "a+b"))


def _written(node: Node) -> str:
    return f"({node.text}{','.join(map(_written, node.children))})[{node.label}]"
