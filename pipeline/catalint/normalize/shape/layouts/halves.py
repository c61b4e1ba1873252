"""Lists that are printed in two or more halves side by side."""

from itertools import pairwise

from catalint.model.language.text import folded
from catalint.normalize.shape.grid import Grid
from catalint.normalize.shape.lines import Line, filled, spans

_SHARED_LABELS = 0.6


def split_halves(grid: Grid) -> list[Grid]:
    """A new half starts where the first column's label comes again."""
    labels = [_own_label(grid, column) for column in range(grid.width)]
    first = next((c for c, label in enumerate(labels) if label and grid.column(c)), None)
    starts = [c for c, label in enumerate(labels) if first is not None and label == labels[first]]
    if len(starts) < 2 or grid.turned:
        return [grid]
    if _repeats(grid, starts[0], starts[-1]):
        # Wide tables print their sizes again at the right.
        for line in grid.header + grid.body:
            line[starts[-1]] = None
            line.spanned.pop(starts[-1], None)
        return [grid]
    reaches = list(pairwise([*starts, grid.width]))
    own = [set(labels[start:end]) - {""} for start, end in reaches]
    if any(len(half) < 2 or len(half & own[0]) < _SHARED_LABELS * len(half) for half in own):
        return [grid]
    halves: list[Grid] = []
    for half in (_cut(grid, start, end) for start, end in reaches):
        if halves and _texts(halves[-1]) == _texts(half):
            halves[-1].body += half.body
        elif half.body:
            halves.append(half)
    return halves


def _own_label(grid: Grid, column: int) -> str:
    places = filled(line[column] for line in grid.header)
    return " ".join(
        p.content.text if len(p.content.text) < 3 else folded(p.content.text)
        for p in places
        if spans(p)[1] == 1
    )


def _repeats(grid: Grid, first: int, last: int) -> bool:
    pairs = [(line[first], line[last]) for line in grid.body if line[first] or line[last]]
    same = sum(a.content.text == b.content.text for a, b in pairs if a and b)
    return last > first + 1 and same >= 0.8 * len(pairs) > 0


def _cut(grid: Grid, start: int, end: int) -> Grid:
    while end > start + 1 and not any(line[end - 1] for line in grid.header + grid.body):
        end -= 1
    titles, header = list(grid.titles), []
    for line in (line.cut(start, end) for line in grid.header):
        over_all = {line.at(column) for column in range(len(line))}
        if len(over_all) == 1:
            titles += filled(over_all)
        else:
            header.append(line)
    axis = {column - start: place for column, place in grid.axis.items() if start <= column < end}
    body: list[Line] = [cut for line in grid.body if any(cut := line.cut(start, end))]
    return Grid(grid.source, grid.block, titles, header, axis, body)


def _texts(grid: Grid) -> list[list[str]]:
    return [
        [place.content.text if place else "" for place in line]
        for line in [Line(grid.titles), *grid.header]
    ]
