"""The findings as reports/findings.json, and as tables of the dataset."""

import json
import math
from operator import itemgetter

from catalint.model.records.dataset import SCHEMA_VERSION, Json
from catalint.model.records.findings import Finding, Location
from catalint.model.tabular.finding_rows import FindingRow, LocationRow
from catalint.model.tabular.tables import DataTable, columns_of, table_of_rows
from catalint.publish.cells import tidy
from catalint.publish.rows import TO_FINDING


def describe_findings(findings: list[Finding]) -> Json:
    return {"schema_version": SCHEMA_VERSION, "findings": list(map(_finding, findings))}


def describe_constraints(findings: list[Finding]) -> bytes:
    """For `catalint review` alone, so records are plain lists."""
    constraints = {finding.id: finding.constraints for finding in findings if finding.constraints}
    content = {"schema_version": SCHEMA_VERSION, "constraints": constraints}
    return f"{json.dumps(content, separators=(',', ':'))}\n".encode()


def finding_tables(findings: list[Finding]) -> tuple[DataTable, DataTable]:
    rows = [tuple(getattr(finding, name) for name in FindingRow._fields) for finding in findings]
    pick = itemgetter(*LocationRow._fields)
    locations = [
        pick(_location(at) | {"id": finding.id, "observation": at.observation})
        for finding in findings
        for at in finding.locations
    ]
    return (
        table_of_rows(
            "findings", "Each finding, errors first.", columns_of(FindingRow), ("id",), (), rows
        ),
        table_of_rows(
            "locations",
            "Each place that a finding suspects or rests on.",
            columns_of(LocationRow),
            (),
            (TO_FINDING,),
            locations,
        ),
    )


def _finding(finding: Finding) -> Json:
    return {
        "id": finding.id,
        "rule": finding.rule,
        "kind": finding.kind,
        "severity": finding.severity,
        "message": finding.message,
        "series": finding.series or None,
        "slip": finding.slip or None,
        "status": finding.status,
        "reason": finding.reason or None,
        **{name: told for name in ("author", "date") if (told := getattr(finding, name))},
        "locations": list(map(_location, finding.locations)),
    }


def _location(at: Location) -> Json:
    return {
        "role": at.role,
        "source": at.source,
        "line": at.line,
        "page": at.page,
        "box": at.box and [round(edge, 1) for edge in at.box],
        "part_number": at.part_number,
        "quantity": at.quantity,
        "raw": at.raw,
        "expected": _number(at.expected),
        "corrected": _number(at.corrected),
        "unit": at.unit,
        "ocr": at.ocr,
    }


def _number(number: float | None) -> float | None:
    if number is None or not math.isfinite(number):
        return None
    return int(number) if float(number).is_integer() else tidy(number)
