"""The last release is the one that Git holds. The folder's own would change with each run."""

import shutil
import tempfile
from collections.abc import Sequence
from pathlib import Path

from catalint.model.dataset import FINDINGS_FILE
from catalint.model.errors import InputError
from catalint.model.findings import Finding
from catalint.model.recurring import absent_from
from catalint.project.git import check_out, in_repository
from catalint.release.read import read_findings


def new_findings(out: Path, findings: Sequence[Finding]) -> set[str]:
    """The ids of those that the findings.json of HEAD lacks; none where there is no such file."""
    if not (out.is_dir() and in_repository(out) and shutil.which("git")):
        return set()
    with tempfile.TemporaryDirectory(prefix="catalint-") as folder:
        check_out(out, "HEAD", [FINDINGS_FILE], Path(folder))
        try:
            released = read_findings(Path(folder))
        except InputError:
            return set()
    return {finding.id for finding in absent_from(findings, released)}
