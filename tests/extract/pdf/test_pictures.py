import numpy as np
import pytest
from PIL import Image, ImageDraw, ImageFilter
from reportlab.lib import colors
from reportlab.lib.pagesizes import A4

from catalint.model.records.document import Passage
from tests.extract.pdf.drawn import (
    ROWS,
    grids,
    passages,
    paste,
    picture_of,
    place,
    read,
    scanned,
    scripted,
    table,
    with_cell,
)

TITLE = "Locking assemblies"


def titled(canvas, ruled=True):
    canvas.drawString(60, 730, TITLE)
    table(canvas, ruled=ruled)


def embedded(pdf, draw=table):
    """A page with a real title over a picture of the table."""
    read(pdf, draw)
    crop = picture_of(pdf, 144).crop((100, 264, 700, 504))

    def page(canvas):
        canvas.drawString(60, 730, TITLE)
        paste(canvas, crop, 50, 590, 300, 120)

    return page


def scan(pdf, degrees, turn=0, ruled=True):
    read(pdf, lambda canvas: titled(canvas, ruled))
    picture = scanned(picture_of(pdf), degrees).rotate(turn, expand=True)
    size = A4[::-1] if turn % 180 else A4
    return lambda canvas: (canvas.setPageSize(size), paste(canvas, picture, 0, 0, *size))


def test_a_picture_of_a_table_is_read_and_marked(pdf):
    pytest.importorskip("rapidocr")

    def white_on_dark(canvas):
        canvas.setFillColor(colors.darkblue)
        canvas.rect(60, 680, 280, 20, fill=1)
        canvas.setFillColor(colors.white)
        table(canvas, ROWS[:1])
        canvas.setFillColor(colors.black)
        table(canvas, ROWS[1:], top=680)

    document = read(pdf, embedded(pdf, white_on_dark))
    title, found = document.blocks
    assert (title.text, title.ocr, document.gaps) == (TITLE, False, ())
    assert grids(document) == [ROWS]
    assert all(cell.ocr for row in found.rows for cell in row)


@pytest.mark.parametrize(("degrees", "turn", "ruled"), [(2, 0, True), (-1, 90, False)])
def test_a_crooked_scan_is_read(pdf, degrees, turn, ruled):
    pytest.importorskip("rapidocr")
    document = read(pdf, scan(pdf, degrees, turn, ruled))
    assert (grids(document), passages(document)) == ([ROWS], [TITLE])
    assert all(block.ocr for block in document.blocks if isinstance(block, Passage))
    if not turn:
        # The cell's centre, (95, 152) on the straight page, turned 2° about the page's centre.
        left, top, right, bottom = document.tables[0].rows[0][0].box
        assert ((left + right) / 2, (top + bottom) / 2) == pytest.approx((85.7, 159.2), abs=2)


@pytest.mark.usefixtures("without_ocr")
def test_without_the_extra_a_gap_names_the_pages_and_the_remedy(pdf):
    pages = [embedded(pdf), titled, scan(pdf, 1), scan(pdf, -1, 270, ruled=False)]
    (gap,) = read(pdf, *pages).gaps
    assert gap.pages == (1, 3, 4)
    assert "catalint[ocr]" in gap.remedy


@pytest.mark.usefixtures("without_ocr")
def test_letters_converted_to_outlines_are_a_gap_too(pdf):
    def draw(canvas):
        def write(x, y, text):
            # Each digit as the rings of an 8, which is all that the survey sees of it.
            for index in range(len(text)):
                for rise in (0, 3.6):
                    ring = canvas.beginPath()
                    ring.ellipse(x + 6 * index, y + rise, 5, 4)
                    ring.ellipse(x + 6 * index + 1, y + rise + 0.7, 3, 2.6)
                    canvas.drawPath(ring, stroke=0, fill=1)

        for line in range(5):
            canvas.drawString(60, 800 - 12 * line, "The ratings hold for clean and oiled shafts.")
        table(canvas, write=write)

    assert [gap.pages for gap in read(pdf, draw).gaps] == [(1,)]


@pytest.mark.usefixtures("without_ocr")
def test_the_hidden_text_of_a_searchable_scan_is_used_and_marked(pdf):
    read(pdf, table)
    picture = picture_of(pdf)

    def draw(canvas):
        paste(canvas, picture, 0, 0, *A4)
        table(canvas, ruled=False, write=lambda x, y, text: canvas.drawString(x, y, text, mode=3))

    document = read(pdf, draw)
    assert (grids(document), document.gaps) == ([ROWS], ())
    assert document.tables[0].rows[1][1].ocr


