"""The numbers that one slip of the hand would have turned into a printed one."""

from collections.abc import Iterator
from itertools import combinations, pairwise
from string import digits

from catalint.model.figures.numbers import Printed, format_number, parse_number
from catalint.model.records.catalog import Observation

COPIED, SWAPPED = "copied from", "two digits swapped"


def origins(cell: Observation) -> dict[Printed, str]:
    return mistyped_from(_digits(cell), cell.value or 0.0)


def mistyped_from(text: str, value: float) -> dict[Printed, str]:
    """Each with the name of its slip; where two slips would do, the more telling one."""
    found: dict[Printed, str] = {}
    for original, slip in _undone(text):
        well_formed = original[:1] != "0" or original[1:2] in (".", "")
        number = parse_number(original) if well_formed else None
        if number and number.value != abs(value) and (number.value or not value):
            sign = -1 if value < 0 else 1
            found.setdefault(Printed(sign * number.value, number.step), slip)
    return found


def copy_of(cell: Observation, beside: dict[int, Observation]) -> str:
    """The slip's name, if the cell prints what a neighbour does, and no others around repeat."""
    if len({other.raw for other in beside.values()}) < len(beside):
        return ""
    sides = ((-1, "above"), (1, "below"))
    alike = (side for at, side in sides if at in beside and beside[at].raw == cell.raw)
    return next((f"{COPIED} the row {side}" for side in alike), "")


def resolution(cell: Observation) -> float:
    """The finest difference that the cell's way of writing can show."""
    return cell.step or (1 / 32 if cell.unit == "in" else 1.0)


def _digits(cell: Observation) -> str:
    if "/" in cell.raw and parse_number(cell.raw):
        return " ".join(cell.raw.split())
    return format_number(abs(cell.value or 0.0), min(cell.step, 1.0))


def _undone(text: str) -> Iterator[tuple[str, str]]:
    places = [index for index, character in enumerate(text) if character in digits]
    for left, right in pairwise(places):
        swapped = text[:left] + text[right] + text[left + 1 : right] + text[left]
        yield swapped + text[right + 1 :], SWAPPED
    for one, other in combinations(sorted({text[place] for place in places}), 2):
        if text.count(one) + text.count(other) > 2:
            yield text.translate(str.maketrans(one + other, other + one)), SWAPPED
    for place in places:
        if text[place] == text[place + 1 : place + 2]:
            yield text[:place] + text[place + 1 :], "a digit doubled"
    if "/" not in text:
        bare = text.replace(".", "")
        for point in range(len(bare) + 1) if "." in text else range(len(bare)):
            shifted = f"{bare[:point].lstrip('0') or 0}.{bare[point:]}".rstrip(".")
            yield shifted, "a shifted decimal point"
        yield "0.0" + text.removeprefix("0."), "a shifted decimal point"
    for place in range(len(text) + 1):
        for digit in digits:
            yield text[:place] + digit + text[place:], "a digit dropped"
    for place in places:
        for digit in digits:
            yield text[:place] + digit + text[place + 1 :], "one digit wrong"
        yield text[:place] + text[place + 1 :], "a digit too many"
