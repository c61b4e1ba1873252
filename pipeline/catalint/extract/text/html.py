"""HTML pages, and HTML tables inside text files."""

import re
from dataclasses import dataclass, field
from html.parser import HTMLParser

from catalint.extract.cells import clean_lines, superscript
from catalint.extract.limits import MAX_HTML_TAGS
from catalint.extract.text.html_grid import HtmlCell, lay_out, table_blocks
from catalint.extract.unreadable import UnreadableError, limit, limit_cells
from catalint.model.document import Passage, Table

BREAKS = {
    *("p", "br", "div", "li", "ul", "ol", "dl", "dt", "dd", "hr", "pre", "blockquote", "caption"),
    *("h1", "h2", "h3", "h4", "h5", "h6", "title", "figure", "figcaption", "address"),
    *("section", "article", "header", "footer", "main", "nav", "aside", "body"),
}
UNSHOWN = {"script", "style", "template"}
TABLE_START = re.compile(r"<table\b[^<>]*>\s*(?:<[a-z!]|$)", re.I)
TABLE_TAG = re.compile(r"<(/?)table\b", re.I)
ROW_TAG = re.compile(r"<(?:tr|t[dh]|thead|tbody|caption|col|colgroup)\b", re.I)
FRACTION = re.compile(r"<sup>(\d+)</sup>(?:/|⁄|&frasl;|&#8260;)<sub>(\d+)</sub>", re.I)
# A "<" that starts no tag is text, as in "a<b". Left alone, it would swallow what follows.
BARE_BRACKET = re.compile(r"<(?!!--|[/!?]?[a-zA-Z\[][^<>]*+>)")
MAX_SPAN = 1000


def read_html(text: str, first_line: int = 1) -> list[Table | Passage]:
    limit(text.count("<"), MAX_HTML_TAGS, "tags")
    parser = _Parser(first_line)
    if text.rfind("<!--") > text.rfind("-->"):
        raise UnreadableError("is cut short: a comment is never closed")
    try:
        parser.feed(BARE_BRACKET.sub("&lt;", FRACTION.sub(r" \1/\2", text)))
        parser.close()
    except (AssertionError, ValueError) as error:
        raise UnreadableError(f"line {parser.line} is not valid HTML") from error
    if parser.tables:
        raise UnreadableError(f"is cut short: the table on line {parser.tables[0].line} never ends")
    parser.end_paragraph()
    return parser.blocks


def embedded_table(lines: list[str], start: int) -> tuple[list[Table | Passage], int] | None:
    opening = TABLE_START.search(lines[start])
    if not opening or not ROW_TAG.search("".join(lines[start : start + 5])):
        return None
    depth, end = 0, start
    while end < len(lines) and (depth > 0 or end == start):
        depth += sum(-1 if closing else 1 for closing in TABLE_TAG.findall(lines[end]))
        end += 1
    return read_html("\n".join(lines[start:end]), start + 1), end


@dataclass
class _OpenTable:
    line: int
    rows: list[list[HtmlCell]] = field(default_factory=list)
    cell: HtmlCell | None = None
    in_row: bool = False


class _Parser(HTMLParser):
    def __init__(self, first_line: int) -> None:
        super().__init__()
        self.first_line = first_line
        self.blocks: list[Table | Passage] = []
        self.tables: list[_OpenTable] = []
        self.cells = 0
        self.paragraph: list[str] = []
        self.paragraph_line = first_line
        # The open elements that change how text is taken.
        self.modes: set[str] = set()

    @property
    def line(self) -> int:
        return self.first_line + self.getpos()[0] - 1

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        self._boundary(tag)
        if tag in UNSHOWN or tag in ("sup", "sub", "pre"):
            self.modes.add(tag)
        elif tag == "table":
            self.tables.append(_OpenTable(self.line))
        elif tag in ("td", "th") and self.tables:
            table, given = self.tables[-1], dict(attrs)
            if not table.in_row:
                table.rows.append([])
            # A row span of 0 means "to the end".
            down, across = _span(given.get("rowspan")), _span(given.get("colspan"))
            table.cell = HtmlCell([], self.line, down or MAX_SPAN, across or 1)
            table.rows[-1].append(table.cell)
            table.in_row = True
        elif tag == "tr" and self.tables:
            self.tables[-1].rows.append([])
            self.tables[-1].in_row = True

    def handle_endtag(self, tag: str) -> None:
        self._boundary(tag)
        self.modes.discard(tag)
        if tag == "table" and self.tables:
            grid = lay_out(self.tables.pop().rows)
            # Spans let a few tags make many cells.
            self.cells += len(grid) * max(map(len, grid), default=0)
            limit_cells(self.cells)
            self.blocks += table_blocks(grid)

    def handle_data(self, data: str) -> None:
        if self.modes & UNSHOWN:
            return
        pieces = self._pieces()
        if pieces is self.paragraph and not pieces:
            if not data.strip():
                return
            self.paragraph_line = self.line + data.count("\n", 0, len(data) - len(data.lstrip()))
            data = data.lstrip()
        if "sup" in self.modes:
            data = superscript(data)
        elif "sub" in self.modes and pieces and (pieces[-1][-1:] + data[:1]).isdecimal():
            data = f" {data}"
        pieces.append(data if "pre" in self.modes else data.replace("\n", " "))

    def end_paragraph(self) -> None:
        for offset, line in enumerate("".join(self.paragraph).split("\n")):
            if text := clean_lines(line):
                self.blocks.append(Passage(text, self.paragraph_line + offset))
        self.paragraph.clear()

    def _pieces(self) -> list[str]:
        cell = self.tables[-1].cell if self.tables else None
        return cell.pieces if cell else self.paragraph

    def _boundary(self, tag: str) -> None:
        """Either end of these elements ends what was open, since closing tags are optional."""
        if tag in ("td", "th", "tr", "thead", "tbody", "tfoot"):
            self.end_paragraph()
            self.modes -= {"sup", "sub"}
            if self.tables:
                self.tables[-1].cell = None
                self.tables[-1].in_row &= tag in ("td", "th")
        elif tag in BREAKS or tag == "table":
            self._pieces().append("\n")
            self.end_paragraph()


def _span(value: str | None) -> int:
    digits = re.match(r"\s*([0-9]{1,9})", value or "")
    return min(int(digits[1]), MAX_SPAN) if digits else 1
