"""The value that an operand should have had, where the arithmetic cannot tell."""

import math
from itertools import combinations
from typing import NamedTuple

from catalint.model.figures.numbers import Printed
from catalint.validate.examples.calculation.arithmetic import Arithmetic, dimension
from catalint.validate.examples.digits import is_telling, same, slip, within
from catalint.validate.examples.measures import PURE, Measure
from catalint.validate.examples.origins.known import Form, Known
from catalint.validate.examples.tree import Figure

# A wrong number that nobody noticed is of the right size, unless it is one keystroke off.
LIKE_SIZE = 2.0
# What each further sign is worth, against the logarithm of the ratio between two values.
_HINT = 0.2
_NONSENSE = Measure(1.0, (0.0, 0.0, 0.0, 7.0))


class Rival(NamedTuple):
    """The value that an operand should have had. `certain`: the example calls for it."""

    known: Known
    value: float
    certain: bool
    # The units of the step call for a value of its dimension.
    fits: bool = False


def rival_of(repeats: list[Figure], arithmetic: Arithmetic) -> Rival | None:
    """`repeats` are the prints of one value among the step's operands."""
    return _prescribed(repeats[0], arithmetic) or _overlooked(repeats, arithmetic)


def _prescribed(figure: Figure, arithmetic: Arithmetic) -> Rival | None:
    """The operand's symbol has another value."""
    step, trace = arithmetic.step, arithmetic.trace
    named = trace.named_for(figure, step)
    if named is None or trace.copies(named, figure) or same(named.number.value, figure.value):
        return None
    if named.cell:
        return Rival(named, named.number.value, certain=True)
    # It may be of another case, be stated anew in words, or stand in a different order.
    symbols = set(step.symbols.values())
    for known, _ in trace.origins(figure, step):
        if known.figure and (symbols & set(known.symbols) or known.position > named.position):
            return None
    form = _nearest(figure, named, arithmetic)
    return form and Rival(named, form.copy_for(figure), certain=True)


def _overlooked(repeats: list[Figure], arithmetic: Arithmetic) -> Rival | None:
    """The operand has no origin, and another value would fit its place."""
    step, trace, figure = arithmetic.step, arithmetic.trace, repeats[0]
    origins = [known for known, _ in trace.origins(figure, step)]
    plain = bool(origins) and all(known.kind == "constant" and not known.name for known in origins)
    by_chance = trace.is_traced_by_chance(figure, step)
    if origins and not by_chance and not (plain and figure.value > 2):
        return None
    listed = trace.listed_for(figure, step)
    candidates = (_rival(repeats, k, listed, arithmetic) for k in reversed(trace.available(step)))
    rivals = list(filter(None, candidates))
    if plain:
        # A 12 or a 60 needs no origin, unless the units call for an unused value just like it.
        rivals = [rival for rival in rivals if rival.fits and slip(figure.number, rival.value)]
    elif by_chance:
        rivals = [rival for rival in rivals if rival.known in listed]

    def unlikeliness(rival: Rival) -> tuple[bool, bool, float]:
        """First what a translation uses, then what the example calls for, then the nearest."""
        known = rival.known
        is_current = known.kind == "given" or (known.kind == "result" and rival.certain)
        spare = is_current and not (trace.is_used(known) or trace.quotes_rating(known))
        hints = (rival.certain or known in listed) + 2 * _is_mistyped(figure, rival.value)
        return (
            trace.translation_with(step, rival.value) is None,
            not (spare or known in listed),
            abs(math.log(figure.value / rival.value)) - _HINT * hints,
        )

    best = min(rivals, key=unlikeliness, default=None)
    return best if best and (best.known in listed or not _is_derived(figure, arithmetic)) else None


def _rival(
    repeats: list[Figure], known: Known, listed: list[Known], arithmetic: Arithmetic
) -> Rival | None:
    step, trace, figure = arithmetic.step, arithmetic.trace, repeats[0]
    form = _nearest(figure, known, arithmetic)
    if form is None or known.kind == "partial":
        return None
    value, fit = form.copy_for(figure), _fit(repeats, form, arithmetic)
    if fit is False or not value or same(value, figure.value):
        return None
    mistyped, certain = _is_mistyped(figure, value) and not form.halved, False
    if known.kind == "constant":
        supported = bool(known.name) and mistyped and "swapped" in slip(figure.number, value)
    elif known.cell:
        # A symbol such as T may mean the load as well as the rating.
        named = known in listed and not known.cell.quantity.startswith(("torque", "thrust"))
        other_row = bool(fit) and trace.is_in_other_row(figure, known)
        supported = named or other_row or (mistyped and (bool(fit) or not trace.is_used(known)))
        certain = known in listed or other_row
    elif trace.is_used(known):
        supported = known in listed or (mistyped and bool(fit))
    else:
        certain = known.kind == "result" and known.figure is trace.results[-1].figure
        translated = trace.translation_with(step, value) is not None
        supported = (bool(fit) and not form.halved) or mistyped or translated or known in listed
    return Rival(known, value, certain, bool(fit)) if supported else None


def _is_mistyped(figure: Figure, value: float) -> bool:
    """One keystroke apart, and in enough digits for that to be no chance."""
    telling = is_telling(figure.number) or is_telling(Printed(value))
    return telling and bool(slip(figure.number, value))


def _nearest(figure: Figure, known: Known, arithmetic: Arithmetic) -> Form | None:
    """The form of a known value that the figure could be a bad copy of."""
    forms = [
        form
        for form in known.forms_for(figure, arithmetic.trace.units)
        if (known.kind == "constant" or figure.unit.text or not form.is_endless)
        and within(figure.value, form.number.value, 1000)
        and (
            slip(figure.number, form.copy_for(figure))
            or within(figure.value, form.number.value, LIKE_SIZE)
        )
    ]
    return min(
        forms,
        key=lambda form: abs(math.log(figure.value / form.number.value)) + form.halved,
        default=None,
    )


def _fit(repeats: list[Figure], form: Form, arithmetic: Arithmetic) -> bool | None:
    """Whether the step's units call for a value like this one; None if they do not tell."""

    def works(measure: Measure) -> bool | None:
        readings = list(arithmetic.possible_readings(dict.fromkeys(repeats, measure)))
        result = arithmetic.step.result
        if not readings:
            return None
        if result and result.unit.measures:
            return bool(arithmetic.balanced(readings))
        return any(dimension(arithmetic.step.left, r) is not None for r in readings)

    return None if form.measure is None or works(_NONSENSE) else works(form.measure)


def _is_derived(figure: Figure, arithmetic: Arithmetic) -> bool:
    """Whether an unprinted step leads to it: a sum, or a value times a factor."""
    stated = [k for k in arithmetic.trace.available(arithmetic.step) if k.figure and k.measures]
    for first, second in combinations(stated, 2):
        a, b = first.number.value, second.number.value
        values = [a + b, abs(a - b)] if first.measures == second.measures else []
        values += [a * b] if (PURE,) in (first.measures, second.measures) else []
        if any(
            value in figure.number.interval and within(value, figure.value, 1.005)
            for value in values
        ):
            return True
    return False
