import pytest
from reportlab.lib import colors

from catalint.extract.pdf import read_pdf
from tests.extract.pdf.drawn import ROWS, grids, passages, place, read, spans, table, with_cell
from tests.typeset import STYLES, Grid, typeset


def grid(text, header=1, **options):
    return Grid([line.strip().split("|") for line in text.strip().splitlines()], header, **options)


BUSHINGS = grid(
    """
    Series|Part number|Max. transmissible|<|Dimensions (mm)|<|<|Hub pressure (N/mm²)
    ^|^|Torque (Nm)|Thrust (kN)|d|D|L|^
    Light duty|KB 10 x 20|1,250|12.5|10|20|1 1/4|84
    ^|KB 12 x 22|1,900|14.0|12|22|1 3/8|93
    ^|KB 14 x 26|2,400|-|14|26|1 1/2|102
    Heavy duty|KB 16 x 32|3,100|21.5|16|32|2|110
    ^|KB 20 x 38|4,750|25.0|20|38|2 1/4|118
    """,
    header=2,
)
HUBS = grid(
    """
    Shaft (mm)|Yield strength (N/mm²)|<|<|<|<
    ^|150|200|250|300|350
    20|61.6|53.2|48.8|46.2|44.4
    22|60.5|52.5|48.3|45.8|44.0
    24|69.1|59.1|54.0|50.9|48.8
    """,
    header=2,
)


@pytest.mark.parametrize("style", STYLES)
@pytest.mark.parametrize(("align", "valign"), [(0.5, "MIDDLE"), (0, "TOP"), (0.5, "BOTTOM")])
@pytest.mark.parametrize("printed", [BUSHINGS, HUBS], ids=["worded", "numeric"])
def test_headers_keep_their_spans_and_their_lines_together(pdf, printed, style, align, valign):
    blocks = ["Locking assemblies", printed, "Other sizes on request."]
    document = read_pdf(typeset(pdf, blocks, style, align=align, valign=valign))
    assert grids(document) == [printed.texts()]
    assert spans(document.tables[0]) == printed.spans()
    assert passages(document) == blocks[::2]


@pytest.mark.parametrize("style", STYLES)
def test_a_value_among_empty_cells_is_not_spread_over_them(pdf, style):
    printed = grid("Size|Key|Torque\n20||100\n25|6.5|150\n30||210\n35||280\n40|8.0|350\n45||420")
    assert spans(read_pdf(typeset(pdf, [printed], style)).tables[0]) == printed.spans()


def test_every_cell_has_its_page_and_box(pdf):
    document = read(pdf, lambda canvas: None, table, size=(600, 800))
    cell = document.tables[0].rows[1][2]
    assert (cell.text, cell.page, cell.ocr) == ("1000", 2, False)
    assert cell.box == pytest.approx((200, 120, 270, 140), abs=1)


@pytest.mark.parametrize("ruled", [True, False])
@pytest.mark.parametrize("apart", [0, 30])
def test_tables_side_by_side_stay_apart(pdf, ruled, apart):
    left = [row[:3] for row in ROWS]
    right = [left[0], ["K40", "40", "3100"], ["K45", "45", "3900"], ["K50", "50", "4700"]]

    def draw(canvas):
        table(canvas, left, ruled=ruled)
        table(canvas, right, ruled=ruled, left=270 + apart)

    assert grids(read(pdf, draw)) == [left, right]


def test_tables_in_one_frame_with_different_columns_are_parted(pdf):
    lower = [["Screw", "Count", "Class"], ["M6", "4", "10.9"], ["M8", "6", "12.9"]]

    def draw(canvas):
        table(canvas)
        canvas.rect(60, 520, 280, 80)
        canvas.drawString(170, 586, "Screws")
        canvas.grid([60, 165, 235, 340], [580, 560, 540, 520])
        table(canvas, lower, ruled=False, left=95, top=580)

    document = read(pdf, draw)
    assert grids(document) == [ROWS, lower]
    assert passages(document) == ["Screws"]


def test_rows_under_a_framed_header_belong_to_it(pdf):
    units = ["", "mm", "Nm", "kg"]

    def draw(canvas):
        table(canvas, [ROWS[0], units])
        table(canvas, ROWS[1:], ruled=False, top=660)

    assert grids(read(pdf, draw)) == [[ROWS[0], units, *ROWS[1:]]]


def test_a_rule_in_one_row_only_still_parts_its_cells(pdf):
    def draw(canvas):
        table(canvas, with_cell(2, 2, "13"))
        canvas.line(235, 640, 235, 660)
        canvas.drawString(243, 646, "15")

    found = read(pdf, draw).tables[0]
    assert [cell.text for cell in found.rows[2]] == ["K25", "25", "13", "15", "0.31"]
    assert spans(found)[1, 2] == (1, 2)


