"""The header of a table whose rows are text, where that header is a picture or outlined letters."""

from bisect import bisect
from collections.abc import Iterator
from dataclasses import replace
from itertools import pairwise
from statistics import median
from typing import Any

from catalint.extract.pdf.geometry import (
    Drawing,
    Rule,
    Word,
    clipped,
    holds,
    joined_rules,
    touches,
    union,
)
from catalint.extract.pdf.objects import Objects
from catalint.extract.pdf.pictures import recovery
from catalint.extract.pdf.pictures.bands import read_band
from catalint.extract.pdf.tables.cells.pieces import Piece
from catalint.extract.pdf.tables.grid import Grid, build_grid
from catalint.extract.pdf.text.lines import Phrase, by_baseline, find_phrases
from catalint.model.records.document import Box, Gap

PICTURED_HEADER = Gap("spot", "the header of a table is a picture", recovery.INSTALL)
ILLEGIBLE_HEADER = Gap("spot", "OCR could not make out a table's header", recovery.ILLEGIBLE.remedy)
# In ems of the table's text: the tallest header, and the widest gap between two of its lines.
TALLEST, WIDEST_GAP = 8.0, 1.6
FEWEST_ROWS = FEWEST_COLUMNS = 3
SAMPLE_ROWS = 4


class HeaderReader:
    """Grids and the drawing are in the frame of the page's main text, and so are the gaps."""

    def __init__(self, page: Any, objects: Objects, drawing: Drawing, frame: int) -> None:
        self.page, self.objects, self.drawing, self.frame = page, objects, drawing, frame
        self.gaps: list[Gap] = []

    def completed(self, grid: Grid, grids: list[Grid]) -> Grid:
        first = (
            _first_row_of_figures(grid) if self.drawing.images or self.drawing.outlines else None
        )
        if first is None:
            return grid
        body = [phrase for piece in grid.pieces if piece.row >= first for phrase in piece.phrases]
        size, foot = median(p.size for p in body), min(p.top for p in body)
        left, right = grid.box[0] - 2 * size, grid.box[2] + 2 * size
        above = [
            g.box[3] for g in grids if g.box[3] < foot and g.box[0] < right and g.box[2] > left
        ]
        box = left, max([foot - TALLEST * size, *above]), right, foot
        if body[0].words[0].ocr or not self._is_painted(box, grid.shape[1]):
            return grid
        shows_text, reading = read_band(self.page, self.objects, box, self.frame)
        if not shows_text:
            return grid
        if reading is None:
            self.gaps.append(PICTURED_HEADER._replace(box=box))
            return grid
        words = _header_words(reading.words, box, size)
        # A few words are the labels of a drawing.
        if 2 * len(words) < grid.shape[1]:
            return grid
        found = reading.drawing.turned(self.frame)
        drawing = Drawing(
            joined_rules(self.drawing.horizontals + found.horizontals),
            joined_rules(self.drawing.verticals + found.verticals),
        )
        headed = _under(words, drawing, grid, first)
        if headed is None or _has_bare_columns(headed):
            self.gaps.append(ILLEGIBLE_HEADER._replace(box=box))
        return headed or grid

    def _is_painted(self, box: Box, columns: int) -> bool:
        images = (clipped(image, box) for image in self.drawing.images if touches(image, box))
        covered = sum(image[2] - image[0] for image in images if image[3] > box[3] - 24)
        outlines = sum(holds(box, outline) for outline in self.drawing.outlines)
        return box[3] - box[1] > 6 and (covered > 0.3 * (box[2] - box[0]) or outlines >= columns)


