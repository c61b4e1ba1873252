import pytest

from catalint.extract.pdf import read_pdf
from tests.extract.pdf.drawn import ROWS, grids, passages, place, read, scripted, table, with_cell
from tests.typeset import STYLES, Grid, typeset


@pytest.mark.parametrize("ruled", [True, False])
@pytest.mark.parametrize(
    ("row", "parts", "text"),
    [
        (0, [("M", 0), ("max", -3)], "Mmax"),
        (0, [("d", 0), ("w", -4), (" (mm)", 0)], "dw (mm)"),
        (0, [("min", 0), ("-1", 4)], "min⁻¹"),
        (2, [("1350", 0), ("2)", 4)], "1350²⁾"),
        (2, [("1350", 0), ("1", 4)], "1350¹"),
        (2, [("1", 0), ("3", 3), ("/", 0), ("8", -0.01)], "1 3/8"),
        (2, [("1¼", 0)], "1 1/4"),
    ],
)
def test_scripts_join_their_symbol_and_never_a_number(pdf, ruled, row, parts, text):
    def draw(canvas):
        table(canvas, with_cell(row, 2, ""), ruled=ruled)
        scripted(canvas, *place(row, 2), *parts)

    assert grids(read(pdf, draw)) == [with_cell(row, 2, text)]


@pytest.mark.parametrize("style", STYLES)
def test_a_stacked_fraction_in_a_cell_is_a_mixed_number(pdf, style):
    printed = [["Size", "Bore"], ["A", r"$1\frac{1}{4}$"], ["B", r"$\frac{15}{16}$"], ["C", "2"]]
    expected = [["Size", "Bore"], ["A", "1 1/4"], ["B", "15/16"], ["C", "2"]]
    assert grids(read_pdf(typeset(pdf, [Grid(printed)], style))) == [expected]


@pytest.mark.parametrize("unit", ["word", "letter", "table"])
def test_overprinted_bold_is_read_once(pdf, unit):
    def draw(canvas):
        def write(x, y, text):
            for piece in text if unit == "letter" else [text]:
                canvas.drawString(x, y, piece)
                if unit != "table":
                    canvas.drawString(x + 0.3, y, piece)
                x += canvas.stringWidth(piece)

        table(canvas, write=write)
        if unit == "table":
            table(canvas, ruled=False, left=60.3, top=700.2)

    assert grids(read(pdf, draw)) == [ROWS]


def test_a_space_without_width_does_not_part_a_number(pdf):
    def draw(canvas):
        table(canvas, with_cell(1, 3, ""))
        text = canvas.beginText(*place(1, 3))
        text.setWordSpace(-canvas.stringWidth(" "))
        text.textOut("0. 25")
        canvas.drawText(text)

    assert grids(read(pdf, draw)) == [ROWS]


@pytest.mark.parametrize(
    "formula",
    [
        r"$T = \frac{KW \times 9550}{\text{Speed (RPM)}}$",
        r"$D_{min} = \frac{82.5 \times 35}{250 - \frac{82.5}{2}} + 35$",
        r"$M_{tt} = \sqrt{135^{2} + (\frac{5000 \times 0.02}{2})^{2}}$",
    ],
)
def test_a_built_up_formula_is_written_as_latex(pdf, formula):
    blocks = ["Work it out as follows:", formula, "Then choose the next size."]
    assert passages(read_pdf(typeset(pdf, blocks))) == blocks


def test_columns_of_prose_are_read_one_after_the_other(pdf):
    columns = [
        [
            "Clean the shaft and the bore of the hub",
            "and leave a thin film of oil on both of",
            "them.",
        ],
        ["Tighten the screws crosswise in sev-", "eral stages until none of them turns", "again."],
    ]

    def draw(canvas):
        canvas.drawCentredString(280, 780, "Fitting and removing a locking assembly")
        for x, lines in zip((60, 300), columns, strict=True):
            for index, line in enumerate(lines):
                canvas.drawString(x, 740 - 12 * index, line)

    document = read(pdf, draw)
    assert document.tables == []
    assert passages(document) == [
        "Fitting and removing a locking assembly",
        "Clean the shaft and the bore of the hub and leave a thin film of oil on both of them.",
        "Tighten the screws crosswise in several stages until none of them turns again.",
    ]
