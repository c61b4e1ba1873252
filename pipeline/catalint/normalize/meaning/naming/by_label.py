"""Reading each column from the labels over it, by the conventions of a family."""

from itertools import combinations

from catalint.normalize.meaning.lexicon import Lexicon
from catalint.normalize.measure.column import Column
from catalint.normalize.shape.header import Header, Heading


def read_by_position(columns: list[Column], header: Header, lexicon: Lexicon) -> bool:
    """Name the columns. False when the header shows that it has slid off its data."""
    contradicted: list[tuple[Column, list[str], list[str]]] = []
    misfits = 0
    for column in columns:
        stack = _without_strays(header.stacks[column.position], lexicon)
        by_symbol, by_words = _candidates(column, stack, lexicon)
        unit = next((column.spelled(h.label.unit) for h in reversed(stack) if h.label.unit), "")
        unit = column.printed_unit if column.unit_from_cells else unit
        own_words = " ".join(heading.label.words for heading in stack if not heading.spans)
        by_words = lexicon.of_words_with_unit(own_words, unit) or by_words
        common = [q for q in by_symbol if q in by_words or lexicon.knowledge.base(q) in by_words]
        if by_symbol and by_words and not common:
            contradicted.append((column, by_symbol, by_words))
        column.quantity = lexicon.best(common or by_symbol or by_words, column.shape, unit)
        if column.quantity and not _is_borne_out(column, by_words, header, lexicon):
            column.quantity, by_symbol, by_words = "", [], []
            contradicted = [entry for entry in contradicted if entry[0] is not column]
        if not column.quantity and column.shape == "number":
            column.quantity = _unnamed(column, unit, lexicon)
        labelled = by_symbol or (by_words and not column.symbol)
        misfits += bool(labelled) and not column.quantity and column.shape != "screws"
        _take_unit(column, stack, lexicon)
    _settle_swaps([entry for entry in contradicted if not _has_two_symbols(entry[0], header)])
    unsettled = [
        column
        for column, _, by_words in contradicted
        if not column.mislabelled and not _settle_contradiction(column, by_words, header, lexicon)
    ]
    last = max(column.position for column in columns)
    overhang = any(heading.columns.start > last for heading in header.headings)
    if header.held_in_place:
        return not (overhang and (unsettled or misfits))
    # One label that does not fit its cells is more likely one that the vocabulary misreads.
    return not overhang and not unsettled and misfits < 2


def _is_borne_out(column: Column, by_words: list[str], header: Header, lexicon: Lexicon) -> bool:
    """A printed unit outranks words, and words outrank a bare symbol."""
    quantity = lexicon.knowledge.quantity(column.quantity)
    if quantity.dimension not in lexicon.knowledge.dimensions or quantity.shape:
        return True
    if column.odd_unit or (
        quantity.dimension != "length" and lexicon.is_qualified(column.words, column.quantity)
    ):
        return False
    if lexicon.measured_in(column.quantity, column.printed_unit):
        return True
    if by_words or column.unit_from_cells:
        return not column.unit_from_cells
    if not (header.held_in_place or len(header.headings) == len(header.stacks)):
        # Units and words may have slid here from another column.
        return True
    if column.printed_unit:
        # `Fax (Nm)` may be a slip that the physics mends, but `F (mm)` is a length.
        return len(column.symbol) > 1 and not column.words and not column.unit_from_group
    return not column.hints or quantity.dimension in column.hints


def _without_strays(stack: list[Heading], lexicon: Lexicon) -> list[Heading]:
    """A label with symbol, words and unit in accord needs nothing that has slid in below it."""
    for index, heading in enumerate(stack):
        symbol, words, unit = heading.label[:3]
        accord = set(lexicon.of_symbol(symbol)).intersection(lexicon.of_words(words))
        if not heading.spans and any(lexicon.measured_in(quantity, unit) for quantity in accord):
            return stack[: index + 1]
    return stack


