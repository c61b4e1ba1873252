"""Reading a header that has slid sideways: its labels are misplaced, but still in order."""

from collections import Counter, defaultdict
from graphlib import CycleError, TopologicalSorter
from itertools import groupby, pairwise

from catalint.normalize.alignment import align
from catalint.normalize.meaning.lexicon import Lexicon
from catalint.normalize.measure.column import Column
from catalint.normalize.shape.forms import Shape
from catalint.normalize.shape.header import LABEL_SEPARATOR, Header, Heading

OFFSET_NOTE = "header offset, matched by the order of its labels"

Slot = tuple[str, int]
"""A quantity (empty if unknown), and which of a header row's mentions of it."""


def read_by_order(columns: list[Column], header: Header, lexicon: Lexicon) -> bool:
    """Rename the columns. False, with nothing changed, when the header rows disagree in order."""
    shapes = {column.position: column.shape for column in columns}
    named = _named(header, shapes, lexicon)
    slots = _slots(named, lexicon)
    order = _ordered(slots)
    if order is None:
        return False

    def gain(index: int, place: int) -> int:
        (quantity, _), column = order[index], columns[place]
        if quantity and not lexicon.fits(quantity, column.shape):
            return -1000
        return 100 + any(h.columns.start == column.position for h in slots[order[index]])

    placed = {place: order[i] for i, place in align(len(order), len(columns), gain).items()}
    for place, column in enumerate(columns):
        before = column.quantity, column.printed_unit
        slot = placed.get(place)
        column.quantity, column.mislabelled = slot[0] if slot else "", ""
        headings = slots[slot] if slot else []
        column.symbol = next((h.label.symbol for h in headings if h.label.symbol), "")
        column.place = headings[0].place if headings else column.place
        _take_unit(column, headings, named, header, lexicon)
        if before != (column.quantity, column.printed_unit):
            column.notes = [OFFSET_NOTE]
            column.header = LABEL_SEPARATOR.join(heading.text for heading in headings)
            column.words = column.own_words = " ".join(h.label.words for h in headings).strip()
    return True


def _named(header: Header, shapes: dict[int, Shape], lexicon: Lexicon) -> list[tuple[Heading, str]]:
    """Each label with the quantity that it names by itself, wherever it stands."""
    named = []
    seen: Counter[str] = Counter()
    for heading in sorted(header.headings, key=lambda h: h.columns.start):
        label = heading.label
        by_symbol, by_words = lexicon.of_symbol(label.symbol), lexicon.of_words(label.words)
        candidates = by_symbol or by_words
        if len(by_symbol) > 1 and len({lexicon.shape_of(q) for q in by_symbol}) == 1:
            # A symbol that is printed twice takes its lexicon in turn.
            text = heading.place.content.text.split("(")[0].strip()
            candidates = [by_symbol[min(seen[text], len(by_symbol) - 1)]]
            seen[text] += 1
        candidates = [q for q in candidates if any(lexicon.fits(q, s) for s in shapes.values())]
        if heading.spans and len({lexicon.shape_of(q) for q in candidates}) > 1:
            candidates = [q for q in candidates[:1] if lexicon.shape_of(q) == "number"]
            candidates = [q for q in candidates if lexicon.knowledge.quantity(q).shape is None]
        here = lexicon.best(candidates, shapes.get(heading.columns.start, "number"), label.unit)
        quantity = here or next(iter(candidates), "")
        if not quantity and label.symbol and lexicon.may_be_length(label.unit):
            quantity = lexicon.drawing_dimension(label.symbol)
        elif not quantity and label.symbol:
            quantity = lexicon.of_unit(label.unit)
        if quantity or (heading.level == 0 and not heading.spans):
            named.append((heading, quantity))
    return sorted(named, key=lambda entry: (entry[0].level, entry[0].columns.start))


def _slots(named: list[tuple[Heading, str]], lexicon: Lexicon) -> dict[Slot, list[Heading]]:
    base = lexicon.knowledge.base
    variants = {base(q) for _, q in named if q and base(q) != q}
    slots: dict[Slot, list[Heading]] = defaultdict(list)
    for _, level in groupby(named, key=lambda entry: entry[0].level):
        mentions: Counter[str] = Counter()
        previous = None
        for heading, quantity in level:
            # One word three times, under three symbols for it, tells only their unit.
            if quantity in variants and not heading.label.symbol:
                continue
            # A symbol and its own words, torn into two cells.
            if previous != (quantity, True) or heading.label.symbol or not quantity:
                mentions[quantity] += 1
            slots[quantity, mentions[quantity]].append(heading)
            previous = quantity, bool(heading.label.symbol) and not heading.label.words
    return slots


def _ordered(slots: dict[Slot, list[Heading]]) -> list[Slot] | None:
    """One order that every header row keeps; where the rows leave a choice, the leftmost first."""
    sorter: TopologicalSorter[Slot] = TopologicalSorter(dict.fromkeys(slots, ()))
    labels = sorted((h.level, h.columns.start, slot) for slot, hs in slots.items() for h in hs)
    for (level, _, left), (next_level, _, right) in pairwise(labels):
        if level == next_level and left != right:
            sorter.add(right, left)
    try:
        sorter.prepare()
    except CycleError:
        return None
    order: list[Slot] = []
    ready: list[Slot] = []
    while sorter.is_active():
        ready += sorter.get_ready()
        ready.sort(key=lambda slot: min(heading.columns.start for heading in slots[slot]))
        order.append(ready.pop(0))
        sorter.done(order[-1])
    return order


def _take_unit(
    column: Column,
    headings: list[Heading],
    named: list[tuple[Heading, str]],
    header: Header,
    lexicon: Lexicon,
) -> None:
    """A unit belongs to the quantity that its label names, not to the column that it is over."""
    base = column.quantity and lexicon.knowledge.base(column.quantity)
    alike = [h for h, quantity in named if quantity and quantity == base and not h.label.symbol]
    bare = [h for h in header.stacks[column.position] if not h.label.symbol and not h.label.words]
    bare = [h for h in bare if base and lexicon.measured_in(base, h.label.unit)]
    source = next((h for h in headings + alike + bare if h.label.unit), None)
    if column.unit_from_cells:
        return
    column.scale, column.per = (source.label.scale, source.label.per) if source else (0, "")
    column.printed_unit = column.spelled(source.label.unit) if source else ""
    column.unit_place = source.place if source else None
