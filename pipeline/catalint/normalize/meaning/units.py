"""Giving each column its unit: the printed one, or else the one that its context suggests."""

from collections import Counter

from catalint.model.figures.compound_units import scaled
from catalint.model.figures.units import Unit
from catalint.normalize.meaning.lexicon import Lexicon
from catalint.normalize.measure.column import Column
from catalint.normalize.measure.table import Measured
from catalint.normalize.shape.forms import THREADS
from catalint.normalize.shape.grid import Grid

SiblingUnits = dict[tuple[str, str], Unit]
"""The unit that the document last printed for a quantity, in each system of units."""


def assign_units(
    columns: list[Column], table: Measured, siblings: SiblingUnits, lexicon: Lexicon
) -> str:
    """Set each column's unit, and return the table's system of units."""
    knowledge, grid, unprinted = lexicon.knowledge, table.shaped.grid, []
    for column in columns:
        quantity = knowledge.quantity(column.quantity) if column.quantity else None
        if quantity is None or quantity.dimension not in knowledge.dimensions:
            continue
        alike = (c for c in columns if lexicon.measured_in(column.quantity, c.printed_unit))
        noted = (
            ""
            if any(alike) and not lexicon.family.as_printed
            else table.notes.get(quantity.dimension)
            or lexicon.legend_unit(column.symbol, column.quantity)
        )
        unit = knowledge.units.find(
            column.printed_unit or column.spelled(noted), quantity.dimension
        )
        if quantity.shape in THREADS:
            # Metric threads are in millimetres, in inch tables too.
            column.unit, column.printed_unit = knowledge.units["mm"], ""
        elif unit and unit.dimension == quantity.dimension:
            column.unit = unit
            column.notes += ["unit from a note"] * (not column.printed_unit)
        else:
            unprinted.append(column)
    printed = [c for c in columns if c.unit.system and c.shape not in THREADS]
    system = _system(printed, columns, grid, siblings)
    # A power of ten belongs to its own table.
    for column in (c for c in printed if not c.scale and not c.per):
        siblings[knowledge.base(column.quantity), column.unit.system] = column.unit
    for column in unprinted:
        dimension = knowledge.quantity(column.quantity).dimension
        sibling = siblings.get((knowledge.base(column.quantity), system))
        usual = [u for u in knowledge.units.of_dimension(dimension) if u.system in (system, "")]
        column.unit = sibling or next(iter(usual), knowledge.published_unit(column.quantity))
        column.unit = (
            knowledge.units[scaled(column.scale, column.unit.name)] if not sibling else column.unit
        )
        column.notes.append(
            "unit from " + ("a sibling column" if sibling else f"the {system} system")
        )
    return system


def _system(
    printed: list[Column], columns: list[Column], grid: Grid, siblings: SiblingUnits
) -> str:
    systems = Counter(column.unit.system for column in printed if not column.repeat)
    if systems:
        return systems.most_common(1)[0][0]
    numbers = (
        p.content.text for c in columns if c.shape == "number" for p in grid.column(c.position)
    )
    if any("/" in text for text in numbers):
        return "inch"
    return next((system for _, system in reversed(siblings)), "metric")
