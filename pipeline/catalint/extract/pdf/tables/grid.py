"""One region's phrases and rules to a grid."""

from bisect import bisect_right
from dataclasses import dataclass
from itertools import pairwise

from catalint.extract.pdf.geometry import Drawing, Rule, clusters
from catalint.extract.pdf.tables.cells.columns import Column, place
from catalint.extract.pdf.tables.cells.header import header_length
from catalint.extract.pdf.tables.cells.lanes import find_columns
from catalint.extract.pdf.tables.cells.pairs import without_colons
from catalint.extract.pdf.tables.cells.pieces import Piece, gather, widen_to_walls
from catalint.extract.pdf.tables.cells.rows import body_cuts, header_cuts
from catalint.extract.pdf.tables.cells.walls import DOUBLE_RULE, Walls
from catalint.extract.pdf.tables.spans.headings import widen_headings
from catalint.extract.pdf.tables.spans.occupancy import Occupancy
from catalint.extract.pdf.tables.spans.tall_cells import span_rows
from catalint.extract.pdf.tables.spans.tiling import widen_shared_values
from catalint.extract.pdf.text.lines import Line, Phrase, are_abreast, by_baseline
from catalint.model.records.document import Box


@dataclass(slots=True, eq=False)
class Grid:
    box: Box
    # The edges of the columns and rows, the outer ones included.
    xs: list[float]
    ys: list[float]
    pieces: list[Piece]
    header_rows: int

    @property
    def shape(self) -> tuple[int, int]:
        return len(self.ys) - 1, len(self.xs) - 1

    @property
    def phrases(self) -> list[Phrase]:
        return [phrase for piece in self.pieces for phrase in piece.phrases]

    @property
    def share_filled(self) -> float:
        rows, columns = self.shape
        covered = sum((p.last - p.first + 1) * (p.last_row - p.row + 1) for p in self.pieces)
        return covered / (rows * columns)


def build_grid(phrases: list[Phrase], box: Box, drawing: Drawing) -> Grid | None:
    """None where the text does not form two columns."""
    left, top, right, bottom = box
    inside = drawing.within(box)
    phrases = without_colons(phrases)
    lines = by_baseline(phrase for phrase in phrases if not phrase.turn)
    sideways = [[phrase] for phrase in phrases if phrase.turn]
    if not lines:
        return None
    verticals = _parting(_dividers(inside.verticals, phrases, axis=0), lines)
    walls = Walls(verticals, left, right, (top, bottom))
    floors = Walls(_dividers(inside.horizontals, phrases, axis=1), top, bottom, (left, right))

    # The header shows only against columns, and columns are best judged without the header.
    columns = find_columns(lines[:1], _in_columns(lines[1:]) + sideways, walls)
    if not columns:
        return None
    count = header_length([place(line, columns) for line in lines], floors)
    count, split = _under_turned_headings(lines, sideways, count, floors)
    upper = [line for line in sideways if line[0].middle < split]
    lower = [line for line in sideways if line[0].middle >= split]
    if count != 1 or upper:
        columns = find_columns(upper + lines[:count], _in_columns(lines[count:]) + lower, walls)
    if len(columns) < 2:
        return None
    header = [place(line, columns) for line in upper + lines[:count]]
    body = [place(line, columns) for line in lines[count:]]
    everything = header + body + [place(line, columns) for line in lower]

    boxed = widen_to_walls(everything, len(header), columns, walls, floors)
    widen_headings(header, columns, floors, boxed)
    widen_shared_values(body, columns, boxed)
    cuts = sorted(
        {*floors.positions, split, *header_cuts(header, floors), *body_cuts(body, columns, floors)}
    )
    placed = [phrase for line in everything for phrase in line]
    cuts = _without_empty_rows(cuts, placed, floors)
    header_rows = sum(y <= split for y in cuts[1:-1]) if header else 0
    pieces = span_rows(Occupancy(gather(placed, cuts), cuts, header_rows, floors), columns)
    return _compact(Grid(box, _edges(columns, box, walls), cuts, pieces, header_rows))


