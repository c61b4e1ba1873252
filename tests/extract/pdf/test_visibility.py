"""The grid is what a viewer shows."""

import json
from itertools import chain
from pathlib import Path

import pytest

from catalint.extract.pdf import read_pdf
from tests.extract.pdf.drawn import ROWS, grids, place, with_cell
from tests.extract.pdf.written import CELL, RECT, X, Y, form, hidden, read, stream, table, text

CASES = Path(__file__).parents[2] / "cases/files"
BLANK = table(with_cell(2, 2, ""))
OLD, NEW = text("1950"), text("1350")
WHITE_BOX = f"q 1 g {CELL} re f Q\n"
LAYERS = "/OCProperties<</OCGs[6 0 R 7 0 R]/D<</OFF[6 0 R]>>>>"
EXTRAS = {
    "catalog": LAYERS,
    "resources": "/Properties<</Off 6 0 R/On 7 0 R>>"
    "/ExtGState<</Clear<</ca 0>>/Tint<</ca 0.3>>/Marker<</BM/Multiply>>>>"
    "/XObject<</White 8 0 R/Layer 9 0 R/Glass 10 0 R>>",
}
GREY = "/Subtype/Image/Width 1/Height 1/BitsPerComponent 8/ColorSpace/DeviceGray"
OBJECTS = (
    "<</Type/OCG/Name(old)>>",
    "<</Type/OCG/Name(new)>>",
    stream("\xff", GREY),
    form(OLD, "/BBox[0 0 595 842]/OC 6 0 R"),
    stream("\xff", GREY + "/SMask 11 0 R"),
    stream("\0", GREY),
)
PICTURE = f"q 50 0 0 15 {X - 3} {Y - 4} cm /White Do Q\n"
STRIKE = f"{X} {Y + 3} m {X + 22.3} {Y + 3} l S\n"
BESIDE = text("1350", X + 28)


@pytest.mark.parametrize("rotation", [0, 90])
@pytest.mark.parametrize(
    "content",
    [
        pytest.param(OLD + WHITE_BOX + NEW, id="white box"),
        pytest.param(OLD + f"q 1 g {X} {Y - 1} 23 7.3 re f Q " + NEW, id="box a little too low"),
        pytest.param(OLD + f"q 1 1 0 rg {CELL} re f Q " + NEW, id="yellow box"),
        pytest.param(OLD + f"q 1 G 12 w {X - 2} {Y + 3} m {X + 30} {Y + 3} l S Q " + NEW, id="pen"),
        pytest.param(OLD + PICTURE + NEW, id="picture"),
        pytest.param(f"q 1 g {OLD} Q " + NEW, id="white on white"),
        pytest.param(PICTURE + f"q 1 g {OLD} Q " + NEW, id="white on a white picture"),
        pytest.param(PICTURE + f"q 3 Tr {OLD} Q " + NEW, id="render mode on a picture"),
        pytest.param(f"q .8 g {CELL} re f {OLD} Q " + NEW, id="grey on grey"),
        pytest.param(f"q 3 Tr {OLD} Q " + NEW, id="render mode"),
        pytest.param(f"q /Clear gs {OLD} Q " + NEW, id="no opacity"),
        pytest.param(f"q 0 0 9 9 re W n {OLD} Q " + NEW, id="clipped"),
        pytest.param(text("1950", 700) + NEW, id="off the page"),
        pytest.param(f"/OC /Off BDC {OLD} EMC /OC /On BDC {NEW} EMC", id="layer"),
        pytest.param("/Layer Do " + NEW, id="form on a layer"),
        pytest.param(OLD + STRIKE + BESIDE, id="struck"),
        pytest.param(OLD + f"{X} {Y + 3} 22.3 .5 re f " + BESIDE, id="struck by a bar"),
        pytest.param(OLD + "9 9 m 30 9 l " + STRIKE + BESIDE, id="struck by one of many lines"),
        pytest.param(OLD + STRIKE + f"q 1 0 0 1 0 1.5 cm {STRIKE} Q " + BESIDE, id="struck twice"),
        pytest.param(OLD + f"{X} {Y} m {X + 23} {Y + 7} l S " + BESIDE, id="slashed"),
    ],
)
def test_a_replaced_figure_is_noted_and_its_successor_read(pdf, content, rotation):
    document = read(pdf, BLANK + content, *OBJECTS, **EXTRAS, page=f"/Rotate {rotation}")
    assert (grids(document), hidden(document)) == ([ROWS], ["1950"])


