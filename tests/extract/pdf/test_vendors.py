"""Other makers' PDFs and ICDAR 2013, read in place."""

import json
import re
import subprocess
import sys
import unicodedata

import pypdfium2
import pytest
from click.testing import CliRunner

from catalint.cli import main
from catalint.extract.pdf import read_pdf
from tests.shared import shared

TAS = "tas_schaefer_shrink_discs_3part_en.pdf"
OCR_PAGES = ("hiwin", "ardmak")


def run_tables(files, out):
    result = CliRunner().invoke(main, ["tables", *map(str, files), "--out", str(out), "--jobs=1"])
    assert result.exit_code == 0, result.output


def plain(text):
    """truth.json writes superscripts as plain characters."""
    return unicodedata.normalize("NFKC", text).replace("−", "-")


def filled_rows(table):
    """truth.json repeats a cell in each row that it spans."""
    rows = [list(map(plain, row)) for row in table["rows"]]
    for span in table.get("spans", []):
        for row in rows[span["row"] : span["row"] + span["rows"]]:
            row[span["column"]] = rows[span["row"]][span["column"]]
    return rows


@pytest.mark.parametrize("maker", ["tas", "ktr", "martin", "harmonic", *OCR_PAGES])
def test_the_labelled_rows_come_out_right(maker, pdf, tmp_path):
    if maker in OCR_PAGES:
        pytest.importorskip("rapidocr")
    labelled = json.loads(shared("vendors/truth.json").read_bytes())
    (truth,) = (entry for entry in labelled if entry["file"].startswith(maker))
    page = pypdfium2.PdfDocument.new()
    page.import_pages(pypdfium2.PdfDocument(shared("vendors") / truth["file"]), [truth["page"] - 1])
    page.save(pdf)
    run_tables([pdf], tmp_path)
    tables = json.loads(pdf.with_suffix(".json").read_bytes())["tables"]
    rows = [row for t in tables for row in filled_rows(t) if len(row) == len(truth["header"])]
    right = sum(
        max(sum(a == plain(b) for a, b in zip(row, wanted, strict=True)) for row in rows)
        for wanted in truth["rows"]
    )
    assert right >= (0.98 if maker in OCR_PAGES else 1) * sum(map(len, truth["rows"]))
    assert {table.get("ocr", False) for table in tables} == {maker in OCR_PAGES}


@pytest.mark.usefixtures("without_ocr")
def test_every_table_page_of_tas_has_one_value_a_cell_and_its_photos_raise_no_gap():
    document = read_pdf(shared("vendors") / TAS)
    tables = [table for table in document.tables if len(table.rows[0]) > 15]
    assert len({table.page for table in tables}) == 15
    assert [table.page for table in tables if table.continues] == [8, 15, 18, 21, 27]
    for table in tables:
        start = next(i for i, row in enumerate(table.rows) if row[0].text.isdigit())
        for row in table.rows[start:]:
            assert all(re.fullmatch(r"[\d.,]+|M ?\d+ ?x ?\d+", cell.text) for cell in row), row
    # Its drawings are cropped out of larger sheets, whose other text is hidden.
    assert {gap.scope for gap in document.gaps} == {"hidden"}


@pytest.mark.usefixtures("without_ocr")
@pytest.mark.parametrize(
    ("maker", "cause", "pages"), [("hiwin", "unreadable", (1, 2, 3)), ("ardmak", "picture", (1,))]
)
def test_without_ocr_the_unread_pages_are_named(maker, cause, pages):
    document = read_pdf(next(shared("vendors").glob(f"{maker}*.pdf")))
    (gap,) = document.gaps
    assert (cause in gap.cause, gap.pages, document.tables) == (True, pages, [])


def test_icdar_2013_scores_above_the_peers(tmp_path):
    folder = shared("icdar2013")
    run_tables(sorted(folder.glob("*.pdf")), tmp_path)
    scorer = [sys.executable, shared("score_tables.py"), folder, tmp_path]
    score = subprocess.run(scorer, check=True, capture_output=True, text=True).stdout
    assert float(score.split()[-1]) > 0.95
