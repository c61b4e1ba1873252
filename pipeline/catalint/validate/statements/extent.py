"""One end of a series' range in its tables, allowing for a misprint among the cells."""

import math
from typing import NamedTuple

from catalint.knowledge import Knowledge
from catalint.model.figures.interval import Interval
from catalint.model.records.catalog import Observation, Row
from catalint.model.records.findings import Outcome

# How far thrust may stray from 2·Mt/d for the row still to vouch for its torque and shaft.
_THRUST_TOLERANCE = 0.01
# A series' dimensions seldom grow by more than this factor from one size to the next.
_LEAP = 1.4


class Miss(NamedTuple):
    stated: Observation
    cell: Observation
    # Whether anything else in the tables vouches for the cell.
    backed: bool


class _Entry(NamedTuple):
    cell: Observation
    row: Row


class Extent:
    """Compares a stated end with the cells of its own unit system or, failing those, with all."""

    def __init__(
        self, rows: list[Row], quantity: str, stated: Observation, upper: bool, knowledge: Knowledge
    ) -> None:
        self._stated, self._quantity, self._knowledge = stated, quantity, knowledge
        self._sign = -1 if upper else 1
        entries = [
            _Entry(cell, row)
            for row in rows
            if (cell := (upper and row.cells.get(f"{quantity}_max")) or row.cells.get(quantity))
            if cell.interval
        ]
        system = knowledge.units[stated.unit].system
        own = [entry for entry in entries if knowledge.units[entry.cell.unit].system == system]
        self.converts = not own
        # The most extreme first.
        self._entries = sorted(own or entries, key=lambda entry: self._rank(entry.cell))
        self._damaged = [row for row in rows if quantity in row.missing]

    def judge(self) -> tuple[Outcome, Observation | None, str]:
        if not self._entries:
            return "not_checkable", None, "the tables do not give this quantity"
        extreme = self._entries[0]
        if self._matches(extreme.cell):
            return "passed", extreme.cell, ""
        if self._rank(self._stated) < self._rank(extreme.cell):
            excuse = self._lost_cell()
        else:
            excuse = self._stray_cell()
        if not excuse and any(map(self._mended_by_stated, self._entries)):
            excuse = "it fits a row whose own cell is in doubt"
        return ("not_checkable" if excuse else "failed"), extreme.cell, excuse

    def miss(self) -> Miss:
        first, *others = self._entries
        repeated = bool(others) and others[0].cell.value == first.cell.value
        return Miss(
            self._stated, first.cell, not self.converts and (repeated or self._holds(first))
        )

    def _rank(self, observation: Observation) -> float:
        return self._sign * (observation.value or 0.0) * observation.factor

    def _matches(self, cell: Observation) -> bool:
        stated = self._stated
        if stated.unit == cell.unit or not (stated.interval and cell.interval):
            return stated.agrees_with(cell)
        # A converted limit may be cut off rather than rounded: 5/8 in as 15 mm.
        slack = Interval(0.0, stated.step * stated.factor / 2)
        return (stated.interval + slack).overlaps(cell.interval)

    def _stray_cell(self) -> str:
        """Why a cell that lies beyond the stated figure may be the one at fault."""
        extreme, *others = self._entries
        if not others or self._holds(extreme):
            return ""
        second = others[0].cell
        if self._matches(second):
            return "one cell alone lies beyond it"
        low, high = sorted(abs(self._rank(cell)) for cell in (extreme.cell, second))
        leaps = high > _LEAP * low and self._rank(self._stated) < self._rank(second)
        return "one cell alone leaps far beyond it" if leaps else ""

    def _lost_cell(self) -> str:
        """Why the tables may lack a figure that is stated beyond all their cells."""
        last = min(self._entries, key=lambda entry: self._size(entry.row))
        if any(self._size(row) <= self._size(last.row) for row in self._damaged):
            return "a damaged row has lost this quantity"
        alone = sum(entry.cell.value == last.cell.value for entry in self._entries) == 1
        if alone and last is not self._entries[0] and not self._holds(last):
            return "the cell at this end of the series is out of line"
        return ""

    def _size(self, row: Row) -> float:
        """Least for the row at this end of the series, and for one whose size is lost."""
        shaft = row.cells.get("shaft_diameter")
        return self._rank(shaft) if shaft else -math.inf

    def _mended_by_stated(self, entry: _Entry) -> bool:
        return self._holds(entry._replace(cell=self._stated)) and not self._holds(entry)

    def _holds(self, entry: _Entry) -> bool:
        """Whether the row's thrust follows from its torque and shaft, with this cell in place."""
        formula = self._knowledge.formula("friction_thrust")
        cells = entry.row.cells | {self._quantity: entry.cell}
        values = {
            n: span
            for n in (*formula.names, "thrust")
            if n in cells and (span := cells[n].interval)
        }
        if self._quantity not in formula.names or len(values) <= len(formula.names):
            return False
        return formula.evaluate(values).widened(_THRUST_TOLERANCE).overlaps(values["thrust"])
