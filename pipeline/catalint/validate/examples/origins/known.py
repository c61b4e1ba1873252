"""A value that an example may draw on, and the forms in which it may be copied."""

from dataclasses import dataclass, field
from itertools import product
from typing import Literal, NamedTuple

from catalint.knowledge import Knowledge
from catalint.model.figures.numbers import Printed, format_number
from catalint.model.language.wording import printed, words
from catalint.model.records.catalog import Observation
from catalint.model.records.findings import Location, locate
from catalint.validate.examples.digits import (
    as_printed,
    is_telling,
    same,
    significant_digits,
    stands_for,
    tidy,
)
from catalint.validate.examples.measures import NUMBER, PURE, Measure, UnitReader
from catalint.validate.examples.tree import Figure

Kind = Literal["given", "result", "partial", "formula", "table", "constant"]
_LENGTH = (1, 0, 0, 0)
_MOST_DIGITS = 8
_GIVERS = {"result": "an earlier step", "formula": "the formula"}


class Form(NamedTuple):
    """A known value as an operand might print it. `measure` is None where no unit is known."""

    number: Printed
    measure: Measure | None
    halved: bool = False

    @property
    def is_endless(self) -> bool:
        """Like π, or like millimetres in inches."""
        return significant_digits(self.number) > _MOST_DIGITS

    def copy_for(self, figure: Figure) -> float:
        """The value; an endless one to the digits of the figure."""
        return (
            as_printed(self.number.value, figure.number) if self.is_endless else self.number.value
        )


@dataclass(eq=False)
class Known:
    kind: Kind
    number: Printed
    measures: tuple[Measure, ...] = ()
    symbols: tuple[str, ...] = ()
    figure: Figure | None = None
    cell: Observation | None = None
    # The part of a table value, or the name of a constant.
    name: str = ""
    _forms: dict[tuple[Measure, ...], list[Form]] = field(default_factory=dict)

    @property
    def position(self) -> int:
        return self.figure.position if self.figure else -1

    @property
    def is_rounded(self) -> bool:
        """Whether its author may have calculated with more digits than are printed."""
        if self.cell:
            return self.cell.quantity != "multiplier" and bool(self.cell.step)
        return self.kind in ("result", "partial") or bool(self.name)

    def take_unit(self, measures: tuple[Measure, ...]) -> None:
        self.measures, self._forms = measures, {}

    def forms_for(self, figure: Figure, units: UnitReader) -> list[Form]:
        """In the figure's unit or, without one, in any usual unit; a diameter also halved."""
        wanted = figure.unit.measures
        if wanted not in self._forms:
            forms = [] if self.measures else [Form(self.number, None)]
            for own in self.measures:
                others = wanted or (own, *(units.usual(own) if self.kind != "constant" else ()))
                forms += [self._in(own, other) for other in others if other.powers == own.powers]
            self._forms[wanted] = forms + [
                Form(Printed(tidy(form.number.value / 2), form.number.step / 2), form.measure, True)
                for form in forms
                if form.measure and form.measure.powers == _LENGTH
            ]
        return self._forms[wanted]

    def copied_as(self, figure: Figure, units: UnitReader) -> list[Form]:
        copy = figure.number
        low, high = 0.9 * abs(copy.value), 1.1 * abs(copy.value)
        forms = self.forms_for(figure, units)
        return [f for f in forms if low <= abs(f.number.value) <= high and self._is(f.number, copy)]

    def _is(self, own: Printed, copy: Printed) -> bool:
        """The same number, a rounding of it, or the digits that it was rounded from."""
        if same(abs(own.value), abs(copy.value)):
            return True
        if copy.step > own.step or is_telling(own) > is_telling(copy):
            unconverted = self.kind in ("result", "partial") and own == self.number
            worked_out = unconverted and significant_digits(copy) >= 2
            rounds_to = stands_for(copy) if copy.step >= 1 else copy.interval
            return (worked_out or is_telling(copy)) and own.value in rounds_to
        return self.is_rounded and copy.step < own.step and copy.value in own.interval

    def _in(self, own: Measure, other: Measure) -> Form:
        if own == other:
            return Form(self.number, own)
        scale = own.factor / other.factor
        form = Form(Printed(tidy(self.number.value * scale), self.number.step * scale), other)
        # Between inch and metric units, the copy is a rounding of all the digits.
        return Form(Printed(form.number.value), other) if form.is_endless else form

    def told(self) -> str:
        """A clause that says where the value stands."""
        if self.cell:
            return f"the table gives {printed(self.cell)} as the {self.what()}"
        if self.kind == "partial":
            return f"the expression before it gives {format_number(self.number.value)}"
        if self.figure is None:
            return f"{self.name or 'the constant'} is {format_number(self.number.value)}"
        text = self.figure.text
        if not same(self.number.value, self.figure.value):
            text = self.figure.with_unit(format_number(self.number.value))
        return f"{_GIVERS.get(self.kind, 'the example')} gives {text}"

    def what(self) -> str:
        return f"{words(self.cell.quantity)} of {self.name}" if self.cell else ""

    def evidence(self) -> list[Location]:
        if self.cell:
            return [locate(self.cell, "evidence")]
        return [self.figure.locate("evidence")] if self.figure else []


def known_constants(knowledge: Knowledge) -> list[Known]:
    """The numbers that any calculation may use."""
    settings, units = knowledge.examples, knowledge.units
    found = [Known("constant", Printed(number), (PURE,)) for number in settings.plain_numbers]
    found += [Known("constant", Printed(c.value), name=c.name) for c in settings.constants]
    for power, speed, torque in product(*map(units.of_dimension, ("power", "speed", "torque"))):
        if power.system == torque.system and not {power.name, torque.name} & knowledge.rare_units:
            value = power.factor / (speed.factor * torque.factor)
            name = f"the constant for {power.name}, {speed.name} and {torque.name}"
            # It converts units and nothing else: in coherent SI it is 1.
            found.append(
                Known("constant", Printed(value), (Measure(1 / value, NUMBER),), name=name)
            )
    return found
