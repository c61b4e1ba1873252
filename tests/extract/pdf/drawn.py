"""Pages drawn stroke by stroke, and what is read from them."""

import io

import numpy as np
import pypdfium2
from PIL import Image
from reportlab.lib.pagesizes import A4
from reportlab.lib.utils import ImageReader
from reportlab.pdfgen.canvas import Canvas

from catalint.extract.pdf import read_pdf
from catalint.model.records.document import Passage

ROWS = [
    ["Size", "Bore", "Torque", "Weight"],
    ["K20", "20", "1000", "0.25"],
    ["K25", "25", "1350", "0.31"],
    ["K30", "30", "2200", "0.48"],
    ["K35", "35", "2875", "0.67"],
]
WIDTH, HEIGHT = 70, 20


def read(path, *pages, size=A4):
    """Each page is a function that draws on a canvas."""
    canvas = Canvas(str(path), pagesize=size, invariant=True)
    for draw in pages:
        canvas.setFont("Helvetica", 10)
        draw(canvas)
        canvas.showPage()
    canvas.save()
    return read_pdf(path)


def place(row, column, left=60, top=700):
    """Where the text of a cell of `table` starts."""
    return left + column * WIDTH + 8, top - row * HEIGHT - 14


def table(canvas, rows=ROWS, *, ruled=True, left=60, top=700, write=None):
    if ruled:
        xs = [left + column * WIDTH for column in range(len(rows[0]) + 1)]
        canvas.grid(xs, [top - row * HEIGHT for row in range(len(rows) + 1)])
    for r, row in enumerate(rows):
        for c, text in enumerate(row):
            (write or canvas.drawString)(*place(r, c, left, top), text)


def with_cell(row, column, text):
    return [
        [text if (r, c) == (row, column) else t for c, t in enumerate(line)]
        for r, line in enumerate(ROWS)
    ]


def scripted(canvas, x, y, *parts):
    """Write (text, rise) pairs; whatever is off the baseline is smaller."""
    text = canvas.beginText(x, y)
    for string, rise in parts:
        text.setFont("Helvetica", 7 if rise else 10)
        text.setRise(rise)
        text.textOut(string)
    text.setRise(0)
    canvas.drawText(text)
    canvas.setFont("Helvetica", 10)


def picture_of(path, dpi=200):
    return pypdfium2.PdfDocument(path.read_bytes())[0].render(dpi / 72).to_pil().convert("L")


def scanned(picture, degrees):
    """As a flat-bed scanner gives it: askew, grey and grainy."""
    pixels = np.array(picture.rotate(degrees, Image.BICUBIC, fillcolor=255)) * 0.88 + 15
    pixels += np.random.default_rng(0).normal(0, 8, pixels.shape)
    return Image.fromarray(pixels.clip(0, 255).astype(np.uint8))


def paste(canvas, picture, *box):
    file = io.BytesIO()
    picture.save(file, "JPEG", quality=80)
    canvas.drawImage(ImageReader(io.BytesIO(file.getvalue())), *box)


def grids(document):
    return [[[cell.text for cell in row] for row in table.rows] for table in document.tables]


def spans(table):
    return {
        (r, c): (cell.row_span, cell.column_span)
        for r, row in enumerate(table.rows)
        for c, cell in enumerate(row)
        if cell.text
    }


def passages(document):
    return [block.text for block in document.blocks if isinstance(block, Passage)]
