"""A relation between columns, solved for one of them."""

import re
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from catalint.validate.rows.discovery.forms import TERMS, Relation

# What the formulas call their operands.
_LETTERS = "abcd"


class Equation(NamedTuple):
    """The subject is `text` times a constant or, for a sum, plus one.

    The relation's own constant, divided by `weight`, gives that constant or its logarithm.
    """

    subject: int
    operands: dict[str, int]
    text: str
    weight: float

    def named(self, names: Sequence[str], text: str = "") -> str:
        """The formula, or another over the same operands, with a name for each column."""
        return re.sub(
            r"(?<![\w.])[a-d](?![a-z])", lambda m: names[self.operands[m[0]]], text or self.text
        )


def solved(relation: Relation, sizes: Sequence[float]) -> Equation:
    """For the column that reads most plainly: the whole of a sum, the result of a product."""
    weights = relation.weights
    plain = len(weights) - (relation.form == "mixed")

    def awkwardness(at: int) -> tuple[bool, int, float]:
        same_side = sum(weight * weights[at] > 0 for weight in weights)
        if relation.multiplies:
            return abs(weights[at]) != 1, same_side, -relation.columns[at]
        return False, same_side, -abs(weights[at] * sizes[relation.columns[at]])

    at = 1 if relation.form == "line" else min(range(plain), key=awkwardness)
    others = [column for index, column in enumerate(relation.columns) if index != at]
    operands = dict(zip(_LETTERS, others, strict=False))
    parts = list(operands)[: plain - 1]
    if relation.form == "mixed":
        larger, smaller = list(operands)[-2:]
        parts.append(TERMS[relation.term].text.format(a=larger, b=smaller))
    rest = (-np.delete(weights, at) / weights[at]).tolist()
    ordered = sorted(zip(parts, rest, strict=True), key=lambda part: part[1] < 0)
    text = _product(ordered) if relation.multiplies else _sum(ordered)
    return Equation(relation.columns[at], operands, text, weights[at])


def _product(factors: list[tuple[str, float]]) -> str:
    text = "".join(
        f" {'*' if power > 0 else '/'} {name}{'' if abs(power) == 1 else f'^{abs(power):g}'}"
        for name, power in factors
    )
    return text[3:] if text.startswith(" *") else f"1{text}"


def _sum(terms: list[tuple[str, float]]) -> str:
    text = "".join(
        f" {'+' if times > 0 else '-'} {'' if abs(times) == 1 else f'{abs(times):.9g} * '}{name}"
        for name, times in terms
    )
    return text[3:] if text.startswith(" +") else f"-{text[3:]}"
