"""The text around a table: its titles, captions and notes."""

from collections import defaultdict
from statistics import median
from typing import NamedTuple

from catalint.model.language.text import plain
from catalint.model.records.document import Box, Document, Passage
from catalint.normalize.shape.grid import Grid

# In a file without pages, how many blocks above and below a table may still be about it.
_REACH_ABOVE = 40
_REACH_BELOW = 4


class Text(NamedTuple):
    text: str
    # The size of its type against that of the page's usual text; 1 in a file without pages.
    prominence: float = 1.0
    # In blocks, or on a page in lines of text.
    distance: float = 0.0
    # Another table stands between it and this one.
    beyond_table: bool = False


class Surroundings(NamedTuple):
    """Each list starts with the nearest text."""

    titles: list[Text]
    above: list[Text]
    # Below the table or beside it.
    around: list[Text]
    on_page: bool

    @property
    def caption(self) -> str:
        """The table's own title, or the line right above it."""
        near = [text for text in self.above[:1] if text.distance <= 3 and not text.beyond_table]
        return " ".join(text.text for text in self.titles + near if len(text.text) <= 160)


class Pages:
    """A document's passages, by where they stand."""

    def __init__(self, document: Document) -> None:
        self._blocks = document.blocks
        self.passages: dict[int, list[Passage]] = defaultdict(list)
        self._tables: dict[int, list[Box]] = defaultdict(list)
        for block in document.blocks:
            if isinstance(block, Passage):
                if block.page and block.box:
                    self.passages[block.page].append(block)
            elif (
                block.page
                and len(block.rows) > 3
                and (box := _box([c.box for row in block.rows for c in row]))
            ):
                self._tables[block.page].append(box)

    def around(self, grid: Grid) -> Surroundings:
        titles = [Text(plain(place.content.text)) for place in reversed(grid.titles)]
        places = [place for place in grid.titles + grid.places if place.block == grid.block]
        page, box = places[0].content.page, _box([place.content.box for place in places])
        if page is None or box is None:
            return self._in_sequence(grid, titles)
        sizes = [(p.size, len(p.text)) for p in self.passages[page] if p.size]
        usual = median(
            [size for size, length in sizes for _ in range(1 + min(length, 200) // 20)] or [10.0]
        )
        above: list[Text] = []
        around: list[Text] = []
        for passage in self.passages[page]:
            assert passage.box
            left, _, right, bottom = passage.box
            aside = max(left - box[2], box[0] - right, 0)
            gap = max(box[1] - bottom, passage.box[1] - box[3], 0)
            between = any(
                bottom <= other[1] + 2 and other[3] <= box[1] + 2 for other in self._tables[page]
            )
            text = Text(
                plain(passage.text),
                (passage.size or usual) / usual,
                (gap + 2 * aside) / 12,
                between,
            )
            (above if bottom <= box[1] + 4 else around).append(text)
        above, around = (sorted(texts, key=lambda text: text.distance) for texts in (above, around))
        return Surroundings(titles, above, around, True)

    def _in_sequence(self, grid: Grid, titles: list[Text]) -> Surroundings:
        above, below, beyond = [], [], False
        for distance in range(1, min(grid.block, _REACH_ABOVE) + 1):
            if isinstance(block := self._blocks[grid.block - distance], Passage):
                above.append(Text(plain(block.text), 1.0, distance, beyond))
            else:
                beyond = True
        last = grid.places[-1].block
        for distance, block in enumerate(self._blocks[last + 1 : last + 1 + _REACH_BELOW], 1):
            if not isinstance(block, Passage):
                break
            below.append(Text(plain(block.text), 1.0, distance))
        return Surroundings(titles, above, below, False)


def _box(boxes: list[Box | None]) -> Box | None:
    known = [box for box in boxes if box]
    if not known:
        return None
    lefts, tops, rights, bottoms = zip(*known, strict=True)
    return min(lefts), min(tops), max(rights), max(bottoms)
