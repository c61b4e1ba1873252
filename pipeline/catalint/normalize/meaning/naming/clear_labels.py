"""Naming only the columns whose label and unit leave no doubt. The others stay fields."""

from collections import defaultdict
from typing import NamedTuple

from catalint.model.language.phrasebook import Match
from catalint.model.language.text import folded
from catalint.normalize.meaning.lexicon import Lexicon
from catalint.normalize.meaning.naming.by_size import converts, sort_by_size
from catalint.normalize.measure.column import Column
from catalint.normalize.measure.table import Measured

_ONE_OF_A_KIND = ("mass", "linear_mass", "inertia")


class _Claim(NamedTuple):
    # Lower is surer: whether the label is vague, and how many of its words are not understood.
    doubt: tuple[bool, int]
    quantity: str


def name_clearly(columns: list[Column], table: Measured, lexicon: Lexicon) -> None:
    claimants: dict[str, list[tuple[_Claim, Column]]] = defaultdict(list)
    for column in columns:
        if column.twin_of is None and (claim := _claim(column, table, lexicon)):
            claimants[claim.quantity].append((claim, column))
    for quantity, claims in claimants.items():
        least = min(claim.doubt for claim, _ in claims)
        rivals = [column for claim, column in claims if claim.doubt == least]
        if winner := _choose(rivals, quantity, table, lexicon):
            winner.quantity = quantity


def _choose(
    rivals: list[Column], quantity: str, table: Measured, lexicon: Lexicon
) -> Column | None:
    """Of equal claims to a rating, the lowest figures are the safe ones."""
    grid, declared = table.shaped.grid, lexicon.knowledge.quantity(quantity)
    first = rivals[0]
    unit = lexicon.knowledge.units.find(first.printed_unit, declared.dimension)
    units = [lexicon.knowledge.units.find(c.printed_unit, declared.dimension) for c in rivals]
    others = [
        c
        for c, its in zip(rivals, units, strict=True)
        if c is not first and (its == unit or not converts([first, c], [unit, its], grid, 0.1))
    ]
    if not others or (grid.turned and all(column.header == first.header for column in others)):
        return first
    # `Weight` over two types, of which the page is about one.
    title = max(table.shaped.around.above, key=lambda text: text.prominence, default=None)
    words = folded(title.text if title else "").split()
    if len(titled := [c for c in rivals if folded(c.header.rpartition("/")[2]) in words]) == 1:
        return titled[0]
    alike = [column for column, its in zip(rivals, units, strict=True) if its == unit]
    sort_by_size(alike, grid)
    return alike[0] if declared.rating else None


def _claim(column: Column, table: Measured, lexicon: Lexicon) -> _Claim | None:
    if column.shape in ("text", "code") and not column.printed_unit:
        return (
            _Claim((False, 0), "material")
            if "material" in lexicon.of_words(column.own_words)
            else None
        )
    if column.shape != "number" or column.odd_unit:
        return None
    known = lexicon.known
    words = known.respelt(column.words)
    # `Max. rpm` has its unit among its words.
    texts = (known.respelt(column.own_words), words, f"{words} {column.printed_unit}")
    phrases = [(m, q) for text in texts for m in known.headers.exact(text) for q in m.meanings]
    by_words = [(m, q) for m, q in phrases if _suits(q, column, table, lexicon)]
    by_symbol = [q for q in lexicon.of_symbol(column.symbol) if _suits(q, column, table, lexicon)]
    if not column.words and not column.symbol and not column.unit_from_group:
        # A bare `kg`.
        by_symbol = [
            q
            for q in [lexicon.of_unit(column.printed_unit)]
            if q and lexicon.knowledge.quantity(q).dimension in _ONE_OF_A_KIND
        ]
    precise = [q for match, q in by_words if not _is_vague(match, lexicon)]
    quantity = next(iter(precise + by_symbol + [q for _, q in by_words]), "")
    if not quantity or lexicon.is_qualified(column.words, quantity):
        return None
    declared = lexicon.knowledge.quantity(quantity)
    length = declared.dimension == "length"
    vague = not precise and not (quantity in by_symbol and (len(column.symbol) > 1 or not length))
    left = lexicon.leftovers(words, quantity)
    # A `max` beside a symbol is not among the label's words.
    beside = set(folded(column.header).split()) - set(folded(column.words).split())
    at_most = bool(known.maximum.intersection([*left, *beside]))
    left = [
        w for w in left if len(w) > 2 and w.isalpha() and w not in known.neutral | known.maximum
    ]
    # A product has one mass, but many lengths and several loads and speeds.
    if left and (length or (vague and declared.dimension not in _ONE_OF_A_KIND)):
        return None
    if at_most and declared.at_most and (length or not precise):
        quantity = declared.at_most
    elif vague and not at_most and _is_upper_end(quantity, lexicon):
        return None
    return _Claim((vague, len(left)), quantity) if quantity in lexicon.quantities else None


def _is_upper_end(quantity: str, lexicon: Lexicon) -> bool:
    """A bare `speed` is not the highest speed."""
    return any(other.at_most == quantity for other in lexicon.knowledge.quantities.values())


def _is_vague(match: Match, lexicon: Lexicon) -> bool:
    """The phrase says only what is measured, as `length` and `speed` do."""
    measures = lexicon.known.measures.exact(match.phrase)
    return any(measure.phrase == folded(match.phrase) for measure in measures)


def _suits(quantity: str, column: Column, table: Measured, lexicon: Lexicon) -> bool:
    """The family has the quantity, and the document gives a unit of it."""
    if quantity not in lexicon.quantities or lexicon.shape_of(quantity) != "number":
        return False
    dimension = lexicon.knowledge.quantity(quantity).dimension
    if dimension == "number":
        return not column.printed_unit or column.unit_from_group
    if column.printed_unit:
        unit = lexicon.knowledge.units.find(column.printed_unit, dimension)
        # `lb/ft` is a product only where the words say so.
        return bool(unit and unit.dimension == dimension) and (
            dimension in column.hints or lexicon.measured_in(quantity, column.printed_unit)
        )
    noted = table.notes.get(dimension) or lexicon.legend_unit(column.symbol, quantity)
    shown = dimension in column.hints or (
        not column.hints and (len(column.symbol) != 1 or dimension == "length")
    )
    return shown and lexicon.measured_in(quantity, column.spelled(noted))
