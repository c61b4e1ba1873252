"""How unlikely it is that columns which merely grow together would keep a relation."""

import numpy as np

from catalint.validate.rows.discovery.forms import TERMS, Relation
from catalint.validate.rows.discovery.table import Floats, Indices, NumberTable, Scale

# Columns that grow together stay within a band of this share of each other without any law.
TOGETHER = 0.25
# No one row says more than this.
_MOST_FOR_A_ROW = 5.0
_EXACT = 1e-9


def evidence(
    relation: Relation,
    table: NumberTable,
    parts: Scale,
    kept: Indices,
    labels: Indices,
    tolerance: float,
    size: Floats,
) -> tuple[float, float]:
    """The logarithm of the odds from the different rows that keep it, and from one good row.

    Each row counts by how much narrower the law's window is than the room that chance had.
    """
    weights = np.array(relation.weights)
    groups = np.unique(labels, return_inverse=True)[1]
    fitted = int(groups.max(initial=0)) + 1 + (relation.form == "line")
    if len(kept) < fitted + len(weights):
        return 0.0, 0.0
    values = parts.middle[kept] * weights
    grain = parts.grain[kept] * np.abs(weights)
    window = 2 * (
        np.maximum(parts.half[kept] @ np.abs(weights), grain.max(axis=1)) + tolerance * size
    )
    room = TOGETHER * size
    if not relation.multiplies:
        room = np.minimum(room, np.abs(values).min(axis=1))
        total = values.sum(axis=1)
        # Sums that come out to the last digit hit one number, not a range.
        if (np.abs(np.diff(total)) <= _EXACT * size[1:]).mean() > 0.7:
            window = 2 * grain.max(axis=1)
    apart = values
    if relation.form == "mixed":
        # The term's smaller column must matter too.
        larger = TERMS[relation.term].power * table.logarithmic.middle[kept, relation.columns[-2]]
        apart = np.column_stack([values[:, :-1], larger, values[:, -1] - larger])
    room = np.minimum(room, _scatter_without_one(np.nan_to_num(apart), groups, fitted))
    # A row that differs little from the one before is no news.
    room[1:] = np.minimum(room[1:], 2 * np.abs(np.diff(values, axis=0)).max(axis=1))
    told = np.sort(np.log(np.clip(room / window, 1, np.exp(_MOST_FOR_A_ROW))))
    return float(told.sum()), float(told[len(told) // 2 :].mean())


def _scatter_without_one(values: Floats, groups: Indices, fitted: int) -> float:
    """The width of the closest fit, with free weights, that leaves a column out.

    Where that is as narrow as the law's own window, the column adds nothing.
    """
    count = values.shape[1]
    means = np.stack([np.bincount(groups, part) for part in values.T], axis=1)
    centred = values - (means / np.bincount(groups)[:, None])[groups]
    covariance = centred.T @ centred / max(len(values) - fitted - count + 2, 1)
    covariance += np.eye(count) * (1e-12 * covariance.trace() + 1e-300)
    others = np.array([[i for i in range(count) if i != left_out] for left_out in range(count)])
    precision = np.linalg.inv(covariance[others[:, :, None], others[:, None, :]])
    return float(np.sqrt(12 / np.abs(precision.diagonal(axis1=1, axis2=2)).max()))
