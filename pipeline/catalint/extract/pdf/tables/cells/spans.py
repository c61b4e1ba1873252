"""The rows that each cell spans."""

from collections import defaultdict
from itertools import pairwise

from catalint.extract.pdf.tables.cells.columns import Column
from catalint.extract.pdf.tables.cells.pieces import Piece, spaced_rows
from catalint.extract.pdf.tables.cells.walls import Walls
from catalint.extract.pdf.tables.cells.wrapping import (
    are_one_text,
    is_unit_of,
    is_wrapped_text,
    reads_on,
    runs_of,
)


class RowSpans:
    """Joins the lines of tall cells and extends them over the rows beside them."""

    def __init__(
        self, rows: list[list[Piece]], cuts: list[float], body: int, floors: Walls
    ) -> None:
        self.cuts, self.body, self.floors = cuts, body, floors
        self.owner = {
            (piece.row, column): piece
            for row in rows
            for piece in row
            for column in range(piece.first, piece.last + 1)
        }
        # The rows in which each column has text, before any is extended.
        self.printed: dict[int, set[int]] = defaultdict(set)
        for row, column in self.owner:
            self.printed[column].add(row)
        # The rows above which a rule closes each column.
        self.closed: dict[int, list[int]] = {}
        self.wall_at = {y: index for index, y in enumerate(floors.positions)}
        self.spaced = spaced_rows(rows, body)
        self.middles = [
            sorted(piece.middle for piece in row)[len(row) // 2] if row else (top + bottom) / 2
            for row, (top, bottom) in zip(rows, pairwise(cuts), strict=True)
        ]

    def pieces(self, columns: list[Column]) -> list[Piece]:
        for index, column in enumerate(columns):
            x = (column.left + column.right) / 2
            closed = self.closed[index] = [
                row
                for row in range(len(self.cuts))
                if row in (0, self.body, len(self.cuts) - 1) or self._is_ruled(row, index, x)
            ]
            # Stripes may run through cells that lines leave whole, and white space may group rows.
            drawn = [row for row in closed if self._is_drawn(row, x)]
            spaced = sorted({*closed, *self.spaced})
            for edges in dict.fromkeys(map(tuple, (drawn, closed, spaced))):
                self._span_blocks(index, [(a, b) for a, b in pairwise(edges) if a >= self.body])
            if index == 0 and self.body < len(self.cuts) - 3 and self.floors.is_striped:
                # Stripes run on through the labels of groups of rows.
                self._span_label(0, self.body, len(self.cuts) - 1)
            for start, end in pairwise(closed):
                if end - start > 1:
                    self._span(index, start, end, boxed=len(closed) > 4)
            if index == 0 and len(closed) > 3:
                self._span_label(index, self.body, len(self.cuts) - 1)
        for leader in range(min(len(columns), 3)):
            self._follow(leader, len(columns))
        return list(dict.fromkeys(self.owner.values()))

    def _span_blocks(self, column: int, blocks: list[tuple[int, int]]) -> None:
        """Where each ruled or shaded block holds one text, it is the block's wherever it stands."""
        stacks = {(a, b): self._stack(column, a, b) for a, b in blocks}
        # A single row tells nothing, unless it is left empty: then stripes make no blocks.
        stacks = {(a, b): stack for (a, b), stack in stacks.items() if b - a > 1 or not stack}
        single = {
            block: stack
            for block, stack in stacks.items()
            if len(stack) == 1 or (stack and (reads_on(stack) or self._is_set_apart(stack)))
        }
        if len(single) >= max(2, 0.8 * sum(map(bool, stacks.values())), 0.5 * len(stacks)):
            for (start, end), stack in single.items():
                if all(start <= piece.row and piece.last_row < end for piece in stack):
                    self._extend(self._joined(stack), start, end)

    def _is_set_apart(self, stack: list[Piece]) -> bool:
        """Whether the lines are one text with a leading of its own, not that of the rows."""
        first, last = stack[0], stack[-1]
        rows = self.middles[last.row] - self.middles[first.row]
        return last.middle - first.middle < 0.85 * rows and all(
            are_one_text(a, b, 1.5) for a, b in pairwise(stack)
        )

    def _follow(self, leader: int, width: int) -> None:
        """Values that are printed only beside a group's label hold for the group, as it does."""
        end = len(self.cuts) - 1
        labels = [p for p in self._stack(leader, self.body, end) if p.row < p.last_row]
        for column in range(leader + 1, width) if len(labels) > 1 else ():
            stacks = [(p, self._stack(column, p.row, p.last_row + 1)) for p in labels]
            stacks = [(label, stack) for label, stack in stacks if stack]
            if len(stacks) > 1 and all(
                len(stack) == 1 and _are_level(label, stack[0]) for label, stack in stacks
            ):
                for label, (piece,) in stacks:
                    if not any(label.row < row <= label.last_row for row in self.closed[column]):
                        self._extend(piece, label.row, label.last_row + 1)

    def _is_drawn(self, row: int, x: float) -> bool:
        wall = self.wall_at.get(self.cuts[row])
        return row == self.body or wall is None or self.floors.is_drawn(wall, x)

    def _is_ruled(self, row: int, column: int, x: float) -> bool:
        """Whether a rule closes the column above this row. One that crosses its text is hidden."""
        y = self.cuts[row]
        return (
            y in self.wall_at
            and self.floors.passes(self.wall_at[y], x)
            and not any(
                abs(phrase.middle - y) < 0.25 * (phrase.bottom - phrase.top)
                for piece in self._stack(column, row - 1, row + 1)
                for phrase in piece.phrases
            )
        )

    def _stack(self, column: int, start: int, end: int) -> list[Piece]:
        found = (self.owner.get((row, column)) for row in range(start, end))
        return list(dict.fromkeys(piece for piece in found if piece))

    def _span(self, column: int, start: int, end: int, boxed: bool) -> None:
        """Settle one column between two of its rules. `boxed` says that it has many."""
        stack = self._stack(column, start, end)
        if not stack:
            return
        if end <= self.body:
            groups = self._groups(stack, in_header=True)
            for index, piece in enumerate(groups):
                top = groups[index - 1].last_row + 1 if index else start
                bottom = groups[index + 1].row if index + 1 < len(groups) else end
                self._extend(piece, top, piece.last_row + 1)
                self._extend(piece, piece.row, bottom)
        elif all(y in self.wall_at for y in self.cuts[start + 1 : end]):
            if len(stack) < end - start or is_wrapped_text(stack):
                groups = self._groups(stack, in_header=False)
                if len(groups) == 1:
                    self._extend(groups[0], start, end)
                else:
                    self._span_label(column, start, end)
        elif boxed and self._is_central(stack, start, end) and not self._is_list(stack, column):
            self._extend(self._joined(stack), start, end)
        else:
            self._span_label(column, start, end)

    def _is_central(self, stack: list[Piece], start: int, end: int) -> bool:
        """Whether the pieces are one text that stands about halfway down their box."""
        top, bottom = self.middles[start], self.middles[end - 1]
        offset = abs(stack[0].middle + stack[-1].middle - top - bottom) / 2
        return (
            len(stack) < end - start
            and offset < 0.3 * (bottom - top)
            and all(are_one_text(a, b, 1.4) for a, b in pairwise(stack))
        )

    def _is_list(self, stack: list[Piece], column: int) -> bool:
        """Whether the lines are keys or values: the column beside them has the same lines."""
        rows = range(stack[0].row, stack[-1].row + 2)
        return len(stack) > 3 and any(
            self.printed[other].intersection(rows) == {piece.row for piece in stack}
            for other in (column - 1, column + 1)
            if other in self.printed
        )

    def _span_label(self, column: int, start: int, end: int) -> None:
        """Labels in a sparse column cover the rows on which they are centred, if these tile."""
        stack = self._stack(column, start, end)
        in_company = bool(stack) and self._companions(column, start, end) > 1
        most = end - start - 2 if in_company else 0.6 * (end - start)
        if not stack or len(stack) > most or any(p.row < p.last_row for p in stack):
            return
        if column and self._are_scattered_values(stack, column, start, end):
            return
        if self._is_list(stack, column):
            return
        runs = runs_of(stack, lambda a, b: are_one_text(a, b, 1.3) or is_unit_of(a, b))
        bounds = self._centred_bounds(runs, start, end, in_company)
        hanging = [run[0].row for run in runs] + [end]
        if bounds and hanging[0] == start and all(self._is_in_row(run[0]) for run in runs):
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
            self._extend(self._joined(run), top, bottom)

    def _centred_bounds(
        self, runs: list[list[Piece]], start: int, end: int, in_company: bool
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
                row + 1: abs((self.middles[bounds[-1]] + self.middles[row]) / 2 - middle)
                for row in range(run[-1].row, end)
            }
            best = min(offsets, key=offsets.__getitem__)
            if offsets[best] > 0.45 * run[0].phrases[0].size:
                return []
            bounds.append(best)
        return bounds if bounds[-1] == end else []

    def _is_in_row(self, piece: Piece) -> bool:
        return abs(piece.middle - self.middles[piece.row]) < 0.3 * piece.phrases[0].size

    def _are_scattered_values(self, stack: list[Piece], column: int, start: int, end: int) -> bool:
        """A value that stands in a row belongs to that row, unless other columns skip the same."""
        in_rows = all(piece.phrases[0].is_value and self._is_in_row(piece) for piece in stack)
        return in_rows and not self._companions(column, start, end)

    def _companions(self, column: int, start: int, end: int) -> int:
        """How many other columns have text in just the same of these rows."""
        rows = self.printed[column].intersection(range(start, end))
        return sum(rows == p.intersection(range(start, end)) for p in self.printed.values()) - 1

    def _groups(self, stack: list[Piece], in_header: bool) -> list[Piece]:
        def together(a: Piece, b: Piece) -> bool:
            if in_header:
                return (a.first, a.last) == (b.first, b.last)
            return are_one_text(a, b, 1.8)

        return [self._joined(run) for run in runs_of(stack, together)]

    def _joined(self, run: list[Piece]) -> Piece:
        piece = run[0]
        for other in run[1:]:
            piece.phrases += other.phrases
            for row in range(piece.last_row + 1, other.last_row + 1):
                for column in range(piece.first, piece.last + 1):
                    if self.owner.get((row, column), other) is other:
                        self.owner[row, column] = piece
            piece.last_row = other.last_row
        return piece

    def _extend(self, piece: Piece, start: int, end: int) -> None:
        rows = range(min(start, piece.row), max(end, piece.last_row + 1))
        places = [(row, c) for row in rows for c in range(piece.first, piece.last + 1)]
        if all(self.owner.get(place, piece) is piece for place in places):
            self.owner.update(dict.fromkeys(places, piece))
            piece.row, piece.last_row = rows[0], rows[-1]


def _unevenness(bounds: list[int]) -> tuple[int, int]:
    """How many sizes of group there are, and how much the size changes from group to group."""
    sizes = [b - a for a, b in pairwise(bounds)]
    return len(set(sizes)), sum(abs(a - b) for a, b in pairwise(sizes))


def _are_level(a: Piece, b: Piece) -> bool:
    return any(abs(p.middle - b.middle) < 0.4 * p.size for p in a.phrases) or (
        abs(a.middle - b.middle) < 0.4 * a.phrases[0].size
    )
