"""Entering the rows of look-up tables, and tying them to the series that they are for."""

import re
from dataclasses import replace

from catalint.model.figures.numbers import format_number
from catalint.model.language.text import folded
from catalint.model.records.catalog import Observation, Row
from catalint.model.records.document import Passage
from catalint.normalize.identity.observing import ColumnReader
from catalint.normalize.identity.table import Identified
from catalint.normalize.ledger import Reading
from catalint.normalize.measure.column import Column
from catalint.normalize.measure.table import Measured
from catalint.normalize.shape.forms import prevailing_shape

# How many passages after or before a look-up may be its caption.
_CAPTION_REACH = 2


def read_lookup(table: Identified, reading: Reading) -> None:
    """One row for each data row or, in a matrix, for each cell under its axis."""
    family, grid = reading.knowledge.families[table.family], table.shaped.grid
    axis = _axis(table, reading) if family.matrix else {}
    for record in table.records:
        cells: dict[int, list[Observation]] = {
            position: reader.read(place, "")
            for reader in table.readers
            if (place := record.cells.get(position := reader.column.position))
        }
        shared = [o for position, found in cells.items() if position not in axis for o in found]
        entries = [shared + axis[c] + cells[c] for c in axis if cells.get(c)] if axis else [shared]
        for entry in filter(None, entries):
            row = {observation.quantity: observation for observation in entry}
            key = "/".join([table.series, *(_name(row[q]) for q in family.key if q in row)])
            reading.ledger.add_row(table.family, table.series, key, row, block=grid.block)


def captioned_series(block: int, series: list[str], reading: Reading) -> str:
    """The series that the lines next to a table name, as in `For Series K10 and K20`."""
    blocks = reading.document.blocks
    after = range(block + 1, min(block + 1 + _CAPTION_REACH, len(blocks)))
    for index in (*after, *range(block - 1, max(block - 1 - _CAPTION_REACH, -1), -1)):
        if isinstance(passage := blocks[index], Passage):
            text = folded(passage.text)
            named = [s for s in series if re.search(rf"\b{re.escape(folded(s))}\b", text)]
            # `K10 Half` names that variant, and not `K10` as well.
            named = [s for s in named if not any(other.startswith(f"{s} ") for other in named)]
            if named:
                return ", ".join(named)
    return ""


def apply_multipliers(multipliers: list[Row], first_part: int, reading: Reading) -> None:
    """A table of multipliers is for the parts listed since the last one."""
    ledger = reading.ledger
    factors = {
        row.cells["material"].text: row.cells["multiplier"]
        for row in multipliers
        if "material" in row.cells and "multiplier" in row.cells
    }
    for index in range(first_part, len(ledger.parts)):
        part = ledger.parts[index]
        if factor := factors.get(part.material):
            ledger.parts[index] = part._replace(
                multiplier=factor.value, multiplier_observation=factor.id
            )


def _name(observation: Observation) -> str:
    if observation.value is None:
        return observation.text
    return format_number(observation.value) + observation.unit


def _axis(table: Identified, reading: Reading) -> dict[int, list[Observation]]:
    knowledge, grid = reading.knowledge, table.shaped.grid
    matrix = knowledge.families[table.family].matrix
    assert matrix
    places = list(grid.axis.values())
    shape = prevailing_shape(place.content.text for place in places)
    dimension = knowledge.quantity(matrix.axis).dimension
    # A pressure axis is in the unit of the table's other pressures, unless it has its own.
    headings = table.shaped.header.stacks[min(grid.axis)]
    spelled = (knowledge.units.find(heading.label.unit, dimension) for heading in headings)
    units = [*spelled, *(reader.column.unit for reader in table.readers)]
    suited = (u for u in units if u and u.dimension == dimension and shape != "screw")
    unit = next(suited, knowledge.published_unit(matrix.axis))
    bare = Measured(table.shaped._replace(grid=replace(grid, body=[])), [], {}, {})
    observations = {}
    for position, place in grid.axis.items():
        column = Column(
            position, shape, table.shaped.header.text(position), quantity=matrix.axis, unit=unit
        )
        column.decimal = table.readers[-1].column.decimal
        observations[position] = ColumnReader(column, bare, knowledge, reading.ledger).read(
            place, ""
        )
    return observations
