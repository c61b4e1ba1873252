"""Numbers and lists as the cells of published tables hold them."""

from collections.abc import Iterable
from functools import lru_cache


@lru_cache(maxsize=1 << 16)
def tidy(number: float) -> float:
    """Without the noise of converting: 20.6375, not 20.637499999999996."""
    return float(f"{number:.10g}") + 0.0


def number_text(number: float) -> str:
    return repr(number).removesuffix(".0")


def spaced(items: Iterable[object]) -> str:
    return " ".join(map(str, items))
