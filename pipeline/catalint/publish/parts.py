"""The orderable parts of every edition, and of each part the one that takes precedence."""

import re
from collections import defaultdict
from collections.abc import Iterable
from itertools import chain
from typing import Annotated, Any, NamedTuple, get_args

from catalint.knowledge import Knowledge
from catalint.knowledge.base import OTHER
from catalint.model.dataset import SHAFT_CONNECTIONS, PartStatus, may_be_one_maker
from catalint.model.records import Part
from catalint.model.tables import Column, DataTable, columns_of, table_of_rows
from catalint.publish.cells import spaced
from catalint.publish.entries import Entry, position
from catalint.publish.materials import multiplied
from catalint.publish.rows import (
    TO_EDITION,
    TO_EDITION_PART,
    TO_PART,
    TO_SOURCE,
    EditionName,
    Manufacturer,
    Position,
    Series,
    ValueRow,
)

_ONLY_A_SIZE = re.compile(r"\d{1,3}([.,]\d+)?|[\d.,/]+( ?[x×] ?[\d.,/]+)+", re.IGNORECASE)
_QUANTITIES = {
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


IDENTITY = columns_of(Identity)
APPRAISAL = (
    Column("status", "string", "How far it can be trusted.", True, get_args(PartStatus)),
    *columns_of(Position),
    Column("disputed_quantities", "string", "The quantities that are in doubt."),
)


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
                any(q not in values or values[q].value is None for q in needed if q in _QUANTITIES),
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


def part_tables(
    chosen: list[EditionPart], parts: list[EditionPart], knowledge: Knowledge
) -> list[DataTable]:
    columns = (
        *IDENTITY,
        *(
            Column(knowledge.column_name(q), "number", text, unit=knowledge.published_unit(q).name)
            for q, text in _QUANTITIES.items()
        ),
        *APPRAISAL,
    )
    return [
        table_of_rows(
            "parts",
            "Each orderable part, from the edition that takes precedence.",
            columns,
            ("part_number", "edition"),
            (TO_EDITION_PART, TO_EDITION, TO_SOURCE),
            _rows(chosen),
        )._replace(unique=("part_number", "manufacturer")),
        table_of_rows(
            "edition_parts",
            "Each orderable part of every edition.",
            columns,
            ("edition", "kind", "part_number"),
            (TO_PART, TO_EDITION, TO_SOURCE),
            _rows(parts),
        ),
    ]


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


def _rows(parts: list[EditionPart]) -> list[tuple[Any, ...]]:
    return [
        (
            *part.identity,
            *(value.value if (value := part.values.get(q)) else None for q in _QUANTITIES),
            *part.appraisal,
        )
        for part in sorted(parts, key=lambda part: part.identity)
    ]
