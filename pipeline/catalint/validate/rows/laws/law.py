"""A discovered law as evidence on the cells of its rows."""

import math
from collections.abc import Callable, Iterator

import numpy as np

from catalint.knowledge import Knowledge
from catalint.model.figures.formula import formula
from catalint.model.figures.interval import ONE, Interval
from catalint.model.figures.numbers import format_number
from catalint.model.language.wording import called, counted, printed
from catalint.model.records.catalog import Observation, Row
from catalint.model.records.findings import Evidence, Law, Working, finding_id
from catalint.validate.rows.discovery.fit import Fit
from catalint.validate.rows.discovery.table import Mask
from catalint.validate.rows.evidence.ratio import Ratio, RatioTrial, in_signs
from catalint.validate.rows.laws.constants import (
    constant_name,
    conversion,
    in_printed_units,
    roundest,
)
from catalint.validate.rows.laws.equation import solved
from catalint.validate.rows.laws.pools import Pool
from catalint.validate.rows.ranges import shown_range, working
from catalint.validate.rows.tables import Tables
from catalint.validate.rows.trial import FOUND_LAW, FOUND_PATTERN, TIGHT, Trial

PRODUCT, SUM, CONVERSION = "product-law", "sum-law", "conversion"
# A pattern that so many different rows keep is the maker's formula, unless it is a fitted line.
_MANY_CASES = 35


