"""Digits of a part's name that spell one of its values, such as the 45 of KX-45."""

import re
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from catalint.model.figures.interval import ANYTHING, Interval
from catalint.model.language.wording import called, counted
from catalint.model.records.catalog import Observation, Row
from catalint.model.records.findings import Evidence, Law, Working, finding_id
from catalint.validate.rows.discovery.table import Floats, Mask
from catalint.validate.rows.laws.pools import Pool
from catalint.validate.rows.ranges import shown, working
from catalint.validate.rows.tables import Tables
from catalint.validate.rows.trial import FOUND_PATTERN, TIGHT, Trial, play

RULE = "spelled-value"
_NAMES = ("part_number", "size")
_DIGITS = re.compile(r"[0-9]{1,12}")
_MOST_RUNS, _SAMPLE_ROWS = 6, 7
_PIECES = ((None, None), (-2, None), (-3, None), (None, 2), (None, 3))
# The value in its printed unit, over the digits: decimals left out, a bore code, inch fractions.
_SCALES = np.array([1, 0.1, 0.01, 0.001, 10, 5, 1 / 8, 1 / 16, 1 / 32])
_FEWEST_VALUES = 7
# Names are conventions, so a miss counts only where nearly all others keep to theirs.
_HOLDS, _ACCUSES = 0.85, 0.95
# Long digits may be cut short: 359 spells 0.3594.
_LONG = 100


class _Code(NamedTuple):
    """A run of digits in a name, counted from its start or its end, and a piece of that run."""

    run: int
    start: int | None
    stop: int | None

    def digits(self, runs: list[str]) -> str:
        return runs[self.run][self.start : self.stop] if -len(runs) <= self.run < len(runs) else ""

    def numbers(self, names: list[list[str]]) -> Floats:
        return np.array([float(self.digits(runs) or "nan") for runs in names])


class SpelledValue:
    rule = RULE
    kind: Evidence = "twin"

    def __init__(
        self, rows: list[Row], name: str, quantity: str, code: _Code, scale: float, holds: Mask
    ) -> None:
        self.rows, self.code, self.scale = rows, code, scale
        self.quantities = [quantity, name]
        self.id = "L" + finding_id(rows[0].family, *sorted(self.quantities))[1:]
        self.in_line = {rows[index].id: index for index in np.flatnonzero(holds).tolist()}
        missed = np.flatnonzero(~holds).tolist()
        # Rows that miss side by side are named by another convention.
        alone = [index for index in missed if not {index - 1, index + 1}.intersection(missed)]
        strict = len(missed) <= max(1, (1 - _ACCUSES) * len(rows))
        self.misses: list[Trial] = [
            SpelledTrial(self, rows[index], False) for index in alone if strict
        ]

    def passed_trial(self, row: int) -> "SpelledTrial":
        return SpelledTrial(self, self.rows[self.in_line[row]], True)

    def passes(self) -> Iterator[tuple[Row, list[int], list[int]]]:
        quantity, name = self.quantities
        for index in self.in_line.values():
            cells = self.rows[index].cells
            yield self.rows[index], [cells[quantity].id, cells[name].id], [cells[quantity].id]

    def statement(self) -> str:
        cell, name = (self.rows[min(self.in_line.values())].cells[q] for q in self.quantities)
        digits = self.code.digits(_DIGITS.findall(name.text))
        return f"the name spells {called(cell)}, as the {digits} of {name.text} does {cell.raw}"

    def record(self) -> Law:
        first = self.rows[0]
        where = first.source, first.block, first.family, first.series
        support = len(self.in_line), len(self.misses), None
        return Law(
            self.id, *where, RULE, self.statement(), self.quantities[0], "", "", "", 0, *support
        )


class SpelledTrial(Trial):
    __slots__ = ("digits", "law", "value")
    evidence = "twin"

    def __init__(self, law: SpelledValue, row: Row, passed: bool) -> None:
        cell, name = (row.cells[quantity] for quantity in law.quantities)
        super().__init__(RULE, (row,), (cell, name), passed, FOUND_PATTERN)
        self.law, self.digits = law, law.code.digits(_DIGITS.findall(name.text))
        number = float(self.digits)
        reach = 1.0 if number >= _LONG and law.scale < 1 else 1e-6
        self.value = Interval(number - reach / 2, number + reach).scaled(law.scale * cell.factor)

    def implied(self, cell: Observation) -> Interval | None:
        return self.value if cell is self.cells[0] else ANYTHING

    def likeliest(self, cell: Observation) -> float | None:
        spelled = float(self.digits) * self.law.scale * cell.factor
        return spelled if cell is self.cells[0] and not self.passed else None

    def confirms(self) -> list[Observation]:
        return [self.cells[0]] if play(self.value) <= TIGHT else []

    def working(self, cell: Observation, tables: Tables) -> Working:
        value, name = self.cells
        spelled = shown(float(self.digits) * self.law.scale * value.factor, value)
        text = (
            f"In {counted(len(self.law.in_line), 'other row')}, {self.law.statement()}. "
            f"The {self.digits} of {name.text} spells {spelled}"
        )
        return working(
            RULE, text + ("." if cell is value else f", not {value.raw}."), value, self.value
        )


def spelled_values(pool: Pool) -> Iterator[SpelledValue]:
    name = next((name for name in _NAMES if name in pool.rows[0].cells), "")
    rows = [row for row in pool.rows if name in row.cells and row.point <= 1]
    if len(rows) < _FEWEST_VALUES:
        return
    runs = [_DIGITS.findall(row.cells[name].text) for row in rows]
    stride = max(len(rows) // _SAMPLE_ROWS, 1)
    count = min(len(runs[len(runs) // 2]), _MOST_RUNS)
    codes = [_Code(run, *piece) for piece in _PIECES for run in (*range(count), -1, -2)]
    sampled = np.array([code.numbers(runs[::stride]) for code in codes])[:, None, :]
    for column in pool.table.columns:
        shares = _spells(sampled, _SCALES[:, None], *_printed(rows[::stride], column.name, name))
        share = shares.mean(axis=2)
        if share.max() < _HOLDS - 2 / _SAMPLE_ROWS:
            continue
        at, by = np.unravel_index(share.argmax(), share.shape)
        numbers, (values, steps) = codes[at].numbers(runs), _printed(rows, column.name, name)
        given = ~np.isnan(numbers + values)
        holds = _spells(numbers, _SCALES[by], values, steps)
        # A name that never misses must have a row to spare for the slip that it is to catch.
        fewest = _FEWEST_VALUES + (holds.sum() == given.sum())
        if len(set(values[holds])) >= fewest and holds.sum() >= _HOLDS * given.sum() - 1:
            judged = [row for row, has in zip(rows, given, strict=True) if has]
            yield SpelledValue(
                judged, name, column.name, codes[at], float(_SCALES[by]), holds[given]
            )


def _printed(rows: list[Row], quantity: str, name: str) -> Floats:
    """The values and their steps. One that was read from the name's own cell is no witness."""
    return np.array(
        [
            (cell.value, min(cell.step, 1.0))
            if (cell := row.cells.get(quantity))
            and cell.value
            and cell[2:5] != row.cells[name][2:5]
            else (np.nan, np.nan)
            for row in rows
        ]
    ).T


def _spells(numbers: Floats, scale: Floats, values: Floats, steps: Floats) -> Mask:
    cut = np.where((numbers >= _LONG) & (scale < 1), scale, 1e-9)
    off = values - numbers * scale
    return np.asarray((off >= -(cut + steps) / 2) & (off <= cut + steps / 2))
