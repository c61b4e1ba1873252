"""One part of a release, with the evidence for each of its values."""

from collections import defaultdict
from pathlib import Path
from typing import Any, NamedTuple

import pandas as pd
from rapidfuzz import process
from rapidfuzz.distance import OSA

from catalint.model.errors import CatalintError
from catalint.model.wording import listed
from catalint.release.read import Tables, load, records

Json = dict[str, Any]

MAX_NEAR_MATCHES = 5


class TracedValue(NamedTuple):
    value: Json
    witnesses: list[Json]
    # Those that read one of its witnesses.
    checks: list[Json]


class TracedPart(NamedTuple):
    part: Json
    values: list[TracedValue]
    # Those of its row that read no value, such as the ones that could not be checked.
    other_checks: list[Json]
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
    readers: dict[str, list[int]] = defaultdict(list)
    for row, observations in checks["observations"].dropna().items():
        for observation in observations.split():
            readers[observation].append(row)  # type: ignore[arg-type]

    traced = []
    of_row = checks["key"].isin({value["key"] for value in values})
    unattached = dict.fromkeys(checks.index[of_row & (checks["kind"] == part["kind"])])
    for value in values:
        witnesses = (value["witnesses"] or "").split()
        rows = sorted({row for witness in witnesses for row in readers[witness]})
        for row in rows:
            unattached.pop(row, None)
        prints = tables.observations.loc[list(map(int, witnesses))]
        traced.append(TracedValue(value, records(prints), records(checks.loc[rows])))
    return TracedPart(part, traced, records(checks.loc[list(unattached)]), other_editions)
