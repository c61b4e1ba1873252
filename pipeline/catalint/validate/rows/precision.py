"""Figures that were rounded in one unit and then converted are only as precise as the original.

A thrust of 4047 lbf looks good to one part in 8,000. In a column of such figures that are all whole
kilonewtons, it is 18 kN, and good to one part in 36.
"""

import math
from collections import defaultdict
from collections.abc import Iterator
from functools import lru_cache

from catalint.knowledge import Knowledge
from catalint.model.figures.interval import Interval
from catalint.model.figures.numbers import significant_digits
from catalint.model.figures.units import Unit
from catalint.model.records.catalog import Observation, Row
from catalint.model.records.stages import Normalized

# Makers convert with factors of about four digits.
_FACTOR_ERROR, _ROUGHEST = 2e-4, 0.022
_ROUND_SHARE = 0.8
_FEWEST_VALUES, _FEWEST_OF_A_SIZE = 5, 3
# The logarithm of the odds against so many round numbers by chance.
_UNLIKELY = 10.0
# A step that is hardly coarser than the printed one tells nothing.
_COARSER, _SURELY_COARSER = 3.0, 20.0
_FEWEST_DIGITS = 3


def as_precise_as_meant(
    normalized: Normalized, knowledge: Knowledge
) -> tuple[list[Observation], list[Row]]:
    """The observations and rows, with the intervals of converted figures widened."""
    columns: dict[tuple[str, int, str, str], list[Observation]] = defaultdict(list)
    units = (knowledge.units[name] for name in {cell.unit for cell in normalized.observations})
    # A round length is a nominal size, and exact.
    may_be_coarse = {u.name for u in units if u.name and u.dimension != "length" and not u.offset}
    for cell in normalized.observations:
        if (
            cell.unit in may_be_coarse
            and cell.step
            and cell.row is not None
            and (cell.value or 0) > 0
        ):
            columns[cell.source, cell.block, cell.quantity, cell.unit].append(cell)
    repeats = {cell.id for row in normalized.rows for cell in row.repeats}
    widened = {
        cell.id: cell
        for cells in columns.values()
        for cell in _widened(cells, cells[0].id in repeats, knowledge)
    }
    if not widened:
        return normalized.observations, normalized.rows
    rows = [
        row._replace(
            cells={quantity: widened.get(cell.id, cell) for quantity, cell in row.cells.items()},
            repeats=tuple([widened.get(cell.id, cell) for cell in row.repeats]),
        )
        for row in normalized.rows
    ]
    return [widened.get(cell.id, cell) for cell in normalized.observations], rows


def is_converted(cell: Observation) -> bool:
    """It is a round figure of another unit, which a slip of the hand would hardly have left it."""
    if not cell.interval or not cell.value or not cell.step:
        return False
    ends_in_zero = round(cell.value / cell.step) % 10 == 0
    return not ends_in_zero and cell.interval.width > _SURELY_COARSER * cell.step * cell.factor


def _widened(cells: list[Observation], repeat: bool, knowledge: Knowledge) -> Iterator[Observation]:
    """A `repeat` stands beside its original, and must convert that figure as it is printed."""
    unit = knowledge.units[cells[0].unit]
    different = list({cell.value: cell for cell in cells}.values())
    if len(different) < _FEWEST_VALUES:
        return
    factors = [] if repeat else _other_factors(unit, knowledge)
    factors = [*factors, *(own for exact in factors for own in _own_factor(different, exact))]
    readings = (_steps(different, factor) for factor in factors)
    odds, steps = max(readings, key=lambda reading: reading[0], default=(0.0, {}))
    if odds < _UNLIKELY:
        steps = _significant_steps(different)
    rounded_down = knowledge.quantity(cells[0].quantity).rating
    for cell in cells if steps else ():
        if cell.interval and (step := steps.get(cell.value)):
            value = (cell.value or 0) * cell.factor
            meant = Interval(value - step / 2, value + step / (1 if rounded_down else 2))
            yield cell._replace(interval=Interval.hull((meant, cell.interval)))


def _own_factor(cells: list[Observation], exact: float) -> list[float]:
    """A maker's rough factor, such as 10 N to the kilogram, that makes a middling figure round."""
    value = sorted(cell.value or 0 for cell in cells)[len(cells) // 3] * cells[0].factor
    rough = value / float(f"{value / exact:.2g}")
    return [rough] if 2 * _FACTOR_ERROR < abs(rough / exact - 1) < _ROUGHEST else []


def _significant_steps(cells: list[Observation]) -> dict[float | None, float]:
    """Where no figure has over three digits that count, 1010 is rounded to the ten."""
    digits = max(significant_digits(cell.value or 0) for cell in cells)
    digits = max(digits, _FEWEST_DIGITS)
    steps = ((c, 10.0 ** (math.floor(math.log10(c.value or 1)) + 1 - digits)) for c in cells)
    return {c.value: step * c.factor for c, step in steps if step > c.step >= 1}


@lru_cache(maxsize=256)
def _other_factors(unit: Unit, knowledge: Knowledge) -> list[float]:
    """Of the other system's units. Those that differ by a power of ten count once."""
    others = knowledge.units.of_dimension(unit.dimension)
    usual = (u for u in others if u.name not in knowledge.rare_units)
    apart = (u for u in usual if {u.system, unit.system} == {"metric", "inch"})
    return list({f"{u.factor:.5e}"[:7]: u.factor for u in apart}.values())


def _steps(cells: list[Observation], factor: float) -> tuple[float, dict[float | None, float]]:
    """The odds that the figures were round in that unit, and by value the step that each had."""
    by_size: dict[int, list[tuple[Observation, float, float]]] = defaultdict(list)
    for cell in cells:
        value = (cell.value or 0) * cell.factor / factor
        window = cell.step * cell.factor / factor + 2 * _FACTOR_ERROR * value
        by_size[math.floor(math.log10(value + window))].append((cell, value, window))
    steps: dict[float | None, float] = {}
    odds, last = 0.0, -math.inf
    for size, figures in sorted(by_size.items()):
        few = len(figures) < _FEWEST_OF_A_SIZE
        # So few may be rounder than the rest by chance.
        coarsest = min(size, last) if few and steps else size - few
        for power in range(int(coarsest), size - 4, -1):
            step = 10.0**power
            hits = [f for f in figures if abs(math.remainder(f[1], step)) <= f[2] / 2]
            if len(hits) >= _ROUND_SHARE * len(figures):
                telling = [(cell, window) for cell, _, window in hits if step > _COARSER * window]
                odds += sum(math.log(step / window) for _, window in telling) - 1
                steps |= {cell.value: step * factor for cell, _ in telling}
                last = power
                break
    return odds, steps
