"""Finding the values of a series that stand out from those before and after them.

A step never does, however large, since it lies between its neighbours. All is in logarithms.
"""

import math
from itertools import pairwise
from typing import NamedTuple

FEWEST_VALUES = 6
# A spike stands out this many times as far as nine in ten values of its own series do.
_UNUSUAL = 3.0
_USUAL_SHARE = 0.9
_LEAST_SPIKE = math.log(1.04)
# The first and last value may go on by this many of the series' largest steps, and at least so far.
_END_STEPS = 1.5
_LEAST_END_STEP = math.log(1.7)
# A series with more spikes than this is rough, not wrong.
_MOST_SPIKES = 0.2
_MOST_SPIKES_OF_ALL = 30
_SELDOM = 0.15

Span = tuple[float, float]


class Band(NamedTuple):
    """Where a value should lie, judging by the nearest values that are no spikes."""

    low: float
    high: float
    # How much of the band, at each end, is allowance for the series' roughness.
    margin: float
    before: int | None
    after: int | None
    # A neighbour that could be the spike instead.
    rival: int | None = None


class Fit:
    """The bands of the `kept` values, and how far each lies outside its own."""

    def __init__(self, values: list[Span], kept: list[int], least_margin: float) -> None:
        self.kept = kept
        lows, highs = [values[i][0] for i in kept], [values[i][1] for i in kept]
        floors, ceilings = list(map(min, lows, lows[2:])), list(map(max, highs, highs[2:]))
        beyond = [
            low - ceiling if low > ceiling else floor - high
            for low, high, floor, ceiling in zip(
                lows[1:-1], highs[1:-1], floors, ceilings, strict=True
            )
        ]
        # In a short series the spike itself, and its neighbour, must not count as usual.
        usual = sorted(beyond)[max(min(int(_USUAL_SHARE * len(beyond)), len(beyond) - 3), 0)]
        self._margin = margin = max(least_margin, _UNUSUAL * usual)
        steps = [second - first for first, second in pairwise(highs[1:-1])]
        rises, falls = max(steps) > margin, min(steps) < -margin
        onward = max(_LEAST_END_STEP, _END_STEPS * max(map(abs, steps)))
        up, down = onward * (rises or not falls), onward * (falls or not rises)
        self._floors = [lows[1] - up, *floors, lows[-2] - down]
        self._ceilings = [highs[1] + down, *ceilings, highs[-2] + up]
        # Values that break the order of a series which seldom breaks it, however slightly.
        breaks = [index for index, by in zip(kept[1:-1], beyond, strict=True) if by > 0]
        self.breaks = breaks if len(breaks) <= _SELDOM * len(kept) else []
        ups, downs = sum(step > 0 for step in steps), sum(step < 0 for step in steps)
        self.disorder = min(ups, downs) / max(ups + downs, 1)
        ends = [max(lows[e] - self._ceilings[e], self._floors[e] - highs[e]) for e in (0, -1)]
        self.misses = {
            place: miss - margin
            for place, miss in enumerate((ends[0], *beyond, ends[1]))
            if miss > margin
        }

    def band(self, place: int, rival: int | None = None) -> Band:
        kept, margin = self.kept, self._margin
        return Band(
            self._floors[place] - margin,
            self._ceilings[place] + margin,
            margin,
            kept[place - 1] if place else None,
            kept[place + 1] if place + 1 < len(kept) else None,
            rival,
        )


def find_spikes(values: list[Span], tolerance: float) -> tuple[dict[int, Band], Fit | None]:
    """The spikes' bands by index, and the fit of the rest. No fit if the series is too rough."""
    least_margin = max(_LEAST_SPIKE, math.log1p(tolerance))
    fit = Fit(values, list(range(len(values))), least_margin)
    most = min(max(1, _MOST_SPIKES * len(values)), _MOST_SPIKES_OF_ALL)
    spikes: dict[int, Band] = {}
    while fit.misses:
        if len(values) - len(fit.kept) >= most:
            return {}, None
        worst = max(fit.misses, key=fit.misses.__getitem__)
        # A spike drags its neighbours out of their bands. It is the one without which they fit.
        without = {
            place: Fit(values, fit.kept[:place] + fit.kept[place + 1 :], least_margin)
            for place in (worst, worst - 1, worst + 1)
            if place in fit.misses
        }
        left = {place: sum(other.misses.values()) for place, other in without.items()}
        spike, *others = sorted(left, key=left.__getitem__)
        rival = next((p for p in others if math.isclose(left[p], left[spike], abs_tol=1e-6)), None)
        spikes[fit.kept[spike]] = fit.band(spike, None if rival is None else fit.kept[rival])
        if rival is not None:
            spikes[fit.kept[rival]] = fit.band(rival, fit.kept[spike])
        fit = without[spike]
    return spikes, fit
