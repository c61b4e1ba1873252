"""Documents written as plain text, for tests of what a table means."""

from textwrap import dedent

from catalint.knowledge import load_knowledge
from catalint.model.records.document import Cell, Document, Passage, Table
from catalint.model.settings.config import Config
from catalint.normalize import normalize

LINE = 12


def document(*pages, name="catalog.pdf"):
    """A line with `|` is a table's row, in which `<` and `^` extend the cell to the left or above.

    Any other line is a passage, and one that starts with `#` is set in large type.
    """
    blocks = []
    for number, page in enumerate(pages, start=1):
        rows = []
        for index, line in enumerate([*dedent(page).strip("\n").split("\n"), ""]):
            top = 100 + LINE * index
            if "|" in line:
                rows.append((top, [text.strip() for text in line.split("|")]))
                continue
            if rows:
                blocks.append(_table(rows, number))
                rows = []
            if line:
                size = 16 if line.startswith("#") else 8
                box = (50, top, 400, top + 8)
                blocks.append(Passage(line.lstrip("# "), None, number, box, size=size))
        blocks.append(
            Passage("Subject to change. " * 10, None, number, (50, 800, 500, 808), size=8)
        )
    return Document(name, blocks)


def _table(rows, page):
    texts = [cells for _, cells in rows]

    def run(cells, mark):
        return 1 + next((i for i, text in enumerate(cells) if text != mark), len(cells))

    def cell(row, column):
        top, text = rows[row][0], texts[row][column]
        box = (50 + 40 * column, top, 90 + 40 * column, top + LINE)
        if text in ("", "<", "^"):
            return Cell("", None, page, box)
        down = run([below[column] for below in texts[row + 1 :]], "^")
        return Cell(text, None, page, box, down, run(texts[row][column + 1 :], "<"))

    return Table([[cell(r, c) for c in range(len(texts[0]))] for r in range(len(texts))], page)


class Read:
    def __init__(self, *pages, config=None, extensions=()):
        self.knowledge = load_knowledge(extensions)
        self.normalized = normalize([document(*pages)], config or Config(), self.knowledge)
        self.rows = {p.part_number: self.normalized.rows[p.row] for p in self.normalized.parts}
        self.names = list(self.rows)
        self.alarms = [f for f in self.normalized.findings if f.severity != "info"]

    def values(self, name):
        """Each figure as printed, with its unit."""
        return _values(self.rows[name])

    def points(self, name):
        key = self.rows[name].key
        return {row.condition: _values(row) for row in self.normalized.rows if row.owner == key}

    def labelled(self, name):
        cells = self.rows[name].cells.values()
        return {cell.label: (cell.value, cell.unit) for cell in cells if cell.value is not None}


def _values(row):
    return {q: (cell.value, cell.unit) for q, cell in row.cells.items() if cell.value is not None}
