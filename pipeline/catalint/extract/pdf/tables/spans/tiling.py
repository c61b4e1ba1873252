"""Texts that share out a row of columns: each is centred on its own, and none is left over."""

from collections.abc import Callable
from itertools import pairwise

from catalint.extract.pdf.tables.cells.columns import Column
from catalint.extract.pdf.text.lines import Line, Phrase

Span = tuple[int, int]
# How far a text stands from the middle of a span, as a share of what is allowed.
Offset = Callable[[Phrase, Span], float]


def centring(columns: list[Column], headings: list[Phrase], tolerance: float) -> Offset:
    """The middle of a span is that of its text or of its cells. `tolerance` is in ems."""
    inks = [[column.left, column.right] for column in columns]
    for heading in (phrase for phrase in headings if phrase.first == phrase.last):
        ink = inks[heading.first]
        ink[:] = min(ink[0], heading.left), max(ink[1], heading.right)
    gutters = [(a[1] + b[0]) / 2 for a, b in pairwise(inks)]
    edges = [inks[0][0] + inks[0][1] - gutters[0], *gutters, sum(inks[-1]) - gutters[-1]]

    def offset(phrase: Phrase, span: Span) -> float:
        first, last = span
        middles = (inks[first][0] + inks[last][1]) / 2, (edges[first] + edges[last + 1]) / 2
        allowed = tolerance * phrase.size + 0.02 * (edges[last + 1] - edges[first])
        return min(abs(middle - phrase.centre) for middle in middles) / allowed

    return offset


def tiling(line: Line, first: int, last: int, offset: Offset) -> list[Span]:
    """The best spans that cover the columns from `first` to `last`; empty if there are none."""
    # By the column that comes next: the summed offsets, and the spans so far.
    ways: dict[int, tuple[float, list[Span]]] = {first: (0.0, [])}
    for phrase, following in zip(line, [*line[1:], None], strict=True):
        ends = range(phrase.first, following.last) if following else [last]
        reached: dict[int, tuple[float, list[Span]]] = {}
        for start, (cost, spans) in ways.items():
            for end in ends if start <= phrase.last else ():
                alone = (start, end) == (phrase.first, phrase.last)
                error = offset(phrase, (start, end)) if start <= end <= last else 2.0
                if error < 1 or (alone and end <= last):
                    way = cost + min(error, 1), [*spans, (start, end)]
                    reached[end + 1] = min(reached.get(end + 1, way), way)
        ways = reached
    return ways[last + 1][1] if last + 1 in ways else []


def widen_shared_values(body: list[Line], columns: list[Column], boxed: set[Phrase]) -> None:
    """With products in columns, a value that several have is printed once, in their middle."""
    labelled = [line for line in body if line[1:] and line[0].text[:3].isalpha()]
    full = max(labelled, key=lambda line: sum(p.numeric for p in line), default=[])
    figures = [phrase.first for phrase in full if phrase.numeric]
    if len(labelled) < 0.8 * sum(len(line) > 1 for line in body) or len(figures) < 2:
        return
    first, last = figures[0], figures[-1]
    # Long remarks widen a column, so the fullest row tells better where its middle is.
    cores = {phrase.first: Column(phrase.left, phrase.right) for phrase in full}
    offset = centring([cores.get(i, column) for i, column in enumerate(columns)], [], 0.5)
    tiled = []
    for line in labelled:
        values = [phrase for phrase in line if first <= phrase.last and phrase.first <= last]
        if 0 < len(values) <= last - first and boxed.isdisjoint(values):
            tiled.append((values, tiling(values, first, last, offset)))
    # A value in the middle one of three columns may be just that one's; one in a gutter is not.
    figured = [spans for values, spans in tiled if all(phrase.numeric for phrase in values)]
    between = any((b - a) % 2 for spans in figured for a, b in spans)
    found = sum(map(bool, figured))
    if found >= 0.6 * len(figured) and (between or found > 1):
        for values, spans in tiled:
            for phrase, span in zip(values, spans, strict=False):
                phrase.first, phrase.last = span
