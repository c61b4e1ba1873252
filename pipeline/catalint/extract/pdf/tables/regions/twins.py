"""Tables that stand side by side, told apart by their repeated header."""

from itertools import pairwise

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
                headings[piece.first] += block_text(piece.phrases).replace(" ", "")
            elif piece.first == piece.last:
                headings[piece.first] = block_text(piece.phrases)
    for period in range(2, width // 2 + 1):
        unit = headings[:period]
        if unit[0] and len(set(unit)) > 1 and headings == unit * (width // period):
            return grid.xs[period:-1:period]
    # The later ones may lack the last columns of the first.
    starts = [c for c in range(2, width - 2) if headings[c : c + 3] == headings[:3]]
    parts = [headings[a:b] for a, b in pairwise([*starts, width])]
    if (
        all(headings[:3])
        and len(set(headings[:3])) == 3
        and all(p == headings[: len(p)] for p in parts)
    ):
        return [grid.xs[start] for start in starts]
    return []
