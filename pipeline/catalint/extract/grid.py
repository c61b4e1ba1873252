"""From rows to tables: where one ends, what is only a line of text, and making it rectangular."""

from bisect import bisect_left
from collections.abc import Iterable
from itertools import groupby
from typing import NamedTuple

from catalint.extract.cells import Row, is_data, is_figure, texts
from catalint.extract.hidden import settle_struck
from catalint.extract.unreadable import limit_cells
from catalint.model.records.document import Cell, Passage, Table

MAX_LABELS = 2


def sections(rows: Iterable[Row]) -> list[list[Row]]:
    """Drops empty rows, and splits where another table or mere text follows them."""
    found: list[list[Row]] = []
    # Lone cells between empty rows: labels inside a table if its rows go on, otherwise text.
    labels: list[Row] = []
    above = _Shape()
    for group in (list(g) for filled, g in groupby(rows, lambda r: bool(texts(r))) if filled):
        if not has_columns(group) and (labels or not above.has_data or not is_data(group[0])):
            labels += group
            continue
        if found and _carries_on(above, labels, group):
            found[-1] += labels + group
        else:
            found += [labels, group] if labels else [group]
            above = _Shape()
        labels = []
        above = _Shape(
            max(above.width, *map(_extent, group)),
            above.has_data or any(map(is_data, group)),
            len(group),
        )
    return [*found, labels] if labels else found


class _Shape(NamedTuple):
    width: int = 0
    has_data: bool = False
    last_group: int = 0


def _carries_on(above: _Shape, labels: list[Row], group: list[Row]) -> bool:
    row = next((row for row in group if len(texts(row)) > 1), group[0])
    width = max(map(_extent, group))
    # A far wider table follows a preamble, such as an author and a date.
    if width > 2 * above.width or len(labels) > MAX_LABELS:
        return False
    if not is_data(row):
        # More of a header, unless a whole table of words stands above.
        return not (above.has_data or labels or min(above.last_group, len(group)) > 2)
    # A narrow list of words and figures under its own heading has no header.
    headed = bool(labels) or row is not group[0]
    return not (headed and width * 3 <= above.width * 2 and not is_figure(texts(row)[0]))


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


def grid_blocks(grid: list[Row]) -> list[Table | Passage]:
    """A table whose markup tells its cells, as in HTML or Word."""
    grid = settle_struck(grid)
    numbers = [number for number, row in enumerate(grid) if texts(row)]
    kept = fit_spans([grid[number] for number in numbers], numbers)
    if has_columns(kept):
        return [as_table(kept)]
    # A single column only lays out the page.
    return [
        Passage(text, cell.line) for row in kept for cell in row for text in cell.text.splitlines()
    ]


def cell_count(blocks: Iterable[Table | Passage]) -> int:
    return sum(len(b.rows) * len(b.rows[0]) for b in blocks if isinstance(b, Table))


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
