"""The products of a family with conventions: one body each, perhaps over a range of sizes."""

from dataclasses import dataclass, field
from itertools import groupby

from catalint.knowledge import Knowledge
from catalint.knowledge.schema import Range
from catalint.model.figures.numbers import format_number
from catalint.model.records.catalog import Observation
from catalint.model.records.findings import Place
from catalint.normalize.identity.names import printed_name, stands_alone
from catalint.normalize.identity.observing import ColumnReader
from catalint.normalize.identity.table import Identified
from catalint.normalize.meaning.naming.by_size import size_variant
from catalint.normalize.shape.forms import number_in, numbers_in
from catalint.normalize.shape.rows.records import Record
from catalint.normalize.vocabulary import vocabulary

_SHARE_WITH_SEVERAL_SIZES = 0.25


@dataclass
class Body:
    key: str
    # Its orderable variants: part number -> the column that lists it, if one does.
    numbers: dict[str, ColumnReader | None]
    records: list[Record]
    cells: dict[str, Observation] = field(default_factory=dict)
    repeats: list[Observation] = field(default_factory=list)
    missing: list[str] = field(default_factory=list)
    # Quantities that the catalog gives on request only.
    withheld: set[str] = field(default_factory=set)


def _ranged(table: Identified, knowledge: Knowledge) -> tuple[str, Range]:
    """The quantity for several values of which a part may be listed."""
    held = (quantity for reader in table.readers for quantity in reader.holds)
    ranges = ((q, found) for q in held if (found := knowledge.quantity(q).range))
    return next(ranges, ("", Range(varies=(knowledge.families[table.family].rating,), body="")))


def find_bodies(table: Identified, knowledge: Knowledge) -> list[Body]:
    """Consecutive rows under one name are one part in several sizes."""
    rated = [record for record in table.records if not is_placeholder(record, table, knowledge)]
    named = [(record, _numbers(record, table, knowledge)) for record in rated]
    groups = [list(group) for _, group in groupby(named, key=lambda entry: list(entry[1]))]
    # In a table that lists one size under each number, a repeated number is a misprint.
    habit = sum(len(group) > 1 for group in groups) >= _SHARE_WITH_SEVERAL_SIZES * len(groups)
    bodies = []
    for group in groups:
        records, numbers = zip(*group, strict=True)
        for same_body in _split_by_body(list(records), table, habit, knowledge):
            bodies.append(Body(next(iter(numbers[0]), ""), numbers[0], same_body))
    return [body for body in bodies if body.key]


def read_body(body: Body, records: list[Record], table: Identified, knowledge: Knowledge) -> None:
    """Add a table's cells to a body. What the body already has counts as printed again."""
    damaged = {repair.row for repair in table.shaped.repairs if not repair.whole}
    damaged_groups = {table.records[row].group for row in damaged}
    size, ranged = _ranged(table, knowledge) if len(records) > 1 else ("", None)
    if len(records) > 1:
        records = sorted(records, key=lambda record: _size(record, table.reader(size)))
    ratings = {r.quantity for r in table.readers if knowledge.quantity(r.quantity).rating}
    for reader in table.readers:
        position = reader.column.position
        varies = ranged is not None and reader.quantity in (size, *ranged.varies)
        for index, record in enumerate(records):
            rename = size_variant(reader.quantity, index, len(records)) if varies else ""
            if place := record.cells.get(position):
                observations = reader.read(place, _owner(body, reader), rename)
                _add(body, observations, reader.column.repeat)
                if reader.is_empty(place):
                    body.withheld.update(reader.holds)
                elif not observations:
                    body.missing += [rename] if rename else reader.holds
            elif position in record.dashed and reader.quantity in ratings:
                body.withheld.update(reader.holds)
            elif position in record.gaps and record.group in damaged_groups and not reader.is_field:
                body.missing += reader.holds
    body.missing = [q for q in dict.fromkeys(body.missing) if q not in body.cells]


def first_number(place: Place | None, reader: ColumnReader) -> float | None:
    if place is None or reader.column.shape in ("text", "code"):
        return None
    texts = numbers_in(place.content.text, reader.column.shape) or [place.content.text]
    return number_in(texts[0], reader.column.decimal)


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


def is_placeholder(record: Record, table: Identified, knowledge: Knowledge) -> bool:
    """A row of dashes that only pads its group to the usual number of sizes."""
    if len(record.cells) == len(table.readers):
        return False
    size, ranged = _ranged(table, knowledge)
    readers = filter(None, map(table.reader, (size, *ranged.varies, "part_number")))
    own = table.shaped.grid.body[record.index]
    return not any(r.column.position in record.cells for r in readers) and (
        record.group != record.index or not any(own[c] for c in record.cells)
    )


def _numbers(
    record: Record, table: Identified, knowledge: Knowledge
) -> dict[str, ColumnReader | None]:
    listed: dict[str, ColumnReader | None] = {
        printed_name(place.content.text, vocabulary(knowledge)): reader
        for reader in table.readers
        if reader.quantity == "part_number" and (place := record.cells.get(reader.column.position))
    }
    listed.pop("", None)
    return listed or {
        _whole_name(record, table, knowledge) or _made_up_number(record, table, knowledge): None
    }


def _whole_name(record: Record, table: Identified, knowledge: Knowledge) -> str:
    """A part number under `Model` or `Type`."""
    reader = table.reader("size")
    place = record.cells.get(reader.column.position) if reader else None
    if (
        place is None
        or reader not in table.readers[:2]
        or "size" in knowledge.families[table.family].key
    ):
        return ""
    name = printed_name(place.content.text, vocabulary(knowledge))
    sized = any(map(str.isdigit, name)) and name != table.series
    return (
        name
        if sized and stands_alone(name, table.series) and _differs_by_body(reader, table)
        else ""
    )


def _differs_by_body(reader: ColumnReader | None, table: Identified) -> bool:
    """A type that stands beside many sizes is no part's name."""
    return reader is not None and 5 * len(reader.texts) >= len(table.records)


def _made_up_number(record: Record, table: Identified, knowledge: Knowledge) -> str:
    """A stable key from the series and the size, for a row that has no part number."""
    sizes = []
    readers = list(filter(None, map(table.reader, knowledge.families[table.family].key)))
    for reader in readers:
        if place := record.cells.get(reader.column.position):
            number = first_number(place, reader) if reader.column.shape == "number" else None
            text = printed_name(place.content.text, vocabulary(knowledge)).replace(" ", "")
            sizes.append(text if number is None else format_number(number))
    metric = any(reader.column.unit.system == "metric" for reader in readers[:1])
    inch = "in" if table.system == "inch" and not metric else ""
    if table.system == "inch" and metric and len({reader.column.unit for reader in readers}) > 1:
        sizes = [f"{sizes[0]}mm"] if sizes else []
    size = "x".join(dict.fromkeys(sizes))
    return f"{table.series}-{size}{inch}".replace(" ", "-") if size else ""


def _split_by_body(
    records: list[Record], table: Identified, habit: bool, knowledge: Knowledge
) -> list[list[Record]]:
    """Rows under one name that differ in more than their size are different products."""
    if len(records) == 1:
        return [records]
    size, ranged = _ranged(table, knowledge)
    sizes = {_size(record, table.reader(size)) for record in records}
    one_body = len({_size(record, table.reader(ranged.body)) for record in records}) == 1
    spanned = len({record.group for record in records}) == 1
    several = habit or spanned or not table.reader("part_number")
    if len(sizes) == len(records) and one_body and several and not table.reader(f"{size}_max"):
        return [records]
    return [[record] for record in records]
