"""A stored sheet as a person sees it: merged, and without what is hidden."""

import re
from bisect import bisect_left, bisect_right
from collections import Counter
from collections.abc import Iterable, Iterator
from itertools import accumulate

from catalint.extract.cells import Row
from catalint.extract.hidden import hidden_gap, settle_struck
from catalint.extract.sheets.layout import sheet_blocks
from catalint.extract.sheets.sheet import Position, Sheet
from catalint.extract.unreadable import limit_cells
from catalint.model.records.document import Cell, Gap, Passage, Table

NO_RESULT = "#N/A"
SUMMARY = re.compile(r"\b(?:SUM|COUNT|AVERAGE|MIN|MAX|SUBTOTAL)\w*\([^(),;]*[,;]?[^(),;]*:", re.I)


def shown_blocks(sheet: Sheet, gaps: list[Gap]) -> list[Table | Passage]:
    if sheet.hidden:
        gaps += [hidden_gap("the sheet is hidden", None, sheet.name)] * bool(sheet.cells)
        return []
    gaps += sheet.gaps
    # Until the tables are known, a formula without a result is an empty numeric cell.
    cells = sheet.cells | {at: Cell("", at[0], typed=True) for at in sheet.uncalculated}
    rows = _Axis(sheet.hidden_rows, max((row for row, _ in cells), default=0))
    columns = _Axis(sheet.hidden_columns, max((column for _, column in cells), default=0))
    _merge(cells, sheet, rows, columns)
    gaps += _drop_hidden(cells, rows, 0, "the row is hidden")
    gaps += _drop_hidden(cells, columns, 1, "the column is hidden")
    _mark_rows_of_formulas(cells, sheet)
    grid = settle_struck(list(_rows(cells, rows, columns, sheet.name)))
    blocks = sheet_blocks(grid, gaps, sheet.name)
    return [_with_results_missed(b, gaps) if isinstance(b, Table) else b for b in blocks]


class _Axis:
    """The rows, or the columns, up to the last that is filled."""

    def __init__(self, hidden: Iterable[range], last: int) -> None:
        self.last = last
        # Ranges are kept whole, since one may cover a million empty rows.
        self.starts: list[int] = []
        self.stops: list[int] = []
        for span in sorted(filter(None, hidden), key=lambda span: span.start):
            if self.stops and span.start <= self.stops[-1]:
                self.stops[-1] = max(self.stops[-1], span.stop)
            else:
                self.starts.append(span.start)
                self.stops.append(span.stop)
        sizes = (stop - start for start, stop in zip(self.starts, self.stops, strict=True))
        self.hidden_before = [0, *accumulate(sizes)]

    def hides(self, number: int) -> bool:
        return bisect_right(self.starts, number) > bisect_right(self.stops, number)

    def place(self, number: int) -> int:
        """The place of a visible row among the visible ones."""
        return number - self.hidden_before[bisect_left(self.starts, number)]


def _merge(cells: dict[Position, Cell], sheet: Sheet, down: _Axis, across: _Axis) -> None:
    covered = 0
    for (top, left), (bottom, right) in sheet.merged:
        rows = range(top, min(bottom, down.last) + 1)
        columns = range(left, min(right, across.last) + 1)
        if not rows or not columns:
            continue
        covered += len(rows) * len(columns)
        limit_cells(covered, f"sheet {sheet.name!r}")
        corner = cells.get((top, left))
        # Values may linger under a merged cell, where nobody sees them.
        for row in rows:
            for column in columns:
                cells.pop((row, column), None)
        if corner:
            # The cell shows in whatever part of it is not hidden.
            high = [row for row in rows if not down.hides(row)] or [top]
            wide = [column for column in columns if not across.hides(column)] or [left]
            spanning = corner._replace(line=high[0], row_span=len(high), column_span=len(wide))
            cells[high[0], wide[0]] = spanning


def _drop_hidden(cells: dict[Position, Cell], axis: _Axis, index: int, cause: str) -> list[Gap]:
    dropped: dict[int, list[Cell]] = {}
    for at in sorted(at for at in cells if axis.starts and axis.hides(at[index])):
        dropped.setdefault(at[index], []).append(cells.pop(at))
    return [
        hidden_gap(cause, line[0].line, " ".join(cell.text for cell in line[:20]))
        for line in dropped.values()
    ]


def _mark_rows_of_formulas(cells: dict[Position, Cell], sheet: Sheet) -> None:
    """Several formulas in a row make a row of a table, unless they only sum one up."""
    formulas = [
        at
        for at, formula in sheet.uncalculated.items()
        if at in cells and not SUMMARY.search(formula[:200])
    ]
    counts = Counter(row for row, _ in formulas)
    for at in formulas:
        if counts[at[0]] > 1:
            cells[at] = cells[at]._replace(text=NO_RESULT)


def _rows(cells: dict[Position, Cell], down: _Axis, across: _Axis, name: str) -> Iterator[Row]:
    """The filled rows, with one empty row wherever any visible ones are left out."""
    numbers = sorted({row for row, _ in cells})
    width = max((column for _, column in cells), default=0)
    limit_cells(len(numbers) * width, f"sheet {name!r}")
    columns = [column for column in range(1, width + 1) if not across.hides(column)]
    covered_to = 0
    for number in numbers:
        place = down.place(number)
        if place > covered_to + 1:
            yield []
        empty = Cell("", number)
        row = [cells.get((number, column), empty) for column in columns]
        if any(cell.row_span > 1 for cell in row):
            covered_to = max(covered_to, *(place + cell.row_span - 1 for cell in row))
            row = [_in_lines(cell, down) for cell in row]
        covered_to = max(covered_to, place)
        yield row


def _in_lines(cell: Cell, down: _Axis) -> Cell:
    """The layout measures a row span in the sheet's own row numbers, hidden ones included."""
    first = last = cell.line or 0
    for _ in range(cell.row_span - 1):
        last += 1
        while down.hides(last):
            last += 1
    return cell._replace(row_span=last - first + 1)


def _with_results_missed(table: Table, gaps: list[Gap]) -> Table:
    for row in table.rows:
        missing = [i for i, cell in enumerate(row) if cell.typed and cell.text in ("", NO_RESULT)]
        for column in missing:
            row[column] = row[column]._replace(text=NO_RESULT, typed=False)
        if missing:
            cause = "a formula in the table has no result"
            remedy = "open the workbook in a spreadsheet program, recalculate and save it"
            gaps.append(Gap("spot", cause, remedy, line=row[0].line))
    return table
