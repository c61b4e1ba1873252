"""No row is lost to a gap, a sub-heading or a page break; one that is still lost is reported."""

import json

import pytest

from catalint.extract.pdf import read_pdf
from tests.extract.pdf.drawn import grids, passages, place, read, table
from tests.shared import REPOSITORY

CASES = REPOSITORY / "tests/cases/files"
HEADER = ["Part", "Bore", "Outside", "Torque", "Weight"]
BODY = [
    [f"VK-{d}", str(d), str(2 * d + 7), str(d * d - 3), f"0.{d + 4}"]
    for d in (20, 25, 32, 40, 55, 60, 75)
]
either_style = pytest.mark.parametrize("ruled", [True, False], ids=["ruled", "borderless"])


def joined(document):
    """The rows of the one table that the document has, over all its pages."""
    assert [t.continues for t in document.tables] == [False] + [True] * (len(document.tables) - 1)
    assert document.gaps == ()
    return [row for rows in grids(document) for row in rows]


def page(rows, ruled, footer="Page 1", **where):
    def draw(canvas):
        canvas.drawString(60, 810, "Velkor catalog")
        table(canvas, rows, ruled=ruled, **where)
        canvas.drawString(280, 20, footer)

    return draw


@pytest.mark.parametrize(
    "name",
    [
        "gap-before-last-two-rows.pdf",
        "header-alone-at-foot-of-page.pdf",
        "last-row-alone-on-next-page-ruled.pdf",
        "two-rows-on-next-page-borderless.pdf",
        "part-number-wraps-at-hyphen.pdf",
        "slanted-headers.pdf",
    ],
)
def test_a_saved_file_gives_all_its_rows_under_their_header(name):
    cases = json.loads((CASES / "expected.json").read_bytes())
    parts = next(case["parts"] for case in cases if case["file"] == name)
    rows = joined(read_pdf(CASES / name))
    assert rows[0][0] == "Part number"
    assert rows[0][3].startswith("Torque")
    assert [[row[0], *map(float, row[1:])] for row in rows[-len(parts) :]] == [
        [number, *values.values()] for number, values in parts.items()
    ]


@either_style
@pytest.mark.parametrize("gap", [25, 60])
@pytest.mark.parametrize("first", [0, 1, 4, 5, 6])
def test_a_gap_does_not_end_a_table(pdf, ruled, gap, first):
    gap = min(gap, 25) if first == 0 else gap

    def draw(canvas):
        table(canvas, [HEADER, *BODY[:first]], ruled=ruled)
        table(canvas, BODY[first:], ruled=ruled, top=680 - 20 * first - gap)

    assert joined(read(pdf, draw)) == [HEADER, *BODY]


@either_style
@pytest.mark.parametrize("first", [3, 5, 6])
def test_rows_go_on_under_a_sub_heading(pdf, ruled, first):
    def draw(canvas):
        table(canvas, [HEADER, *BODY[:first]], ruled=ruled)
        table(canvas, BODY[first:], ruled=ruled, top=640 - 20 * first)
        canvas.setFont("Helvetica-Bold", 13)
        canvas.drawString(*place(first + 2, 0), "Large sizes, made to order")

    heading = ["Large sizes, made to order", "", "", "", ""]
    assert joined(read(pdf, draw)) == [HEADER, *BODY[:first], heading, *BODY[first:]]


@either_style
@pytest.mark.parametrize("left", [60, 100], ids=["same margin", "facing page"])
@pytest.mark.parametrize("first", [0, 1, 2, 5, 6])
def test_a_page_break_may_fall_after_any_row(pdf, ruled, left, first):
    start = page([HEADER, *BODY[:first]], ruled, top=80 + 20 * first)
    document = read(pdf, start, page(BODY[first:], ruled, "Page 2", top=780, left=left))
    # A header that has no row under it is repeated.
    assert joined(document) == [HEADER] * (1 if first else 2) + BODY
    assert passages(document) == ["Velkor catalog", "Page 1", "Velkor catalog", "Page 2"]


@either_style
def test_one_row_under_a_repeated_header_is_kept(pdf, ruled):
    pages = page([HEADER, *BODY[:6]], ruled, top=200), page([HEADER, BODY[6]], ruled, top=780)
    assert joined(read(pdf, *pages)) == [HEADER, *BODY[:6], HEADER, BODY[6]]


@either_style
@pytest.mark.parametrize("first", [3, 6])
def test_a_sub_heading_at_the_top_of_a_page_stays_with_its_rows(pdf, ruled, first):
    def second(canvas):
        canvas.drawString(68, 746, "Large sizes")
        table(canvas, BODY[first:], ruled=ruled, top=735)

    rows = joined(read(pdf, page([HEADER, *BODY[:first]], ruled, top=200), second))
    assert rows == [HEADER, *BODY[:first], ["Large sizes", "", "", "", ""], *BODY[first:]]


@either_style
def test_a_lone_last_row_may_wrap_in_a_cell(pdf, ruled):
    def second(canvas):
        table(canvas, [["", *BODY[6][1:]]], ruled=ruled, top=780)
        canvas.drawString(68, 771, "VK-STEEL-")
        canvas.drawString(68, 761, "075")

    rows = joined(read(pdf, page([HEADER, *BODY[:6]], ruled, top=200), second))
    assert rows[7:] == [["VK-STEEL-075", *BODY[6][1:]]]


def test_figures_under_other_headings_do_not_end_the_table_of_the_page_before(pdf):
    screws = [["Screw", "Count", "Class", "Key", "Length"], ["M8", "6", "12.9", "5", "30"]]
    document = read(pdf, page([HEADER, *BODY], False, top=220), page(screws, False, top=780))
    assert grids(document) == [[HEADER, *BODY], screws]
    assert not document.tables[1].continues


@either_style
def test_a_row_too_far_from_its_table_is_reported(pdf, ruled):
    def draw(canvas):
        table(canvas, [HEADER, *BODY[:6]], ruled=ruled)
        table(canvas, BODY[6:], ruled=False, top=400)

    document = read(pdf, draw, size=(600, 800))
    (gap,) = document.gaps
    assert (gap.scope, gap.pages, gap.text) == ("spot", (1,), "VK-75 75 157 5622 0.79")
    assert gap.box == pytest.approx((68, 406.5, 367.5, 416), abs=1)


def test_axes_callouts_and_footers_near_a_table_are_not_reported(pdf):
    def draw(canvas):
        table(canvas, [HEADER, *BODY])
        canvas.circle(240, 750, 30)
        table(canvas, [["12.5", "40", "7.25", "118"]], ruled=False, top=790)
        table(canvas, [["0", "500", "1000", "1500", "2000"]], ruled=False, top=400)
        table(canvas, [["14", "1015763", "07/2019", "V05"]], ruled=False, top=60)
        table(canvas, [["2024", "Velkor", "Edition 3", "Catalog", "17"]], ruled=False, top=40)

    assert joined(read(pdf, draw)) == [HEADER, *BODY]
