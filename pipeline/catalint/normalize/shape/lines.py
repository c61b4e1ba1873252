"""The rows of a grid, which know the cells that reach into them from above or from the left."""

from collections.abc import Iterable, Sequence

from catalint.model.records.document import Cell, Table
from catalint.model.records.findings import Place


class Line(list[Place | None]):
    """A grid row. Each cell keeps its place in the document; an empty cell is None."""

    def __init__(self, places: Iterable[Place | None], spanned: dict[int, Place] | None = None):
        super().__init__(places)
        self.spanned = spanned or {}
        # What its figures hold under, where a label of the header said so: `at 1500 rpm`.
        self.condition = ""

    def at(self, column: int) -> Place | None:
        """What a reader sees there."""
        return self[column] or self.spanned.get(column)

    def cut(self, start: int, end: int) -> "Line":
        spanned = {c - start: place for c, place in self.spanned.items() if start <= c < end}
        return Line(self[start:end], spanned)


def filled(line: Iterable[Place | None]) -> list[Place]:
    return [place for place in line if place]


def spans(place: Place) -> tuple[int, int]:
    """How many rows and columns it covers."""
    content = place.content
    return (content.row_span, content.column_span) if isinstance(content, Cell) else (1, 1)


def reworded(place: Place, text: str) -> Place:
    """A piece of a cell, as a cell in the same place."""
    return place._replace(content=place.content._replace(text=text))


def lines_of(source: str, block: int, table: Table) -> list[Line]:
    """Without the rows that have no cell of their own."""
    return _with_spans(
        [Place(source, block, cell, r, c) if cell.text else None for c, cell in enumerate(row)]
        for r, row in enumerate(table.rows)
    )


def turned(lines: Sequence[Line]) -> list[Line]:
    """Columns as rows, the empty ones too."""
    return [
        Line(
            (_turned(place) if (place := line[c]) else None for line in lines),
            {r: _turned(line.spanned[c]) for r, line in enumerate(lines) if c in line.spanned},
        )
        for c in range(len(lines[0]))
    ]


def _turned(place: Place) -> Place:
    rows, columns = spans(place)
    if not isinstance(place.content, Cell) or rows == columns:
        return place
    return place._replace(content=place.content._replace(row_span=columns, column_span=rows))


def _with_spans(rows: Iterable[list[Place | None]]) -> list[Line]:
    lines = list(map(Line, rows))
    for r, line in enumerate(lines):
        for c, place in enumerate(line):
            if place and (reach := spans(place)) != (1, 1):
                for below in lines[r : r + reach[0]]:
                    covered = range(c, min(c + reach[1], len(below)))
                    below.spanned.update({at: place for at in covered if not below[at]})
    return [line for line in lines if any(line)]
