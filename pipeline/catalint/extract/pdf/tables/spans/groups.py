"""Groups of rows, and the labels and values that each group prints once."""

from itertools import pairwise

from catalint.extract.pdf.tables.cells.pieces import Piece
from catalint.extract.pdf.tables.spans.occupancy import Occupancy
from catalint.extract.pdf.tables.spans.wrapping import (
    are_one_text,
    is_unit_of,
    reads_on,
    runs_of,
)


def span_blocks(cells: Occupancy, column: int, blocks: list[tuple[int, int]]) -> None:
    """Where each ruled or shaded block holds one text, it is the block's wherever it stands."""
    stacks = {(a, b): cells.stack(column, a, b) for a, b in blocks}
    # A single row tells nothing, unless it is left empty: then stripes make no blocks.
    stacks = {(a, b): stack for (a, b), stack in stacks.items() if b - a > 1 or not stack}
    single = {
        block: stack
        for block, stack in stacks.items()
        if len(stack) == 1 or (stack and (reads_on(stack) or _is_set_apart(cells, stack)))
    }
    if len(single) >= max(2, 0.8 * sum(map(bool, stacks.values())), 0.5 * len(stacks)):
        for (start, end), stack in single.items():
            if all(start <= piece.row and piece.last_row < end for piece in stack):
                cells.extend(cells.joined(stack), start, end)


def _is_set_apart(cells: Occupancy, stack: list[Piece]) -> bool:
    """Whether the lines are one text with a leading of its own, not that of the rows."""
    first, last = stack[0], stack[-1]
    rows = cells.middles[last.row] - cells.middles[first.row]
    return last.middle - first.middle < 0.85 * rows and all(
        are_one_text(a, b, 1.5) for a, b in pairwise(stack)
    )


def follow_labels(cells: Occupancy, leader: int, width: int) -> None:
    """Values that are printed only beside a group's label hold for the group, as it does."""
    end = len(cells.cuts) - 1
    labels = [p for p in cells.stack(leader, cells.body, end) if p.row < p.last_row]
    for column in range(leader + 1, width) if len(labels) > 1 else ():
        stacks = [(p, cells.stack(column, p.row, p.last_row + 1)) for p in labels]
        stacks = [(label, stack) for label, stack in stacks if stack]
        if len(stacks) > 1 and all(
            len(stack) == 1 and _are_level(label, stack[0]) for label, stack in stacks
        ):
            for label, (piece,) in stacks:
                if not any(label.row < row <= label.last_row for row in cells.closed[column]):
                    cells.extend(piece, label.row, label.last_row + 1)


def span_labels(cells: Occupancy, column: int, start: int, end: int) -> None:
    """Labels in a sparse column cover the rows on which they are centred, if these tile."""
    stack = cells.stack(column, start, end)
    in_company = bool(stack) and cells.companions(column, start, end) > 1
    most = end - start - 2 if in_company else 0.6 * (end - start)
    if not stack or len(stack) > most or any(p.row < p.last_row for p in stack):
        return
    if column and cells.are_scattered_values(stack, column, start, end):
        return
    if cells.is_list(stack, column):
        return
    runs = runs_of(stack, lambda a, b: are_one_text(a, b, 1.3) or is_unit_of(a, b))
    bounds = _centred_bounds(cells, runs, start, end, in_company)
    hanging = [run[0].row for run in runs] + [end]
    if bounds and hanging[0] == start and all(cells.is_in_row(run[0]) for run in runs):
        # Labels on the first of every three rows also fit groups of one and five.
        bounds = bounds if _unevenness(bounds) <= _unevenness(hanging) else []
    if not bounds:
        if column or len(stack) > 0.5 * (end - start):
            return
        if hanging[0] == start:
            bounds = hanging
        elif len(runs) > 1 and runs[-1][-1].row == end - 1:
            bounds = [start] + [run[-1].row + 1 for run in runs]
        else:
            return
    for run, (top, bottom) in zip(runs, pairwise(bounds), strict=True):
        cells.extend(cells.joined(run), top, bottom)


def _centred_bounds(
    cells: Occupancy, runs: list[list[Piece]], start: int, end: int, in_company: bool
) -> list[int]:
    """The groups of rows on which the texts are centred; empty unless these tile the rows."""
    # Of an even number of rows, values that several columns share take a middle one.
    halfway = abs(runs[0][0].row + runs[0][-1].row + 1 - start - end) <= 1
    if in_company and halfway and len(runs) == 1 and end - start > 3:
        return [start, end]
    bounds = [start]
    for run in runs:
        middle = (run[0].middle + run[-1].middle) / 2
        if bounds[-1] > run[0].row:
            return []
        offsets = {
            row + 1: abs((cells.middles[bounds[-1]] + cells.middles[row]) / 2 - middle)
            for row in range(run[-1].row, end)
        }
        best = min(offsets, key=offsets.__getitem__)
        if offsets[best] > 0.45 * run[0].phrases[0].size:
            return []
        bounds.append(best)
    return bounds if bounds[-1] == end else []


def _unevenness(bounds: list[int]) -> tuple[int, int]:
    """How many sizes of group there are, and how much the size changes from group to group."""
    sizes = [b - a for a, b in pairwise(bounds)]
    return len(set(sizes)), sum(abs(a - b) for a, b in pairwise(sizes))


def _are_level(a: Piece, b: Piece) -> bool:
    return any(abs(p.middle - b.middle) < 0.4 * p.size for p in a.phrases) or (
        abs(a.middle - b.middle) < 0.4 * a.phrases[0].size
    )
