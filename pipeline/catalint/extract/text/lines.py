"""A text or Markdown file: tables in any of four notations, and a passage for each other line."""

import re
from collections.abc import Callable

from catalint.extract.cells import clean
from catalint.extract.grid import cell_count
from catalint.extract.text.aligned import aligned_tables
from catalint.extract.text.html import embedded_table
from catalint.extract.text.pipes import pipe_table
from catalint.extract.text.tabbed import tabbed_tables
from catalint.extract.unreadable import limit_cells
from catalint.model.document import Passage, Table

# Given the lines and an index: the blocks that start there and the index after them, or None.
Notation = Callable[[list[str], int], tuple[list[Table | Passage], int] | None]
NOTATIONS: tuple[Notation, ...] = (embedded_table, pipe_table, tabbed_tables, aligned_tables)

HEADING_MARK = re.compile(r"#{1,6} ")


def read_text(text: str) -> list[Table | Passage]:
    limit_cells(sum(map(text.count, "\t|│")))
    lines = text.split("\n")
    blocks: list[Table | Passage] = []
    index = cells = 0
    while index < len(lines):
        if not lines[index].strip():
            index += 1
            continue
        found = next(filter(None, (notation(lines, index) for notation in NOTATIONS)), None)
        new, index = found or ([Passage(clean(lines[index]), index + 1)], index + 1)
        blocks += new
        cells += cell_count(new)
        limit_cells(cells)
    return [
        _without_heading_mark(block) if isinstance(block, Passage) else block
        for block in blocks
        if isinstance(block, Table) or block.text
    ]


def _without_heading_mark(passage: Passage) -> Passage:
    mark = HEADING_MARK.match(passage.text)
    return passage._replace(text=passage.text[mark.end() :]) if mark else passage
