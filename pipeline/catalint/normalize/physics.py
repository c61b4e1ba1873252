"""Settling a table's units, and swapped labels, by the physics that its family declares."""

import math
from collections.abc import Iterator
from itertools import combinations
from statistics import median
from typing import NamedTuple

from catalint.knowledge import Knowledge
from catalint.knowledge.rules import FormulaRule
from catalint.model.numbers import parse_number
from catalint.model.units import NO_UNIT, Unit
from catalint.normalize.column import Column
from catalint.normalize.shapes import numbers_in
from catalint.normalize.spans import Record

_SAMPLE_ROWS = 5
# A whole column is in doubt when its typical row misses by this much: the nearest two units of
# one dimension, Nm and ft lb, are 1.36 apart.
_IN_DOUBT = math.log(1.2)
# To overrule what is printed, a reading must do much better than merely pass.
_CONVINCING = math.log(1.06)
_GROSS = math.log(3)

Reading = dict[str, tuple[int, Unit]]
"""Quantity -> the index of its column, and its unit."""


class _Change(NamedTuple):
    reading: Reading
    # How much of the header it overrules.
    cost: float


def settle_by_physics(
    columns: list[Column], records: list[Record], family: str, knowledge: Knowledge
) -> None:
    """Change units and quantities in place, where that makes failing rules hold."""
    table = _Sample(columns, records, family, knowledge)
    start = reading = {
        column.quantity: (index, column.unit)
        for index, column in enumerate(columns)
        if column.quantity and not column.repeat
    }
    while failing := table.failing(reading):
        options = [
            (len(left), change.cost, sum(table.misses(change.reading).values()), index, change)
            for index, change in enumerate(_changes(reading, failing, columns, table, knowledge))
            if (left := table.failing(change.reading)).keys() < failing.keys()
            and (change.cost < 1 or table.convinces(failing, change.reading))
        ]
        if not options:
            break
        reading = min(options)[-1].reading
    for quantity, (index, unit) in reading.items():
        column = columns[index]
        if index != start[quantity][0]:
            column.mislabelled = column.mislabelled or column.quantity
            column.notes.append("quantity from the physics")
            column.quantity = quantity
        elif unit != column.unit:
            column.notes = [note for note in column.notes if not note.startswith("unit")]
            column.notes.append("unit from the physics")
        column.unit = unit


class _Sample:
    """A few rows spread over the table, on which a reading is tried."""

    def __init__(
        self, columns: list[Column], records: list[Record], family: str, knowledge: Knowledge
    ) -> None:
        self._knowledge = knowledge
        self.rules = {
            name: rule
            for name, rule in knowledge.rules(family).items()
            if isinstance(rule, FormulaRule) and (rule.factor or not rule.proportional_to)
        }
        stride = max(len(records) // _SAMPLE_ROWS, 1)
        sample = records[stride // 2 :: stride][:_SAMPLE_ROWS]
        self._rows = [[_numbers(r, column) for column in columns] for r in sample]

    def operands(self, rule: str) -> tuple[str, ...]:
        formula = self._knowledge.formula(*self.rules[rule].formulas.values())
        return (self.rules[rule].quantity, *formula.names)

    def failing(self, reading: Reading) -> dict[str, float]:
        return {rule: miss for rule, miss in self.misses(reading).items() if miss > _IN_DOUBT}

    def convinces(self, failing: dict[str, float], reading: Reading) -> bool:
        misses = self.misses(reading)
        mended = [rule for rule in failing if misses.get(rule, math.inf) < _CONVINCING]
        decisive = any(self.rules[rule].equals or failing[rule] > _GROSS for rule in mended)
        return len(self._rows) >= 3 and (decisive or len(mended) > 1)

    def misses(self, reading: Reading) -> dict[str, float]:
        """For each rule that applies: by what logarithm the typical row misses it."""
        rows = [self._values(row, reading) for row in self._rows]
        misses = {}
        for name, rule in self.rules.items():
            formula, operands = (
                self._knowledge.formula(*rule.formulas.values()),
                self.operands(name),
            )
            usable = [row for row in rows if all(operand in row for operand in operands)]
            if usable and not any(quantity in reading for quantity in rule.unless):
                computed = [formula.at(**{n: row[n] for n in formula.names}) for row in usable]
                ratio = median(
                    row[rule.quantity] / value if value > 0 else math.inf
                    for row, value in zip(usable, computed, strict=True)
                )
                misses[name] = _miss(rule, ratio)
        return misses

    def _values(self, row: list[list[float]], reading: Reading) -> dict[str, float]:
        values = {}
        for quantity, (index, unit) in reading.items():
            held = self._knowledge.quantity(quantity).holds or (quantity,)
            for name, number in zip(held, row[index], strict=False):
                if number > 0:
                    counted = self._knowledge.quantity(name).shape == "count"
                    values[name] = number if counted else number * unit.factor
        return values


def _numbers(record: Record, column: Column) -> list[float]:
    place = record.cells.get(column.position)
    if place is None or column.shape in ("text", "code", "empty", "dash"):
        return []
    texts = numbers_in(place.content.text, column.shape)
    return [number.value for text in texts if (number := parse_number(text, column.decimal))]


def _miss(rule: FormulaRule, ratio: float) -> float:
    low, high = rule.factor or (
        0 if rule.below or rule.at_most else 1,
        math.inf if rule.at_least else 1,
    )
    beyond = max(low / ratio, ratio / high if high < math.inf else 1, 1)
    # Lengths in the wrong order need not be far apart.
    return math.log(beyond) + (_IN_DOUBT if beyond > 1.02 and (rule.below or rule.at_most) else 0)


def _changes(
    reading: Reading,
    failing: dict[str, float],
    columns: list[Column],
    table: _Sample,
    knowledge: Knowledge,
) -> Iterator[_Change]:
    involved = {operand for rule in failing for operand in table.operands(rule)}
    free = [
        q for q, (i, _) in reading.items() if columns[i].shape == "number" and not columns[i].fixed
    ]
    for quantity in (q for q in free if q in involved):
        index, unit = reading[quantity]
        printed = unit in knowledge.units.spelled(columns[index].printed_unit)
        for rival in knowledge.units.of_dimension(unit.dimension):
            if rival != unit and rival.name not in knowledge.rare_units:
                cost = (1 if printed else 0.1) + (0.5 if rival.system != unit.system else 0)
                yield _Change({**reading, quantity: (index, rival)}, cost)
    for one, other in combinations(free, 2):
        (index, unit), (its_index, its_unit) = reading[one], reading[other]
        ratings = knowledge.quantity(one).rating, knowledge.quantity(other).rating
        # Labels get swapped between like columns: two ratings, or two sizes.
        alike = all(ratings) or (not any(ratings) and unit.dimension == its_unit.dimension)
        if involved & {one, other} and alike and unit != NO_UNIT:
            yield _Change({**reading, one: (its_index, unit), other: (index, its_unit)}, 1.2)
