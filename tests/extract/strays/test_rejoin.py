import pytest

from tests.extract.offices import Page, xlsx
from tests.extract.reading import grids, joined, noted, passages, read, whole
from tests.extract.text.test_notations import framed
from tests.shared import SOURCES

ROWS = [
    ["Part number", "d (mm)", "D (mm)", "Mt (Nm)", "F (kN)"],
    *([f"KX-{d:03}", str(d), str(d + 27), str(14 * d), f"{d}.5"] for d in range(20, 70, 10)),
]


def aligned(rows):
    return joined("", [[cell.ljust(14) for cell in row] for row in rows])


NOTATIONS = {
    "aligned": aligned,
    "tabs": lambda rows: joined("\t", rows),
    "pipes": framed,
    "single spaces": lambda rows: joined(" ", rows),
}
BETWEEN = {
    "gap": "\n\n\n",
    "heading": "Heavy series\n",
    "heading in a gap": "\n## Heavy series\n\n",
    "footer": "\nAxion catalog 2026                 Page 1\n\n",
    "footer with a bare number": "Axion catalog 2026                 12\n",
    "tabbed footer": "\nAxion catalog 2026\tPage 1\n",
    "page break": "\nSubject to change.\nwww.example.com        - 3 -\n\fAxion    Bushings\n\n",
}


@pytest.mark.parametrize("left", [1, 2, 3])
@pytest.mark.parametrize("between", BETWEEN.values(), ids=BETWEEN)
@pytest.mark.parametrize("notation", NOTATIONS.values(), ids=NOTATIONS)
def test_the_last_rows_of_a_text_are_kept(tmp_path, notation, between, left):
    document = read(tmp_path, "a.txt", notation(ROWS[:-left]) + between + notation(ROWS[-left:]))
    first, *rest = (table for table in document.tables if len(table.rows[0]) == len(ROWS[0]))
    assert all(table.continues for table in rest)
    rows = [[cell.text for cell in row] for table in (first, *rest) for row in table.rows]
    assert [row for row in rows if row[1]] == ROWS
    assert document.gaps == ()


@pytest.mark.parametrize("notation", NOTATIONS.values(), ids=NOTATIONS)
def test_one_row_under_a_repeated_header_is_kept(tmp_path, notation):
    text = notation(ROWS[:-1]) + "\nPage 1\n\n" + notation([ROWS[0], ROWS[-1]])
    assert grids(read(tmp_path, "a.txt", text))[-1][-1] == ROWS[-1]


@pytest.mark.parametrize("notation", list(NOTATIONS.values())[:3], ids=list(NOTATIONS)[:3])
@pytest.mark.parametrize("between", [BETWEEN["footer"], BETWEEN["heading"]])
def test_a_header_that_stands_apart_keeps_its_rows(tmp_path, notation, between):
    text = notation(ROWS[:1]) + "|---|\n" * (notation is framed) + between + notation(ROWS[1:])
    assert grids(read(tmp_path, "a.txt", text)) == [ROWS]


@pytest.mark.parametrize(
    "between",
    [
        [[]],
        [[], ["Axion catalog", "", "", "", "Page 1"], []],
        [[], ["Subject to change"], ["Page 1"], ["Axion"], []],
    ],
)
def test_the_last_row_of_a_sheet_is_kept(tmp_path, between):
    rows = [*ROWS[:-1], *between, ROWS[-1]]
    assert whole(read(tmp_path, "a.csv", joined(";", rows))) == ROWS
    assert whole(read(tmp_path, "a.xlsx", xlsx(Page(rows)))) == ROWS


def test_the_text_between_keeps_its_place(tmp_path):
    document = read(tmp_path, "a.txt", aligned(ROWS[:-1]) + "Heavy series\n" + aligned(ROWS[-1:]))
    assert passages(document) == [(6, "Heavy series")]
    assert document.blocks[-1].rows[0][0].line == 7


def test_an_empty_cell_of_a_last_row_keeps_its_column(tmp_path):
    last = ["KX-070", "70", "", "980", "70.5"]
    assert (
        whole(read(tmp_path, "a.txt", f"{aligned(ROWS)}\nPage 1\n\n{aligned([last])}"))[-1] == last
    )


def test_a_code_that_wraps_onto_the_next_line_is_whole(tmp_path):
    rows = [*ROWS[:2], ["KX-", *ROWS[2][1:]], ["030"], *ROWS[3:]]
    assert grids(read(tmp_path, "a.txt", aligned(rows))) == [ROWS]


@pytest.mark.parametrize("notation", NOTATIONS.values(), ids=NOTATIONS)
def test_rows_under_another_header_do_not_join(tmp_path, notation):
    other = [["Part number", "d (in)", "D (in)", "Mt (ft-lb)", "F (lbf)"], *ROWS[1:3]]
    document = read(tmp_path, "a.txt", notation(ROWS) + "\nInch sizes\n\n" + notation(other))
    assert grids(document) == [ROWS, other]
    assert not document.tables[1].continues


@pytest.mark.parametrize("line", ["KX-070 70 980 70.5", "70 97 980 70.5 12 13", "KX-070,70,97,980"])
def test_a_line_of_numbers_that_fits_no_table_is_reported(tmp_path, line):
    document = read(tmp_path, "a.txt", f"{aligned(ROWS)}\nPage 1\n\n{line}\n")
    assert grids(document) == [ROWS]
    assert [(gap.scope, gap.line, gap.text) for gap in document.gaps] == [("spot", 10, line)]


@pytest.mark.parametrize(
    "line",
    [
        "Tel. +49 2381 987 650",
        "Phone 0123 456 789",
        "Sizes 20, 30 and 40 are in stock until 2027.",
        "T = 9550 × 7.5 / 1450",
        "Page 3 / 12",
        "1,349,600",
        "Sizes 20, 25, 30, 35 on request",
        "1 2 3 4 5 Next",
    ],
)
def test_other_lines_with_numbers_are_not_reported(tmp_path, line):
    document = read(tmp_path, "a.txt", f"{aligned(ROWS)}\n{line}\n")
    assert (grids(document), noted(document, "spot")) == ([ROWS], [])


@pytest.mark.parametrize("path", sorted(SOURCES.glob("*.txt")), ids=lambda path: path.name)
def test_the_shipped_catalogs_have_no_gaps(tmp_path, path):
    assert read(tmp_path, path.name, path.read_bytes()).gaps == ()
