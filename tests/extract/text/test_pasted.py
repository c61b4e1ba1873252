import pytest

from tests.extract.reading import grids, joined, noted, read

ROWS = [["KX20", "20", "47", "332"], ["KX25", "25", "50", "519"], ["KX30", "30", "55", "747"]]


@pytest.mark.parametrize(
    "header",
    [
        [["Size", "d", "D", "Mt"]],
        [["Part number", "d (mm)", "D (mm)", "Torque (N m)"]],
        [["Part No.", "Shaft diameter d [mm]", "Outside diameter D [mm]", "Torque [Nm]"]],
        [["Part number", "d", "D", "Torque"], ["", "mm", "mm", "Nm"]],
        [["Size", "d", "D", "Mt"], ["-", "[mm]", "[mm]", "[Nm]"]],
    ],
)
def test_single_spaces_part_cells_where_the_header_fits(tmp_path, header):
    document = read(tmp_path, "a.txt", "Series KX\n" + joined(" ", header + ROWS))
    assert (grids(document), document.gaps) == ([header + ROWS], ())


def test_a_series_and_a_mixed_fraction_keep_their_spaces(tmp_path):
    rows = [
        ["Part number", "d", "D", "Mt"],
        ["KX 20", "1", "2", "332"],
        ["KX 25", "1 1/4", "3", "519"],
    ]
    assert grids(read(tmp_path, "a.txt", joined(" ", rows))) == [rows]


@pytest.mark.parametrize(
    "text",
    [
        "Size d Mt\n" + joined(" ", ROWS),
        "Size Shaft Diameter Outside Torque Rating\n" + joined(" ", ROWS),
        "Bore Torque\nSize max max min\n" + joined(" ", ROWS),
        "Size d D Mt\nmm Nm\n" + joined(" ", ROWS),
        "Size d D Mt\n" + joined(" ", ROWS).replace("747", "1 047"),
    ],
    ids=["too few labels", "too many", "two levels", "too few units", "space in a number"],
)
def test_what_could_be_parted_in_two_ways_is_reported_instead(tmp_path, text):
    document = read(tmp_path, "a.txt", text)
    assert (grids(document), len(noted(document, "spot"))) == ([], 3)


def test_a_table_pasted_with_one_cell_a_line_is_reported_once(tmp_path):
    document = read(tmp_path, "a.txt", joined("\n", [["Size", "d", "D", "Mt"], *ROWS * 2]))
    assert [(gap.scope, gap.line) for gap in document.gaps] == [("spot", 5)]
