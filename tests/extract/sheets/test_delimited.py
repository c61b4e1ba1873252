import pytest

from tests.extract.reading import GRID, grids, joined, passages, read, refusal
from tests.shared import shared

SAVED = {
    "commas": joined(","),
    "semicolons": joined(";"),
    "tabs": joined("\t"),
    "pipes": joined("|"),
    "padding": joined(" ; "),
    "all quoted": joined(",", [[f'"{cell}"' for cell in row] for row in GRID]),
    "declared separator": "sep=;\n" + joined(";"),
    "text formulas": joined(";").replace("KX20", '="KX20"'),
    "trailing separators": joined(";").replace("\n", ";;\n"),
    "left margin": joined(";", [["", *row] for row in GRID]),
    "empty rows below": joined(";") + ";;;\n" * 60,
    "empty rows between": joined(";").replace("\n", "\n;;;\n"),
    "title": "Locking assemblies, series KX;;;\n;;;\n" + joined(";"),
    "no last line end": joined(",").rstrip(),
}


@pytest.mark.parametrize("text", SAVED.values(), ids=SAVED)
def test_a_sheet_as_people_save_it_gives_the_clean_table(tmp_path, text):
    assert grids(read(tmp_path, "a.csv", text)) == [GRID]


def test_decimal_commas_do_not_outvote_semicolons(tmp_path):
    rows = [["d", "L"], ["1,5", "2,25"], ["3,5", "4,75"]]
    assert grids(read(tmp_path, "a.csv", joined(";", rows))) == [rows]


def test_titles_and_notes_become_passages_and_rows_keep_their_lines(tmp_path):
    document = read(tmp_path, "a.csv", f"Series KX;;;\n\n{joined(';')}Subject to change;;;\n")
    assert passages(document) == [(1, "Series KX"), (7, "Subject to change")]
    assert [row[0].line for row in document.tables[0].rows] == [3, 4, 5, 6]


@pytest.mark.parametrize("separator", [",", "\t"])
def test_a_quoted_cell_may_hold_line_breaks_and_inch_marks(tmp_path, separator):
    text = joined(separator, [['"Torque\n(Nm)"', "d"], ["332", '"3/4"""']])
    document = read(tmp_path, "a.csv", text)
    assert grids(document) == [[["Torque\n(Nm)", "d"], ["332", '3/4"']]]
    assert document.tables[0].rows[1][0].line == 3


def test_tables_below_and_beside_each_other_stay_apart(tmp_path):
    beside = joined(";", [[*row, "", *row] for row in GRID])
    assert grids(read(tmp_path, "a.csv", f"{beside}\n{joined(';')}")) == [GRID] * 3


def test_unquoted_decimal_commas_between_commas_are_refused(tmp_path):
    cause = refusal(tmp_path, "a.csv", joined(",").replace("98.0", "98,0"))
    assert "line 3 has 5 cells under a header of 4" in cause
    assert "set `delimiter`" in cause


def test_an_open_quote_never_swallows_the_rows_below(tmp_path):
    cause = refusal(tmp_path, "a.csv", joined(";").replace("KX20", '"KX20'))
    assert cause == "line 2 opens a quote that its cell does not close"


def test_an_unusual_separator_needs_the_setting(tmp_path):
    assert "set `delimiter`" in refusal(tmp_path, "a.csv", joined("~"))
    assert grids(read(tmp_path, "a.csv", joined("~"), delimiter="~")) == [GRID]


def test_a_makers_sheet_loses_its_title_row_and_padding(tmp_path):
    data = shared("vendors/tas_shrink_disc_2part_3371.csv").read_bytes()
    document = read(tmp_path, "a.csv", data)
    [grid] = grids(document)
    assert passages(document) == [(1, "TAS 3371")]
    assert [row[:3] for row in grid[:3]] == [
        ["d (mm)", "dw (mm)", "M max (Nm)"],
        ["", "9", "20"],
        ["12", "10", "40"],
    ]
