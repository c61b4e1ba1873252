"""A header's cells: what each one says, and which columns it stands over."""

from typing import NamedTuple

from catalint.knowledge import Knowledge
from catalint.model.document import Cell
from catalint.model.findings import Place
from catalint.model.text import plain
from catalint.normalize.grid import Grid
from catalint.normalize.labels import Label, read_label


class Heading(NamedTuple):
    place: Place
    label: Label
    level: int
    columns: range

    @property
    def spans(self) -> bool:
        return len(self.columns) > 1


class Header:
    def __init__(self, grid: Grid, knowledge: Knowledge) -> None:
        self.headings = [
            Heading(
                place,
                read_label(place.content.text, knowledge, level > 0),
                level,
                _columns_under(grid, level, column),
            )
            for level, line in enumerate(grid.header)
            for column, place in enumerate(line)
            if place
        ]
        # By column, from the top down.
        self.stacks: list[list[Heading]] = [[] for _ in range(grid.width)]
        for heading in self.headings:
            for column in heading.columns:
                self.stacks[column].append(heading)

    @property
    def held_in_place(self) -> bool:
        """By a page's geometry or by marked spans. It is conversion to text that moves labels."""
        cells = (heading.place.content for heading in self.headings)
        return any(c.box or (isinstance(c, Cell) and c.column_span > 1) for c in cells)

    def text(self, column: int) -> str:
        return " ".join(plain(heading.place.content.text) for heading in self.stacks[column])


def _columns_under(grid: Grid, level: int, column: int) -> range:
    """Text files lose their spans, but a cell plainly reaches over the blanks to its right."""
    line = grid.header[level]
    cell = (line[column] or Place("", 0, Cell(""))).content
    if isinstance(cell, Cell) and cell.column_span > 1:
        return range(column, min(column + cell.column_span, len(line)))
    end = column + 1
    while end < len(line) and not any(above[end] for above in grid.header[: level + 1]):
        if end not in grid.axis and not any(below[end] for below in grid.header[level + 1 :]):
            break
        end += 1
    # A label with nothing under it is a column of its own, whatever follows it.
    heads_others = column in grid.axis or any(below[column] for below in grid.header[level + 1 :])
    return range(column, end if heads_others else column + 1)