def _dividers(rules: list[Rule], phrases: list[Phrase], axis: int) -> list[Rule]:
    """The rules that divide cells: not underlines, tick marks or the edges of a highlight."""
    size = sorted(phrase.size for phrase in phrases)[len(phrases) // 2]
    kept = []
    for rule in rules:
        if rule.end - rule.start < 0.9 * size:
            continue
        if (
            axis
            and rule.end - rule.start < 300
            and any(
                abs(p.base - rule.at) < 0.25 * p.size
                and p.left - 2 < rule.start
                and rule.end < p.right + 2
                for p in phrases
            )
        ):
            continue
        kept.append(rule)
    return kept


def _parting(verticals: list[Rule], lines: list[Line]) -> list[Rule]:
    """Leave out strays, such as a drawing's: they part no text, yet point into a column of it."""
    kept = []
    for group in clusters(verticals, lambda rule: rule.at, DOUBLE_RULE):
        x = group[0].at
        passed = [any(r.start < line[0].middle < r.end for r in group) for line in lines]
        parted = sum(
            p and line[0].left < x < line[-1].right for p, line in zip(passed, lines, strict=True)
        )
        if parted > 1 or sum(p.left < x < p.right for line in lines for p in line) < 3 + 3 * parted:
            kept += group
    return kept


def _in_columns(lines: list[Line]) -> list[Line]:
    """Without the sub-headings that stand left of all rows, and would make a column."""
    rows = [line for line in lines if len(line) > 1]
    left = min((line[0].left for line in rows), default=0.0)
    return [
        line
        for line in lines
        if line[1:]
        or line[0].numeric
        or line[0].right > left
        or any(are_abreast(line[0], row[0]) for row in rows)
    ]


def _under_turned_headings(
    lines: list[Line], sideways: list[Line], count: int, floors: Walls
) -> tuple[int, float]:
    """The header's upright lines and the height of its foot, given that turned text may be it."""
    first = next((line for line in lines[count:] if len(line) > 1), lines[-1])
    feet = [line[0] for line in sideways if line[0].bottom < first[0].middle]
    if len(feet) > 1:
        foot = max(phrase.bottom for phrase in feet)
        count = max(count, sum(line[0].middle < foot for line in lines[:-1]))
    if count:
        return count, _height_between(lines[count - 1], lines[count], floors)
    if len(feet) > 1:
        ruled = floors.between(max(p.middle for p in feet), lines[0][0].middle)
        return 0, floors.positions[ruled[-1]] if ruled else lines[0][0].top
    return 0, floors.positions[0]


def _height_between(upper: Line, lower: Line, floors: Walls) -> float:
    low, high = max(p.middle for p in upper), min(p.middle for p in lower)
    ruled = floors.between(low, high)
    return floors.positions[max(ruled, key=floors.coverage)] if ruled else (low + high) / 2


def _without_empty_rows(cuts: list[float], phrases: list[Phrase], floors: Walls) -> list[float]:
    """Of several cuts with no text between them, keep the best ruled."""
    strength = {y: floors.coverage(index) for index, y in enumerate(floors.positions)}
    strength[cuts[0]] = strength[cuts[-1]] = 2.0
    kept = [cuts[0]]
    for y, row in zip(cuts[1:], gather(phrases, cuts), strict=True):
        if row:
            kept.append(y)
        elif strength.get(y, 0) > strength.get(kept[-1], 0):
            kept[-1] = y
    return kept


def _edges(columns: list[Column], box: Box, walls: Walls) -> list[float]:
    inner = []
    for a, b in pairwise(columns):
        ruled = walls.between(a.right - 0.1, b.left + 0.1)
        inner.append(walls.positions[ruled[0]] if ruled else (a.right + b.left) / 2)
    return [box[0], *inner, box[2]]


def _compact(grid: Grid) -> Grid:
    """Drop the rows and columns in which no cell starts."""
    rows = sorted({piece.row for piece in grid.pieces})
    columns = sorted({piece.first for piece in grid.pieces})
    for piece in grid.pieces:
        piece.row, piece.last_row = (bisect_right(rows, r) - 1 for r in (piece.row, piece.last_row))
        piece.first, piece.last = (bisect_right(columns, c) - 1 for c in (piece.first, piece.last))
    return Grid(
        grid.box,
        [grid.xs[0], *(grid.xs[column] for column in columns[1:]), grid.xs[-1]],
        [grid.ys[0], *(grid.ys[row] for row in rows[1:]), grid.ys[-1]],
        grid.pieces,
        sum(row < grid.header_rows for row in rows),
    )
