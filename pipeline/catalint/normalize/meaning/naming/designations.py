"""Which columns name the products of a table."""

import re

from catalint.normalize.meaning.lexicon import Lexicon
from catalint.normalize.measure.column import Column
from catalint.normalize.measure.table import Measured
from catalint.normalize.shape.forms import shape
from catalint.normalize.vocabulary import NAMES

# Names stand at the left, unless their label or their look gives them away.
_LEFT = 3
_DISTINCT = 0.7
_LONGEST_NAME = 48
_CODE = re.compile(r"(?=.*\d)(?=.*[A-Z])[\w@□#*./+ ()-]{3,}|\d+([.-])\d+\1\d[\d.-]*")


def find_names(columns: list[Column], table: Measured, lexicon: Lexicon) -> None:
    """Part numbers if there are any; else a size, with the type that stands before it."""
    printed = [c for c in columns if c.twin_of is None and not c.ignored]
    labelled = {c.position: _labelled_as(c, table, lexicon) for c in printed}
    sizes = [c for c in printed if labelled[c.position] == "size"]
    numbers = [
        c for c in printed if labelled[c.position] == "part_number" and _is_distinct(c, table)
    ]
    numbers = [c for c in numbers if not _is_of_a_spare_part(c, sizes, table, lexicon)]
    near = [c for c in sizes if c in printed[:_LEFT] or table.shaped.grid.turned]
    if numbers:
        _take([c for c in numbers if _stands_with(c, numbers, printed)], "part_number")
    elif near:
        pair = [c for c in printed[printed.index(near[0]) :][:_LEFT] if c in sizes][:2]
        typed = not pair[0].has_figures and _kinds(pair, table) >= 2 * _kinds(pair[:1], table)
        _take(pair if typed else pair[:1], "size")
    elif far := [c for c in sizes if _is_distinct(c, table)]:
        _take(far[:1], "size")
    else:
        _find_by_look(printed, table, lexicon)


def _find_by_look(printed: list[Column], table: Measured, lexicon: Lexicon) -> None:
    unlabelled = [
        c for c in printed if not c.hints and not lexicon.known.headers.exact(c.own_words)
    ]
    coded = (
        c for c in unlabelled if (c in printed[:_LEFT] or not c.header) and _holds_codes(c, table)
    )
    worded = (c for c in printed[:1] if c.shape in ("text", "code") and _holds_names(c, table))
    for quantity, candidates in (("part_number", coded), ("size", worded)):
        if column := next((c for c in candidates if not _is_worded(c, table)), None):
            _take([column], quantity)
            column.notes.append("quantity from the look of its cells")
            return


def _take(columns: list[Column], quantity: str) -> None:
    """A size that has a unit is a measure too, and stays one."""
    for column in columns:
        column.names = True
        if quantity == "part_number" or not (column.printed_unit and column.has_figures):
            outer = quantity == "size" and column is not columns[-1]
            column.quantity = "subseries" if outer else quantity


def _labelled_as(column: Column, table: Measured, lexicon: Lexicon) -> str:
    if column.fixed:
        return column.quantity if column.quantity in NAMES else ""
    known, units = lexicon.known, lexicon.knowledge.units.read(column.printed_unit)
    if any(unit.dimension != "length" for unit in units) and not column.unit_from_group:
        return ""
    groups = [h.label.words for h in table.shaped.header.stacks[column.position] if h.spans]
    if column.shape == "code" and any(
        known.is_name_label(t) and _says_number(t, lexicon) for t in groups
    ):
        # Its own label says which variant it numbers.
        return "part_number"
    text = next((t for t in (column.own_words, column.words) if known.is_name_label(t)), "")
    outer = column.words.removesuffix(column.own_words) if text == column.own_words else ""
    # `Size` under `Screws` is theirs, and `W (Ref)` is a dimension.
    foreign = any(
        not known.is_name_label(m.phrase) and m.phrase not in known.neutral
        for m in known.headers.exact(outer)
    )
    drawn = column.symbol and "(" in column.header and not column.printed_unit
    if not text or foreign or drawn or known.dimensions(text) or not _holds_names(column, table):
        return ""
    if _says_number(text, lexicon):
        return "part_number"
    # `Connection type` and `Tap size` name something else, unless they open the table.
    opening = table.shaped.numbered[: 1 if table.shaped.grid.turned else 2]
    own = not _other_words(text, lexicon) or column.position in opening
    return (
        "size" if own or (len(table.shaped.grid.body) > 1 and _holds_codes(column, table)) else ""
    )


def _says_number(text: str, lexicon: Lexicon) -> bool:
    return any("part_number" in match.meanings for match in lexicon.known.headers.exact(text))


def _is_of_a_spare_part(
    column: Column, sizes: list[Column], table: Measured, lexicon: Lexicon
) -> bool:
    """`Spider part no.` beside a list of sizes."""
    if column.fixed or not sizes or column.position < sizes[0].position:
        return False
    one_each = _kinds(sizes[:1], table) >= _DISTINCT * _kinds([column], table)
    return one_each and _other_words(column.words, lexicon)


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
    codes = sum(_is_code(text) for text in texts)
    return (
        not column.unit_from_cells and codes >= 0.8 * len(texts) > 0 and _is_distinct(column, table)
    )


def _is_code(text: str) -> bool:
    compact = 3 < len(text) <= _LONGEST_NAME and text.count(" ") < 2
    return compact and shape(text) in ("code", "text") and _CODE.fullmatch(text) is not None


def _is_worded(column: Column, table: Measured) -> bool:
    texts = _texts(column, table)
    return 2 * sum(re.search(r"[a-z]{5}", text) is not None for text in texts) > len(texts)


def _stands_with(column: Column, numbers: list[Column], printed: list[Column]) -> bool:
    """Part numbers side by side are variants of one row. One further off is a spare part's."""
    between = printed[printed.index(numbers[0]) : printed.index(column) + 1]
    return all(other in numbers for other in between) and column.shape == numbers[0].shape
