"""The trial of a value, or of a ratio, against those in the rows around it."""

import math
from collections.abc import Sequence

from catalint.model.figures.interval import Interval
from catalint.model.language.wording import called, listed, printed
from catalint.model.records.catalog import Observation
from catalint.model.records.findings import Plot, Point, Working
from catalint.validate.rows.evidence.ratio import Ratio, RatioTrial
from catalint.validate.rows.ranges import working
from catalint.validate.rows.tables import Tables
from catalint.validate.rows.trends.spikes import Band
from catalint.validate.rows.trial import DRIFTING_FACTOR, TREND, Trial

_CLAIM = "in the nearest rows, {subject} is about in proportion to {formula}"
_PLAY_OF_A_MEND = 0.02
_PLOT_REACH = 8


class TrendTrial(RatioTrial):
    __slots__ = ("band", "beyond", "by_design", "hint", "series", "size", "wary")

    def __init__(
        self, rule: str, ratio: Ratio, band: Band, series: Sequence[Ratio], size: str
    ) -> None:
        factor = Interval(math.exp(band.low), math.exp(band.high))
        standing = DRIFTING_FACTOR if ratio.operands else TREND
        super().__init__(rule, ratio, factor, standing, _CLAIM)
        self.band = band
        self.series = series
        self.size = size
        # Its row is odd in other columns too, which one misprint cannot explain.
        self.by_design = False
        # It helps to tell which cell broke a law, but raises nothing by itself.
        self.hint = False
        # It raises something only where a slip of the hand would explain it.
        self.wary = False
        # The further out, the less likely that it is one of the series' own quirks.
        self.beyond = math.log(max(ratio.value.low / factor.high, factor.low / ratio.value.high, 1))
        self.standing = standing._replace(failed=standing.failed + min(self.beyond, 2.0))

    def implied(self, cell: Observation) -> Interval | None:
        """A spike is not mended by a nudge to the very edge of its band."""
        margin = self.band.margin
        kept = margin if self.passed else margin / 2 if self.ratio.operands else _PLAY_OF_A_MEND
        inwards = math.exp(margin - kept)
        return self._solved(cell, Interval(self.factor.low * inwards, self.factor.high / inwards))

    def likeliest(self, cell: Observation) -> float | None:
        """On the straight line between the neighbours, in logarithms of value and size."""
        sides = self._neighbours()
        values = [side.value.middle for side in sides]
        sizes = [_size(ratio, self.size) for ratio in (sides[0], self.ratio, sides[-1])]
        share = 0.5
        if 0 < sizes[0] < sizes[1] < sizes[2] and self.ratio.subject.quantity != self.size:
            share = math.log(sizes[1] / sizes[0]) / math.log(sizes[2] / sizes[0])
        between = values[0] * (values[-1] / values[0]) ** share
        solved = self._solved(cell, Interval.exact(between))
        return solved.middle if solved.bounded and solved.low > 0 else None

    def confirms(self) -> list[Observation]:
        return []

    def stated(self) -> str:
        if self.ratio.operands:
            return super().stated()
        return f"{called(self.ratio.subject)} follows the rows around it"

    def working(self, cell: Observation, tables: Tables) -> Working:
        if self.ratio.operands:
            return super().working(cell, tables)
        sides = [printed(side.subject) for side in self._neighbours()]
        text = f"The rows on either side have {listed(list(dict.fromkeys(sides)))}."
        if len(sides) == 1:
            text = f"The row {'below' if self.band.before is None else 'above'} has {sides[0]}."
        return working(self.rule, text, cell, self.factor)

    def plot(self, tables: Tables) -> Plot | None:
        place = self.band.before or 0
        reach = range(max(place - _PLOT_REACH, 0), min(place + _PLOT_REACH + 2, len(self.series)))
        near = [self.series[index] for index in reach]
        subject, size = self.ratio.subject, self.ratio.row.cells.get(self.size)
        if self.ratio.operands or size is None:
            return None
        by_size = subject.quantity != self.size
        points = [
            Point(
                ratio.row.key,
                _size(ratio, self.size) if by_size else number,
                ratio.subject.value or 0.0,
                suspect=ratio.subject is subject,
            )
            for number, ratio in enumerate(near, start=1)
            if _size(ratio, self.size)
        ]
        return Plot(axis_label(size) if by_size else "row", axis_label(subject), tuple(points))

    def _neighbours(self) -> list[Ratio]:
        return [self.series[i] for i in (self.band.before, self.band.after) if i is not None]


def is_hint(trial: Trial) -> bool:
    return isinstance(trial, TrendTrial) and trial.hint


def axis_label(cell: Observation) -> str:
    return f"{called(cell)} ({cell.unit})" if cell.unit else called(cell)


def _size(ratio: Ratio, size: str) -> float:
    cell = ratio.row.cells.get(size)
    return (cell and cell.value) or 0.0
