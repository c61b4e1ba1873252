"""Regions that rules or shading mark out as tables."""

import re
from bisect import bisect_left, bisect_right
from collections.abc import Iterator
from itertools import pairwise

from catalint.extract.pdf.geometry import (
    Drawing,
    Rule,
    area,
    clusters,
    holds,
    merged,
    overlap,
    union,
)
from catalint.extract.pdf.text.lines import Line, Phrase, are_abreast, by_baseline
from catalint.model.document import Box

# Rules this close to each other meet.
JOIN = 1.6
# Vertical rules may pause for a row, such as the title of a section.
WIDEST_BREAK = 20.0
CAPTION = re.compile(
    r"(?i)(?:tab|exhibit|fig|abb|cuadro|chart)\w*\.? ?[A-Z]{0,2}[.-]?\d|(?:source|note|quelle)s? ?:"
)


def lattices(drawing: Drawing) -> list[tuple[Box, Drawing]]:
    """Each set of connected rules that has an inner vertical, smallest first."""
    horizontals = sorted(rule for rule in drawing.horizontals if rule.end - rule.start > 6)
    verticals = [rule for rule in drawing.verticals if rule.end - rule.start > 4]
    heights = [rule.at for rule in horizontals]
    parent = list(range(len(horizontals) + len(verticals)))

    def root(index: int) -> int:
        while parent[index] != index:
            parent[index] = index = parent[parent[index]]
        return index

    for number, wall in enumerate(verticals, len(horizontals)):
        for index in range(
            bisect_left(heights, wall.start - JOIN), bisect_right(heights, wall.end + JOIN)
        ):
            if horizontals[index].start - JOIN <= wall.at <= horizontals[index].end + JOIN:
                parent[root(index)] = root(number)
    parts: dict[int, Drawing] = {}
    for index, rule in enumerate(horizontals + verticals):
        part = parts.setdefault(root(index), Drawing())
        (part.horizontals if index < len(horizontals) else part.verticals).append(rule)
    found = [
        (_extent(part), part) for part in parts.values() if part.horizontals and part.verticals
    ]
    found = [(box, part) for box, part in found if _inner_walls(box, part)]
    strays = [r for part in parts.values() if not part.horizontals for r in part.verticals]
    found = [_continued(box, part, strays) for box, part in found]
    return sorted(_stacked(found), key=lambda lattice: area(lattice[0]))


def _extent(part: Drawing) -> Box:
    return union(
        [(rule.start, rule.at, rule.end, rule.at) for rule in part.horizontals]
        + [(rule.at, rule.start, rule.at, rule.end) for rule in part.verticals]
    )


def _inner_walls(box: Box, part: Drawing) -> list[Rule]:
    return [rule for rule in part.verticals if box[0] + 8 < rule.at < box[2] - 8]


def _continued(box: Box, part: Drawing, strays: list[Rule]) -> tuple[Box, Drawing]:
    """Follow the inner rules down, where they go on after a gap and meet no horizontal."""
    xs = [rule.at for rule in _inner_walls(box, part)]
    for rule in sorted(strays, key=lambda rule: rule.start):
        if box[3] - JOIN < rule.start < box[3] + WIDEST_BREAK and any(
            abs(rule.at - x) < 2 for x in xs
        ):
            storey = [r for r in strays if abs(r.start - rule.start) < 3 and box[0] < r.at < box[2]]
            if len(storey) > 1 or rule.start < box[3] + 5:
                part.verticals += storey
                box = _extent(part)
    return box, part


def _stacked(found: list[tuple[Box, Drawing]]) -> list[tuple[Box, Drawing]]:
    """Join the parts of a table whose rows stand slightly apart."""
    result: list[tuple[Box, Drawing]] = []
    for box, part in sorted(found, key=lambda lattice: lattice[0][1]):
        for index, (above, rules) in enumerate(result):
            if (
                abs(above[0] - box[0]) < 3
                and abs(above[2] - box[2]) < 3
                and box[1] - above[3] < 4.5
            ):
                rules.horizontals += part.horizontals
                rules.verticals += part.verticals
                result[index] = (union([above, box]), rules)
                break
        else:
            result.append((box, part))
    return result