def test_a_stripe_through_a_spanning_cell_does_not_cut_it(pdf):
    def draw(canvas):
        canvas.setFillColor(colors.lightgrey)
        for y in (660, 620):
            canvas.rect(60, y, 280, 20, stroke=0, fill=1)
        canvas.setFillColor(colors.black)
        canvas.grid([60, 130, 200, 270, 340], [700, 680, 640, 600])
        canvas.lines([(130, 660, 340, 660), (130, 620, 340, 620)])
        table(canvas, [ROWS[0], *(["", *row[1:]] for row in ROWS[1:])], ruled=False)
        canvas.drawString(68, 656, "K2")
        canvas.drawString(68, 616, "K3")

    rows = read(pdf, draw).tables[0].rows
    assert [(row[0].text, row[0].row_span) for row in rows[1::2]] == [("K2", 2), ("K3", 2)]


@pytest.mark.parametrize("degrees", [90, -90])
def test_vertical_headers_read_forwards(pdf, degrees):
    def draw(canvas):
        canvas.grid([60, 130, 200, 270, 340], [750, 680])
        table(canvas, ROWS[1:], top=680)
        for column, text in enumerate(ROWS[0]):
            canvas.saveState()
            canvas.translate(90 + 70 * column, 715)
            canvas.rotate(degrees)
            canvas.drawCentredString(0, 0, text)
            canvas.restoreState()

    assert grids(read(pdf, draw)) == [ROWS]


@pytest.mark.parametrize("ruled", [True, False])
@pytest.mark.parametrize(("turned", "shown"), [(90, 90), (90, 0), (0, 90), (180, 180), (270, 0)])
def test_a_rotated_page_is_read_upright(pdf, ruled, turned, shown):
    def draw(canvas):
        canvas.setPageRotation(shown)
        canvas.translate(400, 400)
        canvas.rotate(turned)
        canvas.translate(-400, -400)
        table(canvas, ruled=ruled)

    document = read(pdf, draw, size=(800, 800))
    assert grids(document) == [ROWS]
    if turned == shown and ruled:
        assert document.tables[0].rows[0][0].box == pytest.approx((60, 100, 130, 120), abs=1)


def test_a_table_on_its_side_is_found_among_upright_text(pdf):
    def draw(canvas):
        for line in range(6):
            canvas.drawString(60, 800 - 12 * line, "The ratings hold for clean and oiled shafts.")
        canvas.translate(800, 100)
        canvas.rotate(90)
        table(canvas)

    assert grids(read(pdf, draw)) == [ROWS]


def test_a_watermark_stays_out_of_the_cells(pdf):
    def draw(canvas):
        table(canvas)
        canvas.translate(100, 600)
        canvas.rotate(30)
        canvas.setFont("Helvetica", 40)
        canvas.drawString(0, 0, "DRAFT 2")

    document = read(pdf, draw)
    assert (grids(document), passages(document)) == ([ROWS], ["DRAFT 2"])


def test_text_and_rules_that_clipping_hides_are_not_read(pdf):
    def draw(canvas):
        table(canvas)
        window = canvas.beginPath()
        window.rect(400, 100, 100, 100)
        canvas.clipPath(window, stroke=0)
        canvas.drawString(place(1, 2)[0] + 23, place(1, 2)[1], "99")
        canvas.line(50, 690, 350, 690)

    assert grids(read(pdf, draw)) == [ROWS]


def test_dot_leaders_are_dropped(pdf):
    rows = [ROWS[0], *([text + "." * 14 for text in row[:-1]] + row[-1:] for row in ROWS[1:])]
    assert grids(read(pdf, lambda canvas: table(canvas, rows, ruled=False))) == [ROWS]


def test_a_row_of_dashes_is_a_rule(pdf):
    def draw(canvas):
        table(canvas, ruled=False)
        canvas.drawString(60, 677, "-" * 80)

    document = read(pdf, draw)
    assert (grids(document), passages(document)) == ([ROWS], [])


def test_an_empty_cell_keeps_its_place(pdf):
    rows = with_cell(2, 1, "")
    assert grids(read(pdf, lambda canvas: table(canvas, rows, ruled=False))) == [rows]


def test_a_chart_is_no_table(pdf):
    def draw(canvas):
        canvas.grid(range(100, 301, 50), range(500, 701, 40))
        canvas.bezier(100, 500, 150, 650, 250, 680, 300, 690)
        for step in range(6):
            canvas.drawString(78, 497 + 40 * step, str(20 * step))
            canvas.drawString(306, 497 + 40 * step, str(5 * step))

    assert grids(read(pdf, draw)) == []
