"""A source as it is printed: grids and passages with positions, and no meaning yet."""

from typing import Literal, NamedTuple

Box = tuple[float, float, float, float]
"""Left, top, right and bottom in points, from the top left of the page as it is displayed."""

Regions = tuple[tuple[int, Box], ...]
"""The pages and boxes in which a user has said that a table stands."""


class Cell(NamedTuple):
    """One position of a grid. A spanning cell stands top left; the positions it covers are empty.

    Superscripts and footnote marks are Unicode superscripts, so they never join a number's digits.
    """

    text: str
    line: int | None = None
    page: int | None = None
    box: Box | None = None
    row_span: int = 1
    column_span: int = 1
    ocr: bool = False
    # A workbook's numeric cell: `text` has a decimal point whatever the author's locale.
    typed: bool = False


class Table(NamedTuple):
    """A rectangular grid, header rows included."""

    rows: list[list[Cell]]
    page: int | None = None
    sheet: str | None = None
    # The grid carries on the previous table after a page break, with or without its header.
    continues: bool = False


class Passage(NamedTuple):
    """A line of a text file or a paragraph of a page. Built-up maths is written as LaTeX."""

    text: str
    line: int | None = None
    page: int | None = None
    box: Box | None = None
    ocr: bool = False
    # On a page, the size of its type in points, which tells headings from other text.
    size: float = 0.0


class Gap(NamedTuple):
    """Something that was not read, and what would let it be.

    A `spot` is a line, a cell or a header that a reader of the page sees. What is `hidden` from
    that reader is left out on purpose, and only noted.
    """

    scope: Literal["pages", "file", "spot", "hidden"]
    cause: str
    remedy: str
    pages: tuple[int, ...] = ()
    # Of a spot or of hidden content: where it stands, and what it says.
    line: int | None = None
    box: Box | None = None
    text: str = ""


class Document(NamedTuple):
    """One source file, with its blocks in reading order."""

    source: str
    blocks: list[Table | Passage]
    gaps: tuple[Gap, ...] = ()

    @property
    def tables(self) -> list[Table]:
        return [block for block in self.blocks if isinstance(block, Table)]
