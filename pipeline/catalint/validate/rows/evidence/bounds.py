"""Physical bounds. They see what no law within a table can: a factor that is wrong throughout."""

import math
from collections.abc import Iterator

from catalint.knowledge.rules import Bound
from catalint.model.figures.interval import Interval
from catalint.model.figures.numbers import format_number
from catalint.model.language.wording import printed, words
from catalint.model.records.catalog import Observation
from catalint.model.records.findings import Working
from catalint.validate.rows.evidence.formulas import ratios_in
from catalint.validate.rows.evidence.ratio import Ratio, RatioTrial
from catalint.validate.rows.ranges import working
from catalint.validate.rows.tables import SizeRun, Tables
from catalint.validate.rows.trial import LAW


class BoundTrial(RatioTrial):
    __slots__ = ("bound",)

    def __init__(self, rule: str, ratio: Ratio, factor: Interval, bound: Bound) -> None:
        super().__init__(rule, ratio, factor, LAW if bound.severity == "error" else _DOUBT)
        self.bound = bound
        if bound.positive:
            self.passed = (ratio.subject.value or 0) > 0

    def confirms(self) -> list[Observation]:
        return []

    def stated(self) -> str:
        bound = self.bound
        measure = bound.measure or f"the {words(self.ratio.subject.quantity)}"
        ends = (("at least", bound.at_least), ("at most", bound.at_most))
        limits = [f"{end} {format_number(limit)}" for end, limit in ends if limit is not None]
        return f"{measure} is {' and '.join(limits) or 'above zero'} {bound.unit}".strip()

    def working(self, cell: Observation, tables: Tables) -> Working:
        subject, unit = self.ratio.subject, tables.knowledge.units[self.bound.unit]
        here = printed(subject)
        if self.ratio.operands:
            here += (
                f" makes it {format_number(float(f'{self.ratio.value.middle / unit.factor:.3g}'))}"
            )
        text = f"In any part, {self.stated()}; {here}{'' if self.ratio.operands else ' is not'}."
        return working(
            self.rule, text, subject, None if self.bound.positive else self.implied(subject)
        )


_DOUBT = LAW._replace(proves=False)


def bound_trials(run: SizeRun, tables: Tables) -> Iterator[BoundTrial]:
    knowledge = tables.knowledge
    if knowledge.families[run.family].lookup:
        return
    present = {quantity for row in run.rows for quantity in row.cells}
    for name, bound in knowledge.bounds.items():
        if bound.families and run.family not in bound.families:
            continue
        size = knowledge.units[bound.unit].factor
        high = math.inf if bound.at_most is None else bound.at_most * size
        factor = Interval((bound.at_least or 0.0) * size, high)
        for suffix in (s for s in ("", *bound.also) if bound.quantity + s in present):
            ratios = ratios_in(run, bound.quantity, knowledge.formula(bound.per), suffix, tables)
            # A number without its unit may be of any size.
            measured = (r for r in ratios if bound.positive or _has_units(r, tables))
            yield from (BoundTrial(name, ratio, factor, bound) for ratio in measured)


def _has_units(ratio: Ratio, tables: Tables) -> bool:
    cells = (ratio.subject, *ratio.operands.values())
    return all(c.unit or tables.knowledge.quantity(c.quantity).dimension == "number" for c in cells)
