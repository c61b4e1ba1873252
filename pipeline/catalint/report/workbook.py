"""The findings as a workbook. Every text is written as a string, so none can be a formula."""

import io
import math
from collections.abc import Iterable, Sequence
from datetime import datetime
from typing import Any

import xlsxwriter

from catalint.model.language.wording import position, words
from catalint.model.records.dataset import Coverage, Digest
from catalint.model.records.findings import Finding, Location
from catalint.report.phrases import calculation, main_place, signed_reason

Row = Sequence[str | float | None]

# A workbook must name the time of its making; a fixed one keeps the bytes the same.
CREATED = datetime(2000, 1, 1)
SEVERITY_COLOURS = {"error": "#B42318", "warning": "#9A5B00"}

# Headings, with their widths in characters.
FINDINGS = {
    "Id": 14,
    "Severity": 10,
    "Status": 11,
    "Where": 30,
    "Message": 90,
    "Kind": 14,
    "Rule": 22,
    "Series": 18,
    "Calculation": 70,
    "Reason": 40,
}
CELLS = {
    "Finding": 14,
    "Role": 10,
    "Source": 28,
    "Line": 8,
    "Page": 8,
    "Part": 16,
    "Quantity": 28,
    "Printed": 22,
    "Expected": 12,
    "Accepted": 12,
    "Unit": 8,
}
COUNTS = {"Numbers": 11, "Confirmed": 12, "Share": 9, "By a law": 10, "By a twin": 11}
TABLES = {"Where": 32, "Table": 44, "Series": 22, **COUNTS}
QUANTITIES = {"Quantity": 36, **COUNTS}


def render_workbook(digest: Digest) -> bytes:
    findings, metrics = digest.findings, digest.metrics
    cells = (_cell(finding, at) for finding in findings for at in finding.locations)
    tables = (
        (position(t["source"], t["line"], t["page"]), t["title"], t["series"], *_counts(t))
        for t in metrics["coverage_by_table"]
    )
    quantities = ((words(q["quantity"]), *_counts(q)) for q in metrics["coverage_by_quantity"])
    content = io.BytesIO()
    with xlsxwriter.Workbook(content, {"in_memory": True}) as book:
        book.set_properties({"title": "Catalog discrepancies", "created": CREATED})
        _add_sheet(book, "Findings", FINDINGS, map(_finding, findings))
        _add_sheet(book, "Cells", CELLS, cells)
        _add_sheet(book, "Coverage by table", TABLES, tables)
        _add_sheet(book, "Coverage by quantity", QUANTITIES, quantities)
    return content.getvalue()


def _finding(f: Finding) -> Row:
    workings = "\n".join(map(calculation, f.workings))
    head = (f.id, f.severity, f.status, main_place(f), f.message)
    return *head, f.kind, f.rule, f.series, workings, signed_reason(f)


def _cell(finding: Finding, at: Location) -> Row:
    where = (at.source, at.line, at.page, at.part_number, words(at.quantity or ""))
    return finding.id, at.role, *where, at.raw, at.expected, at.corrected, at.unit


def _counts(coverage: Coverage) -> Row:
    totals = coverage["values"], coverage["confirmed"], coverage["share"]
    return *totals, coverage["by_law"], coverage["by_twin"]


def _add_sheet(book: Any, name: str, columns: dict[str, int], rows: Iterable[Row]) -> None:
    sheet = book.add_worksheet(name)
    heading = book.add_format({"bold": True, "bottom": 1, "bg_color": "#EEF1F5"})
    text = {"valign": "top", "text_wrap": True, "num_format": "@"}
    styles = {
        word: book.add_format({**text, "bold": True, "font_color": colour})
        for word, colour in SEVERITY_COLOURS.items()
    }
    # Excel shows a long cell as #### under the text format.
    ordinary, long = book.add_format(text), book.add_format({**text, "num_format": "General"})
    share = book.add_format({"num_format": "0.0%"})
    for column, (title, width) in enumerate(columns.items()):
        sheet.set_column(column, column, width, share if title == "Share" else None)
        sheet.write_string(0, column, title, heading)
    last = 0
    for last, row in enumerate(rows, 1):
        for column, value in enumerate(row):
            if isinstance(value, str):
                if value:
                    style = long if len(value) > 255 else styles.get(value, ordinary)
                    sheet.write_string(last, column, value.encode(errors="replace").decode(), style)
            elif value is not None and math.isfinite(value):
                sheet.write_number(last, column, value)
    sheet.freeze_panes(1, 1)
    sheet.autofilter(0, 0, last, len(columns) - 1)
    sheet.set_landscape()
    sheet.fit_to_pages(1, 0)
    sheet.repeat_rows(0)
