"""Writing a law's constant, and calling it by its name where it has one."""

import math
from collections.abc import Mapping
from functools import lru_cache

from catalint.knowledge import Knowledge
from catalint.model.figures.formula import Formula
from catalint.model.figures.interval import Interval
from catalint.model.records.catalog import Observation

# A constant that is known less well than this share could be anything.
_SHARP = 0.01
# Makers convert with factors of four digits.
_CONVERSION = 0.001


def roundest(interval: Interval) -> float:
    """The number of fewest digits in the interval."""
    if 0 in interval:
        return 0.0
    candidates = (float(f"{interval.middle:.{digits}g}") for digits in range(1, 8))
    return next((value for value in candidates if value in interval), interval.middle)


def in_printed_units(
    subject: Observation, operands: Mapping[str, Observation], of: Formula
) -> float:
    """What a product's constant in SI is multiplied by, to fit the figures as they are printed."""
    printed = {name: cell.value or 0.0 for name, cell in operands.items()}
    in_si = {name: printed[name] * cell.factor for name, cell in operands.items()}
    factor = of.at(**in_si) / (of.at(**printed) or math.nan) / subject.factor
    return factor if 0 < factor < math.inf else 1.0


def conversion(
    constant: Interval, subject: Observation, other: Observation, knowledge: Knowledge
) -> str | None:
    """For two columns in proportion that print one quantity, what tells so; otherwise None."""
    constant = constant.widened(_CONVERSION)
    if subject.unit and other.unit:
        alike = knowledge.units[subject.unit].dimension == knowledge.units[other.unit].dimension
        if alike:
            return _between(other.unit, subject.unit) if 1 in constant else None
    printed = constant.scaled(other.factor / subject.factor)
    if printed.width > _SHARP * printed.low:
        return "" if 1 in printed else None
    return next((name for factor, name in _unit_factors(knowledge) if factor in printed), None)


def constant_name(
    constant: Interval,
    subject: Observation,
    operands: Mapping[str, Observation],
    of: Formula,
    knowledge: Knowledge,
) -> str:
    """For a product, from its constant in SI; empty where it is no known one."""
    printed = constant.scaled(in_printed_units(subject, operands, of))
    powers = _powers(subject, operands, of, knowledge)
    for name, known in knowledge.discovery.constants.items():
        span = Interval.exact(known.value).widened(known.tolerance)
        inverse = Interval.exact(1) / span
        if known.powers:
            if powers == known.powers and span.overlaps(constant):
                return name
            if powers == tuple(-power for power in known.powers) and inverse.overlaps(constant):
                return f"1 over {name}"
        elif constant.width <= _SHARP * constant.low and powers in (None, (0, 0, 0, 0)):
            if span.overlaps(printed) or (powers == (0, 0, 0, 0) and span.overlaps(constant)):
                return name
            if inverse.overlaps(printed) or (powers == (0, 0, 0, 0) and inverse.overlaps(constant)):
                return f"1 over {name}"
    return ""


def _powers(
    subject: Observation, operands: Mapping[str, Observation], of: Formula, knowledge: Knowledge
) -> tuple[int, ...] | None:
    """The constant's dimension, from how the formula grows when a base unit is doubled."""

    def own(cell: Observation) -> tuple[int, ...]:
        dimension = knowledge.dimensions.get(knowledge.units[cell.unit].dimension)
        return dimension.powers if dimension else (0, 0, 0, 0)

    if not subject.unit:
        return None
    values = {name: cell.value or 0.0 for name, cell in operands.items()}
    growths = [
        of.at(**{name: values[name] * 2.0 ** own(cell)[base] for name, cell in operands.items()})
        / (of.at(**values) or math.nan)
        for base in range(4)
    ]
    if not all(0 < growth < math.inf for growth in growths):
        return None
    return tuple(p - round(math.log2(g)) for p, g in zip(own(subject), growths, strict=True))


def known_values(knowledge: Knowledge) -> list[float]:
    named = [constant.value for constant in knowledge.discovery.constants.values()]
    return named + [factor for factor, _ in _unit_factors(knowledge)]


def _between(unit: str, other: str) -> str:
    return "" if unit == other else f"{unit} to {other}"


@lru_cache(maxsize=4)
def _unit_factors(knowledge: Knowledge) -> list[tuple[float, str]]:
    """For columns whose units are not known: 1, and the factors between the usual units."""
    usual = [unit for unit in knowledge.units.all() if unit.name not in knowledge.rare_units]
    return [(1.0, "")] + [
        (unit.factor / other.factor, _between(unit.name, other.name))
        for unit in usual
        for other in usual
        if unit.dimension == other.dimension and {unit.system, other.system} == {"metric", "inch"}
        if unit.dimension in ("length", "mass", "force", "torque", "pressure", "power")
    ]