def _has_two_symbols(column: Column, header: Header) -> bool:
    """Then one of them has slid there from another column."""
    return len({h.label.symbol for h in header.stacks[column.position] if h.label.symbol}) > 1


def _candidates(
    column: Column, stack: list[Heading], lexicon: Lexicon
) -> tuple[list[str], list[str]]:
    """By symbol and by words. A heading over several columns only helps where theirs is silent."""
    own = [heading for heading in stack if not heading.spans]
    first = [heading for heading in stack if heading.columns.start == column.position]
    symbols = [heading.label.symbol for heading in own + first if heading.label.symbol]
    column.symbol = symbols[0] if symbols else ""
    column.place = next(iter(own + stack), None) and (own + stack)[0].place
    by_symbol = next(filter(None, map(lexicon.of_symbol, symbols)), [])
    own_words = " ".join(heading.label.words for heading in own).strip()
    all_words = " ".join(heading.label.words for heading in stack).strip()
    by_words = lexicon.of_words(own_words)
    group = [q for h in stack if h.spans for q in lexicon.of_symbol(h.label.symbol)]
    by_all = lexicon.of_words(all_words)
    if len(set(symbols)) > 1 and not set(by_symbol) & set(lexicon.of_symbol(symbols[-1])):
        return by_symbol, by_words or lexicon.of_symbol(symbols[-1])
    if by_words:
        # `Screws` over `Size` is their size, and not that of the product.
        completed = [q for q in by_all if q in by_words] or by_all[:1]
        return by_symbol, list(dict.fromkeys(completed + by_words))
    if by_symbol:
        return [q for q in by_symbol if q in by_all + group] or by_symbol, []
    if column.symbol and not any(heading.spans for heading in first):
        return [], []
    return [], group + by_all


def _unnamed(column: Column, unit: str, lexicon: Lexicon) -> str:
    """What the unit or the symbol alone allows."""
    if lexicon.may_be_length(unit):
        return lexicon.drawing_dimension(column.symbol)
    # Words that name nothing known name something else.
    if quantity := "" if column.own_words else lexicon.of_unit(unit):
        column.notes.append("quantity from its unit")
    return quantity


def _take_unit(column: Column, stack: list[Heading], lexicon: Lexicon) -> None:
    if not column.quantity or column.unit_from_cells:
        return
    with_unit = [heading for heading in reversed(stack) if heading.label.unit]
    suited = [
        h for h in with_unit if lexicon.measured_in(column.quantity, column.spelled(h.label.unit))
    ]
    if heading := next(iter(suited + [h for h in with_unit if not h.spans]), None):
        column.printed_unit, column.unit_place = column.spelled(heading.label.unit), heading.place
    else:
        column.printed_unit, column.unit_place = (
            lexicon.legend_unit(column.symbol, column.quantity),
            None,
        )


def _settle_swaps(contradicted: list[tuple[Column, list[str], list[str]]]) -> None:
    """Two columns whose words fit each other's symbols: follow the symbols, and say so."""
    for (one, symbols, words), (other, its_symbols, its_words) in combinations(contradicted, 2):
        mine = [q for q in symbols if q in its_words]
        its = [q for q in its_symbols if q in words]
        if mine and its:
            one.quantity, one.mislabelled = mine[0], its[0]
            other.quantity, other.mislabelled = its[0], mine[0]


def _settle_contradiction(
    column: Column, by_words: list[str], header: Header, lexicon: Lexicon
) -> bool:
    """Within one cell, symbol and words cannot have slid apart: the maker means the words."""
    stack = header.stacks[column.position]
    if not any(h.label.symbol and lexicon.of_words(h.label.words) for h in stack):
        return False
    vague = bool(column.quantity) and by_words == [
        lexicon.knowledge.quantity(column.quantity).kind_of
    ]
    if not vague and (worded := lexicon.best(by_words, column.shape, column.printed_unit)):
        column.quantity = worded
        _take_unit(column, stack, lexicon)
    return True
