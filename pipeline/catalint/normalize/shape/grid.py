"""A table with its title, header and data told apart, and with one product to a row."""

from dataclasses import dataclass, field

from catalint.model.records.findings import Place
from catalint.normalize.shape.forms import Shape, prevailing_shape, shape
from catalint.normalize.shape.lines import Line, filled


@dataclass
class Grid:
    """One header and the data under it, perhaps from several pages."""

    source: str
    block: int
    titles: list[Place] = field(default_factory=list)
    header: list[Line] = field(default_factory=list)
    # The header cells of a matrix that hold values, such as speeds, by column.
    axis: dict[int, Place] = field(default_factory=dict)
    body: list[Line] = field(default_factory=list)
    # Lines of words among the data, by the index of the data row that follows.
    asides: dict[int, Place] = field(default_factory=dict)
    # It was printed with its products in columns, or as keys and values.
    turned: bool = False
    # Cells that had slid, and were put back into their columns.
    moved: set[Place] = field(default_factory=set)

    @property
    def width(self) -> int:
        return max(map(len, self.header + self.body))

    @property
    def first(self) -> Place:
        """Its first cell of data."""
        return next(place for line in self.body for place in line if place)

    @property
    def places(self) -> list[Place]:
        return [place for line in self.header + self.body for place in filled(line)]

    def column(self, position: int) -> list[Place]:
        return [place for line in self.body if (place := line[position])]

    def column_shape(self, position: int) -> Shape:
        return prevailing_shape(place.content.text for place in self.column(position))

    def holds_data(self, position: int) -> bool:
        """Not the `x` of `d x D` in a column of its own."""
        texts = (place.content.text for line in self.body if (place := line[position]))
        return any(
            shape(text) not in ("empty", "dash", "ditto") and text not in ("x", "X", "×")
            for text in texts
        )

    @property
    def header_rows(self) -> int:
        """How many rows of the first block stand above its data."""
        return 1 if self.turned else self.first.row or 0
