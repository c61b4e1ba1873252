"""The published dataset as sizing needs it: parts and look-up entries with their figures."""

from collections.abc import Iterator
from functools import cache
from typing import Any, NamedTuple

import pyarrow as pa

from catalint.knowledge import load_knowledge
from catalint.knowledge.base import FIELD
from catalint.model.errors import CatalintError
from catalint.model.language.text import folded
from catalint.model.language.wording import listed, position
from catalint.model.records.dataset import SHAFT_CONNECTIONS
from catalint.model.records.findings import BOUNDS_RULE
from catalint.model.tabular.arrow import records
from catalint.release.read import Tables
from catalint.sizing.amounts import from_published

# The kind of the tools that tighten a connection.
WRENCH = "wrench"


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
    # It is among the figures that together break a physical bound.
    impossible: bool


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


_PART_COLUMNS = [*Part._fields[:-2], "shaft_diameter_mm", "shaft_diameter_max_mm"]
_KEY_COLUMNS = ["edition", "series", "key"]


class Catalog:
    def __init__(self, tables: Tables) -> None:
        self._tables = tables
        values = tables.values
        wanted = values["kind"].isin([*SHAFT_CONNECTIONS, WRENCH]) | values["part_number"].isna()
        # A column without a name is of no use to a formula.
        values = values[wanted & ~values["quantity"].str.startswith(FIELD)]
        # In Arrow, a row has None for every kind of absent value.
        self._values = pa.Table.from_pandas(values, preserve_index=False).combine_chunks()
        owner = values["part_number"].fillna(values["key"])
        self._rows = values.groupby(["edition", "kind", owner], sort=False).indices
        self._ocr = set(tables.observations.loc[tables.observations["ocr"], "observation"])
        checks = tables.checks
        breaches = checks[(checks["rule"] == BOUNDS_RULE) & (checks["outcome"] == "failed")]
        self._impossible = {cell for read in breaches["observations"] for cell in read.split()}
        self.editions: list[str] = tables.editions.sort_values("rank")["edition"].tolist()
        self._entry = cache(self._read_entry)
        self._keys = cache(lambda name: records(tables.lookups[name][_KEY_COLUMNS]))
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

    def refuse_other_kinds(self, **wanted: str | None) -> None:
        """Says why, where a kind, series or part that is asked for cannot be sized."""
        parts, sized = self._tables.edition_parts, listed(sorted(SHAFT_CONNECTIONS), "or")
        for column, name in ((column, name) for column, name in wanted.items() if name):
            named = parts[column].map(folded, na_action="ignore") == folded(name)
            kinds = sorted(set(parts.loc[named, "kind"]))
            if kinds and set(SHAFT_CONNECTIONS).isdisjoint(kinds):
                what = name if column == "kind" else f"{name}, which is of the kind {listed(kinds)}"
                raise CatalintError(f"select cannot size {what}; try {sized}")

    def entry(self, part: Part) -> Entry:
        return self._entry(part.edition, part.kind, part.part_number)

    def prints(self, part: Part) -> Iterator[Entry]:
        """The part in its own edition, and then in each edition that lists it."""
        yield self.entry(part)
        for edition in self.editions:
            for other in self.parts(edition):
                if (other.part_number, other.manufacturer) == (part.part_number, part.manufacturer):
                    yield self.entry(other)

    def facts(self, part: Part) -> Entry:
        """What the part's own edition states about its series."""
        return next(iter(self.lookup("series_facts", part.edition, part.series)), Entry({}, {}, []))

    def _read_parts(self, edition: str | None, kind: str | None = None) -> list[Part]:
        """Of one edition, or else each from the one with precedence. By default, connections."""
        table = self._tables.parts if edition is None else self._tables.edition_parts
        table = table[table["kind"].isin([kind] if kind else SHAFT_CONNECTIONS)]
        if edition is not None:
            table = table[table["edition"] == edition]
        millimetre = from_published(1, "length")
        return [
            Part._make([*(n or "" for n in names), low * millimetre, (high or low) * millimetre])
            for *names, low, high in map(dict.values, records(table[_PART_COLUMNS]))
            if low
        ]

    def _read_lookup(self, name: str, edition: str, series: str | None = None) -> list[Entry]:
        if name not in self._tables.lookups:
            return []
        return [
            self._entry(edition, name, row["key"])
            for row in self._keys(name)
            if row["edition"] == edition and series in (None, *(row["series"] or "").split(", "))
        ]

    def _read_entry(self, edition: str, kind: str, name: str) -> Entry:
        rows = self._values.take(self._rows[edition, kind, name]).to_pylist()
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
            str(row["observation"]) in self._impossible,
        )


def _position(row: dict[str, Any]) -> str:
    return position(row["source"] or "", row["line"], row["page"])
