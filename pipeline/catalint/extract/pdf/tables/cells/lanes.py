"""The columns in each lane between two vertical rules, which may stand only between groups."""

import re
from bisect import bisect_left
from itertools import pairwise, permutations

from catalint.extract.pdf.geometry import overlap
from catalint.extract.pdf.tables.cells.columns import Column, abreast, aligned_columns
from catalint.extract.pdf.tables.cells.walls import Walls
from catalint.extract.pdf.text.lines import MARKER, Line, Phrase

# A range or a product, cut before or after its sign.
_OPEN_END = re.compile(r".*\d ?(?:[-–x×/]|to|bis|à)")
_OPEN_START = re.compile(r"(?:[x×]|to|bis|à) ?\d|[-–] \d")
# What completes a number close before it: a fraction, a tolerance or a remark.
_TRAILER = re.compile(r"\d+/\d.*|[+±(\[/].+")


def find_columns(header: list[Line], body: list[Line], walls: Walls) -> list[Column]:
    """Each lane between vertical rules is one column, unless its text clearly forms more."""
    edges = walls.positions
    lanes: list[list[Line]] = [[] for _ in edges[1:]]
    heads: list[list[Line]] = [[] for _ in edges[1:]]
    for lines, target in ((header, heads), (body, lanes)):
        for line in lines:
            parts: dict[int, Line] = {}
            for phrase in line:
                lane = walls.lane(phrase.centre)
                if edges[lane] - 3 < phrase.left and phrase.right < edges[lane + 1] + 3:
                    parts.setdefault(lane, []).append(phrase)
            for lane, part in parts.items():
                target[lane].append(part)
    divided = sum(map(bool, lanes)) > 1
    columns: list[Column] = []
    for (left, right), head, lane_lines in zip(pairwise(edges), heads, lanes, strict=True):
        inner = []
        if any(len(line) > 1 for line in lane_lines):
            inner = _with_empty_columns(_without_shared(aligned_columns(lane_lines), head), head)
        if divided:
            inner = _confirmed(inner, head, lane_lines)
        if len(inner) > 1:
            columns += inner
        elif head or lane_lines:
            columns.append(Column(left, right))
    return columns


def _without_shared(columns: list[Column], header: list[Line]) -> list[Column]:
    """Values that stand in a gutter, for the columns on both sides, form no column."""
    shared = [
        column
        for before, column, after in zip(columns, columns[1:], columns[2:], strict=False)
        if column.lines.isdisjoint(before.lines | after.lines)
        and before.lines & after.lines
        and not any(column.left < p.centre < column.right for line in header[-1:] for p in line)
    ]
    return [column for column in columns if all(column is not other for other in shared)]


def _with_empty_columns(columns: list[Column], header: list[Line]) -> list[Column]:
    """Add the columns that have a heading and no values."""
    for line in reversed(header):
        for index, phrase in enumerate(line):
            if any(overlap(c.left, c.right, phrase.left, phrase.right) > 0 for c in columns):
                continue
            place = bisect_left(columns, phrase.left, key=lambda column: column.left)
            others = [p for other in header for p in other if p is not line[index]]
            if line is not header[-1]:
                others = [p for p in others if abs(p.middle - phrase.middle) < 0.7 * p.size]
            if all(
                any(overlap(c.left, c.right, p.left, p.right) > 0 for p in others)
                for c in columns[max(place - 1, 0) : place + 1]
            ):
                columns.insert(place, Column(phrase.left, phrase.right, set(), [phrase]))
    return columns


def _confirmed(columns: list[Column], header: list[Line], lines: list[Line]) -> list[Column]:
    """Between rules, a gutter needs separate headings, figures on both sides, or many rows."""
    result = columns[:1]
    for before, column in pairwise(columns):
        if not _cuts_figures(before, column, lines) and (
            _have_own_headings(before, column, header)
            or _hold_figures(before, column, lines)
            or _is_regular(result[-1], column, header, len(lines), len(columns))
        ):
            result.append(column)
        else:
            result[-1].absorb(column)
    return result


