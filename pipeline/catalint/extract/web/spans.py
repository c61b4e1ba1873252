"""Lays the cells of an HTML table, with their spans, on a grid."""

from typing import NamedTuple

from catalint.extract.cells import Row
from catalint.extract.hidden import Run, cell_text
from catalint.extract.unreadable import limit_cells
from catalint.model.records.document import Cell, Gap


class HtmlCell(NamedTuple):
    runs: list[Run]
    line: int
    row_span: int
    column_span: int


def lay_out(rows: list[list[HtmlCell]], gaps: list[Gap]) -> list[Row]:
    grid: list[Row] = []
    # For each column, the first row that no cell from above covers.
    free_from: dict[int, int] = {}
    for number, cells in enumerate(rows):
        row: Row = []
        for cell in cells:
            empty = Cell("", cell.line)
            while free_from.get(len(row), 0) > number:
                row.append(empty)
            covered = range(len(row), len(row) + cell.column_span)
            limit_cells(covered.stop * len(rows), f"the table on line {cell.line}")
            free_from.update(dict.fromkeys(covered, number + cell.row_span))
            text = cell_text(cell.runs, cell.line, gaps)
            spanning = Cell(text, cell.line, row_span=cell.row_span, column_span=cell.column_span)
            row += [spanning if text else empty] + [empty] * (cell.column_span - 1)
        grid.append(row)
    return grid
