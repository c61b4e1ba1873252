"""Charts and drawings, whose lines cross and whose labels line up as those of a table do."""

import re
from collections import Counter
from itertools import pairwise

from catalint.extract.pdf.geometry import Drawing, area, clipped, clusters, overlap, touches
from catalint.extract.pdf.tables.grid import Grid
from catalint.extract.pdf.text.lines import Phrase, by_baseline, number_in
from catalint.model.records.document import Box

_SYMBOL = re.compile(r"[Øø⌀]? ?[^\W\d_]\w?")


def is_artwork(grid: Grid, drawing: Drawing) -> bool:
    return _is_drawing(grid, drawing) or _is_chart(grid, drawing) or _is_debris(grid)


def figures_on(box: Box, drawing: Drawing) -> list[Box]:
    """The parts of figures within a box. A frame or a backdrop round all of it is none."""
    parts = [clipped(figure, box) for figure in drawing.figures if touches(box, figure, -2)]
    return [part for part in parts if area(part) < 0.9 * area(box)]


def axis_ticks(phrases: list[Phrase]) -> list[list[Phrase]]:
    """Runs of numbers that rise in even steps to the right or upwards."""
    numbers = [phrase for phrase in phrases if phrase.numeric]
    stacks = clusters(numbers, lambda p: p.right, 3) + clusters(numbers, lambda p: p.left, 1)
    runs = []
    for line in by_baseline(numbers) + [sorted(s, key=lambda p: -p.base) for s in stacks]:
        steps = [round(number_in(b.text) - number_in(a.text), 6) for a, b in pairwise(line)]
        runs += [
            line[index : index + 4]
            for index, step in enumerate(steps)
            if step > 0 and steps[index : index + 3] == [step] * 3
        ]
    return runs


def _is_drawing(grid: Grid, drawing: Drawing) -> bool:
    """Among figures, a table shows by its rules or by rows that are filled alike."""
    if len(grid.pieces) > 80:
        return False
    if grid.shape[1] < 4 and all(_SYMBOL.fullmatch(phrase.text) for phrase in grid.phrases):
        return any(touches(grid.box, figure, 30) for figure in drawing.figures)
    figures = figures_on(grid.box, drawing)
    if 3 * len(figures) < len(grid.pieces) and sum(map(area, figures)) < 0.15 * area(grid.box):
        return False
    return not (_is_ruled_across(grid, drawing) or _has_like_rows(grid))


def _is_ruled_across(grid: Grid, drawing: Drawing) -> bool:
    left, _, right, _ = grid.box
    rules = drawing.within(grid.box).horizontals
    long = [r.at for r in rules if overlap(r.start, r.end, left, right) > 0.9 * (right - left)]
    ruled = sum(any(abs(y - at) < 2 for at in long) for y in grid.ys)
    words = sum(len(word.text) > 3 for phrase in grid.phrases for word in phrase.words)
    return ruled >= 3 and len(grid.pieces) >= 8 and 2 * words >= len(grid.pieces)


def _has_like_rows(grid: Grid) -> bool:
    cells = [p for piece in grid.pieces for p in piece.phrases[:1] if not p.turn]
    # A callout often has its second unit under it, in brackets.
    lines = [frozenset(p.first for p in line if p.text[0] != "(") for line in by_baseline(cells)]
    counts = Counter(columns for columns in lines if len(columns) > 1)
    alike = [(n, len(columns)) for columns, n in counts.items() if n > 1 and n * len(columns) >= 8]
    return sum(n * width for n, width in alike) >= 0.6 * len(cells)


def _is_chart(grid: Grid, drawing: Drawing) -> bool:
    """Whether the numbers are mostly those of axes, or are strewn beside one that starts at 0."""
    drawn = any(touches(grid.box, figure, 30) for figure in drawing.figures)
    sparse = grid.share_filled < 0.6
    if not (drawn or sparse):
        return False
    runs = axis_ticks(grid.phrases)
    upright = [run for run in runs if run[0].top > run[-1].bottom]
    if sparse and any(number_in(run[0].text) == 0 for run in upright):
        return True
    ticks = {phrase for run in runs for phrase in run}
    numbers = sum(phrase.numeric for phrase in grid.phrases)
    return len(ticks) > 0.6 * numbers and (drawn or bool(upright))


def _is_debris(grid: Grid) -> bool:
    """OCR takes some strokes of a drawing for lone signs, which may happen to line up."""
    if len(grid.pieces) > 30 or not grid.pieces[0].phrases[0].words[0].ocr:
        return False
    texts = [piece.phrases[0].text for piece in grid.pieces]
    signs = sum(sum(map(str.isalnum, text)) < 2 for text in texts)
    return signs > 0.3 * len(texts) and len(texts) < 0.85 * grid.shape[0] * grid.shape[1]
