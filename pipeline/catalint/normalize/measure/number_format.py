"""Deciding how a column writes its numbers, and how precise they are."""

import math
import re
from collections import defaultdict
from collections.abc import Iterable

from catalint.model.errors import InputError
from catalint.model.figures.numbers import (
    DecimalMark,
    Printed,
    is_ambiguous,
    other_mark,
    parse_number,
    prevailing_mark,
    trailing_zeros,
)
from catalint.model.records.catalog import Source
from catalint.model.records.document import Cell
from catalint.normalize.measure.column import Column
from catalint.normalize.shape.grid import Grid

# Three values end in a zero by chance once in a thousand times.
_FEWEST_ROUND_VALUES = 3
# Among this many, one value that does not end in zeros is a misprint rather than evidence.
_MANY_VALUES = 8


def column_mark(texts: list[str]) -> DecimalMark | None:
    """The mark under which numbers like `1.250` lie nearest the plain numbers next to them."""
    if not any(map(is_ambiguous, texts)):
        return None
    plain = {
        row: number.value
        for row, text in enumerate(texts)
        if not is_ambiguous(text) and (number := parse_number(text)) and number.value > 0
    }
    # Beside 0.762, the point of 53.340 is a decimal point too.
    if proven := prevailing_mark(t for t in texts if re.fullmatch(r"(?:0|\d{4,})?[.,]\d{3}", t)):
        return proven
    if len(plain) < 2:
        return None
    proofs = []
    for row, text in enumerate(texts):
        neighbour = next((plain[r] for r in (row - 1, row + 1, row - 2, row + 2) if r in plain), 0)
        if neighbour and is_ambiguous(text):
            mark: DecimalMark = "." if "." in text else ","
            small = parse_number(text, mark) or Printed(1.0)
            as_decimal = abs(math.log(abs(small.value) / neighbour)) < math.log(1000) / 2
            proofs.append(f"0{mark if as_decimal else other_mark(mark)}5")
    return prevailing_mark(proofs)


def refuse_undecided(columns: list[Column], grid: Grid, source: Source) -> None:
    """With no other number and no language to go by, `1.250` is anybody's guess."""
    for column in (column for column in columns if column.undecided):
        cells = (place.content for place in grid.column(column.position))
        texts = (cell for cell in cells if isinstance(cell, Cell) and not cell.typed)
        if (cell := next((cell for cell in texts if is_ambiguous(cell.text)), None)) is None:
            continue
        if not source.language:
            where = f"line {cell.line}" if cell.line else f"page {cell.page}"
            raise InputError(
                source.name,
                f"{where}: nothing shows whether {cell.text} has a decimal or a thousands mark; "
                'set `decimal: "."` or `decimal: ","` for this file in catalogs.yaml',
            )
        column.notes.append("decimal mark from the rest of the document")


def coarse_steps(numbers: Iterable[Printed]) -> dict[float, float]:
    """The true step of whole numbers that end in zeros, as all others of their length do."""
    by_length: dict[int, set[int]] = defaultdict(set)
    for number in numbers:
        if number.step == 1 and number.value >= 10:
            by_length[len(str(int(number.value)))].add(int(number.value))
    known = {
        length: sorted(map(trailing_zeros, values))[len(values) >= _MANY_VALUES]
        for length, values in by_length.items()
        if len(values) >= _FEWEST_ROUND_VALUES
    }
    steps: dict[float, float] = {}
    for length, values in by_length.items() if known else ():
        # Too few of one length follow the next shorter ones or, failing those, the shortest.
        zeros = known[max((other for other in known if other <= length), default=min(known))]
        steps |= {float(v): 10.0 ** min(zeros, trailing_zeros(v)) for v in values}
    return {value: step for value, step in steps.items() if step > 1}
