"""The lexica that the publishing stylesheets are tried on."""

from functools import cache
from pathlib import Path

import pytest
from lxml import etree

import lmfpipe
from tests.support import SAMPLES

REAL = {
    "saldo": "saldo-morphology-excerpt.xml",
    "italian": "lirics-italian.xml",
    "spanish": "lirics-spanish.xml",
    "votic": "votic-morphology.xml",
}


def thinned(path, folder):
    """A copy with every tenth entry, for the sake of rdflib's time."""
    tree = etree.parse(path)
    for entry in tree.xpath("//LexicalEntry[position() mod 10 != 1]"):
        entry.getparent().remove(entry)
    tree.write(folder / path.name, encoding="UTF-8")
    return folder / path.name


@pytest.fixture(scope="session")
def lexicon(request, tmp_path_factory):
    """Gives the path of a lexicon, by a short name."""

    @cache
    def find(name):
        if name in REAL:
            path = request.getfixturevalue("shared") / "data" / "lmf" / REAL[name]
            return thinned(path, tmp_path_factory.mktemp(name)) if name == "saldo" else path
        if name == "impact":
            return request.getfixturevalue("sample_lmf")
        if name == "celex":
            path = tmp_path_factory.mktemp("celex") / "celex.xml"
            lmfpipe.convert(SAMPLES / "celex", path)
            return path
        return Path(__file__).with_name(f"{name}.xml")

    return find
