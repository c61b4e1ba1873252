"""Printed arithmetic as a tree, and its value on intervals."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import NamedTuple

from catalint.model.figures.formula import formula
from catalint.model.figures.interval import ANYTHING, Interval
from catalint.model.figures.numbers import Printed
from catalint.model.records.findings import Location, Place, Role
from catalint.validate.examples.measures import PrintedUnit

PI = "π"


@dataclass(eq=False, slots=True)
class Figure:
    """One print of a number. `position` orders the figures of an example."""

    raw: str
    number: Printed
    unit: PrintedUnit
    place: Place
    position: int
    # `22.500` read the other way, in a text that uses both decimal marks.
    alternative: Printed | None = None
    # The symbol that it is the value of, and the words of its sentence on either side.
    symbol: str = ""
    before: str = ""
    after: str = ""

    @property
    def value(self) -> float:
        return self.number.value

    @property
    def text(self) -> str:
        return self.with_unit(self.raw)

    def with_unit(self, number: str) -> str:
        return f"{number}{' ' if self.unit.text[:1].isalnum() else ''}{self.unit.text}"

    def locate(self, role: Role, expected: float | None = None) -> Location:
        location = self.place.locate(role, self.raw)
        return location._replace(expected=expected, unit=self.unit.text or None)


class Name(NamedTuple):
    """A symbol, or words that stand for a value. `note` is what follows in brackets."""

    symbol: str
    text: str
    note: str = ""


class Operation(NamedTuple):
    """One of + - * / ^ on two operands, or `sqrt` or - on one."""

    sign: str
    operands: tuple["Node", ...]


Node = Figure | Name | Operation
Values = Mapping[Figure, Interval]


def leaves(node: Node) -> Iterator[Figure | Name]:
    if isinstance(node, Operation):
        for operand in node.operands:
            yield from leaves(operand)
    else:
        yield node


def figures(node: Node) -> list[Figure]:
    return [leaf for leaf in leaves(node) if isinstance(leaf, Figure)]


def names(node: Node) -> list[Name]:
    return [leaf for leaf in leaves(node) if isinstance(leaf, Name) and leaf.symbol != PI]


def operations(node: Node) -> Iterator[Operation]:
    if isinstance(node, Operation):
        yield node
        for operand in node.operands:
            yield from operations(operand)


def exponents(node: Node) -> list[Figure]:
    return [f for part in operations(node) if part.sign == "^" for f in figures(part.operands[1])]


def evaluate(node: Node, values: Values | None = None) -> Interval:
    """Figures that `values` leaves out count as exact. Unbounded where there is no value."""
    variables: dict[str, Interval] = {}

    def source(part: Node, in_exponent: bool) -> str:
        if isinstance(part, Name):
            return "pi"
        if isinstance(part, Figure):
            value = (values or {}).get(part) or Interval.exact(part.value)
            if in_exponent:
                return f"({value.middle!r})"
            variables[name := f"v{len(variables)}"] = value
            return name
        first = source(part.operands[0], in_exponent)
        if len(part.operands) == 1:
            return f"({part.sign}({first}))"
        return f"({first}{part.sign}{source(part.operands[1], in_exponent or part.sign == '^')})"

    try:
        return formula(source(node, False)).evaluate(variables)
    except ValueError:
        return ANYTHING


_RANKS = {"+": 1, "-": 1, "*": 2, "/": 2, "^": 3, "sqrt": 4}


def written(node: Node, changes: Mapping[Figure, str] | None = None, rank: int = 0) -> str:
    """On one line, for a message, with the figures in `changes` replaced."""
    if isinstance(node, Name):
        return node.text
    if isinstance(node, Figure):
        return node.with_unit((changes or {}).get(node, node.raw))
    own = _RANKS[node.sign]
    if node.sign == "sqrt":
        return f"√({written(node.operands[0], changes)})"
    last = written(node.operands[-1], changes, own + (node.sign in "-/^"))
    if len(node.operands) == 1:
        text = f"-{last}"
    else:
        sign = {"*": " × ", "^": "^"}.get(node.sign, f" {node.sign} ")
        text = written(node.operands[0], changes, own + (node.sign == "^")) + sign + last
    return f"({text})" if own < rank else text
