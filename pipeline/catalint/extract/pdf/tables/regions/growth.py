"""The headings and last lines of an unruled table, which lie just outside its block of rows."""

from typing import NamedTuple

from catalint.extract.pdf.geometry import overlap, union
from catalint.extract.pdf.tables.cells.columns import Column, aligned_columns
from catalint.extract.pdf.tables.regions.unruled import is_divided
from catalint.extract.pdf.text.lines import CAPTION, Line, Phrase, are_abreast, by_baseline
from catalint.model.records.document import Box

# A label that ends in one of these goes on in the next line.
OPEN_ENDS = "-/_,"


def grown(
    block: list[Phrase], others: list[Phrase], limits: tuple[float, float] | None = None
) -> list[Phrase]:
    """A block with the lines above and below it that keep to its columns."""
    layout = _layout(block, limits)
    if layout is None:
        return block
    bottom = max(phrase.bottom for phrase in block)
    edge = min(phrase.right for phrase in block)
    last = max((p for p in block if p.left <= edge), key=lambda p: p.base)
    open_end = last.text[-1] in OPEN_ENDS
    below = [line for line in layout.lines(others) if line[0].middle > bottom]
    return block + headings_over(block, others, layout) + layout.tail(below, bottom, open_end)


def headings_over(
    block: list[Phrase], others: list[Phrase], layout: "_Layout | None" = None
) -> list[Phrase]:
    """The lines of headings just above a block."""
    layout = layout or _layout(block, None)
    if layout is None:
        return []
    top = min(phrase.top for phrase in block)
    above = [line for line in reversed(layout.lines(others)) if line[0].middle < top]
    headed = not all(any(phrase.is_value for phrase in line) for line in by_baseline(block))
    return layout.headings(above, top, headed)


def _layout(block: list[Phrase], limits: tuple[float, float] | None) -> "_Layout | None":
    columns = aligned_columns([line for line in by_baseline(block) if len(line) > 1])
    if len(columns) < 2:
        return None
    left, right = limits or union(phrase.box for phrase in block)[::2]
    return _Layout(columns, left, right, sorted(p.size for p in block)[len(block) // 2])


def rows_under(box: Box, inside: list[Phrase], others: list[Phrase]) -> Box:
    """Where rules frame only the headings, the box down to the end of the rows under them."""
    left, top, right, bottom = box
    if (
        not inside
        or 2 * sum(phrase.is_value for phrase in inside) > len(inside)
        or bottom - top > 80
    ):
        return box
    size = inside[0].size
    lines = by_baseline(p for p in others if p.middle > bottom and left < p.centre < right)
    edge = end = bottom
    for line in lines:
        if (
            line[0].top - edge > 1.6 * size
            or line[0].top - end > 4 * size
            or line[0].left < left - size
            or line[-1].right > right + size
            or CAPTION.match(line[0].text)
        ):
            break
        edge = max(phrase.bottom for phrase in line)
        if 2 < len(line) <= 1.5 * len(inside) and 2 * sum(p.is_value for p in line) >= len(line):
            end = edge
        elif end == bottom:
            break
    return left, top, right, end


class _Layout(NamedTuple):
    columns: list[Column]
    left: float
    right: float
    size: float

    def lines(self, phrases: list[Phrase]) -> list[Line]:
        return by_baseline(p for p in phrases if p.right > self.left and p.left < self.right)

    def headings(self, lines: list[Line], edge: float, headed: bool) -> list[Phrase]:
        """`lines` run upwards from `edge`; `headed` says that the block has headings already."""
        found: list[Phrase] = []
        for line in lines:
            first, gap = line[0], (edge - line[0].bottom) / self.size
            far_inset = len(self.columns) > 3 and first.left > self.columns[1].right
            if (
                gap > (1.3 if len(line) > 1 or not (headed or found) else 0.9)
                or not self._admits(line)
                or (CAPTION.match(first.text) and not far_inset)
            ):
                break
            inset = far_inset or (first.left > self.columns[0].right and len(first.words) < 7)
            # The first line of a heading that is taller than its neighbours.
            wrapped = gap < 0.35 and self._crossed(line) == 1 and not first.numeric
            beside = any(are_abreast(first, phrase) for other in lines for phrase in other)
            if not (is_divided(line) or inset or beside or (wrapped and (headed or found))):
                break
            found += line
            edge = first.top
        return found

    def tail(self, lines: list[Line], edge: float, open_end: bool) -> list[Phrase]:
        """`open_end` says that the label of the last row stops where it may wrap."""
        found: list[Phrase] = []
        for line in lines:
            first, gap = line[0], (line[0].top - edge) / self.size
            reads_on = first.text[0].islower() or open_end
            wrapped = gap < 0.45 and (reads_on or first.left > self.columns[0].right)
            if not (
                ((gap <= 1.3 and is_divided(line)) or wrapped)
                and self._admits(line)
                and (0 if open_end else 1) <= self._crossed(line) <= 1
                and not CAPTION.match(first.text)
            ):
                break
            found += line
            edge, open_end = first.bottom, first.text[-1] in OPEN_ENDS
        return found

    def _admits(self, line: Line) -> bool:
        return (
            line[0].left >= self.left - 3 * self.size
            and line[-1].right <= self.right + 3 * self.size
            and abs(max(line, key=lambda p: len(p.text)).size - self.size) <= 0.25 * self.size
            and not (line[0].left < self.columns[0].right and self._crossed(line[:1]) > 1)
        )

    def _crossed(self, line: Line) -> int:
        """The most columns that one phrase reaches into."""
        return max(
            sum(overlap(c.left, c.right, p.left, p.right) > 0 for c in self.columns) for p in line
        )
