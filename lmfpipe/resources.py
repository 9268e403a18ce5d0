"""Finds the schemas, stylesheets and mappings, installed or in a checkout."""

from pathlib import Path


def resource(*parts: str) -> Path:
    """The path of a shipped file or folder, as in `resource("schemas", "lmf-iso.xsd")`."""
    package = Path(__file__).resolve().parent
    installed = package / "data"
    return (installed if installed.is_dir() else package.parent).joinpath(*parts)
