"""Releases for tests to read."""

import atexit
import shutil
import tempfile
from functools import cache
from pathlib import Path

import catalint
from tests.shared import SOURCES


@cache
def example():
    """The folder of a run on sources/. Copy it before changing it."""
    folder = Path(tempfile.mkdtemp(prefix="catalint-"))
    atexit.register(shutil.rmtree, folder)
    return catalint.run(SOURCES, out=folder).folder
