"""Quantities as users type them, and as they are shown back in the same units."""

import re

from catalint.knowledge import load_knowledge
from catalint.model.errors import CatalintError
from catalint.model.figures.numbers import format_number, is_ambiguous, parse_number
from catalint.model.figures.units import Unit

# The space keeps the 1 of "1/min" apart from the number.
_TYPED = re.compile(r"([-+]?[\d.,/¼-¾⅐-⅞ -]*?[\d¼-¾⅐-⅞])(?: +(1/\D+)| *([^\d.,/¼-¾⅐-⅞ -].*))?")
_USUAL = {
    "length": ("mm", "in"),
    "area": ("mm²", "in²"),
    "torque": ("Nm", "ft lb"),
    "force": ("kN", "lbf"),
    "pressure": ("N/mm²", "psi"),
    "power": ("kW", "hp"),
    "speed": ("rpm", "rpm"),
}
_EXAMPLES = {
    "length": "20mm or 1-1/4in",
    "torque": "135Nm, 100ftlb or 1200inlb",
    "force": "5kN or 1100lbf",
    "pressure": "250MPa or 55000psi",
    "power": "7.5kW or 10hp",
    "speed": "1450rpm",
}


class Amounts:
    """Reads amounts into SI, and shows each dimension in the unit first typed for it."""

    def __init__(self) -> None:
        self._units = load_knowledge().units
        self._typed: dict[str, Unit] = {}

    def read(self, name: str, text: str, dimension: str, *, zero: bool = False) -> float:
        def refusal(cause: str) -> CatalintError:
            return CatalintError(f"{name} '{text}' {cause}")

        example = f"write it like {_EXAMPLES[dimension]}"
        match = _TYPED.fullmatch(" ".join(str(text)[:100].split()))
        number = parse_number(match[1]) if match else None
        if match is None or number is None:
            raise refusal(f"is not a number with a unit; {example}")
        spelling = match[2] or match[3]
        if not spelling:
            raise refusal(f"has no unit; {example}")
        # A catalog's `kg` may be a force, but a user who types it has more likely slipped.
        declared = sorted(self._units.spelled(spelling), key=lambda u: u.dimension != dimension)
        unit = self._units.find(spelling, declared[0].dimension if declared else dimension)
        if unit is None:
            raise refusal(f"has an unknown unit; {example}")
        if unit.dimension != dimension:
            raise refusal(f"is in a unit of {unit.dimension}, not of {dimension}; {example}")
        # Nobody who works in pounds writes a decimal comma.
        if "," in match[1] and is_ambiguous(match[1]) and unit.system != "inch":
            readings = f"{match[1].replace(',', '')} or {match[1].replace(',', '.')}"
            raise refusal(f"can be read two ways; write {readings}")
        if number.value < 0 or not (number.value or zero):
            raise refusal("must not be negative" if zero else "must be greater than zero")
        self._typed.setdefault(dimension, unit)
        return number.value * unit.factor

    def show(self, value: float, dimension: str) -> str:
        if dimension not in _USUAL:
            return rounded(value)
        typed = self._typed.get(dimension)
        unit = self._units[_USUAL[dimension][(typed or self._typed["length"]).system == "inch"]]
        # A screw is not tightened to 0.083 kNm.
        if typed and (typed.factor <= unit.factor or abs(value) >= typed.factor):
            unit = typed
        return f"{rounded(value / unit.factor)} {unit.name}"


def rounded(value: float) -> str:
    """Four significant digits, or all of the whole ones."""
    value = without_noise(value)
    return f"{value:,.0f}" if abs(value) >= 1000 else format_number(float(f"{value:.4g}"))


def published(value: float, dimension: str) -> float:
    """From SI to the unit that the dataset uses."""
    return without_noise(value / from_published(1, dimension))


def from_published(value: float, dimension: str) -> float:
    knowledge = load_knowledge()
    return value * knowledge.units[knowledge.dimensions[dimension].unit].factor


def reaches(available: float, needed: float) -> bool:
    """At least as large, but for what a change of units does to the last digits."""
    return available >= needed * (1 - 1e-8)


def without_noise(value: float) -> float:
    return float(f"{value:.9g}")
