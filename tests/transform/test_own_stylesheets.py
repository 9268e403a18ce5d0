import io
import json
import shutil
import threading
from http.server import BaseHTTPRequestHandler, HTTPServer

import pytest

import lmfpipe
from lmfpipe.errors import UsageError
from lmfpipe.resources import resource as shipped
from tests.support import run
from tests.transform.documents import components, entry, feats, resource
from tests.transform.support import exported, in_batches, plain_saxon

TEXT = '<xsl:output method="text"/>'


@pytest.fixture
def sheet(save):
    """Saves a stylesheet whose template for / is on line 3."""

    def sheet(main, others="", batches=None):
        declaration = f'<xsl:variable name="lmf:batches" select="map {{ {batches} }}"/>'
        return save(
            '<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"'
            ' xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:lmf="urn:lmfpipe:xslt:1"'
            ' expand-text="yes" exclude-result-prefixes="#all">\n'
            f'<xsl:import href="{shipped("xslt/lib/lmf.xsl").as_uri()}"/>\n'
            f'<xsl:template match="/">{main}</xsl:template>\n'
            f"{others}{'' if batches is None else declaration}</xsl:stylesheet>",
            "own.xsl",
        )

    return sheet


@pytest.fixture
def source(save):
    first = feats(language="nld") + entry("a", components("c")) + entry("b", id="b")
    last = entry("c", components("b"), id="c") + '<Synset id="s"/>'
    return save(resource(first, "", last, axes='<SenseAxis synsets="s"/>'))


@pytest.fixture
def server():
    """A web server of our own that notes what it is asked for."""
    asked = []

    class Handler(BaseHTTPRequestHandler):
        def do_GET(self):
            asked.append(self.path)
            self.send_error(404)

    with HTTPServer(("127.0.0.1", 0), Handler) as listening:
        threading.Thread(target=listening.serve_forever, args=[0.01]).start()
        yield f"http://127.0.0.1:{listening.server_port}", asked
        listening.shutdown()


def test_a_stylesheet_sees_the_whole_document_and_typed_parameters(sheet, source, workers):
    parameters = (
        '<xsl:param name="n" as="xs:integer"/><xsl:param name="on" as="xs:boolean" static="yes"'
        ' select="false()"/><xsl:param name="word"/>'
    )
    path = sheet("{count(//LexicalEntry) * $n} {$on} {$word}", TEXT + parameters)
    result = run("export", path, source, "-p", "n=2", "-p", "on=yes", "-p", "word=ſ='\"<𐐀")
    assert result.stdout == "6 true ſ='\"<𐐀"


def test_the_output_encoding_is_the_stylesheets(sheet, source):
    output = io.BytesIO()
    lmfpipe.export(sheet("é", '<xsl:output method="text" encoding="ISO-8859-1"/>'), source, output)
    assert output.getvalue() == b"\xe9"


@pytest.mark.parametrize(
    "output", [TEXT, '<xsl:output indent="yes"/>', '<xsl:output indent="no"/>']
)
def test_holes_are_filled_as_in_one_run(output, sheet, source):
    main = """<all xmlns="urn:x" n="{lmf:count(*/Lexicon, 'LexicalEntry')}">
      <none><xsl:sequence select="lmf:each(*/Lexicon/Document)"/></none>
      <xsl:for-each select="*/Lexicon"><lexicon language="{lmf:feat(., 'language')}">
        <xsl:sequence select="lmf:each(Synset), lmf:each(LexicalEntry)"/>
      </lexicon></xsl:for-each>
      <xsl:sequence select="lmf:each(*/SenseAxis)"/></all>"""
    item = """<xsl:template match="*"><item xmlns="urn:x">{self::LexicalEntry ! lmf:id(.)} {
      lmf:targets(.//@entry) ! (lmf:position(.), lmf:targets(.//@entry) ! lmf:headword(.))} {
      lmf:targets(@synsets) ! name()}</item></xsl:template>"""
    path = sheet(main, output + item, "'chain': 'entry', 'follow': 'synsets'")
    result = in_batches(path, source)
    assert "entry.1 3 b" in result
    assert result == plain_saxon(path, source)


