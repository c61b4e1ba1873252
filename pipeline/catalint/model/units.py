"""Units as exact factors to SI, found by the spellings that catalogs use."""

import re
import unicodedata
from collections.abc import Iterable
from functools import lru_cache
from typing import NamedTuple


class Unit(NamedTuple):
    """A value in this unit times `factor`, plus `offset`, is in coherent SI (m, N, Pa, kg, s)."""

    name: str
    dimension: str
    factor: float
    system: str = ""
    offset: float = 0.0
    spellings: tuple[str, ...] = ()


NO_UNIT = Unit("", "number", 1.0)


@lru_cache(maxsize=4096)
def spelling_key(text: str) -> str:
    """`N/mm ²`, `N/mm^2` and `n/MM2` are one spelling."""
    folded = unicodedata.normalize("NFKC", text).casefold().replace("−", "-")
    return re.sub(r"[\s.·⋅*^{}$]|-(?!\d)", "", folded)


class Units:
    """The known units. One spelling may name several: `lb` is a mass and a force."""

    def __init__(self, units: Iterable[Unit]) -> None:
        self._by_name = {unit.name: unit for unit in units}
        self._by_spelling: dict[str, list[Unit]] = {}
        for unit in self._by_name.values():
            for key in dict.fromkeys(map(spelling_key, (unit.name, *unit.spellings))):
                self._by_spelling.setdefault(key, []).append(unit)

    def __getitem__(self, name: str) -> Unit:
        return self._by_name[name] if name else NO_UNIT

    def all(self) -> list[Unit]:
        return list(self._by_name.values())

    def of_dimension(self, dimension: str) -> list[Unit]:
        return [unit for unit in self._by_name.values() if unit.dimension == dimension]

    def spelled(self, text: str) -> list[Unit]:
        """Every unit that is spelled like this."""
        return self._by_spelling.get(spelling_key(text), [])

    def find(self, text: str, dimension: str | None = None) -> Unit | None:
        """The unit of this spelling; of several, the one of the dimension wanted."""
        units = self.spelled(text)
        return next((u for u in units if u.dimension == dimension), units[0] if units else None)
