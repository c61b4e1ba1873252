"""Each workbook format gives what a person sees of it."""

import pytest

from tests.extract.offices import Corrected, Page, Styled, excel_xml, ods, xls, xlsx
from tests.extract.reading import GRID, grids, noted, read, refusal, replaced

NAMES = {xlsx: "a.xlsx", xls: "a.xls", ods: "a.ods", excel_xml: "a.xls"}


@pytest.fixture(params=NAMES, ids=lambda save: save.__name__)
def saved(request, tmp_path):
    return lambda *pages: read(tmp_path, NAMES[request.param], request.param(*pages))


def test_a_number_follows_its_format_and_has_a_decimal_point(saved):
    rows = replaced("332", Styled(1750, scaled=True), replaced("95.5", 95.5))
    [table] = saved(Page(rows)).tables
    assert [(c.text, c.typed) for c in table.rows[1][2:]] == [("1.75", True), ("95.5", True)]


def test_a_hidden_sheet_is_noted(saved):
    document = saved(Page(), Page(replaced("332", "300"), hidden=True))
    assert (grids(document), noted(document, "hidden")) == ([GRID], ["Sheet2"])


def test_hidden_rows_are_noted_and_leave_no_gap(saved):
    rows = [*GRID[:2], ["Old size", "d", "Mt", "pN"], *GRID[2:]]
    document = saved(Page(rows, hidden_rows=(2,)))
    assert (grids(document), noted(document, "hidden")) == ([GRID], ["Old size d Mt pN"])
    assert [row[0].line for row in document.tables[0].rows] == [1, 2, 4, 5]


def test_a_hidden_column_is_noted(saved):
    rows = [[*row[:2], old, *row[2:]] for row, old in zip(GRID, ["Mt", 1, 2, 3], strict=True)]
    document = saved(Page(rows, hidden_columns=(2,)))
    assert (grids(document), noted(document, "hidden")) == ([GRID], ["Mt 1 2 3"])


def test_a_merged_cell_spans_what_is_visible_of_it(saved):
    rows = [
        ["Size", "Torque", "", ""],
        ["KX", 1, 2, 3],
        ["", 4, 5, 6],
        ["", 0, 0, 0],
        ["", 7, 8, 9],
    ]
    merged = ((0, 1, 0, 3), (1, 0, 4, 0))
    document = saved(Page(rows, hidden_rows=(1, 3), hidden_columns=(1,), merged=merged))
    assert grids(document) == [[["Size", "Torque", ""], ["KX", "5", "6"], ["", "8", "9"]]]
    header, first, _ = document.tables[0].rows
    assert (header[1].column_span, first[0].row_span) == (2, 2)


def test_a_struck_out_run_is_noted(saved):
    document = saved(Page(replaced("519", Corrected("480", "519"))))
    assert (grids(document), noted(document, "hidden")) == ([GRID], ["480"])


def test_a_struck_out_row_is_gone(saved):
    old = [Styled(value, struck=True) for value in ("KX22", 22, 400, 96)]
    assert grids(saved(Page([*GRID[:2], old, *GRID[2:]]))) == [GRID]


def test_a_struck_out_cell_does_not_share_the_value_above(saved):
    document = saved(Page(replaced("519", Styled(519, struck=True))))
    assert (grids(document), noted(document, "hidden")) == ([replaced("519", "–")], ["519"])


@pytest.mark.parametrize("save", [xlsx, xls, ods])
def test_white_figures_on_white_are_noted(tmp_path, save):
    rows = [GRID[0], [*GRID[1], Styled(7, white=True)], *GRID[2:]]
    document = read(tmp_path, NAMES[save], save(Page(rows)))
    assert (grids(document), noted(document, "hidden")) == ([GRID], ["7"])


def test_a_code_that_wraps_after_its_hyphen_is_whole(saved):
    rows = replaced("Größe", "Typ-\nnummer", replaced("KX20", "KX-\n20"))
    assert [row[0] for row in grids(saved(Page(rows)))[0][:2]] == ["Typ-\nnummer", "KX-20"]


def test_a_workbook_that_shows_nothing_says_so(tmp_path):
    assert "not hidden" in refusal(tmp_path, "a.ods", ods(Page(hidden=True)))
