"""What became of each cell and passage of the documents."""

from collections import defaultdict
from collections.abc import Iterator
from typing import NamedTuple

from catalint.model.records.catalog import Observation
from catalint.model.records.dataset import Dataset, Json
from catalint.model.records.document import Document
from catalint.model.records.findings import Finding
from catalint.model.records.listing import ListedPart, ListedValue
from catalint.model.records.stages import Normalized
from catalint.report.parts import called
from catalint.report.readings import Position, Readings

_WORST_FIRST = ("disputed", "missing", "corrected", "unchecked", "verified")
# A cell that spans a whole table belongs to every part in it.
_MOST_OWNERS = 6


class Spot(NamedTuple):
    """A cell, or without a row and a column a passage."""

    source: str
    block: int
    row: int | None = None
    column: int | None = None


class _Owner(NamedTuple):
    part: ListedPart
    point: int
    value: ListedValue


class Marks:
    def __init__(self, documents: list[Document], normalized: Normalized, dataset: Dataset) -> None:
        self.readings = Readings(documents, normalized, dataset)
        self._listing = dataset.listing
        self._observed: dict[Spot, list[Observation]] = defaultdict(list)
        for o in normalized.observations:
            self._observed[Spot(o.source, o.block, o.row, o.column)].append(o)
        self._suspected: dict[Spot, dict[str, Finding]] = defaultdict(dict)
        for finding in dataset.findings:
            for at in finding.suspects:
                if at.block is not None:
                    spot = Spot(at.source, at.block, at.row, at.column)
                    self._suspected[spot][finding.id] = finding
        self._owners = _owners(dataset)
        self._series: dict[tuple[str, int], dict[Position, set[str]]] = defaultdict(dict)
        for row in normalized.rows:
            for o in (*row.cells.values(), *row.repeats):
                self._series[o.source, o.block].setdefault((o.row, o.column), set()).add(row.series)

    def status(self, spot: Spot) -> str:
        """That of its worst value; empty where nothing was read there, and nothing is suspected."""
        found = {status for o in self._observed.get(spot, ()) for status in self._statuses(o)}
        findings = self._suspected.get(spot, {}).values()
        if any(f.status in ("open", "reported") and f.severity != "info" for f in findings):
            found.add("disputed")
        return next((status for status in _WORST_FIRST if status in found), "")

    def own_cells(self, source: str, block: int) -> dict[str, list[Position]]:
        """By series, the cells of a table that no other series shares."""
        found = defaultdict(list)
        for position, (series, *others) in self._series.get((source, block), {}).items():
            if series and not others:
                found[series].append(position)
        return found

    def describe(self, spot: Spot) -> Json:
        return {
            "values": list(map(self._value, self._observed.get(spot, ()))),
            "findings": list(self._suspected.get(spot, ())),
        }

    def _statuses(self, observation: Observation) -> Iterator[str]:
        owners = self._owners.get(observation.id, ())
        yield from (owner.value.status for owner in owners)
        if not owners:
            verdicts = self._listing.verdicts[self._listing.verdicts_of[observation.id]]
            yield "verified" if any(verdict.confirms for verdict in verdicts) else "unchecked"

    def _value(self, o: Observation) -> Json:
        owners = self._owners.get(o.id, [])
        verdicts = self._listing.verdicts[self._listing.verdicts_of[o.id]]
        return {
            "name": called(o.quantity, o.label),
            "label": o.label,
            "read": o.text if o.value is None else o.value,
            "unit": o.unit,
            "inferred": o.inferred,
            "ocr": o.ocr,
            "verdicts": [verdict._asdict() for verdict in verdicts],
            "owners": [
                {"part": part.part_number, "edition": part.edition, "of": part.kind}
                | {"point": point, "condition": part.points[point - 1].condition}
                | value._asdict()
                for part, point, value in owners[:_MOST_OWNERS]
            ],
            "more": max(len(owners) - _MOST_OWNERS, 0),
        }


def _owners(dataset: Dataset) -> dict[int | None, list[_Owner]]:
    """By observation. A reprint or a translation has the owners of the print that was chosen."""
    owners: dict[int | None, list[_Owner]] = defaultdict(list)
    for part in dataset.listing.parts:
        for number, point in enumerate(part.points, 1):
            for value in point.values:
                owners[value.observation].append(_Owner(part, number, value))
    for witnesses in (value.witnesses for value in dataset.values if len(value.witnesses) > 1):
        chosen = next((owners[witness] for witness in witnesses if witness in owners), [])
        for witness in witnesses:
            owners.setdefault(witness, chosen)
    return owners