@pytest.mark.parametrize(
    "content",
    [
        pytest.param(f"q {CELL} re f 1 g {NEW} Q", id="white on black"),
        pytest.param(NEW + f"q /Tint gs 1 1 0 rg {CELL} re f Q", id="tint"),
        pytest.param(NEW + f"q /Marker gs 1 1 0 rg {CELL} re f Q", id="marker"),
        pytest.param(NEW + PICTURE.replace("White", "Glass"), id="transparent picture"),
        pytest.param(NEW + f"/OC /Off BDC {WHITE_BOX} EMC", id="box on a hidden layer"),
        pytest.param(NEW + f"/OC /Off BDC {STRIKE} EMC", id="strike on a hidden layer"),
        pytest.param(NEW + f"{X} {Y - 1.5} m {X + 22} {Y - 1.5} l S", id="underlined"),
        pytest.param(
            f"q .8 g {CELL} re f .8 G {STRIKE} Q " + NEW, id="line in the ground's colour"
        ),
        pytest.param(f"q {X} {Y - 4} 19.5 15 re W n {NEW} Q", id="half a digit clipped"),
        pytest.param(f"q 1 g 1 Tr {NEW} Q", id="outlined"),
        pytest.param(f"q .9 g {NEW} Q", id="pale"),
        pytest.param(NEW + WHITE_BOX + NEW, id="typed again"),
        pytest.param(f"q 0 0 {X + 11} 842 re W n {NEW} Q " + NEW, id="slice"),
        pytest.param(f"q {X - 3} {Y + 1} 50 9 re W n {NEW} Q", id="feet clipped"),
    ],
)
def test_a_figure_that_shows_is_kept(pdf, content):
    document = read(pdf, BLANK + content, *OBJECTS, **EXTRAS)
    assert [cell for row in grids(document)[0] for cell in row if cell] == list(chain(*ROWS))


def test_one_figure_of_a_row_that_is_set_as_one_text_can_be_covered(pdf):
    row = f"BT /F 10 Tf 68 {Y} Td [(K25)-5200(25)-5900(1950)-4800(0.31)] TJ ET\n"
    rows = [[""] * 4 if index == 2 else row for index, row in enumerate(ROWS)]
    document = read(pdf, table(rows) + row + WHITE_BOX + NEW)
    assert (grids(document), hidden(document)) == ([ROWS], ["1950"])


def test_a_table_that_is_painted_in_two_slices_is_whole(pdf):
    left, right = f"0 0 {X + 11} 842 re W n ", f"{X + 11} 0 400 842 re W n "
    document = read(pdf, f"q {left}{table()} Q q {right}{table()} Q")
    assert (grids(document), document.gaps) == ([ROWS], ())


def test_a_picture_that_is_pasted_over_a_figure_is_a_warning(pdf):
    document = read(pdf, table() + PICTURE, *OBJECTS, **EXTRAS)
    assert (grids(document), hidden(document)) == ([with_cell(2, 2, "")], ["1350"])
    assert [gap.box for gap in document.gaps if gap.scope == "spot"] == [(200, 182, 270, 202)]


def test_one_digit_can_be_replaced(pdf):
    box = f"q 1 g {X + 5.6} {Y - 2} 5.5 11 re f Q "
    assert grids(read(pdf, BLANK + OLD + box + text("3", X + 5.56))) == [ROWS]


def test_a_figure_typed_right_after_a_struck_one_stands_alone(pdf):
    assert grids(read(pdf, BLANK + text("19501350") + STRIKE)) == [ROWS]


def test_a_row_that_is_struck_out_is_no_row(pdf):
    document = read(pdf, table() + f"62 {Y + 3} m 338 {Y + 3} l S")
    assert [row for row in grids(document)[0] if any(row)] == ROWS[:2] + ROWS[3:]
    assert hidden(document) == ["K25 25 1350 0.31"]


def test_a_rule_through_a_value_that_spans_two_rows_strikes_nothing(pdf):
    rows = [[*row[:3], "" if index in (1, 2) else row[3]] for index, row in enumerate(ROWS)]
    document = read(pdf, table(rows) + text("0.25", place(1, 3)[0], 657))
    assert ("0.25" in str(grids(document)), hidden(document)) == (True, [])


def test_a_figure_that_its_cell_cuts_short_is_no_number_and_a_warning(pdf):
    document = read(pdf, BLANK + f"q {X} {Y - 4} 17 15 re W n {NEW} Q")
    assert grids(document) == [with_cell(2, 2, "135…")]
    assert sorted(gap.scope for gap in document.gaps) == ["hidden", "spot"]


def test_a_clip_that_grazes_the_line_leaves_the_decimal_comma(pdf):
    document = read(pdf, BLANK + f"q {X} {Y + 1.5} 40 9 re W n {text('1,35')} Q")
    assert grids(document) == [with_cell(2, 2, "1,35")]


