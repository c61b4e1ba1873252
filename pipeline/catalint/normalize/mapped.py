"""A recognised table, with its columns settled and its rows ready to be read."""

from typing import NamedTuple

from catalint.model.document import Cell
from catalint.model.errors import InputError
from catalint.model.numbers import is_ambiguous
from catalint.model.records import ColumnReading, TableReading
from catalint.normalize.cells import ColumnReader
from catalint.normalize.column_units import SiblingUnits, assign_units
from catalint.normalize.grid import filled
from catalint.normalize.ledger import Reading
from catalint.normalize.physics import settle_by_physics
from catalint.normalize.sheet import Sheet
from catalint.normalize.spans import Record, read_records


class Mapped(NamedTuple):
    sheet: Sheet
    family: str
    series: str
    system: str
    readers: list[ColumnReader]
    records: list[Record]

    def reader(self, quantity: str) -> ColumnReader | None:
        return next((r for r in self.readers if quantity in r.holds and not r.column.repeat), None)


def map_tables(
    sheets: list[Sheet], family: str, series: str, siblings: SiblingUnits, reading: Reading
) -> list[Mapped]:
    """A dimension table and its performance table are settled together: rules span both."""
    knowledge, tables, systems = reading.knowledge, [], []
    for sheet in sheets:
        columns = sheet.columns(family)
        _refuse_undecided(sheet, family, reading)
        systems.append(assign_units(columns, sheet.grid, siblings, knowledge))
        tables.append((columns, read_records(sheet.grid, columns)))
    if not knowledge.families[family].lookup:
        settle_by_physics(tables, family, knowledge)
    mapped = []
    for sheet, system, (columns, records) in zip(sheets, systems, tables, strict=True):
        readers = [
            ColumnReader(c, sheet.grid.column(c.position), knowledge, reading.ledger)
            for c in columns
        ]
        described = tuple(
            ColumnReading(c.position, c.header, c.quantity, c.unit.name, c.inferred)
            for c in columns
        )
        enter_table(sheet, reading, family, series, described)
        mapped.append(Mapped(sheet, family, series, system, readers, records))
    return mapped


def enter_table(
    sheet: Sheet,
    reading: Reading,
    family: str = "",
    series: str = "",
    columns: tuple[ColumnReading, ...] = (),
) -> None:
    """Enter each block of the grid as mapped or, without a family, as ignored."""
    grid = sheet.grid
    for line in grid.header + grid.body:
        for first in filled(line)[:1]:
            if (grid.source, first.block) not in reading.ledger.tables:
                reading.ledger.tables[grid.source, first.block] = TableReading(
                    grid.source,
                    first.block,
                    first.content.line,
                    first.content.page,
                    sheet.around.title,
                    "mapped" if family else "ignored",
                    family,
                    series,
                    grid.header_rows if first.block == grid.block else 0,
                    columns,
                )


def _refuse_undecided(sheet: Sheet, family: str, reading: Reading) -> None:
    """With no other number and no language to go by, `1.250` is anybody's guess."""
    for column in sheet.columns(family):
        if column.position not in sheet.undecided or not column.quantity:
            continue
        cells = (place.content for place in sheet.grid.column(column.position))
        texts = (cell for cell in cells if isinstance(cell, Cell) and not cell.typed)
        cell = next((cell for cell in texts if is_ambiguous(cell.text)), None)
        if cell is None or reading.knowledge.quantity(column.quantity).dimension == "text":
            continue
        if not reading.source.language:
            where = f"line {cell.line}" if cell.line else f"page {cell.page}"
            raise InputError(
                reading.source.name,
                f"{where}: nothing shows whether {cell.text} has a decimal or a thousands mark; "
                'set `decimal: "."` or `decimal: ","` for this file in catalogs.yaml',
            )
        column.notes.append("decimal mark from the rest of the document")
