"""The orderable parts of every edition, and of each part the one that takes precedence."""

import re
from collections import defaultdict
from collections.abc import Iterable
from itertools import chain
from typing import Annotated, Any, NamedTuple

from catalint.knowledge import Knowledge
from catalint.knowledge.base import OTHER
from catalint.model.records.catalog import Part
from catalint.model.records.dataset import SHAFT_CONNECTIONS, PartStatus, may_be_one_maker
from catalint.publish.appraisal.entries import Entry, position
from catalint.publish.appraisal.materials import multiplied
from catalint.publish.cells import spaced
from catalint.publish.rows import (
    EditionName,
    Manufacturer,
    Position,
    Series,
    ValueRow,
)

_ONLY_A_SIZE = re.compile(r"\d{1,3}([.,]\d+)?|[\d.,/]+( ?[x×] ?[\d.,/]+)+", re.IGNORECASE)
# The quantities that parts of every kind have a column for.
COLUMNS = {
    "shaft_diameter": "The shaft; of a range of shafts, the smallest.",
    "shaft_diameter_max": "The largest of a range of shafts.",
    "outer_diameter": "The outside of the part; of a bushing, the hub's bore.",
    "contact_length": "The length that carries the load.",
    "overall_length": "The length over all.",
    "install_torque": "The tightening torque of the nut or of each screw.",
    "torque": "The torque that it transmits; of a range of shafts, on the smallest.",
    "torque_max": "The torque that it transmits on the largest shaft.",
    "thrust": "The axial force that it transmits.",
    "hub_pressure": "The pressure on the hub.",
    "mass": "The mass of one part.",
}


class Identity(NamedTuple):
    part_number: Annotated[str, "The maker's number, or a key made of series and size."]
    manufacturer: Manufacturer
    series: Series
    kind: Annotated[str, "The family, such as bushing or bearing; other where none fits."]
    material: Annotated[str | None, "Where the catalog names one."]
    edition: EditionName


class OperatingPoint(NamedTuple):
    condition: str
    values: dict[str, ValueRow]


class EditionPart(NamedTuple):
    identity: Identity
    values: dict[str, ValueRow]
    position: Position
    # Its family's main rating.
    rating: str
    # Where each is a printed row of its own. The first is `values`.
    points: list[OperatingPoint]
    # It lacks a figure without which a shaft connection cannot be sized.
    wanting: bool

    @property
    def appraisal(self) -> tuple[Any, ...]:
        disputed = {value.quantity for value in self._everything() if value.status == "disputed"}
        return self.status, *self.position, spaced(sorted(disputed))

    def _everything(self) -> Iterable[ValueRow]:
        later = (point.values.values() for point in self.points[1:])
        return chain(self.values.values(), *later)

    @property
    def status(self) -> PartStatus:
        statuses = {value.status for value in self._everything()}
        if "missing" in statuses or self.wanting:
            return "incomplete"
        if "disputed" in statuses:
            return "disputed"
        if "corrected" in statuses:
            return "corrected"
        rating = self.values.get(self.rating)
        return "verified" if rating and rating.evidence else "unchecked"


def edition_parts(entries: list[Entry], knowledge: Knowledge) -> list[EditionPart]:
    """In the order of the entries. A number that two bodies claim goes to the one it names."""
    multipliers = {
        int(witness): value
        for entry in entries
        if (value := entry.values.get("multiplier"))
        for witness in (value.witnesses or "").split()
    }
    parts: dict[tuple[str, str, str], EditionPart] = {}
    ambiguous = _sizes_of_several_series(entries)
    for entry in entries:
        edition, row = entry.edition, entry.row
        family = knowledge.families[row.family]
        needed = family.requires if row.family in SHAFT_CONNECTIONS else ()
        for name, part in entry.parts.items():
            number = f"{row.series} {name}".strip() if name in ambiguous else name
            if (edition.name, row.family, number) in parts and name != row.key:
                continue
            values = _values_of(part, entry, multipliers, knowledge)
            parts[edition.name, row.family, number] = EditionPart(
                Identity(
                    number,
                    edition.manufacturer,
                    row.series,
                    row.family,
                    part.material,
                    edition.name,
                ),
                values,
                position(row),
                family.rating,
                [
                    OperatingPoint(at.row.condition, _values_of(part, at, multipliers, knowledge))
                    for at in entry.points
                ],
                any(q not in values or values[q].value is None for q in needed if q in COLUMNS),
            )
    return list(parts.values())


def _sizes_of_several_series(entries: list[Entry]) -> set[str]:
    """Names such as 20x47, which tell no part from another unless the series stands before them."""
    series: dict[str, set[str]] = defaultdict(set)
    for entry in entries:
        for name in filter(_ONLY_A_SIZE.fullmatch, entry.parts):
            series[name].add(entry.row.series)
    return {name for name, found in series.items() if len(found) > 1}


def preferred(parts: Iterable[EditionPart]) -> list[EditionPart]:
    """The first part of each number and maker. Within an edition, one with a family is first."""
    editions: dict[str, int] = {}

    def rank(part: EditionPart) -> tuple[int, bool]:
        identity = part.identity
        return editions.setdefault(identity.edition, len(editions)), identity.kind == OTHER

    makers: dict[str, list[str | None]] = defaultdict(list)
    chosen = []
    for part in sorted(parts, key=rank):
        maker, earlier = part.identity.manufacturer, makers[part.identity.part_number]
        if not any(may_be_one_maker(maker, other) for other in earlier):
            chosen.append(part)
            earlier.append(maker)
        elif maker and not all(earlier):
            # A source of unknown maker is taken for the first known one, and for no second.
            earlier[:] = [maker]
    return chosen


def _values_of(
    part: Part, entry: Entry, multipliers: dict[int, ValueRow], knowledge: Knowledge
) -> dict[str, ValueRow]:
    # The row's own part number is a value of its first variant alone.
    foreign = (
        part.excluded if part.part_number == entry.row.key else (*part.excluded, "part_number")
    )
    values = {
        quantity: value for quantity, value in entry.values.items() if quantity not in foreign
    }
    if part.multiplier != 1 or part.multiplier_observation is not None:
        source = part.multiplier_observation
        printed_by = None if source is None else multipliers.get(source)
        for quantity in values.keys() & knowledge.families[entry.row.family].multiplied:
            values[quantity] = multiplied(values[quantity], part.multiplier, printed_by)
    return values
