"""Columns, and ratios of columns, that run smoothly through a table."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from math import log
from typing import Any

from catalint.knowledge import Knowledge
from catalint.knowledge.base import FIELD
from catalint.model.figures.formula import formula
from catalint.model.figures.interval import Interval
from catalint.model.records.catalog import Observation, Row
from catalint.validate.rows.evidence.ratio import Ratio
from catalint.validate.rows.tables import SizeRun
from catalint.validate.rows.trends.spikes import FEWEST_VALUES, find_spikes
from catalint.validate.rows.trends.trial import TrendTrial

_PLUS, _MINUS = formula("1"), formula("-1")
# No design puts a value further outside its band than this.
_BOLDEST_DESIGN = log(1.5)
_GROSS, _OFTEN = log(5), 0.25
# A long column in fine steps that nearly never breaks its order.
_LONG, _FINE, _RARE = 20, log(1.1), 0.05


class Trend:
    """One series. Its spikes become trials at once, and the many other values only on demand."""

    def __init__(
        self,
        rule: str,
        rows: list[Row],
        values: list[Interval],
        series: Sequence[Ratio],
        size: str,
        tolerance: float,
    ) -> None:
        self.rule, self._size, self._series = rule, size, series
        spans = [
            (log(value.low), log(value.high))
            if value.low > 0
            else (log(-value.high), log(-value.low))
            for value in values
        ]
        long_enough = len(rows) >= FEWEST_VALUES
        bands, self._fit = find_spikes(spans, tolerance) if long_enough else ({}, None)
        spikes = {
            index: TrendTrial(rule, self._series[index], band, self._series, size)
            for index, band in bands.items()
        }
        for trial in spikes.values():
            trial.rival = None if trial.band.rival is None else spikes[trial.band.rival]
        self.spikes = list(spikes.values())
        # The share of the other values' steps that go against the usual direction.
        self.disorder = self._fit.disorder if self._fit else 1.0
        kept = self._fit.kept if self._fit else []
        # Row -> its place among the values that are in line.
        self.in_line = {
            rows[index].id: place for place, index in enumerate(kept) if index not in spikes
        }
        self.breaks = {
            rows[index].id for index in (*spikes, *(self._fit.breaks if self._fit else ()))
        }

    @classmethod
    def of_ratios(cls, rule: str, ratios: list[Ratio], size: str, tolerance: float) -> "Trend":
        rows, values = [ratio.row for ratio in ratios], [ratio.value for ratio in ratios]
        return cls(rule, rows, values, ratios, size, tolerance)

    def passed_trial(self, row: int) -> TrendTrial:
        assert self._fit
        place = self.in_line[row]
        ratio = self._series[self._fit.kept[place]]
        return TrendTrial(self.rule, ratio, self._fit.band(place), self._series, self._size)


class _Column(Sequence[Ratio]):
    """A column's cells as ratios, each made when it is asked for."""

    def __init__(self, cells: list[tuple[Row, Observation, Interval]]) -> None:
        self._cells = cells

    def __len__(self) -> int:
        return len(self._cells)

    def __getitem__(self, index: Any) -> Any:
        row, cell, interval = self._cells[index]
        return Ratio(row, cell, _PLUS if interval.low > 0 else _MINUS, {})


def column_trends(run: SizeRun, knowledge: Knowledge) -> Iterator[Trend]:
    columns: dict[str, dict[int, tuple[Row, Observation, Interval]]] = defaultdict(dict)
    for row in reversed(run.rows):
        for quantity, cell in row.cells.items():
            if (interval := cell.interval) is not None and interval.low * interval.high > 0:
                # A cell that spans rows is one value.
                columns[quantity][cell.id] = row, cell, interval
    unfamiliar = knowledge.families[run.family].as_printed or any(row.point for row in run.rows)
    for quantity, column in sorted(columns.items()):
        declared = knowledge.quantity(quantity)
        wary = unfamiliar or quantity.startswith(FIELD)
        may_run = declared.trend or quantity.startswith(FIELD)
        if declared.trend or wary:
            trend = _column_trend([*reversed(column.values())], run.size, declared.roughness)
            for spike in trend.spikes if wary else ():
                spike.wary, spike.hint = True, not (may_run and _glaring(spike, trend))
            yield trend


def _glaring(spike: TrendTrial, trend: Trend) -> bool:
    """Of a column whose habits are unknown: far out between neighbours that are close together."""
    band = spike.band
    if band.before is None or band.after is None or band.after - band.before > 2 or spike.rival:
        return False
    sides = [abs(spike.series[at].value.middle) for at in (band.before, band.after)]
    step, out = abs(log(sides[0] / sides[1])), spike.beyond + band.margin
    if out >= _GROSS and out > 2 * step:
        return trend.disorder <= _OFTEN
    return (
        len(trend.in_line) >= _LONG and trend.disorder <= _RARE and 0 < step < min(out / 2, _FINE)
    )


def _column_trend(
    column: list[tuple[Row, Observation, Interval]], size: str, roughness: float
) -> Trend:
    rows, values = [entry[0] for entry in column], [entry[2] for entry in column]
    return Trend("trend", rows, values, _Column(column), size, roughness)


def mark_other_designs(columns: list[Trend], drifts: list[Trend]) -> None:
    """Makers slip other designs into a series. Such a row breaks the order in several columns."""
    breaks = Counter(row for trend in columns for row in trend.breaks)
    for trend in (*columns, *drifts):
        for trial in trend.spikes:
            rows = [trial.rows[0], *(trial.rival.rows if trial.rival else ())]
            several = any(breaks[row.id] > 1 for row in rows)
            trial.by_design = several and trial.beyond <= _BOLDEST_DESIGN
