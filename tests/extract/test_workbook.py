import datetime
import io

import pytest
import xlsxwriter
from openpyxl.cell.rich_text import CellRichText, TextBlock
from openpyxl.cell.text import InlineFont

from catalint.extract.formats import OFFICE_CONTAINER
from catalint.extract.sheets.number_format import displayed
from tests.extract.reading import GRID, grids, passages, read, refusal, workbook


@pytest.mark.parametrize(
    ("number", "number_format", "shown"),
    [
        (0.1 + 0.2, "General", "0.3"),
        (98, "0.0", "98.0"),
        (2.345, "0.00", "2.35"),
        (22500, "#,##0", "22500"),
        (-1.5, "0.0#", "-1.5"),
        (0.0000137, "0.00E+00", "0.0000137"),
        (1.1875, "# ??/??", "1 3/16"),
        (1.19, "# ?/?", "1.19"),
        (0.25, "0%", "25%"),
        (20, '0 "mm"', "20 mm"),
        (241, "0000", "0241"),
    ],
)
def test_a_number_has_the_digits_that_its_cell_shows(number, number_format, shown):
    assert displayed(number, number_format) == shown


def test_every_sheet_is_read_under_its_name(tmp_path):
    def add_sheet(sheet):
        second = sheet.parent.create_sheet("Inch")
        for row in [["Series KX"], [], *GRID]:
            second.append(row)

    document = read(tmp_path, "a.xlsx", workbook(change=add_sheet))
    assert grids(document) == [GRID, GRID]
    assert [(t.sheet, t.rows[0][0].line) for t in document.tables] == [("Sheet", 1), ("Inch", 3)]
    assert passages(document) == [(1, "Series KX")]


def test_numeric_cells_are_marked_since_their_point_is_never_a_thousands_mark(tmp_path):
    document = read(tmp_path, "a.xlsx", workbook([["d", "D"], [1.125, "1.125"]]))
    assert [(cell.text, cell.typed) for cell in document.tables[0].rows[1]] == [
        ("1.125", True),
        ("1.125", False),
    ]


def test_merged_cells_keep_their_spans(tmp_path):
    def merge(sheet):
        sheet.merge_cells("A1:A2")
        sheet.merge_cells("B1:C1")

    rows = [["Size", "Torque", None], [None, "min", "max"], [24, 138, 278]]
    header = read(tmp_path, "a.xlsx", workbook(rows, merge)).tables[0].rows[0]
    assert [(cell.row_span, cell.column_span) for cell in header] == [(2, 1), (1, 2), (1, 1)]


def test_a_raised_footnote_mark_does_not_join_the_number(tmp_path):
    marked = CellRichText("332", TextBlock(InlineFont(vertAlign="superscript"), "1"))
    [grid] = grids(read(tmp_path, "a.xlsx", workbook([["d", "Mt"], [20, marked]])))
    assert grid[1] == ["20", "332¹"]


def test_shared_strings_keep_their_raised_marks_too(tmp_path):
    saved = io.BytesIO()
    with xlsxwriter.Workbook(saved) as book:
        sheet = book.add_worksheet()
        sheet.write_row(0, 0, ["d", "Mt"])
        sheet.write_rich_string(1, 1, "332", book.add_format({"font_script": 1}), "1")
    assert grids(read(tmp_path, "a.xlsx", saved.getvalue()))[0][1] == ["", "332¹"]


def test_a_size_that_became_a_date_is_not_passed_off_as_a_number(tmp_path):
    rows = [["d", "Mt"], [datetime.datetime(2020, 3, 4), 332]]
    assert grids(read(tmp_path, "a.xlsx", workbook(rows)))[0][1] == ["2020-03-04", "332"]


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (workbook()[:-300], "is damaged"),
        (bytes(range(256)), "is damaged"),
        (OFFICE_CONTAINER + bytes(600) + "EncryptedPackage".encode("utf-16-le"), "encrypted"),
        (workbook([]), "the file is empty"),
    ],
    ids=["cut short", "binary", "encrypted", "empty"],
)
def test_an_unusable_workbook_is_refused_with_its_cause(tmp_path, data, cause):
    assert cause in refusal(tmp_path, "a.xlsx", data)
