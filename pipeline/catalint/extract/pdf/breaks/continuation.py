"""Whether the first table of a page carries on the last one of the page before."""

import re

from catalint.extract.pdf.breaks.loose_lines import (
    extent,
    profile_of,
)
from catalint.extract.pdf.content import PageContent
from catalint.model.records.document import Cell, Passage, Table

# Running heads and feet stand within this share of the page's height from its edges.
MARGIN = 0.1
# In points: type so large is a title even at the top edge.
TITLE_SIZE = 12.0
_PAGE_NUMBER = re.compile(r"\b\d{1,3}\b")
_CONTINUED = re.compile(r"(?i)\bcont(?:\.|'d|inu)|fortsetzung|\bsuite\b|\bsegue\b")


def linked(previous: PageContent, page: PageContent) -> PageContent:
    """The page, with its first table marked if that carries on the last one before it."""
    if not (previous.tables and page.tables):
        return page
    before, table = previous.tables[-1], page.tables[0]
    index = page.blocks.index(table)
    above = page.blocks[:index]
    header = _repeated_rows(before, table)
    titled = _has_own_title(above, previous, page.height)
    if titled and (header or not (table.continues or _lacks_the_header_of(before, table))):
        return page
    if not header and not table.continues:
        whole = _with_columns_of(before, table)
        if whole is None or not (_reads_on(before, whole) or _lacks_the_header_of(before, whole)):
            return page
        table = whole
    is_header = profile_of(before).is_header and profile_of(table).is_headless
    headings = {cell.text for row in before.rows[:3] for cell in row}
    row = _sub_heading(above[-1], table, page.height) if titled else []
    if row and row[0].text not in headings:
        above, rows = above[:-1], [row, *table.rows]
    else:
        rows = _carried_spans(before, table, header) if not is_header else table.rows
    if is_header and not header:
        # A header with no rows under it is repeated, so that each piece can be read alone.
        rows = before.rows + rows
    table = table._replace(rows=rows, continues=True)
    return page._replace(blocks=[*above, table, *page.blocks[index + 1 :]])


def _lacks_the_header_of(before: Table, table: Table) -> bool:
    """Whether a table starts with a row of values, in as many columns of the same widths."""
    old, new = profile_of(before), profile_of(table)
    if old.width != new.width or old.width < 3 or not new.is_headless:
        return False
    shifts = [a - b for a, b in zip(old.xs[1:-1], new.xs[1:-1], strict=True)]
    aligned = max(shifts) - min(shifts) < 0.6 * (old.xs[-1] - old.xs[0]) / old.width
    return old.is_header or (aligned and len(old.numeric ^ new.numeric) <= 0.2 * old.width)


def _sub_heading(block: Table | Passage, table: Table, height: float) -> list[Cell]:
    """A short passage just over more rows of a table, as a row across them."""
    left, top, right, _ = extent(table)
    if isinstance(block, Table) or not block.box or len(block.text) > 80:
        return []
    if not 0 <= top - block.box[1] < 0.06 * height:
        return []
    row = [_blank(cell, Cell("", page=block.page, box=block.box)) for cell in table.rows[-1]]
    box = (left, block.box[1], right, block.box[3])
    return [
        Cell(block.text, page=block.page, box=box, column_span=len(row), ocr=block.ocr),
        *row[1:],
    ]


def _has_own_title(blocks: list[Table | Passage], previous: PageContent, height: float) -> bool:
    """Whether new text stands above the table. A repeated title or a running head is not new."""
    seen = {block.text.casefold() for block in previous.blocks if isinstance(block, Passage)}
    heads = {_PAGE_NUMBER.sub("", text) for text in seen}
    titled = False
    for block in blocks:
        if isinstance(block, Passage) and block.box and block.text.casefold() not in seen:
            if _CONTINUED.search(block.text):
                return False
            top, bottom = block.box[1] / height, block.box[3] / height
            running = bottom < MARGIN and _PAGE_NUMBER.sub("", block.text.casefold()) in heads
            titled |= (
                (bottom > MARGIN / 2 or block.size >= TITLE_SIZE)
                and top < 1 - MARGIN
                and not running
            )
    return titled


def _repeated_rows(before: Table, table: Table) -> int:
    count = 0
    for old, new in zip(before.rows, table.rows[:-1], strict=False):
        if [cell.text for cell in old] != [cell.text for cell in new]:
            break
        count += 1
    if count:
        return count
    # The lines of a heading may have been taken for one row on one page and two on the other.
    known = [_headings(before, depth) for depth in (1, 2, 3)]
    return next((n for n in range(1, min(len(table.rows), 4)) if _headings(table, n) in known), 0)


def _headings(table: Table, depth: int) -> list[str]:
    columns = zip(*table.rows[:depth], strict=True)
    return [" ".join(cell.text for cell in column if cell.text) for column in columns]


def _with_columns_of(before: Table, table: Table) -> Table | None:
    """Without its header a piece may lack the columns that are empty on its page."""
    model = before.rows[-1]
    if len(table.rows[0]) >= len(model):
        return table if len(table.rows[0]) == len(model) else None
    places = []
    for cell in table.rows[0]:
        shares = [_shared_width(cell, other) for other in model]
        places.append(shares.index(max(shares)))
    if len(set(places)) < len(places) or len(places) < 0.7 * len(model):
        return None
    rows = []
    for row in table.rows:
        cells = dict(zip(places, row, strict=True))
        rows.append([cells.get(i) or _blank(other, row[0]) for i, other in enumerate(model)])
    return table._replace(rows=rows)


def _shared_width(a: Cell, b: Cell) -> float:
    return min(a.box[2], b.box[2]) - max(a.box[0], b.box[0]) if a.box and b.box else 0.0


def _blank(column: Cell, row: Cell) -> Cell:
    box = column.box and row.box and (column.box[0], row.box[1], column.box[2], row.box[3])
    return Cell("", page=row.page, box=box, ocr=row.ocr)


def _reads_on(before: Table, table: Table) -> bool:
    """Whether the first row is of the same kind as the last one before the break."""
    pairs = [
        (old.text, new.text)
        for old, new in zip(before.rows[-1], table.rows[0], strict=True)
        if old.text and new.text
    ]
    alike = sum(_is_figure(old) == _is_figure(new) for old, new in pairs)
    return bool(pairs) and alike >= 0.8 * len(pairs)


def _is_figure(text: str) -> bool:
    return sum(map(str.isalpha, text)) <= sum(map(str.isdigit, text))


def _carried_spans(before: Table, table: Table, header: int) -> list[list[Cell]]:
    """Repeat a value whose span the page break cut. It keeps the page and box that print it."""
    rows = [list(row) for row in table.rows]
    for number, old_row in enumerate(before.rows):
        for column, cell in enumerate(old_row):
            if cell.row_span > 1 and number + cell.row_span == len(before.rows):
                end = header
                while end < len(rows) and _is_free(rows, end, column):
                    end += 1
                if end > header:
                    rows[header][column] = cell._replace(row_span=end - header)
    return rows


def _is_free(rows: list[list[Cell]], row: int, column: int) -> bool:
    return not any(
        cell.text and index + cell.column_span > column
        for index, cell in enumerate(rows[row][: column + 1])
    )
