"""Structure files: any text gives a well-formed mapping, or an error of ours."""

import io
from contextlib import suppress

from lxml import etree

from lmfpipe.authoring import import_mapping
from lmfpipe.errors import LmfpipeError

SEEDS = [
    b"""my %params = (password => "x"); my $t = 'lemm' . q{ata}; my @f = ([qw(- a.b gloss)]);
    my $lmf = ["lexicon", ["->", "", "e", "$t", @f, \\@f, # a comment
      ["c", ["->", "lemmata.lemma_id=stems.lemma_id", "", "stems", ["-", "s", "stem_form"]]]]];
    sub getLmf { return $lmf; } 1;""",
    b"""$a = [[l => undef]]; ["r", @{$a}, @$a, ["->", "a = 1", "x y", "t"], ["-", ""]]""",
]


def check(data: bytes) -> None:
    output = io.BytesIO()
    with suppress(LmfpipeError):
        import_mapping(io.BytesIO(data), output)
        etree.fromstring(output.getvalue())
