"""The units of worked examples, compound ones included, as factors and powers."""

import re
from typing import NamedTuple

from catalint.knowledge import Knowledge
from catalint.model.figures.units import Unit

# Of metre, kilogram, second and kelvin.
Powers = tuple[float, ...]
NUMBER: Powers = (0, 0, 0, 0)

_PIECE = r"""(?:[^\W\d_]{1,11}|°[CF]?|%|["″”]|''|1(?=/min))(?: ?\^(?:-1|[234])|[23]|-1)?(?![\w^])"""
_UNIT = re.compile(rf"({_PIECE})(?:((?: ?[/·] ?|[ .-]){_PIECE})((?: ?[/·] ?|[ .-]){_PIECE})?)?")
_POWER = re.compile(r"(.+?) ?(?:\^?(-1|[234]))?")
_ANOTHER_WORD = re.compile(r"\s+[^\W\d_]{2}")
_RAISED = str.maketrans({"^": "", "2": "²", "3": "³", "4": "⁴"})


class Measure(NamedTuple):
    """A number in this unit times `factor` is in coherent SI."""

    factor: float
    powers: Powers


PURE = Measure(1.0, NUMBER)


class PrintedUnit(NamedTuple):
    """`measures` has two for `lb`, and none for a unit that is only read past."""

    text: str = ""
    measures: tuple[Measure, ...] = ()


class UnitReader:
    def __init__(self, knowledge: Knowledge) -> None:
        self._units = knowledge.units
        self._powers = {name: entry.powers for name, entry in knowledge.dimensions.items()}
        settings = knowledge.examples
        self._others = {*settings.other_units, *settings.other_power_units}
        self._words = {word for words in settings.languages.values() for word in words.also_words}
        self._read: dict[str, tuple[Measure, ...] | None] = {"%": (Measure(0.01, NUMBER),)}
        self._rare = knowledge.rare_units
        self._alike: dict[Powers, list[Unit]] = {}
        for unit in self._units.all():
            self._alike.setdefault(self.measure(unit).powers, []).append(unit)

    def measure(self, unit: Unit) -> Measure:
        return Measure(unit.factor, self._powers.get(unit.dimension, NUMBER))

    def with_powers(self, powers: Powers) -> list[Unit]:
        return self._alike.get(powers, [])

    def usual(self, measure: Measure) -> list[Measure]:
        """The other units into which a calculation may tacitly convert this one."""
        units = (u for u in self.with_powers(measure.powers) if u.name not in self._rare)
        factors = dict.fromkeys([*(unit.factor for unit in units if not unit.offset), 1.0])
        return [Measure(f, measure.powers) for f in factors if f != measure.factor]

    def at(self, text: str, start: int) -> tuple[PrintedUnit, int]:
        """The longest unit that begins at `start`, and where it ends."""
        match = _UNIT.match(text, start)
        for end in (match.end(group) for group in (3, 2, 1) if match[group]) if match else ():
            spelling = text[start:end]
            if spelling in self._words and _ANOTHER_WORD.match(text, end):
                continue
            if (measures := self.measures(spelling)) is not None:
                shown = re.sub(r" ?\^[234]", lambda m: m[0].strip().translate(_RAISED), spelling)
                return PrintedUnit(shown, measures), end
        return PrintedUnit(), start

    def measures(self, spelling: str) -> tuple[Measure, ...] | None:
        """None for what is no unit."""
        if spelling not in self._read:
            self._read[spelling] = self._spelled(spelling) or self._compound(spelling)
        return self._read[spelling]

    def _spelled(self, spelling: str) -> tuple[Measure, ...]:
        units = self._units.spelled(spelling)
        # A single letter in the wrong case is a symbol: `n` is a speed, `M` a moment.
        if len(spelling) == 1 and spelling.isalpha():
            units = [unit for unit in units if unit.name == spelling]
        return tuple(map(self.measure, units))

    def _compound(self, spelling: str) -> tuple[Measure, ...] | None:
        if parts := re.fullmatch(r"(.+?) ?([/·]) ?([^/·]+)", spelling):
            left, right = self.measures(parts[1]), self.measures(parts[3])
            if left is None or right is None:
                return None
            sign = -1 if parts[2] == "/" else 1
            return tuple(_product(a, b, sign) for a in left for b in right)
        raised = _POWER.fullmatch(spelling)
        if raised and raised[1] in self._others:
            return ()
        if raised and raised[2] and (bases := self._spelled(raised[1])):
            return tuple(_product(PURE, base, int(raised[2])) for base in bases)
        return None


def combined(first: Powers, second: Powers, exponent: float) -> Powers:
    """The powers of `first` times `second` to the exponent."""
    return tuple(a + b * exponent for a, b in zip(first, second, strict=True))


def _product(first: Measure, second: Measure, exponent: int) -> Measure:
    factor = first.factor * second.factor**exponent
    return Measure(factor, combined(first.powers, second.powers, exponent))
