"""The few rows on which every relation is tried first, so that a long table costs no more."""

from typing import NamedTuple

import numpy as np

from catalint.validate.rows.discovery.table import FEWEST_ROWS, Indices, NumberTable

_SAMPLE_ROWS, _PROBE_ROWS = 6, 20
# A misprint spoils the sample that holds it, so there are several.
_FOLDS = 3
_MOST_GROUPS, _MOST_GAPS = 3, 3


class Sample(NamedTuple):
    """Rows that should share a law's constant, and more of their kind to probe a match on."""

    rows: Indices
    probe: Indices


def samples(table: NumberTable, columns: list[int]) -> list[Sample]:
    """Of the fullest rows, then of single groups, then for the columns that those leave empty."""
    present = table.present[:, columns]
    # Of rows that print the same, one is enough.
    mixed = np.nansum(
        table.logarithmic.middle[:, columns] * np.sqrt(np.arange(len(columns)) + 2), 1
    )
    rows = np.sort(np.unique(mixed, return_index=True)[1])
    filled = present[rows].sum(axis=1)
    found: list[Sample] = []
    covered = np.zeros(len(columns), dtype=bool)
    pool = rows
    for _ in range(_MOST_GAPS):
        fullest = _fullest(pool, filled[np.searchsorted(rows, pool)])
        folds = _folds(fullest)
        found += folds
        for sample in folds:
            covered |= present[sample.rows].all(axis=0)
        # Columns that those rows leave empty get rows of their own.
        lacking = np.where(covered, 0, present[rows].sum(axis=0))
        if lacking.max() < FEWEST_ROWS:
            break
        covered[lacking.argmax()] = True
        pool = rows[present[rows, lacking.argmax()]]
    return found[:_FOLDS] + _within_groups(table, rows, filled) + found[_FOLDS:]


def _fullest(rows: Indices, filled: Indices) -> Indices:
    if len(rows) <= _SAMPLE_ROWS:
        return rows
    least = int(np.sort(filled)[-max(_SAMPLE_ROWS, len(rows) // 4)])
    return rows[filled >= least]


def _within_groups(table: NumberTable, rows: Indices, filled: Indices) -> list[Sample]:
    """From the largest groups of the finest division that leaves enough rows together."""
    cells = np.zeros(len(rows), dtype=np.intp)
    for labels in table.groupings.values():
        finer = np.unique(cells * table.size + labels[rows], return_inverse=True)[1]
        if np.bincount(finer).max() > FEWEST_ROWS:
            cells = finer
    sizes = np.bincount(cells)
    if len(sizes) == 1:
        return []
    largest = np.argsort(-sizes, kind="stable")[:_MOST_GROUPS]
    groups = [_folds(_fullest(rows[cells == cell], filled[cells == cell])) for cell in largest]
    by_turns = [folds[turn] for turn in range(_FOLDS) for folds in groups if folds]
    return by_turns[:_MOST_GROUPS]


def _folds(rows: Indices) -> list[Sample]:
    if len(rows) < FEWEST_ROWS:
        return []
    turn = np.arange(len(rows)) % _FOLDS
    plenty = len(rows) >= _FOLDS * (_SAMPLE_ROWS - 1)
    probe = _spread(rows, _PROBE_ROWS)
    return [
        Sample(_spread(rows[(turn == fold) == plenty], _SAMPLE_ROWS), probe)
        for fold in range(_FOLDS)
    ]


def _spread(rows: Indices, most: int) -> Indices:
    return rows if len(rows) <= most else rows[np.arange(most) * (len(rows) - 1) // (most - 1)]
