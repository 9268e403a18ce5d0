"""Helpers for all tests."""

import os
from pathlib import Path

import pytest
from click.testing import CliRunner

from lmfpipe.cli import cli

ROOT = Path(__file__).resolve().parents[1]
SAMPLES = ROOT / "samples"


def require(condition, reason):
    """Skip a test that cannot run here. CI has everything, so there it fails."""
    if not condition:
        (pytest.fail if os.environ.get("CI") else pytest.skip)(reason)


def run(*arguments, stdin=None):
    """Run the command line in this process. A traceback fails the test."""
    return CliRunner().invoke(cli, list(map(str, arguments)), stdin, catch_exceptions=False)
