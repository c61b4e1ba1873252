"""One relation against all rows: its constant, how loosely it is kept, and who breaks it."""

from typing import NamedTuple

import numpy as np

from catalint.validate.rows.discovery.chance import evidence
from catalint.validate.rows.discovery.forms import Form, Relation
from catalint.validate.rows.discovery.table import FEWEST_ROWS, Floats, Indices, Mask, NumberTable

# A relation that is kept more loosely than this share is a likeness, and no law.
# Makers round ratings freely, which shows in products; they do not round sums.
_LOOSEST: dict[Form, float] = {"product": 0.025, "mixed": 0.005, "sum": 0.003, "line": 0.003}
# Lengths are drawn, not rounded. Those that keep a proportion loosely are only alike.
_LOOSEST_DRAWN = 0.003
# What a miss, a constant for each group and a tolerance beyond _TIGHT take from the evidence.
_MISS_COST, _GROUPING_COST, _LOOSE_COST = 3.0, 4.0, 8.0
_TIGHT = 0.005
_KNOWN_GAIN, _SHARP = 3.0, 0.02
# So many of the different rows may break a law.
_MISSES, _TWO_MISSES = 0.15, 11
# A row that breaks a law is this many times as far off as any that keeps it; more among few rows.
_GAP, _GAP_AMONG_FEW = 2.5, 15.0
_LEAST_MISS = 0.002
_AGREEING_ROWS = 3
_MOST_GROUPS = 200
_SLACK = 1e-9


class Fit(NamedTuple):
    """The arrays have an entry for each row of the table."""

    relation: Relation
    # The grouping by which the constant differs, or that limits the law to some rows.
    within: str
    # The bounds of the constant on the relation's scale; NaN where the law has no say.
    low: Floats
    high: Floats
    # How far beyond its rounding a row is off at most, as a share, and from where it is a miss.
    tolerance: float
    reach: Floats
    holds: Mask
    misses: Mask
    # How many different rows keep it, and the logarithm of the odds against chance.
    cases: int
    evidence: float


class _Rows(NamedTuple):
    """The weighted sum in each row, its rounding, and what a share of the row is."""

    value: Floats
    half: Floats
    size: Floats
    # Equal for rows that print the same.
    case: Floats
    loosest: float


def fit(relation: Relation, table: NumberTable, needed: float) -> Fit | None:
    """None unless the relation holds with the evidence that is needed."""
    parts = relation.parts(table)
    if relation.form == "line":
        relation = relation._replace(weights=(-_slope(parts.middle), 1.0))
    weights = np.array(relation.weights)
    size = (
        np.ones(table.size) if relation.multiplies else np.abs(parts.middle * weights).max(axis=1)
    )
    half = parts.half @ np.abs(weights) + _SLACK * size
    case = parts.middle @ np.sqrt(np.arange(len(weights)) + 2.0)
    drawn = all(table.columns[column].dimension == "length" for column in relation.columns)
    loosest = _LOOSEST_DRAWN if drawn else _LOOSEST[relation.form]
    rows = _Rows(parts.middle @ weights, half, np.where(size > 0, size, np.nan), case, loosest)
    usable = np.flatnonzero(~np.isnan(rows.value + rows.half + rows.size))
    best = None
    for name, labels in {"": np.zeros(table.size, dtype=np.intp), **table.groupings}.items():
        found = _fit_groups(relation, name, rows, usable, labels)
        if found is None:
            continue
        kept = _different(rows, np.flatnonzero(found.holds), labels)
        total, of_one = evidence(
            relation, table, parts, kept, labels[kept], found.tolerance, rows.size[kept]
        )
        missed = len(np.unique(case[found.misses]))
        # Each constant that is not a known one uses up a row. So does the slip that a law without
        # misses must be able to bear: only then does keeping it say something of a row.
        known = not name and _is_known(found, kept, table)
        spent = len(np.unique(labels[kept])) + (relation.form == "line") - known + (not missed)
        odds = total - spent * of_one - _MISS_COST * max(missed, 1) + _KNOWN_GAIN * known
        odds -= _GROUPING_COST * bool(name) + _LOOSE_COST * (found.tolerance > _TIGHT)
        if odds >= needed and (best is None or odds > best.evidence):
            best = found._replace(cases=len(kept), evidence=odds)
        if not found.misses.any() and found.holds.sum() == len(usable) and not found.tolerance:
            break
    return best and _without_other_designs(best, rows, table)


def _is_known(found: Fit, kept: Indices, table: NumberTable) -> bool:
    """Whether a sum needs no constant, or a product has a known one."""
    if not len(kept) or found.relation.form == "line":
        return False
    low, high = found.low[kept[0]], found.high[kept[0]]
    if not found.relation.multiplies:
        return bool(low <= 0 <= high)
    off = np.abs(table.constants - abs(low + high) / 2).min()
    return bool(high - low < _SHARP and off <= (high - low) / 2 + found.tolerance + _LEAST_MISS / 2)