def _under(words: list[Word], drawing: Drawing, grid: Grid, first: int) -> Grid | None:
    """The grid with the words as its header. A few of its rows are enough to place them."""
    rows = min(first + SAMPLE_ROWS, grid.shape[0])
    body = [Phrase(p.words) for piece in grid.pieces if piece.row < rows for p in piece.phrases]
    top = min(grid.box[1], *(word.top - 1 for word in words))
    foot = max(word.base for word in words)
    walls = [rule for rule in drawing.verticals if rule.start < foot - 4 and foot < rule.end]
    header = _centred(find_phrases(words, walls), walls)
    walls = [wall._replace(end=max(wall.end, grid.ys[rows])) for wall in walls]
    left, _, right, _ = union([grid.box, *(phrase.box for phrase in header)])
    box = left, top, right, grid.ys[rows]
    sample = build_grid(header + body, box, Drawing(drawing.horizontals, walls))
    if not sample or not (count := sample.header_rows):
        return None
    pieces = list(_over_columns(sample, grid))
    pieces += [
        replace(piece, row=piece.row + count - first, last_row=piece.last_row + count - first)
        for piece in grid.pieces
        if piece.row >= first
    ]
    ys = sample.ys[: count + 1] + grid.ys[first + 1 :]
    return Grid((grid.box[0], top, *grid.box[2:]), grid.xs, ys, pieces, count)


def _over_columns(sample: Grid, grid: Grid) -> Iterator[Piece]:
    """The sample's header in the columns of the whole grid, which may have more or fewer."""
    count = sample.header_rows
    lanes = [
        min(max(bisect(sample.xs, (left + right) / 2) - 1, 0), sample.shape[1] - 1)
        for left, right in pairwise(grid.xs)
    ]
    origins = {p.phrases[0].words[0]: p.first for p in grid.pieces if p.first == p.last}
    for piece in sample.pieces:
        if piece.first == piece.last and piece.phrases[0].words[0] in origins:
            lanes[origins[piece.phrases[0].words[0]]] = piece.first
    for piece in (piece for piece in sample.pieces if piece.row < count):
        if under := [c for c, lane in enumerate(lanes) if piece.first <= lane <= piece.last]:
            last_row = min(piece.last_row, count - 1)
            yield replace(piece, first=under[0], last=under[-1], last_row=last_row)


def _centred(phrases: list[Phrase], walls: list[Rule]) -> list[Phrase]:
    """An icon pushes a label aside, which still heads the two or three units in its cell."""
    moved = {}
    for left, right in pairwise(sorted(wall.at for wall in walls)):
        *upper, lowest = by_baseline(p for p in phrases if left < p.centre < right) or [[]]
        if 2 <= len(lowest) <= 3 and all(len(line) == 1 for line in upper):
            for (phrase,) in upper:
                shift = (left + right) / 2 - phrase.centre
                words = [
                    replace(w, left=w.left + shift, right=w.right + shift) for w in phrase.words
                ]
                moved[phrase] = Phrase(words)
    return [moved.get(phrase, phrase) for phrase in phrases]


def _has_bare_columns(grid: Grid) -> bool:
    """The first column, of names, often has no label."""
    header = [piece for piece in grid.pieces if piece.row < grid.header_rows]
    return any(not any(p.first <= c <= p.last for p in header) for c in range(1, grid.shape[1]))


def _first_row_of_figures(grid: Grid) -> int | None:
    """None unless it has hardly any labels over it."""
    rows, columns = grid.shape
    for row in range(min(rows - FEWEST_ROWS + 1, 3) if columns >= FEWEST_COLUMNS else 0):
        pieces = [piece for piece in grid.pieces if piece.row == row]
        if 2 * sum(piece.phrases[0].is_value for piece in pieces) >= columns:
            return row if 3 * sum(piece.row < row for piece in grid.pieces) < columns else None
    return None


def _header_words(words: list[Word], box: Box, size: float) -> list[Word]:
    """The lines that stand close over the table. A title or a banner is larger, or further off."""
    kept: list[Word] = []
    edge = box[3] - size
    words = [word for word in words if len(word.text) > 1 or word.size < 1.4 * size]
    for line in reversed(
        by_baseline(w for w in words if holds(box, w.box) and w.size < 1.7 * size)
    ):
        if edge - max(word.bottom for word in line) > WIDEST_GAP * size:
            break
        kept += line
        edge = min(word.top for word in line)
    return kept
