"""Regions that crossing rules mark out as tables."""

from bisect import bisect_left, bisect_right
from itertools import pairwise

from catalint.extract.pdf.geometry import (
    Drawing,
    Rule,
    area,
    clusters,
    merged,
    union,
)
from catalint.extract.pdf.text.lines import Line, Phrase, by_baseline
from catalint.model.records.document import Box

# Rules this close to each other meet.
JOIN = 1.6
# Vertical rules may pause for a row, such as the title of a section.
WIDEST_BREAK = 20.0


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
