"""The operating points of a product: what sets them apart, and merging those of two tables."""

from dataclasses import dataclass, field
from itertools import count

from catalint.knowledge import Knowledge
from catalint.knowledge.base import FIELD
from catalint.model.language.text import plain
from catalint.model.records.catalog import Observation
from catalint.normalize.identity.table import Identified
from catalint.normalize.measure.column import Column
from catalint.normalize.shape.rows.records import Record

NAMING = ("part_number", "size", "subseries")
_NEAR = 0.005
_MOST_CONDITIONS = 2


@dataclass
class Point:
    condition: str = ""
    cells: dict[str, Observation] = field(default_factory=dict)
    repeats: list[Observation] = field(default_factory=list)


def conditions_of(
    records: list[Record], table: Identified, names: list[Column], knowledge: Knowledge
) -> list[str]:
    """What sets each row apart: the family's conditions, or else the first cells that differ."""
    declared = knowledge.families[table.family].conditions
    columns = [c for c in table.columns if c not in names and c.twin_of is None and not c.ignored]
    columns.sort(key=lambda c: (c.quantity not in declared, knowledge.quantity(c.quantity).rating))
    told: list[tuple[str, ...]] = [(record.condition,) for record in records]
    for column in columns:
        if len(set(told)) == len(records) or len(told[0]) > _MOST_CONDITIONS:
            break
        longer = [(*before, _told(r, column)) for before, r in zip(told, records, strict=True)]
        told = longer if len(set(longer)) > len(set(told)) else told
    return [", ".join(filter(None, (*pieces[1:], pieces[0]))) for pieces in told]


def _told(record: Record, column: Column) -> str:
    place = record.cells.get(column.position)
    if place is None:
        return ""
    text = plain(place.content.text)
    if not column.has_figures and not text[0].isdigit():
        return text
    unit = "" if column.unit_from_cells else column.unit.name
    return " ".join(filter(None, (column.own_words or column.symbol or column.words, text, unit)))


def joined(known: list[Point], new: list[Point], differing: set[str]) -> list[Point]:
    """`differing` quantities stand for something else in the new table, and are kept apart."""
    if len(new) == 1:
        for point in known:
            _merge(point, new[0], differing, check=len(known) == 1)
        return known
    if len(known) == 1:
        [shared] = known
        points = [Point(point.condition, dict(shared.cells)) for point in new]
        points[0].repeats = shared.repeats
        for point, addition in zip(points, new, strict=True):
            _merge(point, addition, (shared.cells.keys() & varying(new)) | differing, check=False)
        return points
    by_condition = {point.condition: point for point in known}
    for addition in (point for point in new if point.condition in by_condition):
        _merge(by_condition[addition.condition], addition, differing, check=True)
    return known + [point for point in new if point.condition not in by_condition]


def varying(points: list[Point]) -> set[str]:
    first = points[0].cells
    return {q for point in points for q, cell in point.cells.items() if cell is not first.get(q)}


def _merge(point: Point, new: Point, differing: set[str], check: bool) -> None:
    """`check`: a second print of a value is held against the first."""
    for quantity, cell in new.cells.items():
        first = point.cells.setdefault(quantity, cell)
        if first is cell:
            point.repeats += [repeat for repeat in new.repeats if repeat.quantity == quantity]
        elif quantity in NAMING:
            continue
        elif quantity in differing or (not check and not are_alike(first, cell)):
            stem = quantity if quantity.startswith(FIELD) else FIELD + quantity
            point.cells[
                next(name for n in count(2) if (name := f"{stem}_{n}") not in point.cells)
            ] = cell
        elif check and cell.interval and first.interval:
            point.repeats.append(cell)


def are_alike(one: Observation, other: Observation) -> bool:
    if one.interval and other.interval and bool(one.unit) == bool(other.unit):
        return one.interval.widened(_NEAR).overlaps(other.interval)
    return one.value == other.value and one.text == other.text
