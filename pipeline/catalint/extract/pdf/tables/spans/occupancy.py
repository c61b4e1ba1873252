"""Which cell holds each position of a grid, as cells grow over rows."""

from collections import defaultdict
from itertools import pairwise

from catalint.extract.pdf.tables.cells.pieces import Piece, spaced_rows
from catalint.extract.pdf.tables.cells.walls import Walls


class Occupancy:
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

    def stack(self, column: int, start: int, end: int) -> list[Piece]:
        found = (self.owner.get((row, column)) for row in range(start, end))
        return list(dict.fromkeys(piece for piece in found if piece))

    def joined(self, run: list[Piece]) -> Piece:
        piece = run[0]
        for other in run[1:]:
            piece.phrases += other.phrases
            for row in range(piece.last_row + 1, other.last_row + 1):
                for column in range(piece.first, piece.last + 1):
                    if self.owner.get((row, column), other) is other:
                        self.owner[row, column] = piece
            piece.last_row = other.last_row
        return piece

    def extend(self, piece: Piece, start: int, end: int) -> None:
        rows = range(min(start, piece.row), max(end, piece.last_row + 1))
        places = [(row, c) for row in rows for c in range(piece.first, piece.last + 1)]
        if all(self.owner.get(place, piece) is piece for place in places):
            self.owner.update(dict.fromkeys(places, piece))
            piece.row, piece.last_row = rows[0], rows[-1]

    def is_in_row(self, piece: Piece) -> bool:
        return abs(piece.middle - self.middles[piece.row]) < 0.3 * piece.phrases[0].size

    def companions(self, column: int, start: int, end: int) -> int:
        """How many other columns have text in just the same of these rows."""
        rows = self.printed[column].intersection(range(start, end))
        return sum(rows == p.intersection(range(start, end)) for p in self.printed.values()) - 1

    def is_list(self, stack: list[Piece], column: int) -> bool:
        """Whether the lines are keys or values: the column beside them has the same lines."""
        rows = range(stack[0].row, stack[-1].row + 2)
        return len(stack) > 3 and any(
            self.printed[other].intersection(rows) == {piece.row for piece in stack}
            for other in (column - 1, column + 1)
            if other in self.printed
        )

    def are_scattered_values(self, stack: list[Piece], column: int, start: int, end: int) -> bool:
        """A value that stands in a row belongs to that row, unless other columns skip the same."""
        in_rows = all(piece.phrases[0].is_value and self.is_in_row(piece) for piece in stack)
        return in_rows and not self.companions(column, start, end)
