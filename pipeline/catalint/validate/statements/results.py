"""The stated facts to check, and the checks and findings gathered so far."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from catalint.model.records.catalog import Observation, Row
from catalint.model.records.findings import (
    Check,
    Finding,
    Kind,
    Location,
    Outcome,
    Severity,
    Working,
    finding_id,
)
from catalint.validate.context import Context
from catalint.validate.rows.blame.slips import origins


class Subject(NamedTuple):
    """What all prints of one fact have in common."""

    edition: str
    family: str
    series: str
    key: str
    quantity: str


class Results:
    def __init__(self, context: Context) -> None:
        self.context = context
        self.checks: list[Check] = []
        self.blamed: set[int] = set()
        self.rows: dict[str, list[Row]] = defaultdict(list)
        self.prints: dict[Subject, list[Observation]] = defaultdict(list)
        self._findings: dict[str, Finding] = {}
        self._compared: set[tuple[str, frozenset[int]]] = set()
        for row in (row for row in context.normalized.rows if row.family in context.stated):
            self.rows[row.family].append(row)
            edition = context.edition_of[row.source]
            for one in (*row.cells.values(), *row.repeats):
                if one.value is not None:
                    subject = Subject(edition, row.family, row.series, row.key, one.quantity)
                    self.prints[subject].append(one)

    @property
    def findings(self) -> list[Finding]:
        return list(self._findings.values())

    def is_new(self, rule: str, prints: Iterable[Observation]) -> bool:
        """One sentence may speak for many series, and is checked once."""
        comparison = rule, frozenset(one.id for one in prints)
        new = comparison not in self._compared
        self._compared.add(comparison)
        return new

    def unblamed(self, prints: Iterable[Observation]) -> list[Observation]:
        return [one for one in prints if one.id not in self.blamed]

    def record(
        self,
        rule: str,
        outcome: Outcome,
        prints: Sequence[Observation],
        detail: str = "",
    ) -> None:
        """Repetitions, overviews and even steps can dispute a figure, but confirm none."""
        first, read = prints[0], tuple(one.id for one in prints)
        self.checks.append(
            Check(rule, first.source, outcome, None, first.line, first.page, read, (), detail)
        )

    def report(
        self,
        rule: str,
        identity: Iterable[object],
        severity: Severity,
        message: str,
        locations: Sequence[Location],
        series: str = "",
        workings: tuple[Working, ...] = (),
    ) -> None:
        """A second report of one identity, from a translation say, adds its locations."""
        suspects = [location for location in locations if location.role == "suspect"]
        self.blamed.update(s.observation for s in suspects if s.observation is not None)
        if severity == "error" and any(location.ocr for location in locations):
            severity, message = "warning", f"{message} OCR may have misread it."
        slip = self._slip(suspects[0]) if severity == "error" else ""
        message += f" It looks like {slip}." if slip else ""
        kind: Kind = "erratum" if severity == "error" else "inconsistency"
        name = finding_id(rule, *identity)
        finding = self._findings.get(name) or Finding(
            name, rule, kind, severity, message, (), series, slip, workings
        )
        every = dict.fromkeys((*finding.locations, *locations))
        ordered = sorted(every, key=lambda location: location.role != "suspect")
        self._findings[name] = finding._replace(locations=tuple(ordered))

    def _slip(self, suspect: Location) -> str:
        """The kind of slip that would turn the expected number into the printed one."""
        assert suspect.observation is not None
        slips = origins(self.context.normalized.observations[suspect.observation])
        return next((slip for was, slip in slips.items() if was.value == suspect.expected), "")
