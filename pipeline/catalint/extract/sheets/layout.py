"""Finds the tables and the lines of text on a sheet."""

from collections.abc import Iterable
from itertools import pairwise

from catalint.extract.cells import Row, is_data, texts
from catalint.extract.grid import (
    as_passages,
    as_table,
    cell_count,
    fit_spans,
    has_columns,
    sections,
)
from catalint.extract.sheets.dates import converted_sizes
from catalint.extract.strays.rejoin import rejoined
from catalint.extract.unreadable import limit_cells
from catalint.model.records.document import Gap, Passage, Table


def sheet_blocks(
    rows: Iterable[Row], gaps: list[Gap], sheet: str | None = None
) -> list[Table | Passage]:
    blocks: list[Table | Passage] = []
    cells = 0
    for section in sections(rows):
        if not has_columns(section):
            blocks += as_passages(section)
            continue
        margin = min(_first_filled(row) for row in section if len(texts(row)) > 1)
        first, last = 0, len(section)
        while _is_title(section[first], margin):
            first += 1
        while _is_note(section[last - 1]):
            last -= 1
        blocks += as_passages(section[:first])
        whole = as_table(section[first:last])
        cells += cell_count([whole])
        limit_cells(cells)
        for part in _side_by_side(whole.rows):
            table = as_table(fit_spans(part, [row[0].line or 0 for row in part]), sheet)
            blocks.append(table)
            gaps += converted_sizes(table)
        blocks += as_passages(section[last:])
    return rejoined(blocks)


def _first_filled(row: Row) -> int:
    return next(i for i, cell in enumerate(row) if cell.text)


def _is_title(row: Row, margin: int) -> bool:
    """A lone cell further right may head a group of columns, so it stays in the table."""
    column = _first_filled(row)
    return len(texts(row)) == 1 and column <= margin and row[column].row_span == 1


def _is_note(row: Row) -> bool:
    return len(texts(row)) == 1 and not is_data(row)


def _side_by_side(rows: list[Row]) -> list[list[Row]]:
    """Drops the left margin, and splits where the header starts again after an empty column."""
    header = [cell.text for cell in next(row for row in rows if len(texts(row)) > 1)]
    used = [any(cell.text for cell in column) for column in zip(*rows, strict=True)]
    left = used.index(True)
    starts = [
        column
        for column in range(left + 3, len(used) - 1)
        if not used[column - 1] and header[left] and header[column] == header[left]
    ]
    return [
        [row[start:end] for row in rows if texts(row[start:end])]
        for start, end in pairwise([left, *starts, len(used)])
    ]
