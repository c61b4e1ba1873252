"""Columns that no quantity names keep their printed label and unit."""

import re
from collections import Counter

from catalint.knowledge.base import DRAWING_DIMENSION, FIELD
from catalint.model.figures.units import NO_UNIT, Unit
from catalint.model.language.text import folded
from catalint.normalize.meaning.lexicon import Lexicon
from catalint.normalize.meaning.naming.by_size import converts
from catalint.normalize.measure.column import Column
from catalint.normalize.measure.table import Measured
from catalint.normalize.shape.forms import number_in

_MOST_WORDS = 8
_OF_MASS = {"mass", "inertia"}
# Symbols for a count or a ratio, which no note on lengths is about.
_COUNTS = ("Z", "z", "n", "i")
# A second print further off than this was rounded on its own, and says more than the first.
_SAME_PRINT = 0.005


def name_fields(columns: list[Column], table: Measured, lexicon: Lexicon) -> None:
    """Gives every remaining column a unit and a name, and finds those that repeat another."""
    fields = [column for column in columns if not column.quantity and not column.ignored]
    for column in fields:
        column.unit = _unit(column, columns, table, lexicon) if column.has_figures else NO_UNIT
    for column in fields:
        if first := _first_print(column, columns, table, lexicon):
            column.twin_of = first.position
    symbols = Counter(
        c.symbol
        for c in columns
        if c.twin_of is None and (c in fields or c.quantity.startswith(DRAWING_DIMENSION))
    )
    taken = {column.quantity for column in columns}
    by_position = {column.position: column for column in columns}
    for column in sorted(fields, key=lambda column: column.twin_of is not None):
        first = by_position.get(-1 if column.twin_of is None else column.twin_of)
        if first and first.quantity and _repeats(column, first, table, lexicon):
            column.quantity, column.repeat = first.quantity, True
            continue
        drawn = column.unit.dimension == "length" and column.shape == "number" and not first
        name = (
            lexicon.drawing_dimension(column.symbol)
            if drawn and symbols[column.symbol] == 1
            else ""
        )
        name = name or FIELD + _slug(column, bool(first), lexicon)
        column.quantity = next(
            n
            for n in (name, *(f"{name}_{i}" for i in range(2, len(columns) + 2)))
            if n not in taken
        )
        taken.add(column.quantity)


def _slug(column: Column, with_unit: bool, lexicon: Lexicon) -> str:
    """Without the unit, so that the inch and the metric edition of a table agree in it."""
    known = lexicon.known
    # `Dimensions` over half of the table says nothing of one column.
    words = [
        w
        for w in folded(column.words).split()
        if not (w in known.heading_words and known.dimensions(w) == {"length"})
    ]
    words += [w for w in folded(column.header).split() if w in known.bounds and w not in words][:1]
    words = words[-_MOST_WORDS:] + ["per"] * bool(column.per)
    words += [column.symbol] * column.symbol.isalnum()
    words += folded(column.unit.name).split() if with_unit or not words else []
    return "_".join(words) or str(column.position + 1)


def _unit(column: Column, columns: list[Column], table: Measured, lexicon: Lexicon) -> Unit:
    units = lexicon.knowledge.units
    if column.printed_unit:
        candidates = units.read(column.printed_unit)
        # Over a weight, `lb-in` stands for something else than a torque, such as lb/in or lb in².
        if column.hints and column.hints <= _OF_MASS:
            candidates = [unit for unit in candidates if unit.dimension != "torque"]
        hinted = (units.find(column.printed_unit, dimension) for dimension in sorted(column.hints))
        return next(
            (u for u in hinted if u and u.dimension in column.hints),
            candidates[0] if candidates else NO_UNIT,
        )
    drawn = (
        _is_drawn(column, lexicon) or _lists_lengths(columns, table, lexicon)
    ) and column.symbol not in _COUNTS
    dimensions = column.hints or (frozenset({"length"}) if drawn else frozenset())
    if column.odd_unit or len(dimensions) != 1:
        return NO_UNIT
    [dimension] = dimensions
    # Where other symbols have units of their own, one without is a plain number.
    marked = not column.hints and any(
        c.symbol
        and not c.own_words
        and c.printed_unit
        and not c.unit_from_group
        and _is_length(c, lexicon)
        for c in columns
    )
    if dimension in table.notes and not marked:
        return units.find(column.spelled(table.notes[dimension]), dimension) or NO_UNIT
    lengths = {units.find(c.printed_unit, "length") for c in columns if _is_length(c, lexicon)}
    if dimension == "length" and not lengths and table.usual_length and not column.scale:
        column.notes.append("unit from the rest of the document")
        return table.usual_length
    if dimension == "length" and len(lengths) == 1 and not marked and not column.scale:
        column.notes.append("unit from a sibling column")
        return lengths.pop() or NO_UNIT
    if (
        (usual := lexicon.knowledge.dimensions.get(dimension))
        and usual.assumed_above
        and _all_above(column, table, usual.assumed_above)
    ):
        column.notes.append("unit from the size of its figures")
        return units[usual.unit]
    return NO_UNIT


def _all_above(column: Column, table: Measured, least: float) -> bool:
    numbers = (
        number_in(p.content.text, column.decimal) for p in table.shaped.grid.column(column.position)
    )
    return not column.scale and all(number >= least for number in numbers if number is not None)


def _is_drawn(column: Column, lexicon: Lexicon) -> bool:
    """Its label is only a drawing's symbols, perhaps with `min` or `max`."""
    words = [word for word in folded(column.own_words).split() if word not in lexicon.known.bounds]
    return bool(column.symbol) or (
        bool(words) and all(re.fullmatch(r"[a-z]{1,2}\d{0,2}", word) for word in words)
    )


def _lists_lengths(columns: list[Column], table: Measured, lexicon: Lexicon) -> bool:
    """Its caption says so, and no column says otherwise."""
    captioned = lexicon.known.dimensions(table.shaped.around.caption) == {"length"}
    return (
        captioned and "length" in table.notes and not any(column.printed_unit for column in columns)
    )


def _is_length(column: Column, lexicon: Lexicon) -> bool:
    return bool(column.printed_unit) and lexicon.may_be_length(column.printed_unit)


def _first_print(
    column: Column, columns: list[Column], table: Measured, lexicon: Lexicon
) -> Column | None:
    """The column of which this one is a conversion: the same label over another unit."""
    if column.twin_of is not None or column.unit == NO_UNIT:
        return None
    for other in columns:
        earlier = other.position < column.position or (other.quantity and other is not column)
        said = (column.words, column.symbol)
        alike = said == (other.words, other.symbol) or (
            said == ("", "") and other.position == column.position - 1
        )
        if (
            earlier
            and alike
            and other.twin_of is None
            and other.unit.dimension == column.unit.dimension
            and other.unit != column.unit
        ) and converts([other, column], [other.unit, column.unit], table.shaped.grid, 0.1):
            return other
    return None


def _repeats(column: Column, first: Column, table: Measured, lexicon: Lexicon) -> bool:
    if column.unit == NO_UNIT or column.unit.dimension != first.unit.dimension:
        return False
    units: list[Unit | None] = [first.unit, column.unit]
    return not lexicon.family.as_printed or converts(
        [first, column], units, table.shaped.grid, _SAME_PRINT, 0.9
    )
