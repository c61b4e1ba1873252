"""Tables that hold no data: contents, charts of tick marks and the layout of worked examples."""

from catalint.normalize.statements.reader import Grid, Reader
from catalint.normalize.statements.sentences import Prose

# A heading may stand between two parts of the contents.
_CONTENTS_REACH = 2


def ignore_tables(prose: Prose, reader: Reader) -> None:
    contents_reach = -1
    for grid in reader.unread_tables():
        block = grid[0][0].block
        header = reader.topics(" ".join(place.content.text for place in grid[0]))
        if _lists_pages(grid) and (
            block <= contents_reach or "contents" in header | prose.topics_above(block)
        ):
            contents_reach = block + _CONTENTS_REACH
            reader.enter_table(grid)
        elif "example" in header or _only_ticks(grid):
            reader.enter_table(grid, header_rows=1)


def _lists_pages(grid: Grid) -> bool:
    last = [text for row in grid if (text := row[-1].content.text)]
    return len(grid[0]) <= 3 and 2 * sum(map(str.isdigit, last)) > len(last)


def _only_ticks(grid: Grid) -> bool:
    marks = [text for row in grid[1:] for place in row[1:] if (text := place.content.text)]
    return bool(marks) and all(len(mark) == 1 and not mark.isalnum() for mark in marks)
