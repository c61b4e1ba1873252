"""Each stated limit, tried by the real command in a process with little memory and time."""

import resource
import subprocess
import sys

import pytest

from tests.extract.offices import ods_of_xml, word
from tests.extract.reading import workbook_of_xml, write_pdf

MEGABYTE = 2**20
MEMORY_CAP = 1024 * MEGABYTE
CPU_SECONDS_CAP = 20


def sparse(size):
    def write(path):
        with path.open("wb") as file:
            file.truncate(size)

    return write


def repeated(text, times):
    return lambda path: path.write_text(text * times)


def saved(write, xml, times=1):
    return lambda path: path.write_bytes(write(xml * times))


REPEATS = (
    '<table:table><table:table-row table:number-rows-repeated="1000000"><table:table-cell '
    'table:number-columns-repeated="16000"><text:p>1</text:p></table:table-cell>'
    "</table:table-row></table:table>"
)
WIDE_ROW = '<w:tr><w:tc><w:tcPr><w:gridSpan w:val="1000"/></w:tcPr></w:tc></w:tr>'
SPANS = "<table><tr><td colspan=1000>a<td>b" + "<tr>" * 900 + "</table>"
CASES = {
    "large.pdf": (sparse(501 * MEGABYTE), "500 MB"),
    "long.pdf": (lambda path: write_pdf(path, pages=5001), "5,000"),
    "large.txt": (sparse(21 * MEGABYTE), "20 MB"),
    "long.txt": (repeated("a\n", 500_001), "500,000 lines"),
    "cells.txt": (repeated("1\t" * 1000 + "\n", 1001), "1,000,000 cells"),
    "cells.csv": (repeated("1;" * 1000 + "\n", 1001), "1,000,000 cells"),
    "ragged.csv": (repeated("a;" * 2000 + "\n" + "1;2\n" * 2000, 1), "1,000,000 cells"),
    "tags.html": (repeated("<p>", 1_000_001), "1,000,000 tags"),
    "spans.html": (repeated(SPANS, 100), "1,000,000 cells"),
    "packed.xlsx": (saved(workbook_of_xml, " ", 201 * MEGABYTE), "200 MB"),
    "cells.xlsx": (
        saved(workbook_of_xml, "<row><c><v>1</v></c></row>", 1_000_001),
        "1,000,000 cells",
    ),
    "formatted.xlsx": (
        saved(workbook_of_xml, "<row><c/></row>", 3_000_001),
        "3,000,000 filled or formatted",
    ),
    "repeats.ods": (saved(ods_of_xml, REPEATS), "1,000,000 cells"),
    "tags.ods": (saved(ods_of_xml, "<a/>", 5_000_001), "5,000,000 tags"),
    "tags.docx": (saved(word, "<w:p/>", 5_000_001), "5,000,000 tags"),
    "spans.docx": (saved(word, f"<w:tbl>{WIDE_ROW * 1001}</w:tbl>"), "1,000,000 cells"),
}


def cap():
    resource.setrlimit(resource.RLIMIT_DATA, (MEMORY_CAP, MEMORY_CAP))
    resource.setrlimit(resource.RLIMIT_CPU, (CPU_SECONDS_CAP, CPU_SECONDS_CAP))


@pytest.mark.parametrize("name", CASES)
def test_a_file_beyond_a_limit_is_refused_in_one_line(tmp_path, name):
    write, limit = CASES[name]
    write(tmp_path / name)
    program = "from catalint.cli import main; main()"
    result = subprocess.run(
        [sys.executable, "-c", program, "tables", name, "--out", "out"],
        cwd=tmp_path,
        preexec_fn=cap,
        capture_output=True,
        text=True,
    )
    [line] = result.stderr.splitlines()
    assert result.returncode == 2
    assert line.startswith(f"Error: {name}: ")
    assert limit in line
