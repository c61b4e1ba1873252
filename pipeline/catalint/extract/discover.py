"""Which files, among those named and in the folders named, are sources."""

from collections.abc import Iterable, Iterator
from pathlib import Path

from catalint.extract.source import Source
from catalint.extract.web.saved import ASSETS, PAGES, belongs_to_page
from catalint.model.errors import CatalintError, InputError

SETTINGS_SUFFIXES = {".yaml", ".yml", ".dvc"}
SYSTEM_FILES = {"thumbs.db", "desktop.ini", "__macosx"}
# A folder that holds one of these is our own output.
OUTPUT_MARKS = ("datapackage.json", "findings.json")


def find_sources(paths: Iterable[Path], *, keep_going: bool = False) -> list[Path]:
    """The source files, sorted by name.

    With `keep_going`, files of an unsupported type stay in, for `extract` to report.
    """
    paths = list(paths)
    found: dict[str, Path] = {}
    for path in (file for given in paths for file in _expand(given, paths)):
        source = Source(path)
        if not keep_going:
            source.require_supported()
        other = found.setdefault(source.name, path)
        if other.resolve() != path.resolve():
            raise InputError(
                str(path), f"has the same name as {other}; findings cite file names, so rename one"
            )
    if not found:
        raise CatalintError(f"no catalogs found in {', '.join(map(str, paths)) or 'no paths'}")
    return [found[name] for name in sorted(found)]


def _expand(path: Path, named: list[Path]) -> Iterator[Path]:
    if not path.exists():
        raise InputError(str(path), "no such file or folder")
    if path.is_dir():
        # A shell's `sources/*` names a page's folder along with the page.
        if not any(other.suffix.casefold() in PAGES for other in named) or not belongs_to_page(
            path
        ):
            yield from _walk(path, set())
    elif not _is_companion(path):
        yield path


def _walk(folder: Path, visited: set[Path]) -> Iterator[Path]:
    visited.add(folder.resolve())
    for entry in sorted(folder.iterdir()):
        if entry.name.startswith(".") or _is_companion(entry):
            continue
        if not entry.is_dir():
            is_readme = entry.name.casefold().partition(".")[0] == "readme"
            if not is_readme and entry.suffix.casefold() not in ASSETS:
                yield entry
        elif entry.resolve() not in visited and not _holds_no_sources(entry):
            yield from _walk(entry, visited)


def _holds_no_sources(folder: Path) -> bool:
    return any((folder / mark).exists() for mark in OUTPUT_MARKS) or belongs_to_page(folder)


def _is_companion(path: Path) -> bool:
    """Settings, and what editors and file managers leave beside a document."""
    name = path.name.casefold()
    return (
        path.suffix.casefold() in SETTINGS_SUFFIXES
        or name in SYSTEM_FILES
        or name.startswith(("~$", ".~lock."))
        or name.endswith("~")
    )
