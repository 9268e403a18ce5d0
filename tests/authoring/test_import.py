"""`mapping import`: structure files of relDB2xml.pl."""

import io
import os
import shutil
import subprocess

import pytest
from lxml import etree

import lmfpipe
from lmfpipe import InputError
from tests.support import SAMPLES, require, run

TABLES = b"""
    CREATE TABLE words (id int, word text, "order" text);
    CREATE TABLE notes (word_id int, note text);
    INSERT INTO words VALUES (1, 'a<b', NULL), (2, 'c', 'x');
    INSERT INTO notes VALUES (1, 'one'), (1, 'two');
"""
NOTES = '"words.id=notes.word_id"'


@pytest.fixture
def convert(tmp_path):
    def import_and_convert(perl, source=None):
        """The XML without its layout, and the remarks by line."""
        mapping, output = tmp_path / "mapping.xml", tmp_path / "output.xml"
        remarks = lmfpipe.import_mapping(io.BytesIO(perl.encode()), mapping)
        lmfpipe.convert(source or io.BytesIO(TABLES), output, mapping=mapping)
        tree = etree.parse(output, etree.XMLParser(remove_blank_text=True))
        return etree.tostring(tree, encoding="unicode"), [(r.line, r.message) for r in remarks]

    return import_and_convert


def in_each_word(array):
    return f'my $lmf = ["l", ["->", "", "w", "words",\n{array}]];'


@pytest.mark.parametrize(
    ("array", "first", "second"),
    [
        (
            f'["all", ["->", {NOTES}, "n", "notes", ["-", "t", "note"]]]',
            "<all><n><t>one</t></n><n><t>two</t></n></all>",
            "<all/>",
        ),
        (
            f'["->", {NOTES}, "all.n", "notes", ["-", "t", "note"]], ["-", "i", "id"]',
            "<all><n><t>one</t></n></all><all><n><t>two</t></n></all><i>1</i>",
            "<i>2</i>",
        ),
        (
            f'["a.b", ["->", {NOTES}, "", "notes", ["-", "t", "note"]]]',
            "<a><b><t>one</t><t>two</t></b></a>",
            "<a><b/></a>",
        ),
        (
            '["-", "a.b", "word"], ["-", "o", "order"]',
            "<a><b>a&lt;b</b></a><o/>",
            "<a><b>c</b></a><o>x</o>",
        ),
    ],
    ids=["example A", "example B", "no element", "fields"],
)
def test_the_three_kinds_of_array(convert, array, first, second):
    assert convert(in_each_word(array)) == (f"<l><w>{first}</w><w>{second}</w></l>", [])


@pytest.mark.parametrize(
    ("array", "first", "remark"),
    [
        ('["-", "", "word"]', "<word>a&lt;b</word>", "no element name"),
        ('["-", "word"]', "<word/>", "names no column"),
        ('["-", "1st word", "id"]', "<_1st_word>1</_1st_word>", "is not XML"),
        (f'["->", {NOTES}, "n", "notes"]', "<n/><n/>", "has no fields"),
        (f'["->", {NOTES}, "", "note", ["-", "t", "note"]]', "<t>one</t>", "notes is used"),
        (
            '["->", "w.id=notes.word_id", "", "notes", ["-", "t", "note"]]',
            "<t>one</t>",
            "words.id is",
        ),
        (
            '["->", "notes.word_id=words.id", "", "notes", ["-", "t", "note"]]',
            "<t>one</t>",
            "turned",
        ),
        ("""["->", "note = 'two'", "", "notes", ["-", "t", "note"]]""", "<t>two</t>", "in SQL"),
        ('["-", "t", "wo\nrd"]', "<t>a&lt;b</t>", "broken over lines"),
    ],
)
def test_a_fault_is_a_warning_with_its_line(convert, array, first, remark):
    xml, [(line, message)] = convert(in_each_word(array))
    assert xml.startswith(f"<l><w>{first}")
    assert (line, remark in message) == (2, True)


def test_the_examples_of_the_description_mean_the_table_of_the_array(convert):
    perl = """$lmf = ["l", ["->", "", "", "lemmata",
              ["->", "lemmata.lemma_id=lexical_source.lemma_id",
               "collection.source", "lexical_source_lemma", ["-", "label", "label"]]]]"""
    xml, [(_, message)] = convert(perl, SAMPLES / "impact.sql")
    assert (
        xml.count("<collection>") == lmfpipe.tables(SAMPLES / "impact.sql")["lexical_source_lemma"]
    )
    assert "lexical_source_lemma is used" in message


def test_a_field_never_reads_an_outer_row(convert):
    with pytest.raises(lmfpipe.UsageError, match="no column word in notes"):
        convert(in_each_word(f'["->", {NOTES}, "n", "notes", ["-", "t", "word"]]'))


def test_perl_may_spell_its_data_in_many_ways(convert):
    perl = r"""#!/usr/bin/perl
use strict;
=pod
It's [ not code.
=cut
my $table = 'wor' . "ds";    # a comment's ] bracket
my @fields = ([qw(- i id)], ['-' => q{w}, qq<word>],);
our $more = [["-", "j", "id"]];
my $structure = [l => ["->", undef, "", "${table}", @fields, @{$more}, @$more]];
sub getLmf { return $structure; }
sub getParam { my ($key) = @_; $key =~ s/'//; return $params{$key}; }
1;
__END__
"
"""
    xml, remarks = convert(perl)
    assert xml.startswith("<l><i>1</i><w>a&lt;b</w><j>1</j><j>1</j><i>2</i>")
    assert remarks == []


