"""Putting the cells of a damaged row back into their columns, where only one way fits."""

import math
from collections import Counter
from functools import cache
from typing import NamedTuple

from catalint.model.figures.numbers import parse_number
from catalint.model.records.findings import Place
from catalint.normalize.alignment import align
from catalint.normalize.shape.forms import shape
from catalint.normalize.shape.grid import Grid
from catalint.normalize.shape.lines import Line
from catalint.normalize.vocabulary import Vocabulary

_FEWEST_SOUND_ROWS = 3
# A column that this share of the rows fills is expected in every row.
_DENSE = 0.75
# A cell's misfit is the logarithm of its distance from the rows above and below, up to these.
_WRONG_SIZE = 1.0
_WRONG_SHAPE = 1.5
_BETWEEN_NEIGHBOURS = 0.05
# The first and last rows have a neighbour on one side only, and may lie this far beyond it.
_BEYOND_THE_END = 0.4
_GOOD_SHIFT = 0.25
_MOST_CELLS_TO_SORT = 60


class Repair(NamedTuple):
    """`lost` are cells for which no one column was certain."""

    row: int
    first: Place
    whole: bool
    lost: tuple[Place, ...]


def repair_rows(grid: Grid, known: Vocabulary) -> list[Repair]:
    """Mend `grid.body` in place. A row that fills the usual columns as usual is never moved."""
    # On a page, and between marked spans, cells stand where the reader sees them.
    if grid.turned or grid.first.content.box or any(line.spanned for line in grid.body):
        return []
    counts = [sum(map(bool, column)) for column in zip(*grid.body, strict=True)]
    dense = [c for c, count in enumerate(counts) if count >= _DENSE * len(grid.body)]
    suspects = _out_of_line(grid, counts, dense)
    sound = sorted(set(range(len(grid.body))) - suspects)
    if not suspects or len(sound) < _FEWEST_SOUND_ROWS:
        return []
    profile = _Profile(grid, sound)
    repairs = []
    for row in sorted(suspects):
        cells = {c: place for c, place in enumerate(grid.body[row]) if place}
        if any(known.no_value.exact(place.content.text) for place in cells.values()):
            continue
        strange = (
            profile.misfit(place, row, c) == _WRONG_SHAPE
            for c, place in cells.items()
            if len(cells) < len(dense) or shape(place.content.text) != "text"
        )
        if _anchored(cells, dense) and not any(strange):
            continue
        moved = _shifted(cells, row, profile) or _sorted_out(cells, row, profile)
        if moved and moved != cells:
            line = Line(moved.get(c) for c in range(len(counts)))
            grid.moved.update(place for c, place in moved.items() if cells.get(c) != place)
            grid.body[row] = line
            lost = tuple(place for place in cells.values() if place not in line)
            whole = not lost and len(cells) >= len(dense) and all(line[c] for c in dense)
            shift = len({c - (place.column or 0) for c, place in moved.items()}) == 1
            repairs.append(Repair(row, next(iter(cells.values())), whole and shift, lost))
    return repairs


def _anchored(cells: dict[int, Place], dense: list[int]) -> bool:
    """A row that starts and ends where the others do has not slid."""
    return bool(dense) and dense[0] in cells and max(cells) == dense[-1]


def _out_of_line(grid: Grid, counts: list[int], dense: list[int]) -> set[int]:
    """Rows with a hole, with a cell beyond the table, or with two cells of the wrong look."""
    headed = [c for line in grid.header for c, place in enumerate(line) if place]
    last = max(headed + dense, default=0)
    strays = [c for c, count in enumerate(counts) if count == 1 and c > last]
    odd: Counter[int] = Counter()
    for column in dense:
        shapes = [
            place and _fine_shape(place.content.text)
            for place in (line[column] for line in grid.body)
        ]
        rare = {kind for kind, count in Counter(shapes).items() if count == 1 and kind != "dash"}
        if rare or None in shapes:
            odd.update(
                {
                    r: 2 if kind is None else 1
                    for r, kind in enumerate(shapes)
                    if kind is None or kind in rare
                }
            )
    beyond = {r for r, line in enumerate(grid.body) if any(line[c] for c in strays)}
    return beyond | {row for row, count in odd.items() if count >= 2}


