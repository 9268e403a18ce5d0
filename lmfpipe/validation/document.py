"""Gives the checks any source as a plain UTF-8 file, which they can read twice and in parts."""

import shutil
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from lmfpipe.decoding import codec_named, decoded_chunks, marked_encoding
from lmfpipe.errors import InputError, UsageError
from lmfpipe.inputs import Input, Readable, open_input
from lmfpipe.outputs import scratch_folder
from lmfpipe.validation.prolog import encoding_named_in

ENCODING_ADVICE = "save the file as UTF-8, or use lmfpipe repair with --encoding"


class EncodingError(InputError):
    """The file is not in the encoding that it names, or names none that exists."""


def declared_encoding(source: Input) -> str:
    """The codec that a file's byte-order mark or XML declaration names; by default, UTF-8."""
    head = source.head()
    if marked := marked_encoding(head):
        return marked
    name = encoding_named_in(head)
    try:
        codec = codec_named(name)
    except UsageError:
        raise EncodingError(f"it declares the unknown encoding {name!r}", source.name, 1) from None
    if not _is_charset_like_ascii(codec):
        raise EncodingError(f"it declares the encoding {name}, but is not in it", source.name, 1)
    return codec


@contextmanager
def plain_copy(source: Readable) -> Iterator[Path]:
    """The file itself if it will do, and else a temporary copy."""
    with open_input(source) as opened:
        codec = declared_encoding(opened)
        is_utf8 = codec in ("utf-8", "utf-8-sig")
        if is_utf8 and opened.plain_path:
            yield opened.plain_path
            return
        with scratch_folder() as folder:
            with (folder / "document.xml").open("wb") as copy:
                if is_utf8:
                    shutil.copyfileobj(opened.stream, copy)
                else:
                    copy.writelines(_recoded(opened, codec))
            yield folder / "document.xml"


def _is_charset_like_ascii(codec: str) -> bool:
    """Could the declaration, which was read as ASCII, be in this codec?"""
    sample = "<?xml \n"
    try:
        return sample.encode(codec) == sample.encode() and codec != "idna"
    except UnicodeError:
        return False


def _recoded(source: Input, codec: str) -> Iterator[bytes]:
    try:
        for text in decoded_chunks(source, codec):
            yield text.encode("utf-8", "surrogatepass")
    except InputError as error:
        if not isinstance(error.__context__, UnicodeError):
            raise
        message = f"this is not {codec}, as the file says it is"
        raise EncodingError(message, error.file, error.line) from None
