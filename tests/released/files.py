"""What version 0.1.0 wrote and read lies in stored/. Never regenerate it: users cannot either."""

import json
import shutil
import zipfile
from pathlib import Path

STORED = Path(__file__).parent / "stored"


def stored_json(name):
    return json.loads((STORED / name).read_bytes())


def stored_project(folder):
    """A copy of the sources, with their catalogs.yaml, knowledge and decisions."""
    return shutil.copytree(STORED / "project", folder)


def stored_release(folder):
    """What version 0.1.0 made of the stored project."""
    with zipfile.ZipFile(STORED / "release.zip") as archive:
        archive.extractall(folder)
    return folder


def lost_keys(old, new, path=""):
    """The keys of nested JSON that `new` lacks. A list is judged by its first entry."""
    if isinstance(old, list) and old and new:
        return lost_keys(old[0], new[0], path)
    if not isinstance(old, dict) or not isinstance(new, dict):
        return []
    return [
        lost
        for key in old
        for lost in (lost_keys(old[key], new[key], f"{path}{key}.") if key in new else [path + key])
    ]
