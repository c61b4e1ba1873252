import base64
import io

import pytest
from PIL import Image
from reportlab.platypus import SimpleDocTemplate, Table

from catalint.model.records.findings import locate
from catalint.report.marking import marked, readable
from tests.report.samples import HEADERS, catalog, cell, checked, page_data, reports, rows, slip
from tests.stages import check_files, check_text


def about(result, source, part):
    suspect = locate(cell(result, part, "torque", source), "suspect")
    return slip(checked(), locations=(suspect,))


def first_cells(data, excerpt):
    return [data["rows"][row][1] for row in excerpt["rows"]]


def test_a_suspect_stands_between_its_neighbours_under_its_header():
    sample = checked()
    data = page_data(reports(sample, [slip(sample)]))
    english, german = data["findings"][0]["excerpts"]

    assert first_cells(data, english) == ["Part Number", "KX28", "KX32", "KX36"]
    assert sorted(english["marks"]) == [[2, 4, "suspect"], [2, 5, "evidence"]]
    assert english["readings"] == []
    assert german["readings"][4] == "torque, Nm"


def test_a_table_that_carries_on_borrows_its_header():
    broken = check_text({"kx.txt": catalog().replace("KX44", "\nPage 2\n\nKX44")})
    data = page_data(reports(broken, [about(broken, "kx.txt", "KX52")]))
    [excerpt] = data["findings"][0]["excerpts"]
    assert first_cells(data, excerpt) == ["Part Number", "KX48", "KX52", "KX56"]


def test_side_by_side_shows_a_language_that_the_finding_does_not_cite():
    sample = checked()
    suspect = locate(cell(sample, "KX32", "thrust"), "suspect")
    data = page_data(reports(sample, [slip(sample, locations=(suspect,))]))
    witnesses = data["findings"][0]["witnesses"]
    assert [language for _, language, _ in witnesses["columns"]] == ["de", "en"]
    assert witnesses["rows"] == [["KX32 thrust", [["30,4", "kN", False]], [["30.4", "kN", True]]]]


def test_the_mark_on_a_crop_of_a_pdf_covers_the_suspect_cell(tmp_path):
    path = tmp_path / "kx.pdf"
    style = [("GRID", (0, 0), (-1, -1), 0.5, "black"), ("BACKGROUND", (4, 4), (4, 4), "yellow")]
    SimpleDocTemplate(str(path)).build([Table([HEADERS["en"].split("\t"), *rows()], style=style)])
    result = check_files([path])
    data = page_data(reports(result, [about(result, "kx.pdf", "KX32")], paths=[path]))

    header, body = data["findings"][0]["excerpts"][0]["crops"]
    [(mark, role)] = body["marks"]
    image = Image.open(io.BytesIO(base64.b64decode(data["images"][body["image"]].split(",")[1])))
    left, top, right, _ = body["box"]
    scale = image.width / (right - left)
    inside = ((mark[2] - 4 - left) * scale, (mark[1] + 4 - top) * scale)
    assert (header["marks"], role) == ([], "suspect")
    assert image.convert("RGB").getpixel(inside) == pytest.approx((255, 255, 0), abs=12)


def test_a_figure_is_not_marked_inside_a_longer_one():
    pieces = marked("1.25 x 25 = 250, or 25.5; (25)", [("25", "suspect"), ("250", "evidence")])
    assert [piece for piece in pieces if piece[1]] == [
        ("25", "suspect"),
        ("250", "evidence"),
        ("25", "suspect"),
    ]


def test_a_long_passage_is_cut_around_its_mark():
    before, mark, after = marked("word " * 200 + "9950" + " word" * 200, [("9950", "suspect")])
    assert mark == ("9950", "suspect")
    assert before[0].startswith("… word") and after[0].endswith("word …")
    assert len(before[0] + after[0]) < 400


def test_latex_is_spelled_out():
    text = r"<p>Hub:</p> $D_{min} = \frac{82.5 \times 35}{250 - \frac{82.5}{2}} + \sqrt{3^2}$"
    assert readable(text) == "Hub:\nDmin = (82.5 × 35) / (250 - 82.5 / 2) + √3²"
    assert readable(r"\begin{aligned} M &= 2 \cdot 3 \\ &= 6 \end{aligned}") == "M = 2 · 3 = 6"
