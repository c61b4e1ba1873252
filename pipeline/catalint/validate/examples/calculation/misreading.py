"""Signs that a step fails because it was not read whole, or is no calculation at all."""

import re

from catalint.validate.examples.calculation.arithmetic import Arithmetic
from catalint.validate.examples.digits import is_telling
from catalint.validate.examples.tree import Figure, Node, Operation, evaluate, figures, operations

# The numerator and the denominator of a fraction may be passages of their own.
_NEARBY_BLOCKS = 2
_MOST_OPERANDS = 12
_DEVIATIONS = re.compile(r"\+ ?[.,]?\d[\d.,]*\W{0,4}[-–−] ?[.,]?\d[\d.,]*(?![^=]{0,40}=)")


def misreading(arithmetic: Arithmetic) -> str:
    """Why a failed step is not held against its author; empty if nothing speaks for that."""
    step = arithmetic.step
    no_simpler = step.result is None and len(figures(step.right)) >= len(figures(step.left))
    if no_simpler and (not _shares_operands(step.left, step.right) or _has_deviations(arithmetic)):
        return "its two sides may be different things, or one size with its tolerance"
    if step.result is None or len(step.operands) > _MOST_OPERANDS:
        return ""
    on_page = step.place.content.page is not None
    # Among many other readings, a short result would be met by chance.
    if on_page and is_telling(step.result.number):
        printed = arithmetic.printed({})
        if any(evaluate(other).overlaps(printed) for other in _other_readings(arithmetic)):
            return "it holds with a fraction bar or a bracket that may not have been read"
    return ""


def has_layout(arithmetic: Arithmetic) -> bool:
    """Whether the step is on a page, where bars and tall brackets may set its order."""
    signs = {part.sign for part in operations(arithmetic.step.left)}
    mixed = signs & {"+", "-"} and signs - {"+", "-"}
    return arithmetic.step.place.content.page is not None and bool(mixed)


def _shares_operands(left: Node, right: Node) -> bool:
    return not {f.value for f in figures(left)}.isdisjoint(f.value for f in figures(right))


def _has_deviations(arithmetic: Arithmetic) -> bool:
    zero = any(figure.value == 0 for figure in arithmetic.figures())
    return zero or _DEVIATIONS.search(arithmetic.step.place.content.text) is not None


def _other_readings(arithmetic: Arithmetic) -> list[Node]:
    """With a number nearby as a divisor, without one factor, or with the last factor over all."""
    step = arithmetic.step
    loose = [
        figure
        for figure in arithmetic.trace.example.givens
        if abs(figure.place.block - step.place.block) <= _NEARBY_BLOCKS
        and not (figure.symbol or figure.after)
        and figure.value
    ]
    shortened = _without_a_factor(step.left) if has_layout(arithmetic) else []
    return [
        *(reading for figure in loose for reading in _divided(step.left, figure)),
        *(rest for rest, _ in shortened),
        *(Operation("*", (rest, factor)) for rest, factor in shortened),
    ]


def _divided(node: Node, divisor: Figure) -> list[Node]:
    """The whole over the divisor, and each term of a sum."""
    readings: list[Node] = [Operation("/", (node, divisor))]
    if isinstance(node, Operation) and node.sign in "+-" and len(node.operands) == 2:
        first, last = node.operands
        readings += [Operation(node.sign, (one, last)) for one in _divided(first, divisor)]
        readings += [Operation(node.sign, (first, one)) for one in _divided(last, divisor)]
    return readings


def _without_a_factor(node: Node) -> list[tuple[Node, Figure]]:
    if not isinstance(node, Operation):
        return []
    last = node.operands[-1]
    found = [(node.operands[0], last)] if node.sign == "*" and isinstance(last, Figure) else []
    for at, operand in enumerate(node.operands):
        for rest, factor in _without_a_factor(operand):
            operands = (*node.operands[:at], rest, *node.operands[at + 1 :])
            found.append((Operation(node.sign, operands), factor))
    return found
