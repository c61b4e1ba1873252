"""Columns that only the size of their values tells apart."""

import math
from collections import Counter, defaultdict

from catalint.knowledge import Knowledge
from catalint.knowledge.base import DRAWING_DIMENSION
from catalint.model.figures.units import Unit
from catalint.normalize.meaning.lexicon import Lexicon
from catalint.normalize.meaning.naming.slid_headers import OFFSET_NOTE
from catalint.normalize.measure.column import Column
from catalint.normalize.shape.forms import number_in
from catalint.normalize.shape.grid import Grid
from catalint.normalize.shape.header import Header


def sort_by_size(columns: list[Column], grid: Grid) -> None:
    """Row by row, so that no misprint can change the order."""
    larger: Counter[int] = Counter()
    for line in grid.body if len(columns) > 1 else ():
        places = [(c.position, line[c.position], c.decimal) for c in columns]
        numbers = {
            at: n
            for at, p, mark in places
            if p and (n := number_in(p.content.text, mark)) is not None
        }
        if len(numbers) == len(columns):
            larger.update(
                at for at, n in numbers.items() for other in numbers.values() if n > other
            )
    columns.sort(key=lambda column: larger[column.position])


def name_by_rank(columns: list[Column], grid: Grid, header: Header, lexicon: Lexicon) -> None:
    """For a small look-up whose labels are all there, but hopelessly out of place."""
    wanted = lexicon.family.ascending
    if len(columns) != len(wanted) or {column.quantity for column in columns} == set(wanted):
        return
    labels = [heading.label for heading in header.headings]
    named = {q for at in labels for q in lexicon.of_symbol(at.symbol) + lexicon.of_words(at.words)}
    if named.issuperset(wanted) and all(column.shape == "number" for column in columns):
        ranked = list(columns)
        sort_by_size(ranked, grid)
        unit = next((label.unit for label in labels if label.unit), "")
        for column, quantity in zip(ranked, wanted, strict=True):
            column.quantity, column.printed_unit, column.notes = quantity, unit, [OFFSET_NOTE]


def tell_case_apart(columns: list[Column], grid: Grid, lexicon: Lexicon) -> None:
    """In a header written in capitals, the smaller of two columns `D` is `d`."""
    symbols = [column.symbol for column in columns]
    for symbol in dict.fromkeys(symbols):
        alike = [column for column in columns if column.symbol == symbol]
        small = lexicon.of_symbol(symbol.lower()) if symbol.lower() not in symbols else []
        if (
            len(symbol) == 1
            and len(alike) == 2
            and small
            and alike[0].quantity == alike[1].quantity
        ):
            sort_by_size(alike, grid)
            if quantity := lexicon.best(small, alike[0].shape):
                alike[0].quantity = quantity
                alike[0].notes.append(f"the smaller of two columns {symbol}")


def name_by_size(columns: list[Column], grid: Grid, lexicon: Lexicon) -> None:
    """`L` is the shortest length for one maker and the longest for the next."""
    rule = lexicon.family.by_size
    if rule is None:
        return
    names = {DRAWING_DIMENSION + symbol for symbol in rule.symbols}
    lengths = [c for c in columns if c.quantity in names and not c.fixed]
    for column in columns:
        if (
            column.symbol in rule.also_largest
            and column.quantity.startswith(DRAWING_DIMENSION)
            and lengths
        ):
            ranked = [column, *lengths]
            sort_by_size(ranked, grid)
            lengths += [column] * (ranked[-1] is column and not column.fixed)
    sort_by_size(lengths, grid)
    taken = {column.quantity for column in columns}
    for quantity, end, word in ((rule.largest, -1, "largest"), (rule.smallest, 0, "smallest")):
        if lengths and quantity not in taken:
            column = lengths.pop(end)
            column.quantity = quantity
            column.notes.append(f"the {word} of the axial lengths")


def tell_apart(columns: list[Column], grid: Grid, lexicon: Lexicon) -> None:
    """Columns of one quantity are two units of it, the ends of a range, or two sets of it."""
    knowledge = lexicon.knowledge
    alike: dict[str, list[Column]] = defaultdict(list)
    for column in columns:
        if column.twin_of is None and column.quantity not in ("", "part_number"):
            alike[column.quantity].append(column)
    for quantity, group in alike.items():
        if len(group) == 1:
            continue
        dimension = knowledge.quantity(quantity).dimension
        units = [knowledge.units.find(column.printed_unit, dimension) for column in group]
        ranged = f"{quantity}_max" in knowledge.quantities and _is_ranged(alike, knowledge)
        in_two = len(group) == 2 and all(units)
        # `3/4` beside `0.7500` is one size in two notations.
        same = in_two and converts(group, units, grid, 0.05 if units[0] != units[1] else 0.002)
        if same or (in_two and units[0] != units[1] and not ranged):
            group[1].repeat = True
        elif ranged:
            sort_by_size(group, grid)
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
                    column.quantity = lexicon.drawing_dimension(column.symbol)


def converts(
    pair: list[Column], units: list[Unit | None], grid: Grid, near: float, share: float = 0.5
) -> bool:
    """Whether two columns hold one value in most rows. If not, one of the units is misprinted."""
    agree = []
    for line in grid.body:
        values = [
            number * unit.factor
            for column, unit in zip(pair, units, strict=True)
            if unit and (place := line[column.position])
            if (number := number_in(place.content.text, column.decimal))
        ]
        agree += [math.isclose(*values, rel_tol=near)] if len(values) == 2 else []
    return sum(agree) >= share * max(len(agree), 1)


def _is_ranged(alike: dict[str, list[Column]], knowledge: Knowledge) -> bool:
    """Two ratings are a range only beside two sizes; else they may be nominal and peak."""
    return any(
        knowledge.quantity(held).range
        and (len(columns) > 1 or knowledge.quantity(q).shape == "range")
        for q, columns in alike.items()
        for held in knowledge.held(q)
    )


def size_variant(quantity: str, index: int, count: int) -> str:
    """The name of a quantity at one of a part's several sizes, from the smallest up."""
    if index == 0:
        return quantity
    if index == count - 1:
        return f"{quantity}_max"
    return f"{quantity}_mid" if index == 1 else f"{quantity}_mid_{index}"
