"""Small files written and read back."""

import io
import zipfile

import openpyxl
import pytest
from reportlab.pdfgen.canvas import Canvas

from catalint.extract import read_source
from catalint.model.errors import InputError
from catalint.model.records.document import Passage
from catalint.model.settings.config import SourceConfig

GRID = [
    ["Größe", "d (mm)", "Mt (Nm)", "pN (N/mm²)"],
    ["KX20", "20", "332", "95.5"],
    ["KX25", "25", "519", "98.0"],
    ["KX30", "30", "747", "101.5"],
]


def joined(separator, rows=GRID):
    return "".join(separator.join(row) + "\n" for row in rows)


def read(folder, name, content, **settings):
    path = folder / name
    path.write_bytes(content.encode() if isinstance(content, str) else content)
    return read_source(path, SourceConfig(file=name, **settings))


def refusal(folder, name, content, **settings):
    with pytest.raises(InputError) as caught:
        read(folder, name, content, **settings)
    assert caught.value.file == name
    return caught.value.cause


def grids(document):
    return [[[cell.text for cell in row] for row in table.rows] for table in document.tables]


def passages(document):
    return [(block.line, block.text) for block in document.blocks if isinstance(block, Passage)]


def workbook(rows=GRID, change=lambda sheet: None):
    book = openpyxl.Workbook()
    for row in rows:
        book.active.append(row)
    change(book.active)
    saved = io.BytesIO()
    book.save(saved)
    return saved.getvalue()


def workbook_of_xml(rows):
    """A workbook whose sheet holds the given XML, as no spreadsheet program would write it."""
    namespace = "http://schemas.openxmlformats.org/spreadsheetml/2006/main"
    sheet = f'<worksheet xmlns="{namespace}"><sheetData>{rows}</sheetData></worksheet>'
    saved = io.BytesIO()
    with (
        zipfile.ZipFile(io.BytesIO(workbook([]))) as plain,
        zipfile.ZipFile(saved, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as changed,
    ):
        for name in plain.namelist():
            changed.writestr(name, sheet if name.endswith("sheet1.xml") else plain.read(name))
    return saved.getvalue()


def write_pdf(path, pages):
    canvas = Canvas(str(path))
    for page in range(1, pages + 1):
        canvas.drawString(72, 720, f"This is page {page} of the catalog.")
        canvas.showPage()
    canvas.save()


def noted(document, scope):
    return [gap.text for gap in document.gaps if gap.scope == scope]


def whole(document):
    """The rows of a document's only table, with those that continue it."""
    first, *rest = document.tables
    assert not first.continues
    assert all(table.continues for table in rest)
    return [row for grid in grids(document) for row in grid]


def replaced(old, new, rows=GRID):
    return [[new if cell == old else cell for cell in row] for row in rows]
