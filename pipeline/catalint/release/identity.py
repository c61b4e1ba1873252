"""Finding the parts of one release again in another."""

from collections import defaultdict
from io import BytesIO
from pathlib import Path

import pandas as pd

from catalint.model.errors import InputError
from catalint.model.records.dataset import DATASET, may_be_one_maker
from catalint.model.tabular.spreadsheet import unguarded
from catalint.release.read import read_bytes

_NAMES = ["part_number", "manufacturer", "series"]


def match_parts(old: pd.DataFrame, new: pd.DataFrame) -> dict[int, int]:
    """Rows of the old parts -> rows of the new. Naming a maker who was unknown changes no part."""
    waiting: dict[str, dict[int, str]] = defaultdict(dict)
    for row, number, maker in _identities(new):
        waiting[number][row] = maker
    matches = {}
    for row, number, maker in _identities(old):
        candidates = waiting[number]
        match = next((r for r, other in candidates.items() if may_be_one_maker(maker, other)), None)
        if match is not None:
            matches[row] = match
            del candidates[match]
    return matches


def parts_in_csv(folder: Path) -> pd.DataFrame:
    """Only parts.csv is read, so that a checkout of an earlier commit can serve as a release."""
    paths = (folder / DATASET / "parts.csv", folder / "parts.csv", folder)
    path = next(filter(Path.is_file, paths), paths[0])
    try:
        names = pd.read_csv(BytesIO(read_bytes(path)), usecols=_NAMES, dtype=str, na_filter=False)
    except ValueError:
        raise InputError(str(path), "is not the parts.csv of a release") from None
    return names.map(unguarded)


def _identities(parts: pd.DataFrame) -> list[tuple[int, str, str]]:
    return list(parts[["part_number", "manufacturer"]].fillna("").itertuples(name=None))
