"""Starting a project: a folder for the sources, and the DVC pipeline that checks them."""

import json
import re
import shlex
from pathlib import Path

from catalint.model.config import CONFIG_FILE
from catalint.model.decisions import DECISIONS_FILE
from catalint.model.errors import InputError
from catalint.project.settings import SOURCES

_PACKAGE = Path(__file__).parent.parent
# A wheel carries copies of the repository's dvc.yaml and sources/.
_SHIPPED = _PACKAGE / "shipped" if (_PACKAGE / "shipped").is_dir() else _PACKAGE.parent.parent

_CONFIG = """\
# What the sources do not say about themselves. All of it is optional.
schema_version: 1

# sources:
#   - {file: bushings-2025.pdf, manufacturer: Acme, edition: acme-2025, language: en}
#   - {file: bushings-2026.pdf, manufacturer: Acme, edition: acme-2026, language: en}

# Editions, the one that wins first.
# precedence: [acme-2026, acme-2025]
"""
_DECISIONS = """\
# Reviewers' decisions on findings. `catalint review` adds to this file.
schema_version: 1
decisions: []
"""
_GITIGNORE = """\
/build/
/.catalint/

# Of the release, only what people review in a diff is committed.
/normalized/*
!/normalized/parts.csv
/reports/*
!/reports/findings.json
!/reports/metrics.json
"""


def start_project(folder: Path, *, example: bool, program: str) -> list[Path]:
    """Returns the files that were there already, which stay as they are.

    `program` is what the DVC stages call to start catalint.
    """
    if (folder / "dvc.yaml").exists():
        raise InputError(str(folder), "already has a dvc.yaml; choose another folder")
    in_git = any((path / ".git").exists() for path in (folder, *folder.resolve().parents))
    settings = ["analytics = false", "check_update = false", *["no_scm = true"] * (not in_git)]
    texts = {
        f"{SOURCES}/{CONFIG_FILE}": _CONFIG,
        f"{SOURCES}/{DECISIONS_FILE}": _DECISIONS,
        ".gitignore": _GITIGNORE,
        # DVC's hashes must not depend on the system that checks the files out.
        ".gitattributes": "* text=auto eol=lf\n",
        ".dvcignore": "",
        ".dvc/.gitignore": "/config.local\n/tmp\n/cache\n",
        ".dvc/config": "[core]\n" + "".join(f"    {line}\n" for line in settings),
    }
    files = {name: text.encode() for name, text in texts.items()}
    if example:
        extracts = [*(_SHIPPED / SOURCES).glob("*.txt"), _SHIPPED / SOURCES / CONFIG_FILE]
        files |= {f"{SOURCES}/{path.name}": path.read_bytes() for path in extracts}
    # Last, so that a start that failed can be tried again.
    files["dvc.yaml"] = _pipeline(program).encode()

    kept = []
    for name, content in files.items():
        path = folder / name
        if path.exists():
            kept.append(path)
        else:
            path.parent.mkdir(parents=True, exist_ok=True)
            path.write_bytes(content)
    return kept


def _pipeline(program: str) -> str:
    """The repository's stages, without their dependencies on its code."""
    text = re.sub(r"(?m)^ +- pipeline/.*\n", "", (_SHIPPED / "dvc.yaml").read_text("utf-8"))
    command = json.dumps(shlex.quote(program), ensure_ascii=False)
    return re.sub(r"(?m)(?<=^  - catalint: ).*", lambda _: command, text)
