"""What changed from one release to the next."""

import math
from collections.abc import Iterator

import pandas as pd

from catalint.model.records.dataset import SCHEMA_VERSION, Json
from catalint.model.records.findings import Finding
from catalint.model.settings.recurring import Fault, absent_from, faults
from catalint.release.comparable import IDENTITY, Side, Values, address
from catalint.release.identity import match_parts

_DOUBTS_FIRST = ("incomplete", "disputed", "unchecked", "corrected", "verified")


def compare(old: Side, new: Side) -> Json:
    """As `catalint diff --json` prints it."""
    matches = _matches(old.parts, new.parts)
    pairs = [(old.parts[before], new.parts[after]) for before, after in matches.items()]
    ratings, in_columns = {*old.ratings, *new.ratings}, {(q, None) for q, _ in old.columns.values()}
    rated, others = [], []
    for before, after in pairs:
        was, now = old.values.get(address(before), {}), new.values.get(address(after), {})
        if address(before) in old.partial:
            now = {key: value for key, value in now.items() if key in in_columns}
        for change in _changes(after, was, now):
            # A third shaft size's torque is torque_mid_2.
            if {change["quantity"], change["quantity"].rpartition("_")[0]} & ratings:
                rated.append(change)
            else:
                others.append(change)
    found, statuses = set(matches.values()), _relabelled(pairs, "status")
    return {
        "schema_version": SCHEMA_VERSION,
        "parts_added": [_named(p) for row, p in enumerate(new.parts) if row not in found],
        "parts_withdrawn": [_named(p) for row, p in enumerate(old.parts) if row not in matches],
        "parts_left_behind": _left_behind(pairs, old.editions),
        "ratings_changed": sorted(rated, key=_reductions_first),
        "other_values_changed": others,
        "makers_changed": _relabelled(pairs, "manufacturer"),
        "statuses_changed": sorted(statuses, key=lambda c: _DOUBTS_FIRST.index(c["new"])),
        "findings_new": _only_in(new.findings, old.findings),
        "findings_resolved": _only_in(old.findings, new.findings),
    }


def _matches(old: list[Json], new: list[Json]) -> dict[int, int]:
    """A part that leaves one maker as its number and kind come to another is that part."""
    matches = match_parts(*(pd.DataFrame(parts, columns=[*IDENTITY]) for parts in (old, new)))
    taken = set(matches.values())
    free = {(p["part_number"], p["kind"]): row for row, p in enumerate(new) if row not in taken}
    for row, part in enumerate(old):
        if row not in matches and (key := (part["part_number"], part["kind"])) in free:
            matches[row] = free.pop(key)
    return dict(sorted(matches.items()))


def _relabelled(pairs: list[tuple[Json, Json]], column: str) -> list[Json]:
    return [
        _named(new) | {"old": old[column], "new": new[column]}
        for old, new in pairs
        if old[column] != new[column]
    ]


def _changes(part: Json, old: Values, new: Values) -> Iterator[Json]:
    for key in dict.fromkeys((*old, *new)):
        before, after = old.get(key, {}), new.get(key, {})
        was, now = before.get("value"), after.get("value")
        if was == now or (was is not None and now is not None and _only_rounded(before, after)):
            continue
        yield _named(part) | {
            "quantity": key[0],
            "condition": key[1],
            "old": was,
            "new": now,
            "unit": (after or before)["unit"],
            "old_printed": before.get("as_printed"),
            "new_printed": after.get("as_printed"),
            "change": round(now / was - 1, 4) if was and now is not None else None,
            **{name: after.get(name) for name in ("status", "source", "line", "page")},
        }


def _only_rounded(before: Json, after: Json) -> bool:
    """Two different numbers of equal precision (12.3, 12.4) differ, though their ranges touch."""
    if before.get("low") is None or after.get("low") is None:
        return False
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
    return {name: part[name] for name in IDENTITY}


def _only_in(findings: list[Finding], others: list[Finding]) -> list[Json]:
    """A fault that several editions print is told once."""
    fault_of = faults(findings)
    firsts: dict[Fault, Finding] = {}
    for finding in absent_from(findings, others):
        firsts.setdefault(fault_of[finding.id], finding)
    told = ("id", "rule", "kind", "severity", "status", "message")
    return [{name: getattr(finding, name) for name in told} for finding in firsts.values()]