class _Profile:
    """What the sound rows hold in each column."""

    def __init__(self, grid: Grid, sound: list[int]) -> None:
        self.width = len(grid.body[0])
        self._columns = [
            {r: place.content.text for r in sound if (place := grid.body[r][c])}
            for c in range(self.width)
        ]
        self._shapes = [set(map(_fine_shape, column.values())) for column in self._columns]
        self._neighbours = cache(self._find_neighbours)

    def misfit(self, place: Place, row: int, column: int) -> float:
        text = place.content.text
        if not 0 <= column < self.width or not self._columns[column]:
            return _WRONG_SHAPE
        kind, shapes = _fine_shape(text), self._shapes[column]
        if kind not in ("number", "fraction"):
            return 0.0 if kind in shapes or kind == "dash" else _WRONG_SHAPE
        number, neighbours = parse_number(text), self._neighbours(row, column)
        if not neighbours or (kind == "fraction" and kind not in shapes):
            return _WRONG_SHAPE
        if number is None or number.value <= 0:
            return 0.0
        outside = max(min(neighbours) / number.value, number.value / max(neighbours), 1)
        allowed = _BEYOND_THE_END if len(neighbours) == 1 else 0.0
        return min(max(math.log(outside) - allowed, 0.0), _WRONG_SIZE)

    def _find_neighbours(self, row: int, column: int) -> list[float]:
        texts, found = self._columns[column], []
        for rows in (range(row - 1, row - 40, -1), range(row + 1, row + 40)):
            numbers = (parse_number(texts[r]) for r in rows if r in texts)
            if nearest := next((n.value for n in numbers if n and n.value > 0), None):
                found.append(nearest)
        return found


def _fine_shape(text: str) -> str:
    return "fraction" if shape(text) == "number" and "/" in text else shape(text)


def _shifted(cells: dict[int, Place], row: int, profile: _Profile) -> dict[int, Place] | None:
    """The row moved as a whole (perhaps by nothing), if that makes it fit."""
    shifts = sorted(range(-min(cells), profile.width - max(cells)), key=abs)
    misfits = {
        shift: [profile.misfit(place, row, c + shift) for c, place in cells.items()]
        for shift in shifts
    }
    if sum(misfit > _GOOD_SHIFT for misfit in misfits[0]) <= 1 and _WRONG_SHAPE not in misfits[0]:
        return cells
    best = min(shifts, key=lambda shift: sum(misfits[shift]))
    if best and sum(misfits[best]) <= _GOOD_SHIFT * len(cells) and len(cells) > 1:
        bad = sum(misfit > _GOOD_SHIFT for misfit in misfits[best])
        if bad <= 1 + len(cells) // 12:
            return {c + best: place for c, place in cells.items()}
    # One unreadable cell in a row that otherwise fits is no reason to move anything.
    return cells if sum(misfit > _GOOD_SHIFT for misfit in misfits[0]) <= 1 else None


def _sorted_out(cells: dict[int, Place], row: int, profile: _Profile) -> dict[int, Place]:
    """Each cell in the column that it takes in every best order-keeping placement."""
    places = list(cells.items())[:_MOST_CELLS_TO_SORT]

    def gain(index: int, column: int) -> int:
        origin, place = places[index]
        if profile.misfit(place, row, column) > _BETWEEN_NEIGHBOURS:
            return -1000
        # Only at the row's start can a cell be trusted not to have moved.
        return 100 + (column == origin == index)

    placed = align(len(places), profile.width, gain)
    return {column: places[index][1] for index, column in placed.items()}
