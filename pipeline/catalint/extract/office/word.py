"""Word documents, as they read with every tracked change accepted.

Word has no fixed lines, so `line` counts the paragraphs and table rows.
"""

from collections.abc import Iterator
from pathlib import Path
from typing import Any

from docx.opc.constants import RELATIONSHIP_TYPE
from docx.oxml import parse_xml
from docx.package import Package

from catalint.extract.cells import Row
from catalint.extract.formats import OFFICE_CONTAINER
from catalint.extract.grid import cell_count, grid_blocks
from catalint.extract.hidden import STRUCK_OUT, cell_text, hidden_gap, shown_text
from catalint.extract.office.archive import damage_refused, limit_tags, open_archive, transitional
from catalint.extract.office.word_runs import Looks, W, children, setting
from catalint.extract.strays.rejoin import rejoined
from catalint.extract.text.lines import read_text
from catalint.extract.unreadable import UnreadableError, limit_cells
from catalint.model.records.document import Cell, Gap, Passage, Table

MAX_COLUMNS = 1000


def read_word(path: Path, gaps: list[Gap]) -> list[Table | Passage]:
    with path.open("rb") as file, damage_refused("a Word document"):
        if file.read(len(OFFICE_CONTAINER)) == OFFICE_CONTAINER:
            raise UnreadableError(
                "is encrypted or in the old DOC format; save it as DOCX without a password"
            )
        archive = open_archive(file)
        limit_tags(archive)
        part: Any = Package.open(transitional(archive, file)).main_document_part
        related = (r for r in part.rels.values() if r.reltype == RELATIONSHIP_TYPE.STYLES)
        reader = _Reader(Looks([_root(r.target_part) for r in related]), gaps)
        reader.read(_root(part).find(f"{W}body"))
        reader.end_text()
        return rejoined(reader.blocks)


def _root(part: Any) -> Any:
    """python-docx leaves a document with macros, or a template, unparsed."""
    return part.element if hasattr(part, "element") else parse_xml(part.blob)


class _Reader:
    def __init__(self, looks: Looks, gaps: list[Gap]) -> None:
        self.looks, self.gaps = looks, gaps
        self.blocks: list[Table | Passage] = []
        self.line = self.cells = 0
        # Paragraphs not yet read. People lay out tables in them too, with tabs or spaces.
        self.text: list[str] = []

    def read(self, parent: Any) -> None:
        for element in children(parent, "p", "tbl"):
            if element.tag == f"{W}tbl":
                self._table(element)
                continue
            text = shown_text(self.looks.runs(element), self.line + 1, self.gaps)
            self.text += text.split("\n")
            self.line += text.count("\n") + 1
            for box in _text_boxes(element):
                self.read(box)

    def end_text(self) -> None:
        if self.text:
            self._add(read_text("\n".join(self.text), self.gaps, self.line - len(self.text) + 1))
            self.text = []

    def _add(self, blocks: list[Table | Passage]) -> None:
        self.blocks += blocks
        self.cells += cell_count(blocks)
        limit_cells(self.cells)

    def _table(self, table: Any) -> None:
        self.end_text()
        rows: list[Row] = []
        # For each column, the row whose cell a vertical merge carries on.
        tops: dict[int, int] = {}
        nested: list[Any] = []
        size = 0
        for stored in children(table, "tr"):
            self.line += 1
            if stored.find(f"{W}trPr/{W}del") is not None:
                pieces = (" ".join(stored.itertext(f"{W}t", f"{W}delText"))).split()
                self.gaps.append(hidden_gap(STRUCK_OUT, self.line, " ".join(pieces)))
                continue
            rows.append(self._row(stored, rows, tops, nested))
            size += len(rows[-1])
            limit_cells(size)
        self._add(grid_blocks(rows))
        for cell in nested:
            self.read(cell)
            self.end_text()

    def _row(self, stored: Any, above: list[Row], tops: dict[int, int], nested: list[Any]) -> Row:
        empty = Cell("", self.line)
        row = [empty] * _number(stored, "trPr", "gridBefore", 0)
        start = 0
        for cell in children(stored, "tc"):
            column, across = len(row), max(_number(cell, "tcPr", "gridSpan", 1), 1)
            limit_cells(column)
            row += [empty] * across
            if _carries_on(cell, "vMerge") and column in tops:
                top = above[tops[column]]
                top[column] = top[column]._replace(row_span=len(above) - tops[column] + 1)
            elif _carries_on(cell, "hMerge") and column:
                row[start] = row[start]._replace(column_span=len(row) - start)
            elif next(children(cell, "tbl"), None) is not None:
                # Such a cell only lays out the page.
                nested.append(cell)
            else:
                text = cell_text(self.looks.cell_runs(cell), self.line, self.gaps)
                row[column] = Cell(text, self.line, column_span=across) if text else empty
                tops[column], start = len(above), column
                nested += _text_boxes(cell)
        return row


def _carries_on(cell: Any, merge: str) -> bool:
    return setting(cell, "tcPr", merge) not in (None, "restart")


def _number(element: Any, properties: str, name: str, otherwise: int) -> int:
    return min(int(setting(element, properties, name) or otherwise), MAX_COLUMNS)


def _text_boxes(element: Any) -> Iterator[Any]:
    """Word stores each box twice, the second time as a fallback for older versions."""
    for child in element:
        if child.tag == f"{W}txbxContent":
            yield child
        elif len(child) and child.tag != f"{W}del" and not str(child.tag).endswith("}Fallback"):
            yield from _text_boxes(child)
