"""No two cells are fused, and no value moves to another row or column."""

import pytest
from reportlab.lib import colors

from catalint.extract.pdf import read_pdf
from tests.extract.pdf.drawn import (
    ROWS,
    grids,
    passages,
    place,
    read,
    scripted,
    spans,
    table,
    with_cell,
)
from tests.shared import REPOSITORY

HEADER = ["Type", "Shaft", "Torque", "D", "H", "Mass"]
SIZES = [("S24", "50", "19", "0.2"), ("S30", "60", "21", "0.3"), ("S36", "72", "23", "0.5")]
SIZES += [("S44", "80", "25", "0.7")]


def discs(shafts, line):
    """Each size on several shafts, with what they share printed on the line given."""
    rows = [HEADER]
    for number, (name, *shared) in enumerate(SIZES):
        for shaft in range(shafts):
            bore = 18 + 7 * number + 2 * shaft
            first, *rest = (name, *shared) if shaft == line else [""] * 4
            rows.append([first, str(bore), str(bore * bore - 9), *rest])
    return rows


def shade(canvas, rows, every):
    canvas.setFillColor(colors.lightgrey)
    for start in range(0, rows, 2 * every):
        canvas.rect(60, 680 - 20 * (start + every), 420, 20 * every, stroke=0, fill=1)
    canvas.setFillColor(colors.black)


def slanted(canvas, x, y, text, degrees):
    canvas.saveState()
    canvas.translate(x, y)
    canvas.rotate(degrees)
    (canvas.drawString if degrees > 0 else canvas.drawRightString)(0, 0, text)
    canvas.restoreState()


def test_the_saved_file_with_rules_between_groups_of_columns():
    path = REPOSITORY / "tests/cases/files/rules-between-column-groups.pdf"
    (found,) = read_pdf(path).tables
    first = ["VS24", "18", "135", "24", "50", "14", "19", "12", "5", "M6", "11460", "0.2"]
    assert [cell.text for cell in found.rows[1]] == first
    assert [[cell.row_span for cell in row] for row in found.rows[1::3]] == [
        [3, 1, 1] + [3] * 9
    ] * 8


@pytest.mark.parametrize("marks", ["shaded", "ruled"])
@pytest.mark.parametrize(("shafts", "line"), [(2, 0), (2, 1), (3, 0), (3, 1), (3, 2), (4, 1)])
def test_what_a_block_of_rows_shares_spans_the_block(pdf, marks, shafts, line):
    def draw(canvas):
        bottom = 680 - 80 * shafts
        if marks == "shaded":
            shade(canvas, 4 * shafts, shafts)
        inner = range(680, bottom, -20 * shafts) if marks == "ruled" else [680]
        canvas.grid([60, 130, 410, 480], [700, *inner, bottom])
        table(canvas, discs(shafts, line), ruled=False)

    document = read(pdf, draw)
    assert grids(document) == [discs(shafts, 0)]
    found = spans(document.tables[0])
    assert {found[1 + shafts * n, c] for n in range(4) for c in (0, 3, 4, 5)} == {(shafts, 1)}


@pytest.mark.parametrize(("shafts", "line"), [(2, 0), (3, 0), (3, 1)])
def test_groups_of_rows_need_no_rules(pdf, shafts, line):
    document = read(pdf, lambda canvas: table(canvas, discs(shafts, line), ruled=False))
    assert grids(document) == [discs(shafts, 0)]
    assert {cell.row_span for row in document.tables[0].rows[1::shafts] for cell in row[3:]} == {
        shafts
    }


def test_white_space_tells_which_rows_share_a_value(pdf):
    rows = [[name or "short", *rest] for name, *rest in discs(2, 0)]

    def draw(canvas):
        table(canvas, rows[:1], ruled=False)
        for pair in range(4):
            table(canvas, rows[1 + 2 * pair : 3 + 2 * pair], ruled=False, top=680 - 46 * pair)

    document = read(pdf, draw)
    assert grids(document) == [rows]
    assert [row[3].row_span for row in document.tables[0].rows[1::2]] == [2] * 4


