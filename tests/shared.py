"""The publishers' documents, which lie beside the repository and are never copied into it."""

from pathlib import Path

import pytest

REPOSITORY = Path(__file__).resolve().parent.parent
SHARED = REPOSITORY.parent / "shared"
SOURCES = REPOSITORY / "sources"


def shared(relative):
    """A path under ../shared; skips the test where the folder is absent."""
    path = SHARED / relative
    if not path.exists():
        pytest.skip(f"needs the publishers' documents in ../shared/{relative}")
    return path
