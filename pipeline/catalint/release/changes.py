"""What changed from one release to the next."""

import math
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

import pandas as pd

from catalint.model.arrow import records
from catalint.model.dataset import SCHEMA_VERSION, Json
from catalint.model.findings import Finding
from catalint.release.identity import match_parts
from catalint.release.read import (
    dataset_folder,
    load,
    read_findings,
    read_package,
    release_folder,
)

_IDENTITY = ("part_number", "manufacturer", "series", "kind", "edition")


class Side(NamedTuple):
    parts: list[Json]
    # By edition, kind and part number, then by quantity.
    values: dict[tuple[str, str, str], dict[str, Json]]
    frame: pd.DataFrame
    editions: set[str]
    ratings: list[str]
    findings: dict[str, Finding]

    def values_of(self, part: Json) -> dict[str, Json]:
        return self.values.get((part["edition"], part["kind"], part["part_number"]), {})


def compare(old_folder: Path, new_folder: Path) -> Json:
    """As `catalint diff --json` prints it."""
    old, new = _side(old_folder), _side(new_folder)
    matches = match_parts(old.frame, new.frame)
    pairs = [(old.parts[before], new.parts[after]) for before, after in matches.items()]
    ratings = {*old.ratings, *new.ratings}
    changes = [
        change
        for before, after in pairs
        for change in _changes(after, old.values_of(before), new.values_of(after))
    ]
    # A third shaft size's torque is torque_mid_2.
    rated = [c for c in changes if {c["quantity"], c["quantity"].rpartition("_")[0]} & ratings]
    rated_ids = set(map(id, rated))
    found = set(matches.values())
    return {
        "schema_version": SCHEMA_VERSION,
        "parts_added": [_named(p) for row, p in enumerate(new.parts) if row not in found],
        "parts_withdrawn": [_named(p) for row, p in enumerate(old.parts) if row not in matches],
        "parts_left_behind": _left_behind(pairs, old.editions),
        "ratings_changed": sorted(rated, key=_reductions_first),
        "other_values_changed": [c for c in changes if id(c) not in rated_ids],
        "findings_new": _only_in(new.findings, old.findings),
        "findings_resolved": _only_in(old.findings, new.findings),
    }


def _side(folder: Path) -> Side:
    tables, dataset = load(folder), dataset_folder(folder)
    values: dict[tuple[str, str, str], dict[str, Json]] = {}
    columns = ["edition", "kind", "part_number", "quantity", "value", "unit", "low", "high"]
    for value in records(tables.values[[*columns, "status", "source", "line", "page"]]):
        part = value["edition"], value["kind"], value["part_number"]
        values.setdefault(part, {})[value["quantity"]] = value
    findings = read_findings(release_folder(folder))
    return Side(
        records(tables.parts),
        values,
        tables.parts,
        set(tables.editions["edition"]),
        read_package(dataset)["ratings"],
        {finding.id: finding for finding in findings},
    )


def _changes(part: Json, old: dict[str, Json], new: dict[str, Json]) -> Iterator[Json]:
    for quantity in dict.fromkeys((*old, *new)):
        before, after = old.get(quantity, {}), new.get(quantity, {})
        was, now = before.get("value"), after.get("value")
        if was == now or (was is not None and now is not None and _only_rounded(before, after)):
            continue
        yield _named(part) | {
            "quantity": quantity,
            "old": was,
            "new": now,
            "unit": (after or before)["unit"],
            "change": round(now / was - 1, 4) if was and now is not None else None,
            **{name: after.get(name) for name in ("status", "source", "line", "page")},
        }


def _only_rounded(before: Json, after: Json) -> bool:
    """Two different numbers of equal precision (12.3, 12.4) differ, though their ranges touch."""
    widths = (value["high"] - value["low"] for value in (before, after))
    if "corrected" in (before["status"], after["status"]) or math.isclose(*widths, rel_tol=1e-3):
        return False
    return bool(before["low"] <= after["high"] and after["low"] <= before["high"])


def _reductions_first(change: Json) -> tuple[int, float]:
    """A rating that is no longer printed follows the reductions; a new one comes last."""
    if change["change"] is None:
        return (1 if change["new"] is None else 3), 0.0
    return (0, change["change"]) if change["new"] < change["old"] else (2, -change["change"])


def _left_behind(pairs: list[tuple[Json, Json]], known: set[str]) -> list[Json]:
    """A new edition took over their series without them; the old one is still among the sources."""
    renewed = {(old["edition"], old["series"]) for old, new in pairs if new["edition"] not in known}
    return [
        _named(new)
        for old, new in pairs
        if new["edition"] == old["edition"] and (old["edition"], old["series"]) in renewed
    ]


def _named(part: Json) -> Json:
    return {name: part[name] for name in _IDENTITY}


def _only_in(findings: dict[str, Finding], others: dict[str, Finding]) -> list[Json]:
    return [
        {name: getattr(f, name) for name in ("id", "rule", "kind", "severity", "status", "message")}
        for f in findings.values()
        if f.id not in others
    ]
