"""A grid with everything that is known of it before its family is."""

from catalint.knowledge.schema import Family
from catalint.model.numbers import prevailing_mark
from catalint.model.text import folded
from catalint.normalize.column import Column
from catalint.normalize.columns import name_columns, quantities_of
from catalint.normalize.context import named_families, surroundings
from catalint.normalize.grid import Grid
from catalint.normalize.header import Header
from catalint.normalize.ledger import Reading
from catalint.normalize.legend import Legend
from catalint.normalize.meanings import Meanings
from catalint.normalize.number_format import column_mark
from catalint.normalize.repair import repair_rows
from catalint.normalize.shapes import prevailing_shape


class Sheet:
    def __init__(self, grid: Grid, legend: Legend, reading: Reading) -> None:
        self.grid = grid
        self.repairs = repair_rows(grid)
        self.header = header = Header(grid, reading.knowledge)
        self.around = surroundings(reading.document, grid, reading.knowledge)
        self.named = named_families(reading.document, grid, reading.knowledge)
        text = " ".join([self.around.title, *map(header.text, range(grid.width))])
        overrides = (t for t in reading.settings.tables if folded(t.match) in folded(text))
        self.override = next(overrides, None)
        # Columns in which nothing settles whether `1.250` is a thousand or one.
        self.undecided: list[int] = []
        self._reading, self._legend = reading, legend
        self._blank = self._blank_columns()
        self._readings: dict[str, list[Column]] = {}

    def columns(self, family: str) -> list[Column]:
        """As they would be named in this family."""
        if family not in self._readings:
            self._readings[family] = name_columns(
                self._blank, self.grid, self.header, self._meanings(family), self.override
            )
        return self._readings[family]

    def gives(self, family: str) -> set[str]:
        return quantities_of(self.columns(family), self._reading.knowledge)

    def may_be(self, name: str, family: Family) -> bool:
        """A quick test that spares most families the reading."""
        if not family.requires or not self._blank:
            return False
        if self.override and self.override.family:
            return self.override.family == name
        plain = len(self._blank) - (len(self.grid.axis) if family.matrix else 0)
        # A look-up has no columns to spare: a wider table is about something else.
        return not family.lookup or plain <= 2 * len(family.requires) + len(family.quantities)

    def mentions(self, family: str) -> set[str]:
        """What any label of the header may mean in this family, wherever it stands."""
        meanings, knowledge = self._meanings(family), self._reading.knowledge
        if self.override and self.override.columns:
            return meanings.quantities
        labels = [heading.label for heading in self.header.headings]
        stacked = (" ".join(h.label.words for h in stack).strip() for stack in self.header.stacks)
        named = {
            q
            for words in {*(label.words for label in labels), *stacked}
            for q in meanings.of_words(words)
        }
        for symbol in {label.symbol for label in labels}:
            named.update(meanings.of_symbol(symbol), meanings.of_symbol(symbol.lower()))
        return named | {held for q in named for held in knowledge.quantity(q).holds}

    def _meanings(self, family: str) -> Meanings:
        knowledge = self._reading.knowledge
        return Meanings(knowledge.families[family], self._legend, knowledge)

    def _blank_columns(self) -> list[Column]:
        """The columns that hold data, each with the decimal mark that its context shows."""
        grid, reading = self.grid, self._reading
        texts = {c: [place.content.text for place in grid.column(c)] for c in range(grid.width)}
        of_table = prevailing_mark(text for column in texts.values() for text in column)
        columns = []
        for position, column in texts.items():
            shape = prevailing_shape(column)
            # The `x` of `d x D` in a column of its own.
            filler = shape == "text" and {text.casefold() for text in column} <= {"x", "×"}
            if shape != "empty" and not filler:
                mark = reading.settings.decimal or column_mark(column) or of_table
                if mark is None:
                    self.undecided.append(position)
                decimal = mark or reading.source.decimal
                columns.append(Column(position, shape, self.header.text(position), decimal=decimal))
        return columns
