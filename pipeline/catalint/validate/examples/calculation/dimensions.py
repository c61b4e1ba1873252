"""Units that do not fit the calculation in which they stand."""

from catalint.model.figures.units import Unit
from catalint.model.records.findings import Finding
from catalint.validate.examples.calculation.arithmetic import Arithmetic, dimension
from catalint.validate.examples.digits import is_telling, same
from catalint.validate.examples.measures import Measure, PrintedUnit, combined
from catalint.validate.examples.notes import note
from catalint.validate.examples.tree import Figure, written

RULE = "example-unit"
_ACCELERATION = (1, 0, -2, 0)


def wrong_units(arithmetic: Arithmetic) -> list[Finding]:
    """For a step whose numbers hold."""
    findings = [f for figure in arithmetic.step.operands if (f := _changed(figure, arithmetic))]
    return findings or list(filter(None, [_wrong_result_unit(arithmetic)]))


def _changed(figure: Figure, arithmetic: Arithmetic) -> Finding | None:
    """An operand has its origin's number and another unit; the step's balance says who is right."""
    step, trace = arithmetic.step, arithmetic.trace
    if not figure.unit.measures or any(
        k.figure and k.measures for k, _ in trace.origins(figure, step)
    ):
        return None
    for known in reversed(trace.available(step)):
        origin = known.figure
        linked = is_telling(figure.number) or step.symbols.get(figure) in known.symbols
        if not (origin and origin.unit.measures and linked and same(origin.value, figure.value)):
            continue
        if arithmetic.holds_in_si({}):
            why = f"{written(step.left)} = {written(step.right)} uses it as {figure.text}"
            return _finding(origin, figure.unit, why, arithmetic, figure)
        readings = [
            r for m in origin.unit.measures for r in arithmetic.possible_readings({figure: m})
        ]
        if arithmetic.balanced(readings):
            why = f"{known.told()}, and only that unit leads to {written(step.right)}"
            return _finding(figure, origin.unit, why, arithmetic, origin)
    return None


def _wrong_result_unit(arithmetic: Arithmetic) -> Finding | None:
    step, result = arithmetic.step, arithmetic.step.result
    if result is None or not result.unit.measures or arithmetic.holds_in_si({}):
        return None
    if any(
        not f.unit.text and arithmetic.trace.is_traced_by_chance(f, step) for f in step.operands
    ):
        return None
    for reading in arithmetic.readings:
        powers = dimension(step.left, reading)
        # Older texts give a force in kg.
        if powers is None or any(
            combined(powers, _ACCELERATION, 1) == m.powers for m in result.unit.measures
        ):
            continue
        computed = arithmetic.computed({}, reading)
        for unit in arithmetic.trace.units.with_powers(powers):
            if computed.overlaps(arithmetic.printed({}).scaled(unit.factor)):
                why = f"{written(step.left)} is {_kind(unit)} in {unit.name}"
                right = PrintedUnit(unit.name, (Measure(unit.factor, powers),))
                return _finding(result, right, why, arithmetic, None)
    return None


def _kind(unit: Unit) -> str:
    return f"{'an' if unit.dimension[0] in 'aeiou' else 'a'} {unit.dimension}"


def _finding(
    suspect: Figure, right: PrintedUnit, why: str, arithmetic: Arithmetic, witness: Figure | None
) -> Finding:
    finding = note(
        RULE,
        [(suspect, None)],
        f"The worked example has {suspect.text}, where the unit should be {right.text}: {why}.",
        proven=True,
        workings=[arithmetic.working(RULE, {})],
        evidence=[witness.locate("evidence")] if witness else [],
        identity=[f"{measure.factor:.6g}" for measure in suspect.unit.measures],
    )
    location = finding.locations[0]._replace(raw=suspect.text)
    # Later steps that use the value are right to take it in the unit that was meant.
    suspect.unit = right
    for known in arithmetic.trace.givens + arithmetic.trace.results:
        if known.figure is suspect:
            known.take_unit(right.measures)
    return finding._replace(locations=(location, *finding.locations[1:]), slip="a wrong unit")
