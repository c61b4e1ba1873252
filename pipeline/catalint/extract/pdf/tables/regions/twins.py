"""Tables that stand side by side, told apart by their repeated header."""

from catalint.extract.pdf.tables.grid import Grid
from catalint.extract.pdf.text.lines import block_text


def twin_edges(grid: Grid, ruled: bool) -> list[float]:
    """Where the header starts again; empty for a single table.

    Within one frame, groups that have headings of their own belong together.
    """
    width = grid.shape[1]
    headings = [""] * width
    for piece in sorted(grid.pieces, key=lambda piece: piece.row):
        if piece.row < max(grid.header_rows, 1):
            if ruled:
                headings[piece.first] += block_text(piece.phrases)
            elif piece.first == piece.last:
                headings[piece.first] = block_text(piece.phrases)
    for period in range(2, width // 2 + 1):
        unit = headings[:period]
        if unit[0] and len(set(unit)) > 1 and headings == unit * (width // period):
            return grid.xs[period:-1:period]
    return []
