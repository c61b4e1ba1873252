"""The publish stage: everything that the earlier stages found, as the files of a release."""

from catalint.knowledge import Knowledge
from catalint.model.dataset import FINDINGS_FILE, METRICS_FILE, Dataset
from catalint.model.decisions import Decisions
from catalint.model.stages import Normalized, Reconciled, Validated
from catalint.publish import evidence
from catalint.publish.decisions import apply_decisions
from catalint.publish.entries import gather
from catalint.publish.findings import describe_findings
from catalint.publish.lookups import lookup_tables
from catalint.publish.metrics import measure
from catalint.publish.package import package_files, to_json
from catalint.publish.parts import edition_parts, part_tables, preferred
from catalint.publish.values import Appraiser


def publish(
    normalized: Normalized,
    reconciled: Reconciled,
    validated: Validated,
    decisions: Decisions,
    knowledge: Knowledge,
) -> Dataset:
    decided = apply_decisions(validated.findings, decisions, normalized.observations)
    appraiser = Appraiser(normalized.observations, validated.checks, decided, knowledge)
    entries = gather(normalized, reconciled, appraiser)
    parts = edition_parts(entries, knowledge)
    chosen = preferred(parts)
    values = [value for part in parts for value in part.values.values()]
    values += [value for entry in entries if not entry.parts for value in entry.values.values()]

    tables = [
        *part_tables(chosen, parts, knowledge),
        evidence.values_table(values),
        evidence.observations_table(normalized),
        evidence.checks_table(validated.checks, normalized.rows),
        evidence.readings_table(normalized),
        evidence.editions_table(reconciled.editions),
        evidence.sources_table(normalized, reconciled.editions),
    ]
    tables += lookup_tables(entries, knowledge, [table.name for table in tables])
    metrics = measure(
        normalized, reconciled, Validated(validated.checks, decided.findings), chosen, values
    )
    files = package_files(tables, knowledge) | {
        FINDINGS_FILE: to_json(describe_findings(decided.findings)),
        METRICS_FILE: to_json(metrics),
    }
    return Dataset(decided.findings, metrics, reconciled.editions, reconciled.values, files)