LOOK = form("1 g 0 0 50 15 re B 0 g " + text("1350", 3, 4), "/BBox[0 0 50 15]")
LINE = form("1 1 m 23 1 l S", "/BBox[0 0 24 2]")
FIELD = f"/Subtype/Widget/FT/Tx/T(torque){RECT}/DA(/F 10 Tf 0 g)"


@pytest.mark.parametrize(
    ("content", "annotation"),
    [
        pytest.param(OLD, f"/Subtype/FreeText{RECT}/AP<</N 7 0 R>>", id="text box"),
        pytest.param(OLD, f"/Subtype/Stamp{RECT}/AP<</N 7 0 R>>", id="stamp"),
        pytest.param("", f"/Subtype/FreeText{RECT}/Contents(1350)", id="text box without a look"),
        pytest.param("", f"{FIELD}/V(1350)/AP<</N 7 0 R>>", id="field"),
        pytest.param("", f"{FIELD}/V(1350)", id="field without a look"),
        pytest.param(NEW, f"{FIELD}/V(1950)/F 2", id="hidden field"),
        pytest.param(NEW, f"{FIELD}/V(1950)/F 32", id="field for print only"),
        pytest.param(
            OLD + BESIDE,
            f"/Subtype/Square/Rect[{X - 3} {Y - 4} {X + 26} {Y + 11}]/IC[1 1 1]/C[1 1 1]",
            id="white square",
        ),
        pytest.param(
            NEW + text("1950", X + 28),
            f"/Subtype/Line/Rect[{X + 27} {Y + 2} {X + 51} {Y + 4}]/AP<</N 8 0 R>>",
            id="line",
        ),
        pytest.param(NEW, f"/Subtype/FreeText{RECT}/OC 9 0 R/AP<</N 10 0 R>>", id="hidden layer"),
        pytest.param(NEW, f"/Subtype/Text{RECT}/Contents(1950)", id="comment"),
        pytest.param(NEW, f"/Subtype/Highlight{RECT}/C[1 1 0]", id="highlight"),
        pytest.param(
            OLD + BESIDE,
            f"/Subtype/StrikeOut/Rect[{X} {Y - 2} {X + 23} {Y + 9}]/C[1 0 0]"
            f"/QuadPoints[{X} {Y + 9} {X + 23} {Y + 9} {X} {Y - 2} {X + 23} {Y - 2}]",
            id="strike",
        ),
    ],
)
def test_annotations_and_fields_count_as_a_viewer_shows_them(pdf, content, annotation):
    fields = "/AcroForm<</Fields[6 0 R]/DR<</Font<</F 4 0 R>>>>>>" * ("Widget" in annotation)
    objects = f"<</Type/Annot{annotation}>>", LOOK, LINE, OBJECTS[0], LOOK.replace("1350", "1950")
    fields += "/OCProperties<</OCGs[9 0 R]/D<</OFF[9 0 R]>>>>"
    document = read(pdf, BLANK + content, *objects, page="/Annots[6 0 R]", catalog=fields)
    assert grids(document) == [ROWS]
    assert document.tables[0].rows[2][2].box == pytest.approx((200, 182, 270, 202), abs=1)


@pytest.mark.parametrize("entries", ["", "/OC<</Type/OCG>>/AP<</N<<>>>>"], ids=["no font", "layer"])
def test_an_annotation_that_cannot_be_drawn_is_a_warning(pdf, entries):
    annotation = f"<</Subtype/FreeText{RECT}{entries}/Contents<FEFF626D77E9>>>"
    (gap,) = read(pdf, table(), annotation, page="/Annots[6 0 R]").gaps
    assert (gap.scope, gap.text, gap.pages) == ("spot", "扭矩", (1,))


@pytest.mark.usefixtures("without_ocr")
def test_the_text_under_a_scan_is_used_and_marked(pdf):
    document = read(pdf, table() + "595 0 0 842 0 0 cm /White Do", *OBJECTS, **EXTRAS)
    assert (grids(document), document.tables[0].rows[1][1].ocr) == ([ROWS], True)


@pytest.mark.parametrize(
    "name",
    [
        "clipped-description-overflows.pdf",
        "figure-corrected-by-annotation.pdf",
        "figure-corrected-with-white-box.pdf",
        "mathematical-italic-symbols.pdf",
        "row-on-hidden-layer.pdf",
        "value-in-form-field.pdf",
    ],
)
def test_saved_files_give_the_visible_grid(name):
    cases = json.loads((CASES / "expected.json").read_text(encoding="utf-8"))
    (parts,) = (case["parts"] for case in cases if case["file"] == name)
    ((header, *rows),) = grids(read_pdf(CASES / name))
    assert header[-5:-3] == ["d (mm)", "D (mm)"]
    assert {row[0]: [float(cell) for cell in row[-5:]] for row in rows} == {
        part: list(values.values()) for part, values in parts.items()
    }
