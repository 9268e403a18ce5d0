"""The Perl substitutions of transform sets."""

from contextlib import suppress

from lmfpipe.errors import LmfpipeError
from lmfpipe.expansion.substitutions import parse

SEEDS = [
    b"s/are$/as/",
    rb"s{^(?<a>.)(.*)\z} {\u$+{a}${2}\x{e4}}gi; s'\Q.\E\g1'$&'x",
    rb"s/(?i:[[:alpha:]]{2,3})\K(?<=a)\p{L}+?/\U\1\E/",
]


def check(data: bytes) -> None:
    with suppress(LmfpipeError):
        for substitution in parse(data.decode(errors="replace")):
            substitution.apply("amare")
