"""A value that an example may draw on, and the forms in which it may be copied."""

from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from catalint.model.findings import Location, locate
from catalint.model.numbers import Printed, format_number
from catalint.model.records import Observation
from catalint.model.wording import printed, words
from catalint.validate.examples.digits import (
    as_printed,
    is_telling,
    same,
    significant_digits,
    stands_for,
    tidy,
)
from catalint.validate.examples.measures import Measure, UnitReader
from catalint.validate.examples.tree import Figure

Kind = Literal["given", "result", "partial", "table", "constant"]
_LENGTH = (1, 0, 0, 0)
_MOST_DIGITS = 8


class Form(NamedTuple):
    """A known value as an operand might print it. `measure` is None where no unit is known."""

    number: Printed
    measure: Measure | None
    halved: bool = False

    def copy_for(self, figure: Figure) -> float:
        """The value; one with endless digits, such as π, to those of the figure."""
        endless = significant_digits(self.number) > _MOST_DIGITS
        return as_printed(self.number.value, figure.number) if endless else self.number.value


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
    _forms: list[Form] = field(default_factory=list)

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
        self.measures, self._forms = measures, []

    def forms(self, units: UnitReader) -> list[Form]:
        """As printed, in the other usual units, and for a diameter as a radius."""
        if not self._forms:
            self._forms = [Form(self.number, measure) for measure in self.measures or (None,)]
            for measure in self.measures:
                self._forms += [self._in(measure, other) for other in units.usual(measure)]
            self._forms += [
                Form(Printed(tidy(form.number.value / 2), form.number.step / 2), form.measure, True)
                for form in self._forms
                if form.measure and form.measure.powers == _LENGTH and self.kind != "partial"
            ]
        return self._forms

    def forms_for(self, figure: Figure, units: UnitReader) -> list[Form]:
        """Those that suit the figure's own unit, if it has one."""
        if not (figure.unit.measures and self.measures):
            return self.forms(units)
        return [
            self._in(own, wanted)
            for own in self.measures
            for wanted in figure.unit.measures
            if own.powers == wanted.powers
        ] + [f for f in self.forms(units) if f.halved and f.measure in figure.unit.measures]

    def copied_as(self, figure: Figure, units: UnitReader) -> list[Form]:
        return [form for form in self.forms_for(figure, units) if self._is(form, figure.number)]

    def _is(self, form: Form, copy: Printed) -> bool:
        value = form.number.value
        if same(abs(value), abs(copy.value)):
            return True
        if not 0.9 * value < copy.value < 1.1 * value:
            return False
        worked_out = self.kind in ("result", "partial") or not form.number.step
        if copy.step > form.number.step or is_telling(Printed(value)) > is_telling(copy):
            enough = is_telling(copy) or (worked_out and significant_digits(copy) >= 2)
            return enough and value in (stands_for(copy) if copy.step >= 1 else copy.interval)
        return (
            self.is_rounded and copy.step < form.number.step and copy.value in form.number.interval
        )

    def _in(self, own: Measure, other: Measure) -> Form:
        scale = own.factor / other.factor
        value = tidy(self.number.value * scale)
        # Between inch and metric units, the copy is a rounding of all the digits.
        endless = significant_digits(Printed(value)) > _MOST_DIGITS
        return Form(Printed(value, 0.0 if endless else self.number.step * scale), other)

    def told(self) -> str:
        """A clause that says where the value stands."""
        if self.cell:
            return f"the table gives {printed(self.cell)} as the {self.what()}"
        if self.figure is None:
            return f"{self.name or 'the constant'} is {format_number(self.number.value)}"
        text = self.figure.text
        if not same(self.number.value, self.figure.value):
            text = self.figure.with_unit(format_number(self.number.value))
        return f"{'an earlier step' if self.kind == 'result' else 'the example'} gives {text}"

    def what(self) -> str:
        return f"{words(self.cell.quantity)} of {self.name}" if self.cell else ""

    def evidence(self) -> list[Location]:
        if self.cell:
            return [locate(self.cell, "evidence")]
        return [self.figure.locate("evidence")] if self.figure else []
