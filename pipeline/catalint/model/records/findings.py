"""Findings, and the results of the checks behind them."""

import hashlib
from typing import Literal, NamedTuple

from catalint.model.records.catalog import Observation
from catalint.model.records.constraints import Constraint
from catalint.model.records.document import Box, Cell, Passage

Kind = Literal["erratum", "inconsistency", "revision", "extraction"]
Severity = Literal["error", "warning", "info"]
Role = Literal["suspect", "evidence"]
Outcome = Literal["passed", "failed", "not_checkable"]
Status = Literal["open", "accepted", "dismissed", "reported"]
# What confirms a value: a formula or an identity; or another part, or the part's own name.
Evidence = Literal["law", "twin"]

# The rule of all checks and findings about physical bounds.
BOUNDS_RULE = "physical-bounds"

SEVERITIES: tuple[Severity, ...] = ("error", "warning", "info")


class Location(NamedTuple):
    """A place in a source. `expected` is a number in `unit`, the unit that it is printed in."""

    role: Role
    source: str
    line: int | None = None
    page: int | None = None
    box: Box | None = None
    part_number: str | None = None
    quantity: str | None = None
    raw: str | None = None
    expected: float | None = None
    unit: str | None = None
    ocr: bool = False
    # Where the report finds the context: Document.blocks[block], and the cell in its grid.
    block: int | None = None
    row: int | None = None
    column: int | None = None
    observation: int | None = None
    # The value that a reviewer accepted, in `unit`; added when publishing.
    corrected: float | None = None


class Working(NamedTuple):
    """One calculation: what was printed against what was computed, as ranges in `unit`."""

    rule: str
    text: str
    printed: tuple[float, float] | None = None
    # An end is None where the rule sets no limit on that side.
    computed: tuple[float | None, float | None] | None = None
    unit: str = ""
    # A check that the printed value passes, shown beside those that it fails.
    passed: bool = False


class Point(NamedTuple):
    label: str
    x: float
    y: float
    expected: float | None = None
    suspect: bool = False


class Plot(NamedTuple):
    """A series that makes a finding's point at a glance."""

    x_label: str
    y_label: str
    points: tuple[Point, ...]


class Finding(NamedTuple):
    id: str
    rule: str
    kind: Kind
    severity: Severity
    message: str
    locations: tuple[Location, ...]
    series: str = ""
    # The kind of slip that it looks like, such as "digits swapped".
    slip: str = ""
    workings: tuple[Working, ...] = ()
    plot: Plot | None = None
    # A reviewer's decision, added when publishing.
    status: Status = "open"
    reason: str = ""
    # Its suggestion is a guess, or another cell may be the wrong one.
    tentative: bool = False
    # What a correction of one of its cells must satisfy.
    constraints: tuple[Constraint, ...] = ()
    # Of the decision, where it names them. The date is written as 2026-03-31.
    author: str = ""
    date: str = ""

    @property
    def suspects(self) -> list[Location]:
        return [location for location in self.locations if location.role == "suspect"]


class Check(NamedTuple):
    """The result of one rule on one row, or on one statement (then `row` is None)."""

    rule: str
    source: str
    outcome: Outcome
    row: int | None = None
    line: int | None = None
    page: int | None = None
    # The observations that it read, and those of them that it pins down independently.
    observations: tuple[int, ...] = ()
    confirms: tuple[int, ...] = ()
    # Why it failed or could not be checked.
    detail: str = ""
    # The kind of evidence that it is for what it `confirms`.
    evidence: Evidence = "law"


class Law(NamedTuple):
    """A relation that was discovered among the columns of a table, with its support."""

    id: str
    source: str
    # The first table that keeps it.
    block: int
    family: str
    series: str
    rule: str
    # In words, with the constant that fits the printed units.
    statement: str
    # As a rule would declare it, in coherent SI. The formula is empty for digits of a name.
    quantity: str
    formula: str
    constant_name: str
    # What the constant differs by, if it does.
    within: str
    tolerance: float
    holds: int
    misses: int
    # The odds against chance, as a power of ten.
    odds: int | None


def finding_id(*identity: object) -> str:
    """An id from what is wrong. Pass no line, page, file name or wording of a sentence."""
    text = "\x1f".join(map(str, identity))
    return "F-" + hashlib.sha256(text.encode(errors="replace")).hexdigest()[:10]


def locate(observation: Observation, role: Role, expected: float | None = None) -> Location:
    return Location(
        role,
        observation.source,
        observation.line,
        observation.page,
        observation.box,
        observation.part_number or None,
        observation.quantity,
        observation.raw,
        expected,
        observation.unit or None,
        observation.ocr,
        observation.block,
        observation.row,
        observation.column,
        observation.id,
    )


class Place(NamedTuple):
    """A passage or a cell, with its address in its document."""

    source: str
    block: int
    content: Cell | Passage
    row: int | None = None
    column: int | None = None

    def locate(self, role: Role, raw: str | None = None) -> Location:
        """For what is no observation: a header, or an operand of a worked example."""
        content = self.content
        return Location(
            role,
            self.source,
            content.line,
            content.page,
            content.box,
            raw=content.text if raw is None else raw,
            ocr=content.ocr,
            block=self.block,
            row=self.row,
            column=self.column,
        )
