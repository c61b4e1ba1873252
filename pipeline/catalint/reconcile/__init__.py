"""Observations to one value for each edition, row and quantity."""

from catalint.knowledge import Knowledge
from catalint.model.config import Config
from catalint.model.stages import Normalized, Reconciled
from catalint.reconcile.editions import find_editions
from catalint.reconcile.revisions import find_revisions
from catalint.reconcile.values import settle_values

__all__ = ["reconcile"]


def reconcile(normalized: Normalized, config: Config, knowledge: Knowledge) -> Reconciled:
    editions = find_editions(normalized, config, knowledge)
    values = settle_values(normalized, editions, knowledge)
    return Reconciled(editions, values, find_revisions(normalized, editions, values, knowledge))
