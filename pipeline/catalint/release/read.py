"""Reading a release, as `catalint.load` and the commands that consume it do."""

from __future__ import annotations

import json
import os
from contextlib import suppress
from dataclasses import MISSING, dataclass, field, fields
from pathlib import Path
from typing import TYPE_CHECKING

from catalint.model.errors import InputError
from catalint.model.records.dataset import (
    DATASET,
    FINDINGS_FILE,
    KINDS,
    PACKAGE_FILE,
    SCHEMA_VERSION,
    Json,
    fingerprint,
)
from catalint.model.records.findings import Finding, Location
from catalint.model.tabular.finding_rows import FindingRow, LocationRow

if TYPE_CHECKING:
    import pandas as pd

_REMEDY = "run catalint again"


def _no_rows() -> pd.DataFrame:
    import pandas as pd

    return pd.DataFrame()


@dataclass(frozen=True, repr=False, eq=False)
class Tables:
    """The published dataset. docs/dataset.md describes each table and column."""

    parts: pd.DataFrame
    edition_parts: pd.DataFrame
    values: pd.DataFrame
    observations: pd.DataFrame
    checks: pd.DataFrame
    tables: pd.DataFrame
    editions: pd.DataFrame
    sources: pd.DataFrame
    lookups: dict[str, pd.DataFrame]
    points: pd.DataFrame = field(default_factory=_no_rows)
    kinds: dict[str, pd.DataFrame] = field(default_factory=dict)
    findings: pd.DataFrame = field(default_factory=_no_rows)
    locations: pd.DataFrame = field(default_factory=_no_rows)

    def __repr__(self) -> str:
        return f"<Tables: {len(self.parts)} parts from {len(self.sources)} sources>"


# Those that every version has written.
_FIXED_TABLES = {
    table.name
    for table in fields(Tables)
    if table.default_factory is MISSING and table.name != "lookups"
}


def load(folder: str | os.PathLike[str] = ".") -> Tables:
    """The dataset in a folder that `run` wrote, as typed DataFrames with the exact text.

    Raises CatalintError if it is absent, damaged or of a newer schema version.
    """
    dataset = dataset_folder(Path(folder))
    package = read_package(dataset)
    try:
        frames = {r["name"]: _read_parquet(dataset, r) for r in package["resources"]}
    except InputError:
        if read_package(dataset) == package:
            raise
        # A run replaced the release while it was being read.
        return load(folder)
    fixed = {name: frames.pop(name) for name in _FIXED_TABLES}
    if "database" in package:
        fixed |= {name: frames.pop(name) for name in ("points", "findings", "locations")}
    else:
        fixed |= _later_tables(release_folder(Path(folder)), fixed["values"])
    wide = [name for name in frames if name.startswith(f"{KINDS}/")]
    kinds = {frames[name]["kind"].iloc[0]: frames.pop(name) for name in wide}
    return Tables(**fixed, lookups=frames, kinds=kinds)


def _later_tables(folder: Path, values: pd.DataFrame) -> dict[str, pd.DataFrame]:
    """Version 0.1.0 wrote no points, and its findings only into reports/."""
    import pandas as pd

    findings = []
    # The dataset is whole without its reports.
    with suppress(InputError):
        findings = read_findings(folder)
    places = [(finding.id, *at) for finding in findings for at in finding.locations]
    return {
        "points": values.iloc[:0].assign(point=0, condition=""),
        "findings": pd.DataFrame(findings, columns=Finding._fields)[list(FindingRow._fields)],
        "locations": pd.DataFrame(places, columns=["id", *Location._fields])[
            list(LocationRow._fields)
        ],
    }


def dataset_folder(folder: Path) -> Path:
    """normalized/ under a folder that `run` wrote. It may also be named itself."""
    for candidate in (folder / DATASET, folder):
        if (candidate / PACKAGE_FILE).is_file():
            return candidate
    cause = f"holds no {DATASET}/{PACKAGE_FILE}" if folder.is_dir() else "no such folder"
    raise InputError(str(folder), f"{cause}; name a folder that `catalint run` wrote")


def release_folder(folder: Path) -> Path:
    """The folder that holds normalized/ and reports/, whichever of the two levels is named."""
    return folder if dataset_folder(folder) != folder else folder.resolve().parent


def read_package(dataset: Path) -> Json:
    path = dataset / PACKAGE_FILE
    package = read_versioned(path)
    try:
        resources = package["resources"]
        whole = (
            package.keys() >= {"kinds", "ratings"}
            and {resource["name"] for resource in resources} >= _FIXED_TABLES
            and all("fields" in resource["schema"] for resource in resources)
            and all(map(_is_in_dataset, package_files(package)))
        )
    except (KeyError, TypeError):
        whole = False
    if not whole:
        raise InputError(str(path), f"does not describe a catalint dataset; {_REMEDY}")
    return package


def _is_in_dataset(file: str) -> bool:
    return file in (Path(file).name, f"{KINDS}/{Path(file).name}")


def described_files(package: Json) -> list[Json]:
    """Each with its path and hash."""
    tables = [file for r in package["resources"] for file in (r, r["parquet"])]
    return [*tables, package["database"]] if "database" in package else tables


def package_files(package: Json) -> list[str]:
    return [file["path"] for file in described_files(package)]


def _read_parquet(dataset: Path, resource: Json) -> pd.DataFrame:
    # Imported late: writing a release reads the last one's descriptor, and needs no pandas.
    import pyarrow as pa
    import pyarrow.parquet as pq

    from catalint.model.tabular.arrow import to_frame

    path = dataset / resource["parquet"]["path"]
    content = read_bytes(path)
    if fingerprint(content) != resource["parquet"].get("hash"):
        raise InputError(
            str(path), f"is damaged, or belongs to another release than {PACKAGE_FILE}; {_REMEDY}"
        )
    return to_frame(pq.ParquetFile(pa.BufferReader(content)).read())


def read_findings(folder: Path) -> list[Finding]:
    """The findings of a folder that `run` wrote, without their workings and plots."""
    path = folder / FINDINGS_FILE
    if not path.is_file():
        raise InputError(
            str(folder), f"holds no {FINDINGS_FILE}; name a folder that `catalint run` wrote"
        )
    try:
        return [_finding(entry) for entry in read_versioned(path)["findings"]]
    except (KeyError, TypeError, AttributeError):
        raise InputError(str(path), f"is damaged; {_REMEDY}") from None


def read_versioned(path: Path) -> Json:
    try:
        content: Json = json.loads(read_bytes(path))
        newer = content["schema_version"] > SCHEMA_VERSION
    except (ValueError, KeyError, TypeError, RecursionError):
        raise InputError(str(path), f"is damaged; {_REMEDY}") from None
    if newer:
        raise InputError(
            str(path),
            f"has schema version {content['schema_version']}, but this catalint reads up to "
            f"{SCHEMA_VERSION}; upgrade catalint",
        )
    return content


def read_bytes(path: Path) -> bytes:
    try:
        return path.read_bytes()
    except OSError as error:
        raise InputError(str(path), f"cannot be read: {error.strerror}") from None


def _finding(entry: Json) -> Finding:
    locations = tuple(Location(**_known(at, Location)) for at in entry["locations"])
    return Finding(**_known(entry, Finding))._replace(locations=locations)


def _known(entry: Json, record: type[Finding | Location]) -> Json:
    known = {name: entry[name] for name in record._fields if entry.get(name) is not None}
    return {name: tuple(v) if isinstance(v, list) else v for name, v in known.items()}
