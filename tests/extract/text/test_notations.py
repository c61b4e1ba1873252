import pytest

from tests.extract.reading import GRID, grids, joined, passages, read, refusal


def framed(rows):
    return "".join(f"| {' | '.join(row)} |\n" for row in rows)


def html(rows, end="</td>"):
    cells = ("".join(f"<td>{cell}{end}" for cell in row) for row in rows)
    return "<table>\n" + "".join(f"<tr>{row}\n" for row in cells) + "</table>\n"


RULED = [GRID[0], [":---", "---:", ":-:", "---"], *GRID[1:]]
BORDER = "+-----+-----+-----+-----+\n"
NOTATIONS = {
    "tabs": joined("\t"),
    "markdown": framed(RULED),
    "markdown without a frame": joined(" | ", RULED),
    "drawn rules": BORDER + BORDER.join(framed([row]) for row in GRID) + BORDER,
    "spaces": joined("", [[cell.ljust(12) for cell in row] for row in GRID]),
    "html": html(GRID),
    "html without end tags": html(GRID, end=""),
}


@pytest.mark.parametrize("table", NOTATIONS.values(), ids=NOTATIONS)
def test_each_notation_gives_the_same_table_between_its_passages(tmp_path, table):
    document = read(tmp_path, "a.md", f"## Series KX\n\n{table}\nDimensions in mm.\n")
    assert grids(document) == [GRID]
    assert passages(document) == [(1, "Series KX"), (table.count("\n") + 4, "Dimensions in mm.")]


def test_a_damaged_row_stays_as_converted(tmp_path):
    text = "\tPart\td\nMini\tKX20\t20\nKX25\t25\n"
    expected = [["", "Part", "d"], ["Mini", "KX20", "20"], ["KX25", "25", ""]]
    assert grids(read(tmp_path, "a.txt", text)) == [expected]


def test_inch_marks_are_not_taken_for_quotes(tmp_path):
    rows = [["d", "D"], ['3/4"', '1 1/2"'], ['"', '2"']]
    assert grids(read(tmp_path, "a.txt", joined("\t", rows))) == [rows]


def test_lists_and_prose_with_tabs_or_wide_spaces_are_no_tables(tmp_path):
    text = "1.\tClean the shaft.\n2.\tTighten the nut.\n\nIt holds.  It lasts.\nOil it.  Fit it.\n"
    document = read(tmp_path, "a.txt", text)
    assert grids(document) == []
    assert [line for line, _ in passages(document)] == [1, 2, 4, 5]


def test_an_empty_cell_between_spaces_keeps_its_column(tmp_path):
    text = "d     D     Mt\n20    47    332\n25          519\n30    57    747\n"
    assert grids(read(tmp_path, "a.txt", text))[0][2] == ["25", "", "519"]


def test_markdown_escapes_and_rows_of_dashes_are_content(tmp_path):
    text = "| a \\| b | c &amp; d |\n|---|---|\n| - | - |\n"
    assert grids(read(tmp_path, "a.md", text)) == [[["a | b", "c & d"], ["-", "-"]]]


def test_html_spans_stand_top_left(tmp_path):
    text = (
        "<table><tr><th rowspan=2>Size<th colspan=2>Torque<tr><th>min<th>max"
        "<tr><td>24<td>138<td>278</table>"
    )
    document = read(tmp_path, "a.html", text)
    assert grids(document) == [[["Size", "Torque", ""], ["", "min", "max"], ["24", "138", "278"]]]
    assert [(c.row_span, c.column_span) for c in document.tables[0].rows[0][:2]] == [(2, 1), (1, 2)]


@pytest.mark.parametrize(
    ("markup", "text"),
    [
        ("332<sup>1</sup>", "332¹"),
        ("1<sup>3</sup>/<sub>16</sub>", "1 3/16"),
        ("M<sub>t</sub><br>(Nm)", "Mt\n(Nm)"),
        ("d <20&nbsp;mm", "d <20 mm"),
        ("5<script>document.write(0)</script>", "5"),
    ],
)
def test_an_html_cell_reads_as_a_browser_shows_it(tmp_path, markup, text):
    assert grids(read(tmp_path, "a.html", html([["x", markup]]))) == [[["x", text]]]


def test_a_table_that_lays_out_the_page_leaves_the_real_one_whole(tmp_path):
    document = read(tmp_path, "a.html", html([["Series KX"], [html(GRID)]]))
    assert grids(document) == [GRID]
    assert passages(document) == [(2, "Series KX")]


def test_a_page_that_is_cut_short_is_refused(tmp_path):
    cause = refusal(tmp_path, "a.html", "<p>KX\n" + html(GRID)[:-20])
    assert cause == "is cut short: the table on line 2 never ends"


def test_a_stray_tab_after_aligned_cells_leaves_them_in_their_columns(tmp_path):
    text = "Size      d     Mt\nKX20      20    332\n          22    365\t\nKX25      25    519\n"
    assert grids(read(tmp_path, "a.txt", text))[0][2] == ["", "22", "365"]
