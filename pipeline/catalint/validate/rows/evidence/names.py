"""Part numbers and size names that spell a size, in a way that their table shows."""

import re
from collections.abc import Callable, Iterator
from typing import NamedTuple

from catalint.knowledge.rules import NameRule
from catalint.model.figures.interval import ANYTHING, Interval
from catalint.model.language.wording import words
from catalint.model.records.catalog import Observation, Row
from catalint.model.records.findings import Working
from catalint.validate.rows.ranges import shown, working
from catalint.validate.rows.tables import SizeRun, Tables
from catalint.validate.rows.trial import NAME, TIGHT, Trial, play

_HOLDS = 0.8
_FEWEST_SIZES = 5
_INCH = 0.0254
_DIGITS = re.compile(r"[0-9]{1,12}")

# From the digits to the lengths that they may stand for.
_SPELLINGS: dict[str, Callable[[int], Interval]] = {
    "millimetres": lambda n: Interval((n - 0.5) / 1000, (n + 0.5) / 1000),
    "inches and sixteenths": lambda n: Interval.exact((n // 100 + n % 100 / 16) * _INCH),
    "hundredths of an inch": lambda n: Interval((n - 0.5) * _INCH / 100, (n + 0.5) * _INCH / 100),
    "the bore code": lambda n: Interval.exact((10, 12, 15, 17)[n] / 1000 if n < 4 else n / 200),
}


class Code(NamedTuple):
    """Which run of digits in a name, and which of them counted from its end, spell the size."""

    run: int
    skip: int
    length: int
    spelling: str

    def digits(self, name: str) -> str:
        runs = _DIGITS.findall(name)
        run = runs[self.run] if self.run < len(runs) else ""
        return run[max(len(run) - self.skip - self.length, 0) : max(len(run) - self.skip, 0)]

    def size(self, name: str) -> Interval | None:
        digits = self.digits(name)
        return _SPELLINGS[self.spelling](int(digits)) if digits else None


_CODES = [
    Code(run, skip, length, spelling)
    for run in range(3)
    for length in (4, 3, 2)
    for skip in range(6)
    for spelling in _SPELLINGS
]


class NameTrial(Trial):
    __slots__ = ("code", "size")
    evidence = "twin"

    def __init__(
        self, rule: str, row: Row, name: Observation, cell: Observation, code: Code, size: Interval
    ) -> None:
        assert cell.interval
        super().__init__(rule, (row,), (cell, name), cell.interval.overlaps(size), NAME)
        self.code = code
        self.size = size

    def implied(self, cell: Observation) -> Interval | None:
        return self.size if cell is self.cells[0] else ANYTHING

    def likeliest(self, cell: Observation) -> float | None:
        return self.size.middle if cell is self.cells[0] and not self.passed else None

    def confirms(self) -> list[Observation]:
        return [self.cells[0]] if play(self.size) <= TIGHT else []

    def working(self, cell: Observation, tables: Tables) -> Working:
        size, name = self.cells
        text = (
            f"The other names spell the {words(size.quantity)} in {self.code.spelling}, and the "
            f"{self.code.digits(name.text)} of {name.text} is {shown(self.size.middle, size)} "
            f"{size.unit}" + ("." if cell is size else f", not {size.raw}.")
        )
        return working(self.rule, text, size, self.size)


def name_trials(name: str, rule: NameRule, run: SizeRun) -> Iterator[Trial]:
    for quantity in rule.quantities:
        named = [
            (row, row.cells[rule.name], row.cells[quantity])
            for row in run.rows
            if rule.name in row.cells and quantity in row.cells and row.cells[quantity].interval
        ]
        if len(named) < _FEWEST_SIZES:
            continue
        # Small sizes have leading zeros, and one sample may be misprinted.
        samples = [named[-1], named[len(named) // 2]]
        best: list[NameTrial] = []
        codes = (c for _, text, cell in samples for c in _codes(text.text, cell, rule))
        for code in dict.fromkeys(codes):
            trials = [
                NameTrial(name, row, text, cell, code, size)
                for row, text, cell in named
                if (size := code.size(text.text))
            ]
            if _spelled(trials) > _spelled(best):
                best = trials
            if all(trial.passed for trial in best) and len(best) == len(named):
                break
        held = sum(trial.passed for trial in best)
        if _spelled(best) >= _FEWEST_SIZES and held >= _HOLDS * len(named):
            yield from best


def _codes(name: str, cell: Observation, rule: NameRule) -> Iterator[Code]:
    assert cell.interval
    runs = _DIGITS.findall(name)
    for code in _CODES:
        if code.run >= len(runs):
            break
        if code.spelling not in rule.spellings:
            continue
        if code.skip < len(runs[code.run]) and (code.size(name) or ANYTHING).overlaps(
            cell.interval
        ):
            yield code


def _spelled(trials: list[NameTrial]) -> int:
    return len({trial.cells[0].value for trial in trials if trial.passed})
