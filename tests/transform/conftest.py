import pytest

from lmfpipe.transform import runner


@pytest.fixture(autouse=True)
def without_workers(request, monkeypatch):
    """Starting workers would take most of the time. Tests that ask for `workers` have them."""
    if "workers" not in request.fixturenames:
        monkeypatch.setattr(runner, "cores", lambda: 0)


@pytest.fixture
def workers(monkeypatch):
    monkeypatch.setattr(runner, "cores", lambda: 2)


@pytest.fixture(scope="session")
def celex_lmf(tmp_path_factory):
    import lmfpipe
    from tests.support import SAMPLES

    path = tmp_path_factory.mktemp("celex") / "english.xml"
    lmfpipe.convert(SAMPLES / "celex" / "english", path)
    return path


@pytest.fixture
def save(tmp_path):
    def save(content, name="lexicon.xml"):
        path = tmp_path / name
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
        return path

    return save
