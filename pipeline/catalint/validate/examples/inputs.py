"""Steps whose arithmetic holds, but which start from the wrong number."""

from collections.abc import Iterator
from itertools import combinations
from typing import NamedTuple

from catalint.model.findings import Finding
from catalint.validate.examples.arithmetic import Arithmetic, dimension
from catalint.validate.examples.digits import is_telling, same, slip, within
from catalint.validate.examples.known import Form, Known
from catalint.validate.examples.measures import PURE, Measure
from catalint.validate.examples.notes import note, probably, sentence, shown
from catalint.validate.examples.tree import Figure, exponents, written

RULE = "example-input"
# A wrong number that nobody noticed is of the right size, unless it is one keystroke off.
_LIKE_SIZE = 2.0
_NONSENSE = Measure(1.0, (0.0, 0.0, 0.0, 7.0))


class _Rival(NamedTuple):
    """The value that an operand should have had. `certain`: the example calls for it."""

    known: Known
    value: float
    certain: bool


def wrong_inputs(arithmetic: Arithmetic) -> list[Finding]:
    step, trace = arithmetic.step, arithmetic.trace
    findings = []
    for figure in step.operands:
        if trace.slip_like(figure):
            continue
        if literal := step.literals.get(figure):
            findings += _misprinted_formula(literal, figure, arithmetic)
        if literal or figure in exponents(step.left):
            continue
        repeats = [other for other in step.operands if same(other.value, figure.value)]
        if rival := _prescribed(figure, arithmetic) or _overlooked(repeats, arithmetic):
            findings.append(_finding(repeats, rival, arithmetic))
    return findings


def _misprinted_formula(literal: Figure, figure: Figure, arithmetic: Arithmetic) -> list[Finding]:
    """A number in the formula is not the one that the step, which holds, calculates with."""
    step, trace = arithmetic.step, arithmetic.trace
    # A power of ten between them is a change of units.
    rescaled = literal.raw.strip("0.,") == figure.raw.strip("0.,")
    if rescaled or literal in trace.mended or not slip(literal.number, figure.value):
        return []
    finding = note(
        RULE,
        [(literal, figure.value)],
        f"A formula has {probably(literal, figure.value)}: the worked example applies it as "
        f"{written(step.left)} = {written(step.right)}, which holds.",
        proven=False,
        workings=[arithmetic.working(RULE, {})],
        evidence=[figure.locate("evidence")],
    )
    trace.mend(literal, figure.value, finding)
    return [finding]


def _prescribed(figure: Figure, arithmetic: Arithmetic) -> _Rival | None:
    """The operand's symbol has another value."""
    step, trace = arithmetic.step, arithmetic.trace
    named = trace.named_for(figure, step)
    if named is None or trace.copies(named, figure) or same(named.number.value, figure.value):
        return None
    if named.cell:
        return _Rival(named, named.number.value, certain=True)
    # It may be of another case, be stated anew in words, or stand in a different order.
    symbols = set(step.symbols.values())
    for known, _ in trace.origins(figure, step):
        if known.figure and (symbols & set(known.symbols) or known.position > named.position):
            return None
    form = _nearest(figure, named, arithmetic)
    return form and _Rival(named, form.copy_for(figure), certain=True)


def _overlooked(repeats: list[Figure], arithmetic: Arithmetic) -> _Rival | None:
    """The operand has no origin, and a value that would fit its place goes unused."""
    step, trace, figure = arithmetic.step, arithmetic.trace, repeats[0]
    if trace.origins(figure, step):
        return None
    rivals = list(_candidates(repeats, arithmetic))
    if not rivals or _is_derived(figure, arithmetic):
        return None
    return max(rivals, key=lambda rival: (rival.certain, bool(slip(figure.number, rival.value))))


def _candidates(repeats: list[Figure], arithmetic: Arithmetic) -> Iterator[_Rival]:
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
                yield _Rival(known, value, certain=True)
        elif known.cell:
            # A symbol such as T may mean the load as well as the rating.
            is_load = known.cell.quantity.startswith(("torque", "thrust"))
            if keystroke or (known in listed and not is_load):
                yield _Rival(known, value, certain=known in listed)
        elif known.kind == "constant":
            if known.name and keystroke and "swapped" in kind:
                yield _Rival(known, value, certain=False)
        elif known.kind != "partial" and (fit or keystroke or known in listed):
            yield _Rival(known, value, certain=False)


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


def _finding(repeats: list[Figure], rival: _Rival, arithmetic: Arithmetic) -> Finding:
    step, trace, figure = arithmetic.step, arithmetic.trace, repeats[0]
    changes = dict.fromkeys(repeats, rival.value)
    calculation = f"{written(step.left)} = {written(step.right)}"
    suspects: list[tuple[Figure, float]] = list(changes.items())
    evidence = rival.known.evidence()
    outcome = f"which would make it {arithmetic.outcome(changes)}"
    message = (
        f"The worked example has {probably(figure, rival.value)}. The arithmetic of {calculation} "
        f"holds, but {rival.known.told()}, {outcome}."
    )
    if twin := trace.translation_with(step, rival.value):
        message += f" {twin.place.source} calculates with {twin.raw}."
        evidence.append(twin.locate("evidence"))
    proven = rival.certain or bool(twin)
    given = rival.known.figure
    if given and rival.known.kind == "given" and not _is_confirmed(rival.known, arithmetic):
        # One print stands against another, so the misprint may as well be in the given.
        restated = (given, float(shown(given.value * figure.value / rival.value)))
        proven = _is_confirmed(Known("given", figure.number, figure=figure), arithmetic)
        clash = f"{calculation} uses {figure.text}, where {rival.known.told()}"
        if proven:
            suspects, evidence = [restated], [figure.locate("evidence")]
            message = f"The worked example states {probably(*restated)}: {clash}."
        else:
            suspects, evidence = [*suspects, restated], []
            message = sentence(f"in the worked example, {clash}") + " Nothing shows which is meant."
    finding = note(
        RULE,
        suspects,
        message,
        proven=proven,
        workings=[arithmetic.working(RULE, {}), arithmetic.working(RULE, changes, redone=True)],
        evidence=evidence,
        identity=step.result.value if step.result else "",
    )
    for suspect, expected in suspects:
        trace.mend(suspect, expected, finding)
    return finding


def _is_confirmed(known: Known, arithmetic: Arithmetic) -> bool:
    """Whether the value is printed once more, outside the step."""
    trace = arithmetic.trace
    # A bare 1 or 2 may as well number a paragraph.
    figures = [*trace.example.givens, *trace.operands, *trace.translated]
    others = [f for f in figures if f.unit.text or f.value not in range(10)]
    cells = (cell.number.value for cell in trace.table)
    return any(same(value, known.number.value) for value in cells) or any(
        trace.copies(known, other) for other in others if other not in arithmetic.step.operands
    )
