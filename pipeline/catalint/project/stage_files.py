"""What one DVC stage leaves for the next: a small record as JSON, and finished files."""

import json
from collections.abc import Mapping
from contextlib import suppress
from pathlib import Path

from catalint.model.errors import InputError
from catalint.model.records.dataset import Content, Json

SCHEMA_VERSION = 2


def write_record(path: Path, record: Json) -> None:
    text = json.dumps({"schema_version": SCHEMA_VERSION, "record": record}, indent=1)
    write_files(path.parent, {path.name: f"{text}\n".encode()})


def read_record(path: Path) -> Json:
    with suppress(OSError, ValueError, LookupError, TypeError):
        content = json.loads(path.read_bytes())
        if content["schema_version"] == SCHEMA_VERSION:
            return dict(content["record"])
    raise InputError(str(path), "is absent, or from another version; run `dvc repro --force`")


def write_files(folder: Path, files: Mapping[str, Content]) -> None:
    """Contents that are files have been written in their place already."""
    for name, content in files.items():
        if isinstance(content, bytes):
            (folder / name).parent.mkdir(parents=True, exist_ok=True)
            (folder / name).write_bytes(content)


def files_in(folder: Path) -> dict[str, Path]:
    paths = sorted(filter(Path.is_file, folder.rglob("*")))
    if not paths:
        raise InputError(str(folder), "holds no files; run `dvc repro`")
    return {path.relative_to(folder).as_posix(): path for path in paths}
