"""The parts of the sources that a finding points at: rows under their header, and passages."""

from bisect import bisect
from collections import defaultdict
from collections.abc import Iterator
from typing import Any

from catalint.model.records.catalog import ColumnReading, TableReading
from catalint.model.records.dataset import Json
from catalint.model.records.document import Cell, Document, Passage, Table
from catalint.model.records.findings import Finding, Location
from catalint.model.records.stages import Normalized
from catalint.report.crops import Crops
from catalint.report.marking import marked, readable
from catalint.report.parts import called
from catalint.report.phrases import place

# A block of a document, and a row of its grid.
Address = tuple[int, int]

# A cell this long holds sentences, and reads better as a passage than in its row.
PROSE_LENGTH = 70
SAMPLE_ROWS = 3
_POSITION = ("source", "page", "line", "block", "row", "column")


class Excerpts:
    """Cuts excerpts. Findings often share rows, so these are kept once, in `rows`."""

    def __init__(self, documents: list[Document], normalized: Normalized, crops: Crops) -> None:
        # Each is its line in the source, then its cells: a text, or a text and its width.
        self.rows: list[list[Any]] = []
        self._row_ids: dict[tuple[str, int, int], int] = {}
        self._blocks = {document.source: document.blocks for document in documents}
        self._languages = {source.name: source.language for source in normalized.sources}
        self._headed = headed_readings(normalized.tables)
        self._worded: dict[tuple[str, int], list[int]] = {}
        self._crops = crops

    def of(self, finding: Finding) -> list[Json]:
        """One for each table or passage, those with a suspect first."""
        groups: dict[tuple[Any, ...], list[Location]] = defaultdict(list)
        for at in sorted(finding.locations, key=lambda at: at.role != "suspect"):
            block = self._block(at)
            if isinstance(block, Table) and at.row is not None and not self._prose(at):
                groups["table", at.source, at.block].append(at)
            else:
                groups["text", at.source, at.block, at.row, at.column, at.line, at.page].append(at)
        return [
            {
                "place": place(locations[0]),
                "at": {name: getattr(locations[0], name) for name in _POSITION},
                "language": self._languages.get(locations[0].source, ""),
                "suspect": locations[0].role == "suspect",
                "ocr": any(at.ocr for at in locations),
                **(self._table(locations) if kind == "table" else self._passage(locations)),
            }
            for (kind, *_), locations in groups.items()
        ]

    def _block(self, at: Location) -> Table | Passage | None:
        return None if at.block is None else self._blocks[at.source][at.block]

    def _prose(self, at: Location) -> Passage | Cell | None:
        block = self._block(at)
        if not isinstance(block, Table):
            return block
        if at.row is None or at.column is None:
            return None
        cell = block.rows[at.row][at.column]
        return cell if len(cell.text) > PROSE_LENGTH and at.raw != cell.text else None

    def _passage(self, locations: list[Location]) -> Json:
        first = locations[0]
        content = self._prose(first) or Passage(first.raw or "", page=first.page, box=first.box)
        pieces = marked(content.text, [(at.raw or "", at.role) for at in locations])
        return {"pieces": pieces, "crops": self._crops.of([[content]], locations)}

    def _table(self, locations: list[Location]) -> Json:
        source, block = locations[0].source, locations[0].block or 0
        grid = self._grid(source, block)
        reading = self._headed.get((source, block))
        header = [(reading.block, r) for r in range(reading.header_rows)] if reading else []
        body = [(block, r) for r in _shown_rows(grid, locations) if (block, r) not in header]
        is_unread = reading is not None and reading.status == "unmapped"
        if is_unread or any((block, at.row) in header for at in locations):
            # A header, or a whole table, is judged by the figures under it.
            body += [(block, r) for r in range(len(header), len(grid))[:SAMPLE_ROWS]]
        if not header and body[0][1] > 0:
            header = [(block, 0)]
        shown = header + sorted({*body, *self._subheaders(source, body)} - {*header})
        positions = {address: index for index, address in enumerate(shown)}
        roles = {(at.row, at.column): at.role for at in reversed(locations)}
        runs = [[cell for b, r in run for cell in self._grid(source, b)[r]] for run in _runs(shown)]
        return {
            "title": readable(reading.title) if reading else "",
            "header": len(header),
            "key": _key_column(reading),
            "rows": [self._row(source, *address) for address in shown],
            "gaps": [positions[run[0]] for run in _runs(shown)][1:],
            "marks": [[positions[block, r or 0], c, role] for (r, c), role in roles.items()],
            "readings": self._read_as(reading, locations, len(grid[0])) if reading else [],
            "crops": self._crops.of(runs, locations),
        }

    def _subheaders(self, source: str, body: list[Address]) -> Iterator[Address]:
        """A grid may hold a second table, under a header of its own."""
        for block, row in body:
            if (source, block) not in self._worded:
                grid = self._grid(source, block)
                self._worded[source, block] = [r for r, cells in enumerate(grid) if _worded(cells)]
            above = bisect(self._worded[source, block], row)
            if above:
                yield block, self._worded[source, block][above - 1]

    def _grid(self, source: str, block: int) -> list[list[Cell]]:
        table = self._blocks[source][block]
        return table.rows if isinstance(table, Table) else []

    def _row(self, source: str, block: int, row: int) -> int:
        if (source, block, row) not in self._row_ids:
            self._row_ids[source, block, row] = len(self.rows)
            cells = self._grid(source, block)[row]
            self.rows.append([cells[0].line, *map(_cell, cells)])
        return self._row_ids[source, block, row]

    def _read_as(self, reading: TableReading, cited: list[Location], width: int) -> list[str]:
        """What each column was taken for, where its header does not say so in English."""
        english = self._languages.get(reading.source) == "en"
        positions = {at.column for at in cited}
        if english and not any(c.inferred for c in reading.columns if c.position in positions):
            return []
        meanings = {column.position: _meaning(column) for column in reading.columns}
        return [meanings.get(position, "") for position in range(width)] if meanings else []


