"""Writing a release, so that its folders always hold one whole release, the old or the new."""

import shutil
from collections.abc import Iterator, Mapping
from contextlib import contextmanager, suppress
from pathlib import Path

from filelock import FileLock, Timeout

from catalint.model.errors import InputError
from catalint.model.records.dataset import (
    CERTIFICATE_FILE,
    DATASET,
    KINDS,
    REPORTS,
    WORK,
    Content,
    fingerprint,
)
from catalint.release.read import package_files, read_package
from catalint.release.swap import settle, swap

LOCK_SECONDS = 120


def write_release(out: Path, files: Mapping[str, Content]) -> None:
    with locked(out):
        replace_release(out, files)


@contextmanager
def drafting(out: Path) -> Iterator[Path]:
    """Takes the lock, and gives an empty folder for files that are too large for memory."""
    with locked(out):
        folder = out / WORK / "draft"
        shutil.rmtree(folder, ignore_errors=True)
        try:
            yield folder
        finally:
            shutil.rmtree(folder, ignore_errors=True)


def replace_release(out: Path, files: Mapping[str, Content]) -> None:
    """For the holder of the lock. Files that no release wrote stay as they are."""
    changes: dict[str, Content | None] = {
        name: content for name, content in files.items() if not _holds(out / name, content)
    }
    # A certificate is for the dataset that it was given for.
    if any(name.startswith(f"{DATASET}/") for name in changes):
        stale = (CERTIFICATE_FILE, *_dataset_files(out))
        changes |= {name: None for name in stale if name not in files and (out / name).exists()}
    replace_files(out, changes)


def replace_files(out: Path, changes: Mapping[str, Content | None]) -> None:
    """For the holder of the lock."""
    for name in changes:
        if (out / name).is_dir():
            raise InputError(str(out / name), "is a folder, where catalint writes a file; move it")
    try:
        if changes:
            swap(out, changes, out / WORK / "swap")
    finally:
        # The release is whole either way, and the next writer settles it.
        with suppress(OSError):
            _settle(out)


@contextmanager
def locked(out: Path) -> Iterator[None]:
    """Keeps other writers out, and tells in one line what stops the writing."""
    try:
        with FileLock(work_folder(out) / "lock", timeout=LOCK_SECONDS):
            _settle(out)
            yield
    except Timeout:
        raise InputError(
            str(out.absolute()), "another catalint is writing here; try again later"
        ) from None
    except OSError as error:
        cause = f"cannot be written: {error.strerror or error}"
        raise InputError(
            str(out.absolute()), f"{cause}; the previous outputs are untouched"
        ) from error


def work_folder(out: Path) -> Path:
    work = out / WORK
    work.mkdir(parents=True, exist_ok=True)
    if not _holds(work / ".gitignore", b"*\n"):
        (work / ".gitignore").write_bytes(b"*\n")
    return work


def _settle(out: Path) -> None:
    settle((out / DATASET, out / DATASET / KINDS, out / REPORTS), out / WORK / "swap")


def _holds(path: Path, content: Content) -> bool:
    size = len(content) if isinstance(content, bytes) else content.stat().st_size
    alike = path.is_file() and path.stat().st_size == size
    return alike and fingerprint(path) == fingerprint(content)


def _dataset_files(out: Path) -> list[str]:
    with suppress(InputError):
        return [f"{DATASET}/{name}" for name in package_files(read_package(out / DATASET))]
    return []
