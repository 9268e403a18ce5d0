"""Convert, validate, filter and read lexica in ISO 24613 LMF XML.

The names below are the public interface, with those of `lmfpipe.celex`, `lmfpipe.classify` and
`lmfpipe.lmf`. Each is imported on first use, so that a command loads only the libraries it needs.
"""

from importlib import import_module

__version__ = "0.1.0"

_HOMES = {
    "InputError": "errors",
    "LmfpipeError": "errors",
    "UsageError": "errors",
}
__all__ = sorted(_HOMES)


def __getattr__(name: str) -> object:
    if name not in _HOMES:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return getattr(import_module(f"{__name__}.{_HOMES[name]}"), name)
