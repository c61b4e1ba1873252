"""Sums that a table's own lengths obey in nearly all rows, such as H = L + 2e."""

from collections.abc import Iterator
from itertools import permutations

from catalint.knowledge import Knowledge
from catalint.model.figures.formula import formula
from catalint.model.figures.interval import ONE
from catalint.model.figures.numbers import format_number
from catalint.model.language.wording import printed, words
from catalint.model.records.catalog import Observation, Row
from catalint.model.records.findings import Working
from catalint.validate.rows.evidence.ratio import Ratio, RatioTrial
from catalint.validate.rows.ranges import working
from catalint.validate.rows.tables import SizeRun, Tables
from catalint.validate.rows.trial import IDENTITY, TIGHT, Trial

_SUMS = {1: formula("a + b"), 2: formula("a + 2 * b")}
_HOLDS = 0.8
# Fewer different rows could obey a sum by chance.
_FEWEST_CASES = 6
_MOST_COLUMNS = 16
# Lengths that were converted from millimetres one by one may be cut off rather than rounded.
_CONVERSION = ONE.widened(0.003)


class IdentityTrial(RatioTrial):
    __slots__ = ()

    def stated(self) -> str:
        whole = words(self.ratio.subject.quantity)
        return f"in most of the table, {whole} is {self.ratio.spelled()}"

    def working(self, cell: Observation, tables: Tables) -> Working:
        whole, computed = self.ratio.subject, self.ratio.computed()
        total = format_number(float(f"{computed.middle / whole.factor:.4g}"))
        text = (
            f"In most of the table, {words(whole.quantity)} is {self.ratio.spelled()}, which here "
            f"gives {total} against {printed(whole)}."
        )
        return working(self.rule, text, whole, computed)

    def confirms(self) -> list[Observation]:
        whole = self.ratio.subject.interval
        assert whole
        slack = (self.ratio.value.width + self.factor.width) * whole.high
        return [c for c in self.cells if c.interval and slack <= TIGHT * c.interval.high]


def identity_trials(run: SizeRun, knowledge: Knowledge) -> Iterator[Trial]:
    if len(run.rows) < _FEWEST_CASES:
        return
    # One sample row may hold a misprint.
    samples = run.rows[len(run.rows) // 2], run.rows[-2]
    found = dict.fromkeys(sum_ for row in samples for sum_ in _sums(row, knowledge))
    for whole, first, second, times in found:
        ratios = [
            Ratio(row, cells[whole], _SUMS[times], {"a": cells[first], "b": cells[second]})
            for row in run.rows
            if whole in (cells := row.cells) and first in cells and second in cells
        ]
        trials = [IdentityTrial("identity", r, _CONVERSION, IDENTITY) for r in ratios]
        cases = {tuple(cell.value for cell in trial.cells): trial.passed for trial in trials}
        if sum(cases.values()) >= max(_FEWEST_CASES, _HOLDS * len(cases)):
            yield from trials


def _sums(row: Row, knowledge: Knowledge) -> Iterator[tuple[str, str, str, int]]:
    lengths = [
        (quantity, cell.interval.low, cell.interval.high)
        for quantity, cell in row.cells.items()
        if cell.interval and cell.interval.low > 0
        if (declared := knowledge.quantity(quantity)).dimension == "length" and declared.trend
    ][:_MOST_COLUMNS]
    for (whole, low, high), (first, first_low, first_high) in permutations(lengths, 2):
        least, most = low * _CONVERSION.low - first_high, high * _CONVERSION.high - first_low
        # The term must be more than the play of the other two.
        if least <= most - least:
            continue
        for second, second_low, second_high in lengths:
            if second != first and second_low <= most:
                if least <= second_high and second < first:
                    yield whole, first, second, 1
                if 2 * second_low <= most and least <= 2 * second_high:
                    yield whole, first, second, 2
