"""Whether a step's arithmetic holds, and in which units."""

import math
from collections.abc import Iterator, Mapping
from itertools import islice, product

from catalint.model.figures.interval import Interval
from catalint.model.figures.numbers import Printed, format_number
from catalint.model.records.findings import Working
from catalint.validate.examples.digits import rounded, same, significant_digits, stands_for, within
from catalint.validate.examples.measures import NUMBER, PURE, Measure, Powers, combined
from catalint.validate.examples.notes import shown, working
from catalint.validate.examples.origins.trace import Trace
from catalint.validate.examples.reading.example import Step
from catalint.validate.examples.tree import (
    Figure,
    Name,
    Node,
    evaluate,
    exponents,
    figures,
    written,
)

Changes = Mapping[Figure, float]
# The unit that each operand is in.
Reading = dict[Figure, Measure]

_MOST_READINGS = 32
# Calculations leave out the step from N to kN, or from mm to m.
_PREFIXES = (1e3, 1e-3, 1e6, 1e-6)


class Arithmetic:
    def __init__(self, step: Step, trace: Trace) -> None:
        self.step, self.trace = step, trace
        self._exponents = exponents(step.left)
        self._spreads = {figure: self._spread(figure) for figure in step.operands}
        if not step.result:
            copied = {figure.value for figure in step.operands} | set(range(10))
            restated = (f for f in figures(step.right) if f.value not in copied)
            self._spreads |= {figure: figure.number.step / 2 for figure in restated}
        self.readings = list(self.possible_readings({}))

    def _spread(self, figure: Figure) -> float:
        """Half the last digit of a rounded operand. Factors and round sizes are meant exactly.

        Taken as an interval, the 0.01 in `30000 × 0.01` would allow any result from 150 to 450.
        """
        origins = [known for known, _ in self.trace.origins(figure, self.step)]
        digits = significant_digits(figure.number)
        if any(known.measures == (PURE,) and not known.is_rounded for known in origins):
            return 0.0
        if any(known.kind == "result" and known.number == figure.number for known in origins):
            return figure.number.step / 2
        rounded = not origins or any(known.is_rounded for known in origins)
        return figure.number.step / 2 if digits > (1 if rounded else 2) else 0.0

    def computed(self, changes: Changes, reading: Reading | None = None) -> Interval:
        """The left side: as printed, or with a `reading` in coherent SI."""
        return evaluate(self.step.left, self._values(changes, reading or {}, 1.0))

    def central(self, changes: Changes) -> float:
        """The left side without its range, in the unit of the result."""
        result = self.step.result
        values = [evaluate(self.step.left, self._values(changes, {}, 0.0)).middle]
        for reading, measure in self.balanced():
            si = evaluate(self.step.left, self._values(changes, reading, 0.0))
            values.append(si.middle / measure.factor)
        if shares := self._shares():
            values.append(evaluate(self.step.left, self._values(changes, shares, 0.0)).middle)
        if len(values) == 1 or not result:
            return values[0]
        return min(values, key=lambda value: abs(value - result.value) / (abs(value) + 1e-300))

    def printed(self, changes: Changes) -> Interval:
        if result := self.step.result:
            value, step = changes.get(result, result.value), result.number.step
            while step > 1e-9 and not same(value, rounded(value, step)):
                step /= 10
            number = Printed(value, step if result in changes else result.number.step)
            return stands_for(number, approximate=self.step.approximate)
        return evaluate(self.step.right, self._values(changes, {}, 1.0))

    def holds(self, changes: Changes) -> bool:
        computed, printed = self.computed(changes), self.printed(changes)
        if not computed.bounded:
            return False
        if computed.overlaps(printed) or self.holds_in_si(changes):
            return True
        result = self.step.result
        shares = self._shares()
        if shares and self.computed(changes, shares).overlaps(
            printed.scaled(shares[result].factor if result in shares else 1)
        ):
            return True
        tacit = result is None or (bool(result.unit.text) and not self.balanced())
        return tacit and any(computed.scaled(prefix).overlaps(printed) for prefix in _PREFIXES)

    def holds_in_si(self, changes: Changes) -> bool:
        printed = self.printed(changes)
        return any(
            self.computed(changes, reading).overlaps(printed.scaled(measure.factor))
            for reading, measure in self.balanced()
        )

    def holds_read_otherwise(self) -> bool:
        """With the other meaning of a mark that may separate decimals or thousands."""
        doubtful = {f: f.alternative.value for f in self.figures() if f.alternative}
        choices = product(*([(f, f.value), (f, value)] for f, value in doubtful.items()))
        return any(self.holds(dict(choice)) for choice in islice(choices, 1, _MOST_READINGS))

    def outcome(self, changes: Changes) -> str:
        """What the left side comes to, written like the result; empty if it has no value."""
        value, result = self.central(changes), self.step.result
        if not math.isfinite(value):
            return ""
        if result is None:
            return format_number(value)
        coarse = abs(value) < 10 * result.number.step
        return result.with_unit(
            f"{value:.2g}" if coarse else shown(rounded(value, result.number.step))
        )

    def working(self, rule: str, changes: Changes, *, redone: bool = False) -> Working:
        """`redone`: the result follows the changed operands, and nothing printed matches it."""
        if (
            redone
            and (result := self.step.result)
            and math.isfinite(value := self.central(changes))
        ):
            changes = {**changes, result: rounded(value, result.number.step)}
            return self.working(rule, changes)._replace(printed=None)
        texts = {figure: shown(value) for figure, value in changes.items()}
        text = f"{written(self.step.left, texts)} = {written(self.step.right, texts)}"
        computed, result = self.computed(changes), self.step.result
        if result is None:
            return working(rule, text, self.printed(changes), computed, "")
        if computed.bounded and not within(computed.middle, central := self.central(changes), 1.5):
            computed = computed.scaled(abs(central / (computed.middle or 1.0)))
        printed = Printed(changes.get(result, result.value), result.number.step).interval
        return working(rule, text, printed, computed, result.unit.text)

    def figures(self) -> list[Figure]:
        return self.step.operands + figures(self.step.right)

    def balanced(self, readings: list[Reading] | None = None) -> list[tuple[Reading, Measure]]:
        """The readings that give the result its dimension, each with the unit of the result."""
        result = self.step.result
        if result is None:
            return []
        return [
            (reading, measure)
            for reading in (self.readings if readings is None else readings)
            for measure in (result.unit.measures if result.unit.text else (PURE,))
            if dimension(self.step.left, reading) == measure.powers
        ]

    def possible_readings(self, fixed: Reading) -> Iterator[Reading]:
        """Each operand in its own unit or that of an origin; none if one has neither."""
        options = [[fixed[f]] if f in fixed else self._measures(f) for f in self.step.operands]
        for choice in islice(product(*options), _MOST_READINGS):
            yield dict(zip(self.step.operands, choice, strict=True))

    def _shares(self) -> Reading:
        return {f: f.unit.measures[0] for f in self.figures() if f.unit.text == "%"}

    def _measures(self, figure: Figure) -> list[Measure]:
        if figure.unit.text:
            return list(figure.unit.measures)
        if figure in self._exponents:
            return [PURE]
        origins = self.trace.origins(figure, self.step)
        # A result without a unit is the likelier origin than a cell that happens to be equal.
        if any(known.kind == "result" and not known.measures for known, _ in origins):
            return []
        # The 60 or 1000 in a calculation converts a unit, and so is no pure number.
        found = (
            f.measure for k, f in origins if k.kind != "constant" or k.name or figure.value < 10
        )
        return list(dict.fromkeys(filter(None, found)))

    def _values(self, changes: Changes, reading: Reading, share: float) -> dict[Figure, Interval]:
        values = {}
        for figure in self.figures():
            value, spread = changes.get(figure, figure.value), self._spreads.get(figure, 0) * share
            if figure in changes and significant_digits(Printed(value)) < 2:
                spread = 0.0
            factor = reading.get(figure, PURE).factor
            # A smaller number in its place is not as coarse as the printed one.
            spread *= min(abs(value / figure.value), 1.0) if figure.value else 1.0
            values[figure] = Interval(value - spread, value + spread).scaled(factor)
        return values


def dimension(node: Node, reading: Reading) -> Powers | None:
    """None where unlike quantities are added."""
    if isinstance(node, Name):
        return NUMBER
    if isinstance(node, Figure):
        return reading[node].powers
    first = dimension(node.operands[0], reading)
    last = first if len(node.operands) == 1 else dimension(node.operands[1], reading)
    if first is None or last is None:
        return None
    if node.sign in "+-":
        return first if first == last else None
    if node.sign in "*/":
        return combined(first, last, 1 if node.sign == "*" else -1)
    return combined(
        NUMBER, first, 0.5 if node.sign == "sqrt" else evaluate(node.operands[1]).middle
    )
