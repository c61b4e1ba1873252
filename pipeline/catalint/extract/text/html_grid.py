"""Lays the cells of an HTML table, with their spans, on a grid."""

from typing import NamedTuple

from catalint.extract.cells import Row, clean_lines, texts
from catalint.extract.grid import as_table, fit_spans, has_columns
from catalint.extract.unreadable import limit_cells
from catalint.model.document import Cell, Passage, Table


class HtmlCell(NamedTuple):
    pieces: list[str]
    line: int
    row_span: int
    column_span: int


def table_blocks(grid: list[Row]) -> list[Table | Passage]:
    numbers = [number for number, row in enumerate(grid) if texts(row)]
    kept = fit_spans([grid[number] for number in numbers], numbers)
    if has_columns(kept):
        return [as_table(kept)]
    # A single column only lays out the page.
    return [
        Passage(text, cell.line) for row in kept for cell in row for text in cell.text.splitlines()
    ]


def lay_out(rows: list[list[HtmlCell]]) -> list[Row]:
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
            text = clean_lines("".join(cell.pieces))
            spanning = Cell(text, cell.line, row_span=cell.row_span, column_span=cell.column_span)
            row += [spanning if text else empty] + [empty] * (cell.column_span - 1)
        grid.append(row)
    return grid