def test_code_is_not_run_and_the_password_is_not_copied(tmp_path):
    trace = tmp_path / "trace"
    perl = f"""my %params = (password => "sesame", user => $ENV{{USER}});
        BEGIN {{ system("touch {trace}") }}
        my $x = `touch {trace}`;
        push @$lmf, ["more"];
        {in_each_word('["-", "w", "word"]')}"""
    result = run("mapping", "import", "-", stdin=perl)
    assert result.exit_code == 0
    assert result.stderr.splitlines() == [
        f"warning: <stdin>:{line}: this Perl code was skipped, not run" for line in (2, 4)
    ]
    assert "sesame" not in result.output
    assert not trace.exists()


DOUBLING = "$a = ['x'];\n" + "$a = ['x', $a, $a];\n" * 40 + "$lmf = $a;"


@pytest.mark.parametrize(
    ("perl", "message"),
    [
        ("", "no structure here"),
        ('$lmf = "l";', "must be one array"),
        ('$lmf = ["l",\n["a"];', ":1: this \\[ is never closed"),
        ('$lmf = ["l",\n["a")];', ":2: this \\) matches no bracket"),
        ('$lmf = ["l",\n"a];', ":2: a string is never closed"),
        ('$lmf = ["l", ["a"]\n["b"]];', ":2: a comma"),
        ('$lmf = ["l",\nsystem("ls")];', ":2: this is Perl code"),
        ('$lmf = ["l",\n`ls`];', ":2: this is Perl code"),
        ('$lmf = ["l",\n["@{[ exit ]}"]];', ":2: this is Perl code"),
        ('$lmf = ["l",\n$other];', ":2: a variable"),
        ('$lmf = ["l",\n["->", "", "t"]];', ":2: a table is written"),
        ('$lmf = ["l",\n["-"]];', ":2: a field is written"),
        ('$lmf = ["l", ["a"],\n"b"];', ":2: a string stands among"),
        ('$lmf = ["l\x01"];', "control character"),
        ("$lmf = " + "[" * 10_000, "nested over 64 deep"),
        ("$lmf = " + "@ " * 10_000 + "$a;", "Perl code"),
        ("$lmf = ['" + "a." * 100 + "a'];", "nested over 64 deep"),
        (DOUBLING, "over 20,000 arrays"),
        ("@a = (1);" + "@a = (@a, @a);" * 40 + "$lmf = [@a];", "over 20,000 values"),
        ("$a = 'x';" + '$a = "$a$a";' * 40 + "$lmf = [$a];", "over 10,000 characters"),
    ],
    ids=lambda text: text[:30],
)
def test_what_cannot_be_read_is_an_error_and_writes_nothing(tmp_path, perl, message):
    with pytest.raises(InputError, match=message):
        lmfpipe.import_mapping(io.BytesIO(perl.encode()), tmp_path / "mapping.xml")
    assert not list(tmp_path.iterdir())


def test_the_faults_of_the_dutch_structure_are_found(shared, convert):
    text = (shared / "spec" / "impact-lexicon-structure.txt").read_text(encoding="utf-8")
    perl = text[text.rindex("use strict;") :]
    xml, remarks = convert(perl, SAMPLES / "impact.sql")
    lines = perl.splitlines()
    for place, remark in [
        ('["-", "", "transcategorization_type"]', "no element name"),
        ('["-", "multiword_analysis_id"]', "names no column"),
        ('"multiword_operation_id", "mwe_pattern"', "swapped"),
        ("pattern_applications.derivation_id", "pattern_applications has no column derivation_id"),
        ('"position", ""', "names no column"),
        ("transformsets.paradigm_position_name", "has no column paradigm_position_name"),
        ('"feature_id", "feature_id"', "did you mean lemma_feature_id"),
        ('"wordforms.analyzed_wordform_id', "the enclosing table is analyzed_wordforms"),
        ("pattern_applications.pattern_id", "patterns is used"),
        ('"lemma_feature", "lemma_features"', "no fields"),
    ]:
        # An array may open on the line above its strings.
        assert any(place in "".join(lines[n - 1 : n + 1]) for n, said in remarks if remark in said)
    counts = lmfpipe.tables(SAMPLES / "impact.sql")
    entries = counts["lemmata"] + counts["multiword_analyses"] + counts["transcategorizations"]
    assert xml.count("<lexical_entry>") == entries


def outline(element):
    return (
        element.tag,
        None if len(element) else (element.text or "").strip("\n"),
        [*map(outline, element)],
    )


def test_the_baseline_gives_the_tree_of_the_perl_script(shared, mariadb, tmp_path):
    has_driver = shutil.which("perl") and not subprocess.call(["perl", "-MDBD::mysql", "-e1"])
    require(has_driver, "needs Perl's DBD::mysql (Debian: libdbd-mysql-perl)")
    database = mariadb.new_database()
    database.load(SAMPLES / "impact.sql")
    # The script escapes nothing.
    database.run(r"""UPDATE token_attestations SET quote = regexp_replace(quote, '[&<\r]', '+');
                     UPDATE lemmata SET gloss = regexp_replace(gloss, '[&<\r]', '+')""")
    shutil.copytree(shared / "baseline", tmp_path, dirs_exist_ok=True)
    tmp_path.chmod(0o700)
    address = f"DBI:mysql:database={database.name};mysql_socket={mariadb.socket}"
    theirs = subprocess.check_output(
        ["perl", "relDB2xml.pl"], cwd=tmp_path, env={**os.environ, "RELDB2XML_DSN": address}
    )
    lmfpipe.import_mapping(tmp_path / "structure.pl", tmp_path / "mapping.xml")
    lmfpipe.convert(database.url, tmp_path / "ours.xml", mapping=tmp_path / "mapping.xml")
    ours = etree.parse(tmp_path / "ours.xml").getroot()
    assert len(ours.findall(".//attestation")) > 50
    assert outline(ours) == outline(etree.fromstring(theirs))
