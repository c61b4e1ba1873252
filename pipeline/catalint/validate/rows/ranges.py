"""Intervals in the unit and to the precision that a cell is printed in."""

import math

from catalint.model.figures.interval import Interval
from catalint.model.figures.numbers import format_number
from catalint.model.records.catalog import Observation
from catalint.model.records.findings import Working


def shown(value: float, cell: Observation) -> str:
    """An SI value as the cell would print it, with a digit more where that is very coarse."""
    number = value / cell.factor
    if not cell.step:
        return format_number(float(f"{number:.4g}"))
    step = min(cell.step, 1.0)
    return format_number(number, step / 10 if abs(number) < 30 * step else step)


def shown_range(interval: Interval, cell: Observation) -> str:
    if not math.isfinite(interval.high):
        text = f"at least {shown(interval.low, cell)}"
    elif interval.low <= 0 < interval.high and (cell.value or 0) > 0:
        text = f"at most {shown(interval.high, cell)}"
    else:
        text = " to ".join(dict.fromkeys((shown(interval.low, cell), shown(interval.high, cell))))
    return f"{text} {cell.unit}".strip()


def working(rule: str, text: str, cell: Observation, computed: Interval | None) -> Working:
    if cell.interval is None or computed is None:
        return Working(rule, text)
    low, high = (
        _in_unit(end, cell) if math.isfinite(end) else None for end in (computed.low, computed.high)
    )
    printed = _in_unit(cell.interval.low, cell), _in_unit(cell.interval.high, cell)
    return Working(rule, text, printed, (low, high), cell.unit)


def _in_unit(value: float, cell: Observation) -> float:
    return float(f"{value / cell.factor:.9g}")
