"""One page to tables and passages."""

from typing import Any, NamedTuple

from catalint.extract.pdf.content import PageContent
from catalint.extract.pdf.geometry import Word, turned, union
from catalint.extract.pdf.glyphs import OBLIQUE, read_text_layer
from catalint.extract.pdf.paths import read_drawing
from catalint.extract.pdf.tables.finder import find_tables
from catalint.extract.pdf.tables.grid import Grid
from catalint.extract.pdf.text.formulas import fold_formulas
from catalint.extract.pdf.text.lines import Phrase, block_text, find_phrases, turned_lines
from catalint.extract.pdf.text.passages import find_paragraphs, paragraph_text, reading_order
from catalint.extract.pdf.text.scripts import attach_scripts, join_slashed_fractions
from catalint.model.document import Box, Cell, Passage, Table


class _Paragraph(NamedTuple):
    box: Box
    lines: list[Phrase]


class _Display(NamedTuple):
    """Turns what was found in the frame of the page's main text into positions as displayed."""

    number: int
    turns: int
    page_box: Box

    def box(self, box: Box) -> Box:
        left, top, right, bottom = turned(box, self.turns)
        x, y = self.page_box[:2]
        return round(left - x, 1), round(top - y, 1), round(right - x, 1), round(bottom - y, 1)

    def passage(self, paragraph: _Paragraph) -> Passage:
        text, box = paragraph_text(paragraph.lines), self.box(paragraph.box)
        return Passage(text, page=self.number, box=box, ocr=_is_ocr(paragraph.lines))

    def table(self, grid: Grid) -> Table:
        xs, ys = grid.xs, grid.ys
        height, width = grid.shape
        pieces = {(piece.row, piece.first): piece for piece in grid.pieces}
        ocr = all(_is_ocr(piece.phrases) for piece in grid.pieces)

        def cell(row: int, column: int) -> Cell:
            piece = pieces.get((row, column))
            if piece is None:
                box = self.box((xs[column], ys[row], xs[column + 1], ys[row + 1]))
                return Cell("", page=self.number, box=box, ocr=ocr)
            return Cell(
                block_text(piece.phrases),
                page=self.number,
                box=self.box((xs[column], ys[row], xs[piece.last + 1], ys[piece.last_row + 1])),
                row_span=piece.last_row - row + 1,
                column_span=piece.last - column + 1,
                ocr=_is_ocr(piece.phrases),
            )

        return Table([[cell(r, c) for c in range(width)] for r in range(height)], self.number)


def read_page(page: Any, number: int) -> PageContent:
    left, bottom, right, top = page.get_bbox()
    page_box = (left, -top, right, -bottom)
    shown = page.get_rotation() // 90
    layer = read_text_layer(page, page_box)
    frame = max(range(4), key=lambda f: (sum(len(w.text) for w in layer.frames[f]), f == shown))
    drawing = read_drawing(page, frame)

    words = attach_scripts(fold_formulas(join_slashed_fractions(layer.frames[frame]), drawing))
    for turn in (1, 2, 3):
        words += turned_lines(attach_scripts(layer.frames[(frame + turn) % 4]), turn)
    grids, rest = find_tables(find_phrases(words, drawing.verticals), drawing)
    paragraphs = [_Paragraph(union(p.box for p in lines), lines) for lines in find_paragraphs(rest)]

    display = _Display(number, shown - frame, turned(page_box, shown))
    found: list[Grid | _Paragraph] = [*grids, *paragraphs]
    blocks = [
        display.table(item) if isinstance(item, Grid) else display.passage(item)
        for item in reading_order(found) + _oblique_text(layer.frames[OBLIQUE], frame)
    ]
    return PageContent(number, display.page_box[3] - display.page_box[1], blocks)


def _oblique_text(words: list[Word], frame: int) -> list[_Paragraph]:
    """Watermarks and the slanted labels of drawings, kept out of the tables that they cross."""
    if not words:
        return []
    box = turned(union(word.box for word in words), frame)
    text = "".join(" " * word.spaced + word.text for word in words)
    return [_Paragraph(box, [Phrase([Word(text, *box, box[3], words[0].size)])])]


def _is_ocr(phrases: list[Phrase]) -> bool:
    return any(phrase.words[0].ocr for phrase in phrases)
