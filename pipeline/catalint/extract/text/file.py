"""A file of text, given to the reader for what it turns out to hold."""

import re
from pathlib import Path

from catalint.extract.encoding import decode
from catalint.extract.limits import MAX_TEXT_LINES
from catalint.extract.office.archive import damage_refused
from catalint.extract.sheets.delimited import is_delimited, read_delimited
from catalint.extract.sheets.excel_xml import NAMESPACE, excel_xml_sheets
from catalint.extract.sheets.workbook import workbook_blocks
from catalint.extract.text.lines import read_text
from catalint.extract.unreadable import limit
from catalint.extract.web.page import read_html
from catalint.extract.web.saved import linked_sheets
from catalint.model.records.document import Gap, Passage, Table

PROLOGUE = r"\s*(?:(?:<\?[^<>]*>|<!--[^<>]*-->)\s*){0,9}"
PAGE = re.compile(rf"{PROLOGUE}<(?:!doctype html|html|head|meta|body|style)\b", re.I)
WORKBOOK = re.compile(rf"{PROLOGUE}<(?:\w+:)?Workbook\b[^<>]*{NAMESPACE}")
TAG = re.compile(r"<[a-z!/]", re.I)


def read_text_file(
    path: Path, named: str | None, encoding: str | None, delimiter: str | None, gaps: list[Gap]
) -> list[Table | Passage]:
    data = path.read_bytes()
    text = decode(data, encoding, html=named == "html" or data[:100].lstrip().startswith(b"<"))
    limit(text.count("\n"), MAX_TEXT_LINES, "lines")
    if WORKBOOK.match(text):
        with damage_refused("a workbook"):
            sheets = list(excel_xml_sheets(text))
        return workbook_blocks(sheets, gaps)
    if _is_page(text, named):
        return read_html(text, gaps, linked=linked_sheets(path), read_text=read_text)
    if named == "delimited" or delimiter not in (None, "\t") or is_delimited(text):
        return read_delimited(text, delimiter, gaps)
    return read_text(text, gaps)


def _is_page(text: str, named: str | None) -> bool:
    """Markdown may hold tags anywhere, and a sheet's cells too."""
    if named == "html":
        return bool(TAG.search(text))
    starts_with_tag = bool(TAG.match(text.lstrip()))
    return bool(PAGE.match(text)) or (
        named == "delimited" and starts_with_tag and "</table" in text.lower()
    )
