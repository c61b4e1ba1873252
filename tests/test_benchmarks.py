import importlib

import pytest

from tests.shared import REPOSITORY

BENCHMARKS = REPOSITORY / "benchmarks"


@pytest.mark.parametrize("name", sorted(path.stem for path in BENCHMARKS.glob("[a-z]*.py")))
def test_a_benchmark_still_finds_what_it_imports(name, monkeypatch):
    """They are too slow to run here, so nothing else would show that one has broken."""
    monkeypatch.syspath_prepend(BENCHMARKS)

    assert callable(importlib.import_module(name).main)
