"""Opening and decoding what users hand us."""

import bz2
import gzip
import io
import lzma

import pytest

from lmfpipe import InputError, UsageError, decoding
from lmfpipe.decoding import decoded_lines, read_text
from lmfpipe.inputs import open_input

TEXT = "þæt één\n\nſoo\n"


@pytest.mark.parametrize("pack", [bytes, gzip.compress, bz2.compress, lzma.compress])
def test_compression_is_told_by_content(tmp_path, pack):
    (tmp_path / "misnamed.txt").write_bytes(pack(TEXT.encode()))
    assert (
        read_text(tmp_path / "misnamed.txt") == read_text(io.BytesIO(pack(TEXT.encode()))) == TEXT
    )


def test_text_that_begins_like_bzip2_is_text():
    assert read_text(io.BytesIO(b"BZh9 is a word")) == "BZh9 is a word"


@pytest.mark.parametrize("pack", [gzip.compress, bz2.compress, lzma.compress])
def test_truncated_archive(pack):
    with pytest.raises(InputError, match="cut short"):
        read_text(io.BytesIO(pack(TEXT.encode())[:-9]))


def test_archive_that_grows_without_bounds():
    bomb = bz2.compress(b" " * 2**23) * 100
    with pytest.raises(InputError, match="unpacks to over"), open_input(io.BytesIO(bomb)) as opened:
        while opened.stream.read(2**20):
            pass


@pytest.mark.parametrize("end", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "utf-32"])
def test_lines_however_saved(monkeypatch, encoding, end):
    monkeypatch.setattr(decoding, "_CHUNK_BYTES", 1)
    with open_input(io.BytesIO(TEXT.replace("\n", end).encode(encoding))) as opened:
        assert list(decoded_lines(opened)) == ["þæt één", "", "ſoo"]


def test_code_page_is_never_guessed():
    saved = "een\néén\n".encode("cp1252")
    with pytest.raises(InputError, match=r":2: byte E9 .*--encoding"):
        read_text(io.BytesIO(saved))
    assert read_text(io.BytesIO(saved), "cp1252") == "een\néén\n"


@pytest.mark.parametrize("name", ["klingon", "zlib"])
def test_unknown_encoding(name):
    with pytest.raises(UsageError, match="unknown encoding"):
        read_text(io.BytesIO(b"a"), name)


def test_unreadable_inputs(tmp_path):
    for source, cause in [
        (tmp_path / "no", "No such"),
        (tmp_path, "directory"),
        (io.StringIO(), "binary"),
    ]:
        with pytest.raises(UsageError, match=cause):
            read_text(source)
