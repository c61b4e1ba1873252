"""A factor that physics leaves open, but that most rows of a table share."""

from statistics import median

from catalint.knowledge.rules import FormulaRule
from catalint.model.figures.interval import Interval
from catalint.model.language.wording import listed, words
from catalint.model.records.catalog import Observation, Row
from catalint.validate.rows.evidence.habit import as_kept
from catalint.validate.rows.evidence.ratio import Ratio, RatioTrial
from catalint.validate.rows.trial import STEADY_FACTOR, Trial

# The share of a table's different rows that must agree on the factor.
_STEADY = 0.75
_ABOUT_TYPICAL = 0.3
_NEAR, _SEVERAL, _SEVERAL_SHARE = 0.25, 3, 0.08


class _OddFactorTrial(RatioTrial):
    """The rows agree on a factor that is not the physical one, so all may be wrong alike."""

    __slots__ = ()

    def confirms(self) -> list[Observation]:
        return []


def steady_trials(name: str, rule: FormulaRule, ratios: list[Ratio]) -> list[Trial]:
    """None where the factor is not steady. Neighbours that leave it together are a real step."""
    values = [ratio.value for ratio in ratios]
    if rule.approximate:
        # Its misses are the formula's, not a habit of rounding.
        common = Interval.exact(median(value.middle for value in values)).widened(rule.tolerance)
    else:
        shared = _most_shared([value.widened(rule.tolerance) for value in values])
        common = as_kept(shared.widened(rule.tolerance), values)
    agree = [value.overlaps(common) for value in values]
    # Rows of one body repeat one ratio, and prove no more than one row does.
    distinct = {(value.low, value.high): ok for value, ok in zip(values, agree, strict=True)}
    agreeing, share = sum(distinct.values()), sum(distinct.values()) / len(distinct)
    if rule.within:
        parts = {_figures(ratio.row) for ratio, ok in zip(ratios, agree, strict=True) if ok}
        steady = len(parts) > 1 and sum(agree) >= 0.6 * len(values)
    else:
        steady = agreeing >= 3 and share >= _STEADY
    if not steady:
        return []
    scope = (
        f"with this {listed([words(q) for q in rule.within])}" if rule.within else "of the table"
    )
    claim = f"in the other rows {scope}, {{subject}} is in proportion to {{formula}}"
    standing = STEADY_FACTOR._replace(proves=rule.severity == "error" and sum(agree) > 2)
    trial = RatioTrial if _is_physical(common, rule) else _OddFactorTrial
    loose = _as_loose_as_kept(
        common, [Interval(*v) for v, ok in distinct.items() if not ok], len(distinct)
    )
    trials: list[Trial] = []
    for index, ratio in enumerate(ratios):
        factor = common
        if not agree[index] and rule.approximate:
            factor = common.widened(rule.approximate)
        elif not agree[index]:
            beside = (i for i in (index - 1, index + 1) if 0 <= i < len(values) and not agree[i])
            steps = (values[i].widened(rule.tolerance) for i in beside)
            factor = next(filter(ratio.value.overlaps, steps), loose)
        trials.append(trial(name, ratio, factor, standing, claim))
    return trials


def _is_physical(factor: Interval, rule: FormulaRule) -> bool:
    if rule.typical and not factor.overlaps(Interval.exact(rule.typical).widened(_ABOUT_TYPICAL)):
        return False
    return rule.factor is None or factor.overlaps(Interval(*rule.factor))


def _as_loose_as_kept(common: Interval, others: list[Interval], count: int) -> Interval:
    """Where several rows leave the factor by a little, the maker does not design by it."""
    near = [value for value in others if value.overlaps(common.widened(_NEAR))]
    several = len(near) >= max(_SEVERAL, _SEVERAL_SHARE * count)
    return Interval.hull([common, *near]) if several else common


def _figures(row: Row) -> tuple[float | None, ...]:
    """Alike in a row that is pasted again."""
    return tuple([cell.value for cell in row.cells.values()])


def _most_shared(intervals: list[Interval]) -> Interval:
    """The stretch that most of the intervals cover."""
    ends = sorted([(i.low, -1) for i in intervals] + [(i.high, 1) for i in intervals])
    best, most, depth = intervals[0], 0, 0
    for index, (position, closing) in enumerate(ends):
        depth -= closing
        if depth > most:
            best, most = Interval(position, ends[index + 1][0]), depth
    return best
