"""The visible edges of shaded areas, which divide rows and columns as rules do."""

from collections.abc import Iterator

from catalint.extract.pdf.geometry import Rule, clusters, merged
from catalint.model.records.document import Box

Colour = tuple[int, int, int]
WHITE = 252


def shade_edges(fills: dict[Colour, list[Box]]) -> tuple[list[Rule], list[Rule]]:
    """Horizontal and vertical edges. Where areas of one colour meet or overlap there is none."""
    horizontals: list[Rule] = []
    verticals: list[Rule] = []
    for colour, boxes in fills.items():
        if min(colour) < WHITE:
            horizontals += _edges(boxes)
            verticals += _edges([(top, left, bottom, right) for left, top, right, bottom in boxes])
    return horizontals, verticals


def _edges(boxes: list[Box]) -> Iterator[Rule]:
    """The top and bottom edges that have the colour on one side only."""
    sides = [(box[side], box[0], box[2], side) for box in boxes for side in (1, 3)]
    waiting = sorted(boxes, key=lambda box: box[1], reverse=True)
    active: list[Box] = []
    for group in clusters(sides, lambda side: side[0], 0.3):
        at = group[0][0]
        while waiting and waiting[-1][1] < at + 1:
            active.append(waiting.pop())
        active = [box for box in active if box[3] > at - 1]
        for side, beyond in ((1, at - 0.5), (3, at + 0.8)):
            edges = merged(((s[1], s[2]) for s in group if s[3] == side), 0.5)
            if edges:
                covers = merged(((b[0], b[2]) for b in active if b[1] <= beyond <= b[3]), 0.5)
                for start, end in edges:
                    yield from _uncovered(at, start, end, covers)


def _uncovered(
    at: float, start: float, end: float, covers: list[tuple[float, float]]
) -> Iterator[Rule]:
    for cover_start, cover_end in [*covers, (end, end)]:
        if min(cover_start, end) - start > 3:
            yield Rule(at, start, min(cover_start, end), shade=True)
        start = max(start, cover_end)
