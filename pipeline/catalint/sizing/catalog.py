"""The published dataset as sizing needs it: parts and look-up entries with their figures."""

from collections import defaultdict
from functools import cache
from typing import Any, NamedTuple

import pandas as pd
import pyarrow as pa

from catalint.knowledge import load_knowledge
from catalint.model.errors import CatalintError
from catalint.model.wording import position
from catalint.release.read import Tables
from catalint.sizing.amounts import from_published


class Figure(NamedTuple):
    """A published value in SI. `options` has more than that value only where it is disputed."""

    value: float
    options: tuple[float, ...]
    # The most that its printed digits may stand for.
    high: float
    status: str
    source: str
    multiplier: float
    finding: str
    ocr: bool


class Part(NamedTuple):
    part_number: str
    manufacturer: str
    series: str
    kind: str
    material: str
    edition: str
    status: str
    smallest_shaft: float
    largest_shaft: float


class Entry(NamedTuple):
    """The figures and words of a part, or of one row of a look-up table."""

    figures: dict[str, Figure]
    words: dict[str, str]
    missing: list[str]
    # Of its first row in the dataset's `values`.
    source: str = ""


class Catalog:
    def __init__(self, tables: Tables) -> None:
        self._tables = tables
        self._rows = tables.values.groupby(["edition", "kind"]).indices
        self._ocr = set(tables.observations.loc[tables.observations["ocr"], "observation"])
        self.editions: list[str] = tables.editions.sort_values("rank")["edition"].tolist()
        self._entries = cache(self._read_entries)
        self.lookup = cache(self._read_lookup)
        self.parts = cache(self._read_parts)

    def edition(self, name: str) -> str:
        """By its name, or by that of one of its files."""
        sources = self._tables.sources
        names = dict(zip(sources["source"], sources["edition"], strict=True))
        names |= {edition: edition for edition in self.editions}
        for known, edition in names.items():
            if known.casefold() == name.casefold():
                return str(edition)
        raise CatalintError(f"unknown edition '{name}'; there are: {', '.join(self.editions)}")

    def entry(self, part: Part) -> Entry:
        return self._entries(part.edition, part.kind)[part.part_number]

    def facts(self, part: Part) -> Entry:
        """What the part's own edition states about its series."""
        return next(iter(self.lookup("series_facts", part.edition, part.series)), Entry({}, {}, []))

    def _read_parts(self, edition: str | None) -> list[Part]:
        """Those of one edition, or else each from the edition that takes precedence."""
        table = self._tables.parts if edition is None else self._tables.edition_parts
        return [
            _part(row)
            for row in _records(table)
            if edition in (None, row["edition"]) and row["shaft_diameter_mm"]
        ]

    def _read_lookup(self, name: str, edition: str, series: str | None = None) -> list[Entry]:
        table = self._tables.lookups.get(name)
        return [
            self._entries(edition, name)[row["key"]]
            for row in ([] if table is None else _records(table[["edition", "series", "key"]]))
            if row["edition"] == edition and series in (None, *(row["series"] or "").split(", "))
        ]

    def _read_entries(self, edition: str, kind: str) -> dict[str, Entry]:
        rows = defaultdict(list)
        for row in _records(self._tables.values.iloc[self._rows.get((edition, kind), [])]):
            rows[row["part_number"] or row["key"]].append(row)
        return {key: self._entry(group) for key, group in rows.items()}

    def _entry(self, rows: list[dict[str, Any]]) -> Entry:
        return Entry(
            {row["quantity"]: self._figure(row) for row in rows if row["value"] is not None},
            {row["quantity"]: row["text"] for row in rows if row["text"]},
            [row["quantity"] for row in rows if row["status"] == "missing"],
            _position(rows[0]),
        )

    def _figure(self, row: dict[str, Any]) -> Figure:
        factor = load_knowledge().units[row["unit"] or ""].factor
        value = row["value"]
        options = {value}
        if row["status"] == "disputed":
            options.add(row["suggestion"] or value)
            if row["agreement"] == "conflict":
                options.update(map(float, (row["candidates"] or "").split()))
        return Figure(
            value * factor,
            tuple(sorted(option * factor for option in options)),
            (row["high"] or value) * factor,
            row["status"],
            _position(row),
            row["multiplier"] or 1.0,
            row["finding"] or "",
            row["observation"] in self._ocr,
        )


def _part(row: dict[str, Any]) -> Part:
    shafts = row["shaft_diameter_mm"], row["shaft_diameter_max_mm"] or row["shaft_diameter_mm"]
    names = [row[name] or "" for name in Part._fields[:-2]]
    return Part._make([*names, *(from_published(size, "length") for size in shafts)])


def _position(row: dict[str, Any]) -> str:
    return position(row["source"] or "", row["line"], row["page"])


def _records(table: pd.DataFrame) -> list[dict[str, Any]]:
    """Rows with None for every kind of absent value."""
    rows: list[dict[str, Any]] = pa.Table.from_pandas(table, preserve_index=False).to_pylist()
    return rows
