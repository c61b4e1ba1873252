"""The little that catalint asks of Git."""

import shutil
import subprocess
from pathlib import Path

from catalint.model.errors import CatalintError


def in_repository(folder: Path) -> bool:
    return any((path / ".git").exists() for path in (folder, *folder.resolve().parents))


def start_repository(folder: Path) -> bool:
    """False where Git is not installed, or refuses."""
    return bool(shutil.which("git")) and _git(folder, "init", "--quiet") is not None


def commit_of(folder: Path, revision: str) -> str | None:
    if not (folder.is_dir() and in_repository(folder)):
        return None
    if not shutil.which("git"):
        raise CatalintError(f"{revision} is no folder, and a revision needs Git, which is absent")
    found = _git(folder, "rev-parse", "--verify", "--end-of-options", f"{revision}^{{commit}}")
    return found.decode().strip() if found else None


def committed(folder: Path, commit: str, name: str) -> bytes | None:
    """A file as it was at that commit. `name` is relative to the folder."""
    return _git(folder, "cat-file", "blob", f"{commit}:./{name}")


def _git(folder: Path, *arguments: str) -> bytes | None:
    done = subprocess.run(["git", *arguments], cwd=folder, capture_output=True, check=False)
    return None if done.returncode else done.stdout
