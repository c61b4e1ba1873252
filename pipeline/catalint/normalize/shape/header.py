"""A header's cells: what each one says, and which columns it stands over."""

from typing import NamedTuple

from catalint.knowledge import Knowledge
from catalint.model.language.text import plain
from catalint.model.records.findings import Place
from catalint.normalize.shape.grid import Grid
from catalint.normalize.shape.labels import Label, read_label
from catalint.normalize.shape.lines import Line, spans
from catalint.normalize.vocabulary import vocabulary

LABEL_SEPARATOR = " / "


class Heading(NamedTuple):
    place: Place
    label: Label
    level: int
    columns: range

    @property
    def spans(self) -> bool:
        return len(self.columns) > 1

    @property
    def text(self) -> str:
        return plain(self.place.content.text)


class Header:
    def __init__(self, grid: Grid, knowledge: Knowledge) -> None:
        self.headings: list[Heading] = []
        # By column, from the top down.
        self.stacks: list[list[Heading]] = [[] for _ in range(grid.width)]
        self._axis = grid.axis
        # Columns beyond it hold the second figures of cells that print two.
        self.printed_width = grid.width
        known = vocabulary(knowledge)
        for level, line in enumerate(grid.header):
            of_units = (level > 0 or grid.turned) and _is_row_of_units(line, knowledge)
            for column, place in enumerate(line):
                if place is None:
                    continue
                above = " ".join(heading.label.words for heading in self.stacks[column])
                label = read_label(place.content.text, knowledge, known.dimensions(above))
                if (
                    of_units
                    and self.stacks[column]
                    and not any(h.label.unit for h in self.stacks[column])
                ):
                    label = _letter_as_unit(label, knowledge)
                label = _unit_as_symbol(label, self.stacks[column], knowledge)
                heading = Heading(place, label, level, _columns_under(grid, level, column))
                self.headings.append(heading)
                for covered in heading.columns:
                    self.stacks[covered].append(heading)

    @property
    def held_in_place(self) -> bool:
        """By a page's geometry or by marked spans. It is conversion to text that moves labels."""
        return any(h.place.content.box or spans(h.place) != (1, 1) for h in self.headings)

    def path(self, column: int) -> list[str]:
        """The labels over a column as printed, outermost first."""
        value = [plain(self._axis[column].content.text)] if column in self._axis else []
        return [heading.text for heading in self.stacks[column]] + value

    def text(self, column: int) -> str:
        return " ".join(heading.text for heading in self.stacks[column])


def _is_row_of_units(line: Line, knowledge: Knowledge) -> bool:
    """Among units, a lone `A` or `N` is one too."""
    labels = [read_label(place.content.text, knowledge) for place in line if place]
    units = sum(bool(label.unit) and not label.symbol for label in labels)
    worded = sum(bool(label.words) for label in labels)
    symbols = sum(bool(label.symbol) and not knowledge.units.read(label.symbol) for label in labels)
    lone_newton = [label.symbol for label in labels if label.symbol] == ["N"] * len(labels)
    return (units > 2 * symbols and units > worded) or lone_newton


def _letter_as_unit(label: Label, knowledge: Knowledge) -> Label:
    named = any(unit.name == label.symbol for unit in knowledge.units.read(label.symbol))
    return label._replace(symbol="", unit=label.symbol) if named and not label.unit else label


def _unit_as_symbol(label: Label, above: list[Heading], knowledge: Knowledge) -> Label:
    """Under `Dimensions (mm)`, `g` and `lb` are the letters of a drawing."""
    bare = 0 < len(label.unit) <= 2 and label.unit.isalpha() and not label.symbol
    if not bare or not above or label.words:
        return label
    read = knowledge.units.read
    lengths = any(
        h.spans and any(u.dimension == "length" for u in read(h.label.unit)) for h in above[-1:]
    )
    foreign = all(unit.dimension != "length" for unit in read(label.unit)) and label.unit not in (
        "kg",
        "kN",
        "Nm",
        "kW",
    )
    return label._replace(symbol=label.unit, unit="") if lengths and foreign else label


def _columns_under(grid: Grid, level: int, column: int) -> range:
    """Text files lose their spans, but a cell plainly reaches over the blanks to its right."""
    line = grid.header[level]
    place = line[column]
    assert place
    end = column + 1
    if spans(place) != (1, 1) or place.content.box:
        while end < len(line) and line.spanned.get(end) == place:
            end += 1
        return range(column, end)
    while end < len(line) and not any(above.at(end) for above in grid.header[: level + 1]):
        if end not in grid.axis and not any(below[end] for below in grid.header[level + 1 :]):
            break
        end += 1
    # A label with nothing under it is a column of its own, whatever follows it.
    heads_others = column in grid.axis or any(below[column] for below in grid.header[level + 1 :])
    return range(column, end if heads_others else column + 1)
