"""Each stylesheet gives in batches what plain Saxon gives on the whole file."""

import pytest

from tests.transform.support import in_batches, plain_saxon


@pytest.mark.parametrize(
    ("name", "batch_bytes"), [("impact", 1), ("awkward", 1), ("celex", 50_000)]
)
@pytest.mark.parametrize("stylesheet", ["iso", "tei", "ontolex", "html"])
def test_batches_equal_plain_saxon(stylesheet, name, batch_bytes, lexicon):
    source = lexicon(name)
    assert in_batches(stylesheet, source, batch_bytes) == plain_saxon(stylesheet, source)
