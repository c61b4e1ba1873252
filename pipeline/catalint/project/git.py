"""The little that catalint asks of Git."""

import os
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


def check_out(folder: Path, commit: str, paths: list[str], target: Path) -> None:
    """Writes the files under these paths of the folder into `target`, as they were committed."""
    listing = _git(folder, "ls-tree", "-r", "-z", commit, "--", *paths) or b""
    for entry in filter(None, listing.split(b"\0")):
        about, _, name = entry.partition(b"\t")
        mode, _, blob = about.decode().split()
        path = Path(os.fsdecode(name))
        # Links and submodules have no content of their own.
        if mode.startswith("100") and ".." not in path.parts:
            (target / path).parent.mkdir(parents=True, exist_ok=True)
            (target / path).write_bytes(_git(folder, "cat-file", "blob", blob) or b"")


def _git(folder: Path, *arguments: str) -> bytes | None:
    done = subprocess.run(["git", *arguments], cwd=folder, capture_output=True, check=False)
    return None if done.returncode else done.stdout
