"""Weighing the idea that one cell is wrong: what that would mend, and what it would break."""

import math
from collections import Counter
from typing import NamedTuple

from catalint.model.figures.interval import ANYTHING, Interval
from catalint.model.figures.numbers import Printed, significant_digits, trailing_zeros
from catalint.model.records.catalog import Observation
from catalint.validate.rows.blame.slips import SWAPPED, copy_of, origins, resolution
from catalint.validate.rows.trial import Trial, play

# Slips lead to about this many numbers within a factor of e of the printed one, so a range of a
# given play holds one by chance. The narrower the range, the more a match says, up to a limit.
_ORIGINS_NEARBY = 12
_MOST_FOR_A_SLIP = 3.0
_NO_SLIP = -1.5
# What lying at the edge of a trend's band costs, against lying on the trend.
_OFF_TREND = 1.5
# For a cell with other decimals than all its neighbours.
_ODD_DECIMALS = 1.5
# Further trials of one rule on one cell mostly repeat the first.
_REPEATED = 0.25
# A smaller difference is more likely the maker's own rounding than a slip.
_SLIGHT = 0.02
# In a column of round numbers, the rounder of two origins is the likelier.
_A_ZERO = 0.3
# For a mend to a value that the source prints again and again, from one that it does not.
_FAMILIAR, _USUAL = 1.0, 4
# A lost decimal or thousands mark moves a number furthest.
_FURTHEST = 2000
# From this many digits on, a swap is unlikely to fit by chance.
_LONG = 4


class Suspicion(NamedTuple):
    cell: Observation
    # The trials mended less those broken, by weight; and that with the finer hints added.
    balance: float
    score: float
    mends: tuple[Trial, ...]
    # In the cell's unit. None for a text, and where the evidence only sets a limit.
    expected: Printed | None = None
    slip: str = ""
    # The evidence leaves room for this value only, give or take its rounding.
    pinned: bool = False

    @property
    def slight(self) -> bool:
        return self.expected is not None and _is_slight(self.cell, self.expected)

    @property
    def proven(self) -> bool:
        return any(trial.standing.proves for trial in self.mends)


class _Demand(NamedTuple):
    trial: Trial
    allowed: Interval
    likeliest: float | None

    def strain(self, value: float) -> float:
        """From 0 on the likeliest value towards 1 far from it."""
        if not self.likeliest or value <= 0 or self.likeliest <= 0 or not self.allowed.bounded:
            return 0.0
        distance = math.log(value / self.likeliest) / max(play(self.allowed) / 2, 1e-6)
        return distance**2 / (1 + distance**2)


def weigh(
    cell: Observation, trials: list[Trial], beside: dict[int, Observation], column: Counter[float]
) -> Suspicion | None:
    """None if no value of the cell would mend any of the trials that read it.

    `column` counts the values of the cell's quantity and unit in its source.
    """
    demands = [
        _Demand(trial, allowed, trial.likeliest(cell))
        for trial in trials
        if (allowed := trial.implied(cell)) is not None
    ]
    failed = [demand for demand in demands if not demand.trial.passed]
    if not failed:
        return None
    if cell.interval is None:
        balance = sum(demand.trial.standing.failed for demand in failed)
        return Suspicion(cell, balance, balance + _NO_SLIP, tuple(d.trial for d in failed))
    reach = Interval.hull(demand.allowed for demand in failed)
    steps = {resolution(other) for other in beside.values() if other.unit == cell.unit}
    usual = {min(step, 1.0) for step in steps or {resolution(cell)}}
    # In a column that never repeats itself, a repeat is telling.
    copied = copy_of(cell, beside) if len(beside) > 2 else ""
    options = dict.fromkeys(_middles(cell, failed, usual | {resolution(cell)}), copied)
    slight = all(_is_slight(cell, number) for number in options)
    for number, slip in _telling_origins(cell, slight).items():
        # No column has a place for a number with more decimals than all its others, or fewer.
        fitting = min(usual) * 0.99 <= number.step <= max(*usual, cell.step) * 1.01
        exact = not number.step or not cell.step
        if (fitting or exact) and _as_cell(number, cell).overlaps(reach):
            options[number] = slip
    weighed = (_weighed(cell, number, slip, demands) for number, slip in options.items())
    best = max(filter(None, weighed), key=lambda suspicion: suspicion.score, default=None)
    if best and best.expected:
        usual_now, usual_then = (column[v] > _USUAL for v in (cell.value or 0, best.expected.value))
        best = best._replace(score=best.score + _FAMILIAR * (usual_then - usual_now))
    if best and best.expected and len(beside) > 1 and len(usual) == 1:
        odd = cell.step not in usual and best.expected.step in usual and 0 < cell.step <= 1
        return best._replace(score=best.score + _ODD_DECIMALS * odd)
    return best


