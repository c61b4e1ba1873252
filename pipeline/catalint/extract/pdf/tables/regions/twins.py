"""Tables beside or over each other in one frame, told apart by their repeated header."""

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


def restart_height(grid: Grid) -> float | None:
    """Where a second header starts among the rows, with some of the first one's words."""
    rows: list[list[str]] = [[] for _ in grid.ys[1:]]
    for piece in sorted(grid.pieces, key=lambda piece: piece.first):
        rows[piece.row].append(block_text(piece.phrases))
    known = {word for row in rows[: grid.header_rows] for text in row for word in text.split()}
    coded = [bool(row[1:]) and any(map(str.isdigit, row[0])) for row in rows]
    for index in range(grid.header_rows + 2, len(rows) - 2):
        row = rows[index]
        again = sum(text[:1].isalpha() and text.split()[0] in known for text in row)
        start = index - (len(rows[index - 1]) == 1)
        if again >= max(2, 0.6 * len(row)) and coded[start - 1] and not coded[index]:
            # A mere repeat of the header, as for the eye's sake, starts nothing new.
            return None if row in rows[: grid.header_rows] else grid.ys[start]
    return None
