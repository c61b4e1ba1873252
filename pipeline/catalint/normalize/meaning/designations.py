"""Which columns name the products of a table."""

import re

from catalint.normalize.meaning.lexicon import Lexicon
from catalint.normalize.measure.column import Column
from catalint.normalize.measure.table import Measured
from catalint.normalize.shape.forms import shape

# Names stand at the left, unless their label or their look gives them away.
_LEFT = 3
_DISTINCT = 0.7
_LONGEST_NAME = 48
_CODE = re.compile(r"(?=.*\d)(?=.*[A-Z])[\w@□#*./+ ()-]{3,}|\d+([.-])\d+\1\d[\d.-]*")


def find_names(columns: list[Column], table: Measured, lexicon: Lexicon) -> None:
    """Part numbers if there are any; else a size, with the type that stands beside it."""
    printed = [c for c in columns if c.twin_of is None and not c.ignored]
    labelled = {c.position: q for c in printed if (q := _labelled_as(c, table, lexicon))}
    numbers = [
        c for c in printed if labelled.get(c.position) == "part_number" and _is_distinct(c, table)
    ]
    sizes = [c for c in printed if labelled.get(c.position) == "size"]
    # `Spider part no.` beside a list of sizes is a spare part's.
    if any(
        _is_distinct(c, table) and len(set(_texts(c, table))) == len(_texts(c, table))
        for c in sizes[:1]
    ):
        numbers = [
            c
            for c in numbers
            if c.fixed or c.position < sizes[0].position or not _other_words(c.words, lexicon)
        ]
    if numbers:
        _take([c for c in numbers if _stands_with(c, numbers, printed)], "part_number")
        return
    coded = [c for c in printed if _holds_codes(c, table) and (c in sizes or not c.hints)]
    near = [c for c in sizes if c in printed[:_LEFT] or table.shaped.grid.turned]
    if whole := [c for c in sizes if not near and _is_distinct(c, table)]:
        _take(whole[:1], "size")
    elif near:
        run = [c for c in printed[printed.index(near[0]) :][:_LEFT] if c in sizes]
        _take(run[:2] if _kinds(run[:2], table) >= 2 * _kinds(run[:1], table) else run[:1], "size")
    elif unlabelled := [
        c
        for c in coded
        if not lexicon.known.headers.exact(c.own_words)
        and _is_compact(c, table)
        and (c in printed[:_LEFT] or not c.header)
    ]:
        _take(unlabelled[:1], "part_number")
        unlabelled[0].notes.append("quantity from the look of its cells")
    elif (
        printed
        and printed[0].shape in ("text", "code")
        and _holds_names(printed[0], table)
        and not _is_worded(printed[0], table)
    ):
        _take(printed[:1], "size")
        printed[0].notes.append("quantity from the look of its cells")


def _take(columns: list[Column], quantity: str) -> None:
    """A size that has a unit is a measure too, and stays one."""
    for index, column in enumerate(columns):
        column.names = True
        if quantity == "part_number" or not (column.printed_unit and column.has_figures):
            column.quantity = (
                "subseries" if quantity == "size" and index < len(columns) - 1 else quantity
            )


def _labelled_as(column: Column, table: Measured, lexicon: Lexicon) -> str:
    if column.fixed:
        return column.quantity if column.quantity in ("part_number", "size") else ""
    known, units = lexicon.known, lexicon.knowledge.units.read(column.printed_unit)
    if any(unit.dimension != "length" for unit in units) and not column.unit_from_group:
        return ""
    groups = [h.label.words for h in table.shaped.header.stacks[column.position] if h.spans]
    if column.shape == "code" and any(
        known.is_name_label(t) and "part_number" in lexicon.of_words(t) for t in groups
    ):
        # Its own label says which variant it numbers.
        return "part_number"
    text = next((t for t in (column.own_words, column.words) if known.is_name_label(t)), "")
    outer = column.words.removesuffix(column.own_words) if text == column.own_words else ""
    # `Size` under `Screws` is theirs.
    if not text or any(
        not known.is_name_label(match.phrase) for match in known.headers.exact(outer)
    ):
        return ""
    # `W (Ref)` is a dimension.
    if (
        (
            column.symbol
            and text == column.own_words
            and "(" in column.header
            and not column.printed_unit
        )
        or known.dimensions(text)
        or not _holds_names(column, table)
    ):
        return ""
    if any("part_number" in match.meanings for match in known.headers.exact(text)):
        return "part_number"
    # `Connection type` and `Tap size` name something else, unless they open the table.
    if _other_words(text, lexicon) and column.position > min(
        table.shaped.numbered[:2], default=0
    ) + (not table.shaped.grid.turned):
        return ""
    return "size"


def _other_words(text: str, lexicon: Lexicon) -> bool:
    return any(
        len(w) > 2 and w not in lexicon.known.neutral for w in lexicon.leftovers(text, "size")
    )


def _texts(column: Column, table: Measured) -> list[str]:
    """Of each printed cell once."""
    return [
        place.content.text for place in dict.fromkeys(table.shaped.grid.column(column.position))
    ]


def _is_distinct(column: Column, table: Measured) -> bool:
    texts = _texts(column, table)
    return len(set(texts)) >= _DISTINCT * len(texts) and _fills_its_rows(column, table)


def _kinds(columns: list[Column], table: Measured) -> int:
    """How many rows these columns tell apart."""
    places = ([line.at(column.position) for column in columns] for line in table.shaped.grid.body)
    return len({tuple(place and place.content.text for place in some) for some in places})


def _fills_its_rows(column: Column, table: Measured) -> bool:
    body = table.shaped.grid.body
    return 8 * len(_texts(column, table)) >= len({id(line) for line in body}) or any(
        line.condition for line in body
    )


def _holds_names(column: Column, table: Measured) -> bool:
    """Short, and not prose: a name has a digit or is in capitals."""
    texts = [text for text in _texts(column, table) if shape(text) != "dash"]
    names = [
        t
        for t in texts
        if len(t) <= _LONGEST_NAME
        and t.count(" ") < 6
        and (any(map(str.isdigit, t)) or t.isupper())
    ]
    return bool(texts) and len(names) >= _DISTINCT * len(texts)


def _holds_codes(column: Column, table: Measured) -> bool:
    texts = _texts(column, table)
    codes = sum(
        len(t) <= _LONGEST_NAME and shape(t) in ("code", "text") and _CODE.fullmatch(t) is not None
        for t in texts
    )
    return (
        not column.unit_from_cells and codes >= 0.8 * len(texts) > 0 and _is_distinct(column, table)
    )


def _is_worded(column: Column, table: Measured) -> bool:
    texts = _texts(column, table)
    return 2 * sum(re.search(r"[a-z]{5}", text) is not None for text in texts) > len(texts)


def _is_compact(column: Column, table: Measured) -> bool:
    """Without a label, only codes without many spaces pass for part numbers."""
    texts = _texts(column, table)
    return not _is_worded(column, table) and sum(
        len(text) > 3 and text.count(" ") < 2 for text in texts
    ) >= 0.8 * len(texts)


def _stands_with(column: Column, numbers: list[Column], printed: list[Column]) -> bool:
    """Part numbers side by side are variants of one row. One further off is a spare part's."""
    between = printed[printed.index(numbers[0]) : printed.index(column) + 1]
    return all(other in numbers for other in between) and column.shape == numbers[0].shape
