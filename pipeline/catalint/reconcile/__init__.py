"""Observations to one value for each edition, row and quantity."""

from catalint.knowledge import Knowledge
from catalint.model.config import Config
from catalint.model.stages import Normalized, Reconciled
from catalint.reconcile.assumptions import assumed_places, passed_over, unmatched_findings
from catalint.reconcile.editions import find_standings, rank_editions
from catalint.reconcile.grouping import group_sources
from catalint.reconcile.overlaps import find_overlaps
from catalint.reconcile.revisions import find_revisions
from catalint.reconcile.values import settle_values

__all__ = ["reconcile"]


def reconcile(normalized: Normalized, config: Config, knowledge: Knowledge) -> Reconciled:
    groups = group_sources(normalized, config, knowledge)
    overlaps = find_overlaps(normalized, groups, config, knowledge)
    standings = find_standings(normalized, groups, overlaps, config)
    editions = rank_editions(groups, standings, config)
    values = settle_values(normalized, editions, knowledge)
    findings = [
        *unmatched_findings(normalized, config),
        *assumed_places(editions, standings, config),
        *passed_over(editions, standings, overlaps, config, knowledge),
        *find_revisions(normalized, editions, values, overlaps, knowledge),
    ]
    return Reconciled(editions, values, findings)
