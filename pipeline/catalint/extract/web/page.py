"""The tables of an HTML page, and the text around them."""

import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field

from catalint.extract.cells import clean, clean_lines
from catalint.extract.grid import cell_count, grid_blocks
from catalint.extract.hidden import HIDDEN, Run, hidden_gap, shown_text
from catalint.extract.strays.rejoin import rejoined
from catalint.extract.unreadable import limit_cells
from catalint.extract.web.looks import Look, with_looks
from catalint.extract.web.spans import HtmlCell, lay_out
from catalint.extract.web.tree import BLOCKS, CELLS, GROUPS, Event, parse
from catalint.model.records.document import Gap, Passage, Table

BREAKS = {*BLOCKS, "br", "caption", "title", "body"}
MAX_SPAN = 1000

# Reads preformatted text, given the number of its first line.
TextReader = Callable[[str, list[Gap], int], list[Table | Passage]]


def read_html(
    text: str,
    gaps: list[Gap],
    first_line: int = 1,
    linked: Mapping[str, str] | None = None,
    read_text: TextReader | None = None,
) -> list[Table | Passage]:
    page = _Page(gaps, read_text)
    for event, look in with_looks(parse(text, first_line), linked or {}):
        page.take(event, look)
    page.end_paragraph()
    return rejoined(page.blocks)


def inline_runs(text: str) -> list[Run]:
    """The runs of a piece of HTML that holds no table."""
    return [
        look.run(event.text or "\n" * (event.kind == "start" and look.tag == "br"))
        for event, look in with_looks(parse(text), {})
    ]


@dataclass
class _OpenTable:
    rows: list[list[HtmlCell]] = field(default_factory=list)
    # A browser shows these last, wherever they are written.
    foot: list[list[HtmlCell]] = field(default_factory=list)
    in_foot: bool = False
    row: list[HtmlCell] | None = None
    cell: HtmlCell | None = None


class _Page:
    def __init__(self, gaps: list[Gap], read_text: TextReader | None) -> None:
        self.gaps, self.read_text = gaps, read_text
        self.blocks: list[Table | Passage] = []
        self.tables: list[_OpenTable] = []
        self.cells = 0
        self.paragraph: list[Run] = []
        self.paragraph_line = 0
        self.preformatted = False
        self.removed: list[Event] = []

    def take(self, event: Event, look: Look) -> None:
        if look.removed:
            self.removed += [event] * bool(event.text.strip())
            return
        self._note_removed()
        if event.kind == "text":
            self._text(event, look)
        elif look.tag in (*CELLS, "tr", *GROUPS):
            self.end_paragraph()
            if self.tables:
                self._table_part(self.tables[-1], event, look.tag)
        elif look.tag in BREAKS and not (self.preformatted and look.tag == "br"):
            self._runs().append(Run("\n"))
            self.end_paragraph()
            if look.tag == "table":
                self._table(event)
        elif look.tag == "br":
            self._runs().append(Run("\n" * (event.kind == "start")))
        elif look.tag == "frame" and event.kind == "start":
            cause, remedy = "a frame shows another file", "add that file to the sources"
            name = event.element.get("src", "")
            self.gaps.append(Gap("spot", cause, remedy, line=event.line, text=name))

    def end_paragraph(self) -> None:
        text = shown_text(self.paragraph, self.paragraph_line, self.gaps) if self.paragraph else ""
        if self.preformatted and self.read_text:
            self._add(self.read_text(text, self.gaps, self.paragraph_line))
        elif text.strip():
            lines = enumerate(map(clean_lines, text.split("\n")), self.paragraph_line)
            self.blocks += [Passage(line, number) for number, line in lines if line]
        self.paragraph, self.preformatted = [], False

    def _note_removed(self) -> None:
        """A page hides its menus too, so only what is in a table or has a digit is noted."""
        if self.removed:
            text = clean(" ".join(event.text for event in self.removed))
            if self.tables or re.search(r"\d", text):
                self.gaps.append(hidden_gap(HIDDEN, self.removed[0].line, text))
            self.removed = []

    def _text(self, event: Event, look: Look) -> None:
        runs, text = self._runs(), event.text
        if runs is self.paragraph and not runs:
            if not text.strip():
                return
            margin = text.rfind("\n", 0, len(text) - len(text.lstrip())) + 1
            self.paragraph_line = event.line + text.count("\n", 0, margin)
            self.preformatted, text = look.preformatted, text[margin:]
        if look.lowered and runs and (runs[-1].text[-1:] + text[:1]).isdecimal():
            text = f" {text}"
        runs.append(look.run(text if look.preformatted else text.replace("\n", " ")))

    def _table(self, event: Event) -> None:
        if event.kind == "start":
            self.tables.append(_OpenTable())
            return
        table = self.tables.pop()
        grid = lay_out(table.rows + table.foot, self.gaps)
        blocks = grid_blocks(grid)
        # Spans let a few tags make many cells, in empty rows too.
        self.cells += len(grid) * max(map(len, grid), default=0) - cell_count(blocks)
        self._add(blocks)

    def _add(self, blocks: list[Table | Passage]) -> None:
        self.blocks += blocks
        self.cells += cell_count(blocks)
        limit_cells(self.cells)

    def _table_part(self, table: _OpenTable, event: Event, tag: str) -> None:
        table.cell, starts = None, event.kind == "start"
        if tag not in CELLS:
            table.row = None
        if tag == "tfoot":
            table.in_foot = starts
        elif starts and tag not in GROUPS:
            if table.row is None:
                table.row = []
                (table.foot if table.in_foot else table.rows).append(table.row)
            if tag in CELLS:
                down, across = (_span(event.element.get(name)) for name in ("rowspan", "colspan"))
                # A row span of 0 means "to the end".
                table.cell = HtmlCell([], event.line, down or MAX_SPAN, across or 1)
                table.row.append(table.cell)

    def _runs(self) -> list[Run]:
        cell = self.tables[-1].cell if self.tables else None
        return cell.runs if cell else self.paragraph


def _span(value: str | None) -> int:
    digits = re.match(r"\s*([0-9]{1,9})", value or "")
    return min(int(digits[1]), MAX_SPAN) if digits else 1
