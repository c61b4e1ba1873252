"""What became of each table, and a warning for the rows of figures that gave no data."""

from collections import defaultdict
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Literal

from catalint.model.errors import CatalintError
from catalint.model.language.wording import counted, listed
from catalint.model.records.catalog import ColumnReading, TableReading
from catalint.model.records.document import Table
from catalint.model.records.findings import Finding, Place, finding_id
from catalint.normalize.identity.table import Identified
from catalint.normalize.ledger import Reading
from catalint.normalize.shape.forms import shape
from catalint.normalize.shape.grid import Grid
from catalint.normalize.shape.lines import filled

_MOST_PAGES = 12
# A table that no step took is a loss if so many of its rows have so many figures.
_FEWEST_ROWS, _FEWEST_FIGURES = 3, 3


class Outcomes:
    """Of one document's tables."""

    def __init__(self, reading: Reading) -> None:
        self._reading = reading
        self._losses: dict[str, list[Place]] = defaultdict(list)

    def read(self, table: Identified) -> None:
        columns = tuple(
            ColumnReading(
                c.position, c.header, "" if c.ignored else c.quantity, c.unit.name, c.inferred
            )
            for c in table.columns
            if c.position < table.shaped.header.printed_width
        )
        reading = self._blank(table.shaped.grid, table.title)
        self._enter(
            table.shaped.grid,
            reading._replace(
                status="mapped", family=table.family, series=table.series, columns=columns
            ),
        )

    def left(
        self,
        grid: Grid,
        title: str,
        reason: str,
        loss: bool,
        columns: tuple[ColumnReading, ...] = (),
    ) -> None:
        self._enter(
            grid,
            self._blank(grid, title)._replace(status=_status(loss), reason=reason, columns=columns),
        )
        if loss:
            pages = {
                place.content.page: place
                for line in reversed(grid.body)
                for place in filled(line)[:1]
            }
            self._losses[reason] += reversed(pages.values())

    @contextmanager
    def guard(self, block: int) -> Iterator[None]:
        """A fault of ours on one table leaves the others standing."""
        try:
            yield
        except CatalintError:
            raise
        except Exception as error:
            self._leave_block(block, f"catalint failed on it ({type(error).__name__})", True)

    def close(self) -> None:
        """Enter the tables that no step took, and tell of all losses."""
        source, ledger = self._reading.source.name, self._reading.ledger
        for block, table in enumerate(self._reading.document.blocks):
            if isinstance(table, Table) and (source, block) not in ledger.tables:
                figures = (sum(shape(cell.text) == "number" for cell in row) for row in table.rows)
                loss = sum(count >= _FEWEST_FIGURES for count in figures) >= _FEWEST_ROWS
                self._leave_block(
                    block,
                    "its header and its rows could not be told apart"
                    if loss
                    else "it holds no rows of figures",
                    loss,
                )
        ledger.findings += [
            _finding(source, reason, places, first=index == 0)
            for index, (reason, places) in enumerate(self._losses.items())
        ]

    def _leave_block(self, block: int, reason: str, loss: bool) -> None:
        source, content = self._reading.source.name, self._reading.document.blocks[block]
        rows = content.rows if isinstance(content, Table) else []
        cells = (
            Place(source, block, cell, r, c)
            for r, row in enumerate(rows)
            for c, cell in enumerate(row)
            if cell.text
        )
        first = next(
            cells, None if rows or isinstance(content, Table) else Place(source, block, content)
        )
        if first is None:
            return
        cell, status = first.content, _status(loss)
        reading = TableReading(
            source, block, cell.line, cell.page, cell.text[:80], status, "", "", 0, (), reason
        )
        self._reading.ledger.tables.setdefault((source, block), reading)
        if loss:
            self._losses[reason].append(first)

    def _blank(self, grid: Grid, title: str) -> TableReading:
        return TableReading(
            grid.source, grid.block, None, None, title, "ignored", "", "", grid.header_rows
        )

    def _enter(self, grid: Grid, reading: TableReading) -> None:
        """For each block of the grid. A block that gave any data counts as read."""
        tables, blocks = self._reading.ledger.tables, self._reading.document.blocks
        firsts: dict[int, Place] = {}
        for place in (
            grid.places
            if grid.turned
            else (p for line in grid.header + grid.body for p in filled(line)[:1])
        ):
            firsts.setdefault(place.block, place)
        for block, first in firsts.items():
            before = tables.get((grid.source, block))
            header_rows = reading.header_rows if block == grid.block else 0
            if isinstance(blocks[block], Table) and (before is None or before.status != "mapped"):
                tables[grid.source, block] = reading._replace(
                    block=block,
                    line=first.content.line,
                    page=first.content.page,
                    header_rows=header_rows,
                )
            elif before and (before.status, before.header_rows) == (reading.status, header_rows):
                # A second series beside the first adds its own columns.
                columns = {c.position: c for c in (*reading.columns, *before.columns)}
                tables[grid.source, block] = before._replace(
                    columns=tuple(sorted(columns.values()))
                )


def _status(loss: bool) -> Literal["unmapped", "ignored"]:
    return "unmapped" if loss else "ignored"


def _finding(source: str, reason: str, places: list[Place], first: bool) -> Finding:
    pages = [str(page) for page in sorted({p.content.page for p in places if p.content.page})]
    shown = pages[:_MOST_PAGES] + [f"{len(pages) - _MOST_PAGES} more"] * (len(pages) > _MOST_PAGES)
    where = f" on page{'s' * (len(pages) > 1)} {listed(shown)}" if pages else ""
    tables = len({place.block for place in places})
    return Finding(
        # Decisions name the one finding of this rule that a source has always had.
        finding_id("unmapped-tables", source, *([] if first else [reason])),
        "unmapped-tables",
        "extraction",
        "warning",
        f"The figures of {counted(tables, 'table')}{where} were not read: {reason}. "
        "`catalint serve` shows the cells, and an override in catalogs.yaml can name the columns.",
        tuple(place.locate("evidence") for place in places),
    )
