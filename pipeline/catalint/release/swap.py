"""Replacing many files in one step.

No system call renames two files at once, but one can redirect a link that many files lead through:

1. The new files are written to `new/`, the present ones are kept in `old/`, and `current` is
   linked to `old`.
2. Each file is replaced by a link through `current`. Nothing has changed for a reader.
3. `current` is linked to `new`. This is the one step.
4. Each link is replaced by the file that it leads to.

After a kill at any point the files are all old or all new, and the next swap finishes step 4.
"""

import errno
import os
import shutil
from collections.abc import Iterable, Mapping
from pathlib import Path

from catalint.model.records.dataset import Content

_DRAFT = ".catalint-draft"


def swap(root: Path, changes: Mapping[str, Content | None], work: Path) -> None:
    """Write the files under `root`, and remove those without content. `work` must not exist."""
    for name, content in changes.items():
        target, old, new = root / name, work / "old" / name, work / "new" / name
        for path in (target, old, new):
            path.parent.mkdir(parents=True, exist_ok=True)
        if content is not None:
            _write_durably(new, content)
        if target.exists():
            _duplicate(target, old)
            if content is not None:
                shutil.copymode(target, new)
    current = work / "current"
    if not _try_linking(current, "old"):
        _move_one_by_one(root, changes, work / "new")
        return
    for name in changes:
        folder = (root / name).parent.resolve()
        _relink(root / name, os.path.relpath(work.resolve() / current.name / name, folder))
    _relink(current, "new")


def settle(folders: Iterable[Path], work: Path) -> None:
    """Step 4, and the clearing up after any step."""
    through = work.resolve()
    for folder in filter(Path.is_dir, folders):
        draft = folder / _DRAFT
        if os.path.lexists(draft):
            draft.unlink()
        for path in sorted(folder.iterdir()):
            if not (path.is_symlink() and path.resolve().is_relative_to(through)):
                continue
            if path.exists():
                _duplicate(path, draft)
                draft.replace(path)
            else:
                path.unlink()
    if work.exists():
        shutil.rmtree(work)


def _write_durably(path: Path, content: Content) -> None:
    with path.open("wb") as file:
        if isinstance(content, bytes):
            file.write(content)
        else:
            with content.open("rb") as original:
                shutil.copyfileobj(original, file)
        file.flush()
        os.fsync(file.fileno())


def _try_linking(path: Path, destination: str) -> bool:
    # Windows cannot replace a link to a folder in one step.
    if os.name == "nt":
        return False
    try:
        path.symlink_to(destination)
    except OSError as error:
        if error.errno not in (errno.EPERM, errno.ENOSYS, errno.EOPNOTSUPP):
            raise
        return False
    return True


def _relink(path: Path, destination: str) -> None:
    draft = path.with_name(_DRAFT)
    draft.symlink_to(destination)
    draft.replace(path)


def _duplicate(original: Path, copy: Path) -> None:
    try:
        copy.hardlink_to(original.resolve())
    except OSError:
        shutil.copy(original, copy)


def _move_one_by_one(root: Path, changes: Mapping[str, Content | None], new: Path) -> None:
    """Where there are no links, as on Windows or FAT: each file is whole, but not the set."""
    for name, content in changes.items():
        if content is None:
            (root / name).unlink(missing_ok=True)
        else:
            (new / name).replace(root / name)
