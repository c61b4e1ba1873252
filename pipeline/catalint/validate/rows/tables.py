"""Rows grouped into the runs of sizes that they are printed in."""

from collections import Counter, defaultdict
from functools import cached_property
from itertools import pairwise
from typing import NamedTuple

from catalint.knowledge.base import OTHER
from catalint.model.language.wording import printed
from catalint.model.records.catalog import Observation, Row
from catalint.validate.context import Context
from catalint.validate.rows.precision import as_precise_as_meant

# A table starts anew where its sizes fall to this share of those before, and stay there.
_RESTART = 0.6


class SizeRun(NamedTuple):
    """The rows of one series in one system of units, over however many pages.

    Of parts with several operating points, the first points are one run, the second another.
    """

    source: str
    family: str
    series: str
    # The quantity by which its rows are ordered.
    size: str
    rows: list[Row]


class Tables:
    def __init__(self, context: Context) -> None:
        self.context = context
        self.knowledge = knowledge = context.knowledge
        self.observations, self.rows = as_precise_as_meant(context.normalized, knowledge)
        grouped: dict[tuple[str, str, str, object], list[Row]] = defaultdict(list)
        self._facts: dict[tuple[str, str], dict[str, Observation]] = defaultdict(dict)
        for row in self.rows:
            family = knowledge.families[row.family]
            if row.family not in context.stated:
                sizes = (row.cells[q].unit for q in family.requires if q in row.cells)
                unit = next(filter(None, sizes), "")
                # Without a family, nothing tells that two tables have the same columns.
                table = row.block if row.family == OTHER else None
                like = unit, table, max(row.point, 1)
                grouped[row.source, row.family, row.series, like].append(row)
            else:
                for series in row.series.split(", "):
                    self._facts[row.source, series] |= row.cells
        self.runs = [
            SizeRun(source, family, series, size, run)
            for (source, family, series, _), rows in grouped.items()
            for size in [self._size(family)]
            for run in ([rows] if knowledge.families[family].lookup else _runs(rows, size))
        ]
        self.run_of = {row.id: run for run in self.runs for row in run.rows}
        self.runs_of: dict[tuple[str, str], list[SizeRun]] = defaultdict(list)
        for run in self.runs:
            self.runs_of[run.source, run.family].append(run)
        self._variants = {v for language in knowledge.languages.values() for v in language.variants}

    def stem(self, series: str) -> str:
        """`LX10 Split` is a variant of `LX10`."""
        return " ".join(word for word in series.split() if word not in self._variants)

    def facts(self, run: SizeRun) -> dict[str, Observation]:
        """What the text of the source states for the run's series."""
        of_stem = self._facts.get((run.source, self.stem(run.series)), {})
        return of_stem | self._facts.get((run.source, run.series), {})

    def name(self, row: Row) -> str:
        """What a message calls a row."""
        family = self.knowledge.families[row.family]
        if not family.lookup:
            return row.key
        entry = ", ".join(printed(row.cells[q]) for q in family.key if q in row.cells)
        return f"the table of {row.family.replace('_', ' ')} at {entry},"

    def beside(self, cell: Observation, reach: int) -> dict[int, Observation]:
        """The cells above and below it, by their distance in rows."""
        row = self.row_of[cell.id]
        near = (r for r in self.rows[max(row.id - reach, 0) : row.id + reach + 1] if r is not row)
        alike = (r for r in near if self.run_of.get(r.id) is self.run_of.get(row.id))
        cells = {r.id - row.id: r.cells.get(cell.quantity) for r in alike}
        return {distance: other for distance, other in cells.items() if other and other is not cell}

    def column(self, cell: Observation) -> Counter[float]:
        """How often the cell's source prints each value under its header, in any table."""
        return self._columns[cell.source, cell.label or cell.quantity, cell.unit]

    @cached_property
    def _columns(self) -> dict[tuple[str, str, str], Counter[float]]:
        columns: dict[tuple[str, str, str], Counter[float]] = defaultdict(Counter)
        for cell in self.observations:
            columns[cell.source, cell.label or cell.quantity, cell.unit][cell.value or 0.0] += 1
        return columns

    @cached_property
    def row_of(self) -> dict[int, Row]:
        """By observation: the first row that has it."""
        rows = reversed(self.rows)
        return {cell.id: row for row in rows for cell in (*row.cells.values(), *row.repeats)}

    def _size(self, family: str) -> str:
        requires = self.knowledge.families[family].requires
        return next((q for q in requires if self.knowledge.quantity(q).dimension != "text"), "")


def _runs(rows: list[Row], size: str) -> list[list[Row]]:
    sizes = [(row.cells[size].value or 0.0) if size in row.cells else 0.0 for row in rows]
    restarts = [
        index
        for index in range(3, len(rows) - 2)
        if 0 < max(sizes[index : index + 2]) < _RESTART * min(sizes[index - 2 : index])
        and sizes[index] < _RESTART * sizes[index - 3]
    ]
    return [rows[start:end] for start, end in pairwise([0, *restarts, len(rows)])]
