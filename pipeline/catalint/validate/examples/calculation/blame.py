"""Which number best explains a step whose arithmetic fails."""

from collections.abc import Iterator
from typing import NamedTuple

from catalint.validate.examples.calculation.arithmetic import Arithmetic
from catalint.validate.examples.digits import as_printed, is_telling, keystrokes, same, slip, within
from catalint.validate.examples.origins.known import Known
from catalint.validate.examples.tree import Figure, figures

# The weights of the evidence. Only their order and rough size matter.
_NAMED, _STATED, _KEYSTROKE, _UNTRACED, _HINT = 4.0, 2.0, 2.0, 2.0, 1.0
_TRACED_OPERANDS, _CARRIED_ON = 3.0, 3.0
# Beyond these, trying every replacement for every operand takes too long.
_MOST_OPERANDS, _MOST_TRIALS = 30, 1500


class Explanation(NamedTuple):
    """With `expected` in place of the suspects, the step holds."""

    suspects: tuple[Figure, ...]
    expected: float
    weight: float
    known: Known | None = None

    @property
    def is_supported(self) -> bool:
        return bool(self.known or slip(self.suspects[0].number, self.expected))


def explanations(arithmetic: Arithmetic) -> list[Explanation]:
    """The best one for each figure, likeliest first; the result wins a tie."""
    found = list(_wrong_result(arithmetic))
    for trial, candidate in enumerate(_replacements(arithmetic)):
        if trial == _MOST_TRIALS:
            break
        if arithmetic.holds(dict.fromkeys(candidate.suspects, candidate.expected)):
            found.append(candidate)
    best: dict[float, Explanation] = {}
    for explanation in sorted(found, key=lambda explanation: -explanation.weight):
        best.setdefault(explanation.suspects[0].position, explanation)
    return list(best.values())


def _wrong_result(arithmetic: Arithmetic) -> Iterator[Explanation]:
    step, trace = arithmetic.step, arithmetic.trace
    if step.result is None or not arithmetic.computed({}).bounded:
        return
    result, expected = step.result, as_printed(arithmetic.central({}), step.result.number)
    printed_later = [
        f for f in trace.operands + trace.example.givens if f.position > result.position
    ]
    restated = [other.result for other in trace.example.steps if other.result and other is not step]
    witnesses = [f for f in printed_later + restated + trace.translated if f.value not in (1, 2)]
    # With a rounded operand, the printed result may have been any in a range.
    # A later print of one of the operands says nothing about the result.
    inputs = {figure.value for figure in step.operands}
    fitting = [
        f
        for f in witnesses
        if (slip(result.number, f.value) or same(f.value, expected))
        and (f.value not in inputs or is_telling(f.number))
    ]
    witness = next((f for f in fitting if arithmetic.holds({result: f.value})), None)
    expected = witness.value if witness else _nearest_keystroke(arithmetic, result, expected)
    named = ((trace.named_for(figure, step), figure) for figure in step.operands)
    contradicted = any(known and not trace.repeats(known, figure) for known, figure in named)
    weight = 0.0 if contradicted or _untraced(arithmetic) else _TRACED_OPERANDS
    weight += _KEYSTROKE * bool(slip(result.number, expected)) + _CARRIED_ON * bool(witness)
    carried = (f for f in witnesses if f.unit.text or f in trace.operands or is_telling(f.number))
    weight -= _CARRIED_ON * any(same(f.value, result.value) for f in carried)
    known = Known("given", witness.number, figure=witness) if witness else None
    yield Explanation((result,), expected, weight, known)


def _nearest_keystroke(arithmetic: Arithmetic, result: Figure, central: float) -> float:
    if slip(result.number, central):
        return central
    fitting = (v for v in keystrokes(result.number) if arithmetic.holds({result: v}))
    return min(fitting, key=lambda value: abs(value - central), default=central)


def _replacements(arithmetic: Arithmetic) -> Iterator[Explanation]:
    """Each operand, alone and with its repeats, changed to a known value or by one keystroke."""
    step, trace = arithmetic.step, arithmetic.trace
    restated = [] if step.result else figures(step.right)
    operands = (step.operands + restated)[:_MOST_OPERANDS]
    partials = trace.partials(step) if restated else []
    doubtful = []
    for figure in operands:
        repeats = tuple(other for other in operands if same(other.value, figure.value))
        groups = [(figure,), repeats] if repeats[1:] and repeats[0] is figure else [(figure,)]
        if figure in restated:
            pool = partials
            doubt = -_HINT if any(trace.copies(k, figure) for k in pool) else _UNTRACED + _HINT
        else:
            named = trace.named_for(figure, step)
            if named and trace.repeats(named, figure):
                continue
            pool, doubt = trace.available(step), _doubt(figure, arithmetic)
            pool += [Known("given", f.number, figure=f) for f in operands if f not in repeats]
        for expected, weight, known in _known_values(figure, pool, arithmetic):
            yield from (Explanation(group, expected, doubt + weight, known) for group in groups)
        if figure in restated or not trace.origins(figure, step):
            doubtful.append(figure)
    for figure in doubtful:
        for value in keystrokes(figure.number):
            yield Explanation((figure,), value, _KEYSTROKE - _HINT * (figure in restated))


def _untraced(arithmetic: Arithmetic) -> set[float]:
    step, trace = arithmetic.step, arithmetic.trace
    return {figure.value for figure in step.operands if not trace.origins(figure, step)}


def _doubt(figure: Figure, arithmetic: Arithmetic) -> float:
    """An operand without an origin is suspect; one that only happens to have one, less so."""
    step, trace = arithmetic.step, arithmetic.trace
    origins = trace.origins(figure, step)
    if not origins:
        # Where most operands come from elsewhere, that says little about any one of them.
        return _UNTRACED / len(_untraced(arithmetic))
    listed = trace.listed_for(figure, step)
    if listed and not any(trace.copies(known, figure) for known in listed):
        return 0.0
    solid = any(known.figure and form.measure and not form.halved for known, form in origins)
    return -_HINT if solid else 0.0


def _known_values(
    figure: Figure, pool: list[Known], arithmetic: Arithmetic
) -> Iterator[tuple[float, float, Known]]:
    step, trace = arithmetic.step, arithmetic.trace
    named, listed = trace.named_for(figure, step), trace.listed_for(figure, step)
    best: dict[float, tuple[float, Known]] = {}
    for known in [*pool, named] if named else pool:
        # Its own origin in another unit explains nothing.
        if trace.repeats(known, figure):
            continue
        for form in known.forms_for(figure, trace.units):
            value = form.copy_for(figure)
            keystroke = bool(slip(figure.number, value))
            if same(value, figure.value) or not (keystroke or within(value, figure.value, 20)):
                continue
            weight = (_STATED + _KEYSTROKE if keystroke else _HINT) + _NAMED * (known is named)
            weight += _STATED * (known in listed) + _HINT / 2 * (value in trace.translated_values)
            # Of two places that print a value, the one with a unit is the better witness.
            weight += 0.1 * bool(known.measures) + 0.05 * (known.kind != "constant")
            weight -= 0.2 * form.halved
            if weight > best.get(value, (0.0,))[0]:
                best[value] = weight, known
    return ((value, weight, known) for value, (weight, known) in best.items())
