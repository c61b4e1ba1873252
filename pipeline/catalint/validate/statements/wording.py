"""How findings speak of stated figures."""

from collections.abc import Sequence

from catalint.model.figures.numbers import format_number
from catalint.model.figures.units import Unit, Units
from catalint.model.language.wording import listed, words
from catalint.model.records.catalog import Observation
from catalint.validate.statements.results import Subject

_MOST_PLACES = 4


def named(subject: Subject) -> str:
    """`The service factor of Series 1 (electric motor, heavy)`."""
    case = subject.key.removeprefix(subject.series).strip("/").replace("/", ", ")
    series = f" of {subject.series}" if subject.series else ""
    return f"The {words(subject.quantity)}{series}" + (f" ({case})" if case else "")


def figure(one: Observation) -> str:
    return with_unit(one.raw, one.unit)


def with_unit(number: str, unit: str) -> str:
    return f"{number}{unit}" if unit in ("", "%") else f"{number} {unit.removeprefix('Δ')}"


def where(prints: Sequence[Observation], home: str) -> str:
    """`on line 12 and in other.txt`, as seen from the source `home`."""
    here = (o for o in prints if o.source == home)
    places = [f"on line {o.line}" if o.line else f"on page {o.page}" for o in here]
    places += [f"in {o.source}" for o in prints if o.source != home]
    places = list(dict.fromkeys(places))
    if len(places) > _MOST_PLACES:
        places[_MOST_PLACES - 1 :] = [f"in {len(places) - _MOST_PLACES + 1} more places"]
    return listed(places)


def figures(prints: Sequence[Observation], home: str) -> str:
    """Each distinct figure, with where it stands."""
    alike: dict[tuple[float | None, str], list[Observation]] = {}
    for one in prints:
        alike.setdefault((one.value, one.unit), []).append(one)
    return "; ".join(f"{figure(same[0])} {where(same, home)}" for same in alike.values())


def converted(value: float, unit: Unit, target: Unit) -> float:
    """To four figures, since a conversion's further digits say nothing."""
    if unit == target:
        return value
    return float(f"{(value * unit.factor + unit.offset - target.offset) / target.factor:.4g}")


def expected(suspect: Observation, witnesses: Sequence[Observation], units: Units) -> float:
    """What the witnesses say, in the suspect's unit; one that is in that unit says it best."""
    best = min(witnesses, key=lambda one: (one.unit != suspect.unit, one.step * one.factor))
    assert best.value is not None
    return converted(best.value, units[best.unit], units[suspect.unit])


def number(value: float, unit: str) -> str:
    return with_unit(format_number(value), unit)
