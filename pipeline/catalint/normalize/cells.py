"""Turning a table's cells into observations."""

from collections.abc import Iterator

from catalint.knowledge import Knowledge
from catalint.knowledge.base import UNMAPPED
from catalint.model.document import Cell
from catalint.model.findings import Place
from catalint.model.numbers import DecimalMark, Printed, parse_number
from catalint.model.records import Observation
from catalint.model.text import plain
from catalint.model.units import NO_UNIT
from catalint.normalize.column import Column
from catalint.normalize.ledger import Ledger
from catalint.normalize.number_format import coarse_steps
from catalint.normalize.shapes import numbers_in
from catalint.normalize.vocabulary import vocabulary


class ColumnReader:
    """Reads the cells of one column. A cell that spans rows is observed once."""

    def __init__(
        self, column: Column, places: list[Place], knowledge: Knowledge, ledger: Ledger
    ) -> None:
        self.column = column
        self.quantity = column.quantity or f"{UNMAPPED}{column.position + 1}"
        self._declared = knowledge.quantity(self.quantity)
        self.holds = knowledge.held(self.quantity)
        self.unreadable: list[tuple[Place, str]] = []
        self._knowledge, self._ledger = knowledge, ledger
        counts = {q for q in self.holds if knowledge.quantity(q).shape == "count"}
        self._nominal = {q: q in counts or knowledge.quantity(q).nominal for q in self.holds}
        self._units = {q: NO_UNIT if q in counts else column.unit for q in self.holds}
        self._inferred = column.inferred
        self._seen: dict[tuple[int, int | None, int | None], list[Observation]] = {}
        self._numbers: dict[tuple[str, str], list[tuple[str, Printed]]] = {}
        texts = {place.content.text for place in places}
        # Beside 1 1/4, a bare 2 is as exact as the fractions are.
        self._exact = column.shape == "number" and any("/" in text for text in texts)
        # Programs write 70 as 70.0.
        self._padded = len(texts) > 2 and all(text.endswith((".0", ",0")) for text in texts)
        numbers = (self._number(text, column.decimal) for text in texts)
        measured = self._declared.dimension not in ("length", "number", "text")
        self._steps = coarse_steps(filter(None, numbers)) if measured else {}

    def read(self, place: Place, part_number: str, rename: str = "") -> list[Observation]:
        """No observations where the cell cannot be read; it is then noted in `unreadable`."""
        address = place.block, place.row, place.column
        if address not in self._seen:
            self._seen[address] = self._observe(place, part_number, rename)
            if not self._seen[address]:
                self.unreadable.append((place, part_number))
        return self._seen[address]

    def _observe(self, place: Place, part_number: str, rename: str) -> list[Observation]:
        content, inferred = place.content, self._inferred
        if place.column != self.column.position:
            inferred = "; ".join(filter(None, (inferred, "moved back into its column")))
        if self._declared.dimension == "text":
            text = self._meaning(content.text)
            return [
                self._ledger.observe(
                    place, self.quantity, text=text, part_number=part_number, inferred=inferred
                )
            ]
        decimal = "." if isinstance(content, Cell) and content.typed else self.column.decimal
        if (content.text, decimal) not in self._numbers:
            self._numbers[content.text, decimal] = list(self._parse(content.text, decimal))
        return [
            self._ledger.observe(
                place,
                rename or quantity,
                number,
                self._units[quantity],
                part_number=part_number,
                inferred=inferred,
                # Makers who drop a rating's last digits err on the safe side.
                rounded_down=number.step > 1 and self._declared.rating,
            )
            for quantity, number in self._numbers[content.text, decimal]
        ]

    def _parse(self, cell: str, decimal: DecimalMark) -> Iterator[tuple[str, Printed]]:
        texts = numbers_in(cell, self.column.shape) or self._lone_number(cell)
        for quantity, text in zip(self.holds, texts, strict=False):
            number = self._number(text, decimal)
            assert number is not None
            if number.step == 1 and (self._exact or self._nominal[quantity]):
                number = Printed(number.value)
            elif number.value in self._steps:
                number = Printed(number.value, self._steps[number.value])
            yield quantity, number

    def _lone_number(self, cell: str) -> tuple[str, ...]:
        """One number is both ends of a range."""
        fits = len(self.holds) == 1 or self._declared.shape == "range"
        return numbers_in(cell, "number") * len(self.holds) if fits else ()

    def _number(self, text: str, decimal: DecimalMark) -> Printed | None:
        number = parse_number(text, decimal)
        return Printed(number.value, 1.0) if number and self._padded else number

    def _meaning(self, text: str) -> str:
        known = vocabulary(self._knowledge)
        phrases = {"subseries": known.labels, "material": known.materials}.get(self.quantity)
        return (phrases and phrases.meaning(text)) or plain(text)
