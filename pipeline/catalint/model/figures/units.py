"""Units as exact factors to SI, found by the spellings that catalogs use."""

import re
import unicodedata
from collections import defaultdict
from collections.abc import Iterable, Mapping
from functools import cache, cached_property, lru_cache
from typing import NamedTuple

from catalint.model.figures.compound_units import (
    NO_POWERS,
    PREFIXES,
    Atom,
    Composer,
    Powers,
    scaled,
    split_scale,
)


class Unit(NamedTuple):
    """A value in this unit times `factor`, plus `offset`, is in coherent SI (m, N, Pa, kg, s)."""

    name: str
    dimension: str
    factor: float
    system: str = ""
    offset: float = 0.0
    spellings: tuple[str, ...] = ()
    prefixes: tuple[str, ...] = ()
    # In a sentence, `A` and `s` are too often something else.
    in_prose: bool = True


NO_UNIT = Unit("", "number", 1.0)
_LONGEST_SPELLING = 32


@lru_cache(maxsize=4096)
def spelling_key(text: str) -> str:
    """`N/mm ²`, `N/mm^2` and `n/MM2` are one spelling."""
    folded = unicodedata.normalize("NFKC", text).casefold().replace("−", "-")
    return re.sub(r"[\s.·⋅*^{}$]|-(?!\d)", "", folded)


class Units:
    """The known units. One spelling may name several: `lb` is a mass and a force.

    `spelled` knows the declared ones, for prose. `read` also composes them, for tables.
    """

    def __init__(self, units: Iterable[Unit], dimensions: Mapping[str, Powers]) -> None:
        self._by_name = {unit.name: unit for unit in units}
        self._powers = dimensions
        # Of dimensions with the same powers, such as torque and energy, the first.
        self._dimension_of = {powers: name for name, powers in reversed(list(dimensions.items()))}
        self._by_spelling: dict[str, list[Unit]] = {}
        for unit in self.all():
            for key in dict.fromkeys(map(spelling_key, (unit.name, *unit.spellings))):
                self._by_spelling.setdefault(key, []).append(unit)
        self.read = cache(self._read)
        self._named = cache(self._find_named)

    def __getitem__(self, name: str) -> Unit:
        """By its name, which may be that of a composed unit."""
        return self._by_name.get(name) or (self._named(name) if name else NO_UNIT)

    def _find_named(self, name: str) -> Unit:
        exponent, rest = split_scale(name)
        if exponent:
            return _scaled(self[rest], exponent)
        for unit in self._composed(name):
            if unit.name == name:
                return unit
        raise KeyError(name)

    def all(self) -> list[Unit]:
        return [unit for unit in self._by_name.values() if unit.in_prose]

    def of_dimension(self, dimension: str) -> list[Unit]:
        return [unit for unit in self.all() if unit.dimension == dimension]

    def spelled(self, text: str) -> list[Unit]:
        """Every declared unit that is spelled like this."""
        return self._by_spelling.get(spelling_key(text), [])

    def find(self, text: str, dimension: str | None = None) -> Unit | None:
        """The unit of this spelling; of several, the one of the dimension wanted."""
        units = self.read(text)
        wanted = (unit for unit in units if unit.dimension == dimension)
        # People write lb/in and kg/m² for products, which only the quantity gives away.
        slipped = (u for u in self.read(text.replace("/", " ")) if u.dimension == dimension)
        return next(wanted, None) or (next(slipped, units[0]) if units else None)

    def is_named(self, unit: Unit) -> bool:
        """Whether its dimension is a declared one, rather than some product of them."""
        return unit.dimension in self._powers

    def _read(self, text: str) -> list[Unit]:
        """Every unit that a header or a cell may mean by this, the likeliest first."""
        exponent, rest = split_scale(text)
        if not rest or len(rest) > _LONGEST_SPELLING:
            return []
        in_capitals = len(rest) > 3 and not rest.isalpha()
        composed = self._composed(rest) or self._composed(rest.lower() * in_capitals)
        declared = self.spelled(rest)
        # `mm` in any case is the millimetre, but `mN m` and `MN m` differ.
        if len(rest) == 1 and rest.isalpha():
            declared = [unit for unit in declared if unit.name == rest or not composed]
        others = [u for u in composed if all(u.dimension != d.dimension for d in declared)]
        named = [unit for unit in others if self.is_named(unit)]
        return [_scaled(unit, exponent) for unit in declared + named or others[:1]]

    def _composed(self, text: str) -> list[Unit]:
        return [
            self._by_name.get(name)
            or Unit(name, self._dimension(powers), factor, system, in_prose=False)
            for name, factor, powers, system in self._composer.compose(text)
            if any(powers) or (name in self._by_name and name.strip("%°") == "")
        ]

    def _dimension(self, powers: Powers) -> str:
        return self._dimension_of.get(powers) or " ".join(map(str, powers))

    @cached_property
    def _composer(self) -> Composer:
        atoms: dict[str, list[Atom]] = defaultdict(list)
        for unit in list(self._by_name.values()):
            atom = Atom(
                unit.name, unit.factor, self._powers.get(unit.dimension, NO_POWERS), unit.system
            )
            if not (unit.name.isalpha() or len(unit.name) == 1):
                continue
            for spelling in (unit.name, *unit.spellings):
                atoms[spelling].append(atom)
            # Catalogs write kg for kgf.
            if (
                unit.name.endswith("f")
                and unit.dimension == "force"
                and unit.name[:-1] not in unit.spellings
            ):
                atoms[unit.name[:-1]].append(atom)
            for prefix in unit.prefixes:
                if (name := prefix + unit.name) not in self._by_name:
                    atoms[name].append(
                        atom._replace(name=name, factor=unit.factor * PREFIXES[prefix])
                    )
        return Composer(atoms)


def _scaled(unit: Unit, exponent: int) -> Unit:
    if not exponent:
        return unit
    return unit._replace(name=scaled(exponent, unit.name), factor=unit.factor * 10.0**exponent)
