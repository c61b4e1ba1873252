"""The workbook, the Markdown and the terminal summary."""

import io
import time

import click
import openpyxl
import pytest
from markdown_it import MarkdownIt

from catalint.model.records.findings import Location, Working
from catalint.model.settings.decisions import Decision
from catalint.report import summary
from tests.report.samples import candidates, checked, digest, reports, slip

AWKWARD = [
    "=1+1",
    "+ 0 / -0.002",
    "{=SUM(A1)}",
    "<r><b>bold</r>",
    "[a](b) *c* _d_ `e` | ~~f~~ &amp; \\",
    "mailto:nobody",
    "007",
]


@pytest.fixture(scope="module")
def sample():
    return checked()


@pytest.fixture(scope="module")
def awkward(sample):
    findings = [
        slip(sample, id=f"F-{n}", message=text, locations=(Location("suspect", "a.txt", raw=text),))
        for n, text in enumerate(AWKWARD)
    ]
    decisions = [Decision(finding=f.id, status="dismissed", reason=f.message) for f in findings]
    return reports(sample, findings, decisions)


def sheet(files, name):
    book = openpyxl.load_workbook(io.BytesIO(files["reports/findings.xlsx"]))
    head, *rows = book[name].rows
    return [{title.value: cell for title, cell in zip(head, row, strict=True)} for row in rows]


def test_the_workbook_holds_text_as_text(awkward):
    for name, column in (("Findings", "Message"), ("Findings", "Reason"), ("Cells", "Printed")):
        cells = [row[column] for row in sheet(awkward, name)]
        assert [(c.value, c.data_type, c.hyperlink) for c in cells] == [
            (t, "s", None) for t in AWKWARD
        ]


def test_the_workbook_holds_numbers_as_numbers(sample):
    files = reports(sample, [slip(sample)])
    first = sheet(files, "Cells")[0]
    assert [first[c].value for c in ("Line", "Part", "Printed", "Expected")] == [
        7,
        "KX32",
        "846",
        486,
    ]
    counts = {r["Quantity"].value: r["Numbers"].value for r in sheet(files, "Coverage by quantity")}
    assert counts["torque"] == 20


def test_the_same_input_gives_the_same_bytes_at_another_time(sample):
    first = reports(sample, [slip(sample)])
    # A zip file tells the time in steps of two seconds.
    time.sleep(2)
    assert reports(sample, [slip(sample)]) == first


def test_markdown_renders_text_as_text(awkward):
    parser = MarkdownIt().enable(["table", "strikethrough"])
    inlines = [
        t.children for t in parser.parse(awkward["reports/findings.md"].decode()) if t.children
    ]
    assert {t.type for inline in inlines for t in inline} == {"text", "strong_open", "strong_close"}
    texts = ["".join(token.content for token in inline) for inline in inlines]
    for text in AWKWARD:
        assert {text, f"Dismissed: {text}", f"Erratum (thrust): {text}"} <= {*texts}


def test_markdown_gives_the_cells_and_the_calculation(sample):
    limit = Working("order", "d < D", (31.5, 32.5), (None, 64), "mm")
    finding = slip(sample, workings=(*slip(sample).workings, limit))
    text = reports(sample, [finding])["reports/findings.md"].decode()
    assert "| suspect | kx-en.txt:7 | KX32 torque | 846 | 486 | Nm |" in text
    assert "(printed 845.5 to 846.5 Nm; computed 485.6 to 487.2 Nm)" in text
    assert "computed at most 64 mm" in text


def test_the_summary_leads_with_the_errors(sample):
    lines = click.unstyle(summary(digest(sample, [candidates(sample), slip(sample)]))).splitlines()
    assert lines[0] == "error  kx-en.txt:7  KX32 torque is 846 Nm, probably 486. [F-00000000aa]"
    assert lines[2] == "1 error, 1 warning, 0 notes."
    assert lines[3].startswith("10 parts from 2 sources")


def test_the_summary_leaves_out_decided_errors_and_tells_of_lapsed_decisions(sample):
    decisions = [
        Decision(finding=f, status="dismissed", reason="x") for f in ("F-00000000aa", "F-1")
    ]
    text = click.unstyle(summary(digest(sample, [slip(sample)], decisions)))
    assert text.startswith("lapsed decisions.yaml  The decision on F-1 (dismissed) has lapsed")
    assert "0 errors, 1 warning, 0 notes open; 1 decided." in text


def test_the_summary_counts_the_errors_that_it_has_no_room_for(sample):
    errors = [slip(sample, id=f"F-{n}") for n in range(45)]
    assert "The report has 5 more errors." in summary(digest(sample, errors))


def test_a_catalog_cannot_drive_the_terminal(sample):
    assert "\\x1b[2J" in summary(digest(sample, [slip(sample, message="\x1b[2J")]))
