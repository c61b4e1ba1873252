"""Every table of a document as grids with one product to a row, whatever its layout."""

from collections import defaultdict
from collections.abc import Callable, Iterator
from contextlib import AbstractContextManager

from catalint.knowledge import Knowledge
from catalint.model.records.document import Document, Passage, Table
from catalint.normalize.shape.grid import Grid
from catalint.normalize.shape.layouts.bands import split_bands, words_of
from catalint.normalize.shape.layouts.data_sheets import (
    Entry,
    as_grid,
    is_measured,
    passage_entries,
    table_entries,
)
from catalint.normalize.shape.layouts.halves import split_halves
from catalint.normalize.shape.layouts.turning import runs_across, turn
from catalint.normalize.shape.lines import Line, lines_of
from catalint.normalize.vocabulary import vocabulary

Guard = Callable[[int], AbstractContextManager[None]]
"""Keeps a failure on one block from ending the reading of the others."""

# Without a table, it takes this many figures to make a data sheet.
_FEWEST_KEYED_LINES = 5


def find_grids(
    document: Document,
    knowledge: Knowledge,
    guard: Guard,
    orientation: Callable[[Table, int], str | None],
) -> list[Grid]:
    """`orientation` says where the user has put a table's products: in `rows` or `columns`."""
    found: list[Grid] = []
    sheets: dict[object, list[Entry]] = defaultdict(list)
    for block, table in enumerate(document.blocks):
        if not isinstance(table, Table):
            continue
        with guard(block):
            lines, chosen = lines_of(document.source, block, table), orientation(table, block)
            if not lines:
                continue
            if not chosen and (entries := table_entries(lines, knowledge)):
                sheets[table.page or (table.sheet, block)] += entries
            elif chosen == "columns" or (not chosen and runs_across(lines, knowledge)):
                grid = turn(document.source, block, lines, knowledge)
                found += [grid] if grid.body else []
            else:
                _add(lines, block, table, found, document)
    halves = [half for grid in found for half in split_halves(grid)]
    return sorted([*halves, *_data_sheets(sheets, document, knowledge)], key=lambda g: g.block)


def _add(
    lines: list[Line], block: int, table: Table, found: list[Grid], document: Document
) -> None:
    for grid in split_bands(document.source, block, lines):
        previous = found[-1] if found else None
        if previous and _carries_on(previous, grid, table, document):
            previous.asides |= {len(previous.body) + i: p for i, p in grid.asides.items()}
            previous.body += grid.body
        else:
            found.append(grid)


def _carries_on(previous: Grid, grid: Grid, table: Table, document: Document) -> bool:
    """In a text file nothing marks a page break, but the columns look the same."""
    if not previous.header or previous.width != grid.width or previous.turned:
        return False
    if grid.header:
        # Often only the header's first row is repeated.
        levels = previous.header[: len(grid.header)]
        repeated = list(map(words_of, grid.header)) == list(map(words_of, levels))
        follows = table.continues and not grid.titles and not grid.axis
        return repeated and follows and not _has_own_heading(grid.block, document)
    last = next(place for place in previous.body[-1] if place)
    if (table.page or 0) - (last.content.page or 0) > 1:
        return False
    recent = Grid(grid.source, grid.block, body=previous.body[-200:])
    shapes = [(recent.column_shape(c), grid.column_shape(c)) for c in range(grid.width)]
    alike = sum(a == b or "empty" in (a, b) for a, b in shapes)
    return table.continues or (grid.width > 2 and alike == grid.width)


def _has_own_heading(block: int, document: Document) -> bool:
    """Text above the table on its page, other than a running head."""
    page = document.blocks[block].page or 0
    near = [b for b in document.blocks[max(block - 200, 0) : block] if isinstance(b, Passage)]
    running = {passage.text for passage in near if passage.page == page - 1}
    above = (passage.text for passage in near if passage.page == page)
    return any(text not in running and not text.isdigit() for text in above)


def _data_sheets(
    tables: dict[object, list[Entry]], document: Document, knowledge: Knowledge
) -> Iterator[Grid]:
    """All the keys and values of a page describe one part."""
    keyed: dict[object, list[Entry]] = defaultdict(list)
    for block, passage in enumerate(document.blocks):
        if isinstance(passage, Passage) and (
            passage.page or len(document.tables) <= len(tables) <= 1
        ):
            page = passage.page or next(iter(tables), None)
            keyed[page] += passage_entries(document.source, block, passage, knowledge)
    known = vocabulary(knowledge)
    for page in dict.fromkeys([*tables, *keyed]):
        entries = tables.get(page, []) + keyed.get(page, [])
        named = any(known.is_name_label(entry.labels[0].content.text) for entry in entries)
        measured = sum(is_measured(entry, knowledge) for entry in entries)
        if page in tables or (named and measured >= _FEWEST_KEYED_LINES):
            yield as_grid(document.source, entries[0].value.block, entries)
