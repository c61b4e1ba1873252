"""A data sheet's frame, in which each block between two rules has columns of its own."""

from itertools import pairwise

from catalint.extract.pdf.geometry import Drawing, clusters, overlap
from catalint.extract.pdf.tables.grid import Grid, build_grid
from catalint.extract.pdf.text.lines import Phrase, by_baseline
from catalint.model.records.document import Box

MOST_BLOCKS = 14


def form_blocks(grid: Grid, phrases: list[Phrase], drawing: Drawing) -> list[Box]:
    """The parts of a grid that fuse fewer cells than the whole does; none if there are none."""
    keys = [piece.phrases[0].text for piece in grid.pieces if piece.first == 0]
    if sum(not any(map(str.isdigit, key)) for key in keys) < 0.7 * len(keys):
        return []
    whole = _fused(grid)
    left, top, right, bottom = grid.box
    across = [
        rule
        for rule in drawing.within(grid.box, -3).horizontals
        if overlap(rule.start, rule.end, left, right) > 0.95 * (right - left) and not rule.shade
    ]
    levels = [top, *(group[0].at for group in clusters(across, lambda rule: rule.at, 3)), bottom]
    if whole < 2 or not 2 < len(levels) <= MOST_BLOCKS:
        return []

    def fused(high: float, low: float) -> int:
        inside = [Phrase(phrase.words) for phrase in phrases if high < phrase.middle <= low]
        part = build_grid(inside, (left, high, right, low), drawing) if inside else None
        return _fused(part) if part else 0

    cuts, counts = [top], [fused(top, levels[1])]
    for high, low in pairwise(levels[1:]):
        alone, together = fused(high, low), fused(cuts[-1], low)
        if together > counts[-1] + alone:
            cuts.append(high)
            counts.append(alone)
        else:
            counts[-1] = together
    blocks = [(left, high, right, low) for high, low in pairwise([*cuts, bottom])]
    # A header of several lines may look fused, and stays with its rows.
    if grid.header_rows and cuts[1:] and cuts[1] < grid.ys[grid.header_rows] + 3:
        return []
    return blocks if len(blocks) > 1 and 2 * sum(counts) <= whole else []


def _fused(grid: Grid) -> int:
    """How often figures share a cell with text that stands well apart, or with other rows'."""
    count = 0
    for piece in (piece for piece in grid.pieces if len(piece.phrases) > 1):
        lines = by_baseline(piece.phrases)
        count += sum(
            b.left - a.right > 1.5 * b.size and b.text[0].isdigit()
            for line in lines
            for a, b in pairwise(line)
        )
        count += sum(a[0].text[0].isdigit() and b[0].text[0].isdigit() for a, b in pairwise(lines))
    return count
