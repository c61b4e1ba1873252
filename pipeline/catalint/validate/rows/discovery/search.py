"""Every relation of a form, tried at once on a few rows.

Between two rows, a law's weighted sum does not change. The squares of its changes are a quadratic
form in the weights, so one product of matrices tries all weights on all sets of columns.
"""

import math
from collections.abc import Iterator
from functools import lru_cache
from itertools import combinations
from typing import NamedTuple

import numpy as np

from catalint.validate.rows.discovery.chance import TOGETHER
from catalint.validate.rows.discovery.forms import TERMS, Form, Relation, patterns, term_scale
from catalint.validate.rows.discovery.samples import Sample
from catalint.validate.rows.discovery.table import Floats, Indices, NumberTable, Scale

# What each column may be off beyond its rounding, as a share, and still be looked at.
_LOOSE: dict[Form, float] = {"product": 0.006, "mixed": 0.002, "sum": 0.001, "line": 0.001}
# The share of the steps from row to row over which a match may then fail.
_PROBE_MISSES = 0.3
# The odds against chance must exceed the number of relations tried by this logarithm.
_MARGIN = 4.5
# Of two matches that tell as much, the one with smaller weights is tried first.
_PER_POWER, _LEAST_PROMISE = 0.05, 0.3
_MOST_PROBED, _MOST_KEPT = 1500, 40
# Beyond this many, the further columns are only tried in twos and threes.
_MOST_COLUMNS = 32


class Matches(NamedTuple):
    """The most promising first, and the evidence that one of so many needs."""

    relations: list[Relation]
    needed: float


class _Steps(NamedTuple):
    """The change of each column from each row to the next, and what rounding may account for."""

    change: Floats
    noise: Floats

    @classmethod
    def of(cls, scale: Scale, form: Form) -> "_Steps":
        noise = scale.half + _LOOSE[form] * (np.abs(scale.middle) if form in ("sum", "line") else 1)
        return cls(scale.middle[1:] - scale.middle[:-1], np.hypot(noise[1:], noise[:-1]))

    def moving(self) -> Floats:
        """The changes, with NaN for columns that rounding alone could have moved so far."""
        moves = (self.change**2).sum(axis=0) > 2 * (self.noise**2).sum(axis=0)
        return np.where(moves, self.change, np.nan)


