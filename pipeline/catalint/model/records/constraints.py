"""The checks that read a finding's cells, in a form that can be run again on corrected values.

A reviewer decides on a release, without its sources, so the checks travel with the findings.
"""

import math
from collections.abc import Iterable, Iterator, Mapping
from decimal import Decimal
from typing import NamedTuple, Protocol

from catalint.model.figures.formula import formula
from catalint.model.figures.interval import Interval
from catalint.model.figures.numbers import format_number


class Address(NamedTuple):
    """Tells a cell by what findings.json says of it."""

    source: str
    line: int | None
    page: int | None
    part_number: str
    quantity: str
    raw: str


class Located(Protocol):
    """An observation, or a location of a finding."""

    @property
    def source(self) -> str: ...
    @property
    def line(self) -> int | None: ...
    @property
    def page(self) -> int | None: ...
    @property
    def part_number(self) -> str | None: ...
    @property
    def quantity(self) -> str | None: ...
    @property
    def raw(self) -> str | None: ...


def address(at: Located) -> Address:
    names = at.part_number or "", at.quantity or "", at.raw or ""
    return Address(at.source, at.line, at.page, *names)


class Term(NamedTuple):
    """A printed number. `low` and `high` are in its own unit, which `factor` takes to SI."""

    name: str
    address: Address
    value: float
    low: float
    high: float
    unit: str
    factor: float
    # Another finding suspects it, so it proves nothing while it stands uncorrected.
    doubted: bool

    def interval(self, corrected: float | None) -> Interval:
        if corrected is None:
            return Interval(self.low, self.high).scaled(self.factor)
        below, above = self.value - self.low, self.high - self.value
        decimals = -int(Decimal(repr(corrected)).normalize().as_tuple().exponent)
        # As coarse as the print or as its own digits; a whole nominal size stays exact.
        half = 0.5 * 10.0 ** -max(decimals, 0) if decimals > 0 or above else 0.0
        ends = corrected - max(below, half), corrected + max(above, half)
        return Interval(*ends).scaled(self.factor)


class Constraint(NamedTuple):
    """The first term, divided by the formula of the others, lies between `low` and `high`."""

    rule: str
    # What must hold, as the end of a sentence.
    claim: str
    formula: str
    low: float
    high: float | None
    terms: tuple[Term, ...]
    # A breach counts against the first term alone.
    one_sided: bool = False
    # The first term is above zero, whatever it may have been rounded from.
    positive: bool = False


class Objection(NamedTuple):
    """Why a corrected value cannot be right."""

    address: Address
    rule: str
    text: str


def objections(
    constraints: Iterable[Constraint], corrections: Mapping[Address, float]
) -> list[Objection]:
    """What the corrections break when all are made. They are numbers in the printed unit."""
    found = (o for constraint in constraints for o in _objections(constraint, corrections))
    return list(dict.fromkeys(found))


def _objections(
    constraint: Constraint, corrections: Mapping[Address, float]
) -> Iterator[Objection]:
    subject, *operands = terms = constraint.terms
    answerable = terms[:1] if constraint.one_sided else terms
    changed = [term for term in answerable if term.address in corrections]
    if not changed or any(term.doubted and term.address not in corrections for term in terms):
        return
    if constraint.positive:
        if corrections[subject.address] <= 0:
            yield Objection(subject.address, constraint.rule, constraint.claim)
        return
    own = subject.interval(corrections.get(subject.address))
    values = {term.name: term.interval(corrections.get(term.address)) for term in operands}
    law = formula(constraint.formula)
    factor = Interval(constraint.low, math.inf if constraint.high is None else constraint.high)
    computed = law.evaluate(values)
    if (own / computed).overlaps(factor):
        return
    for term in changed:
        allowed = (
            factor * computed if term is subject else law.solve(term.name, own / factor, values)
        )
        room = _room(allowed.scaled(1 / term.factor), term.unit)
        text = f"{constraint.claim}, which allows {room}" if room else constraint.claim
        yield Objection(term.address, constraint.rule, text)


def _room(allowed: Interval, unit: str) -> str:
    low, high = (
        format_number(float(f"{end:.5g}")) if 0 < end < math.inf else ""
        for end in (allowed.low, allowed.high)
    )
    if low and high:
        return f"{' to '.join(dict.fromkeys((low, high)))} {unit}".strip()
    return (low or high) and f"{'at least' if low else 'at most'} {low or high} {unit}".strip()
