"""Columns whose cells carry their unit, as in `20 mm` or `3/4"`."""

import re
from collections import Counter

from catalint.model.document import Cell
from catalint.model.numbers import parse_number
from catalint.model.units import Units

_WITH_UNIT = re.compile(r"([-+]?[\d.,/ ¼-¾⅐-⅞]{1,24}?) ?([^\d.,/ ¼-¾⅐-⅞-].{0,11})")
_STARTS_OF_NUMBERS = set("0123456789.+-")


def without_units(rows: list[list[Cell]], units: Units) -> tuple[list[list[Cell]], dict[int, str]]:
    """The rows with bare numbers, and each column's unit. Cells in another unit keep it."""
    spellings: dict[int, str] = {}
    for position, cells in enumerate(zip(*rows, strict=True)):
        split = {
            row: match
            for row, cell in enumerate(cells)
            if cell.text[:1] in _STARTS_OF_NUMBERS and not cell.text.isdigit()
            if (match := _WITH_UNIT.fullmatch(cell.text)) and units.spelled(match[2])
            if parse_number(match[1])
        }
        if not split:
            continue
        [(spelling, count)] = Counter(match[2] for match in split.values()).most_common(1)
        numbers = sum(parse_number(cell.text) is not None for cell in cells)
        # A single letter after a number is more often part of a name.
        if count > max(numbers, 1) and (
            len(spelling) > 1
            or units.spelled(spelling)[0].name == spelling
            or not spelling.isalpha()
        ):
            spellings[position] = spelling
            rows = [list(row) for row in rows]
            for row, match in split.items():
                if match[2] == spelling:
                    rows[row][position] = cells[row]._replace(text=match[1])
    return rows, spellings