def _is_wide(before: Column, column: Column) -> bool:
    return column.left - before.right > 1.5 * column.phrases[0].size


def _cuts_figures(before: Column, column: Column, lines: list[Line]) -> bool:
    """Whether the gutter runs through values that are padded to line up, such as `8 to  19`."""
    pairs = [
        (a, b)
        for line in lines
        for a, b in pairwise(line)
        if before.left <= a.centre <= before.right and column.left <= b.centre <= column.right
    ]

    def are_one(a: Phrase, b: Phrase) -> bool:
        gap = (b.left - a.right) / b.size
        return bool(
            (gap < 2 and (_OPEN_END.fullmatch(a.text) or _OPEN_START.match(b.text)))
            or (gap < 1.5 and a.numeric and _TRAILER.fullmatch(b.text) and "/" not in a.text)
        )

    return 2 * sum(are_one(a, b) for a, b in pairs) > len(pairs)


def _have_own_headings(before: Column, column: Column, header: list[Line]) -> bool:
    def heads(heading: Phrase, own: Column, other: Column) -> bool:
        over, astray = (overlap(c.left, c.right, heading.left, heading.right) for c in (own, other))
        return over > -0.5 * heading.size and astray < min(over, 0.5 * heading.size)

    if not all(p.is_value or len(p.words) <= 5 for p in before.phrases + column.phrases):
        return False
    headings = [phrase for line in header for phrase in line]
    # Headings of different heights stand on different baselines.
    staggered = bool(before.lines and column.lines) and abreast(before, column)
    return any(
        b.left - a.right > 0.5 * b.size and (staggered or abs(a.base - b.base) < 1)
        for a in headings
        if heads(a, before, column)
        for b in headings
        if heads(b, column, before)
        and not any(p.base == a.base and a.left < p.left < b.left for p in headings)
    )


def _hold_figures(before: Column, column: Column, lines: list[Line]) -> bool:
    """Whether figures stand side by side, in however few of the rows."""
    sides = (before, column)
    x = (before.right + column.left) / 2
    shared = len(before.lines & column.lines)
    return (
        all(sum(p.is_value for p in side.phrases) > 0.7 * len(side.phrases) for side in sides)
        and all(any(p.numeric and not MARKER.fullmatch(p.text) for p in s.phrases) for s in sides)
        and not _are_thousands(before, column)
        and shared >= max(2, 0.6 * min(len(side.lines) for side in sides))
        and shared > 5 * sum(p.numeric and p.left < x < p.right for line in lines for p in line)
    )


def _are_thousands(before: Column, column: Column) -> bool:
    close = column.left - before.right < 0.8 * column.phrases[0].size
    return close and all(re.fullmatch(r"\d{3}(?:,\d+)?", p.text) for p in column.phrases)


def _is_regular(before: Column, column: Column, header: list[Line], rows: int, count: int) -> bool:
    """Whether most rows keep a gutter between texts of any kind. The lane has `count` columns."""
    if all(MARKER.fullmatch(phrase.text) for phrase in before.phrases):
        return False
    shared = len(before.lines & column.lines)
    if shared >= 0.4 * rows and any(
        before.left - a.size < a.right <= column.left + 1
        and before.right - 1 <= b.left < column.right + a.size
        and a.right < b.left
        for a, b in permutations([phrase for line in header for phrase in line], 2)
    ):
        return True
    # A heading over both sides says that they are one column.
    x = (before.right + column.left) / 2
    common = any(phrase.left < x < phrase.right for line in header for phrase in line)
    figures = all(phrase.text[0].isdigit() for phrase in column.phrases)
    if not common and shared >= max(2 if figures or rows == 2 else 3, 0.6 * rows):
        keyed = all(p.numeric for p in column.phrases) and not any(
            p.numeric for p in before.phrases
        )
        return _is_wide(before, column) or (keyed and not header)
    return _is_wide(before, column) and count > 2 and shared >= max(4, 0.8 * rows)
