"""Adding a catalog to a project, as a new one or as the next edition of another."""

import filecmp
import os
import shutil
from itertools import count
from pathlib import Path
from typing import NamedTuple

from catalint.extract import find_sources
from catalint.extract.source import Source
from catalint.model.errors import CatalintError, InputError
from catalint.model.language.wording import listed
from catalint.model.settings.config import CONFIG_FILE, Config
from catalint.project.config_file import editing
from catalint.project.settings import SOURCES
from catalint.project.succession import carry_over

# Beside sources/, so that no run reads it.
SUPERSEDED = "superseded"


class Added(NamedTuple):
    path: Path
    # The keys of the old entry that the new one has.
    carried: list[str]
    # All editions that `precedence` ranks, if it ranks the new one.
    precedence: list[str]
    # Where the replaced file is now.
    moved_to: Path | None


def add_source(
    project: Path, file: Path, *, replaces: str | None, manufacturer: str | None, keep: bool
) -> Added:
    """Whatever fails, no file is lost. `keep` leaves the replaced file among the sources."""
    folder, name = project / SOURCES, Source(file).name
    if not folder.is_dir():
        raise InputError(str(folder), "no such folder; start a project with `catalint init`")
    Source(file).checked_size()
    with editing(folder / CONFIG_FILE, project) as config:
        present = _present(folder)
        old = _replaced(replaces, present, config.stored) if replaces else None
        target = present.get(name) or (present.get(old or "") or folder / name).with_name(file.name)
        _refuse_clash(file, target, renews=old == name, keep=keep)
        leaving = None if keep else present.get(old or "")
        carried = carry_over(config, old, file, {*present} - {leaving and old}) if old else []
        if manufacturer:
            config.entry(name)["manufacturer"] = manufacturer
        moved_to = leaving and _free_name(project / SUPERSEDED / leaving.name)
        is_new = not target.exists()
        try:
            if leaving and moved_to:
                _copy(leaving, moved_to)
            if is_new or old == name:
                _copy(file, target)
            config.save()
        except BaseException:
            if moved_to and moved_to.exists() and leaving:
                moved_to.replace(leaving)
            if is_new:
                target.unlink(missing_ok=True)
            raise
        if leaving and leaving != target:
            leaving.unlink()
        ranked = config.stored.source(name).edition in config.stored.precedence
        return Added(target, carried, [*config.stored.precedence] * ranked, moved_to)


def _present(folder: Path) -> dict[str, Path]:
    try:
        return {Source(path).name: path for path in find_sources([folder], keep_going=True)}
    except InputError:
        raise
    except CatalintError:
        # There are no catalogs yet.
        return {}


def _replaced(given: str, present: dict[str, Path], config: Config) -> str:
    """By its path, its name, or the name of an edition that has one file."""
    known = sorted({*present, *(entry.file for entry in config.sources)})
    of_edition = [entry.file for entry in config.sources if entry.edition == given]
    if (name := Source(Path(given)).name) in known:
        return name
    if len(of_edition) == 1:
        return of_edition[0]
    choices = f"; name {listed(of_edition or known, 'or')}" if known else ""
    raise InputError(given, f"is no source of this project{choices}")


def _refuse_clash(file: Path, target: Path, *, renews: bool, keep: bool) -> None:
    same = target.exists() and filecmp.cmp(file, target, shallow=False)
    if renews and same:
        raise InputError(str(file), "is the very file that it should replace")
    if target.exists() and not same and (keep or not renews):
        remedy = "rename the new one" + ("" if keep else f", or add --replaces {target.name}")
        raise InputError(str(target), f"is another file of that name; {remedy}")


def _free_name(path: Path) -> Path:
    names = (path.with_stem(f"{path.stem}-{n}") if n > 1 else path for n in count(1))
    return next(name for name in names if not name.exists())


def _copy(original: Path, copy: Path) -> None:
    """Whole or not at all."""
    copy.parent.mkdir(exist_ok=True)
    draft = copy.with_name(f".{os.getpid()}.tmp")
    try:
        shutil.copyfile(original, draft)
        draft.replace(copy)
    finally:
        draft.unlink(missing_ok=True)
