"""From rows to tables: where one ends, what is only a line of text, and making it rectangular."""

from bisect import bisect_left
from collections.abc import Iterable
from itertools import groupby

from catalint.extract.cells import Row, is_data, texts
from catalint.extract.unreadable import limit_cells
from catalint.model.document import Cell, Passage, Table


def sections(rows: Iterable[Row]) -> list[list[Row]]:
    """Drops empty rows, and splits where a new header or mere notes follow them."""
    found: list[list[Row]] = []
    # Lone cells between empty rows: labels inside a table if its rows go on, otherwise text.
    waiting: list[Row] = []
    has_data, width = False, 0
    for group in (list(g) for filled, g in groupby(rows, lambda r: bool(texts(r))) if filled):
        first = next((row for row in group if len(texts(row)) > 1), None)
        if first is None and not (has_data and any(map(is_data, group))):
            waiting += group
            continue
        if found and (first is None or _carries_on(first, has_data, width)):
            found[-1] += waiting + group
        else:
            found += [waiting, group] if waiting else [group]
            has_data, width = False, 0
        waiting = []
        has_data = has_data or any(map(is_data, group))
        width = max(width, *map(_extent, group))
    return [*found, waiting] if waiting else found


def _carries_on(row: Row, has_data: bool, width: int) -> bool:
    if _extent(row) > 2 * width:
        # What stood above was a preamble, such as an author and a date.
        return False
    return is_data(row) or not has_data


def _extent(row: Row) -> int:
    return next((i + row[i].column_span for i in reversed(range(len(row))) if row[i].text), 0)


def has_columns(rows: list[Row]) -> bool:
    return any(len(texts(row)) > 1 for row in rows)


def as_passages(rows: Iterable[Row]) -> list[Passage]:
    return [
        Passage(" ".join(texts(row)).replace("\n", " "), row[0].line) for row in rows if texts(row)
    ]


def as_table(rows: list[Row], sheet: str | None = None) -> Table:
    """Pads short rows, and drops the empty columns at the right."""
    width = max(map(_extent, rows))
    limit_cells(width * len(rows), f"the table on line {rows[0][0].line}")
    padded = [row[:width] + [Cell("", row[0].line)] * (width - len(row)) for row in rows]
    return Table(padded, sheet=sheet)


def fit_spans(rows: list[Row], numbers: list[int]) -> list[Row]:
    """Shortens row spans to the rows that were kept. `numbers` are their places before."""
    return [
        [
            cell._replace(row_span=bisect_left(numbers, numbers[i] + cell.row_span) - i)
            if cell.row_span > 1
            else cell
            for cell in row
        ]
        for i, row in enumerate(rows)
    ]