def plain_matches(
    table: NumberTable, form: Form, count: int, columns: list[int], samples: list[Sample]
) -> Matches:
    """Products or sums of `count` columns."""
    multiplies = form == "product"
    columns = columns[:_MOST_COLUMNS] if count > 3 else columns[: 2 * _MOST_COLUMNS]
    sets = np.array(columns)[_subsets(len(columns), count)]
    first, second = _upper(count)
    if not multiplies:
        sets = sets[table.addable[sets[:, first], sets[:, second]].all(axis=1)]
    weights = patterns(form, count)
    products = (weights[:, first] * weights[:, second] * np.where(first == second, 1, 2)).T
    # Sums need the digits, since their columns differ in size.
    exactness = np.float32 if multiplies else np.float64
    entries = sets[:, first] * len(table.columns) + sets[:, second]
    scale = table.logarithmic if multiplies else table.linear
    found: dict[Relation, float] = {}
    for sample in samples if len(sets) else ():
        steps = _Steps.of(scale.of_rows(sample.rows), form)
        change = steps.moving()
        excess = change.T @ change - np.diag((steps.noise**2).sum(axis=0))
        live = np.flatnonzero(~np.isnan(change.sum(axis=0))[sets].any(axis=1))
        squares = excess.astype(exactness).ravel()[entries[live]] @ products.astype(exactness)
        hits = np.flatnonzero(squares < 0)
        if len(hits):
            at, pattern = live[hits // len(weights)], hits % len(weights)
            probe = _Steps.of(scale.of_rows(sample.probe), form)
            for index, promise in _probed(probe, sets[at], weights[pattern], multiplies):
                parts = tuple(sets[at[index]].tolist()), tuple(weights[pattern[index]].tolist())
                found[Relation(form, *parts)] = promise
    return _ranked(found, len(sets) * len(weights), table)


def line_matches(table: NumberTable, columns: list[int], samples: list[Sample]) -> Matches:
    """Pairs on a straight line. The slope is left to the fit."""
    sets = np.array(columns)[_subsets(len(columns), 2)]
    found: dict[Relation, float] = {}
    for sample in samples:
        steps = _Steps.of(table.linear.of_rows(sample.rows), "line")
        change, noise = steps.moving(), (steps.noise**2).sum(axis=0)
        gram, (x, y) = change.T @ change, sets.T
        slope = gram[x, y] / gram[x, x]
        at = np.flatnonzero(gram[y, y] - slope * gram[x, y] < noise[y] + slope**2 * noise[x])
        if len(at):
            weights = np.stack([-slope[at], np.ones(len(at))], axis=1)
            probe = _Steps.of(table.linear.of_rows(sample.probe), "line")
            for index, promise in _probed(probe, sets[at], weights, False):
                found[Relation("line", tuple(sets[at[index]].tolist()), (-1.0, 1.0))] = promise
    return _ranked(found, len(sets), table)


def mixed_matches(
    table: NumberTable, columns: list[int], unbound: list[int], samples: list[Sample]
) -> Matches:
    """A term of two columns against one more, or against the product or quotient of two."""
    kept = np.array(columns[:_MOST_COLUMNS])
    pairs = kept[_subsets(len(kept), 2)]
    larger, smaller = _ordered(table, pairs[table.addable[pairs[:, 0], pairs[:, 1]]])
    if not len(larger):
        return Matches([], 0.0)
    # A single column is a pair whose second weight is zero.
    sides = np.concatenate([np.stack([kept, kept], axis=1), pairs, pairs] * 2)
    signs = np.repeat([[1, 0], [1, 1], [1, -1]], [len(kept), len(pairs), len(pairs)], axis=0)
    signs = np.concatenate([signs, -signs]).astype(np.float64)
    rows = np.unique(np.concatenate([part for sample in samples for part in sample]))
    terms = [term_scale(term, table.linear.of_rows(rows), larger, smaller) for term in TERMS]
    both = Scale(*map(np.hstack, zip(table.logarithmic.of_rows(rows), *terms, strict=True)))
    width, free = len(table.columns), np.isin(np.arange(len(table.columns)), unbound)
    found: dict[Relation, float] = {}
    for sample in samples:
        steps = _Steps.of(both.of_rows(np.searchsorted(rows, sample.rows)), "mixed")
        term, side = _cancelling(steps, width, sides, signs)
        own = np.stack([larger[term % len(larger)], smaller[term % len(larger)]], axis=1)
        apart = (own[:, :, None] != sides[side][:, None, :]).all(axis=(1, 2))
        new = apart & (free[own].any(axis=1) | free[sides[side]].any(axis=1))
        term, side, own = term[new], side[new], own[new]
        sets = np.column_stack([sides[side], width + term])
        weights = np.column_stack([signs[side], np.ones(len(side))])
        probe = _Steps.of(both.of_rows(np.searchsorted(rows, sample.probe)), "mixed")
        for at, promise in _probed(probe, sets, weights, True):
            used = 2 if weights[at, 1] else 1
            members = (*sets[at, :used].tolist(), *own[at].tolist())
            powers = (*weights[at, :used].tolist(), 1.0)
            kind = int(term[at]) // len(larger)
            found[Relation("mixed", members, powers, kind)] = promise - _PER_POWER * kind / 2
    return _ranked(found, len(larger) * len(TERMS) * len(sides), table)


def _ordered(table: NumberTable, pairs: Indices) -> tuple[Indices, Indices]:
    """The pairs of which one is nearly always the larger, that one first."""
    some = table.linear.middle[:: max(table.size // 24, 1)]
    over = (some[:, pairs[:, 0]] > some[:, pairs[:, 1]]).sum(axis=0)
    under = (some[:, pairs[:, 0]] < some[:, pairs[:, 1]]).sum(axis=0)
    pairs = np.where((over > under)[:, None], pairs, pairs[:, ::-1])
    steady = pairs[np.minimum(over, under) <= 1]
    return steady[:, 0], steady[:, 1]


def _cancelling(
    steps: _Steps, width: int, sides: Indices, signs: Floats
) -> tuple[Indices, Indices]:
    """The terms, and the sides whose changes cancel theirs."""
    change, noise = steps.moving(), (steps.noise**2).sum(axis=0)
    term, side = change[:, width:], (change[:, sides] * signs).sum(axis=2)
    own = (term**2).sum(axis=0) - noise[width:]
    other = (side**2).sum(axis=0) - (noise[sides] * signs**2).sum(axis=1)
    left = np.vstack([2 * term, own, np.ones(len(own))]).astype(np.float32)
    right = np.vstack([side, np.ones(len(other)), other]).astype(np.float32)
    return np.divmod(np.flatnonzero(left.T @ right < 0), len(other))


def _probed(
    probe: _Steps, sets: Indices, weights: Floats, multiplies: bool
) -> Iterator[tuple[int, float]]:
    """The matches that hold on more rows, each with a rough measure of what a row then tells."""
    chosen = np.arange(len(sets))
    if len(sets) > _MOST_PROBED:
        coarseness = (np.nansum(probe.noise, axis=0)[sets] * np.abs(weights)).sum(axis=1)
        chosen = np.argpartition(coarseness, _MOST_PROBED)[:_MOST_PROBED]
        sets, weights = sets[chosen], weights[chosen]
    parts = probe.change[:, sets] * weights
    miss = np.abs(parts.sum(axis=2))
    noise = (probe.noise[:, sets] * np.abs(weights)).sum(axis=2)
    holds, steps = miss <= 1.3 * noise, (~np.isnan(miss)).sum(axis=0)
    room = np.minimum(np.abs(parts).max(axis=2), TOGETHER if multiplies else np.inf)
    told = np.where(holds, np.log(np.maximum(room / (noise / 2 + miss), 1)), 0).sum(axis=0) / steps
    # A misprint spoils the steps to it and from it.
    good = np.flatnonzero(steps - holds.sum(axis=0) <= np.maximum(_PROBE_MISSES * steps, 2))
    promise = told[good] - _PER_POWER * np.abs(weights[good]).clip(0, 4).sum(axis=1)
    best = np.argsort(-promise, kind="stable")[: _MOST_KEPT * (8 if sets.shape[1] == 2 else 1)]
    return zip(chosen[good[best]].tolist(), promise[best].tolist(), strict=True)


def _ranked(found: dict[Relation, float], tried: int, table: NumberTable) -> Matches:
    """Without those that all the table's rows could not make unlikely enough."""
    needed = math.log(max(tried, 1)) + _MARGIN
    least = max(needed / table.size, _LEAST_PROMISE)
    promising = [relation for relation, promise in found.items() if promise >= least]
    return Matches(sorted(promising, key=lambda relation: -found[relation]), needed)


@lru_cache(maxsize=128)
def _subsets(size: int, count: int) -> Indices:
    return np.array(list(combinations(range(size), count)), dtype=np.intp).reshape(-1, count)


@lru_cache(maxsize=8)
def _upper(count: int) -> tuple[Indices, Indices]:
    first, second = np.triu_indices(count)
    return first, second
