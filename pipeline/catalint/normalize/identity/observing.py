"""Turning a table's cells into observations."""

import re
from collections.abc import Iterator

from catalint.knowledge import Knowledge
from catalint.knowledge.base import FIELD
from catalint.model.figures.numbers import DecimalMark, Printed, parse_number
from catalint.model.figures.units import NO_UNIT, Unit
from catalint.model.language.text import plain
from catalint.model.records.catalog import Observation
from catalint.model.records.document import Cell
from catalint.model.records.findings import Place
from catalint.normalize.identity.names import printed_name
from catalint.normalize.ledger import Ledger
from catalint.normalize.measure.column import Column
from catalint.normalize.measure.number_format import coarse_steps
from catalint.normalize.measure.table import Measured, is_no_value, is_unit_of
from catalint.normalize.shape.forms import numbers_in, split_amount
from catalint.normalize.vocabulary import vocabulary

# As a length, `100 120 140` is a choice of three, and not a hundred kilometres.
_LISTED = re.compile(r"[1-9]\d\d(?: [1-9]\d\d)+")
# The names of the two figures of a field's cell.
_ENDINGS = {"range": ("_from", "_to"), "pair": ("_first", "_second")}


class ColumnReader:
    """Reads the cells of one column. A cell that spans rows is observed once."""

    def __init__(
        self, column: Column, table: Measured, knowledge: Knowledge, ledger: Ledger
    ) -> None:
        self.column, self.quantity = column, column.quantity
        self._declared = knowledge.quantity(self.quantity)
        self.is_field = self.quantity.startswith(FIELD)
        self.holds = knowledge.held(self.quantity)
        if self.is_field and column.shape in _ENDINGS and column.unit != NO_UNIT:
            self.holds = tuple(self.quantity + ending for ending in _ENDINGS[column.shape])
        self.unreadable: list[tuple[Place, str]] = []
        self._table, self._knowledge, self._ledger = table, knowledge, ledger
        self._counts = {q for q in self.holds if knowledge.quantity(q).shape == "count"}
        self._nominal = {q: q in self._counts or knowledge.quantity(q).nominal for q in self.holds}
        self._seen: dict[Place, list[Observation]] = {}
        self._numbers: dict[tuple[str, str], list[tuple[str, Printed, Unit]]] = {}
        self.texts = texts = {p.content.text for p in table.shaped.grid.column(column.position)}
        # Beside 1 1/4, a bare 2 is as exact as the fractions are.
        self._exact = column.shape == "number" and any(
            "/" in t and numbers_in(t, "number") for t in texts
        )
        # Programs write 70 as 70.0.
        self._padded = len(texts) > 2 and all(text.endswith((".0", ",0")) for text in texts)
        numbers = (self._number(text, column.decimal) for text in texts)
        measured = column.unit.dimension not in ("length", "number")
        self._steps = coarse_steps(filter(None, numbers)) if measured else {}

    def read(self, place: Place, part_number: str, rename: str = "") -> list[Observation]:
        """No observations where the cell cannot be read; it is then noted in `unreadable`."""
        if place not in self._seen:
            self._seen[place] = self._observe(place, part_number, rename)
            if not self._seen[place] and not self.is_empty(place):
                self.unreadable.append((place, part_number))
        return self._seen[place]

    def is_empty(self, place: Place) -> bool:
        """It says that there is no value."""
        return self.column.has_figures and is_no_value(place.content.text, self._knowledge)

    def as_text(self, place: Place, quantity: str, part_number: str) -> Observation:
        text, label = self._meaning(place.content.text), self._label(place)
        return self._ledger.observe(
            place,
            quantity,
            text=text,
            part_number=part_number,
            inferred=self._inferred(place),
            label=label,
        )

    def _observe(self, place: Place, part_number: str, rename: str) -> list[Observation]:
        content = place.content
        worded = self.is_field and self.column.shape != "number" and len(self.holds) == 1
        if self._declared.dimension == "text" or (worded and self.column.shape != "text"):
            return [self.as_text(place, self.quantity, part_number)]
        decimal = "." if isinstance(content, Cell) and content.typed else self.column.decimal
        if (content.text, decimal) not in self._numbers:
            self._numbers[content.text, decimal] = list(self._parse(content.text, decimal))
        figures = self._numbers[content.text, decimal]
        if not figures and self.is_field and not self.is_empty(place):
            return [self.as_text(place, self.quantity, part_number)]
        return [
            self._ledger.observe(
                place,
                rename or quantity,
                number,
                unit,
                part_number=part_number,
                inferred=self._inferred(place),
                # Makers who drop a rating's last digits err on the safe side.
                rounded_down=number.step > 1 and self._declared.rating,
                label=self._label(place),
            )
            for quantity, number, unit in figures
        ]

    def _label(self, place: Place) -> str:
        return (
            self._table.labels.get(place, self.column.header)
            if self._table.labels
            else self.column.header
        )

    def _inferred(self, place: Place) -> str:
        moved = self._table.shaped.grid.moved
        return "; ".join(
            self.column.notes + ["moved back into its column"] * bool(moved and place in moved)
        )

    def _parse(self, cell: str, decimal: DecimalMark) -> Iterator[tuple[str, Printed, Unit]]:
        unit, form = (
            self.column.unit,
            "number" if len(self.holds) == 1 and self.is_field else self.column.shape,
        )
        may_be_length = unit.dimension == "length" or (unit == NO_UNIT and cell.count(" ") > 1)
        if may_be_length and _LISTED.fullmatch(cell):
            return
        texts = numbers_in(cell, form) or self._lone_number(cell)
        if not texts and len(self.holds) == 1 and (amount := self._amount(cell)):
            texts, unit = amount[:1], amount[1]
        for quantity, text in zip(self.holds, texts, strict=False):
            number = self._number(text, decimal)
            assert number is not None
            if number.step == 1 and (self._exact or self._nominal[quantity]):
                number = Printed(number.value)
            elif number.value in self._steps and unit == self.column.unit:
                number = Printed(number.value, self._steps[number.value])
            yield quantity, number, NO_UNIT if quantity in self._counts else unit

    def _amount(self, cell: str) -> tuple[str, Unit] | None:
        """A figure with a unit of its own, which must be one of the column's dimension."""
        column, amount = self.column, split_amount(cell)
        if not amount or not is_unit_of(column, amount[1], self._knowledge):
            return None
        if amount[1] == column.printed_unit and column.unit != NO_UNIT:
            return amount[0], column.unit
        unit = self._knowledge.units.find(column.spelled(amount[1]), column.unit.dimension)
        fits = unit and (
            unit.dimension == column.unit.dimension or (self.is_field and column.unit == NO_UNIT)
        )
        return (amount[0], unit) if unit and fits else None

    def _lone_number(self, cell: str) -> tuple[str, ...]:
        """One number is both ends of a range."""
        fits = (
            len(self.holds) == 1 or self.column.shape == "range" or self._declared.shape == "range"
        )
        return numbers_in(cell, "number") * len(self.holds) if fits else ()

    def _number(self, text: str, decimal: DecimalMark) -> Printed | None:
        number = parse_number(text, decimal)
        return Printed(number.value, 1.0) if number and self._padded else number

    def _meaning(self, text: str) -> str:
        known = vocabulary(self._knowledge)
        if self.quantity == "part_number":
            return printed_name(text, known)
        phrases = {"subseries": known.labels, "material": known.materials}.get(self.quantity)
        return (phrases and phrases.meaning(text)) or plain(text)
