"""A few rows spread over a table, on which a reading of its header is tried."""

import math
from statistics import median
from typing import NamedTuple

from catalint.knowledge import Knowledge
from catalint.knowledge.rules import FormulaRule
from catalint.knowledge.schema import Family
from catalint.model.figures.formula import Formula
from catalint.model.figures.numbers import parse_number
from catalint.model.figures.units import Unit
from catalint.normalize.meaning.naming.columns import quantities_of
from catalint.normalize.measure.column import Column
from catalint.normalize.shape.forms import numbers_in, split_amount
from catalint.normalize.shape.rows.records import Record

_SAMPLE_ROWS = 5
FEWEST_ROWS = 3
# A whole column is in doubt when its typical row misses by this much: the nearest two usual units
# of one dimension are 1.36 apart.
IN_DOUBT = math.log(1.2)

Table = tuple[list[Column], list[Record]]
HeaderReading = dict[str, tuple[int, Unit]]
"""A reading of the header: quantity -> the index of its column, and its unit."""


def join_keys(family: Family) -> tuple[str, ...]:
    """Columns that join a table of ratings to its table of dimensions, the surest first."""
    return ("part_number", "size", *family.requires[:2])


class Law(NamedTuple):
    """A rule for one set of quantities. `reads` maps its formula's names to them."""

    rule: FormulaRule
    quantity: str
    formula: Formula
    reads: dict[str, str]
    unless: tuple[str, ...]

    @property
    def operands(self) -> tuple[str, ...]:
        return (self.quantity, *self.reads.values())


class Sample:
    """Of one table, or of a dimension table with its performance table beside it."""

    def __init__(self, tables: list[Table], family: str, knowledge: Knowledge) -> None:
        self.knowledge = knowledge
        self.columns = [column for columns, _ in tables for column in columns]
        self.table_of = [index for index, (columns, _) in enumerate(tables) for _ in columns]
        self.laws = _laws(family, quantities_of(self.columns, knowledge), knowledge)
        self.fractional = [
            c for columns, rows in tables for c in columns if _has_fractions(c, rows)
        ]
        lines = _side_by_side(tables, join_keys(knowledge.families[family]))
        stride = max(len(lines) // _SAMPLE_ROWS, 1)
        self.rows = [
            [_numbers(line[at], c) for at, c in zip(self.table_of, self.columns, strict=True)]
            for line in lines[stride // 2 :: stride][:_SAMPLE_ROWS]
        ]

    def reading(self) -> HeaderReading:
        """As the columns stand. Of two prints of a quantity, the first counts."""
        reading: HeaderReading = {}
        for index, column in enumerate(self.columns):
            if column.quantity and not column.repeat:
                reading.setdefault(column.quantity, (index, column.unit))
        return reading

    def ratio(self, one: int, other: int) -> float | None:
        """Of two columns' printed numbers, in the typical row."""
        pairs = [(row[one][0], row[other][0]) for row in self.rows if row[one] and row[other]]
        ratios = [a / b for a, b in pairs if a > 0 and b > 0]
        return median(ratios) if len(ratios) >= FEWEST_ROWS else None

    def rivals(self, unit: Unit) -> list[Unit]:
        others = self.knowledge.units.of_dimension(unit.dimension)
        return [u for u in others if u != unit and u.name not in self.knowledge.rare_units]

    def obeys_an_exact_law(self) -> bool:
        misses = self.misses(self.reading())
        return any(
            self.laws[name].rule.equals and miss <= IN_DOUBT for name, miss in misses.items()
        )

    def failing(self, reading: HeaderReading) -> dict[str, float]:
        return {rule: miss for rule, miss in self.misses(reading).items() if miss > IN_DOUBT}

    def misses(self, reading: HeaderReading) -> dict[str, float]:
        """For each rule that applies: by what logarithm the typical row misses it."""
        rows = [self._values(row, reading) for row in self.rows]
        misses = {}
        for name, law in self.laws.items():
            usable = [row for row in rows if all(operand in row for operand in law.operands)]
            if usable and reading.keys().isdisjoint(law.unless):
                ratios = []
                for row in usable:
                    value = law.formula.at(**{n: row[q] for n, q in law.reads.items()})
                    ratios.append(row[law.quantity] / value if value > 0 else math.inf)
                misses[name] = _miss(law.rule, median(ratios))
        return misses

    def _values(self, row: list[list[float]], reading: HeaderReading) -> dict[str, float]:
        values = {}
        for quantity, (index, unit) in reading.items():
            for name, number in zip(self.knowledge.held(quantity), row[index], strict=False):
                if number > 0:
                    counted = self.knowledge.quantity(name).shape == "count"
                    values[name] = number if counted else number * unit.factor
        return values


def _laws(family: str, present: set[str], knowledge: Knowledge) -> dict[str, Law]:
    """The rules that bound these quantities absolutely, whatever other rows hold."""
    laws = {}
    for name, rule in knowledge.rules(family).items():
        if isinstance(rule, FormulaRule) and (rule.factor or not rule.proportional_to):
            formula = knowledge.formula(*rule.formulas.values())
            for suffix in ("", *rule.also):
                reads, unless = knowledge.variants(formula, suffix), () if suffix else rule.unless
                laws[name + suffix] = Law(rule, rule.quantity + suffix, formula, reads, unless)
    return {name: law for name, law in laws.items() if present.issuperset(law.operands)}


def _has_fractions(column: Column, records: list[Record]) -> bool:
    places = (record.cells.get(column.position) for record in records)
    fractions = sum("/" in place.content.text for place in places if place)
    return column.shape == "number" and 3 * fractions >= max(len(records), 2 * FEWEST_ROWS)


def _side_by_side(tables: list[Table], keys: tuple[str, ...]) -> list[tuple[Record, ...]]:
    """The rows that print one key in both tables."""
    if len(tables) == 1:
        return [(record,) for record in tables[0][1]]
    positions = [{c.quantity: c.position for c in reversed(columns)} for columns, _ in tables]
    key = next((key for key in keys if all(key in own for own in positions)), "")
    first, second = (
        {place.content.text: r for r in records if key and (place := r.cells.get(own[key]))}
        for (_, records), own in zip(tables, positions, strict=True)
    )
    return [(record, second[text]) for text, record in first.items() if text in second]


def _numbers(record: Record, column: Column) -> list[float]:
    place = record.cells.get(column.position)
    if place is None or column.shape in ("text", "code", "empty", "dash"):
        return []
    texts = numbers_in(place.content.text, column.shape)
    if (
        not texts
        and (amount := split_amount(place.content.text))
        and amount[1] == column.printed_unit
    ):
        texts = amount[:1]
    return [number.value for text in texts if (number := parse_number(text, column.decimal))]


def _miss(rule: FormulaRule, ratio: float) -> float:
    low, high = rule.factor or (
        0 if rule.below or rule.at_most else 1,
        math.inf if rule.at_least else 1,
    )
    beyond = max(low / ratio, ratio / high if high < math.inf else 1, 1)
    # Lengths in the wrong order need not be far apart.
    return math.log(beyond) + (IN_DOUBT if beyond > 1.02 and (rule.below or rule.at_most) else 0)
