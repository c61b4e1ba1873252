"""Closed intervals of real numbers, on which every formula runs."""

import math
from collections.abc import Iterable

# Floats round in the sixteenth digit and catalogs in the seventh at best. This slack keeps a true
# tie (13.5 against 13) a tie without admitting anything that print could tell apart.
SLACK = 1e-11


class Interval:
    """Every number from `low` to `high`, both included. Treat it as immutable."""

    __slots__ = ("high", "low")

    def __init__(self, low: float, high: float) -> None:
        self.low = low
        self.high = high

    @classmethod
    def exact(cls, value: float) -> "Interval":
        return cls(value, value)

    @classmethod
    def hull(cls, intervals: Iterable["Interval"]) -> "Interval":
        members = list(intervals)
        return cls(min(i.low for i in members), max(i.high for i in members))

    @property
    def middle(self) -> float:
        return (self.low + self.high) / 2

    @property
    def width(self) -> float:
        return self.high - self.low

    @property
    def bounded(self) -> bool:
        return math.isfinite(self.low) and math.isfinite(self.high)

    def overlaps(self, other: "Interval") -> bool:
        low = self.low if self.low > other.low else other.low
        high = self.high if self.high < other.high else other.high
        return low <= high or low - high <= SLACK * abs(high)

    def intersection(self, other: "Interval") -> "Interval | None":
        if not self.overlaps(other):
            return None
        ends = max(self.low, other.low), min(self.high, other.high)
        return Interval(min(ends), max(ends))

    def scaled(self, factor: float) -> "Interval":
        """Multiplied by a positive factor."""
        return Interval(self.low * factor, self.high * factor)

    def widened(self, share: float) -> "Interval":
        """Each end moved outwards by a share of itself."""
        return Interval(self.low - abs(self.low) * share, self.high + abs(self.high) * share)

    def sqrt(self) -> "Interval":
        return self**0.5

    def __contains__(self, value: float) -> bool:
        return self.overlaps(Interval(value, value))

    def __add__(self, other: "Interval") -> "Interval":
        return Interval(self.low + other.low, self.high + other.high)

    def __sub__(self, other: "Interval") -> "Interval":
        return Interval(self.low - other.high, self.high - other.low)

    def __neg__(self) -> "Interval":
        return Interval(-self.high, -self.low)

    def __mul__(self, other: "Interval") -> "Interval":
        if self.low > 0 and other.low > 0:
            return Interval(self.low * other.low, self.high * other.high)
        # Zero times infinity is zero here: the infinite end is a limit, never a member.
        ends = [
            a * b if a and b else 0.0
            for a in (self.low, self.high)
            for b in (other.low, other.high)
        ]
        return Interval(min(ends), max(ends))

    def __truediv__(self, other: "Interval") -> "Interval":
        """Unbounded where the divisor may be zero."""
        if self.low > 0 and other.low > 0 and other.high < math.inf:
            return Interval(self.low / other.high, self.high / other.low)
        if other.low > 0 or other.high < 0:
            return self * Interval(1 / other.high, 1 / other.low)
        if other.low == 0 < other.high:
            return self * Interval(1 / other.high, math.inf)
        return ANYTHING

    def __pow__(self, exponent: float) -> "Interval":
        """Unbounded where the power is undefined or overflows."""
        if exponent < 0:
            return ONE / self**-exponent
        whole = float(exponent).is_integer()
        if self.high < 0 and not whole:
            return ANYTHING
        try:
            ends = math.pow(self.low if whole else max(self.low, 0), exponent)
            low, high = sorted((ends, math.pow(self.high, exponent)))
        except OverflowError:
            return ANYTHING
        even = whole and exponent > 0 and exponent % 2 == 0
        return Interval(0.0 if even and self.low < 0 < self.high else low, high)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Interval) and (self.low, self.high) == (other.low, other.high)

    def __hash__(self) -> int:
        return hash((self.low, self.high))

    def __repr__(self) -> str:
        return f"Interval({self.low!r}, {self.high!r})"


ANYTHING = Interval(-math.inf, math.inf)
ONE = Interval(1.0, 1.0)
