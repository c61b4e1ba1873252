"""Columns that only the size of their values tells apart."""

import math
from collections import Counter, defaultdict

from catalint.knowledge.base import DRAWING_DIMENSION
from catalint.model.numbers import parse_number
from catalint.model.units import Unit
from catalint.normalize.by_order import OFFSET_NOTE
from catalint.normalize.column import Column
from catalint.normalize.grid import Grid
from catalint.normalize.header import Header
from catalint.normalize.meanings import Meanings


def _sort_by_size(columns: list[Column], grid: Grid) -> None:
    """Row by row, so that no misprint can change the order."""
    larger: Counter[int] = Counter()
    for line in grid.body if len(columns) > 1 else ():
        places = [(c.position, line[c.position], c.decimal) for c in columns]
        numbers = {
            at: n for at, p, mark in places if p and (n := parse_number(p.content.text, mark))
        }
        if len(numbers) == len(columns):
            larger.update(
                at
                for at, n in numbers.items()
                for other in numbers.values()
                if n.value > other.value
            )
    columns.sort(key=lambda column: larger[column.position])


def name_by_rank(columns: list[Column], grid: Grid, header: Header, meanings: Meanings) -> None:
    """For a small look-up whose labels are all there, but hopelessly out of place."""
    wanted = meanings.family.ascending
    if len(columns) != len(wanted) or {column.quantity for column in columns} == set(wanted):
        return
    labels = [heading.label for heading in header.headings]
    named = {
        q for at in labels for q in meanings.of_symbol(at.symbol) + meanings.of_words(at.words)
    }
    if named.issuperset(wanted) and all(column.shape == "number" for column in columns):
        ranked = list(columns)
        _sort_by_size(ranked, grid)
        unit = next((label.unit for label in labels if label.unit), "")
        for column, quantity in zip(ranked, wanted, strict=True):
            column.quantity, column.printed_unit, column.notes = quantity, unit, [OFFSET_NOTE]


def tell_case_apart(columns: list[Column], grid: Grid, meanings: Meanings) -> None:
    """In a header written in capitals, the smaller of two columns `D` is `d`."""
    symbols = [column.symbol for column in columns]
    for symbol in dict.fromkeys(symbols):
        alike = [column for column in columns if column.symbol == symbol]
        small = meanings.of_symbol(symbol.lower()) if symbol.lower() not in symbols else []
        if (
            len(symbol) == 1
            and len(alike) == 2
            and small
            and alike[0].quantity == alike[1].quantity
        ):
            _sort_by_size(alike, grid)
            if quantity := meanings.best(small, alike[0].shape):
                alike[0].quantity = quantity
                alike[0].notes.append(f"the smaller of two columns {symbol}")


def name_by_size(columns: list[Column], grid: Grid, meanings: Meanings) -> None:
    """`L` is the contact length for one maker and the overall length for the next."""
    rule = meanings.family.by_size
    if rule is None:
        return
    names = {DRAWING_DIMENSION + symbol for symbol in rule.symbols}
    lengths = [c for c in columns if c.quantity in names and not c.fixed]
    _sort_by_size(lengths, grid)
    taken = {column.quantity for column in columns}
    for quantity, end, word in ((rule.largest, -1, "largest"), (rule.smallest, 0, "smallest")):
        if lengths and quantity not in taken:
            column = lengths.pop(end)
            column.quantity = quantity
            column.notes.append(f"the {word} of the axial lengths")


def tell_apart(columns: list[Column], grid: Grid, meanings: Meanings) -> None:
    """Columns of one quantity are two units of it, the ends of a range, or two sets of it."""
    knowledge = meanings.knowledge
    alike: dict[str, list[Column]] = defaultdict(list)
    for column in columns:
        if column.quantity not in ("", "part_number"):
            alike[column.quantity].append(column)
    for quantity, group in alike.items():
        if len(group) == 1:
            continue
        dimension = knowledge.quantity(quantity).dimension
        units = [knowledge.units.find(column.printed_unit, dimension) for column in group]
        ranged = f"{quantity}_max" in knowledge.quantities and _is_ranged(alike)
        two_units = len(group) == 2 and all(units) and units[0] != units[1]
        if two_units and (not ranged or _convert(group, units, grid)):
            group[1].repeat = True
        elif ranged:
            _sort_by_size(group, grid)
            for index, column in enumerate(group):
                column.quantity = size_variant(quantity, index, len(group))
        else:
            for number, column in enumerate(group[1:], start=2):
                second = f"{quantity}_{number}"
                column.quantity = second if second in knowledge.quantities else ""
                if (
                    not column.quantity
                    and dimension == "length"
                    and column.symbol != group[0].symbol
                ):
                    column.quantity = meanings.drawing_dimension(column.symbol)


def _convert(pair: list[Column], units: list[Unit | None], grid: Grid) -> bool:
    """Whether two columns hold one value in most rows. If not, one of the units is misprinted."""
    agree = []
    for line in grid.body:
        values = [
            number.value * unit.factor
            for column, unit in zip(pair, units, strict=True)
            if unit and (place := line[column.position])
            if (number := parse_number(place.content.text, column.decimal))
        ]
        agree += [math.isclose(*values, rel_tol=0.05)] if len(values) == 2 else []
    return 2 * sum(agree) >= len(agree)


def _is_ranged(alike: dict[str, list[Column]]) -> bool:
    """Two torques are a range only beside two shafts; else they may be nominal and peak."""
    return len(alike.get("shaft_diameter", ())) > 1 or "shaft_range" in alike


def size_variant(quantity: str, index: int, count: int) -> str:
    """The name of a quantity at one of a part's several shaft sizes, from the smallest up."""
    if index == 0:
        return quantity
    if index == count - 1:
        return f"{quantity}_max"
    return f"{quantity}_mid" if index == 1 else f"{quantity}_mid_{index}"