@pytest.mark.usefixtures("without_ocr")
def test_photos_and_drawings_beside_a_table_are_left_alone(pdf):
    noise = np.random.default_rng(0).integers(0, 256, (150, 200), dtype=np.uint8)
    photo = Image.fromarray(noise).resize((800, 600)).filter(ImageFilter.SHARPEN)
    drawing = Image.new("L", (600, 400), 255)
    pen = ImageDraw.Draw(drawing)
    for step in range(5):
        pen.ellipse((100 + 20 * step, 50 + 20 * step, 400 - 20 * step, 350 - 20 * step), width=2)
        pen.text((430, 60 + 50 * step), f"L{step}", font_size=22)

    def draw(canvas):
        titled(canvas)
        paste(canvas, photo, 60, 330, 320, 240)
        paste(canvas, drawing, 60, 80, 300, 200)

    document = read(pdf, draw)
    assert (grids(document), document.gaps) == ([ROWS], ())


def test_a_hairline_beside_a_dot_is_not_taken_for_a_speck():
    pytest.importorskip("rapidocr")
    from catalint.extract.pdf.pictures.ocr.shapes import find_chunks

    mask = np.zeros((120, 60), np.uint8)
    mask[10:90, 20] = mask[50:60, 25:35] = 1
    (chunk,) = find_chunks(mask, np.zeros_like(mask), 20)
    assert (chunk.left, chunk.base) == (20, 90)


def test_powers_and_minus_signs_are_kept(pdf):
    pytest.importorskip("rapidocr")
    cells = {
        (0, 3): ([("J (kgm", 0), ("2", 4), (")", 0)], "J (kgm²)"),
        (1, 3): ([("2.5x10", 0), ("-3", 4)], "2.5x10⁻³"),
        (2, 3): ([("3.1x10", 0), ("4", 4)], "3.1x10⁴"),
        (3, 3): ([("- 0.48", 0)], "-0.48"),
        (4, 3): ([("45°", 0)], "45°"),
    }

    def draw(canvas):
        table(canvas, [[*row[:3], ""] for row in ROWS])
        for (row, column), (parts, _) in cells.items():
            scripted(canvas, *place(row, column), *parts)

    (grid,) = grids(read(pdf, embedded(pdf, draw)))
    assert [row[3].replace("×", "x") for row in grid] == [text for _, text in cells.values()]


@pytest.mark.parametrize(
    ("guess", "confidence", "expected"),
    [
        ("额定扭矩", 0.8, "额定扭矩"),
        ("型", 0.6, "\ufffd"),
        ("一", 0.99, "-"),
        ("10^{-3}", 0.9, "10⁻³"),
        ("2x10^{3", 0.9, "2x10\ufffd"),
        ("$T_{N}$", 0.9, "TN"),
        ("ⅢI", 0.9, "III"),
    ],
)
def test_chinese_is_kept_and_latex_is_not(guess, confidence, expected):
    pytest.importorskip("rapidocr")
    from catalint.extract.pdf.pictures.ocr.shapes import Chunk
    from catalint.extract.pdf.pictures.ocr.spelling import spelled

    assert spelled(guess, confidence, Chunk(0, 0, 60, 20, 20, 3)) == expected


def under_a_picture(pdf, header):
    """Pages whose rows are text, and whose header is part of a picture."""
    read(pdf, lambda canvas: table(canvas, [header]))
    crop = picture_of(pdf).crop((139, 367, 972, 453))

    def page(canvas):
        paste(canvas, crop, 50, 679, 300, 31)
        table(canvas, ROWS[1:], top=680)

    return page


def test_a_header_that_is_a_picture_is_read_once_for_the_pages_that_repeat_it(pdf, monkeypatch):
    pytest.importorskip("rapidocr")
    from catalint.extract.pdf.pictures.ocr import scan

    other = with_cell(0, 2, "Thrust")
    first, second = under_a_picture(pdf, ROWS[0]), under_a_picture(pdf, other[0])
    calls, real = [], scan.read_header
    monkeypatch.setattr(scan, "read_header", lambda *given: calls.append(1) or real(*given))
    document = read(pdf, first, first, second)
    assert (grids(document), document.gaps, len(calls)) == ([ROWS, ROWS, other], (), 2)
    assert [row[0].ocr for row in document.tables[0].rows[:2]] == [True, False]


@pytest.mark.usefixtures("without_ocr")
def test_without_the_extra_such_a_header_is_a_gap(pdf):
    document = read(pdf, under_a_picture(pdf, ROWS[0]))
    assert grids(document) == [ROWS[1:]]
    assert [(gap.scope, "header" in gap.cause) for gap in document.gaps] == [("spot", True)]
