"""Deciding which family a table belongs to, and whether the next table completes it."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import NamedTuple

from catalint.knowledge.base import DRAWING_DIMENSION
from catalint.knowledge.schema import Family
from catalint.model.config import TableOverride
from catalint.model.numbers import prevailing_mark
from catalint.model.text import folded
from catalint.normalize.column import Column
from catalint.normalize.columns import name_columns, quantities_of
from catalint.normalize.context import Surroundings, named_families, surroundings
from catalint.normalize.grid import Grid, grids
from catalint.normalize.header import Header
from catalint.normalize.ledger import Reading
from catalint.normalize.legend import Legend, legend_for, read_legends
from catalint.normalize.meanings import Meanings
from catalint.normalize.number_format import column_mark
from catalint.normalize.repair import Repair, repair_rows

# Columns by which a performance table is joined to its dimension table, the surest first.
JOIN_KEYS = ("part_number", "size", "shaft_diameter")
_NAME_BONUS = 1.5


@dataclass
class Sheet:
    """A grid with everything that is known of it before its family is."""

    grid: Grid
    header: Header
    repairs: list[Repair]
    around: Surroundings
    named: set[str]
    override: TableOverride | None
    # Columns in which nothing settles whether `1.250` is a thousand or one.
    undecided: list[int]
    # How it would read in each family, and what it would then give.
    readings: dict[str, tuple[list[Column], set[str]]] = field(default_factory=dict)


class Recognised(NamedTuple):
    """One table, or a dimension table and its performance table. No family: unmapped."""

    family: str
    sheets: list[Sheet]


def recognise(reading: Reading) -> Iterator[Recognised]:
    legends = read_legends(reading.document, reading.knowledge)
    sheets = [_sheet(grid, reading, legends) for grid in grids(reading.document)]
    index = 0
    while index < len(sheets):
        group = sheets[index : index + 1]
        family = _best_family(group, reading)
        if not family and (family := _best_family(sheets[index : index + 2], reading)):
            group = sheets[index : index + 2]
        yield Recognised(family or _without_ratings(group[0], reading), group)
        index += len(group)


def _sheet(grid: Grid, reading: Reading, legends: dict[int, Legend]) -> Sheet:
    knowledge = reading.knowledge
    repairs = repair_rows(grid)
    header = Header(grid, knowledge)
    around = surroundings(reading.document, grid, knowledge)
    text = folded(" ".join([around.title, *map(header.text, range(grid.width))]))
    override = next((t for t in reading.settings.tables if folded(t.match) in text), None)
    blank, undecided = _blank_columns(grid, header, reading)
    named = named_families(reading.document, grid, knowledge)
    sheet = Sheet(grid, header, repairs, around, named, override, undecided)
    for name, family in knowledge.families.items():
        if family.requires and blank and (not override or override.family in (None, name)):
            meanings = Meanings(family, legend_for(grid.block, legends), knowledge)
            columns = name_columns(blank, grid, header, meanings, override)
            sheet.readings[name] = columns, quantities_of(columns, meanings)
    return sheet


def _blank_columns(grid: Grid, header: Header, reading: Reading) -> tuple[list[Column], list[int]]:
    """The columns that hold data, each with the decimal mark that its context shows."""
    texts = {c: [place.content.text for place in grid.column(c)] for c in range(grid.width)}
    of_table = prevailing_mark(text for column in texts.values() for text in column)
    columns, undecided = [], []
    for position, column in texts.items():
        shape = grid.column_shape(position)
        # The `x` of `d x D` in a column of its own.
        filler = shape == "text" and {text.casefold() for text in column} <= {"x", "×"}
        if shape != "empty" and not filler:
            mark = reading.settings.decimal or column_mark(column) or of_table
            if mark is None:
                undecided.append(position)
            decimal = mark or reading.source.decimal
            columns.append(Column(position, shape, header.text(position), decimal=decimal))
    return columns, undecided


def _best_family(sheets: list[Sheet], reading: Reading) -> str:
    scores = {}
    for name in sheets[0].readings:
        if not all(name in sheet.readings for sheet in sheets):
            continue
        family = reading.knowledge.families[name]
        gives = [sheet.readings[name][1] for sheet in sheets]
        found = set().union(*gives)
        chosen = sheets[0].override is not None and sheets[0].override.family == name
        named = chosen or name in sheets[0].named
        if len(gives) > 1 and (family.lookup or not _complement(gives[0], gives[1], family)):
            continue
        # A look-up has no columns to spare: a wider table is about something else.
        if family.lookup and not all(map(_is_explained, sheets[0].readings[name][0])):
            continue
        if found.issuperset(family.requires) and (named or found.intersection(family.signature)):
            explained = {q for q in found if not q.startswith(DRAWING_DIMENSION)}
            scores[name] = len(explained) + _NAME_BONUS * named
    return max(scores, key=lambda name: scores[name], default="")


def _is_explained(column: Column) -> bool:
    return bool(column.quantity) and not column.quantity.startswith(DRAWING_DIMENSION)


def _complement(first: set[str], second: set[str], family: Family) -> bool:
    """The second table rates what the first one lists, and is no whole table by itself."""
    whole = second.issuperset(family.requires)
    return not whole and any(key in first and key in second for key in JOIN_KEYS)


def _without_ratings(sheet: Sheet, reading: Reading) -> str:
    """A list of part numbers and sizes whose ratings are lost still gives parts, incomplete."""
    knowledge = reading.knowledge
    for name in sorted(sheet.named & sheet.readings.keys()):
        needed = {q for q in knowledge.families[name].requires if not knowledge.quantity(q).rating}
        if sheet.readings[name][1] >= needed | {"part_number", "install_torque"}:
            return name
    return ""
