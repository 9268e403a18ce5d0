"""Finding the files, and reading them as people keep them, faults included."""

import codecs
import gzip
import shutil

import pytest

import lmfpipe
from fuzz import celex as celex_target
from lmfpipe import InputError, UsageError, celex
from lmfpipe.sources.celex import is_celex
from tests.celex.helpers import CELEX, dml, sample, write

DOL = "1/a/0/1/P/0/0/a/a/a/a"
EPL = "/P/'a/[V]/[a]"


def rows_and_warnings(path, names, **options):
    rows = celex.columns(path, names.split(), all_variants=True, **options)
    return list(rows), {notice.code: notice for notice in rows.warnings}


@pytest.mark.parametrize(
    ("name", "save"),
    [
        ("DSL.CD", lambda data: data.replace(b"\n", b"\r\n") + b"\x1a"),
        ("DSL.CD;1", lambda data: data.replace(b"\n", b"\r")),
        ("DSLCD.txt", lambda data: codecs.BOM_UTF8 + data.rstrip(b"\n")),
        ("celex_dsl (copy).txt", lambda data: data.decode().encode("utf-16")),
        ("dsl", lambda data: b"\n" + data.replace(b"\n", b" \n\n")),
        ("dsl.cd.gz", gzip.compress),
    ],
)
def test_files_as_people_save_them(tmp_path, name, save):
    (tmp_path / name).write_bytes(save(sample("dsl").read_bytes()))
    assert is_celex(tmp_path / name) and is_celex(tmp_path)
    names = "IdNum Head SubClassPNum"
    assert rows_and_warnings(tmp_path / name, names) == rows_and_warnings(sample("dsl"), names)


def test_other_files_are_not_taken_for_celex(tmp_path):
    (tmp_path / "dab.csv").write_text("id,name\n1,a\n")
    (tmp_path / "eml.idx").write_bytes(b"\0\0\\\\\\\\")
    (tmp_path / "._eml.cd").write_bytes(b"\0\5\x16\7")
    assert not is_celex(tmp_path)


def test_a_name_that_does_not_tell_needs_the_option(tmp_path):
    renamed = shutil.copy(sample("dol"), tmp_path / "words.cd")
    with pytest.raises(UsageError, match="--celex-file dol"):
        lmfpipe.tables(renamed)
    counts = lmfpipe.tables([renamed, sample("dmw")], celex_file="dol")
    assert (counts["lemma_spellings"], counts["wordforms"]) == (11, 17)


def test_a_file_is_read_once_and_two_copies_are_refused(tmp_path):
    assert lmfpipe.tables([sample("dol").parent, sample("dol")])["lemmas"] == 10
    with pytest.raises(UsageError, match="are both CELEX's dol"):
        lmfpipe.tables([sample("dol"), shutil.copy(sample("dol"), tmp_path)])


@pytest.mark.parametrize(
    ("name", "line", "cause"),
    [
        ("dol", "2/a/0/1/P/0/0/a/a/a", "has 10 fields: it ends before column AbStemDia"),
        ("dol", "2/a/0/2/P/0/0/a/a/a/a/b/N", "it ends before column InlSpellFreq"),
        ("dol", "2/a/0/1/P/0/0/a/a/a/a/", "nothing should follow column AbStemDia"),
        ("dol", "2/a/0/999999999999/P", "it ends before column InlSpellFreq"),
        ("dol", "2/a/0/x/P/0/0/a/a/a/a", "column OrthoCnt is no number: 'x'"),
        ("dol", "2/a/-1/1/P/0/0/a/a/a/a", "column Inl is no number"),
        ("dol", "²" + DOL[1:], "column IdNum is no number"),
        ("dol", "9" * 5000 + DOL[1:], "column IdNum is too large"),
        ("dol", "0" + DOL, "column IdNum repeats the 01 of line 1"),
        ("dol", "2/a\0/0/1/P/0/0/a/a/a/a", "column HeadDia holds the control character U+0000"),
        ("dol", "2/" + "a" * 100_000, "passes 100,000 characters in column HeadDia"),
        (
            "dml",
            dml(2, "a", "((a)[N],(b)[N"),
            "column StrucLab is broken (expected ']' at the end)",
        ),
        ("dml", "2/a/0/U/0", "it ends before column DerComp"),
        ("dpw", "2/a/1/'a/[V]/[a]", "probably of CELEX's first release"),
    ],
    ids=lambda value: value[:25],
)
def test_a_bad_line_is_an_error_or_is_skipped(tmp_path, name, line, cause):
    good = sample(name).read_text().splitlines()
    path = write(tmp_path, **{name: "\n".join([good[0], "", line, good[2]])}) / f"{name}.cd"
    with pytest.raises(InputError) as raised:
        rows_and_warnings(path, "IdNum")
    assert (raised.value.file, raised.value.line) == (str(path), 3)
    assert cause in raised.value.message
    rows, warnings = rows_and_warnings(path, "IdNum", skip_bad_lines=True)
    assert set(rows) == {("1",), ("3",)}
    assert warnings["celex-bad-line"].count == 1


def test_the_first_bad_line_is_the_one_reported(tmp_path):
    lines = [f"{number}/a/0/1/e" for number in range(1, 5000)] + ["x/a/0/1/e", "5001/a"]
    with pytest.raises(InputError, match=r"dmw\.cd:5000: column IdNum"):
        rows_and_warnings(write(tmp_path, dmw="\n".join(lines)) / "dmw.cd", "IdNum")


@pytest.mark.parametrize(
    ("line", "code", "groups"),
    [
        ("1/a/0/3" + EPL, "celex-missing-variants", 1),
        ("1/a/0/1" + EPL * 2, "celex-surplus-variants", 2),
    ],
)
def test_a_count_that_differs_from_the_groups(tmp_path, line, code, groups):
    rows, warnings = rows_and_warnings(write(tmp_path, epl=line) / "epl.cd", "PronNum")
    assert len(rows) == groups
    assert list(warnings) == [code]


def test_overflow_as_the_cd_has_it_and_mixed_with_that_of_other_files(tmp_path):
    (tmp_path / "VARIANTS").mkdir()
    (tmp_path / "VARIANTS" / "UNIX2DOS.TBL").write_text("8.BLI 8.blicktrasper\n")
    for number, path in enumerate(sorted(CELEX.glob("english/*/variants/*"))):
        shutil.copy(path, tmp_path / "VARIANTS" / f"{number}.BLI")
    for name, number in (("eml", "MorphNum"), ("epl", "PronNum"), ("epw", "PronNum")):
        copy = shutil.copy(sample(name), tmp_path / f"{name.upper()}.CD")
        rows, warnings = rows_and_warnings(copy, number)
        assert (rows, warnings) == (rows_and_warnings(sample(name), number)[0], {})


def test_overflow_that_is_broken_or_not_asked_for(tmp_path):
    path = write(tmp_path, epl="1/a/0/1" + EPL) / "epl.cd"
    (tmp_path / "variants").mkdir()
    (tmp_path / "variants" / "1.a").write_text(f"1/a/0/2{EPL}/\n".replace("/", "\\"))
    assert list(rows_and_warnings(path, "PronNum")[1]) == ["celex-unused-overflow"]
    (tmp_path / "variants" / "1.a").write_text("1\\a\\0\\2\\P\n")
    with pytest.raises(InputError, match=r"1\.a:1: .* before column PhonStrsDISC"):
        rows_and_warnings(path, "PronNum")


def test_the_fuzzer_can_read_its_seeds():
    assert len(celex_target.SEEDS) == 33
    for seed in celex_target.SEEDS:
        celex_target.check(seed)
