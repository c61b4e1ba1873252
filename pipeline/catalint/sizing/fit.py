"""Whether a part fits the shaft, directly or on a sleeve, and its rated torque there."""

from itertools import pairwise

from catalint.sizing.amounts import reaches
from catalint.sizing.catalog import Entry, Part
from catalint.sizing.worksheet import Worksheet

# Half a thousandth of an inch: 1.188 in is 1 3/16 in, but 19 mm is not 3/4 in.
SAME_SIZE = 0.013e-3
# Catalogs name no thinnest wall, but a foil cannot be machined and slit.
THINNEST_SLEEVE_WALL = 0.5e-3


def fits(shaft: float, smallest: float, largest: float) -> bool:
    return smallest - SAME_SIZE <= shaft <= largest + SAME_SIZE


def fits_on_sleeve(shaft: float, part: Part, facts: Entry) -> bool:
    """Only where the part's edition says how thick a sleeve may be, and what it transmits."""
    ratio = facts.figures.get("sleeve_wall_ratio")
    if ratio is None or "sleeve_torque_factor" not in facts.figures:
        return False
    wall = (part.smallest_shaft - shaft) / 2
    return reaches(wall, THINNEST_SLEEVE_WALL) and reaches(min(ratio.options) * shaft, wall)


def rated_torque(sheet: Worksheet, entry: Entry, diameter: float) -> float | None:
    """At a diameter that the part is listed for, or between two of them."""
    sizes = sorted(
        (figure.value, name.removeprefix("shaft_diameter"))
        for name, figure in entry.figures.items()
        if name.startswith("shaft_diameter")
    )
    smallest = sheet.value(entry, f"shaft_diameter{sizes[0][1]}", max) or 0.0
    largest = sheet.value(entry, f"shaft_diameter{sizes[-1][1]}", min) or 0.0
    if not fits(diameter, smallest, largest):
        sheet.fail("shaft", "its shaft size is disputed, so it may not fit")
        return None
    rated = [(size, ending) for size, ending in sizes if f"torque{ending}" in entry.figures]
    for (low, low_ending), (high, high_ending) in pairwise(rated):
        if low + SAME_SIZE < diameter < high - SAME_SIZE:
            return _interpolated(sheet, entry, diameter, low_ending, high_ending)
    # A range with a single torque is rated as its smallest shaft.
    below = [ending for size, ending in rated if size - SAME_SIZE <= diameter]
    torque = sheet.cite("Rated torque", entry, f"torque{below[-1]}", min) if below else None
    if torque is None:
        sheet.fail("data", "no torque is printed for this shaft")
    return torque


def _interpolated(sheet: Worksheet, entry: Entry, diameter: float, *endings: str) -> float:
    operands = {}
    for end, ending in zip(("low", "high"), endings, strict=True):
        size = sheet.value(entry, f"shaft_diameter{ending}", max) or 0.0
        label = f"Rated at {sheet.show('diameter', size)}"
        operands[f"{end}_diameter"] = size
        operands[f"{end}_torque"] = sheet.cite(label, entry, f"torque{ending}", min) or 0.0
    sheet.conditions.append("The torque between two listed shafts is an approximation.")
    return sheet.compute("Rated torque", "interpolated_torque", shaft_diameter=diameter, **operands)
