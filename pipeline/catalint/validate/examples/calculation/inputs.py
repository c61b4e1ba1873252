"""Steps whose arithmetic holds, but which start from the wrong number."""

from catalint.model.records.findings import Finding
from catalint.validate.examples.calculation.arithmetic import Arithmetic
from catalint.validate.examples.calculation.rivals import LIKE_SIZE, Rival, rival_of
from catalint.validate.examples.digits import same, slip, within
from catalint.validate.examples.measures import PURE
from catalint.validate.examples.notes import note, probably, sentence, shown
from catalint.validate.examples.origins.known import Known
from catalint.validate.examples.tree import Figure, exponents, written

RULE = "example-input"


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
        # Equal operands are one value, unless their symbols tell them apart.
        repeats = [
            other
            for other in step.operands
            if same(other.value, figure.value)
            and step.alignment.get(other) == step.alignment.get(figure)
        ]
        if rival := rival_of(repeats, arithmetic):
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


def _finding(repeats: list[Figure], rival: Rival, arithmetic: Arithmetic) -> Finding:
    step, trace, figure = arithmetic.step, arithmetic.trace, repeats[0]
    changes = dict.fromkeys(repeats, rival.value)
    calculation = f"{written(step.left)} = {written(step.right)}"
    suspects: list[tuple[Figure, float]] = list(changes.items())
    evidence = rival.known.evidence()
    # The step may hold only within the operand's rounding, and exactly with the other value.
    borne_out = arithmetic.holds(changes) and arithmetic.central({}) not in arithmetic.printed({})
    message = f"The worked example has {probably(figure, rival.value)}. "
    if borne_out:
        message += sentence(f"{rival.known.told()}, and {calculation} was worked out with that")
    else:
        message += (
            f"The arithmetic of {calculation} holds, but {rival.known.told()}, "
            f"which would make it {arithmetic.outcome(changes)}."
        )
    if twin := trace.translation_with(step, rival.value):
        message += f" {twin.place.source} calculates with {twin.raw}."
        evidence.append(twin.locate("evidence"))
    alike = within(figure.value, rival.value, LIKE_SIZE)
    confirmed = borne_out or _is_confirmed(rival.known, arithmetic)
    proven = rival.certain or bool(twin) or (rival.fits and confirmed and alike)
    given = rival.known.figure
    if given in trace.computed and trace.computed[given] in figure.number.interval:
        # The earlier step held only within the rounding of its operands.
        suspects, evidence = [(given, figure.value)], [figure.locate("evidence")]
        message = (
            f"The worked example has {probably(given, figure.value)}: that is what its step "
            f"comes to, and what {calculation} goes on with."
        )
    elif given and rival.known.kind == "given" and not confirmed:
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
    cells = (c for c in trace.table if known.measures != (PURE,) or c.measures == (PURE,))
    listed = known.figure and any(trace.copies(cell, known.figure) for cell in cells)
    return bool(listed) or any(
        trace.copies(known, other) for other in others if other not in arithmetic.step.operands
    )
