"""Telling a table's title, header and data rows apart."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import pairwise

from catalint.model.document import Cell, Document, Passage, Table
from catalint.model.findings import Place
from catalint.model.numbers import parse_number
from catalint.model.text import folded
from catalint.model.units import Units
from catalint.normalize.cell_units import without_units
from catalint.normalize.shapes import Shape, is_value, numbers_in, prevailing_shape, shape

# Fewer rising values in a header row could be data.
_SHORTEST_AXIS = 4

Line = list[Place | None]
"""A grid row. Each cell keeps its place in the document; an empty cell is None."""


@dataclass
class Grid:
    """One header and the data under it, perhaps from several pages."""

    source: str
    block: int
    titles: list[Place] = field(default_factory=list)
    header: list[Line] = field(default_factory=list)
    # The header cells of a matrix that hold values, such as yield strengths, by column.
    axis: dict[int, Place] = field(default_factory=dict)
    body: list[Line] = field(default_factory=list)
    # Units that stood in the cells themselves, by column.
    cell_units: dict[int, str] = field(default_factory=dict)

    @property
    def width(self) -> int:
        return max(map(len, self.header + self.body))

    def column(self, position: int) -> list[Place]:
        return [place for line in self.body if (place := line[position])]

    def column_shape(self, position: int) -> Shape:
        return prevailing_shape(place.content.text for place in self.column(position))

    @property
    def header_rows(self) -> int:
        """How many rows of the first block stand above its data."""
        return next(filter(None, self.body[0])).row or 0


def filled(line: Line) -> list[Place]:
    return [place for place in line if place]


def grids(document: Document, units: Units) -> list[Grid]:
    """Every table that has data rows, joined to its continuations."""
    found: list[Grid] = []
    for block, table in enumerate(document.blocks):
        if not isinstance(table, Table):
            continue
        rows, cell_units = without_units(table.rows, units)
        for grid in _split(document.source, block, rows):
            grid.cell_units = cell_units
            previous = found[-1] if found else None
            if previous and _carries_on(previous, grid, table, document):
                previous.body += grid.body
            else:
                found.append(grid)
    return found


def _carries_on(previous: Grid, grid: Grid, table: Table, document: Document) -> bool:
    """In a text file nothing marks a page break, but the columns look the same."""
    if not previous.header or previous.width != grid.width:
        return False
    if grid.header:
        # Often only the header's first row is repeated.
        levels = previous.header[: len(grid.header)]
        repeated = list(map(_words, grid.header)) == list(map(_words, levels))
        follows = table.continues and not grid.titles and not grid.axis
        return repeated and follows and not _has_own_heading(grid.block, document)
    shapes = [(previous.column_shape(c), grid.column_shape(c)) for c in range(grid.width)]
    alike = sum(a == b or "empty" in (a, b) for a, b in shapes)
    return table.continues or (grid.width > 2 and alike == grid.width)


def _has_own_heading(block: int, document: Document) -> bool:
    """Text above the table on its page, other than a running head."""
    page = document.blocks[block].page or 0
    near = [b for b in document.blocks[max(block - 200, 0) : block] if isinstance(b, Passage)]
    running = {passage.text for passage in near if passage.page == page - 1}
    above = (passage.text for passage in near if passage.page == page)
    return any(text not in running and not text.isdigit() for text in above)


def _split(source: str, block: int, rows: list[list[Cell]]) -> Iterator[Grid]:
    lines = [line for line in _lines(source, block, rows) if any(line)]
    if _ends_with_total(lines):
        del lines[-1]
    grid = Grid(source, block)
    # Rows among the data that hold only words, by the index of the data row that follows.
    asides: dict[int, list[Place]] = {}
    for index, line in enumerate(lines):
        cells = filled(line)
        below = [] if grid.body else lines[index + 1 : index + 7]
        if below and not grid.axis and (axis := _axis(line, below)):
            grid.axis = axis
            grid.header.append([None if c in axis else place for c, place in enumerate(line)])
        elif _is_data(line) and (grid.body or _opens_data(line, grid, below)):
            grid.body.append(line)
        elif not grid.body:
            if len(cells) == 1 and not grid.header:
                grid.titles += cells
            else:
                grid.header.append(line)
        elif _words(line) in map(_words, grid.header):
            continue
        elif len(cells) >= max(3, grid.width / 2) and not any(map(_holds_value, cells)):
            yield grid
            grid = Grid(source, block, asides.get(len(grid.body), []), [line])
            asides = {}
        elif any(map(_holds_value, cells)):
            grid.body.append(line)
        else:
            asides.setdefault(len(grid.body), []).extend(cells)
    if grid.body:
        yield grid


def _lines(source: str, block: int, rows: list[list[Cell]]) -> list[Line]:
    return [
        [Place(source, block, cell, r, c) if cell.text else None for c, cell in enumerate(row)]
        for r, row in enumerate(rows)
    ]


def _ends_with_total(lines: list[Line]) -> bool:
    """A last row that opens with a word, where the rows above it have part numbers or sizes."""
    if (
        len(lines) < 4
        or (label := lines[-1][0]) is None
        or not any(map(_holds_value, filled(lines[-1])))
    ):
        return False
    worded = shape(label.content.text) == "text" and not any(map(str.isdigit, label.content.text))
    above = [line[0] for line in lines[-3:-1]]
    return (
        worded
        and all(place and _holds_value(place) for place in above)
        and len(label.content.text) > 2
    )


def _holds_value(place: Place) -> bool:
    return is_value(place.content.text)


def _words(line: Line) -> list[str]:
    return [folded(place.content.text) for place in filled(line)]


def _is_data(line: Line) -> bool:
    shapes = [shape(place.content.text) for place in line if place]
    return 2 * shapes.count("text") <= len(shapes) - shapes.count("dash")


def _opens_data(line: Line, grid: Grid, below: list[Line]) -> bool:
    """Labels such as `DIN 740` look like codes, but a row of them has no plain figure."""
    if len(filled(line)) == 1 and not grid.header:
        return False
    return _has_figure(line) or len(filled(line)) == 1 or not any(map(_has_figure, below[:3]))


def _has_figure(line: Line) -> bool:
    return any(_holds_value(p) and shape(p.content.text) != "code" for p in filled(line))


def _axis(line: Line, below: list[Line]) -> dict[int, Place]:
    """A run of values that heads columns: nothing to its left is a value, as it is further down."""
    run = {c: place for c, place in enumerate(line) if place and _holds_value(place)}
    if len(run) < _SHORTEST_AXIS or max(run) - min(run) >= len(run):
        return {}
    kinds = {shape(place.content.text) for place in run.values()}
    data = next((other for other in reversed(below) if _is_data(other)), None)
    if data is None or kinds not in ({"number"}, {"screw"}):
        return {}
    [kind] = kinds
    numbers = [parse_number(numbers_in(place.content.text, kind)[0]) for place in run.values()]
    # One misprint may break the order.
    falls = sum(a >= b for a, b in pairwise(filter(None, numbers)))
    keyed_below = any(map(_holds_value, filled(data[: min(run)])))
    other_shape = any(shape(p.content.text) != kind for p in filled(data[min(run) : max(run) + 1]))
    return run if falls <= len(run) // 8 and (keyed_below or other_shape) else {}
