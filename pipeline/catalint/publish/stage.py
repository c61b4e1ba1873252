"""The publish stage: everything that the earlier stages found, as the files of a release."""

from typing import Any, NamedTuple

from catalint.knowledge import Knowledge
from catalint.model.dataset import FINDINGS_FILE, METRICS_FILE, Dataset, to_json
from catalint.model.decisions import Decisions
from catalint.model.stages import Normalized, Reconciled, Validated
from catalint.model.tables import DataTable
from catalint.publish import evidence
from catalint.publish.decisions import apply_decisions
from catalint.publish.entries import gather
from catalint.publish.findings import describe_findings
from catalint.publish.lookups import lookup_tables
from catalint.publish.metrics import measure
from catalint.publish.parts import edition_parts, part_tables, preferred
from catalint.publish.values import Appraiser


class Package(NamedTuple):
    """The dataset's tables, before they are files."""

    tables: list[DataTable]
    properties: dict[str, Any]

    def files(self) -> dict[str, bytes]:
        # Imported late, so that a run can leave pandas to its second process.
        from catalint.publish.package import package_files

        return package_files(self.tables, self.properties)


def publish(
    normalized: Normalized,
    reconciled: Reconciled,
    validated: Validated,
    decisions: Decisions,
    knowledge: Knowledge,
) -> tuple[Dataset, Package]:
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
    reviewed = validated._replace(findings=decided.findings)
    metrics = measure(normalized, reconciled, reviewed, chosen, values, appraiser.confirmed)
    files = {
        FINDINGS_FILE: to_json(describe_findings(decided.findings)),
        METRICS_FILE: to_json(metrics),
    }
    dataset = Dataset(decided.findings, metrics, reconciled.editions, reconciled.values, files)
    return dataset, Package(tables, _properties(knowledge))


def _properties(knowledge: Knowledge) -> dict[str, Any]:
    """What the gate and `diff` need of the knowledge, since they read only the release."""
    kinds = {
        name: {
            "description": family.description,
            "requires": list(map(knowledge.column_name, family.requires)),
        }
        for name, family in knowledge.families.items()
        if not family.lookup
    }
    ratings = [name for name, quantity in knowledge.quantities.items() if quantity.rating]
    return {"kinds": kinds, "ratings": ratings}
