"""Words, rules and boxes, in points with y growing downwards.

A page has four frames, one for each direction in which text can run. Frame 0 is the unrotated
page, and in frame n the text that runs n quarter turns anticlockwise is upright.
"""

from collections.abc import Callable, Iterable
from dataclasses import dataclass, field
from typing import Any, NamedTuple, Protocol, TypeVar

from catalint.model.records.document import Box

T = TypeVar("T")

ASCENT = 0.75
DESCENT = 0.2


class Placed(Protocol):
    @property
    def box(self) -> Box: ...


@dataclass(slots=True, eq=False)
class Word:
    """Characters of one size that touch on one baseline."""

    text: str
    left: float
    top: float
    right: float
    bottom: float
    base: float
    size: float
    # A space character stands before it, which tells a wide space from a narrow gutter.
    spaced: bool = False
    # Set where it differs from `text`: scripts, fractions and radicals.
    latex: str = ""
    built_up: bool = False
    # Quarter turns against the page's main text; such a word holds its whole line.
    turn: int = 0
    ocr: bool = False
    # The index and the x of each letter that does not start just where the last one ended.
    seams: tuple[tuple[int, float], ...] = ()

    @property
    def box(self) -> Box:
        return self.left, self.top, self.right, self.bottom


class Rule(NamedTuple):
    """A horizontal or vertical line at `at`, from `start` to `end`."""

    at: float
    start: float
    end: float
    # The edge of a shaded area, which is weaker evidence than a drawn line.
    shade: bool = False


@dataclass(slots=True)
class Drawing:
    """Everything on a page that is not text."""

    horizontals: list[Rule] = field(default_factory=list)
    verticals: list[Rule] = field(default_factory=list)
    # Straight oblique strokes, as in a radical sign.
    slants: list[Box] = field(default_factory=list)
    # Curved or oblique paths: the marks of charts, drawings and outlined letters.
    figures: list[Box] = field(default_factory=list)
    # The small filled ones among them, which may be letters.
    outlines: list[Box] = field(default_factory=list)
    images: list[Box] = field(default_factory=list)

    def within(self, box: Box, margin: float = 2.0) -> "Drawing":
        """The rules that pass through a box, and the figures that lie in it."""
        left, top, right, bottom = box
        return Drawing(
            [
                rule
                for rule in self.horizontals
                if top - margin <= rule.at <= bottom + margin
                and rule.start < right
                and rule.end > left
            ],
            [
                rule
                for rule in self.verticals
                if left - margin <= rule.at <= right + margin
                and rule.start < bottom
                and rule.end > top
            ],
            figures=[figure for figure in self.figures if holds(box, figure)],
        )

    def turned(self, turns: int) -> "Drawing":
        """The same drawing, seen from the frame that is `turns` further on."""
        horizontals, verticals = self.horizontals, self.verticals
        for _ in range(turns % 4):
            horizontals, verticals = (
                [Rule(r.at, -r.end, -r.start, r.shade) for r in verticals],
                [r._replace(at=-r.at) for r in horizontals],
            )
        boxes = (self.slants, self.figures, self.outlines, self.images)
        return Drawing(
            horizontals, verticals, *([turned(b, turns) for b in some] for some in boxes)
        )


def page_box(page: Any) -> Box:
    """The visible part of a PDFium page, in frame 0."""
    left, bottom, right, top = page.get_bbox()
    return left, -top, right, -bottom


def turned(box: Box, turns: int) -> Box:
    """The same box, seen from the frame that is `turns` further on."""
    left, top, right, bottom = box
    for _ in range(turns % 4):
        left, top, right, bottom = -bottom, left, -top, right
    return left, top, right, bottom


def union(boxes: Iterable[Box]) -> Box:
    lefts, tops, rights, bottoms = zip(*boxes, strict=True)
    return min(lefts), min(tops), max(rights), max(bottoms)


def clipped(box: Box, window: Box) -> Box:
    left, top, right, bottom = window
    return max(box[0], left), max(box[1], top), min(box[2], right), min(box[3], bottom)


def area(box: Box) -> float:
    return (box[2] - box[0]) * (box[3] - box[1])


def holds(outer: Box, inner: Box) -> bool:
    """Whether the centre of `inner` lies in `outer`."""
    return (
        outer[0] <= (inner[0] + inner[2]) / 2 <= outer[2]
        and outer[1] <= (inner[1] + inner[3]) / 2 <= outer[3]
    )


def touches(a: Box, b: Box, margin: float = 0.0) -> bool:
    return (
        a[0] - margin < b[2]
        and b[0] - margin < a[2]
        and a[1] - margin < b[3]
        and b[1] - margin < a[3]
    )


def overlap(start: float, end: float, other_start: float, other_end: float) -> float:
    """The length that two intervals share; negative for the distance between them."""
    return min(end, other_end) - max(start, other_start)


def clusters(items: Iterable[T], key: Callable[[T], float], tolerance: float) -> list[list[T]]:
    """Groups in order of key, each within `tolerance` of its first member."""
    groups: list[list[T]] = []
    limit = float("-inf")
    for item in sorted(items, key=key):
        if key(item) > limit:
            groups.append([])
            limit = key(item) + tolerance
        groups[-1].append(item)
    return groups


def merged(intervals: Iterable[tuple[float, float]], gap: float = 0.0) -> list[tuple[float, float]]:
    """The intervals in order, with those no further apart than `gap` joined."""
    result: list[tuple[float, float]] = []
    for start, end in sorted(intervals):
        if not result or start > result[-1][1] + gap:
            result.append((start, end))
        elif end > result[-1][1]:
            result[-1] = (result[-1][0], end)
    return result


def joined_rules(rules: Iterable[Rule]) -> list[Rule]:
    """One rule for each run of collinear pieces."""
    return [
        Rule((group[0].at + group[-1].at) / 2, start, end, shade)
        for group in clusters(rules, lambda rule: rule.at, 1.0)
        for shade in (False, True)
        for start, end in merged(((r.start, r.end) for r in group if r.shade == shade), 1.5)
    ]
