"""Ways to write CELEX lines, convert them, and look at the result."""

from lxml import etree

import lmfpipe
from tests.support import SAMPLES

CELEX = SAMPLES / "celex"


def sample(name):
    [path] = CELEX.glob(f"*/{name}/{name}.cd")
    return path


def write(folder, **files):
    """Write files given as name="lines", in which a slash stands for the backslash."""
    for name, text in files.items():
        (folder / f"{name}.cd").write_text(text.replace("/", "\\") + "\n", "utf-8")
    return folder


def converted(inputs, folder, **options):
    """The document's root, and the report."""
    output = folder / "out.xml"
    report = lmfpipe.convert(inputs, output, **options)
    return etree.parse(output).getroot(), report


def by_id(root, identifier):
    [element] = root.xpath("//*[@id = $id]", id=identifier)
    return element


def feats(element, name, path="."):
    return element.xpath(f"{path}/feat[@att = $name]/@val", name=name)


def dml(number, head, struclab, imm=""):
    """A line of dml with one analysis."""
    return f"{number}/{head}/0/C/1/N/N/Y/{imm}//N/N/{struclab}/N/N/N"
