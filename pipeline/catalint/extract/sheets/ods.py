"""ODS workbooks, as LibreOffice saves them.

Read as a stream of XML: the libraries for it either hide the styles or expand repeated cells,
of which a small file may declare billions.
"""

import datetime
import zipfile
from bisect import bisect_right
from collections.abc import Iterator
from xml.etree.ElementTree import Element

from defusedxml.ElementTree import iterparse, parse

from catalint.extract.hidden import Run
from catalint.extract.office.archive import ENCRYPTED, limit_tags
from catalint.extract.sheets.ods_styles import FO, OFFICE, TABLE, TEXT, Styles
from catalint.extract.sheets.sheet import Format, Position, Sheet
from catalint.extract.unreadable import UnreadableError, limit_cells

MANIFEST = "META-INF/manifest.xml"
CELLS = (f"{TABLE}table-cell", f"{TABLE}covered-table-cell")
SPACES = {f"{TEXT}s": " ", f"{TEXT}tab": " ", f"{TEXT}line-break": "\n"}
NUMERIC = ("float", "percentage", "currency")


def ods_sheets(archive: zipfile.ZipFile) -> Iterator[Sheet]:
    names = archive.namelist()
    if MANIFEST in names and b"encryption-data" in archive.read(MANIFEST):
        raise UnreadableError(ENCRYPTED)
    if "mimetype" in names and b"spreadsheet" not in archive.read("mimetype"):
        raise UnreadableError("is an OpenDocument file but no workbook; save it as DOCX or PDF")
    limit_tags(archive)
    styles = Styles()
    if "styles.xml" in names:
        for holder in parse(archive.open("styles.xml")).iterfind(f"{OFFICE}styles"):
            styles.add(holder)
    reader, depth = _Reader(styles), 0
    for event, element in iterparse(archive.open("content.xml"), ("start", "end")):
        if element.tag == f"{TABLE}table":
            depth += 1 if event == "start" else -1
            if (event, depth) == ("start", 1):
                reader.begin(element)
            elif depth == 0:
                yield reader.sheet
        elif event == "start":
            continue
        elif element.tag == f"{OFFICE}automatic-styles":
            styles.add(element)
        elif depth == 1 and element.tag == f"{TABLE}table-column":
            reader.add_columns(element)
        elif depth == 1 and element.tag == f"{TABLE}table-row":
            reader.add_rows(element)
            element.clear()


class _Reader:
    def __init__(self, styles: Styles) -> None:
        self.styles = styles
        self.filled = 0

    def begin(self, table: Element) -> None:
        shown = self.styles.setting("table", table.get(f"{TABLE}style-name", ""), f"{TABLE}display")
        self.sheet = Sheet(table.get(f"{TABLE}name", ""), hidden=shown == "false")
        self.rows = range(1, 1)
        # Where each run of like columns ends, and the style of its cells.
        self.column_stops: list[int] = []
        self.column_styles: list[str] = []

    def add_columns(self, element: Element) -> None:
        start = self.column_stops[-1] if self.column_stops else 1
        columns = range(start, start + _count(element, "columns-repeated"))
        self.column_stops.append(columns.stop)
        self.column_styles.append(element.get(f"{TABLE}default-cell-style-name", ""))
        if _is_hidden(element):
            self.sheet.hidden_columns.append(columns)

    def add_rows(self, row: Element) -> None:
        self.rows = range(self.rows.stop, self.rows.stop + _count(row, "rows-repeated"))
        if _is_hidden(row):
            self.sheet.hidden_rows.append(self.rows)
        columns = range(1, 1)
        for cell in (child for child in row if child.tag in CELLS):
            columns = range(columns.stop, columns.stop + _count(cell, "columns-repeated"))
            if len(cell) or f"{OFFICE}value-type" in cell.attrib or cell.get(f"{TABLE}formula"):
                self.filled += len(self.rows) * len(columns)
                limit_cells(self.filled)
                for at in ((number, column) for number in self.rows for column in columns):
                    self._put(at, cell, self._style(cell, row, at[1]))
            high, wide = _count(cell, "rows-spanned"), _count(cell, "columns-spanned")
            if high * wide > 1:
                top, left = self.rows.start, columns.start
                self.sheet.merged.append(((top, left), (top + high - 1, left + wide - 1)))

    def _style(self, cell: Element, row: Element, column: int) -> Format:
        index = bisect_right(self.column_stops, column)
        own = cell.get(f"{TABLE}style-name") or row.get(f"{TABLE}default-cell-style-name")
        return self.styles.cell_format(own or "".join(self.column_styles[index : index + 1]))

    def _put(self, at: Position, cell: Element, style: Format) -> None:
        sheet, kind = self.sheet, cell.get(f"{OFFICE}value-type")
        runs = [
            run
            for paragraph in cell.iterfind(f"{TEXT}p")
            for run in (Run("\n"), *self._runs(paragraph, style.run("")))
        ][1:]
        text = "".join(run.text for run in runs)
        # A formula that fails has the value 0, and shows its error.
        failed = text.startswith(("#", "Err:")) and bool(text.strip("#"))
        if kind in NUMERIC and not failed and (value := cell.get(f"{OFFICE}value")):
            if (kind, style.code) == ("percentage", "General"):
                style = style._replace(code="General%")
            sheet.put_number(at, float(value), style)
        elif kind == "date" and (value := cell.get(f"{OFFICE}date-value")):
            sheet.put_date(at, datetime.datetime.fromisoformat(value), style)
        elif not runs and kind != "string" and (formula := cell.get(f"{TABLE}formula")):
            sheet.uncalculated[at] = formula
        elif runs:
            # The text is stored as it is shown, with whatever its format adds.
            sheet.put_runs(at, runs)
        else:
            sheet.put_text(at, cell.get(f"{OFFICE}string-value", ""), style)

    def _runs(self, element: Element, look: Run) -> Iterator[Run]:
        if name := element.get(f"{TEXT}style-name"):
            look = look._replace(
                raised=look.raised or self.styles.is_raised(name),
                struck=self.styles.is_struck("text", name, look.struck),
                hidden=look.hidden and not self.styles.setting("text", name, f"{FO}color"),
            )
        if text := SPACES.get(element.tag, element.text):
            yield look._replace(text=text)
        for child in element:
            if child.tag.startswith(TEXT):
                yield from self._runs(child, look)
            if child.tail:
                yield look._replace(text=child.tail)


def _count(element: Element, what: str) -> int:
    return max(int(element.get(f"{TABLE}number-{what}", 1)), 1)


def _is_hidden(element: Element) -> bool:
    return element.get(f"{TABLE}visibility") in ("collapse", "filter")
