"""Observations to one value for each edition, row and quantity."""

from catalint.knowledge import Knowledge
from catalint.model.records.catalog import Edition
from catalint.model.records.findings import Finding
from catalint.model.records.stages import Normalized, Reconciled
from catalint.model.settings.config import Config
from catalint.reconcile.assumptions import assumed_places, passed_over, unmatched_findings
from catalint.reconcile.editions import Standing, find_standings, rank_editions, ranked_together
from catalint.reconcile.grouping import group_sources
from catalint.reconcile.overlaps import find_overlaps
from catalint.reconcile.revisions import find_revisions
from catalint.reconcile.values import settle_values

__all__ = ["rank_library", "reconcile", "reconcile_batch"]


def reconcile(normalized: Normalized, config: Config, knowledge: Knowledge) -> Reconciled:
    """The sources as one batch."""
    batch, standings = reconcile_batch(normalized, config, knowledge)
    editions, findings = rank_library(batch.editions, standings, config)
    return Reconciled(editions, batch.values, findings + batch.findings)


def reconcile_batch(
    normalized: Normalized, config: Config, knowledge: Knowledge
) -> tuple[Reconciled, dict[str, Standing]]:
    groups = group_sources(normalized, config, knowledge)
    overlaps = find_overlaps(normalized, groups, config, knowledge)
    standings = find_standings(normalized, groups, overlaps, config)
    editions = rank_editions(groups, standings, config)
    values = settle_values(normalized, editions, knowledge)
    findings = [
        *assumed_places(editions, standings, config),
        *passed_over(editions, standings, overlaps, config, knowledge),
        *find_revisions(normalized, editions, values, overlaps, knowledge),
    ]
    return Reconciled(editions, values, findings), standings


def rank_library(
    editions: list[Edition], standings: dict[str, Standing], config: Config
) -> tuple[list[Edition], list[Finding]]:
    """The editions of all batches by rank, and what the configuration names in vain."""
    present = {source for edition in editions for source in edition.sources}
    return ranked_together(editions, standings, config), list(unmatched_findings(present, config))
