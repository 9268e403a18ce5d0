"""An output appears whole or not at all."""

import bz2
import gzip
import lzma
import os
import stat

import pytest

from lmfpipe import UsageError
from lmfpipe.outputs import draft_output, open_output, refuse_overwriting


def by_stream(target, data):
    with open_output(target) as stream:
        stream.write(b"half")
        stream.write(data)


def by_draft(target, data):
    with draft_output(target) as draft:
        draft.write_bytes(b"half")
        draft.write_bytes(b"half" + data)


writers = pytest.mark.parametrize("write", [by_stream, by_draft])


@writers
@pytest.mark.parametrize(
    ("name", "unpack"),
    [("a", bytes), ("a.gz", gzip.decompress), ("a.BZ2", bz2.decompress), ("a.xz", lzma.decompress)],
)
def test_a_failure_leaves_the_earlier_file(tmp_path, write, name, unpack):
    write(tmp_path / name, b" and half")
    with pytest.raises(TypeError):
        write(tmp_path / name, None)
    assert unpack((tmp_path / name).read_bytes()) == b"half and half"
    assert list(tmp_path.iterdir()) == [tmp_path / name]


def test_gzip_holds_no_name_and_no_time(tmp_path):
    by_stream(tmp_path / "a.gz", b"")
    assert (tmp_path / "a.gz").read_bytes()[3:8] == bytes(5)


@writers
def test_links_permissions_and_devices_are_kept(tmp_path, write):
    real, link = tmp_path / "real", tmp_path / "link"
    real.touch(0o600)
    link.symlink_to(real)
    write(link, b"")
    write(os.devnull, b"")
    assert (link.is_symlink(), real.read_bytes()) == (True, b"half")
    assert stat.S_IMODE(real.stat().st_mode) == 0o600
    assert stat.S_ISCHR(os.lstat(os.devnull).st_mode)


@writers
def test_places_that_cannot_be_written(tmp_path, write):
    for target in (tmp_path, tmp_path / "no" / "folder"):
        with pytest.raises(UsageError, match="cannot write it") as caught:
            write(target, b"")
        assert caught.value.file == str(target)


def test_inputs_are_not_overwritten_but_earlier_outputs_are(tmp_path):
    (tmp_path / "eow.cd").write_text("1\\wug")
    (tmp_path / "out.xml").write_text("<LexicalResource/>")
    refuse_overwriting(tmp_path / "out.xml", tmp_path, tmp_path / "eow.cd", None)
    for source in (tmp_path, tmp_path / "eow.cd"):
        with pytest.raises(UsageError, match="overwrite an input"):
            refuse_overwriting(tmp_path / "eow.cd", source)
