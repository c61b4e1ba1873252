"""What each stage hands to the next."""

from typing import NamedTuple

from catalint.model.records.catalog import (
    Edition,
    Observation,
    Part,
    Row,
    Source,
    TableReading,
    Value,
)
from catalint.model.records.findings import Check, Finding, Law


class Normalized(NamedTuple):
    sources: list[Source]
    tables: list[TableReading]
    observations: list[Observation]
    rows: list[Row]
    parts: list[Part]
    # Conversion damage and faulty headers.
    findings: list[Finding]


class Reconciled(NamedTuple):
    # By rank.
    editions: list[Edition]
    values: list[Value]
    # Revisions between editions.
    findings: list[Finding]


class Validated(NamedTuple):
    checks: list[Check]
    # Those of all three stages.
    findings: list[Finding]
    laws: tuple[Law, ...] = ()
