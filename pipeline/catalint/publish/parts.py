"""The orderable parts of every edition, and of each part the one that takes precedence."""

from collections import defaultdict
from collections.abc import Iterable
from typing import Annotated, Any, NamedTuple, get_args

from catalint.knowledge import Knowledge
from catalint.model.dataset import PartStatus, may_be_one_maker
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
    kind: Annotated[str, "The family: bushing, shrink_disc, coupling, wrench or a user's own."]
    material: Annotated[str | None, "Where the catalog names one."]
    edition: EditionName


class EditionPart(NamedTuple):
    identity: Identity
    values: dict[str, ValueRow]
    position: Position
    # Its family's main rating.
    rating: str

    @property
    def disputed(self) -> list[str]:
        return sorted(q for q, value in self.values.items() if value.status == "disputed")

    @property
    def status(self) -> PartStatus:
        statuses = {value.status for value in self.values.values()}
        if "missing" in statuses:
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
    for entry in entries:
        edition, row = entry.edition, entry.row
        for number, part in entry.parts.items():
            if (edition.name, row.family, number) in parts and number != row.key:
                continue
            parts[edition.name, row.family, number] = EditionPart(
                Identity(
                    number,
                    edition.manufacturer,
                    row.series,
                    row.family,
                    part.material,
                    edition.name,
                ),
                _values_of(part, entry, multipliers, knowledge),
                position(row),
                knowledge.families[row.family].rating,
            )
    return list(parts.values())


def preferred(parts: Iterable[EditionPart]) -> list[EditionPart]:
    """The first part of each number and maker."""
    makers: dict[str, list[str | None]] = defaultdict(list)
    chosen = []
    for part in parts:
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
        *columns_of(Identity),
        *(
            Column(knowledge.column_name(q), "number", text, unit=knowledge.published_unit(q).name)
            for q, text in _QUANTITIES.items()
        ),
        Column("status", "string", "How far it can be trusted.", True, get_args(PartStatus)),
        *columns_of(Position),
        Column("disputed_quantities", "string", "The quantities that are in doubt."),
    )
    return [
        table_of_rows(
            "parts",
            "Each orderable part, from the edition that takes precedence.",
            columns,
            ("part_number", "manufacturer"),
            (TO_EDITION_PART, TO_EDITION, TO_SOURCE),
            _rows(chosen),
        ),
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
            part.status,
            *part.position,
            spaced(part.disputed),
        )
        for part in sorted(parts, key=lambda part: part.identity)
    ]
