"""Diacritics, DISC, StrucLab and the code tables."""

import re
import unicodedata

import pytest
from hypothesis import given
from hypothesis import strategies as st

from fuzz import struclab as struclab_target
from lmfpipe import InputError
from lmfpipe.sources.celex import codes, disc, spelling
from lmfpipe.sources.celex.components import read_label
from lmfpipe.sources.celex.layouts import layouts
from lmfpipe.sources.celex.struclab import parse

MARKERS = dict(zip("\u0301\u0300\u0308\u0302\u0327\u0303\u030a", '#`"^,~@', strict=True))
WORDS = st.lists(st.sampled_from([*"abzAZéèüÖâçñåïß-'./ ", ", "]), min_size=1, max_size=12).map(
    "".join
)
LABELS = st.sampled_from(["N", "V", "?", "", "N|V.", "A|.Nx", "?|?."])
TREES = st.recursive(
    st.tuples(st.text("abZ-'. ", min_size=1, max_size=4), LABELS),
    lambda parts: st.tuples(st.lists(parts, min_size=1, max_size=4), LABELS),
)


def coded(word):
    decomposed = unicodedata.normalize("NFD", word).replace("ß", "$")
    return re.sub(f"(.)([{''.join(MARKERS)}])", lambda m: MARKERS[m[2]] + m[1], decomposed)


def notation(tree):
    content, label = tree
    return f"({content if isinstance(content, str) else ','.join(map(notation, content))})[{label}]"


def plain_tree(node):
    return node.text or [plain_tree(child) for child in node.children], node.label


@given(WORDS)
def test_diacritics_round_trip(word):
    assert coded(word).isascii()
    assert spelling.to_unicode(coded(word), layouts()["gol"].signs) == word


@given(WORDS.filter(lambda word: "ß" not in word))
def test_dropping_diacritics_agrees_with_unicode(word):
    letters = unicodedata.normalize("NFD", word).encode("ascii", "ignore").decode()
    assert spelling.without_diacritics(coded(word), "eng") == letters


@pytest.mark.parametrize(
    ("file", "text", "expected"),
    [("dab", "@C", "°C"), ("dol", "@angst", "ångst"), ("eol", "a$", "a$")],
)
def test_signs_depend_on_the_file(file, text, expected):
    assert spelling.to_unicode(text, layouts()[file].signs) == expected


@given(TREES)
def test_struclab_round_trips(tree):
    assert plain_tree(parse(notation(tree))) == tree


@given(st.text("()[],aN|.", max_size=14))
def test_struclab_is_refused_or_read_whole(text):
    struclab_target.check(text.encode())


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("(a)[N", "expected ']' at the end"),
        ("(a)", "expected ')[' at character 3"),
        ("((a)[N],(b)[N][N]", "expected ')[' at character 15"),
        ("((a)[N],)[N]", "expected '(' at character 9"),
        ("()[N]", "expected a morpheme at character 2"),
        ("(a)[N](b)[N]", "expected nothing more at character 7"),
        ("(" * 5000, "it nests deeper than 60 levels"),
    ],
    ids=lambda value: value[:20],
)
def test_broken_struclab(text, cause):
    with pytest.raises(InputError) as raised:
        parse(text)
    assert str(raised.value) == cause


@pytest.mark.parametrize(
    ("label", "expected"),
    [
        ("B", ("adverb", "", "", "")),
        ("", ("", "", "", "")),
        ("N|V.", ("affix", "suffix", "noun", "V.")),
        ("N|N.N", ("affix", "interfix", "noun", "N.N")),
        ("N|.Nx", ("affix", "prefix", "noun", ".Nx")),
        ("N|xN.", ("affix", "suffix", "noun", "xN.")),
        ("N|.x", ("affix", "prefix", "noun", ".x")),
        ("?|x.", ("affix", "suffix", "", "x.")),
    ],
)
def test_labels(label, expected):
    assert read_label("eng", label) == expected


@pytest.mark.parametrize(
    ("language", "text", "ipa"),
    [
        ("eng", "\"J{-_I-'w$-bP", "ˌtʃæ.dʒɪ.ˈwɔː.bl̩"),
        ("eng", "'g8R", "ˈɡɛə(r)"),
        ("nld", "'wLG 'M}", "ˈʋœyɣ ˈɑuʉ"),
        ("deu", "'+&-=X", "ˈpfa.tsɔy"),
    ],
)
def test_ipa(language, text, ipa):
    assert disc.to_ipa(text, language) == ipa


def test_every_disc_symbol_of_the_format_reference_is_known(shared):
    text = (shared / "formats" / "celex.md").read_text("utf-8")
    table = text[text.index("  N ŋ") : text.index("```\n\n- DISC holds")]
    pairs = re.findall(r"(?<=  )([!-~]) ([^ \n(]+)(?=  | \(|\n)", table)
    assert len(pairs) > 55
    assert {symbol: disc.to_ipa(symbol, "deu") for symbol, _ in pairs} == dict(pairs)


@pytest.mark.parametrize(
    ("language", "column", "field", "values"),
    [
        ("eng", "FlectType", "a3S", "past thirdPerson singular"),
        ("nld", "FlectType", "aS", "subjunctive superlative"),
        ("deu", "FlectType", "aS", "accusative singular"),
        ("eng", "MorphStatus", "F", "contraction"),
        ("nld", "MorphStatus", "F", "lexicalizedInflection"),
        ("eng", "Lang", "G", "Greek"),
        ("eng", "StrucAllo", "CD", "clipping derivational"),
        ("deu", "StrucAllo", "Y", "true"),
        ("nld", "GendNum", "310", "neuter masculine"),
        ("nld", "SubClassVNum", "1", "lexical"),
        ("deu", "SubClassVNum", "1", "auxiliary"),
        ("nld", "ClassNum", "10", "interjection"),
    ],
)
def test_a_code_means_what_its_language_says(language, column, field, values):
    assert [value for _, value in codes.categories(language, column, field)] == values.split()
