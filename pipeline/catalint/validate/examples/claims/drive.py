"""The constant that links power, speed and torque, such as 9550 or 5252."""

import math
from collections.abc import Iterator
from itertools import product
from typing import NamedTuple

from catalint.model.figures.interval import Interval
from catalint.model.figures.numbers import format_number
from catalint.model.records.findings import Finding
from catalint.validate.examples.claims.conversions import CONSTANT, Constant
from catalint.validate.examples.digits import is_telling, keystrokes, slip, stands_for, within
from catalint.validate.examples.notes import note, probably, shown, working
from catalint.validate.examples.origins.trace import Trace
from catalint.validate.examples.reading.parser import Chain
from catalint.validate.examples.tree import PI, Figure, Name, Node, Operation, written

# 9550, 5250 and 63000 are customary, and all within this of their definitions.
_CUSTOMARY = 1.0007
_DRIVE = ("power", "speed", "torque")


class _Term(NamedTuple):
    """Power, speed or torque in a formula, and the factors of the units that it may be in."""

    quantity: str
    factors: tuple[float, ...]
    stated: bool


def drive_constants(chain: Chain, trace: Trace) -> Iterator[Constant]:
    for side in chain.sides:
        if isinstance(side, Operation):
            yield from _drive_constant(side, chain, trace)


def _drive_constant(side: Operation, chain: Chain, trace: Trace) -> Iterator[Constant]:
    factors = list(_factors(side, 1))
    literals = [(f, power) for f, power in factors if isinstance(f, Figure) and not f.unit.text]
    if len(factors) < 3 or not literals or any(isinstance(f, Operation) for f, _ in factors):
        return
    outcomes = (s for s in reversed(chain.sides) if isinstance(s, Figure | Name))
    target = next(filter(None, (_term(outcome, trace) for outcome in outcomes)), None)
    terms = {f: (term, power) for f, power in factors if (term := _term(f, trace))}
    found = [*terms.values(), *([(target, -1)] if target else [])]
    if sorted(term.quantity for term, _ in found) != sorted(_DRIVE):
        return
    (power, sign), (speed, speed_sign), (torque, torque_sign) = sorted(found)
    literals = [(figure, exponent) for figure, exponent in literals if figure not in terms]
    if (
        (speed_sign, torque_sign) != (-sign, -sign)
        or not literals
        or not all(f.value for f, _ in literals)
    ):
        return
    definitions = [
        (p / (n * t)) ** sign for p, n, t in product(power.factors, speed.factors, torque.factors)
    ]
    pi = math.prod(math.pi**e for f, e in factors if isinstance(f, Name) and f.symbol == PI)
    whole = pi * math.prod(figure.value**exponent for figure, exponent in literals)
    # Each literal may be the constant alone, beside a service factor, or one part of it.
    options = [
        (figure, (definition / rest) ** exponent)
        for figure, exponent in literals
        for rest in {pi, whole / figure.value**exponent}
        for definition in definitions
        if 1e-30 < rest < 1e30
    ]
    if right := next((figure for figure, defined in options if _is_right(figure, defined)), None):
        yield Constant(right)
        return
    reach = 1.25 if power.stated and torque.stated else 1.05
    near = [(f, d) for f, d in options if slip(f.number, _meant(f, d)) or within(f.value, d, reach)]
    if near:
        figure, defined = max(near, key=lambda option: _likeness(*option))
        yield Constant(figure, _drive_finding(figure, defined, side))


def _likeness(figure: Figure, defined: float) -> tuple[bool, bool, float]:
    """The constant is the long number, and the definition is the one that it resembles most."""
    keystroke = bool(slip(figure.number, _meant(figure, defined)))
    return figure.value > 5, keystroke, -abs(math.log(figure.value / defined))


def _is_right(figure: Figure, defined: float) -> bool:
    rounded = is_telling(figure.number) and defined in stands_for(figure.number, approximate=True)
    return rounded or within(figure.value, defined, _CUSTOMARY)


def _meant(figure: Figure, defined: float) -> float:
    """The right constant that the figure is a slip of, or else the definition's shortest form."""
    right = [value for value in keystrokes(figure.number) if within(value, defined, _CUSTOMARY)]
    roundings = (float(f"{defined:.{digits}g}") for digits in range(3, 7))
    shortest = next(value for value in roundings if within(value, defined, 1.0001))
    return min(right, key=lambda value: abs(value - defined), default=shortest)


def _drive_finding(figure: Figure, defined: float, side: Node) -> Finding:
    expected = _meant(figure, defined)
    off = abs(figure.value / defined - 1)
    return note(
        CONSTANT,
        [(figure, expected)],
        f"The constant in {written(side)} is {probably(figure, expected)}. Power is torque times "
        f"angular speed, which in these units makes it {format_number(defined)}; "
        f"{shown(figure.value)} is {off:.1%} off.",
        proven=True,
        workings=[
            working(CONSTANT, written(side), figure.number.interval, Interval.exact(defined), "")
        ],
    )


def _factors(node: Node, exponent: int) -> Iterator[tuple[Node, int]]:
    if isinstance(node, Operation) and node.sign in ("*", "/"):
        yield from _factors(node.operands[0], exponent)
        yield from _factors(node.operands[1], -exponent if node.sign == "/" else exponent)
    else:
        yield node, exponent


def _term(node: Node, trace: Trace) -> _Term | None:
    """What a symbol, a word or a number stands for, by its unit if it has one."""
    vocabulary = trace.vocabulary
    units, others = vocabulary.knowledge.units, vocabulary.settings.other_power_units
    quantities: list[str] = []
    if isinstance(node, Figure):
        stated = (
            k.figure for k in trace.givens if not node.unit.text and k.number.value == node.value
        )
        spellings = [f.unit.text for f in (node, *stated) if f]
    elif isinstance(node, Name):
        spellings = [node.note, node.symbol if len(node.symbol) > 1 else ""]
        quantities = [
            q for q, symbols in vocabulary.settings.drive_symbols.items() if node.symbol in symbols
        ]
        quantities += vocabulary.drive.found_in(node.text)
    else:
        return None
    for spelling in filter(None, spellings):
        if spelling in others:
            return _Term("power", (others[spelling],), stated=True)
        if (unit := units.find(spelling)) and unit.dimension in _DRIVE:
            return _Term(unit.dimension, (unit.factor,), stated=True)
    if not quantities:
        return None
    factors = [unit.factor for unit in units.of_dimension(quantities[0])]
    factors += others.values() if quantities[0] == "power" else ()
    return _Term(quantities[0], tuple(factors), stated=False)
