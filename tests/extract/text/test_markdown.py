import pytest

from tests.extract.reading import GRID, grids, noted, passages, read, replaced, whole
from tests.extract.text.test_notations import RULED, framed


@pytest.mark.parametrize(
    ("markup", "shown", "hidden"),
    [
        ("[KX25](kx25.pdf)", "KX25", []),
        ('[KX25](https://example.com/a_(1) "Data sheet 2")', "KX25", []),
        ("[KX25][sheet]", "KX25", []),
        ("[![](new-2.png) KX25](#kx25)", "KX25", []),
        ('<a href="kx25.pdf">KX25</a>', "KX25", []),
        ("`KX25`", "KX25", []),
        (r"KX\-25", "KX-25", []),
        ("KX-<br>25", "KX-25", []),
        ("KX25[^1]", "KX25¹", []),
        ("~~KX24~~ KX25", "KX25", ["KX24"]),
        ("<del>KX24</del> KX25", "KX25", ["KX24"]),
        ('<span style="display:none">025</span>KX25', "KX25", ["025"]),
        ("KX25 <!-- checked -->", "KX25", []),
        ("~~KX25~~", "–", ["KX25"]),
        ("[Nm](max)", "[Nm](max)", []),
        ("[mm][in]", "[mm][in]", []),
        ("20~25 or ~30", "20~25 or ~30", []),
    ],
)
def test_a_cell_reads_as_it_is_rendered(tmp_path, markup, shown, hidden):
    text = framed(replaced("KX25", markup, RULED)) + "\n[sheet]: sheets/kx25.pdf\n"
    document = read(tmp_path, "a.md", text)
    assert (grids(document), noted(document, "hidden")) == ([replaced("KX25", shown)], hidden)


@pytest.mark.parametrize(
    "old", ["| ~~KX22~~ | ~~22~~ | ~~400~~ | ~~96~~ |\n", "<!--\n| KX22 | 22 | 400 | 96 |\n-->\n"]
)
def test_a_row_that_is_struck_or_commented_out_is_gone(tmp_path, old):
    document = read(tmp_path, "a.md", framed(RULED[:4]) + old + framed(RULED[4:]))
    assert whole(document) == GRID
    assert "KX22" in noted(document, "hidden")[0]


def test_prose_loses_its_struck_figures_too(tmp_path):
    document = read(tmp_path, "a.md", "Tighten to ~~12~~ 14 Nm, see [page 3](p3.md).")
    assert passages(document) == [(1, "Tighten to 14 Nm, see page 3.")]
