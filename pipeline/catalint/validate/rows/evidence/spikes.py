"""Finding the values of a series that stand out from those before and after them.

A step never does, however large, since it lies between its neighbours. All is in logarithms.
"""

import math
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

Span = tuple[float, float]


class Band(NamedTuple):
    """Where a value should lie, judging by the nearest values that are no spikes."""

    low: float
    high: float
    before: int | None
    after: int | None
    # A neighbour that could be the spike instead.
    rival: int | None = None


def bands(values: list[Span], tolerance: float = 0.0) -> list[Band]:
    series = _Series(values, max(_LEAST_SPIKE, math.log1p(tolerance)))
    spikes: dict[int, Band] = {}
    while True:
        kept, found = series.kept, series.bands()
        misses = [_miss(values[i], band) for i, band in zip(kept, found, strict=True)]
        worst = max(misses)
        if worst <= 1e-9:
            break
        if len(spikes) >= max(1, _MOST_SPIKES * len(values)):
            return []
        place = misses.index(worst)
        rivals = [p for p in (place - 1, place + 1) if 0 <= p < len(kept) and misses[p] > worst / 2]
        rival = kept[rivals[0]] if rivals else None
        if rivals:
            spikes[kept[rivals[0]]] = found[rivals[0]]._replace(rival=kept[place])
        spikes[kept[place]] = found[place]._replace(rival=rival)
        del kept[place]
    if not spikes:
        return found
    by_index = dict(zip(kept, found, strict=True)) | spikes
    return [by_index[index] for index in range(len(values))]


def _miss(value: Span, band: Band) -> float:
    above, below = value[0] - band.high, band.low - value[1]
    return above if above > below else below


class _Series:
    def __init__(self, values: list[Span], least_margin: float) -> None:
        self.values = values
        self.least_margin = least_margin
        self.kept = list(range(len(values)))

    def bands(self) -> list[Band]:
        kept = self.kept
        lows, highs = [self.values[i][0] for i in kept], [self.values[i][1] for i in kept]
        floors, ceilings = list(map(min, lows, lows[2:])), list(map(max, highs, highs[2:]))
        beyond = sorted(
            low - ceiling if low > ceiling else floor - high
            for low, high, floor, ceiling in zip(
                lows[1:], highs[1:], floors, ceilings, strict=False
            )
        )
        # In a short series the spike itself, and its neighbour, must not count as usual.
        usual = beyond[max(min(int(_USUAL_SHARE * len(beyond)), len(beyond) - 3), 0)]
        margin = max(self.least_margin, _UNUSUAL * usual)
        inner = [
            Band(floor - margin, ceiling + margin, before, after)
            for floor, ceiling, before, after in zip(floors, ceilings, kept, kept[2:], strict=False)
        ]
        steps = [b - a for a, b in zip(highs[1:-2], highs[2:-1], strict=True)]
        onward = max(_LEAST_END_STEP, _END_STEPS * max(map(abs, steps))) + margin
        rises, falls = sum(s > margin for s in steps), sum(s < -margin for s in steps)
        up = onward if rises or not falls else margin
        down = onward if falls or not rises else margin
        first = Band(lows[1] - up, highs[1] + down, None, kept[1])
        last = Band(lows[-2] - down, highs[-2] + up, kept[-2], None)
        return [first, *inner, last]
