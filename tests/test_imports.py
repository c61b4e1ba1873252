import subprocess
import sys
from pathlib import Path

from tests.shared import REPOSITORY


def test_imports_flow_one_way():
    """The contracts are in pyproject.toml."""
    command = [Path(sys.executable).with_name("lint-imports"), "--no-cache"]
    result = subprocess.run(command, cwd=REPOSITORY, capture_output=True, text=True)

    assert result.returncode == 0, result.stdout
    assert "2 kept" in result.stdout
