"""Conversions between units, against the definitions of the units."""

from collections.abc import Iterator
from itertools import pairwise, product
from typing import NamedTuple

from catalint.model.figures.interval import Interval
from catalint.model.records.findings import Finding
from catalint.validate.examples.digits import as_printed, stands_for
from catalint.validate.examples.notes import note, probably, working
from catalint.validate.examples.reading.parser import Chain
from catalint.validate.examples.tree import Figure, Operation

CONSTANT = "constant"


class Constant(NamedTuple):
    """A figure that was held against its definition, and the finding if it failed."""

    figure: Figure
    finding: Finding | None = None


def conversions(chain: Chain) -> Iterator[Constant]:
    for left, right in pairwise(chain.sides):
        if isinstance(left, Figure) and isinstance(right, Figure):
            yield from _conversion(left, right, chain)


def _conversion(left: Figure, right: Figure, chain: Chain) -> Iterator[Constant]:
    """`1 X = n Y`, or a result that a calculation gives in a second unit."""
    exact = left.value == 1
    scales = [
        a.factor / b.factor
        for a, b in product(left.unit.measures, right.unit.measures)
        if a.powers == b.powers and not a.powers[3] and a != b
    ]
    if not scales or not (exact or any(isinstance(side, Operation) for side in chain.sides)):
        return
    computed = (Interval.exact(1) if exact else stands_for(left.number)).scaled(scales[0])
    if computed.overlaps(stands_for(right.number, approximate=chain.approximate or exact)):
        yield Constant(right)
        return
    defined = left.value * scales[0]
    expected = as_printed(defined, right.number)
    finding = note(
        CONSTANT,
        [(right, expected)],
        f"{left.text} is given as {probably(right, expected)}. "
        f"By the definitions of the units it is {right.with_unit(f'{defined:.8g}')}.",
        proven=True,
        workings=[
            working(
                CONSTANT,
                f"{left.text} = {right.text}",
                right.number.interval,
                computed,
                right.unit.text,
            )
        ],
    )
    yield Constant(right, finding)
