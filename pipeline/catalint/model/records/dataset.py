"""A release: the names of its files, and what the publish stage hands to the report."""

import hashlib
import json
from pathlib import Path
from typing import Any, Literal, NamedTuple, TypedDict

from catalint.model.records.catalog import Edition, Value
from catalint.model.records.findings import Finding
from catalint.model.records.listing import Listing

# Of normalized/ and of the JSON files in reports/.
SCHEMA_VERSION = 1

# The two folders of a release.
DATASET = "normalized"
REPORTS = "reports"
# Beside them: the lock, the files on their way in, and the cache.
WORK = ".catalint"

PACKAGE_FILE = "datapackage.json"
FINDINGS_FILE = f"{REPORTS}/findings.json"
METRICS_FILE = f"{REPORTS}/metrics.json"
PAGE_FILE = f"{REPORTS}/report.html"
DATABASE_FILE = "catalog.sqlite"
# The folder of the dataset that holds one table for each family.
KINDS = "kinds"
CONSTRAINTS_FILE = f"{REPORTS}/constraints.json"
SUITE_FILE = "expectations.json"
CERTIFICATE_FILE = f"{REPORTS}/certification.json"

# The families whose ratings are friction on a shaft.
SHAFT_CONNECTIONS = ("bushing", "shrink_disc", "coupling")

Json = dict[str, Any]
# What a file is to hold: these bytes, or those of another file.
Content = bytes | Path

ValueStatus = Literal["verified", "unchecked", "corrected", "disputed", "missing"]
PartStatus = Literal["verified", "unchecked", "corrected", "disputed", "incomplete"]


class Coverage(TypedDict):
    """How many printed numbers there are, and how many of them have evidence."""

    values: int
    confirmed: int
    # From 0 to 1; 0 where there are no values.
    share: float
    # The confirmed ones, by the strongest evidence for each.
    by_law: int
    by_twin: int


class TableCoverage(Coverage):
    source: str
    line: int | None
    page: int | None
    title: str
    family: str
    series: str


class QuantityCoverage(Coverage):
    quantity: str


class Loss(TypedDict):
    # A sentence: what was not read, where and why.
    what: str
    pages: list[int]


class SourceYield(TypedDict):
    source: str
    # Those that it lists, whether or not its edition takes precedence.
    parts: int
    numbers: int
    # Of its rows, statements and worked examples.
    checks: int
    # As in Metrics.
    tables: dict[str, int]
    unread: list[Loss]
    why_no_parts: str | None


class Metrics(TypedDict):
    """reports/metrics.json. Every mapping of counts lists all its keys, zeros included."""

    schema_version: int
    sources: int
    sources_with_parts: int
    editions: int
    observations: int
    # Differences between prints of one value that their precision explains.
    rounding_differences: int
    # "total", and each of: mapped, ignored, unmapped.
    tables: dict[str, int]
    # "total", and each PartStatus.
    parts: dict[str, int]
    # "total", and each ValueStatus.
    values: dict[str, int]
    # "total", and each Outcome.
    checks: dict[str, int]
    # "total", "errors", "warnings", "notes", each Kind and each Status.
    findings: dict[str, int]
    by_source: list[SourceYield]
    coverage: Coverage
    coverage_by_table: list[TableCoverage]
    coverage_by_quantity: list[QuantityCoverage]


class Digest(NamedTuple):
    """Of the whole library."""

    # With the reviewers' decisions applied, errors first.
    findings: list[Finding]
    metrics: Metrics
    # By rank.
    editions: list[Edition]


class Dataset(NamedTuple):
    """Of one batch of related sources."""

    findings: list[Finding]
    # These two tell which observations are prints of one value.
    editions: list[Edition]
    values: list[Value]
    listing: Listing


def to_json(content: object) -> bytes:
    return (json.dumps(content, indent=1, ensure_ascii=False, allow_nan=False) + "\n").encode()


def fingerprint(content: Content) -> str:
    """A file's hash, as a Data Package states it."""
    if isinstance(content, Path):
        with content.open("rb") as file:
            return f"sha256:{hashlib.file_digest(file, 'sha256').hexdigest()}"
    return f"sha256:{hashlib.sha256(content).hexdigest()}"


def may_be_one_maker(maker: str | None, other: str | None) -> bool:
    """Two known makers may each have a part of the same number."""
    if not maker or not other:
        return True
    # Documents shorten their maker's name in different ways.
    words = maker.casefold().split(), other.casefold().split()
    return all(one == another for one, another in zip(*words, strict=False))
