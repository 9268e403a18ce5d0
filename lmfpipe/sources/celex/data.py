"""Reads the facts about CELEX that are kept as data, in mappings/celex/."""

import tomllib
from functools import cache
from typing import Any

from lmfpipe.resources import resource


@cache
def shipped(name: str) -> dict[str, Any]:
    return tomllib.loads(resource("mappings", "celex", f"{name}.toml").read_text("utf-8"))
