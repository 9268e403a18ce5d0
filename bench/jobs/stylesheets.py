"""wordlist and subset, against Saxon running the same stylesheet on the whole file."""

from collections.abc import Iterator

from bench.measuring import GIGABYTE, Comparison, lmfpipe, measure, python
from bench.workspace import Workspace
from lmfpipe.resources import resource

_PLAIN_SAXON = """
import sys, saxonche
stylesheet, source, output, *pairs = sys.argv[1:]
processor = saxonche.PySaxonProcessor(license=False)
for limit in "maxGeneralEntitySizeLimit", "totalEntitySizeLimit":  # these count each &amp;
    name = f"http://saxon.sf.net/feature/parserProperty?uri=jdk.xml.{limit}"
    processor.set_configuration_property(name, "0")
compiler = processor.new_xslt30_processor()
for name, value in (pair.split("=") for pair in pairs):
    compiler.set_parameter(name, processor.make_string_value(value))
executable = compiler.compile_stylesheet(stylesheet_file=stylesheet)
executable.transform_to_file(source_file=source, output_file=output)
"""
_CASES = (
    ("wordlist", ()),
    ("wordlist", ("years=1700-1750",)),
    ("subset", ("pos=NOU",)),
    ("subset", ("years=1700-1750",)),
)


def run(workspace: Workspace) -> Iterator[Comparison]:
    file, output = workspace.lmf(), workspace.scratch / "output"
    for name, pairs in _CASES:
        if name == "subset":
            arguments = ["subset", *(f"--{pair}" for pair in pairs)]
        else:
            arguments = ["export", name, *(f"--param={pair}" for pair in pairs)]
        ours = measure(lmfpipe(*arguments, file, "-o", output))
        peer = measure(python(_PLAIN_SAXON, resource("xslt", f"{name}.xsl"), file, output, *pairs))
        title = " ".join([name, *pairs])
        yield Comparison(title, ours, "Saxon, whole file", peer, target=1.0, memory_limit=GIGABYTE)
