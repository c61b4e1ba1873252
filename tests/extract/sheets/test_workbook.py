import datetime
import io
import struct

import pytest
import xlsxwriter
from openpyxl.cell.rich_text import CellRichText, TextBlock
from openpyxl.cell.text import InlineFont
from openpyxl.styles import Font, PatternFill
from openpyxl.worksheet.table import Table

from tests.extract.offices import Page, ods_of_xml, parts_of, strict, xls, xlsx, zipped
from tests.extract.reading import (
    GRID,
    grids,
    joined,
    noted,
    passages,
    read,
    refusal,
    replaced,
    workbook,
)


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


def calculated(rows):
    """As a program writes formulas that it cannot calculate: each with the result 0."""
    return xlsx(Page(rows))


@pytest.mark.parametrize("save", [workbook, calculated], ids=["no result", "placeholder"])
class TestFormulasWithoutResults:
    def test_in_a_table_they_are_no_values_and_are_reported(self, tmp_path, save):
        document = read(tmp_path, "a.xlsx", save(replaced("98.0", "=B3*4")))
        assert grids(document) == [replaced("98.0", "#N/A")]
        assert [(gap.scope, gap.line) for gap in document.gaps] == [("spot", 3)]

    def test_a_whole_row_of_them_is_reported(self, tmp_path, save):
        document = read(tmp_path, "a.xlsx", save([*GRID, ["=Old!A5", "=Old!B5", "=Old!C5"]]))
        assert [(gap.scope, gap.line) for gap in document.gaps] == [("spot", 5)]

    def test_totals_and_notes_beside_a_table_do_not_matter(self, tmp_path, save):
        rows = [GRID[0], [*GRID[1], "", "=TODAY()"], *GRID[2:], ["Sum", "=SUM(B2:B4)", "=MAX(C:C)"]]
        document = read(tmp_path, "a.xlsx", save(rows))
        assert (grids(document), document.gaps) == ([GRID], ())


def test_a_zero_that_a_spreadsheet_calculated_is_a_value(tmp_path):
    parts = parts_of(calculated(replaced("98.0", "=B3-25")))
    parts["xl/workbook.xml"] = parts["xl/workbook.xml"].replace(b'fullCalcOnLoad="1"', b"")
    document = read(tmp_path, "a.xlsx", zipped(parts))
    assert (grids(document), document.gaps) == ([replaced("98.0", "0")], ())


def test_a_size_that_became_a_date_is_reported_and_no_number(tmp_path):
    rows = replaced("25", datetime.datetime(2020, 3, 4))
    document = read(tmp_path, "a.xlsx", workbook(rows))
    assert grids(document) == [replaced("25", "2020-03-04")]
    assert noted(document, "spot") == ["2020-03-04"]


@pytest.mark.parametrize("date", ["4-Mar", "03. Apr", "Mar-16", "04.03.2026", "3月4日"])
def test_such_a_date_is_still_known_in_an_export(tmp_path, date):
    assert noted(read(tmp_path, "a.csv", joined(";", replaced("25", date))), "spot") == [date]


def test_a_column_of_real_dates_is_no_fault(tmp_path):
    rows = [[*GRID[0], "Valid from"], *([*row, datetime.date(2026, 1, 2)] for row in GRID[1:])]
    assert read(tmp_path, "a.xlsx", workbook(rows)).gaps == ()


def test_white_letters_on_a_fill_or_in_a_styled_table_are_visible(tmp_path):
    def whiten(sheet):
        for cell in sheet[1]:
            cell.font = Font(color="FFFFFF")

    def fill(sheet):
        whiten(sheet)
        for cell in sheet[1]:
            cell.fill = PatternFill("solid", "000080")

    def style(sheet):
        whiten(sheet)
        sheet.add_table(Table(displayName="Sizes", ref="A1:D4"))

    for change in (fill, style):
        assert grids(read(tmp_path, "a.xlsx", workbook(change=change))) == [GRID]


def test_the_strict_kind_reads_as_the_usual(tmp_path):
    assert grids(read(tmp_path, "a.xlsx", strict(xlsx(Page())))) == [GRID]


def container_of(stream):
    """An XLS file whose only stream has another name."""
    data = bytearray(xls(Page()))
    entry = data.index("Workbook".encode("utf-16-le"))
    struct.pack_into("<64sH", data, entry, stream.encode("utf-16-le"), 2 * len(stream) + 2)
    return bytes(data)


def with_sectors_in_a_ring():
    """A workbook under 4,096 bytes lies in small sectors. Here the first one follows itself."""
    data = bytearray(xls(Page()))
    root, book = (data.index(name.encode("utf-16-le")) for name in ("Root Entry", "Workbook"))
    struct.pack_into("<II", data, root + 116, 0, 512)
    [chains] = struct.unpack_from("<I", data, 76)
    struct.pack_into("<i", data, 512 * (chains + 1), -2)
    struct.pack_into("<II", data, book + 116, 0, 4000)
    # The table of small sectors is put in the stream's padding, which is all zeros.
    struct.pack_into("<II", data, 60, 7, 1)
    return bytes(data)


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (workbook()[:-300], "is damaged"),
        (bytes(range(256)), "is damaged"),
        (container_of("EncryptedPackage"), "encrypted"),
        (container_of("WordDocument"), "save it as DOCX"),
        (ods_of_xml("", kind="text"), "but no workbook"),
        (zipped({"content.xml": "", "META-INF/manifest.xml": "<encryption-data/>"}), "encrypted"),
        (with_sectors_in_a_ring(), "is damaged"),
        (xls(Page())[:1500], "is damaged"),
        (workbook([]), "the file is empty"),
    ],
    ids=[
        "cut short",
        "binary",
        "encrypted",
        "Word",
        "Writer",
        "encrypted ODS",
        "ring",
        "short XLS",
        "empty",
    ],
)
def test_an_unusable_workbook_is_refused_with_its_cause(tmp_path, data, cause):
    assert cause in refusal(tmp_path, "a.xlsx", data)
