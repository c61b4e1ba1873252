"""The parts as people browse them: what the publish stage tells the report of their values."""

from typing import NamedTuple


class ListedValue(NamedTuple):
    """As in the `values` table. The observation has the label, the print and its position."""

    quantity: str
    status: str
    value: float | None
    unit: str | None
    text: str | None
    evidence: str | None
    suggestion: float | None
    finding: str | None
    observation: int | None


class ListedPoint(NamedTuple):
    condition: str
    values: tuple[ListedValue, ...]


class ListedPart(NamedTuple):
    part_number: str
    manufacturer: str
    series: str
    kind: str
    material: str
    edition: str
    status: str
    source: str
    # It is in parts.csv; otherwise another edition takes precedence.
    preferred: bool
    # The quantity of its family's main rating.
    rating: str
    # At least one.
    points: tuple[ListedPoint, ...]


class Verdict(NamedTuple):
    """What one rule made of one print."""

    rule: str
    passed: bool
    confirms: bool


class SeriesLaw(NamedTuple):
    """A rule that confirms values of a series, and the rows that keep and break it."""

    source: str
    kind: str
    series: str
    rule: str
    statement: str
    holds: int
    misses: int


class Listing(NamedTuple):
    # Of every edition.
    parts: list[ListedPart]
    laws: list[SeriesLaw]
    # Few sets of verdicts differ, so each observation has the index of its own.
    verdicts: list[tuple[Verdict, ...]]
    verdicts_of: list[int]