class FoundLaw:
    """Its misses become trials at once, and the many rows that keep it only on demand."""

    kind: Evidence = "law"

    def __init__(self, fit: Fit, pool: Pool, knowledge: Knowledge) -> None:
        self.fit, self.rows, self._table = fit, pool.rows, pool.table
        self._first = first = int(fit.holds.argmax())
        self.equation = solved(fit.relation, pool.table.linear.middle[first].tolist())
        self._names = [column.name for column in pool.table.columns]
        self.quantities = [self._names[column] for column in fit.relation.columns]
        self.id = "L" + finding_id(self.rows[0].family, *sorted(self.quantities))[1:]
        self.rule, self.name = PRODUCT if fit.relation.multiplies else SUM, ""
        subject, operands = self._cells(first)
        if fit.relation.multiplies:
            constant = self._constant(first).widened(fit.tolerance / 2)
            units = conversion(constant, subject, operands["a"], knowledge) if self._plain else None
            of = formula(self.equation.text)
            self.name = units or constant_name(constant, subject, operands, of, knowledge)
            self.rule = self.rule if units is None else CONVERSION
        # Drawings keep a pattern as long as it suits; physics and units always hold.
        drawn = all(pool.table.columns[c].dimension == "length" for c in fit.relation.columns)
        lawful = self.name or (self.rule == PRODUCT and not drawn)
        long = fit.cases >= _MANY_CASES and fit.relation.form != "line"
        self.standing = FOUND_LAW if lawful or long else FOUND_PATTERN
        physical = self.name or (lawful and len(self.quantities) > 2)
        self.has_exceptions = not (physical or long)
        self.in_line = {self.rows[index].id: index for index in np.flatnonzero(fit.holds).tolist()}
        missed = np.flatnonzero(fit.misses).tolist()
        self.misses: list[Trial] = [self._trial(index) for index in missed]

    @property
    def _plain(self) -> bool:
        return self.equation.text == "a"

    def passed_trial(self, row: int) -> "LawTrial":
        return self._trial(self.in_line[row])

    def passes(self) -> Iterator[tuple[Row, list[int], list[int]]]:
        """For each row that keeps it, the observations read and those confirmed."""
        pinned = self._pinned().tolist()
        for index in self.in_line.values():
            row = self.rows[index]
            read = [row.cells[quantity].id for quantity in self.quantities]
            yield row, read, [one for one, sure in zip(read, pinned[index], strict=True) if sure]

    def _pinned(self) -> Mask:
        """By row and column, whether the others leave the cell little play."""
        relation = self.fit.relation
        pinned = np.zeros((len(self.rows), len(self.quantities)), dtype=bool)
        if self.rule == CONVERSION:
            return pinned
        with np.errstate(all="ignore"):
            parts, weights = relation.parts(self._table), np.abs(relation.weights)
            sizes = weights * (1 if relation.multiplies else np.abs(parts.middle))
            own = 2 * parts.half * weights
            loose = 2 * self.fit.tolerance * (1 if relation.multiplies else sizes.max(axis=1))
            others = (own.sum(axis=1) + loose + self.fit.high - self.fit.low)[:, None] - own
            # Of a term's two columns, the smaller may be far off unnoticed.
            pinned[:, : len(weights)] = others <= np.maximum(TIGHT * sizes, own)
        return pinned

    def record(self) -> Law:
        first, fit = self.rows[self._first], self.fit
        subject = self._names[self.equation.subject]
        constant = roundest(self._constant(self._first))
        return Law(
            self.id,
            first.source,
            first.block,
            first.family,
            first.series,
            self.rule,
            self.statement(self._first),
            subject,
            self.equation.named(self._names, self._with_constant(constant, "{:.9g}".format)),
            self.name,
            fit.within,
            math.ceil((fit.tolerance + self._spread()) * 1e4) / 1e4,
            len(self.in_line),
            len(self.misses),
            round(fit.evidence / math.log(10)),
        )

    def _spread(self) -> float:
        """How far the constant is open, as a share of the subject."""
        constant, subject = self._constant(self._first), self._cells(self._first)[0].interval
        assert subject
        return constant.width / abs(
            (constant if self.fit.relation.multiplies else subject).high or 1
        )

    def statement(self, index: int) -> str:
        """In the units that the row is printed in."""
        subject, operands = self._cells(index)
        scale = 1 / subject.factor
        if self.fit.relation.multiplies:
            scale = in_printed_units(subject, operands, formula(self.equation.text))
        loose = self.fit.tolerance / 2 if self.fit.relation.multiplies else 0.0
        constant = roundest(self._constant(index).widened(loose).scaled(scale))
        text = self._with_constant(constant, format_number)
        if self.fit.relation.form == "line":
            slope = -self.fit.relation.weights[0] * operands["a"].factor / subject.factor
            text = text.replace(self.equation.text, f"{slope:.5g} * a")
        cells = self.rows[index].cells
        names = [called(cells[name]) if name in cells else "" for name in self._names]
        return f"{called(subject)} is {self.equation.named(names, in_signs(text))}"

    def _with_constant(self, constant: float, written: Callable[[float], str]) -> str:
        text = self.equation.text
        if not self.fit.relation.multiplies:
            sign = "+" if constant > 0 else "-"
            return f"{text} {sign} {written(abs(constant))}" if constant else text
        if text.startswith("1 /"):
            return written(constant) + text[1:]
        return text if constant == 1 else f"{written(constant)} * {text}"

    def _cells(self, index: int) -> tuple[Observation, dict[str, Observation]]:
        cells, equation = self.rows[index].cells, self.equation
        operands = {name: cells[self._names[at]] for name, at in equation.operands.items()}
        return cells[self._names[equation.subject]], operands

    def _constant(self, index: int) -> Interval:
        """In SI: the factor of a product, or what is added to a sum."""
        ends = sorted(
            float(end[index]) / self.equation.weight for end in (self.fit.low, self.fit.high)
        )
        return Interval(*(map(math.exp, ends) if self.fit.relation.multiplies else ends))

    def _trial(self, index: int) -> "LawTrial":
        subject, operands = self._cells(index)
        constant, text, tolerance = self._constant(index), self.equation.text, self.fit.tolerance
        if self.fit.relation.multiplies:
            factor = constant.widened(tolerance)
        else:
            text = f"{text} + {roundest(constant)!r}"
            factor = ONE.widened(tolerance + 1e-9)
        ratio = Ratio(self.rows[index], subject, formula(text), operands)
        return LawTrial(self, index, ratio, factor)

    def scope(self) -> str:
        others = counted(len(self.in_line), "other row")
        return f"In {others}, group by group" if self.fit.within else f"In {others}"


class LawTrial(RatioTrial):
    __slots__ = ("index", "law")

    def __init__(self, law: FoundLaw, index: int, ratio: Ratio, factor: Interval) -> None:
        super().__init__(law.rule, ratio, factor, law.standing)
        self.law, self.index = law, index
        self.passed = bool(law.fit.holds[index])

    def stated(self) -> str:
        return self.law.statement(self.index)

    def confirms(self) -> list[Observation]:
        return [] if self.rule == CONVERSION else super().confirms()

    def working(self, cell: Observation, tables: Tables) -> Working:
        law, subject = self.law, self.ratio.subject
        computed = self._solved(subject, self.factor)
        text = f"{law.scope()}, {law.statement(self.index)}{f' ({law.name})' if law.name else ''}."
        text += f" Here that gives {shown_range(computed, subject)}"
        text += "." if cell is subject else f" against {printed(subject)}."
        return working(self.rule, text, subject, computed)
