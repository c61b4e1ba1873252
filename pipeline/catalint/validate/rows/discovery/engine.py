"""The search from the simplest laws to the most involved, keeping only what is new."""

import numpy as np

from catalint.validate.rows.discovery.fit import Fit, fit
from catalint.validate.rows.discovery.forms import Form, Relation
from catalint.validate.rows.discovery.samples import samples
from catalint.validate.rows.discovery.search import (
    Matches,
    line_matches,
    mixed_matches,
    plain_matches,
)
from catalint.validate.rows.discovery.table import FEWEST_ROWS, Floats, NumberTable

# After so many matches in a row have come to nothing, the less promising ones will too.
_PATIENCE = 3
_SAMPLES_FOR_COSTLY = 5
_LATER: tuple[tuple[Form, int], ...] = (
    ("sum", 2),
    ("product", 3),
    ("sum", 3),
    ("line", 2),
    ("sum", 4),
    ("product", 4),
    ("mixed", 3),
)


def discover(table: NumberTable) -> list[Fit]:
    """The laws of a table, none of which follows from the others."""
    with np.errstate(all="ignore"):
        columns = table.varying() if table.size >= FEWEST_ROWS else []
        rows = samples(table, columns) if len(columns) > 1 else []
        if not rows:
            return []
        found = _Found(table)
        found.add(plain_matches(table, "product", 2, columns, rows))
        columns = found.representatives(columns)
        few = rows[:_SAMPLES_FOR_COSTLY]
        for form, count in _LATER:
            if len(columns) < count:
                continue
            if form == "line":
                found.add(line_matches(table, columns, rows))
            elif form != "mixed":
                found.add(plain_matches(table, form, count, columns, rows if count < 4 else few))
            elif unbound := [column for column in columns if column not in found.bound]:
                found.add(mixed_matches(table, columns, unbound, few))
        return found.laws


class _Found:
    def __init__(self, table: NumberTable) -> None:
        self.table = table
        self.laws: list[Fit] = []
        # The columns of the laws that are more than a proportion.
        self.bound: set[int] = set()
        # For products and for sums: projections onto what the laws so far do not imply.
        self._unexplained = {kind: np.eye(len(table.columns)) for kind in (True, False)}

    def add(self, matches: Matches) -> None:
        failures = 0
        for relation in matches.relations:
            if not self._is_new(relation):
                continue
            law = fit(relation, self.table, matches.needed)
            failures = 0 if law else failures + 1
            if law:
                self._keep(law)
            elif failures >= _PATIENCE:
                return

    def representatives(self, columns: list[int]) -> list[int]:
        """Of columns that are in proportion, the fullest and finest stands for all."""
        table = self.table
        coarseness = np.nansum(table.logarithmic.half, axis=0) + (~table.present).sum(axis=0)
        leader = {column: column for column in columns}
        for law in self.laws:
            if _is_proportion(law.relation) and not law.within:
                heads = {leader[column] for column in law.relation.columns}
                best = min(heads, key=lambda column: (coarseness[column], column))
                leader = {c: best if head in heads else head for c, head in leader.items()}
        return [column for column in columns if leader[column] == column]

    def _is_new(self, relation: Relation) -> bool:
        columns = set(relation.columns)
        if any(columns.issuperset(law.relation.columns) for law in self.laws):
            return False
        if relation.form in ("mixed", "line"):
            return not columns <= self.bound
        return bool(np.abs(self._remainder(relation)).max() > 1e-6)

    def _remainder(self, relation: Relation) -> Floats:
        projection = self._unexplained[relation.multiplies]
        return np.asarray(projection[:, list(relation.columns)] @ np.array(relation.weights))

    def _keep(self, law: Fit) -> None:
        self.laws.append(law)
        relation = law.relation
        if not _is_proportion(relation):
            self.bound.update(relation.columns)
        if relation.form in ("product", "sum"):
            new = self._remainder(relation)
            self._unexplained[relation.multiplies] -= np.outer(new, new) / (new @ new)


def _is_proportion(relation: Relation) -> bool:
    return relation.form == "product" and relation.weights == (1, -1)