def headed_readings(tables: list[TableReading]) -> dict[tuple[str, int], TableReading]:
    """For each table, the reading that holds its header: a continuation has none of its own."""
    headed = {}
    latest: TableReading | None = None
    for table in sorted(tables, key=lambda t: (t.source, t.block)):
        if table.header_rows:
            latest = table
        carries_on = latest and (latest.source, latest.columns) == (table.source, table.columns)
        headed[table.source, table.block] = (
            latest if latest and carries_on and table.columns else table
        )
    return headed


def _shown_rows(grid: list[list[Cell]], locations: list[Location]) -> list[int]:
    """The rows cited. A suspect comes with its neighbours, which show what is usual."""
    rows = {
        (at.row or 0) + offset
        for at in locations
        for offset in ((-1, 0, 1) if at.role == "suspect" else (0,))
    }
    return sorted(row for row in rows if 0 <= row < len(grid))


def _key_column(reading: TableReading | None) -> int:
    """The column that names a row, and so stays in sight while a wide table scrolls."""
    columns = reading.columns if reading else ()
    return next((column.position for column in columns if column.quantity == "part_number"), 0)


def _worded(cells: list[Cell]) -> bool:
    texts = [cell.text for cell in cells if cell.text]
    return 2 * len(texts) >= len(cells) and all(text[0].isalpha() for text in texts)


def _runs(addresses: list[Address]) -> Iterator[list[Address]]:
    start = 0
    for end, (block, row) in enumerate(addresses, 1):
        if addresses[end : end + 1] != [(block, row + 1)]:
            yield addresses[start:end]
            start = end


def _cell(cell: Cell) -> str | tuple[str, int]:
    text = readable(cell.text)
    return (text, cell.column_span) if cell.column_span > 1 else text


def _meaning(column: ColumnReading) -> str:
    return called(column.quantity, "") + (f", {column.unit}" if column.unit else "")