def test_notices_are_added_up_over_batches(sheet, source):
    main = """{lmf:notice('a', 'once', (), 1)}<xsl:message>a &lt; b</xsl:message>
      <xsl:sequence select="lmf:each(*/Lexicon/LexicalEntry)"/>"""
    each = """<xsl:template match="*">{lmf:notice('b', 'é %', lmf:headword(.), 2)}</xsl:template>"""
    report = lmfpipe.export(sheet(main, TEXT + each, ""), source, io.BytesIO())
    assert [(notice.message, notice.count, notice.examples) for notice in report.notices] == [
        ("once", 1, ()),
        ("a < b", 1, ()),
        ("é %", 6, ("a", "b", "c")),
    ]


def test_a_copy_of_a_shipped_stylesheet_finds_the_library(sample_lmf, tmp_path):
    copy = tmp_path / "my list.xsl"
    shutil.copy(shipped("xslt", "wordlist.xsl"), copy)
    assert exported(copy, sample_lmf) == exported("wordlist", sample_lmf)
    lines = copy.read_text().splitlines()
    copy.write_text("\n".join([*lines[:-1], "<xsl:wrong/>", lines[-1]]))
    with pytest.raises(UsageError) as caught:
        exported(copy, sample_lmf)
    assert (caught.value.file, caught.value.line) == (str(copy), len(lines))


@pytest.mark.parametrize(
    ("main", "message"),
    [
        ("<unclosed>", "not well-formed"),
        ("{1 +}", "XPST0003"),
        (
            "{xs:integer(name(*))}",
            'FORG0001 Cannot convert string "LexicalResource" to an integer$',
        ),
        ("{lmf:feat(//Lemma, 'a')}", "XPTY0004"),
        ('<xsl:message terminate="yes">not {1 + 1}</xsl:message>', "stopped: not 2$"),
        ('<xsl:result-document href="a"/>', "write a folder"),
    ],
)
def test_errors_name_the_line(main, message, sheet, source):
    path = sheet(main)
    with pytest.raises(UsageError, match=message) as caught:
        exported(path, source)
    assert (caught.value.file, caught.value.line) == (str(path), 3)


@pytest.mark.parametrize(
    ("main", "batches", "message"),
    [
        ("{//Lemma}", "", "must call lmf:each"),
        ("{count(//Lemma)}<xsl:sequence select='lmf:each(//Synset)'/>", "", "may not depend"),
        ("<xsl:sequence select='lmf:each(*/Lexicon)'/>", "", "only for the children"),
        ("", "'folow': 'entry'", "did you mean follow"),
        ("", "'follow': true()", "needs names for 'follow'"),
        ("", "'skip': 'Document WordForm'", "needs names for 'skip'"),
        ("", "'choose': 'no'", r"needs true\(\) or false\(\) for 'choose'"),
    ],
)
def test_a_stylesheet_that_cannot_work_in_batches_is_refused(main, batches, message, sheet, source):
    with pytest.raises(UsageError, match=message):
        exported(sheet(main, TEXT + '<xsl:template match="*">x</xsl:template>', batches), source)


@pytest.mark.parametrize("function", ["doc", "unparsed-text", "json-doc", "collection"])
def test_a_stylesheet_fetches_nothing(function, sheet, source, server):
    address, asked = server
    with pytest.raises(UsageError):
        exported(sheet(f"{{{function}('{address}/a')}}"), source)
    assert not asked


