"""The counts of a release, and how much of what is printed has been confirmed."""

from collections import Counter, defaultdict
from collections.abc import Iterable
from itertools import chain
from typing import Any, cast, get_args

from catalint.model.records.dataset import (
    SCHEMA_VERSION,
    Coverage,
    Json,
    Metrics,
    PartStatus,
    QuantityCoverage,
    TableCoverage,
    ValueStatus,
)
from catalint.model.records.findings import Evidence, Finding, Kind, Outcome, Severity, Status
from catalint.model.records.stages import Normalized, Reconciled, Validated
from catalint.model.tabular.tables import DataTable
from catalint.publish.appraisal.parts import EditionPart
from catalint.publish.rows import ValueRow
from catalint.publish.sources import source_yields

# DVC takes a key named "error" for a file that it failed to read.
_COUNTED_AS: dict[Severity, str] = {"error": "errors", "warning": "warnings", "info": "notes"}


def measure(
    normalized: Normalized,
    reconciled: Reconciled,
    validated: Validated,
    parts: list[EditionPart],
    values: DataTable,
    appraised: Iterable[ValueRow],
    pinned_down: dict[int, Evidence],
) -> Metrics:
    """Of one batch. `summed` counts the findings, since batches may share one."""
    numbers = [o for o in normalized.observations if o.value is not None]
    evidence = pinned_down | _evidence_of_prints(reconciled, appraised)
    in_table: dict[tuple[str, int], list[Evidence | None]] = defaultdict(list)
    of_quantity: dict[str, list[Evidence | None]] = defaultdict(list)
    for number in numbers:
        in_table[number.source, number.block].append(evidence.get(number.id))
        of_quantity[number.quantity].append(evidence.get(number.id))
    by_source = source_yields(normalized, validated)
    return Metrics(
        schema_version=SCHEMA_VERSION,
        sources=len(normalized.sources),
        sources_with_parts=sum(source["parts"] > 0 for source in by_source),
        editions=len(reconciled.editions),
        observations=len(normalized.observations),
        rounding_differences=sum(value.agreement == "rounding" for value in reconciled.values),
        tables=_tally((t.status for t in normalized.tables), ("mapped", "ignored", "unmapped")),
        parts=_tally((part.status for part in parts), get_args(PartStatus)),
        values=_tally(values.column("status"), get_args(ValueStatus)),
        checks=_tally((check.outcome for check in validated.checks), get_args(Outcome)),
        findings={},
        by_source=by_source,
        coverage=_coverage([evidence.get(number.id) for number in numbers]),
        coverage_by_table=[
            TableCoverage(
                source=table.source,
                line=table.line,
                page=table.page,
                title=table.title,
                family=table.family,
                series=table.series,
                **_coverage(in_table[address]),
            )
            for table in normalized.tables
            if (address := (table.source, table.block)) in in_table
        ],
        coverage_by_quantity=[
            QuantityCoverage(quantity=quantity, **_coverage(found))
            for quantity, found in sorted(of_quantity.items())
        ],
    )


def summed(batches: list[Metrics], findings: list[Finding]) -> Metrics:
    def total(name: str) -> Any:
        found: list[Any] = [cast(Json, batch)[name] for batch in batches]
        if isinstance(found[0], dict):
            return {key: sum(each[key] for each in found) for key in found[0]}
        if isinstance(found[0], list):
            return sorted(chain(*found), key=lambda entry: entry.get("source", ""))
        return sum(found)

    metrics = cast(Metrics, {name: total(name) for name in batches[0]})
    of_quantity: dict[str, list[Coverage]] = defaultdict(list)
    for entry in metrics["coverage_by_quantity"]:
        of_quantity[entry["quantity"]].append(entry)
    metrics["schema_version"] = SCHEMA_VERSION
    metrics["findings"] = (
        _tally((_COUNTED_AS[f.severity] for f in findings), _COUNTED_AS.values())
        | _tally((f.kind for f in findings), get_args(Kind))
        | _tally((f.status for f in findings), get_args(Status))
    )
    metrics["coverage"] = _together([metrics["coverage"]])
    metrics["coverage_by_quantity"] = [
        QuantityCoverage(quantity=quantity, **_together(found))
        for quantity, found in sorted(of_quantity.items())
    ]
    return metrics


def _evidence_of_prints(
    reconciled: Reconciled, values: Iterable[ValueRow]
) -> dict[int, Evidence | None]:
    """Every print of a value counts as that value does."""
    winners = {value.observation: value.evidence for value in values if value.evidence}
    found = {w: winners.get(v.observation) for v in reconciled.values for w in v.witnesses}
    return cast(dict[int, Evidence | None], found)


def _tally(found: Iterable[str], names: Iterable[str]) -> dict[str, int]:
    counts = Counter(found)
    return {"total": counts.total()} | {name: counts[name] for name in names}


def _coverage(evidence: list[Evidence | None]) -> Coverage:
    return _covered(len(evidence), evidence.count("law"), evidence.count("twin"))


def _together(parts: list[Coverage]) -> Coverage:
    counts = ((part["values"], part["by_law"], part["by_twin"]) for part in parts)
    return _covered(*map(sum, zip(*counts, strict=True)))


def _covered(values: int, by_law: int, by_twin: int) -> Coverage:
    return Coverage(
        values=values,
        confirmed=by_law + by_twin,
        share=round((by_law + by_twin) / (values or 1), 4),
        by_law=by_law,
        by_twin=by_twin,
    )
