"""Tell tables from the charts, drawings, lists and columns of text that also form grids."""

from collections import Counter, defaultdict
from itertools import pairwise

from catalint.extract.pdf.geometry import Drawing, area, touches
from catalint.extract.pdf.tables.grid import Grid
from catalint.extract.pdf.tables.pieces import Piece
from catalint.extract.pdf.text.lines import MARKER, number_in


def is_ruled_table(grid: Grid, drawing: Drawing) -> bool:
    rows, columns = grid.shape
    if columns < 2 or _full_rows(grid) < 2 or _is_artwork(grid, drawing):
        return False
    filled = _share_filled(grid)
    if _is_illustrated(grid, drawing):
        return (
            (filled > 0.5 or _full_rows(grid, 4) >= 8)
            and _full_rows(grid) > 0.7 * rows
            and _is_tidy(grid)
        )
    return filled > 0.25 and _full_rows(grid) >= 0.4 * rows and _is_tidy(grid)


def is_unruled_table(grid: Grid, drawing: Drawing, between_rules: bool) -> bool:
    rows, columns = grid.shape
    full = _full_rows(grid)
    if (
        columns < 2
        or full < (2 if between_rules else 3)
        or full < 0.5 * rows
        or _is_artwork(grid, drawing)
    ):
        return False
    filled = _share_filled(grid)
    if filled < (0.8 if _is_illustrated(grid, drawing) else 0.45):
        return False
    first = [piece for piece in grid.pieces if piece.first == 0]
    rest = [piece for piece in grid.pieces if piece.first > 0]
    numbers = sum(piece.phrases[0].numeric for piece in rest)
    if numbers >= 0.3 * len(rest):
        return True
    if sum(bool(MARKER.fullmatch(piece.phrases[0].text)) for piece in first) > len(first) / 2:
        return False
    if between_rules and len(drawing.within(grid.box).horizontals) > 2:
        return True
    return full >= 4 and filled > 0.7 and sum(map(_word_count, first)) <= 3 * len(first)


def _is_artwork(grid: Grid, drawing: Drawing) -> bool:
    return _is_chart(grid, drawing) or _is_debris(grid)


def _is_debris(grid: Grid) -> bool:
    """OCR takes some strokes of a drawing for lone signs, which may happen to line up."""
    if len(grid.pieces) > 30 or not grid.pieces[0].phrases[0].words[0].ocr:
        return False
    texts = [piece.phrases[0].text for piece in grid.pieces]
    signs = sum(sum(map(str.isalnum, text)) < 2 for text in texts)
    return signs > 0.3 * len(texts) and len(texts) < 0.85 * grid.shape[0] * grid.shape[1]


def _is_chart(grid: Grid, drawing: Drawing) -> bool:
    """Whether the numbers are mostly those of axes: even steps down a column or along a row."""
    lines: dict[tuple[str, int], list[Piece]] = defaultdict(list)
    numbers = [piece for piece in grid.pieces if piece.phrases[0].numeric]
    for piece in sorted(numbers, key=lambda piece: (piece.row, piece.first)):
        lines["column", piece.first].append(piece)
        lines["row", piece.row].append(piece)
    ticks: set[Piece] = set()
    for (direction, _), pieces in lines.items():
        values = [number_in(piece.phrases[0].text) for piece in pieces]
        steps = [round(b - a, 6) for a, b in pairwise(values)]
        for index in range(len(steps) - 2):
            step = steps[index]
            if steps[index : index + 3] == [step] * 3 and (
                step < 0 if direction == "column" else step > 0
            ):
                ticks.update(pieces[index : index + 4])
    falling = any(len(ticks.intersection(v)) > 3 for k, v in lines.items() if k[0] == "column")
    drawn = any(touches(grid.box, figure, 30) for figure in drawing.figures)
    return len(ticks) > 0.6 * len(numbers) and (drawn or (falling and _share_filled(grid) < 0.6))


def _word_count(piece: Piece) -> int:
    return sum(len(phrase.words) for phrase in piece.phrases)


def _full_rows(grid: Grid, cells: int = 2) -> int:
    counts = Counter(row for p in grid.pieces for row in range(p.row, p.last_row + 1))
    starts = {piece.row for piece in grid.pieces}
    return sum(counts[row] >= cells for row in starts)


def _share_filled(grid: Grid) -> float:
    rows, columns = grid.shape
    covered = sum((p.last - p.first + 1) * (p.last_row - p.row + 1) for p in grid.pieces)
    return covered / (rows * columns)


def _is_illustrated(grid: Grid, drawing: Drawing) -> bool:
    figures = [box for box in drawing.within(grid.box).figures if area(box) < 0.9 * area(grid.box)]
    return len(figures) > 8 or sum(map(area, figures)) > 0.1 * area(grid.box)


def _is_tidy(grid: Grid) -> bool:
    """A table's cells are mostly single and close to their text; a chart's labels are not."""
    single = sum(p.first == p.last and p.row == p.last_row for p in grid.pieces)
    ink = sum(area(phrase.box) for piece in grid.pieces for phrase in piece.phrases)
    return single >= 0.4 * len(grid.pieces) and ink > 0.04 * area(grid.box)
