import pytest

from catalint.extract import extract
from catalint.model.settings.config import Config
from tests.extract.reading import GRID, grids, joined, noted, passages, read, replaced, whole
from tests.extract.text.test_notations import html

SHEET = """<style><!--
.old, #gone, td > i:first-child { display: none }
.was { text-decoration: red line-through }
.key { display: none !important }
.wide, .small { display: none }
@media screen and (min-width: 768px) { .wide { display: inline } }
@media (max-width: 600px) { .small { display: inline } .desk { display: none } }
@media print { .desk { display: none } }
td::before, a:hover { display: none }
--></style>"""


@pytest.mark.parametrize(
    "markup",
    [
        '<span style="DISPLAY : none">480</span>519',
        "<span hidden><span>48</span>0</span>519",
        '<span style="visibility:hidden">480<b style="visibility:visible">519</b></span>',
        '<span style="font-size:0">480</span>519',
        '<span style="position:absolute;left:-9999px">480</span>519',
        '<span class="sr-only">480</span>519',
        "<del>480</del> <ins>519</ins>",
        "519 <s>480",
        '<span class="x old">480</span>519',
        '<span id="gone">480</span>519',
        "<i>480</i><i>519</i>",
        '<span class="was">480</span>519',
        '<span class="key" style="display:inline">480</span>519',
        '<span class="small">480</span><span class="wide desk">519</span>',
        '<div class="old"><p>480</div>519',
    ],
)
def test_what_a_browser_hides_or_strikes_out_is_only_noted(tmp_path, markup):
    document = read(tmp_path, "a.html", SHEET + html(replaced("519", markup), end=""))
    assert grids(document) == [GRID]
    assert [text.replace(" ", "") for text in noted(document, "hidden")] == ["480"]


@pytest.mark.parametrize("start", ["<tr hidden>", '<tr class="old">', '<tr class="was">'])
def test_a_hidden_or_struck_row_ends_where_the_next_begins(tmp_path, start):
    page = html(GRID).replace("<tr><td>KX25", f"{start}<td>KX22<td>22<td>400<td>96<tr><td>KX25")
    assert grids(read(tmp_path, "a.html", SHEET + page)) == [GRID]


def test_a_hidden_column_takes_no_room(tmp_path):
    style = "<style>table > tbody td:nth-child(2) {display:none}</style>"
    rows = [[row[0], "7", *row[1:]] for row in GRID]
    assert grids(read(tmp_path, "a.html", style + html(rows))) == [GRID]


def test_a_hidden_table_is_noted_but_a_hidden_menu_is_not(tmp_path):
    page = f"<ul hidden><li>Home</ul>{html(GRID)}<div hidden>{html([['KX', '1']])}</div>"
    document = read(tmp_path, "a.html", page)
    assert (grids(document), noted(document, "hidden")) == ([GRID], ["KX 1"])


def test_a_page_that_fades_in_is_visible(tmp_path):
    page = f'<body style="display:none"><div style="opacity:0;font-size:0">{html(GRID)}</div>'
    assert grids(read(tmp_path, "a.html", page)) == [GRID]


def test_a_saved_style_sheet_counts_and_renews_the_cache(tmp_path):
    (tmp_path / "a b_files").mkdir()
    page, sheet = tmp_path / "a b.html", tmp_path / "a b_files/site.css"
    link = '<link rel="stylesheet" href="./a%20b_files/site.css?v=2">'
    page.write_text(link + html(replaced("519", "<b>480</b> <i>519</i>")), "utf-8")
    for hidden, shown in [("b", "519"), ("i", "480")]:
        sheet.write_text(f"{hidden} {{display: none}}")
        [document] = extract([page], Config(), cache=tmp_path / "cache")
        assert grids(document) == [replaced("519", shown)]


def test_no_style_sheet_is_read_from_outside_the_pages_folder(tmp_path):
    (tmp_path / "sources").mkdir()
    (tmp_path / "site.css").write_text("table {display: none}")
    page = '<link rel="stylesheet" href="../site.css">' + html(GRID)
    assert grids(read(tmp_path / "sources", "a.html", page)) == [GRID]


def divs(table, row, cell):
    cells = ("".join(f"<div {cell}>{text}</div>" for text in texts) for texts in GRID)
    return f"<div {table}>{''.join(f'<div {row}>{inner}</div>' for inner in cells)}</div>"


FOOT_FIRST = "<tfoot><tr><td>KX30<td>30<td>747<td>101.5</tfoot><tr><td>KX20"
LAYOUTS = {
    "header apart": f"<div>{html(GRID[:1])}</div><div>{html(GRID[1:])}</div>",
    "a table a row": "".join(html([row]) for row in GRID),
    "last row apart": f"{html(GRID[:3])}<h3>Large sizes</h3>{html(GRID[3:])}",
    "foot first": html(GRID[:3]).replace("<tr><td>KX20", FOOT_FIRST),
    "roles": divs('role="table"', 'role="row"', 'role="cell"'),
    "display": divs(*(f'style="display:table{part}"' for part in ("", "-row", "-cell"))),
    "preformatted": f"<pre>\n{joined('', [[c.rjust(12) for c in row] for row in GRID])}</pre>",
    "fonts never closed": "<font>" * 500 + html(GRID),
}


@pytest.mark.parametrize("page", LAYOUTS.values(), ids=LAYOUTS)
def test_a_table_is_whole_however_the_page_lays_it_out(tmp_path, page):
    assert whole(read(tmp_path, "a.html", page)) == GRID


def test_a_frame_is_reported(tmp_path):
    page = '<title>KX</title><frameset><frame src="a_files/sheet001.htm"></frameset>'
    document = read(tmp_path, "a.html", page)
    assert (passages(document), noted(document, "spot")) == ([(1, "KX")], ["a_files/sheet001.htm"])
