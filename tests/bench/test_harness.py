"""The benchmark's inputs and measurements can be trusted."""

import pytest

from bench.lexicon import generate
from bench.measuring import BenchError, Comparison, Measurement, measure, python


def test_the_seed_decides_the_dump(tmp_path):
    for name, seed in [("a", 1), ("b", 1), ("c", 2)]:
        generate(tmp_path / name, 0.001, seed=seed)
    a, b, c = ((tmp_path / name).read_bytes() for name in "abc")
    assert a == b != c


def test_mariadb_finds_the_dutch_proportions_and_right_offsets(tmp_path, mariadb):
    generate(tmp_path / "dump.sql", 0.002)
    database = mariadb.new_database()
    database.load(tmp_path / "dump.sql")
    counted = [
        *("lemmata", "wordforms", "analyzed_wordforms", "documents", "text_attestations"),
        "token_attestations JOIN documents USING (document_id)"
        " JOIN analyzed_wordforms USING (analyzed_wordform_id) JOIN wordforms USING (wordform_id)"
        " WHERE substr(quote, start_pos + 1, end_pos - start_pos) = wordform",
    ]
    counts = database.run("".join(f"SELECT count(*) FROM {rows};" for rows in counted))
    assert counts.split() == ["430", "950", "1120", "1000", "320", "2880"]


def test_memory_is_summed_over_processes():
    code = """
import os, time
child = os.fork()
held = b'x' * 100_000_000
os.wait() if child else time.sleep(1)
"""
    assert measure(python(code)).peak_bytes > 200_000_000


def test_a_failed_command_is_not_a_measurement():
    with pytest.raises(BenchError, match="exited with 1:\nbroken"):
        measure(python("raise SystemExit('broken')"))


@pytest.mark.parametrize(
    ("target", "limit", "misses"), [(2, 50, []), (1.9, 50, ["time"]), (None, 49, ["memory"])]
)
def test_targets(target, limit, misses):
    ours, peer = Measurement(4, 1, 50), Measurement(2, 9, 1)
    assert Comparison("job", ours, "peer", peer, target, limit).misses == misses
