"""One part of a release, with the evidence for each of its values."""

from pathlib import Path
from typing import NamedTuple

import pandas as pd
from rapidfuzz import process
from rapidfuzz.distance import OSA

from catalint.model.errors import CatalintError
from catalint.model.language.wording import listed
from catalint.model.records.dataset import Json
from catalint.model.tabular.arrow import records
from catalint.release.read import Tables, load

MAX_NEAR_MATCHES = 5


class TracedValue(NamedTuple):
    value: Json
    witnesses: list[Json]
    # Those that read one of its witnesses.
    checks: list[Json]


class TracedPart(NamedTuple):
    part: Json
    values: list[TracedValue]
    # All that read its row or one of its values.
    checks: list[Json]
    other_editions: list[str]


def trace(folder: Path, part_number: str, edition: str | None = None) -> list[TracedPart]:
    """One part, unless several makers use the number. Letter case and spaces do not matter."""
    tables = load(folder)
    everywhere = _find(tables.edition_parts, part_number)
    editions = list(everywhere["edition"].unique())
    if edition is None:
        parts = tables.parts[tables.parts["part_number"].isin(everywhere["part_number"])]
    elif edition in editions:
        parts = everywhere[everywhere["edition"] == edition]
    else:
        raise CatalintError(f"{part_number} is not in edition {edition}, but in {listed(editions)}")
    shown = set(parts["edition"])
    return [_traced(p, tables, [e for e in editions if e not in shown]) for p in records(parts)]


def _find(parts: pd.DataFrame, wanted: str) -> pd.DataFrame:
    numbers = parts["part_number"]
    for found in (numbers == wanted, numbers.map(_loose) == _loose(wanted)):
        if found.any():
            return parts[found]
    near = process.extract(
        wanted,
        list(numbers.unique()),
        scorer=OSA.normalized_similarity,
        processor=_loose,
        limit=MAX_NEAR_MATCHES,
        score_cutoff=0.55,
    )
    hint = f"; did you mean {listed([match[0] for match in near], 'or')}?" if near else ""
    raise CatalintError(f"no part {wanted} in the dataset{hint}")


def _loose(part_number: str) -> str:
    return "".join(part_number.casefold().split())


def _traced(part: Json, tables: Tables, other_editions: list[str]) -> TracedPart:
    identity = ["edition", "kind", "part_number"]
    own = (tables.values[identity] == [part[name] for name in identity]).all(axis="columns")
    values = records(tables.values[own])
    sources = tables.sources["source"][tables.sources["edition"] == part["edition"]]
    checks = tables.checks[tables.checks["source"].isin(sources)]
    witnesses = [set((value["witnesses"] or "").split()) for value in values]
    rows, everything = {(value["kind"], value["key"]) for value in values}, set().union(*witnesses)
    relevant = [
        (check, read)
        for check in records(checks)
        if (read := everything.intersection((check["observations"] or "").split()))
        or (check["kind"], check["key"]) in rows
    ]
    traced = [
        TracedValue(
            value,
            records(tables.observations.loc[sorted(map(int, prints))]),
            [check for check, read in relevant if read & prints],
        )
        for value, prints in zip(values, witnesses, strict=True)
    ]
    return TracedPart(part, traced, [check for check, _ in relevant], other_editions)
