"""A calculation that writes itself down: each figure with its source, each formula filled in."""

import re
from collections.abc import Callable

from catalint.knowledge import load_knowledge
from catalint.model.language.wording import listed, words
from catalint.sizing.amounts import Amounts, reaches, rounded
from catalint.sizing.catalog import Entry, Figure
from catalint.sizing.results import Failure, Requirement, Step

# The end of a figure's range that is less favourable: `min` for a capacity, `max` for a load.
Worst = Callable[[tuple[float, ...]], float]

# The names of formulas and of their operands tell their dimension.
_DIMENSIONS = {
    "torque": ("torque", "moment"),
    "force": ("thrust", "load"),
    "length": ("diameter", "length", "width", "size", "expansion"),
    "pressure": ("pressure", "strength", "stress", "modulus"),
    "area": ("area",),
    "power": ("power",),
    "speed": ("speed",),
}
_SIGNS = {" * ": " × ", "^2": "²", "^4": "⁴", "sqrt": "√", "pi": "π"}


def dimension_of(name: str) -> str:
    last = re.sub(r"_(max|mid|\d).*", "", name).rpartition("_")[2]
    return next((d for d, endings in _DIMENSIONS.items() if last in endings), "number")


class Worksheet:
    def __init__(self, amounts: Amounts) -> None:
        self.amounts = amounts
        self.steps: list[Step] = []
        self.warnings: list[str] = []
        self.conditions: list[str] = []
        self.failures: list[Failure] = []
        self.margins: list[float] = []

    def show(self, name: str, value: float) -> str:
        return self.amounts.show(value, dimension_of(name))

    def note(self, label: str, text: str, source: str = "") -> None:
        if (step := Step(label, text, source)) not in self.steps:
            self.steps.append(step)

    def warn(self, text: str) -> None:
        if text not in self.warnings:
            self.warnings.append(text)

    def fail(self, requirement: Requirement, reason: str) -> None:
        self.failures.append(Failure(requirement, reason))

    def value(self, entry: Entry, quantity: str, worst: Worst) -> float | None:
        """A published figure at its less favourable candidate, with a warning if it is in doubt."""
        figure = entry.figures.get(quantity)
        if figure is None:
            return None
        if figure.status == "disputed":
            self.warn(self._dispute(quantity, figure, worst(figure.options)))
        elif figure.ocr and figure.status == "unchecked":
            self.warn(f"The {words(quantity)} was read from a picture; see {figure.source}.")
        return worst(figure.options)

    def cite(self, label: str, entry: Entry, quantity: str, worst: Worst) -> float | None:
        """As `value`, and written down with its source."""
        value = self.value(entry, quantity, worst)
        if value is not None:
            figure = entry.figures[quantity]
            remarks = [figure.status]
            if figure.multiplier != 1:
                remarks.append(f"with the material's factor of {rounded(figure.multiplier)}")
            self.note(label, f"{self.show(quantity, value)} ({', '.join(remarks)})", figure.source)
        return value

    def compute(self, label: str, name: str, **operands: float) -> float:
        """By a formula of the knowledge, which the validation rules share."""
        formula = load_knowledge().formula(name)
        result = formula.at(**operands)

        def filled(match: re.Match[str]) -> str:
            if match[1] not in operands:
                return match[0]
            text = self.show(match[1], operands[match[1]])
            return f"({text}){match[2]}" if match[2] and " " in text else text + match[2]

        text = re.sub(r"([a-z_]+)(\^?)", filled, formula.text)
        text = re.sub("|".join(map(re.escape, _SIGNS)), lambda match: _SIGNS[match[0]], text)
        self.note(label, f"{text} = {self.show(name, result)}")
        return result

    def require(self, what: Requirement, name: str, needed: float, capacity: float) -> None:
        """Holds a design load against its capacity. `name` tells their dimension."""
        if not needed:
            return
        self.margins.append(capacity / needed)
        text = f"{self.show(name, needed)} needed, {self.show(name, capacity)} available"
        holds = reaches(capacity, needed)
        self.note(f"{what.capitalize()} check", f"{text}: {'holds' if holds else 'fails'}")
        if not holds:
            self.fail(what, text)

    def _dispute(self, quantity: str, figure: Figure, used: float) -> str:
        where = ", ".join(filter(None, (figure.source, figure.finding)))
        start = f"The {words(quantity)} is disputed ({where})"
        if len(figure.options) == 1:
            return f"{start} and no other value is known; confirm {self.show(quantity, used)}."
        options = listed([self.show(quantity, option) for option in figure.options], "or")
        return f"{start}: {options}. It counts as {self.show(quantity, used)}."
