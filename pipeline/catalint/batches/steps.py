"""What is done to one source or one batch. Any process can do it, from the arguments alone.

Each step imports its stages, so that a run which finds its result stored does not load them.
"""

from __future__ import annotations

from functools import lru_cache
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

from catalint.batches.grouping import Outline, outline
from catalint.batches.numbering import joined
from catalint.batches.store import Stored
from catalint.extract import Extracted, SecondOpinion
from catalint.knowledge import Knowledge, load_knowledge
from catalint.model.records.catalog import Edition, Observation
from catalint.model.records.dataset import Dataset
from catalint.model.records.document import Document
from catalint.model.records.findings import Finding
from catalint.model.records.stages import Normalized, Reconciled, Validated
from catalint.model.settings.config import Config
from catalint.model.tabular import schemas

if TYPE_CHECKING:
    from catalint.publish.appraisal.decisions import Decided
    from catalint.publish.share import Contents, Share
    from catalint.reconcile.editions import Standing
    from catalint.report.sections import Section


class Software(NamedTuple):
    """The code and the knowledge, the user's own included."""

    key: str
    extensions: tuple[Path, ...]

    def knowledge(self) -> Knowledge:
        return _knowledge(self)


@lru_cache(maxsize=1)
def _knowledge(software: Software) -> Knowledge:
    return load_knowledge(software.extensions)


class Member(NamedTuple):
    extracted: Extracted
    normalized: Stored[Outline, Normalized]


class Batch(NamedTuple):
    members: tuple[Member, ...]
    software: Software

    @property
    def names(self) -> list[str]:
        return [member.extracted.source.name for member in self.members]

    @property
    def paths(self) -> list[Path]:
        return [member.extracted.source.path for member in self.members]

    def documents(self) -> list[Document]:
        return [member.extracted.document() for member in self.members]

    def normalized(self) -> Normalized:
        return joined(member.normalized.bulk() for member in self.members)


class Checked(NamedTuple):
    """What the whole library needs to know of a batch."""

    editions: list[Edition]
    standings: dict[str, Standing]
    findings: list[Finding]
    suspects: list[Observation]


Evidence = tuple[Reconciled, Validated]


def normalize_source(
    extracted: Extracted, config: Config, software: Software
) -> tuple[Outline, Normalized]:
    from catalint.normalize import normalize

    normalized = normalize([extracted.document()], config, software.knowledge())
    return outline(normalized), normalized


def check_batch(batch: Batch, config: Config) -> tuple[Checked, Evidence]:
    from catalint.reconcile import reconcile_batch
    from catalint.validate import examine

    documents, normalized = batch.documents(), batch.normalized()
    knowledge = batch.software.knowledge()
    schemas.check([*schemas.extracted_tables(documents), *schemas.normalized_tables(normalized)])
    reconciled, standings = reconcile_batch(normalized, config, knowledge)
    schemas.check(schemas.reconciled_tables(reconciled, normalized))
    reread = SecondOpinion(documents, batch.paths)
    validated = examine(documents, normalized, reconciled, knowledge, reread)
    schemas.check(schemas.validated_tables(validated, normalized))
    cited = {at.observation for finding in validated.findings for at in finding.suspects}
    suspects = [o for o in normalized.observations if o.id in cited]
    checked = Checked(reconciled.editions, standings, validated.findings, suspects)
    return checked, (reconciled._replace(findings=[]), validated._replace(findings=[]))


def appraise_batch(
    batch: Batch, checked: Stored[Checked, Evidence], decided: Decided
) -> tuple[Normalized, Dataset, Share, Contents]:
    from catalint.publish.stage import publish

    normalized = batch.normalized()
    return normalized, *publish(normalized, *checked.bulk(), decided, batch.software.knowledge())


def publish_batch(
    batch: Batch, checked: Stored[Checked, Evidence], decided: Decided, shown: list[str]
) -> tuple[tuple[Share, Section], Contents]:
    """`shown` has the ids of the findings that the page shows with this batch's sources."""
    from catalint.report.sections import section

    normalized, dataset, share, contents = appraise_batch(batch, checked, decided)
    own = set(shown)
    dataset = dataset._replace(findings=[f for f in dataset.findings if f.id in own])
    return (share, section(batch.documents(), normalized, dataset, batch.paths)), contents