def _slope(points: Floats) -> float:
    """By least squares, without the points that lie far from the median line."""
    x, y = points[~np.isnan(points).any(axis=1)].T
    order, half = np.argsort(x), len(x) // 2
    slopes = (y[order[-half:]] - y[order[:half]]) / (x[order[-half:]] - x[order[:half]])
    slope = _median(slopes[np.isfinite(slopes)]) if np.isfinite(slopes).any() else np.nan
    off = np.abs(y - slope * x - _median(y - slope * x))
    near = off <= 5 * _median(off) + _SLACK * np.abs(y)
    x, y = x[near] - x[near].sum() / near.sum(), y[near]
    return float(x @ y / (x @ x))


def _median(values: Floats) -> float:
    return float(np.sort(values)[len(values) // 2])


def _different(rows: _Rows, among: Indices, labels: Indices) -> Indices:
    """The first of the rows that print the same within a group."""
    keys = rows.case[among] + 1j * labels[among]
    return among[np.sort(np.unique(keys, return_index=True)[1])]


def _fit_groups(
    relation: Relation, name: str, rows: _Rows, usable: Indices, labels: Indices
) -> Fit | None:
    cases = _different(rows, usable, labels)
    if len(cases) < FEWEST_ROWS or labels.max() > _MOST_GROUPS:
        return None
    groups = [cases[labels[cases] == label] for label in range(labels.max() + 1)]
    constants = np.array([_constant(rows, group) for group in groups])
    if name:
        _share_constants(constants, groups, rows)
    low, high = constants[labels].T
    beyond = np.maximum(np.maximum(rows.value - high, low - rows.value) - rows.half, 0)
    excess = beyond / rows.size
    judged = cases[~np.isnan(low[cases])]
    if len(judged) < max(FEWEST_ROWS, len(cases) / 3):
        return None
    gap = _GAP + _GAP_AMONG_FEW / len(judged)
    # A figure that was rounded twice is off by up to half as much again.
    least = _LEAST_MISS + rows.half / rows.size / 2
    ordered = np.sort(excess[judged])
    tolerance = float(ordered[-1 - _allowed(len(judged))])
    while tolerance <= rows.loosest:
        near = ordered[np.searchsorted(ordered, max(gap * tolerance, _LEAST_MISS), "right") - 1]
        if near <= tolerance:
            reach = np.maximum(gap * tolerance, least)
            holds, misses = excess <= tolerance, excess > reach
            return Fit(relation, name, low, high, tolerance, reach * rows.size, holds, misses, 0, 0)
        tolerance = float(near)
    return None


def _allowed(count: int) -> int:
    return max(int(_MISSES * count), (count > FEWEST_ROWS) + (count >= _TWO_MISSES))


def _constant(rows: _Rows, group: Indices) -> tuple[float, float]:
    """The stretch that nearly all the rows cover; failing that, the middle of a loose cluster."""
    if len(group) < _AGREEING_ROWS:
        return np.nan, np.nan
    value, half = rows.value[group], rows.half[group]
    starts, ends = np.sort(value - half), np.sort(value + half)
    closed = np.searchsorted(ends, starts)
    depth = np.arange(1, len(group) + 1) - closed
    best = int(depth.argmax())
    enough = max(len(group) - max(1, len(group) // 4), _AGREEING_ROWS)
    if depth[best] >= enough:
        return starts[best], ends[closed[best]]
    order, weight = np.argsort(value), 1 / (half + _LEAST_MISS * rows.size[group])
    middle = value[order[np.searchsorted(np.cumsum(weight[order]), weight.sum() / 2)]]
    near = np.abs(value - middle) <= half + rows.loosest * rows.size[group]
    return (middle, middle) if near.sum() >= enough else (np.nan, np.nan)


def _share_constants(constants: Floats, groups: list[Indices], rows: _Rows) -> None:
    """A group that is too small for a constant of its own takes one that most of it fits."""
    known = constants[~np.isnan(constants[:, 0])]
    for label, group in enumerate(groups):
        if len(known) and 0 < len(group) <= _AGREEING_ROWS and np.isnan(constants[label, 0]):
            value, half = rows.value[group, None], rows.half[group, None]
            fitting = ((value + half >= known[:, 0]) & (value - half <= known[:, 1])).sum(axis=0)
            if fitting.max() >= 2:
                constants[label] = known[fitting.argmax()]


def _without_other_designs(found: Fit, rows: _Rows, table: NumberTable) -> Fit:
    """Misprints are alone. Rows that miss side by side or by one amount are built otherwise."""
    missed = np.flatnonzero(found.misses)
    if len(missed) < 2:
        return found
    off = (rows.value - found.low)[missed]
    play = (rows.half + found.tolerance * rows.size)[missed]
    order = np.argsort(off)
    different = np.diff(rows.case[missed][order]) != 0
    alike = different & (np.diff(off[order]) <= play[order][1:] + play[order][:-1])
    # Two shifted decimal points are off by the same amount too.
    alike &= (np.abs(off[order][1:]) < np.log(3)) | (not found.relation.multiplies)
    beside = (np.diff(missed) == 1) & (off[1:] * off[:-1] > 0) & (np.diff(rows.case[missed]) != 0)
    misses = found.misses.copy()
    for pairs, among in ((alike, missed[order]), (beside, missed)):
        misses[among[1:][pairs]] = misses[among[:-1][pairs]] = False
    return found._replace(misses=misses)
