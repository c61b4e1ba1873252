"""Turn engineering catalogs into a checked dataset and a discrepancy report."""

import os
from importlib import import_module
from typing import TYPE_CHECKING

from catalint.model.errors import CatalintError

if TYPE_CHECKING:
    from catalint.chain import Release, run
    from catalint.release.read import Tables, load

__all__ = ["CatalintError", "Release", "Tables", "load", "run"]

# onnxruntime reads this once, on import. Worker processes inherit it.
os.environ["ORT_DISABLE_TELEMETRY"] = "1"

# Imported on first use, so that `catalint --help` loads no data library.
_HOMES = {"Release": "chain", "run": "chain", "Tables": "release.read", "load": "release.read"}


def __getattr__(name: str) -> object:
    if name not in _HOMES:
        raise AttributeError(f"module 'catalint' has no attribute {name!r}")
    return getattr(import_module(f"catalint.{_HOMES[name]}"), name)


def __dir__() -> list[str]:
    return __all__
