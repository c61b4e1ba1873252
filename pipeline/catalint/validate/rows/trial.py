"""One piece of evidence: a few cells that do, or do not, fit together."""

from abc import ABC, abstractmethod
from typing import ClassVar, NamedTuple

from catalint.model.figures.interval import Interval
from catalint.model.records.catalog import Observation, Row
from catalint.model.records.findings import Evidence, Plot, Working
from catalint.validate.rows.tables import Tables

# A check confirms a cell when it leaves it less play than this, or than its own rounding does.
TIGHT = 0.06


class Standing(NamedTuple):
    """How far a kind of evidence is trusted. Weights are about the logarithm of the odds."""

    # For a cell that would mend a failed trial, and against one that would break a passed one.
    failed: float
    passed: float
    # A failure shows that something is wrong. Otherwise it only asks for a look.
    proves: bool
    # A failure stands even where a law bears the cell out. Otherwise that makes it a real step.
    binding: bool = False


LAW = Standing(8.0, 8.0, proves=True, binding=True)
STEADY_FACTOR = Standing(6.0, 6.0, proves=True, binding=True)
# Copies share their mistakes, so that they agree says less than that they differ.
REPRINT = Standing(6.0, 3.0, proves=True, binding=True)
TRANSLATIONS = Standing(8.0, 0.5, proves=True, binding=True)
TWINS = Standing(6.0, 3.0, proves=True)
# Discovered in the table itself: a law of physics or of units, and a pattern of the drawing.
FOUND_LAW = Standing(6.0, 6.0, proves=True)
FOUND_PATTERN = Standing(4.5, 4.5, proves=False)
IDENTITY = Standing(4.5, 4.5, proves=False)
NAME = Standing(4.0, 4.0, proves=False)
DRIFTING_FACTOR = Standing(2.5, 3.5, proves=False)
TREND = Standing(2.5, 2.5, proves=False)


class Trial(ABC):
    __slots__ = ("cells", "passed", "rival", "rows", "rule", "standing")
    evidence: ClassVar[Evidence] = "law"

    def __init__(
        self,
        rule: str,
        rows: tuple[Row, ...],
        cells: tuple[Observation, ...],
        passed: bool,
        standing: Standing,
    ) -> None:
        self.rule = rule
        self.rows = rows
        self.cells = cells
        self.passed = passed
        self.standing = standing
        # A neighbour's failed trial, of which either this one or that one is to blame.
        self.rival: Trial | None = None

    @abstractmethod
    def implied(self, cell: Observation) -> Interval | None:
        """What the cell must be, in SI, for the trial to pass; None if nothing would do."""

    def likeliest(self, cell: Observation) -> float | None:
        """Where within `implied` the value should lie, if not anywhere alike."""
        return None

    @abstractmethod
    def confirms(self) -> list[Observation]:
        """The cells that a pass pins down by evidence that is not their own."""

    @abstractmethod
    def working(self, cell: Observation, tables: Tables) -> Working:
        """A sentence on what the trial says of the cell, with the printed and computed range."""

    def by_row(self) -> list[tuple[Row, list[int], list[int]]]:
        """For each row, the observations read and those confirmed."""
        confirmed = [cell.id for cell in self.confirms()] if self.passed else []
        return [(self.rows[0], [cell.id for cell in self.cells], confirmed)]

    def plot(self, tables: Tables) -> Plot | None:
        return None


def play(interval: Interval) -> float:
    """The width of an interval as a share of its size."""
    size = abs(interval.low + interval.high)
    return 2 * (interval.high - interval.low) / size if size else 0.0
