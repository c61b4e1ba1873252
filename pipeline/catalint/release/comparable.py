"""A release as `diff` needs it: its parts, their values and its findings."""

from collections import defaultdict
from io import BytesIO
from pathlib import Path
from typing import NamedTuple

import pandas as pd

from catalint.model.errors import InputError
from catalint.model.records.dataset import Json
from catalint.model.records.findings import Finding
from catalint.model.tabular.arrow import records
from catalint.model.tabular.spreadsheet import unguarded
from catalint.release.read import dataset_folder, load, read_findings, read_package, release_folder

IDENTITY = ("part_number", "manufacturer", "series", "kind", "edition")

# By quantity, and by the condition of an operating point after the first.
Values = dict[tuple[str, str | None], Json]


class Side(NamedTuple):
    parts: list[Json]
    # By edition, kind and part number.
    values: dict[tuple[str, str, str], Values]
    editions: set[str]
    ratings: list[str]
    findings: list[Finding]
    # The quantity and the unit of each column of numbers in parts.csv.
    columns: dict[str, tuple[str, str]]
    # The parts of which only those columns are known.
    partial: frozenset[tuple[str, str, str]] = frozenset()


def address(part: Json) -> tuple[str, str, str]:
    return part["edition"], part["kind"], part["part_number"]


def read_side(folder: Path) -> Side:
    tables, package = load(folder), read_package(dataset_folder(folder))
    units = tables.observations["unit"].fillna("").tolist()
    values: dict[tuple[str, str, str], Values] = defaultdict(dict)
    for value in records(tables.values):
        values[address(value)][value["quantity"], None] = _with_print(value, units)
    points: dict[tuple[tuple[str, str, str], int], list[Json]] = defaultdict(list)
    for value in records(tables.points[tables.points["point"] > 1]):
        points[address(value), value["point"]].append(_with_print(value, units))
    for (part, number), point in points.items():
        own = values[part]
        # A connection's further shafts are among its values already, as `torque_max`.
        if {v["observation"] for v in point} <= {v["observation"] for v in own.values()}:
            continue
        condition = point[0]["condition"]
        if not condition or any(condition == other for _, other in own):
            condition = f"point {number}"
        own |= {(value["quantity"], condition): value for value in point}
    fields = next(r for r in package["resources"] if r["name"] == "parts")["schema"]["fields"]
    return Side(
        records(tables.parts),
        dict(values),
        set(tables.editions["edition"]),
        package["ratings"],
        read_findings(release_folder(folder)),
        {f["name"]: (f["name"].rpartition("_")[0], f["unit"]) for f in fields if "unit" in f},
    )


def _with_print(value: Json, units: list[str]) -> Json:
    if value["raw"] and value["observation"] is not None:
        unit = "" if any(map(str.isalpha, value["raw"])) else units[value["observation"]]
        value["as_printed"] = f"{value['raw']} {unit}".strip()
    return value


def with_parts_csv(side: Side, content: bytes, name: str) -> Side:
    """The parts as that file has them. `side` adds what it leaves out, where the two agree."""
    try:
        frame = pd.read_csv(BytesIO(content), dtype=str, na_filter=False).map(unguarded)
        frame = frame[[*IDENTITY, "status", *(c for c in side.columns if c in frame)]]
        parts: list[Json] = [
            {str(k): v or None for k, v in part.items()} for part in frame.to_dict("records")
        ]
        numbers = [{c: p[c] and float(p[c]) for c in side.columns if c in p} for p in parts]
    except (ValueError, KeyError):
        raise InputError(name, "is not the parts.csv of a release") from None
    values = {}
    for part, columns in zip(parts, numbers, strict=True):
        known = values[address(part)] = dict(side.values.get(address(part), {}))
        for column, number in columns.items():
            quantity, unit = side.columns[column]
            if known.get((quantity, None), {}).get("value") != number:
                known[quantity, None] = {"value": number, "unit": unit}
    return side._replace(
        parts=parts,
        values=values,
        editions=side.editions | {part["edition"] for part in parts},
        partial=frozenset(values.keys() - side.values.keys()),
    )