def _telling_origins(cell: Observation, slight: bool) -> dict[Printed, str]:
    """One wrong digit would explain any slight difference. A swap in a long number would not."""
    if not slight:
        return origins(cell)
    if significant_digits(cell.value or 0) < _LONG:
        return {}
    return {number: slip for number, slip in origins(cell).items() if slip == SWAPPED}


def _is_slight(cell: Observation, number: Printed) -> bool:
    return abs((cell.value or 0.0) - number.value) < _SLIGHT * abs(number.value)


def _is_plausible(cell: Observation, number: Printed) -> bool:
    """A law can be solved for any cell, but not every solution could have been meant."""
    return not cell.value or 1 / _FURTHEST <= number.value / cell.value <= _FURTHEST


def _middles(cell: Observation, failed: list[_Demand], steps: set[float]) -> list[Printed]:
    """The values that the failed trials ask for, alone and together, to these precisions."""
    together = ANYTHING
    for demand in sorted(failed, key=lambda demand: demand.allowed.width):
        together = together.intersection(demand.allowed) or together
    middles = [together.middle]
    for demand in failed:
        ends = demand.allowed.low, demand.allowed.high
        middles += [demand.likeliest or demand.allowed.middle]
        middles += [end for end in ends if not demand.allowed.bounded]
    return [
        Printed(round(round(middle / cell.factor / size) * size, 9), size)
        for middle in middles
        if math.isfinite(middle)
        for size in sorted(steps)
    ]


def _as_cell(number: Printed, cell: Observation) -> Interval:
    """What the number would stand for in the cell's place."""
    assert cell.interval
    assert cell.value is not None
    if cell.step > 1:
        return cell.interval + Interval.exact((number.value - cell.value) * cell.factor)
    exact = not cell.step and (number.step == 1 or number.step == resolution(cell))
    return Printed(number.value, 0.0 if exact else number.step).interval.scaled(cell.factor)


def _weighed(
    cell: Observation, number: Printed, slip: str, demands: list[_Demand]
) -> Suspicion | None:
    assert cell.interval
    value, printed = _as_cell(number, cell), cell.interval.middle
    balance = hints = 0.0
    mends, room, counted = [], ANYTHING, set()
    for demand in demands:
        trial, fits = demand.trial, value.overlaps(demand.allowed)
        if fits:
            room = room.intersection(demand.allowed) or room
        if fits != trial.passed:
            weight = trial.standing.failed if fits else -trial.standing.passed
            balance += weight * (_REPEATED if (trial.rule, fits) in counted else 1)
            counted.add((trial.rule, fits))
            mends += [trial] * fits
        hints += _OFF_TREND * (demand.strain(printed) - demand.strain(value.middle))
    if not mends or number.value == cell.value:
        return None
    bounded = room.bounded and (room.low > 0 or room.high <= 0)
    width = play(room) + play(value) if bounded else 1.0
    if slip:
        hints += min(max(-math.log(_ORIGINS_NEARBY * width + 1e-9), 0.0), _MOST_FOR_A_SLIP)
    else:
        hints += _NO_SLIP
    if cell.step > 1:
        hints += _A_ZERO * trailing_zeros(number.value)
    pinned = bounded and play(room) <= max(0.05, 2 * play(value))
    expected = number if bounded and _is_plausible(cell, number) else None
    return Suspicion(cell, balance, balance + hints, tuple(mends), expected, slip, pinned)
