"""Catalog content as a PDF: paragraphs, built-up formulas and tables in several styles."""

import re
from itertools import groupby
from typing import NamedTuple

from reportlab.lib import colors
from reportlab.lib.pagesizes import A4, landscape
from reportlab.platypus import PageBreak, SimpleDocTemplate, Spacer, Table

from tests.typeset_maths import Line

STYLES = ("ruled", "striped", "unruled")
# In a grid, these stand for a position that the cell to the left or the cell above covers.
LEFT, ABOVE = "<", "^"
NEW_PAGE = PageBreak()
MARGIN = 40


class Grid(NamedTuple):
    """Rows of text, in which a line break starts a new paragraph."""

    rows: list
    header: int = 1
    repeat_header: bool = True

    def spans(self):
        """The rows and columns that each cell with text covers, by its position."""
        return {
            (r, c): (_run([row[c] for row in self.rows[r + 1 :]], ABOVE), _run(row[c + 1 :], LEFT))
            for r, row in enumerate(self.rows)
            for c, text in enumerate(row)
            if text not in ("", LEFT, ABOVE)
        }

    def texts(self):
        return [["" if text in (LEFT, ABOVE) else text for text in row] for row in self.rows]


def _run(texts, mark):
    return 1 + next((i for i, text in enumerate(texts) if text != mark), len(texts))


def typeset(path, blocks, style="ruled", *, size=8, align=0.5, valign="MIDDLE", padding=5, page=A4):
    """Write `blocks` (text, `Grid` or `NEW_PAGE`) to `path`, and give the path."""
    story = []
    for block in blocks:
        if isinstance(block, Grid):
            width = page[0] - 2 * MARGIN - 12
            story += [Spacer(0, 10), _table(block, style, size, align, valign, padding, width)]
            story.append(Spacer(0, 18))
        else:
            story += [block] if block is NEW_PAGE else [Line(block, size + 1), Spacer(0, 5)]
    margins = dict.fromkeys(("leftMargin", "rightMargin", "topMargin", "bottomMargin"), MARGIN)
    SimpleDocTemplate(str(path), pagesize=page, invariant=True, **margins).build(story)
    return path


def _table(grid, style, size, align, valign, padding, width):
    spans = grid.spans()
    prose = any("\n" in text for row in grid.rows[grid.header :] for text in row)
    cells = [
        [[Line(line, size, 0 if prose else align) for line in text.splitlines()] for text in row]
        for row in grid.texts()
    ]
    commands = [
        ("VALIGN", (0, 0), (-1, -1), "TOP" if prose else valign),
        ("LEFTPADDING", (0, 0), (-1, -1), padding),
        ("RIGHTPADDING", (0, 0), (-1, -1), padding),
    ]
    for (r, c), (down, across) in spans.items():
        if down * across > 1:
            commands.append(("SPAN", (c, r), (c + across - 1, r + down - 1)))
    if style == "ruled":
        commands.append(("GRID", (0, 0), (-1, -1), 0.5, colors.black))
    elif style == "striped":
        commands += [
            ("LINEABOVE", (0, 0), (-1, 0), 1, colors.black),
            ("LINEABOVE", (0, grid.header), (-1, grid.header), 0.5, colors.black),
            ("LINEBELOW", (0, -1), (-1, -1), 1, colors.black),
            ("ROWBACKGROUNDS", (0, grid.header), (-1, -1), [None, colors.Color(0.9, 0.9, 0.9)]),
        ]
    widths = _column_widths(grid, cells, padding, width)
    repeated = grid.header * grid.repeat_header
    return Table(cells, widths, style=commands, repeatRows=repeated, hAlign="LEFT")


def _column_widths(grid, cells, padding, available):
    """Headings wrap and values do not, unless they are prose."""
    widths = [2 * padding + 4.0] * len(cells[0])
    for (r, c), (_, across) in sorted(grid.spans().items(), key=lambda span: span[1][1]):
        lines = cells[r][c]
        least = max(line.narrowest for line in lines)
        most = max(line.widest for line in lines)
        wanted = max(least, most / 2.5) if r < grid.header else min(most, available / 2 - 12)
        missing = wanted + 2 * padding - sum(widths[c : c + across])
        widths[c : c + across] = [w + max(missing, 0) / across for w in widths[c : c + across]]
    assert sum(widths) <= available, "the table is wider than the page"
    return widths


def typeset_text(path, text, style="ruled", **options):
    """A text catalog as the PDF from which it might have been converted."""
    blocks = []
    for tabbed, lines in groupby(text.splitlines(), lambda line: "\t" in line):
        if tabbed:
            blocks.append(_grid([line.split("\t") for line in lines]))
        else:
            blocks += [part for line in lines for part in _plain(line).splitlines() if part]
    return typeset(path, blocks, style, page=landscape(A4), **options)


def _plain(text):
    """Without the converter's mark-up, and with a line for each paragraph and formula."""
    text = re.sub(r"\*\*|\\(?:begin|end)\{aligned\}|&(?==)|<p>", "", text).replace("$$", "$")
    text = re.sub(r" *\\\\ *", "$\n$", text).replace("</p>", "\n").replace("mm ²", "mm²")
    text = re.sub(r"\b([A-Z])(_\{\w+\}|_\w\b)(?![^$\n]*\$)", r"$\1\2$", text)
    text = re.sub(r"(?m)^( *\$[^$]*\$) (?=\S+.*$)", r"\1\n", text) if "\n" in text else text
    return "\n".join(line.strip() for line in text.splitlines() if line.strip())


def _grid(rows):
    """Put back the spans that conversion to text lost, and the rows that it displaced."""
    width = max(map(len, rows))
    rows = [[_plain(text) for text in row] + [""] * (width - len(row)) for row in rows]
    header = next((i for i, row in enumerate(rows) if i and row[0]), 1)
    if not rows[0][0]:
        for row in rows[header:]:
            if re.search(r"\d", row[0]):
                row.insert(0, row.pop())
            row[0] = row[0] or ABOVE
    for c, text in enumerate(rows[0]):
        if text and not any(row[c] for row in rows[1:header]):
            for row in rows[1:header]:
                row[c] = ABOVE
    for r, row in enumerate(rows[:header]):
        for c in range(1, width):
            tall = r + 1 < header and rows[r + 1][c - 1] == ABOVE
            if not row[c] and row[c - 1] not in ("", ABOVE) and not tall and rows[-1][c]:
                row[c] = LEFT
    return Grid(rows, 0 if re.fullmatch(r"[\d.,]+", rows[0][-1]) else header)
