"""The trial of a cell against a formula of other cells, times a factor."""

import re
from collections.abc import Mapping

from catalint.model.figures.formula import Formula
from catalint.model.figures.interval import ANYTHING, ONE, Interval
from catalint.model.language.wording import words
from catalint.model.records.catalog import Observation, Row
from catalint.model.records.findings import Working
from catalint.validate.rows.ranges import shown_range, working
from catalint.validate.rows.tables import Tables
from catalint.validate.rows.trial import TIGHT, Standing, Trial, play


class Ratio:
    """`subject` divided by a formula, in one row. `operands` go by their names in the formula."""

    __slots__ = ("formula", "operands", "row", "subject", "value")

    def __init__(
        self,
        row: Row,
        subject: Observation,
        formula: Formula,
        operands: Mapping[str, Observation],
        value: Interval | None = None,
    ) -> None:
        self.row = row
        self.subject = subject
        self.formula = formula
        self.operands = operands
        self.value = value or (subject.interval or ONE) / self.computed()

    def computed(self) -> Interval:
        return self.formula.evaluate(self.intervals())

    def intervals(self) -> dict[str, Interval]:
        return {name: cell.interval or ONE for name, cell in self.operands.items()}

    def spelled(self) -> str:
        """The formula in words."""
        names = {name: words(cell.quantity) for name, cell in self.operands.items()} | {"pi": "π"}
        text = re.sub(r"[A-Za-z_]\w*", lambda m: names.get(m[0], m[0]), self.formula.text)
        return in_signs(text)


def in_signs(formula: str) -> str:
    text = re.sub(r" ?\^ ?([234])(?![\d.])", lambda m: "²³⁴"[int(m[1]) - 2], formula)
    return text.replace("*", "×")


class RatioTrial(Trial):
    """The ratio must lie within `factor`. `claim` says so of `{subject}`, `{formula}`."""

    __slots__ = ("claim", "factor", "ratio")

    def __init__(
        self, rule: str, ratio: Ratio, factor: Interval, standing: Standing, claim: str = ""
    ) -> None:
        cells = (ratio.subject, *ratio.operands.values())
        super().__init__(rule, (ratio.row,), cells, ratio.value.overlaps(factor), standing)
        self.ratio = ratio
        self.factor = factor
        self.claim = claim

    def implied(self, cell: Observation) -> Interval | None:
        return self._solved(cell, self.factor)

    def likeliest(self, cell: Observation) -> float | None:
        solved = ANYTHING if self.passed else self._solved(cell, self.factor)
        return solved.middle if solved.bounded and solved.low > 0 else None

    def _solved(self, cell: Observation, factor: Interval) -> Interval:
        ratio = self.ratio
        if cell is ratio.subject:
            return factor * ratio.computed()
        assert ratio.subject.interval
        name = next(name for name, operand in ratio.operands.items() if operand is cell)
        return ratio.formula.solve(name, ratio.subject.interval / factor, ratio.intervals())

    def confirms(self) -> list[Observation]:
        if not self.factor.bounded or self.factor.low <= 0:
            return []
        total = play(self.ratio.value) + play(self.factor)
        # In a sum, a small term may be far off unnoticed.
        cells = self.cells if self.ratio.formula.is_product else self.cells[:1]
        if total <= TIGHT:
            return list(cells)
        owns = (play(cell.interval or ONE) for cell in cells)
        return [c for c, own in zip(cells, owns, strict=True) if total - own <= max(TIGHT, own)]

    def stated(self) -> str:
        """What must hold, as the end of a sentence."""
        subject = words(self.ratio.subject.quantity)
        return self.claim.format(subject=subject, formula=self.ratio.spelled())

    def working(self, cell: Observation, tables: Tables) -> Working:
        claim, subject = self.stated(), self.ratio.subject
        computed = self._solved(subject, self.factor)
        text = f"{claim[0].upper()}{claim[1:]}, which gives {shown_range(computed, subject)}"
        if cell is not subject:
            text += f" against {subject.raw}"
        return working(self.rule, f"{text}.", subject, computed)
