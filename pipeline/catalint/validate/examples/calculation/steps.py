"""Checking one step: its arithmetic first, then its inputs and its units."""

from typing import NamedTuple

from catalint.model.language.wording import listed
from catalint.model.records.findings import Finding, Outcome, Working
from catalint.validate.examples.calculation.arithmetic import Arithmetic
from catalint.validate.examples.calculation.blame import Explanation, explanations
from catalint.validate.examples.calculation.dimensions import wrong_units
from catalint.validate.examples.calculation.inputs import wrong_inputs
from catalint.validate.examples.calculation.misreading import has_layout, misreading
from catalint.validate.examples.digits import slip, within
from catalint.validate.examples.notes import note, probably, sentence, shown
from catalint.validate.examples.origins.trace import Trace
from catalint.validate.examples.reading.example import Step
from catalint.validate.examples.tree import Figure, operations, written

RULE = "example-arithmetic"
MAX_SLIPS = 20
# Explanations this close in weight are listed together.
_EVEN = 0.4
_MOST_CANDIDATES = 3
_NO_CALCULATION = "nothing shows that it is a calculation rather than a size or a code"


class Verdict(NamedTuple):
    outcome: Outcome
    findings: tuple[Finding, ...] = ()
    detail: str = ""


def check_step(step: Step, trace: Trace) -> Verdict:
    arithmetic = Arithmetic(step, trace)
    if arithmetic.holds({}):
        if step.result:
            trace.computed[step.result] = arithmetic.central({})
        found = [] if step.substituted else wrong_inputs(arithmetic) + wrong_units(arithmetic)
        return _failed(found) if found else Verdict("passed")
    if arithmetic.holds_read_otherwise():
        return Verdict("passed")
    return _repeated_slip(arithmetic) or _blamed(arithmetic)


def _failed(findings: list[Finding]) -> Verdict:
    return Verdict("failed", tuple(findings), findings[0].message)


def _repeated_slip(arithmetic: Arithmetic) -> Verdict | None:
    """A step that fails only by a number already reported adds its place to that finding."""
    slips = {f: s for f in arithmetic.step.operands if (s := arithmetic.trace.slip_like(f))}
    if not slips or not arithmetic.holds({figure: value for figure, (value, _) in slips.items()}):
        return None
    return _failed(
        [
            finding._replace(locations=(figure.locate("suspect", expected),))
            for figure, (expected, finding) in slips.items()
        ]
    )


def _blamed(arithmetic: Arithmetic) -> Verdict:
    step, trace = arithmetic.step, arithmetic.trace
    if len(trace.mended) >= MAX_SLIPS:
        return Verdict(
            "not_checkable", detail="so much of the example fails that it may be misread"
        )
    if doubt := _not_arithmetic(arithmetic) or misreading(arithmetic):
        return Verdict("not_checkable", detail=doubt)
    ranked = explanations(arithmetic)
    if not ranked:
        return Verdict("not_checkable", detail="no value follows from the arithmetic as read")
    best = ranked[0]
    if not best.is_supported and (doubt := _doubt_of_reading(arithmetic)):
        return Verdict("not_checkable", detail=doubt)
    rivals = [e for e in ranked[1:_MOST_CANDIDATES] if best.weight - e.weight < _EVEN]
    rivals = [rival for rival in rivals if not set(rival.suspects) & set(best.suspects)]
    if has_layout(arithmetic) and (rivals or not slip(best.suspects[0].number, best.expected)):
        return Verdict("not_checkable", detail="no one slip explains it, and it may be misread")
    changes = dict.fromkeys(best.suspects, best.expected)
    workings: list[Working] = [arithmetic.working(RULE, {}), arithmetic.working(RULE, changes)]
    # Built-up formulas are the hardest thing to read from a page.
    sure = (best.is_supported and not rivals) or best.suspects[0].place.content.page is None
    finding = note(
        RULE,
        [(figure, e.expected) for e in (best, *rivals) for figure in e.suspects],
        _message(arithmetic, best, rivals),
        proven=sure,
        workings=workings,
        evidence=best.known.evidence() if best.known else (),
        identity=step.result.value if step.result else "",
    )
    for figure in best.suspects:
        trace.mend(figure, best.expected, finding)
    return _failed([finding])


def _not_arithmetic(arithmetic: Arithmetic) -> str:
    """Why what looks like a wrong calculation may be something else."""
    step, parts = arithmetic.step, list(operations(arithmetic.step.left))
    for part in parts:
        shares = {isinstance(o, Figure) and o.unit.text == "%" for o in part.operands}
        if part.sign in "+-" and len(shares) > 1:
            return "it adds a percentage of something"
    result = step.result.value if step.result else 0.0
    near = within(arithmetic.central({}), result, 2) and arithmetic.trace.example.section.introduced
    if all(part.sign in "/-" for part in parts) and not (near or _is_rooted(arithmetic)):
        return _NO_CALCULATION
    return ""


def _is_rooted(arithmetic: Arithmetic) -> bool:
    """Whether the step names what it calculates, or draws on the text or the tables."""
    step = arithmetic.step
    origins = (k for f in step.operands for k, _ in arithmetic.trace.origins(f, step))
    return bool(step.title) or any(
        k.kind != "constant" and (k.measures or k.symbols) for k in origins
    )


def _doubt_of_reading(arithmetic: Arithmetic) -> str:
    """Why a failure that no slip explains may be no failure at all."""
    step, result = arithmetic.step, arithmetic.step.result
    if step.substituted:
        return "the values of its symbols may be in other units, or of another case"
    if result and within(arithmetic.central({}), result.value, 1.25):
        return ""
    if any(figure.unit.text and not figure.unit.measures for figure in arithmetic.figures()):
        return "it may convert a unit that is not known"
    return "" if _is_rooted(arithmetic) else _NO_CALCULATION


def _message(arithmetic: Arithmetic, best: Explanation, rivals: list[Explanation]) -> str:
    step, suspect = arithmetic.step, best.suspects[0]
    outcome = arithmetic.outcome({})
    fails = f"{written(step.left)} {f'is {outcome}' if outcome else 'has no value'}"
    fails += f", not {written(step.right)}."
    if rivals:
        options = [f"{e.suspects[0].raw} should be {shown(e.expected)}" for e in (best, *rivals)]
        return f"In the worked example, {fails} Nothing shows whether {listed(options, 'or')}."
    lead = f"The worked example has {probably(suspect, best.expected)}: {fails}"
    if suspect is step.result:
        witness = best.known.figure if best.known else None
        if witness is None:
            return lead
        elsewhere = witness.place.source != suspect.place.source
        return f"{lead} {witness.place.source if elsewhere else 'The example'} has {witness.text}."
    support = f" {sentence(best.known.told())}" if best.known else ""
    if twin := arithmetic.trace.translation_with(step, best.expected):
        support += f" {twin.place.source} calculates with {twin.raw}."
    return f"{lead} With {shown(best.expected)} it holds.{support}"
