"""Gives a table back the rows that a footer, a gap, a heading or its markup set apart."""

import re
from collections.abc import Callable

from catalint.extract.cells import Row, is_data, is_figure, texts
from catalint.extract.grid import as_passages, as_table
from catalint.extract.strays.net import NEAR, NUMBER, words
from catalint.extract.unreadable import limit_cells
from catalint.model.records.document import Cell, Passage, Table

# Given a line's number and the last rows of a table: that line, cut into cells as they were.
Splitter = Callable[[int, list[Row]], Row]

ROWS_COMPARED = 20
MAX_HEADER_ROWS = 4
UNIT_OR_SYMBOL = re.compile(
    r"[(\[][^\d\s][^()\[\]]{0,8}[)\]]|(?<!\S)(?:[^\W\d]|mm|kg|[kN][Nm])(?!\S)"
)
DASH = re.compile(r"[-–—]+")


def rejoined(blocks: list[Table | Passage], split: Splitter | None = None) -> list[Table | Passage]:
    """Such rows become a table that `continues`, so that the text between keeps its place."""
    found: list[Table | Passage] = []
    shape: _Shape | None = None
    since = added = 0
    for block in blocks:
        if isinstance(block, Table) and (header := _header_apart(found, block)):
            del found[header[0]]
            block = header[1]._replace(rows=as_table(header[1].rows + block.rows).rows)
        elif shape and since <= NEAR and (rest := shape.carried_on(block, split)):
            between, rows = rest
            added += len(rows) * shape.width
            limit_cells(added)
            found += between
            if not since and isinstance(found[-1], Table):
                found[-1].rows.extend(rows)
            else:
                found.append(Table(rows, sheet=shape.sheet, continues=True))
            since = 0
            continue
        found.append(block)
        if isinstance(block, Passage):
            since += NEAR + 1 if shape and shape.is_other_header(block.text) else 1
        elif shape and _is_footer(block, shape.width):
            since += 1
        else:
            shape, since = _Shape.of(block), 0
    return found


def _header_apart(found: list[Table | Passage], body: Table) -> tuple[int, Table] | None:
    """A header may end a page, and web pages keep theirs apart so that the rows scroll under it."""
    if not _has_numbers(next((row for row in body.rows if len(texts(row)) > 1), [])):
        return None
    width = len(body.rows[0])
    for index in reversed(range(max(len(found) - NEAR, 0), len(found))):
        above = found[index]
        if isinstance(above, Table) and not _is_footer(above, width):
            labels = len(above.rows) <= MAX_HEADER_ROWS and not any(map(_has_numbers, above.rows))
            return (index, above) if labels and 0 <= len(above.rows[0]) - width <= 1 else None
    return None


def _is_footer(table: Table, width: int) -> bool:
    """With a tab in it, a page's footer looks like a table of one row."""
    return len(table.rows) == 1 and _is_aside(table.rows[0], width)


def _is_aside(row: Row, width: int) -> bool:
    """A page's footer or a heading fills a few cells, and a header most of them."""
    filled = texts(row)
    return len(filled) * 2 <= width and sum(_kind(text) == "number" for text in filled) < 2


def _has_numbers(row: Row) -> bool:
    return is_data(row) and any(NUMBER.fullmatch(text) for text in texts(row))


def _kind(text: str) -> str:
    if NUMBER.fullmatch(text):
        return "number"
    return "code" if is_figure(text) or any(map(str.isdigit, text)) else "words"


class _Shape:
    """What the columns of a table hold."""

    def __init__(self, table: Table, header: list[Row], rows: list[Row]) -> None:
        self.sheet, self.rows, self.width = table.sheet, rows, len(rows[0])
        self.header = {" ".join(texts(row)).replace("\n", " ") for row in header}
        self.kinds = [{_kind(text) for text in texts([*c])} for c in zip(*rows, strict=True)]

    @classmethod
    def of(cls, table: Table) -> "_Shape | None":
        rows = [row for row in table.rows[-ROWS_COMPARED:] if _has_numbers(row)]
        header = [row for row in table.rows[:6] if not _has_numbers(row)]
        return cls(table, header, rows) if rows else None

    def is_other_header(self, text: str) -> bool:
        """Symbols and units head another table, which was not found as one."""
        return len(UNIT_OR_SYMBOL.findall(text)) > 1 and " ".join(words(text)) not in self.header

    def carried_on(
        self, block: Table | Passage, split: Splitter | None
    ) -> tuple[list[Passage], list[Row]] | None:
        """The text that comes first, and the rows that carry on this table."""
        if isinstance(block, Passage):
            row = self._fitted([], block.line, split) or self._pasted(block)
            return ([], [row]) if row else None
        fitted = [self._fitted(row, row[0].line, split) for row in block.rows[:NEAR]]
        first = next((index for index, row in enumerate(fitted) if row), None)
        if first is None or not all(_is_aside(row, self.width) for row in block.rows[:first]):
            return None
        if len(block.rows[0]) == self.width and fitted[first] == block.rows[first]:
            return as_passages(block.rows[:first]), block.rows[first:]
        rows = [self._fitted(row, row[0].line, split) for row in block.rows[first:]]
        return (as_passages(block.rows[:first]), rows) if all(rows) else None

    def _fitted(self, row: Row, line: int | None, split: Splitter | None) -> Row:
        if not self._fits(row) and split and line:
            row = split(line, self.rows)
        return (row + [Cell("", line)] * self.width)[: self.width] if self._fits(row) else []

    def _pasted(self, passage: Passage) -> Row:
        """With only single spaces to go by, each column must have one word of its own kind."""
        row = [Cell(word, passage.line) for word in words(passage.text)]
        return row if len(row) == self.width > 3 and self._fits(row, odd=0) else []

    def _fits(self, row: Row, odd: int | None = None) -> bool:
        pairs = [(cell.text, kinds) for cell, kinds in zip(row, self.kinds, strict=False)]
        filled = [(text, kinds) for text, kinds in pairs if text]
        if texts(row[self.width :]) or len(filled) * 3 < sum(map(bool, self.kinds)) * 2:
            return False
        others = [t for t, kinds in filled if _kind(t) not in kinds and not DASH.fullmatch(t)]
        # A wide row may say "on request" or carry a note's mark, but not in place of its name.
        allowed = len(filled) // 3 * (self.width > 4) if odd is None else odd
        named = filled[0][0] not in others if filled else False
        return named and len(filled) > 2 and len(others) <= allowed and _has_numbers(row)
