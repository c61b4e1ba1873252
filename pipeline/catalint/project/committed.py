"""The release at a Git revision, from what the project commits."""

import shutil
import tempfile
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path

from catalint.chain import run
from catalint.model.errors import CatalintError, InputError
from catalint.model.records.dataset import DATASET, FINDINGS_FILE, WORK
from catalint.project.git import check_out, commit_of
from catalint.project.settings import SOURCES
from catalint.release.comparable import Side, read_side, with_parts_csv
from catalint.release.read import read_findings

_PARTS_FILE = f"{DATASET}/parts.csv"


def committed_side(project: Path, revision: str, new: Side, tell: Callable[[str], None]) -> Side:
    """The committed parts.csv and findings.json say what was published. The other values, and
    how each was printed, come from reading the committed sources again."""
    commit = commit_of(project, revision)
    if commit is None:
        raise InputError(revision, "is neither a folder nor a Git revision of this project")
    with tempfile.TemporaryDirectory(prefix="catalint-") as name:
        folder = Path(name)
        check_out(project, commit, [DATASET, FINDINGS_FILE], folder)
        # Some projects commit the whole release.
        with suppress(InputError):
            return read_side(folder)
        check_out(project, commit, [SOURCES.as_posix()], folder)
        has_parts = (folder / _PARTS_FILE).is_file()
        try:
            side = _read_again(folder, project)
        except CatalintError as error:
            cause = str(error).replace(f"{folder}/", "")
            if not has_parts:
                raise InputError(revision, f"holds no {_PARTS_FILE}, and: {cause}") from None
            tell(f"Only the columns of parts.csv are compared. In {revision}: {cause}")
            side = Side([], {}, set(), [], [], new.columns)
        if has_parts:
            content = (folder / _PARTS_FILE).read_bytes()
            side = with_parts_csv(side, content, f"{revision}:{_PARTS_FILE}")
        if (folder / FINDINGS_FILE).is_file():
            side = side._replace(findings=read_findings(folder))
        return side


def _read_again(folder: Path, project: Path) -> Side:
    out = folder / "again"
    # Sources that have not changed need no second extraction.
    with suppress(OSError):
        shutil.copytree(project / WORK / "cache", out / WORK / "cache")
    return read_side(run(folder / SOURCES, out=out, keep_going=True).folder)
