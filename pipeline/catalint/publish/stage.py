"""The publish stage: all that the earlier stages found in a batch, as its rows of the dataset."""

from catalint.knowledge import Knowledge
from catalint.model.records.dataset import Dataset
from catalint.model.records.stages import Normalized, Reconciled, Validated
from catalint.publish.appraisal.decisions import Decided
from catalint.publish.appraisal.entries import gather
from catalint.publish.appraisal.parts import edition_parts, preferred
from catalint.publish.appraisal.values import Appraiser
from catalint.publish.files.pieces import packed
from catalint.publish.listing import listing
from catalint.publish.metrics import measure
from catalint.publish.share import Contents, Share
from catalint.publish.tables import evidence
from catalint.publish.tables.kinds import kind_rows
from catalint.publish.tables.laws import laws_table
from catalint.publish.tables.lookups import lookup_tables
from catalint.publish.tables.parts import part_tables
from catalint.publish.tables.points import points_table

# `assembly` makes these of the whole library.
_OTHER_TABLES = ("editions", "findings", "locations")


def publish(
    normalized: Normalized,
    reconciled: Reconciled,
    validated: Validated,
    decided: Decided,
    knowledge: Knowledge,
) -> tuple[Dataset, Share, Contents]:
    appraiser = Appraiser(normalized.observations, validated.checks, decided, knowledge)
    entries = gather(normalized, reconciled, appraiser)
    parts = edition_parts(entries, knowledge)
    chosen = preferred(parts)
    values = evidence.values_table(parts, entries)
    tables = [
        packed(evidence.observations_table(normalized)),
        packed(evidence.checks_table(validated.checks, normalized.rows)),
        packed(laws_table(validated.laws, normalized.tables)),
        packed(evidence.readings_table(normalized)),
        packed(evidence.sources_table(normalized, reconciled.editions)),
        packed(values),
        packed(points_table(parts, knowledge)),
        *map(packed, part_tables(chosen, parts, knowledge)),
    ]
    headings, kinds = kind_rows(chosen, knowledge)
    lookups = lookup_tables(entries, knowledge, [*_OTHER_TABLES, *(t.name for t, _ in tables)])

    reviewed = validated._replace(findings=decided.findings)
    appraised = (value for entry in entries for value in entry.values.values())
    metrics = measure(
        normalized, reconciled, reviewed, chosen, values, appraised, appraiser.evidence
    )
    listed = listing(parts, chosen, normalized, validated, knowledge)
    dataset = Dataset(decided.findings, reconciled.editions, reconciled.values, listed)
    return dataset, Share(metrics, headings, lookups), Contents(tables, kinds)
