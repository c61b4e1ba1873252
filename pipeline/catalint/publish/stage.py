"""The publish stage: everything that the earlier stages found, as the files of a release."""

from functools import partial

from catalint.knowledge import Knowledge
from catalint.model.dataset import CONSTRAINTS_FILE, FINDINGS_FILE, METRICS_FILE, Dataset, to_json
from catalint.model.decisions import Decisions
from catalint.model.stages import Normalized, Reconciled, Validated
from catalint.model.tables import Start
from catalint.publish.appraisal.decisions import apply_decisions
from catalint.publish.appraisal.entries import gather
from catalint.publish.appraisal.parts import edition_parts, preferred
from catalint.publish.appraisal.values import Appraiser
from catalint.publish.files.package import Package
from catalint.publish.findings import describe_constraints, describe_findings, finding_tables
from catalint.publish.listing import listing
from catalint.publish.metrics import measure
from catalint.publish.tables import evidence
from catalint.publish.tables.kinds import kind_tables
from catalint.publish.tables.laws import laws_table
from catalint.publish.tables.lookups import lookup_tables
from catalint.publish.tables.parts import part_tables
from catalint.publish.tables.points import points_table


def publish(
    normalized: Normalized,
    reconciled: Reconciled,
    validated: Validated,
    decisions: Decisions,
    knowledge: Knowledge,
    start: Start = partial,
) -> tuple[Dataset, Package]:
    """By default the tables are encoded only when the package is asked for its files."""
    package = Package(knowledge, start)
    package.add(evidence.observations_table(normalized))
    package.add(
        evidence.checks_table(validated.checks, normalized.rows),
        laws_table(validated.laws, normalized.tables),
        evidence.readings_table(normalized),
        evidence.editions_table(reconciled.editions),
        evidence.sources_table(normalized, reconciled.editions),
    )

    decided = apply_decisions(validated.findings, decisions, normalized.observations)
    appraiser = Appraiser(normalized.observations, validated.checks, decided, knowledge)
    entries = gather(normalized, reconciled, appraiser)
    parts = edition_parts(entries, knowledge)
    chosen = preferred(parts)
    values = evidence.values_table(parts, entries)
    package.add(values, points_table(parts, knowledge))
    package.add(*part_tables(chosen, parts, knowledge))
    package.add(*kind_tables(chosen, knowledge))
    package.add(*finding_tables(decided.findings))
    package.add(*lookup_tables(entries, knowledge, package.tables))

    reviewed = validated._replace(findings=decided.findings)
    appraised = (value for entry in entries for value in entry.values.values())
    metrics = measure(
        normalized, reconciled, reviewed, chosen, values, appraised, appraiser.evidence
    )
    files = {
        FINDINGS_FILE: to_json(describe_findings(decided.findings)),
        CONSTRAINTS_FILE: describe_constraints(decided.findings),
        METRICS_FILE: to_json(metrics),
    }
    listed = listing(parts, chosen, normalized, validated, knowledge)
    dataset = Dataset(
        decided.findings, metrics, reconciled.editions, reconciled.values, listed, files
    )
    return dataset, package
