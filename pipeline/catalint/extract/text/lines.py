"""A text or Markdown file: tables in any of five notations, and a passage for each other line."""

import re
from collections.abc import Callable, Iterator
from functools import partial

from catalint.extract.cells import Row, clean
from catalint.extract.grid import cell_count
from catalint.extract.strays.rejoin import rejoined
from catalint.extract.text.aligned import aligned_row, aligned_tables
from catalint.extract.text.embedded import embedded_table
from catalint.extract.text.markdown import Markup, without_comments
from catalint.extract.text.pasted import with_pasted_tables
from catalint.extract.text.pipes import PIPE, pipe_row, pipe_table
from catalint.extract.text.tabbed import tabbed_rows, tabbed_tables
from catalint.extract.unreadable import limit_cells
from catalint.model.records.document import Gap, Passage, Table

# Given the lines and an index: the blocks that start there and the index after them, or None.
Notation = Callable[[list[str], int], tuple[list[Table | Passage], int] | None]

HEADING_MARK = re.compile(r"#{1,6} ")


def read_text(text: str, gaps: list[Gap], first_line: int = 1) -> list[Table | Passage]:
    limit_cells(sum(map(text.count, "\t|│")))
    own: list[Gap] = []
    lines = without_comments(text, own).split("\n")
    markup = Markup(text, own)
    blocks = rejoined(with_pasted_tables(list(_blocks(lines, own))), partial(_row_under, lines))
    blocks = [shown for block in blocks for shown in markup.shown(block)]
    blocks = [
        _without_heading_mark(block) if isinstance(block, Passage) else block
        for block in blocks
        if isinstance(block, Table) or block.text
    ]
    limit_cells(cell_count(blocks))
    gaps += [gap._replace(line=(gap.line or 1) + first_line - 1) for gap in own]
    return blocks if first_line == 1 else [_moved(block, first_line - 1) for block in blocks]


def _blocks(lines: list[str], gaps: list[Gap]) -> Iterator[Table | Passage]:
    notations: tuple[Notation, ...] = (
        partial(embedded_table, gaps=gaps),
        pipe_table,
        tabbed_tables,
        aligned_tables,
    )
    index = cells = 0
    while index < len(lines):
        if not lines[index].strip():
            index += 1
            continue
        found = next(filter(None, (notation(lines, index) for notation in notations)), None)
        new, index = found or ([Passage(clean(lines[index]), index + 1)], index + 1)
        cells += cell_count(new)
        limit_cells(cells)
        yield from new


def _row_under(lines: list[str], number: int, above: list[Row]) -> Row:
    """A line on its own, cut into cells as the rows above it were."""
    line = lines[number - 1]
    if PIPE.search(line):
        return pipe_row(
            line, number, framed=bool(PIPE.match(lines[(above[-1][0].line or 1) - 1].lstrip()))
        )
    if "\t" in line:
        return [cell._replace(line=number) for cell in next(tabbed_rows([line]))]
    return [] if "<t" in line.lower() else aligned_row(lines, number, above)


def _without_heading_mark(passage: Passage) -> Passage:
    mark = HEADING_MARK.match(passage.text)
    return passage._replace(text=passage.text[mark.end() :]) if mark else passage


def _moved(block: Table | Passage, lines: int) -> Table | Passage:
    if isinstance(block, Passage):
        return block._replace(line=(block.line or 1) + lines)
    rows = [[cell._replace(line=(cell.line or 1) + lines) for cell in row] for row in block.rows]
    return block._replace(rows=rows)