def test_no_import_dtd_or_entity_is_read(sheet, source, save, server):
    address, asked = server
    secret = save("secret", "secret.txt").as_uri()
    with pytest.raises(UsageError, match="nothing is fetched"):
        exported(sheet("", f'<xsl:include href="{address}/a.xsl"/>'), source)
    doctype = f'<!DOCTYPE a SYSTEM "{address}/a.dtd" [<!ENTITY e SYSTEM "{secret}">]>'
    other = save(f"{doctype}<a>&e;</a>", "other.xml").as_uri()
    path = sheet(f"[{{doc('{other}'), parse-xml(unparsed-text('{other}'))}}]", TEXT)
    text = path.read_text()
    remote = save(f'<!DOCTYPE LexicalResource SYSTEM "{address}/b.dtd">{source.read_text()}')
    assert exported(path, remote) == "[ ]"
    with_entity = f'<!DOCTYPE a [<!ENTITY e SYSTEM "{secret}">]>' + text.replace("[{", "&e;[{")
    with_parameter = f'<!DOCTYPE a [<!ENTITY % p SYSTEM "{address}/p"> %p;]>{text}'
    for unsafe in (doctype + text, with_entity, with_parameter):
        path.write_text(unsafe)
        with pytest.raises(UsageError, match="external entities are never read"):
            exported(path, source)
    assert not asked


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["wordlist", "-p", "year=1749"], "no parameter 'year'; did you mean years?"),
        (["wordlist", "-p", "plain=perhaps"], "plain must be yes or no"),
        (["lemmas", "-p", "format=xls"], "format must be tsv or csv"),
        (["wordlst"], "did you mean wordlist?"),
        (["absent.xsl"], "absent.xsl: cannot read it"),
    ],
)
def test_wrong_usage(arguments, message, source):
    result = run("export", *arguments, source)
    assert (result.exit_code, result.stdout) == (2, "")
    assert message in result.stderr


def test_an_export_does_not_replace_its_input(source):
    assert "would overwrite" in run("export", "wordlist", source, "-o", source).stderr


def test_the_list_describes_every_stylesheet_and_parameter():
    listing = " ".join(run("export", "--list").stdout.split())
    for each in lmfpipe.stylesheets():
        assert each.description
        assert f"{each.name}: {each.description}" in listing
        for parameter in each.parameters:
            assert parameter.description
            assert f"-p {parameter.name} {parameter.description}" in listing


@pytest.fixture
def site(sheet):
    others = """<xsl:template match="LexicalEntry" mode="lmf:rows">
      <xsl:sequence select="[lmf:headword(.), lmf:id(.)]"/></xsl:template>
    <xsl:template name="lmf:write"><xsl:param name="key"/><xsl:param name="values"/>
      <xsl:if test="$lmf:folder">
        <xsl:result-document href="data/{$key}">{$values}</xsl:result-document>
      </xsl:if></xsl:template>"""
    return sheet('{$lmf:folder}<xsl:call-template name="lmf:gather"/>', TEXT + others, "")


def contents(folder):
    return {path.name: path.read_text() for path in folder.rglob("[!.]*") if path.is_file()}


def test_a_folder_replaces_an_earlier_export_whole_or_not_at_all(site, source, save, tmp_path):
    folder = tmp_path / "site"
    lmfpipe.export(site, source, folder)
    first = {"index.html": "true", "a": "entry.1", "b": "b", "c": "c"}
    assert contents(folder) == first
    assert json.loads((folder / ".lmfpipe-export.json").read_text())["version"] == 1
    assert run("export", site, save("<broken"), "-o", folder).exit_code == 1
    assert contents(folder) == first
    lmfpipe.export(site, save(resource(entry("z", id="z"))), folder)
    assert contents(folder) == {"index.html": "true", "z": "z"}
    assert not list(tmp_path.glob(".*"))


def test_a_folder_with_other_files_is_left_alone(site, source, tmp_path):
    folder = tmp_path / "site"
    lmfpipe.export(site, source, folder)
    (folder / "data" / "notes").write_text("mine")
    with pytest.raises(UsageError, match="it holds data/notes"):
        lmfpipe.export(site, source, folder)
    assert contents(folder)["notes"] == "mine"


def test_a_page_is_a_single_file(site, source, tmp_path):
    lmfpipe.export(site, source, tmp_path / "page.html")
    assert (tmp_path / "page.html").read_text() == exported(site, source) == "false"
