"""Tell tables from the forms, lists and columns of text that also make grids."""

from collections import Counter

from catalint.extract.pdf.geometry import Drawing, area
from catalint.extract.pdf.tables.cells.pieces import Piece
from catalint.extract.pdf.tables.grid import Grid
from catalint.extract.pdf.tables.regions.artwork import is_artwork
from catalint.extract.pdf.text.lines import MARKER


def is_ruled_table(grid: Grid, drawing: Drawing) -> bool:
    rows, columns = grid.shape
    if columns < 2 or _full_rows(grid) < 2 or is_artwork(grid, drawing):
        return False
    filled = grid.share_filled
    if _is_illustrated(grid, drawing):
        return (
            (filled > 0.5 or _full_rows(grid, 4) >= 8)
            and _full_rows(grid) > 0.7 * rows
            and _is_tidy(grid)
        )
    # A chart of the bores in stock is mostly empty, but no row of it is.
    dense = filled > 0.25 or _full_rows(grid, 3) >= max(6, 0.9 * rows)
    return dense and _full_rows(grid) >= 0.4 * rows and _is_tidy(grid)


def is_unruled_table(grid: Grid, drawing: Drawing, between_rules: bool) -> bool:
    rows, columns = grid.shape
    full = _full_rows(grid)
    if (
        columns < 2
        or full < (2 if between_rules or _is_one_record(grid) else 3)
        or full < 0.5 * rows
        or is_artwork(grid, drawing)
    ):
        return False
    filled = grid.share_filled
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


def _is_one_record(grid: Grid) -> bool:
    """Whether it is a row of figures under a heading for each."""
    rows, columns = grid.shape
    figures = [p for p in grid.pieces if p.row == rows - 1 and p.phrases[0].numeric]
    if all(len(piece.phrases[0].text) < 3 for piece in figures):
        return False
    return grid.header_rows > 0 and grid.share_filled > 0.9 and len(figures) >= max(3, columns / 2)


def _word_count(piece: Piece) -> int:
    return sum(len(phrase.words) for phrase in piece.phrases)


def _full_rows(grid: Grid, cells: int = 2) -> int:
    counts = Counter(row for p in grid.pieces for row in range(p.row, p.last_row + 1))
    starts = {piece.row for piece in grid.pieces}
    return sum(counts[row] >= cells for row in starts)


def _is_illustrated(grid: Grid, drawing: Drawing) -> bool:
    figures = [box for box in drawing.within(grid.box).figures if area(box) < 0.9 * area(grid.box)]
    return len(figures) > 8 or sum(map(area, figures)) > 0.1 * area(grid.box)


def _is_tidy(grid: Grid) -> bool:
    """A table's cells are mostly single and close to their text; a chart's labels are not."""
    single = sum(p.first == p.last and p.row == p.last_row for p in grid.pieces)
    ink = sum(area(phrase.box) for piece in grid.pieces for phrase in piece.phrases)
    return single >= 0.4 * len(grid.pieces) and ink > 0.04 * area(grid.box)
