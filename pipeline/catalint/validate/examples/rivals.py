"""The value that an operand should have had, where the arithmetic cannot tell."""

from collections.abc import Iterator
from itertools import combinations
from typing import NamedTuple

from catalint.validate.examples.arithmetic import Arithmetic, dimension
from catalint.validate.examples.digits import is_telling, same, slip, within
from catalint.validate.examples.known import Form, Known
from catalint.validate.examples.measures import PURE, Measure
from catalint.validate.examples.tree import Figure

# A wrong number that nobody noticed is of the right size, unless it is one keystroke off.
_LIKE_SIZE = 2.0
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
    """The operand has no origin, and a value that would fit its place goes unused."""
    step, trace, figure = arithmetic.step, arithmetic.trace, repeats[0]
    origins = [known for known, _ in trace.origins(figure, step)]
    if any(known.kind != "constant" or known.name or figure.value <= 2 for known in origins):
        return None
    rivals = list(_candidates(repeats, arithmetic))
    if origins:
        # A 12 or a 60 needs no origin, unless the units call for an unused value just like it.
        rivals = [rival for rival in rivals if rival.fits and slip(figure.number, rival.value)]
    if not rivals or _is_derived(figure, arithmetic):
        return None
    return max(rivals, key=lambda rival: (rival.certain, bool(slip(figure.number, rival.value))))


def _candidates(repeats: list[Figure], arithmetic: Arithmetic) -> Iterator[Rival]:
    step, trace, figure = arithmetic.step, arithmetic.trace, repeats[0]
    listed = trace.listed_for(figure, step)
    latest = trace.results[-1].figure if trace.results else None
    for known in reversed(trace.available(step)):
        form = _nearest(figure, known, arithmetic)
        if form is None or (known not in listed and trace.is_used(known)):
            continue
        value, fit = form.copy_for(figure), _fit(repeats, form, arithmetic)
        kind = slip(figure.number, value)
        keystroke = bool(kind) and is_telling(figure.number) and is_telling(form.number)
        if fit is False:
            continue
        if known.kind == "result" and known.figure is latest:
            if fit or keystroke or trace.translation_with(step, value):
                yield Rival(known, value, certain=True, fits=bool(fit))
        elif known.cell:
            # A symbol such as T may mean the load as well as the rating.
            is_load = known.cell.quantity.startswith(("torque", "thrust"))
            if keystroke or (known in listed and not is_load):
                yield Rival(known, value, certain=known in listed)
        elif known.kind == "constant":
            if known.name and keystroke and "swapped" in kind:
                yield Rival(known, value, certain=False)
        elif known.kind != "partial" and (fit or keystroke or known in listed):
            yield Rival(known, value, certain=False, fits=bool(fit))


def _nearest(figure: Figure, known: Known, arithmetic: Arithmetic) -> Form | None:
    """The form of a known value that the figure could be a bad copy of."""
    forms = [
        form
        for form in known.forms_for(figure, arithmetic.trace.units)
        if slip(figure.number, form.copy_for(figure))
        or within(figure.value, form.number.value, _LIKE_SIZE)
    ]
    return next(iter(forms), None)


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
