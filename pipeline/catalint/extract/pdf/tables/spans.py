"""The rows that each cell spans."""

from collections import defaultdict
from collections.abc import Callable
from itertools import pairwise

from catalint.extract.pdf.tables.columns import Column
from catalint.extract.pdf.tables.pieces import Piece
from catalint.extract.pdf.tables.walls import Walls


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
        self.wall_at = {y: index for index, y in enumerate(floors.positions)}
        self.middles = [
            sorted(piece.middle for piece in row)[len(row) // 2] if row else (top + bottom) / 2
            for row, (top, bottom) in zip(rows, pairwise(cuts), strict=True)
        ]

    def pieces(self, columns: list[Column]) -> list[Piece]:
        if self.body < len(self.cuts) - 3 and self.floors.is_striped:
            # Stripes run on through the labels of groups of rows.
            self._span_label(0, self.body, len(self.cuts) - 1)
        for index, column in enumerate(columns):
            x = (column.left + column.right) / 2
            closed = [
                row
                for row, y in enumerate(self.cuts)
                if row in (0, self.body, len(self.cuts) - 1) or self._is_ruled(row, index, x)
            ]
            for start, end in pairwise(closed):
                if end - start > 1:
                    self._span(index, start, end, boxed=len(closed) > 4)
            if index == 0 and len(closed) > 3:
                self._span_label(index, self.body, len(self.cuts) - 1)
        return list(dict.fromkeys(self.owner.values()))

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
            if len(stack) < end - start or _is_wrapped_text(stack):
                groups = self._groups(stack, in_header=False)
                if len(groups) == 1:
                    self._extend(groups[0], start, end)
                else:
                    self._span_label(column, start, end)
        elif boxed and self._is_central(stack, start, end):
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
            and all(_are_one_text(a, b, 1.4) for a, b in pairwise(stack))
        )

    def _span_label(self, column: int, start: int, end: int) -> None:
        """Labels in a sparse column cover the rows on which they are centred, if these tile."""
        stack = self._stack(column, start, end)
        if not stack or len(stack) > 0.6 * (end - start) or any(p.row < p.last_row for p in stack):
            return
        if column and self._are_scattered_values(stack, column, start, end):
            return
        runs = _runs(stack, lambda a, b: _are_one_text(a, b, 1.3))
        bounds = [start]
        for run in runs:
            middle = (run[0].middle + run[-1].middle) / 2
            if bounds[-1] > run[0].row:
                break
            offsets = {
                row + 1: abs((self.middles[bounds[-1]] + self.middles[row]) / 2 - middle)
                for row in range(run[-1].row, end)
            }
            best = min(offsets, key=offsets.__getitem__)
            if offsets[best] > 0.45 * run[0].phrases[0].size:
                break
            bounds.append(best)
        centred = len(bounds) > len(runs) and bounds[-1] == end
        if not centred:
            if column or len(stack) > 0.5 * (end - start):
                return
            if runs[0][0].row == start:
                bounds = [run[0].row for run in runs] + [end]
            elif len(runs) > 1 and runs[-1][-1].row == end - 1:
                bounds = [start] + [run[-1].row + 1 for run in runs]
            else:
                return
        for run, (top, bottom) in zip(runs, pairwise(bounds), strict=True):
            self._extend(self._joined(run), top, bottom)

    def _are_scattered_values(self, stack: list[Piece], column: int, start: int, end: int) -> bool:
        """A value that stands in a row belongs to that row, unless other columns skip the same."""
        if not all(
            piece.phrases[0].is_value
            and abs(piece.middle - self.middles[piece.row]) < 0.3 * piece.phrases[0].size
            for piece in stack
        ):
            return False
        rows = self.printed[column] & set(range(start, end))
        return not any(
            rows == other.intersection(range(start, end))
            for index, other in self.printed.items()
            if index != column
        )

    def _groups(self, stack: list[Piece], in_header: bool) -> list[Piece]:
        def together(a: Piece, b: Piece) -> bool:
            if in_header:
                return (a.first, a.last) == (b.first, b.last)
            return _are_one_text(a, b, 1.8)

        return [self._joined(run) for run in _runs(stack, together)]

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


def _runs(stack: list[Piece], together: Callable[[Piece, Piece], bool]) -> list[list[Piece]]:
    runs = [[stack[0]]]
    for above, piece in pairwise(stack):
        if not together(above, piece):
            runs.append([])
        runs[-1].append(piece)
    return runs


def _are_one_text(a: Piece, b: Piece, leading: float) -> bool:
    upper = max(a.phrases, key=lambda phrase: phrase.middle)
    lower = min(b.phrases, key=lambda phrase: phrase.middle)
    return (
        (a.first, a.last) == (b.first, b.last)
        and not (upper.is_value and lower.is_value)
        and lower.top - upper.bottom < (leading - 0.95) * lower.size
    )


def _is_wrapped_text(stack: list[Piece]) -> bool:
    """Text in every row is one cell only if it reads on, or is set closer than the rows."""
    return all(
        _are_one_text(a, b, 1.8) and (len(stack) <= 3 or b.phrases[0].text[0].islower())
        for a, b in pairwise(stack)
    )
