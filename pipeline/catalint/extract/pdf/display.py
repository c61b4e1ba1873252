"""Grids and paragraphs as the tables and passages of a document, placed as the page is shown."""

from typing import NamedTuple

from catalint.extract.pdf.geometry import turned
from catalint.extract.pdf.pictures.reading import Skew
from catalint.extract.pdf.tables.grid import Grid
from catalint.extract.pdf.text.lines import Phrase
from catalint.extract.pdf.text.passages import cell_text, paragraph_text
from catalint.model.records.document import Box, Cell, Passage, Table


class Display(NamedTuple):
    number: int
    # The frame in which things were found, and the one in which the page is shown.
    frame: int
    shown: int
    # In the frame in which it is shown.
    page_box: Box
    skews: list[Skew]

    def box(self, box: Box) -> Box:
        box = turned(box, -self.frame)
        for skew in self.skews:
            box = skew.undo(box)
        left, top, right, bottom = turned(box, self.shown)
        x, y = self.page_box[:2]
        return round(left - x, 1), round(top - y, 1), round(right - x, 1), round(bottom - y, 1)

    def passage(self, lines: list[Phrase], box: Box) -> Passage:
        text = paragraph_text(lines)
        size = round(max(word.size for word in lines[0].words), 1)
        return Passage(text, page=self.number, box=self.box(box), ocr=_is_ocr(lines), size=size)

    def line(self, phrases: list[Phrase]) -> list[Cell]:
        return [
            Cell(p.text, page=self.number, box=self.box(p.box), ocr=_is_ocr([p])) for p in phrases
        ]

    def table(self, grid: Grid) -> Table:
        xs, ys = grid.xs, grid.ys
        height, width = grid.shape
        pieces = {(piece.row, piece.first): piece for piece in grid.pieces}
        ocr = all(_is_ocr(piece.phrases) for piece in grid.pieces)

        def cell(row: int, column: int) -> Cell:
            piece = pieces.get((row, column))
            last, last_row = (piece.last, piece.last_row) if piece else (column, row)
            box = self.box((xs[column], ys[row], xs[last + 1], ys[last_row + 1]))
            return Cell(
                cell_text(piece.phrases, row < grid.header_rows) if piece else "",
                page=self.number,
                box=box,
                row_span=last_row - row + 1,
                column_span=last - column + 1,
                ocr=_is_ocr(piece.phrases) if piece else ocr,
            )

        return Table([[cell(r, c) for c in range(width)] for r in range(height)], self.number)


def _is_ocr(phrases: list[Phrase]) -> bool:
    return any(word.ocr for phrase in phrases for word in phrase.words)
