"""Small pieces of the messages that findings are made of."""

from collections.abc import Sequence
from functools import cache

from catalint.model.records.catalog import Observation

_ENDINGS = {
    "_max": " at the largest shaft",
    "_mid": " at the middle shaft",
    "_1": " of the first set",
    "_2": " of the second set",
}


@cache
def words(quantity: str) -> str:
    """`torque_max` is `torque at the largest shaft`."""
    if quantity == "shaft_diameter_max":
        return "largest shaft diameter"
    stem, ending = next(
        ((quantity.removesuffix(e), text) for e, text in _ENDINGS.items() if quantity.endswith(e)),
        (quantity, ""),
    )
    return stem.replace("_", " ") + ending


def called(cell: Observation) -> str:
    """A cell's quantity in words, or its printed header where no quantity names it."""
    unnamed = cell.quantity.startswith("field_") and cell.label
    return f"“{cell.label}”" if unnamed else words(cell.quantity)


def listed(items: Sequence[str], last: str = "and") -> str:
    return f"{', '.join(items[:-1])} {last} {items[-1]}" if len(items) > 1 else "".join(items)


def counted(count: int, noun: str) -> str:
    return f"{count:,} {noun}{'s' * (count != 1)}"


def position(source: str, line: int | None, page: int | None) -> str:
    if line is not None:
        return f"{source}:{line}"
    return source if page is None else f"{source} p. {page}"


def printed(observation: Observation) -> str:
    """The cell with its unit, unless it is more than a number."""
    if observation.value is None or any(map(str.isalpha, observation.raw)):
        return f"“{observation.raw}”"
    return f"{observation.raw} {observation.unit}".strip()