def stacked_tables(box: Box, rules: Drawing) -> list[Box]:
    """Part a frame where a band without inner rules stands between different columns."""
    left, top, right, bottom = box
    walls = [rule for rule in _inner_walls(box, rules) if not rule.shade]
    storeys = merged(((rule.start, rule.end) for rule in walls), 4.0)
    cuts = [top]
    for upper, lower in pairwise(storeys):
        above, below = (
            [g[0].at for g in clusters((r for r in walls if a <= r.start <= b), lambda r: r.at, 3)]
            for a, b in (upper, lower)
        )
        shared = sum(any(abs(x - other) < 3 for other in below) for x in above)
        if (
            shared < 0.7 * min(len(above), len(below))
            and min(b - a for a, b in (upper, lower)) > 20
        ):
            cuts.append(upper[1])
    return [(left, a, right, b) for a, b in pairwise([*cuts, bottom])]


def without_captions(box: Box, rules: Drawing, phrases: list[Phrase]) -> Box:
    """Leave out the title and the notes that share a table's frame."""
    left, top, right, bottom = box
    rules = rules.within(box, margin=0.5)
    walls = [rule for rule in _inner_walls(box, rules) if rule.end > top + 2]
    if not walls:
        return box
    start, end = min(rule.start for rule in walls), max(rule.end for rule in walls)
    levels = [
        top,
        *(group[0].at for group in clusters(rules.horizontals, lambda r: r.at, 3)),
        bottom,
    ]

    def is_caption(low: float, high: float) -> bool:
        lines = by_baseline(phrase for phrase in phrases if low < phrase.middle < high)
        return all(len(line) == 1 or is_note(line) for line in lines)

    def is_note(line: Line) -> bool:
        return len(line) == 2 and len(line[0].text) < 4 and len(line[1].text) > 20

    for low, high in pairwise(levels):
        if high > start + 3 or not is_caption(low, high):
            break
        top = high
    for high, low in pairwise(reversed(levels)):
        if low < end - 3 or not is_caption(low, high):
            break
        bottom = low
    return left, top, right, bottom


def rule_stacks(drawing: Drawing, phrases: list[Phrase]) -> Iterator[Box]:
    """Regions between horizontal rules of one length, where the text stands in columns."""
    long = [rule for rule in drawing.horizontals if rule.end - rule.start > 60]
    stacks = [
        sorted(stack)
        for group in clusters(long, lambda rule: rule.start, 4)
        for stack in clusters(group, lambda rule: rule.end, 4)
        if len(stack) > 1
    ]
    for stack in sorted(stacks, key=lambda stack: stack[0].start - stack[0].end):
        left, right = stack[0].start - 2, stack[0].end + 2
        whole = (left, stack[0].at, right, stack[-1].at)
        inside = [phrase for phrase in phrases if holds(whole, phrase.box)]
        run: list[tuple[float, float]] = []
        for upper, lower in pairwise(stack):
            band = [phrase for phrase in inside if upper.at < phrase.middle < lower.at]
            kind = _band_kind(band, (left, upper.at, right, lower.at))
            if any(
                upper.at + 3 < rule.at < lower.at - 3 and _overhangs(rule, left, right)
                for rule in long
            ):
                kind = "other"
            if kind == "rows":
                run.append((upper.at, lower.at))
            elif kind == "other" and run:
                yield left, run[0][0], right, run[-1][1]
                run = []
        if run:
            yield left, run[0][0], right, run[-1][1]


def _overhangs(rule: Rule, left: float, right: float) -> bool:
    """Whether a rule belongs to a wider table than one from `left` to `right`."""
    shared = overlap(rule.start, rule.end, left, right)
    return not rule.shade and 0.8 * (right - left) < shared < rule.end - rule.start - 8


def _band_kind(phrases: list[Phrase], box: Box) -> str:
    """Gives "rows" for text in columns, "label" for what may stand between rows, or "other"."""
    left, top, right, bottom = box
    if not phrases:
        return "label" if bottom - top < 8 else "other"
    lines = by_baseline(phrases)
    size = phrases[0].size
    heights = [top, *(y for line in lines for y in (line[0].top, line[0].bottom)), bottom]
    if (
        any(p.left < left - size or p.right > right + size for p in phrases)
        or any(b - a > 3.5 * size for a, b in zip(heights[::2], heights[1::2], strict=True))
        or any(p.right - p.left > 0.7 * (right - left) and len(p.words) > 7 for p in phrases)
    ):
        return "other"
    if any(len(line) > 1 for line in lines) or any(
        are_abreast(a[0], b[0]) for a, b in pairwise(lines)
    ):
        return "rows"
    return (
        "label"
        if len(lines) == 1 and bottom - top < 2.6 * size and not CAPTION.match(lines[0][0].text)
        else "other"
    )
