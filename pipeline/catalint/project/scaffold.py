"""Starting a project: a folder for the sources, and the DVC pipeline that checks them."""

import json
import re
import sys
from pathlib import Path
from typing import NamedTuple

from catalint.model.errors import InputError
from catalint.model.settings.config import CONFIG_FILE
from catalint.model.settings.decisions import DECISIONS_FILE
from catalint.project.git import in_repository, start_repository
from catalint.project.settings import SOURCES
from catalint.project.software import SOFTWARE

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
_GITATTRIBUTES = """\
# Hashes must not depend on the system that checks the files out.
* text=auto eol=lf
sources/** -text
"""
_SOFTWARE_STAGE = f"""\
  software:
    desc: Notes what is installed, so that an upgrade or the OCR extra reruns the other stages.
    cmd: ${{catalint}} stage software
    always_changed: true
    outs:
      - {SOFTWARE.as_posix()}: {{cache: false}}
"""


class Started(NamedTuple):
    # The files that were there already, which stay as they are.
    kept: list[Path]
    in_git: bool


def start_project(folder: Path, *, example: bool, program: str) -> Started:
    """`program` is what the DVC stages call to start catalint."""
    if (folder / "dvc.yaml").exists():
        raise InputError(str(folder), "already has a dvc.yaml; choose another folder")
    folder.mkdir(parents=True, exist_ok=True)
    # `dvc metrics diff` and `catalint diff HEAD .` compare with a commit.
    in_git = in_repository(folder) or start_repository(folder)
    settings = ["analytics = false", "check_update = false", *["no_scm = true"] * (not in_git)]
    texts = {
        f"{SOURCES}/{CONFIG_FILE}": _CONFIG,
        f"{SOURCES}/{DECISIONS_FILE}": _DECISIONS,
        ".gitignore": _GITIGNORE,
        ".gitattributes": _GITATTRIBUTES,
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
    return Started(kept, in_git)


def _pipeline(program: str) -> str:
    """The repository's stages, which depend on what is installed in place of its code."""
    text = re.sub(
        r"(?m)(^ +- (pipeline/.*|requirements\.lock)\n)+",
        f"      - {SOFTWARE.as_posix()}\n",
        (_SHIPPED / "dvc.yaml").read_text("utf-8"),
    )
    text = text.replace("\nstages:\n", f"\nstages:\n{_SOFTWARE_STAGE}\n")
    command = json.dumps(quoted(program), ensure_ascii=False)
    return re.sub(r"(?m)(?<=^  - catalint: ).*", lambda _: command, text)


def quoted(word: str) -> str:
    """For the shell that DVC uses. cmd.exe knows only double quotes, and no escapes in them."""
    if re.fullmatch(r"[\w./-]+", word):
        return word
    return '"' + (word if sys.platform == "win32" else re.sub(r'[\\"$`]', r"\\\g<0>", word)) + '"'
