"""Reading each column from the header cells that stand over it."""

from itertools import combinations

from catalint.normalize.column import Column
from catalint.normalize.header import Header, Heading
from catalint.normalize.meanings import Meanings


def read_by_position(columns: list[Column], header: Header, meanings: Meanings) -> bool:
    """Name the columns. False when the header shows that it has slid off its data."""
    contradicted: list[tuple[Column, list[str], list[str]]] = []
    misfits = 0
    for column in columns:
        stack = _without_strays(header.stacks[column.position], meanings)
        by_symbol, by_words = _candidates(column, stack, meanings)
        unit = next((h.label.unit for h in reversed(stack) if h.label.unit), "")
        own_words = " ".join(heading.label.words for heading in stack if not heading.spans)
        by_words = meanings.of_words_with_unit(own_words, unit) or by_words
        common = [q for q in by_symbol if q in by_words or meanings.knowledge.base(q) in by_words]
        if by_symbol and by_words and not common:
            contradicted.append((column, by_symbol, by_words))
        column.quantity = meanings.best(common or by_symbol or by_words, column.shape, unit)
        if not column.quantity and column.shape == "number":
            column.quantity = _unnamed(column, unit, meanings)
        labelled = by_symbol or (by_words and not column.symbol)
        misfits += bool(labelled) and not column.quantity and column.shape != "screws"
        _take_unit(column, stack, meanings)
    _settle_swaps([entry for entry in contradicted if not _has_two_symbols(entry[0], header)])
    unsettled = [
        column
        for column, _, by_words in contradicted
        if not column.mislabelled and not _settle_contradiction(column, by_words, header, meanings)
    ]
    last = max(column.position for column in columns)
    overhang = any(heading.columns.start > last for heading in header.headings)
    if header.held_in_place:
        return not (overhang and (unsettled or misfits))
    # One label that does not fit its cells is more likely one that the vocabulary misreads.
    return not overhang and not unsettled and misfits < 2


def _without_strays(stack: list[Heading], meanings: Meanings) -> list[Heading]:
    """A label with symbol, words and unit in accord needs nothing that has slid in below it."""
    for index, heading in enumerate(stack):
        symbol, words, unit = heading.label
        accord = set(meanings.of_symbol(symbol)).intersection(meanings.of_words(words))
        if not heading.spans and any(meanings.measured_in(quantity, unit) for quantity in accord):
            return stack[: index + 1]
    return stack


def _has_two_symbols(column: Column, header: Header) -> bool:
    """Then one of them has slid there from another column."""
    return len({h.label.symbol for h in header.stacks[column.position] if h.label.symbol}) > 1


def _candidates(
    column: Column, stack: list[Heading], meanings: Meanings
) -> tuple[list[str], list[str]]:
    """By symbol and by words. A heading over several columns only helps where theirs is silent."""
    own = [heading for heading in stack if not heading.spans]
    first = [heading for heading in stack if heading.columns.start == column.position]
    symbols = [heading.label.symbol for heading in own + first if heading.label.symbol]
    column.symbol = symbols[0] if symbols else ""
    column.place = next(iter(own + stack), None) and (own + stack)[0].place
    by_symbol = next(filter(None, map(meanings.of_symbol, symbols)), [])
    own_words = " ".join(heading.label.words for heading in own).strip()
    all_words = " ".join(heading.label.words for heading in stack).strip()
    by_words = meanings.of_words(own_words)
    group = [q for h in stack if h.spans for q in meanings.of_symbol(h.label.symbol)]
    by_all = meanings.of_words(all_words)
    if len(set(symbols)) > 1 and not set(by_symbol) & set(meanings.of_symbol(symbols[-1])):
        return by_symbol, by_words or meanings.of_symbol(symbols[-1])
    if by_words:
        # `Screws` over `Torque` is the tightening torque; `Screws` over `Size` is their size.
        completed = [q for q in by_all if q in by_words] or by_all[:1]
        return by_symbol, list(dict.fromkeys(completed + by_words))
    if by_symbol:
        return [q for q in by_symbol if q in by_all + group] or by_symbol, []
    if column.symbol and not any(heading.spans for heading in first):
        return [], []
    return [], group + by_all


def _unnamed(column: Column, unit: str, meanings: Meanings) -> str:
    """What the unit or the symbol alone allows."""
    if meanings.may_be_length(unit):
        return meanings.drawing_dimension(column.symbol)
    if quantity := meanings.of_unit(unit):
        column.notes.append("quantity from its unit")
    return quantity


def _take_unit(column: Column, stack: list[Heading], meanings: Meanings) -> None:
    if not column.quantity:
        return
    with_unit = [heading for heading in reversed(stack) if heading.label.unit]
    suited = [h for h in with_unit if meanings.measured_in(column.quantity, h.label.unit)]
    if heading := next(iter(suited + [h for h in with_unit if not h.spans]), None):
        column.printed_unit, column.unit_place = heading.label.unit, heading.place
    else:
        column.printed_unit = meanings.legend_unit(column.symbol, column.quantity)


def _settle_swaps(contradicted: list[tuple[Column, list[str], list[str]]]) -> None:
    """Two columns whose words fit each other's symbols: follow the symbols, and say so."""
    for (one, symbols, words), (other, its_symbols, its_words) in combinations(contradicted, 2):
        mine = [q for q in symbols if q in its_words]
        its = [q for q in its_symbols if q in words]
        if mine and its:
            one.quantity, one.mislabelled = mine[0], its[0]
            other.quantity, other.mislabelled = its[0], mine[0]


def _settle_contradiction(
    column: Column, by_words: list[str], header: Header, meanings: Meanings
) -> bool:
    """Within one cell, symbol and words cannot have slid apart: the maker means the words."""
    stack = header.stacks[column.position]
    if not any(h.label.symbol and meanings.of_words(h.label.words) for h in stack):
        return False
    # A bare `torque` beside MA says less than the symbol does.
    vague = by_words == ["torque"] and column.quantity == "install_torque"
    if not vague and (worded := meanings.best(by_words, column.shape, column.printed_unit)):
        column.quantity = worded
        _take_unit(column, stack, meanings)
    return True
