import json
from collections import Counter

from lxml import etree

from lmfpipe.lmf import stats
from tests.lmf.documents import attestation, document, entry, form, lexicon, stream
from tests.support import run


def test_counts_agree_with_xpath(shared, sample_lmf):
    for file in (shared / "data/lmf/votic-morphology.xml", sample_lmf):
        tree = etree.parse(file)
        counts = json.loads(run("stats", file, "--json").stdout)
        assert counts["entries"] == tree.xpath("count(//LexicalEntry)")
        assert counts["word_forms"] == tree.xpath("count(//WordForm)")
        assert counts["attestations"] == tree.xpath("count(//Attestation)")
        tags = tree.xpath("//LexicalEntry/feat[@att = 'partOfSpeech']/@val")
        assert counts["parts_of_speech"] == Counter(tags)
        feats = {(e, att): n for e, names in counts["feats"].items() for att, n in names.items()}
        assert feats == Counter((f.getparent().tag, f.get("att")) for f in tree.iter("feat"))


def test_attestations_fall_in_the_period_where_their_document_starts():
    evidence = map(attestation, ["late", "a", "b", "b", "absent"])
    xml = lexicon(
        document("a", 1749, 1760),
        document("b", 1750),
        entry("x", form("x", *evidence)),
        document("late", 1600),
    )
    periods = {"1600-1649": 1, "1700-1749": 1, "1750-1799": 2, "undated": 1}
    assert list(stats(stream(xml)).attestations_by_period.items()) == list(periods.items())
    assert "1750-1799  2" in run("stats", "-", stdin=xml).stdout


def test_an_empty_lexicon_and_a_broken_one():
    assert "entries     0" in run("stats", "-", stdin=lexicon()).stdout
    result = run("stats", "-", stdin=lexicon()[:-5])
    assert (result.exit_code, result.stdout) == (1, "")
    assert "<stdin>:4" in result.stderr
