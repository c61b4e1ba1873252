"""Single figures of a table that are pictures, as when a correction is pasted over a cell."""

from collections import Counter
from collections.abc import Iterator

from catalint.extract.pdf.geometry import Drawing, holds
from catalint.extract.pdf.tables.grid import Grid
from catalint.model.records.document import Gap

PATCH = Gap(
    "spot",
    "a picture stands in the place of a figure in a table",
    "Ask the publisher for a PDF in which it is text.",
)
# The share of a column's cells that are figures, and the tallest patch in rows.
MOSTLY, TALLEST = 0.7, 1.6


def patched_cells(grid: Grid, drawing: Drawing) -> Iterator[Gap]:
    """The empty cells in columns of figures that hold a small picture, or outlined letters."""
    images = [box for box in drawing.images if holds(grid.box, box)]
    outlines = [box for box in drawing.outlines if holds(grid.box, box)]
    if not (images or outlines) or all(p.words[0].ocr for p in grid.phrases):
        return
    body = range(grid.header_rows, grid.shape[0])
    figures = Counter(p.first for p in grid.pieces if p.row in body and p.phrases[0].numeric)
    taken = {
        (row, column)
        for piece in grid.pieces
        for row in range(piece.row, piece.last_row + 1)
        for column in range(piece.first, piece.last + 1)
    }
    for column in sorted(c for c, count in figures.items() if count >= MOSTLY * len(body)):
        for row in (row for row in body if (row, column) not in taken):
            cell = grid.xs[column], grid.ys[row], grid.xs[column + 1], grid.ys[row + 1]
            width, height = cell[2] - cell[0], cell[3] - cell[1]
            if sum(holds(cell, box) for box in outlines) > 1 or any(
                holds(cell, box)
                and box[3] - box[1] < TALLEST * height
                and box[2] - box[0] < 2 * width
                for box in images
            ):
                yield PATCH._replace(box=cell)
