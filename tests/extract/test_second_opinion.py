import csv

import pytest

import catalint
from catalint.extract import SecondOpinion
from catalint.extract.pdf import display
from catalint.model.records.findings import Finding, Place
from tests.extract.pdf import drawn, written
from tests.extract.pdf.drawn import with_cell
from tests.extract.pdf.written import CELL, X, Y, text

BLANK = written.table(with_cell(2, 2, ""))


def reviewed(path, document, read_as=None):
    """A finding against one cell, which the first reader is made to read as `read_as`."""
    rows = document.tables[0].rows
    rows[2][2] = rows[2][2]._replace(text=read_as or rows[2][2].text)
    suspect = Place(path.name, 0, rows[2][2], 2, 2).locate("suspect")
    finding = Finding("F-1", "law", "erratum", "error", "It breaks a law.", (suspect,))
    return finding, SecondOpinion([document], [path])([finding])[0]


@pytest.mark.parametrize("page", ["", "/Rotate 90/CropBox[20 30 500 800]"])
@pytest.mark.parametrize(
    ("printed", "read_as"), [("1350", "150"), ("1350", "1530"), ("13.5", "135"), ("-13", "13")]
)
def test_a_figure_that_the_readers_differ_on_is_our_fault(tmp_path, page, printed, read_as):
    path = tmp_path / "a.pdf"
    before, after = reviewed(path, written.read(path, BLANK + text(printed), page=page), read_as)
    assert (after.id, after.kind, after.severity) == (before.id, "extraction", "warning")
    assert f"“{read_as}” and “{printed}”" in after.message


@pytest.mark.parametrize(
    "content",
    [
        pytest.param(text("1 350"), id="grouped"),
        pytest.param(text("1350") + text("1350", X + 0.3), id="fake bold"),
        pytest.param(text("50", X + 11.1) + text("13"), id="painted backwards"),
        pytest.param(text("1950") + f"q 1 g {CELL} re f Q " + text("1350"), id="corrected"),
        pytest.param(text("1350") + f"BT /F 6 Tf {X + 23} {Y + 4} Td (1) Tj ET", id="footnote"),
        pytest.param(text("1350") + f"BT /F 9 Tf .7 .7 -.7 .7 {X} {Y} Tm (2020) Tj ET", id="stamp"),
    ],
)
def test_a_figure_that_both_see_stays_the_catalogs_fault(tmp_path, content):
    path = tmp_path / "a.pdf"
    before, after = reviewed(path, written.read(path, BLANK + content))
    assert after == before


def test_a_run_keeps_a_misread_value_disputed(tmp_path, monkeypatch):
    rows = [["Part number", "d (mm)", "D (mm)", "Torque (Nm)", "Thrust (kN)"]]
    rows += [[f"K{d}", f"{d}", f"{d + 27}", f"{d * d}", f"{2 * d}.0"] for d in range(20, 60, 5)]
    path = tmp_path / "bushings.pdf"
    drawn.read(
        path,
        lambda canvas: (canvas.drawString(60, 720, "Keyless bushings"), drawn.table(canvas, rows)),
    )
    real = display.cell_text
    monkeypatch.setattr(display, "cell_text", lambda *given: real(*given).replace("1225", "1525"))
    (finding,) = (f for f in catalint.run(path, out=tmp_path).findings if f["severity"] != "info")
    assert (finding["kind"], "“1525” and “1225”" in finding["message"]) == ("extraction", True)
    with (tmp_path / "normalized/parts.csv").open(encoding="utf-8") as file:
        assert [p["part_number"] for p in csv.DictReader(file) if p["status"] == "disputed"] == [
            "K35"
        ]
