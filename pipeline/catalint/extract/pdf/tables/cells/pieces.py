"""Phrases to cells, and the columns that vertical rules give them."""

from bisect import bisect_right
from dataclasses import dataclass
from itertools import pairwise
from statistics import median

from catalint.extract.pdf.tables.cells.columns import Column
from catalint.extract.pdf.tables.cells.walls import Walls
from catalint.extract.pdf.text.lines import Line, Phrase


@dataclass(slots=True, eq=False)
class Piece:
    """A cell with text. Its ranges include both ends."""

    phrases: list[Phrase]
    first: int
    last: int
    row: int
    last_row: int

    @property
    def middle(self) -> float:
        return (min(p.top for p in self.phrases) + max(p.bottom for p in self.phrases)) / 2


def widen_to_walls(
    lines: list[Line], header: int, columns: list[Column], walls: Walls, floors: Walls
) -> set[Phrase]:
    """Extend text over the rules that are left out beside it. Returns what rules thus bound."""
    boxed: set[Phrase] = set()
    last_wall = len(walls.positions) - 1
    if last_wall == 1:
        return boxed
    lanes = [walls.lane((column.left + column.right) / 2) for column in columns]
    for number, line in enumerate(lines):
        for phrase in line:
            before, after = walls.enclosure(phrase.centre, phrase.middle)
            inside = [index for index, lane in enumerate(lanes) if before <= lane < after]
            if len(inside) == 1:
                phrase.first = phrase.last = inside[0]
                boxed.add(phrase)
            if len(inside) < 2:
                continue
            left, right = walls.positions[before], walls.positions[after]
            top, bottom = (
                floors.positions[i] for i in floors.enclosure(phrase.middle, phrase.centre)
            )
            gutters = len({lanes[index] for index in inside}) < len(inside)
            company = [
                other
                for near in lines[max(number - 4, 0) : number + 5]
                for other in near
                if left < other.centre < right and top < other.middle < bottom
            ]
            alone = all(p.first <= phrase.last and phrase.first <= p.last for p in company) and all(
                p is phrase or p.last < inside[0] or p.first > inside[-1] for p in line
            )
            centred = abs(phrase.centre - (left + right) / 2) < phrase.size
            if alone and (not gutters or (centred and (number < header or not phrase.numeric))):
                phrase.first, phrase.last = inside[0], inside[-1]
                boxed.add(phrase)
    return boxed


def gather(phrases: list[Phrase], cuts: list[float]) -> list[list[Piece]]:
    """The pieces of each row; `cuts` includes the table's top and bottom."""
    rows: list[list[Piece]] = [[] for _ in cuts[1:]]
    for phrase in sorted(phrases, key=lambda phrase: phrase.first):
        row = bisect_right(cuts, phrase.middle, 1, len(cuts) - 1) - 1
        pieces = rows[row]
        if pieces and phrase.first <= pieces[-1].last:
            pieces[-1].phrases.append(phrase)
            pieces[-1].last = max(pieces[-1].last, phrase.last)
        else:
            pieces.append(Piece([phrase], phrase.first, phrase.last, row, row))
    return rows


def spaced_rows(rows: list[list[Piece]], body: int) -> list[int]:
    """The rows that white space sets off from the one above, where it groups the others."""
    extents = {
        number: (
            median(min(p.top for p in piece.phrases) for piece in row),
            median(max(p.bottom for p in piece.phrases) for piece in row),
        )
        for number, row in enumerate(rows)
        if row and number >= body
    }
    gaps = {b: extents[b][0] - extents[a][1] for a, b in pairwise(extents)}
    if len(gaps) < 3:
        return []
    close = sorted(gaps.values())[len(gaps) // 4]
    size = rows[max(gaps)][0].phrases[0].size
    return [row for row, gap in gaps.items() if gap > close + 0.3 * size]
