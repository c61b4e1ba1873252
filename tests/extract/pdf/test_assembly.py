import pytest

from catalint.extract.pdf import assemble, read_pages, read_pdf
from tests.extract.pdf.drawn import ROWS, grids, read, table
from tests.typeset import NEW_PAGE, STYLES, Grid, typeset

HEADER = ["Size", "Bore (mm)", "Torque (Nm)"]
BODY = [[f"K{bore}", str(bore), str(bore * 37)] for bore in range(20, 90)]


@pytest.mark.parametrize("style", STYLES)
@pytest.mark.parametrize("repeated", [True, False])
def test_a_table_is_carried_over_a_page_break(pdf, style, repeated):
    document = read_pdf(typeset(pdf, [Grid([HEADER, *BODY], repeat_header=repeated)], style))
    first, second = grids(document)
    assert [table.continues for table in document.tables] == [False, True]
    assert first + second[repeated:] == [HEADER, *BODY]


def test_a_table_under_a_new_title_is_a_new_table(pdf):
    blocks = ["Light series", Grid(ROWS), NEW_PAGE, "Heavy series", Grid(ROWS)]
    assert [t.continues for t in read_pdf(typeset(pdf, blocks)).tables] == [False, False]


def test_a_spanning_value_is_carried_over_and_keeps_its_place(pdf):
    def page(label, rows):
        def draw(canvas):
            canvas.grid([60, 130], [700, 680, 640])
            canvas.drawString(68, 686, "Series")
            canvas.drawString(68, 656, label)
            table(canvas, [ROWS[0], *rows], left=130)

        return draw

    second = read(pdf, page("Light", ROWS[1:3]), page("", ROWS[3:])).tables[1]
    label = second.rows[1][0]
    assert second.continues
    assert (label.text, label.row_span, label.page) == ("Light", 2, 1)


def test_pages_read_apart_give_the_same_document(pdf):
    typeset(pdf, [Grid([HEADER, *BODY])])
    pages = read_pages(pdf, range(1, 2)) + read_pages(pdf, range(1))
    assert assemble(pdf.name, pages) == read_pdf(pdf)
