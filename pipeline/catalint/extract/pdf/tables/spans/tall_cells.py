"""The rows that each cell spans."""

from itertools import pairwise

from catalint.extract.pdf.tables.cells.columns import Column
from catalint.extract.pdf.tables.cells.pieces import Piece
from catalint.extract.pdf.tables.spans.groups import follow_labels, span_blocks, span_labels
from catalint.extract.pdf.tables.spans.occupancy import Occupancy
from catalint.extract.pdf.tables.spans.wrapping import (
    are_one_text,
    is_wrapped_text,
    runs_of,
)


def span_rows(cells: Occupancy, columns: list[Column]) -> list[Piece]:
    """Joins the lines of tall cells and extends them over the rows beside them."""
    for index, column in enumerate(columns):
        x = (column.left + column.right) / 2
        closed = cells.closed[index] = [
            row
            for row in range(len(cells.cuts))
            if row in (0, cells.body, len(cells.cuts) - 1) or _is_ruled(cells, row, index, x)
        ]
        # Stripes may run through cells that lines leave whole, and white space may group rows.
        drawn = [row for row in closed if _is_drawn(cells, row, x)]
        spaced = sorted({*closed, *cells.spaced})
        for edges in dict.fromkeys(map(tuple, (drawn, closed, spaced))):
            span_blocks(cells, index, [(a, b) for a, b in pairwise(edges) if a >= cells.body])
        if index == 0 and cells.body < len(cells.cuts) - 3 and cells.floors.is_striped:
            # Stripes run on through the labels of groups of rows.
            span_labels(cells, 0, cells.body, len(cells.cuts) - 1)
        for start, end in pairwise(closed):
            if end - start > 1:
                _span(cells, index, start, end, boxed=len(closed) > 4)
        if index == 0 and len(closed) > 3:
            span_labels(cells, index, cells.body, len(cells.cuts) - 1)
    for leader in range(min(len(columns), 3)):
        follow_labels(cells, leader, len(columns))
    return list(dict.fromkeys(cells.owner.values()))


def _is_drawn(cells: Occupancy, row: int, x: float) -> bool:
    wall = cells.wall_at.get(cells.cuts[row])
    return row == cells.body or wall is None or cells.floors.is_drawn(wall, x)


def _is_ruled(cells: Occupancy, row: int, column: int, x: float) -> bool:
    """Whether a rule closes the column above this row. One that crosses its text is hidden."""
    y = cells.cuts[row]
    return (
        y in cells.wall_at
        and cells.floors.passes(cells.wall_at[y], x)
        and not any(
            abs(phrase.middle - y) < 0.25 * (phrase.bottom - phrase.top)
            for piece in cells.stack(column, row - 1, row + 1)
            for phrase in piece.phrases
        )
    )


def _span(cells: Occupancy, column: int, start: int, end: int, boxed: bool) -> None:
    """Settle one column between two of its rules. `boxed` says that it has many."""
    stack = cells.stack(column, start, end)
    if not stack:
        return
    if end <= cells.body:
        groups = _groups(cells, stack, in_header=True)
        for index, piece in enumerate(groups):
            top = groups[index - 1].last_row + 1 if index else start
            bottom = groups[index + 1].row if index + 1 < len(groups) else end
            cells.extend(piece, top, piece.last_row + 1)
            cells.extend(piece, piece.row, bottom)
    elif _is_dense(cells, column) and cells.are_scattered_values(stack, column, start, end):
        return
    elif all(y in cells.wall_at for y in cells.cuts[start + 1 : end]):
        if len(stack) < end - start or is_wrapped_text(stack):
            groups = _groups(cells, stack, in_header=False)
            if len(groups) == 1:
                cells.extend(groups[0], start, end)
            else:
                span_labels(cells, column, start, end)
    elif boxed and _is_central(cells, stack, start, end) and not cells.is_list(stack, column):
        cells.extend(cells.joined(stack), start, end)
    else:
        span_labels(cells, column, start, end)


def _is_dense(cells: Occupancy, column: int) -> bool:
    """Whether a column of values has some right under each other, with no rule between."""
    rows = {row for row in cells.printed[column] if row >= cells.body}
    single = {row for row in rows if len(cells.owner[row, column].phrases) == 1}
    return column > 0 and any(row - 1 in single for row in single.difference(cells.closed[column]))


def _is_central(cells: Occupancy, stack: list[Piece], start: int, end: int) -> bool:
    """Whether the pieces are one text that stands about halfway down their box."""
    top, bottom = cells.middles[start], cells.middles[end - 1]
    offset = abs(stack[0].middle + stack[-1].middle - top - bottom) / 2
    return (
        len(stack) < end - start
        and offset < 0.3 * (bottom - top)
        and all(are_one_text(a, b, 1.4) for a, b in pairwise(stack))
    )


def _groups(cells: Occupancy, stack: list[Piece], in_header: bool) -> list[Piece]:
    def together(a: Piece, b: Piece) -> bool:
        if in_header:
            return (a.first, a.last) == (b.first, b.last)
        return are_one_text(a, b, 1.8)

    return [cells.joined(run) for run in runs_of(stack, together)]
