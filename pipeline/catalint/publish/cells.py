"""Numbers, lists and names as published tables hold them."""

from collections.abc import Callable, Iterable
from functools import lru_cache
from itertools import count


@lru_cache(maxsize=1 << 16)
def tidy(number: float) -> float:
    """Without the noise of converting: 20.6375, not 20.637499999999996."""
    return float(f"{number:.10g}") + 0.0


def number_text(number: float) -> str:
    return repr(number).removesuffix(".0")


def unused(name: str, taken: set[str], fold: Callable[[str], str] = str) -> str:
    """The name, or `name_2` and so on where it is taken. It is taken from then on."""
    numbered = (name if number == 1 else f"{name}_{number}" for number in count(1))
    free = next(candidate for candidate in numbered if fold(candidate) not in taken)
    taken.add(fold(free))
    return free


def spaced(items: Iterable[object]) -> str:
    return " ".join(map(str, items))
