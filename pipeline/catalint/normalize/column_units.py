"""Giving each column its unit: the printed one, or else the one that its context suggests."""

from collections import Counter

from catalint.knowledge import Knowledge
from catalint.model.units import Unit
from catalint.normalize.column import Column
from catalint.normalize.grid import Grid
from catalint.normalize.shapes import THREADS

SiblingUnits = dict[tuple[str, str], Unit]
"""The unit that the document last printed for a quantity, in each system of units."""


def assign_units(
    columns: list[Column], grid: Grid, siblings: SiblingUnits, knowledge: Knowledge
) -> str:
    """Set each column's unit, and return the table's system of units."""
    unprinted = []
    for column in columns:
        quantity = knowledge.quantity(column.quantity) if column.quantity else None
        if quantity is None or quantity.dimension not in knowledge.dimensions:
            continue
        unit = knowledge.units.find(column.printed_unit, quantity.dimension)
        if quantity.shape in THREADS:
            # Metric threads are in millimetres, in inch tables too.
            column.unit, column.printed_unit = knowledge.units["mm"], ""
        elif unit and unit.dimension == quantity.dimension:
            column.unit = unit
        else:
            unprinted.append(column)
    printed = [c for c in columns if c.unit.system and c.shape not in THREADS]
    system = _system(printed, columns, grid, siblings)
    for column in printed:
        siblings[knowledge.base(column.quantity), column.unit.system] = column.unit
    for column in unprinted:
        dimension = knowledge.quantity(column.quantity).dimension
        sibling = siblings.get((knowledge.base(column.quantity), system))
        usual = [u for u in knowledge.units.of_dimension(dimension) if u.system in (system, "")]
        column.unit = sibling or next(iter(usual), knowledge.published_unit(column.quantity))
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
