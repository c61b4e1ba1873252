"""From a mapped table's records to bodies: the cells and the names of one product each."""

import re
from dataclasses import dataclass, field
from itertools import groupby

from catalint.knowledge import Knowledge
from catalint.model.findings import Place
from catalint.model.numbers import format_number, parse_number
from catalint.model.records import Observation
from catalint.model.text import plain
from catalint.normalize.by_size import size_variant
from catalint.normalize.cells import ColumnReader
from catalint.normalize.mapped import Mapped
from catalint.normalize.shapes import numbers_in
from catalint.normalize.spans import Record

# These differ between the shaft sizes of one part.
_PER_SHAFT = ("shaft_diameter", "torque", "thrust")
_SHARE_WITH_SEVERAL_SHAFTS = 0.25
_FOOTNOTE = re.compile(r"[\s*†‡⁰¹²³⁴-⁹⁾]+$")


@dataclass
class Body:
    key: str
    # Its orderable variants: part number -> the column that lists it, if one does.
    numbers: dict[str, ColumnReader | None]
    records: list[Record]
    cells: dict[str, Observation] = field(default_factory=dict)
    repeats: list[Observation] = field(default_factory=list)
    missing: list[str] = field(default_factory=list)


def find_bodies(table: Mapped, knowledge: Knowledge) -> list[Body]:
    """Consecutive rows under one name are one part on several shafts."""
    rated = [record for record in table.records if not is_placeholder(record, table)]
    named = [(record, _numbers(record, table, knowledge)) for record in rated]
    groups = [list(group) for _, group in groupby(named, key=lambda entry: list(entry[1]))]
    # In a table that lists one shaft under each number, a repeated number is a misprint.
    habit = sum(len(group) > 1 for group in groups) >= _SHARE_WITH_SEVERAL_SHAFTS * len(groups)
    bodies = []
    for group in groups:
        records, numbers = zip(*group, strict=True)
        for same_body in _split_by_body(list(records), table, habit):
            bodies.append(Body(next(iter(numbers[0]), ""), numbers[0], same_body))
    return [body for body in bodies if body.key]


def read_body(body: Body, records: list[Record], table: Mapped) -> None:
    """Add a table's cells to a body. What the body already has counts as printed again."""
    damaged = {repair.row for repair in table.sheet.repairs if not repair.whole}
    damaged_groups = {table.records[row].group for row in damaged}
    if len(records) > 1:
        records = sorted(records, key=lambda record: _size(record, table.reader("shaft_diameter")))
    for reader in table.readers:
        position = reader.column.position
        per_shaft = len(records) > 1 and reader.quantity in _PER_SHAFT
        for index, record in enumerate(records):
            rename = size_variant(reader.quantity, index, len(records)) if per_shaft else ""
            if place := record.cells.get(position):
                observations = reader.read(place, _owner(body, reader), rename)
                _add(body, observations, reader.column.repeat)
                if not observations:
                    body.missing += [rename] if rename else reader.holds
            elif position in record.gaps and record.group in damaged_groups:
                body.missing += reader.holds
    body.missing = [q for q in dict.fromkeys(body.missing) if q not in body.cells]


def first_number(place: Place | None, reader: ColumnReader) -> float | None:
    if place is None or reader.column.shape in ("text", "code"):
        return None
    texts = numbers_in(place.content.text, reader.column.shape)
    number = parse_number(texts[0], reader.column.decimal) if texts else None
    return number and number.value


def _add(body: Body, observations: list[Observation], repeat: bool) -> None:
    for observation in observations:
        first = body.cells.get(observation.quantity)
        if first is None and not repeat:
            body.cells[observation.quantity] = observation
        elif first is not observation and observation.quantity != "part_number":
            body.repeats.append(observation)


def _owner(body: Body, reader: ColumnReader) -> str:
    if reader.quantity != "part_number":
        return body.key
    return next((n for n, column in body.numbers.items() if column is reader), body.key)


def _size(record: Record, reader: ColumnReader | None) -> float:
    return (reader and first_number(record.cells.get(reader.column.position), reader)) or 0.0


def is_placeholder(record: Record, table: Mapped) -> bool:
    """A row of dashes that only pads its group to the usual number of shaft sizes."""
    readers = filter(None, map(table.reader, (*_PER_SHAFT, "part_number")))
    own = table.sheet.grid.body[record.index]
    return not any(r.column.position in record.cells for r in readers) and (
        record.group != record.index or not any(own[c] for c in record.cells)
    )


def _numbers(record: Record, table: Mapped, knowledge: Knowledge) -> dict[str, ColumnReader | None]:
    listed: dict[str, ColumnReader | None] = {
        _FOOTNOTE.sub("", plain(place.content.text)): reader
        for reader in table.readers
        if reader.quantity == "part_number" and (place := record.cells.get(reader.column.position))
    }
    listed.pop("", None)
    return listed or {_made_up_number(record, table, knowledge): None}


def _made_up_number(record: Record, table: Mapped, knowledge: Knowledge) -> str:
    """A stable key from the series and the size, for a row that has no part number."""
    sizes = []
    for quantity in knowledge.families[table.family].key:
        reader = table.reader(quantity)
        if reader and (place := record.cells.get(reader.column.position)):
            number = first_number(place, reader) if reader.column.shape == "number" else None
            text = plain(place.content.text).replace(" ", "")
            sizes.append(text if number is None else format_number(number))
    inch = "in" if table.system == "inch" else ""
    size = "x".join(dict.fromkeys(sizes))
    return f"{table.series}-{size}{inch}".replace(" ", "-") if size else ""


def _split_by_body(records: list[Record], table: Mapped, habit: bool) -> list[list[Record]]:
    """Rows under one name that differ in more than the shaft are different products."""
    if len(records) == 1:
        return [records]
    sizes = {_size(record, table.reader("shaft_diameter")) for record in records}
    one_body = len({_size(record, table.reader("outer_diameter")) for record in records}) == 1
    spanned = len({record.group for record in records}) == 1
    several_shafts = habit or spanned or not table.reader("part_number")
    ranged = table.reader("shaft_diameter_max")
    if len(sizes) == len(records) and one_body and several_shafts and not ranged:
        return [records]
    return [[record] for record in records]
