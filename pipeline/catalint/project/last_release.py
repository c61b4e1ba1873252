"""The last release is the one that Git holds. The folder's own would change with each run."""

import shutil
import tempfile
from collections.abc import Sequence
from pathlib import Path

from catalint.model.errors import InputError
from catalint.model.records.dataset import FINDINGS_FILE
from catalint.model.records.findings import Finding
from catalint.model.settings.recurring import absent_from
from catalint.project.git import check_out, in_repository
from catalint.project.settings import SOURCES
from catalint.release.read import read_findings


def new_findings(findings: Sequence[Finding], out: Path, files: Sequence[Path]) -> set[str]:
    """The ids of those that the findings.json of HEAD lacks; none where there is no such file.

    It is looked for in `out`, then in the project of the source files, so that a run into a
    scratch folder gives the project's own bytes.
    """
    above = (folder for file in files[:1] for folder in file.absolute().parents)
    projects = [folder.parent for folder in above if folder.name == SOURCES.name]
    for folder in (out, *projects[:1]):
        if (released := _committed(folder)) is not None:
            return {finding.id for finding in absent_from(findings, released)}
    return set()


def _committed(folder: Path) -> list[Finding] | None:
    if not (folder.is_dir() and in_repository(folder) and shutil.which("git")):
        return None
    with tempfile.TemporaryDirectory(prefix="catalint-") as scratch:
        check_out(folder, "HEAD", [FINDINGS_FILE], Path(scratch))
        try:
            return read_findings(Path(scratch))
        except InputError:
            return None
