"""The functions that a formula may call, on intervals. Angles are in radians."""

import math
from collections.abc import Callable

from catalint.model.figures.interval import ANYTHING, Interval

Function = Callable[[Interval], Interval]

_LARGEST_EXPONENT = 700.0


def _meets(x: Interval, first: float, period: float) -> bool:
    """Whether the interval holds `first` plus a whole number of periods."""
    return math.ceil((x.low - first) / period) <= (x.high - first) / period


def _sin(x: Interval) -> Interval:
    if not x.bounded:
        return Interval(-1.0, 1.0)
    ends = math.sin(x.low), math.sin(x.high)
    return Interval(
        -1.0 if _meets(x, -math.pi / 2, math.tau) else min(ends),
        1.0 if _meets(x, math.pi / 2, math.tau) else max(ends),
    )


def _cos(x: Interval) -> Interval:
    return _sin(x + Interval.exact(math.pi / 2))


def _tan(x: Interval) -> Interval:
    if not x.bounded or _meets(x, math.pi / 2, math.pi):
        return ANYTHING
    return Interval(math.tan(x.low), math.tan(x.high))


def _asin(x: Interval) -> Interval:
    within = x.intersection(Interval(-1.0, 1.0))
    if within is None:
        return ANYTHING
    return Interval(math.asin(max(within.low, -1.0)), math.asin(min(within.high, 1.0)))


def _ln(x: Interval) -> Interval:
    if x.high <= 0:
        return ANYTHING
    return Interval(math.log(x.low) if x.low > 0 else -math.inf, math.log(x.high))


def _exp(x: Interval) -> Interval:
    high = math.exp(x.high) if x.high < _LARGEST_EXPONENT else math.inf
    return Interval(math.exp(min(x.low, _LARGEST_EXPONENT)), high)


FUNCTIONS: dict[str, Function] = {
    "sqrt": Interval.sqrt,
    "sin": _sin,
    "cos": _cos,
    "tan": _tan,
    "asin": _asin,
    "acos": lambda x: Interval.exact(math.pi / 2) - _asin(x),
    "atan": lambda x: Interval(math.atan(x.low), math.atan(x.high)),
    "ln": _ln,
    "log10": lambda x: _ln(x).scaled(1 / math.log(10)),
    "exp": _exp,
}