def test_a_line_centred_on_four_rows_does_not_fuse_them(pdf):
    def draw(canvas):
        canvas.grid(range(60, 481, 70), [700, 680, 630, 580, 530, 480])
        table(canvas, [HEADER], ruled=False)
        for index, row in enumerate(discs(4, 0)[1:]):
            top = 682 - 50 * (index // 4)
            table(canvas, [["", *row[1:3]]], ruled=False, top=top - 11 * (index % 4))
            table(canvas, [[row[0], "", "", *row[3:]]], ruled=False, top=top - 16.5)

    assert grids(read(pdf, draw)) == [discs(4, 0)]


def test_a_value_in_the_middle_of_several_products_spans_them(pdf):
    rows = [["Model", "A10", "A20", "A30", "A40"], ["Torque", "1.6", "3.2", "6.4", "12.8"]]
    rows += [["Current", "1.1", "2.6", "4.0", "7.2"], ["Mass", "0.3", "0.5", "0.8", "1.2"]]

    def draw(canvas):
        table(canvas, rows, ruled=False, write=canvas.drawCentredString)
        for row, texts in ((4, {0: "Speed", 2.5: "3000"}), (5, {0: "Load", 1.5: "68", 3.5: "245"})):
            for column, text in texts.items():
                canvas.drawCentredString(*place(row, column), text)

    (found,) = read(pdf, draw).tables
    shared = [
        [(cell.text, cell.column_span) for cell in row if cell.text] for row in found.rows[4:]
    ]
    assert shared == [[("Speed", 1), ("3000", 4)], [("Load", 1), ("68", 2), ("245", 2)]]


def test_headings_over_one_rule_share_its_columns_out(pdf):
    rows = [["Size", "Rated", "Peak", "Alternating", "Bore", "Length"]]
    rows += [[f"K{n}", *(str(n * k) for k in (13, 27, 4, 1, 3))] for n in (20, 25, 32)]

    def draw(canvas):
        table(canvas, rows, ruled=False, write=canvas.drawCentredString)
        canvas.line(105, 700, 455, 700)
        canvas.drawCentredString(*place(-1, 2), "Torque")
        canvas.drawCentredString(*place(-1, 4.5), "Sizes (mm)")

    found = spans(read(pdf, draw).tables[0])
    assert (found[0, 1], found[0, 4]) == ((1, 3), (1, 2))


def test_decimals_that_a_space_alone_parts_are_two_columns(pdf):
    pairs = ["Min. Max.", "19.98 20.02", "24.97 25.03", "29.96 30.04", "34.95 35.05"]
    rows = [[row[0], pair, row[3]] for row, pair in zip(ROWS, pairs, strict=True)]
    found = grids(read(pdf, lambda canvas: table(canvas, rows, ruled=False)))[0]
    assert found[-4:] == [[name, *pair.split(), mass] for name, pair, mass in rows[1:]]


def test_a_range_that_is_padded_to_line_up_stays_one_cell(pdf):
    def draw(canvas):
        table(canvas, [ROWS[0], *([row[0], "", *row[2:]] for row in ROWS[1:])])
        for row in range(1, 5):
            x, y = place(row, 1)
            canvas.drawString(x, y, f"{row} to")
            canvas.drawString(x + 28, y, str(10 * row))

    assert [row[1] for row in grids(read(pdf, draw))[0][1:]] == [
        f"{n} to {n}0" for n in range(1, 5)
    ]


def test_dots_for_a_missing_value_keep_its_place(pdf):
    assert grids(read(pdf, lambda c: table(c, with_cell(2, 2, "......")))) == [with_cell(2, 2, "…")]


@pytest.mark.parametrize("ruled", [True, False])
@pytest.mark.parametrize("degrees", [30, 45, 60, 90, -45])
def test_slanted_headings_head_the_columns_at_their_feet(pdf, ruled, degrees):
    def draw(canvas):
        table(canvas, ROWS[1:], ruled=ruled)
        for column, text in enumerate(ROWS[0]):
            slanted(canvas, 80 + 70 * column, 704, text, degrees)

    document = read(pdf, draw)
    assert (grids(document), passages(document)) == ([ROWS], [])


@pytest.mark.parametrize("ruled", [True, False])
@pytest.mark.parametrize("drop", [0, 5.5, 11], ids=["top", "middle", "bottom"])
@pytest.mark.parametrize("start", ["VK-STEEL-", "VK-20/", "vk-"])
def test_a_part_number_that_wraps_has_no_space_in_it(pdf, ruled, drop, start):
    def draw(canvas):
        table(canvas, ROWS[:1], ruled=ruled)
        for index, row in enumerate(ROWS[1:]):
            top = 682 - 30 * index
            if ruled:
                canvas.grid(range(60, 341, 70), [top - 2, top - 32])
            table(canvas, [[start]], ruled=False, top=top)
            table(canvas, [[row[0]]], ruled=False, top=top - 11)
            table(canvas, [["", *row[1:]]], ruled=False, top=top - drop)

    assert grids(read(pdf, draw)) == [[ROWS[0], *([start + row[0], *row[1:]] for row in ROWS[1:])]]


def test_a_heading_that_is_hyphenated_to_fit_is_one_word(pdf):
    def draw(canvas):
        canvas.grid(range(60, 341, 70), [712, 680])
        table(canvas, [with_cell(0, 2, "moment")[0]], ruled=False)
        canvas.drawString(208, 698, "Dreh-")
        table(canvas, ROWS[1:], top=680)

    assert grids(read(pdf, draw)) == [with_cell(0, 2, "Drehmoment")]


def test_each_block_of_a_data_sheet_has_its_own_columns(pdf):
    pairs = [["Frame", "225S/M", "Duty", "S1"], ["Speed", "1780 rpm", "Altitude", "1000 m"]]
    pairs += [["Torque", "30.1 kgfm", "Mass", "446 kg"], ["Slip", "1.11 %", "Noise", "67 dB(A)"]]

    def draw(canvas):
        canvas.grid([60, 270, 480], [700, 620, 560])
        for left, half in ((60, slice(2)), (270, slice(2, 4))):
            for index, (key, value) in enumerate(row[half] for row in pairs):
                canvas.drawString(*place(index, 0, left), key)
                canvas.drawString(*place(index, 1, left), f": {value}")
        for index, row in enumerate(
            ["Load 50 75 100", "Yield 94.5 95.0 95.4", "Cos 0.72 0.81 0.85"]
        ):
            for x, text in zip((68, 145, 170, 230), row.split(), strict=True):
                canvas.drawString(x + 10 * (x == 170), 606 - 20 * index, text)
            canvas.drawString(278, 606 - 20 * index, "Measured")

    first, second = grids(read(pdf, draw))
    assert first == pairs
    assert second[1] == ["Yield", "94.5", "95.0", "95.4", "Measured"]


def test_a_later_twin_may_lack_the_last_columns(pdf):
    right = [ROWS[0][:3], *([f"K{n}", str(n), str(n * 71)] for n in (40, 45, 50, 60))]

    def draw(canvas):
        table(canvas)
        table(canvas, right, left=340)

    assert grids(read(pdf, draw)) == [ROWS, right]


def test_the_callouts_of_a_drawing_beside_a_table_are_no_columns(pdf):
    def draw(canvas):
        table(canvas, ruled=False)
        for step, text in enumerate(["øD", "L1", "B"]):
            canvas.circle(450, 665 - 25 * step, 12)
            canvas.drawString(420 + 22 * step, 672 - 23 * step, text)

    assert grids(read(pdf, draw)) == [ROWS]


def test_a_drawing_whose_lines_cross_is_no_table(pdf):
    def draw(canvas):
        canvas.grid([100, 130, 160, 190], [700, 680, 660, 640])
        for step in range(4):
            canvas.circle(115 + 20 * step, 670, 6)
        for x, y, text in [(108, 686, "M"), (138, 686, "LF"), (108, 666, "S"), (168, 666, "C")]:
            canvas.drawString(x, y, text)
            canvas.drawString(x + 3, y - 20 - 20 * (y > 680), text.lower())

    assert grids(read(pdf, draw)) == []


def test_a_fraction_with_a_lowered_denominator_is_a_mixed_number(pdf):
    def draw(canvas):
        table(canvas, with_cell(2, 1, ""))
        scripted(canvas, *place(2, 1), ("9", 0), ("1", 4), ("/", 0), ("2", -4))

    assert grids(read(pdf, draw)) == [with_cell(2, 1, "9 1/2")]


def test_a_value_is_not_spread_over_an_empty_cell_by_rules_between_groups_of_rows(pdf):
    rows = [ROWS[0], *([f"K{n}", str(n), str(n * 71), f"0.{n}"] for n in range(20, 32))]
    rows[10][2] = rows[12][2] = ""

    def draw(canvas):
        canvas.grid(range(60, 341, 70), [700, *range(680, 439, -60)])
        table(canvas, rows, ruled=False)

    document = read(pdf, draw)
    assert grids(document) == [rows]
    assert set(spans(document.tables[0]).values()) == {(1, 1)}


def test_a_second_header_in_one_frame_starts_another_table(pdf):
    large = [
        ["Size", "Bore", "Torque × 1000", "Weight"],
        *([f"K{n}", str(n), "9.5", "31"] for n in (200, 220, 240)),
    ]
    assert grids(read(pdf, lambda canvas: table(canvas, ROWS + large))) == [ROWS, large]


def test_ratings_that_share_a_box_with_the_products_names_are_rows(pdf):
    rows = [["Size", "A1", "A2", "A3", "A4"], ["Bore", "50", "65", "78", "98"]]
    rows += [["Speed", "8000", "6500", "5600", "5000"], ["10", "1.2", "2.5", "4.5", "7.8"]]
    rows += [[str(n), *(f"{n * k / 10}" for k in (1.2, 2.5, 4.5, 7.8))] for n in (20, 50, 100)]

    def draw(canvas):
        canvas.grid(range(60, 411, 70), [700, 640, 560])
        table(canvas, rows, ruled=False)

    assert grids(read(pdf, draw)) == [rows]


@pytest.mark.parametrize("overlap", [-2, 1])
def test_headings_that_run_into_each_other_stay_apart(pdf, overlap):
    def draw(canvas):
        table(canvas, [["Size", "Outer bore (mm)", "", "Weight"], *ROWS[1:]], ruled=False)
        x, y = place(0, 1)
        canvas.drawString(x + canvas.stringWidth("Outer bore (mm)") - overlap, y, "Torque (Nm)")

    assert grids(read(pdf, draw))[0][0] == ["Size", "Outer bore (mm)", "Torque (Nm)", "Weight"]
