"""A file is read for what it holds, and the files that people saved give what they show."""

import json

import pytest

from catalint.extract import read_source
from catalint.model.settings.config import SourceConfig
from tests.extract.offices import Page, ods, word, word_table, xls, xlsx
from tests.extract.reading import GRID, grids, joined, noted, passages, read, whole, write_pdf
from tests.extract.text.test_notations import html
from tests.shared import REPOSITORY

COMMAS = [[cell.replace(".", ",") for cell in row] for row in GRID]
MISNAMED = {
    "commas.txt": joined(","),
    "semicolons.txt": f"Series KX\n\n{joined(';')}",
    "quoted.txt": joined(",", [[f'"{cell}"' for cell in row] for row in GRID]),
    "pipes.txt": joined("|"),
    "page.txt": f"<!DOCTYPE html><body>{html(GRID)}",
    "table.xls": html(GRID),
    "page.xls": f'<html><meta charset="windows-1252">{html(GRID)}'.encode("cp1252"),
    "tabs.xls": joined("\t").encode("utf-16"),
    "commas.xlsx": joined(","),
    "xlsx.xls": xlsx(Page()),
    "xlsx.csv": xlsx(Page()),
    "xls.xlsx": xls(Page()),
    "ods.xlsx": ods(Page()),
    "word.xlsx": word(word_table()),
    "page.docx": f"<html>{html(GRID)}",
    "tabs.html": joined("\t"),
}

CASES = REPOSITORY / "tests/cases/files"
EXPECTED = {case["file"]: case for case in json.loads((CASES / "expected.json").read_bytes())}
SAVED = [name for name in EXPECTED if not name.endswith((".pdf", ".png", ".csv"))]
# Each column's factor to the unit of expected.json, where the file prints another.
UNITS = {
    "format-scales-by-thousand.xlsx": [1, 1, 1000, 1, 1],
    "fractions-became-dates.xlsx": [25.4, 25.4, 1.355818, 0.004448222, 0.4535924],
}
UNREAD = {"formula-with-placeholder-zero.xlsx": 6, "fractions-became-dates.xlsx": 3}


@pytest.mark.parametrize("name", MISNAMED)
def test_the_content_outranks_the_suffix(tmp_path, name):
    assert grids(read(tmp_path, name, MISNAMED[name])) == [GRID]


def test_a_pdf_is_known_under_another_suffix(tmp_path):
    write_pdf(tmp_path / "a.pdf", pages=1)
    document = read(tmp_path, "a.txt", (tmp_path / "a.pdf").read_bytes())
    assert passages(document) == [(None, "This is page 1 of the catalog.")]


@pytest.mark.parametrize("separator", ["\t", "    ", ";"])
def test_decimal_commas_do_not_make_a_text_comma_separated(tmp_path, separator):
    rows = [[cell.ljust(12 * (separator == "    ")) for cell in row] for row in COMMAS]
    text = "Bushings, series KX\n\n" + joined(separator, rows)
    assert grids(read(tmp_path, "a.txt", text)) == [COMMAS]


def test_nor_do_they_where_single_spaces_part_the_cells(tmp_path):
    text = "Bushings, series KX\n" + joined(" ", COMMAS)
    assert grids(read(tmp_path, "a.txt", text)) == [COMMAS]


@pytest.mark.parametrize("name", SAVED)
def test_a_saved_file_gives_each_value_on_its_parts_row_or_reports_it(name):
    document = read_source(CASES / name, SourceConfig(file=name))
    parts, rows = EXPECTED[name]["parts"], whole(document)
    assert rows[0][0].casefold() == "part number"
    assert [row[0] for row in rows[1:] if row[0]] == list(parts)
    unread = 0
    for number, *cells in rows[-len(parts) :]:
        for cell, factor, value in zip(
            cells, UNITS.get(name, [1] * 5), parts[number].values(), strict=True
        ):
            if cell.replace(".", "").isdecimal():
                assert float(cell) * factor == pytest.approx(value, rel=1e-3)
            else:
                unread += 1
    assert unread == len(noted(document, "spot")) == UNREAD.get(name, 0)
