"""The counts of a release, and how much of what is printed has been confirmed."""

from collections import Counter
from collections.abc import Iterable
from typing import get_args

from catalint.model.dataset import (
    SCHEMA_VERSION,
    Coverage,
    Metrics,
    PartStatus,
    QuantityCoverage,
    TableCoverage,
    ValueStatus,
)
from catalint.model.findings import Kind, Outcome, Severity, Status
from catalint.model.records import Observation
from catalint.model.stages import Normalized, Reconciled, Validated
from catalint.model.tables import DataTable
from catalint.publish.parts import EditionPart

# DVC takes a key named "error" for a file that it failed to read.
_COUNTED_AS: dict[Severity, str] = {"error": "errors", "warning": "warnings", "info": "notes"}


def measure(
    normalized: Normalized,
    reconciled: Reconciled,
    validated: Validated,
    parts: list[EditionPart],
    values: DataTable,
    pinned_down: set[int],
) -> Metrics:
    findings = validated.findings
    numbers = [o for o in normalized.observations if o.value is not None]
    confirmed = _confirmed(numbers, reconciled, values, pinned_down)
    in_table, confirmed_in_table = (
        Counter((o.source, o.block) for o in group) for group in (numbers, confirmed)
    )
    of_quantity, confirmed_of_quantity = (
        Counter(o.quantity for o in group) for group in (numbers, confirmed)
    )
    return Metrics(
        schema_version=SCHEMA_VERSION,
        sources=len(normalized.sources),
        editions=len(reconciled.editions),
        observations=len(normalized.observations),
        rounding_differences=sum(value.agreement == "rounding" for value in reconciled.values),
        tables=_tally((t.status for t in normalized.tables), ("mapped", "ignored", "unmapped")),
        parts=_tally((part.status for part in parts), get_args(PartStatus)),
        values=_tally(values.column("status"), get_args(ValueStatus)),
        checks=_tally((check.outcome for check in validated.checks), get_args(Outcome)),
        findings=_tally((_COUNTED_AS[f.severity] for f in findings), _COUNTED_AS.values())
        | _tally((f.kind for f in findings), get_args(Kind))
        | _tally((f.status for f in findings), get_args(Status)),
        coverage=_coverage(len(numbers), len(confirmed)),
        coverage_by_table=[
            TableCoverage(
                source=table.source,
                line=table.line,
                page=table.page,
                title=table.title,
                family=table.family,
                series=table.series,
                **_coverage(in_table[address], confirmed_in_table[address]),
            )
            for table in normalized.tables
            if (address := (table.source, table.block)) in in_table
        ],
        coverage_by_quantity=[
            QuantityCoverage(quantity=quantity, **_coverage(count, confirmed_of_quantity[quantity]))
            for quantity, count in sorted(of_quantity.items())
        ],
    )


def _confirmed(
    numbers: list[Observation],
    reconciled: Reconciled,
    values: DataTable,
    pinned_down: set[int],
) -> list[Observation]:
    """The prints of verified values, and the confirmed numbers that are prints of no value."""
    statuses = zip(values.column("observation"), values.column("status"), strict=True)
    winners = {observation for observation, status in statuses if status == "verified"}
    verified = {w: v.observation in winners for v in reconciled.values for w in v.witnesses}
    return [number for number in numbers if verified.get(number.id, number.id in pinned_down)]


def _tally(found: Iterable[str], names: Iterable[str]) -> dict[str, int]:
    counts = Counter(found)
    return {"total": counts.total()} | {name: counts[name] for name in names}


def _coverage(values: int, confirmed: int) -> Coverage:
    return Coverage(values=values, confirmed=confirmed, share=round(confirmed / (values or 1), 4))
