"""Telling a table's title, header and data rows apart."""

import math
from collections.abc import Iterator
from itertools import pairwise

from catalint.model.figures.numbers import parse_number
from catalint.model.language.text import folded
from catalint.model.records.findings import Place
from catalint.normalize.shape.forms import is_value, number_in, numbers_in, shape
from catalint.normalize.shape.grid import Grid
from catalint.normalize.shape.lines import Line, filled, spans

# Fewer rising values in a header row could be data.
_SHORTEST_AXIS = 4
_DEEPEST_HEADER = 7


def split_bands(source: str, block: int, lines: list[Line]) -> Iterator[Grid]:
    """A grid for each header that has data under it."""
    if _ends_with_total(lines):
        lines = lines[:-1]
    grid = Grid(source, block)
    for index, line in enumerate(lines):
        cells = filled(line)
        below = [] if grid.body else lines[index + 1 : index + 7]
        held = bool(below) and _is_held_by_header(line, grid)
        if below and not grid.axis and (axis := _axis(line, below, held)):
            grid.axis = axis
            labels = (None if c in axis else place for c, place in enumerate(line))
            grid.header.append(Line(labels, line.spanned))
        elif not grid.body:
            if not held and _opens_data(line, grid, below):
                grid.body.append(line)
            elif len(cells) == 1 and not grid.header and not _heads_columns(line, below):
                grid.titles += cells
            elif grid.header and not held and _is_banner(line):
                grid.asides[0] = cells[0]
            else:
                grid.header.append(line)
        elif words_of(line) in map(words_of, grid.header) and not any(map(_is_figure, cells)):
            continue
        elif _is_banner(line):
            grid.asides[len(grid.body)] = cells[0]
        elif _is_data(line) or any(map(holds_value, cells)):
            grid.body.append(line)
        elif (
            line is lines[-1]
            and line[0] is None
            and len(cells) > 2
            and all(len(p.content.text) < 8 for p in cells)
        ):
            # A row of units at the foot.
            grid.header.append(line)
        elif len(cells) >= max(3, grid.width / 2):
            yield grid
            title = grid.asides.pop(len(grid.body), None)
            grid = Grid(source, block, [title] if title else [], [line])
        else:
            grid.asides[len(grid.body)] = cells[0]
    if grid.body:
        yield grid


def holds_value(place: Place) -> bool:
    return is_value(place.content.text)


def words_of(line: Line) -> list[str]:
    return [folded(place.content.text) for place in filled(line)]


def _ends_with_total(lines: list[Line]) -> bool:
    """A last row that opens with a word, where the rows above it have part numbers or sizes."""
    if len(lines) < 4 or (label := lines[-1][0]) is None:
        return False
    text = label.content.text
    worded = shape(text) == "text" and not any(map(str.isdigit, text)) and len(text) > 2
    above = [line[0] for line in lines[-3:-1]]
    figures = sum(map(holds_value, filled(lines[-1])))
    sparse = figures < sum(map(holds_value, filled(lines[-2]))) - 1
    named = all(place and holds_value(place) for place in above)
    return worded and named and (sparse or _adds_up(lines))


def _adds_up(lines: list[Line]) -> bool:
    """Most figures of the last row are the sums of their columns."""
    sums = []
    for column, last in enumerate(lines[-1]):
        if last and (total := number_in(last.content.text)):
            cells = (line[column] for line in lines[:-1])
            added = sum(number_in(place.content.text) or 0 for place in cells if place)
            sums.append(math.isclose(added, total, rel_tol=0.005))
    return 2 * sum(sums) > len(sums)


def _is_held_by_header(line: Line, grid: Grid) -> bool:
    """Labels that reach down beside a row make it part of the header, whatever it holds."""
    labels = {place for above in grid.header for place in filled(above)}
    held = [c for c, p in line.spanned.items() if p in labels and spans(p)[0] <= _DEEPEST_HEADER]
    if not held or len(grid.header) >= _DEEPEST_HEADER:
        return False
    figures = [c for c, place in enumerate(line) if place and _is_figure(place)]
    return not figures or (min(held) < min(figures) and line[0] is None)


def _heads_columns(line: Line, below: list[Line]) -> bool:
    """A lone label over some of the columns only."""
    [place] = filled(line)
    rows, columns = spans(place)
    marked = columns > 1 or place.content.box is not None
    return bool(below) and (rows > 1 or (marked and line[0] is None and columns < len(line) - 1))


def _is_banner(line: Line) -> bool:
    """One cell across most of the table."""
    cells = filled(line)
    wide = len(cells) == 1 and 3 * spans(cells[0])[1] > 2 * len(line) > 4
    return wide and not _is_figure(cells[0]) and (line[0] is not None or 0 not in line.spanned)


def _is_data(line: Line) -> bool:
    shapes = [shape(place.content.text) for place in line if place]
    return 2 * shapes.count("text") <= len(shapes) - shapes.count("dash")


def _opens_data(line: Line, grid: Grid, below: list[Line]) -> bool:
    """Labels such as `DIN 740` look like codes, but a row of them has no plain figure."""
    cells = filled(line)
    if len(cells) == 1 and (not grid.header or _is_banner(line)):
        return False
    has_figure = any(map(_is_figure, cells))
    if not _is_data(line):
        # A list that is mostly words goes on as it starts.
        valued = has_figure or any(shape(p.content.text) == "amount" for p in cells)
        return bool(grid.header and below) and valued and _looks(line) == _looks(below[0])
    if (
        has_figure
        or len(cells) == 1
        or (len(below) > 1 and _looks(line) == _looks(below[0]) == _looks(below[1]))
    ):
        return True
    return not any(_is_figure(place) for other in below for place in filled(other))


def _looks(line: Line) -> list[tuple[bool, bool] | None]:
    return [
        place and (holds_value(place), _is_figure(place))
        for place in map(line.at, range(len(line)))
    ]


def _is_figure(place: Place) -> bool:
    return holds_value(place) and shape(place.content.text) not in ("code", "amount")


def _axis(line: Line, below: list[Line], held: bool) -> dict[int, Place]:
    """A run of values that heads columns: nothing to its left is a value, as it is further down."""
    run = {c: place for c, place in enumerate(line) if place and _is_figure(place)}
    if len(run) < _SHORTEST_AXIS or max(run) - min(run) >= len(run):
        return {}
    kinds = {shape(place.content.text) for place in run.values()}
    data = next((other for other in reversed(below) if _is_data(other)), None)
    if data is None or kinds not in ({"number"}, {"screw"}):
        return {}
    if not held and any(map(holds_value, filled(line[: min(run)]))):
        return {}
    [kind] = kinds
    numbers = [parse_number(numbers_in(place.content.text, kind)[0]) for place in run.values()]
    steps = [a >= b for a, b in pairwise(filter(None, numbers))]
    # One misprint may break the order.
    ordered = min(sum(steps), len(steps) - sum(steps)) <= len(run) // 8
    keyed = [other for other in below if any(map(holds_value, filled(other[: min(run)])))]
    keyed_below = data in keyed and 2 * len(keyed) > len(below)
    other_shape = any(shape(p.content.text) != kind for p in filled(data[min(run) : max(run) + 1]))
    return run if held or (ordered and (keyed_below or (other_shape and kind == "screw"))) else {}
