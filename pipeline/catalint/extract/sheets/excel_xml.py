"""Excel 2003's XML workbooks, which business software still exports under the suffix .xls."""

import datetime
from collections.abc import Iterator
from xml.etree.ElementTree import Element

from defusedxml.ElementTree import fromstring

from catalint.extract.hidden import Run
from catalint.extract.sheets.sheet import Format, Position, Sheet
from catalint.extract.unreadable import limit_cells

NAMESPACE = "urn:schemas-microsoft-com:office:spreadsheet"
SS = f"{{{NAMESPACE}}}"
NAMED_FORMATS = {
    "General Number": "General",
    "Fixed": "0.00",
    "Standard": "0.00",
    "Currency": "0.00",
    "Euro Currency": "0.00",
    "Percent": "0.00%",
    "Scientific": "0.00E+00",
    **dict.fromkeys(["General Date", "Short Date", "Medium Date", "Long Date"], "yyyy-mm-dd"),
}


def excel_xml_sheets(text: str) -> Iterator[Sheet]:
    book = fromstring(text.lstrip())
    styles: dict[str | None, Format] = {}
    for style in book.iterfind(f"{SS}Styles/{SS}Style"):
        code, struck, _ = styles.get(_get(style, "Parent"), Format())
        for part in style:
            code = _get(part, "Format") or code
            struck = struck or _get(part, "StrikeThrough") == "1"
        styles[_get(style, "ID")] = Format(NAMED_FORMATS.get(code, code), struck)
    for stored in book.iterfind(f"{SS}Worksheet"):
        hidden = "Hidden" in stored.findtext("{*}WorksheetOptions/{*}Visible", "")
        sheet = Sheet(_get(stored, "Name") or "", hidden)
        for table in stored.iterfind(f"{SS}Table"):
            _fill(sheet, table, styles)
        yield sheet


def _fill(sheet: Sheet, table: Element, styles: dict[str | None, Format]) -> None:
    column_styles: dict[int, str | None] = {}
    for columns, column in _numbered(table, "Column", "Span"):
        limit_cells(columns.stop)
        column_styles |= dict.fromkeys(columns, _get(column, "StyleID"))
        sheet.hidden_columns += [columns] * (_get(column, "Hidden") == "1")
    for rows, row in _numbered(table, "Row", "Span"):
        sheet.hidden_rows += [rows] * (_get(row, "Hidden") == "1")
        for columns, cell in _numbered(row, "Cell", "MergeAcross"):
            at = (rows.start, columns.start)
            corner = (rows.start + int(_get(cell, "MergeDown") or 0), columns[-1])
            sheet.merged += [(at, corner)] * (corner != at)
            name = _get(cell, "StyleID") or _get(row, "StyleID") or column_styles.get(at[1])
            _put(sheet, at, cell, styles.get(name, Format()))


def _numbered(parent: Element, tag: str, further: str) -> Iterator[tuple[range, Element]]:
    """Each element with the places that it takes. Only one that skips some gives its own."""
    places = range(1, 1)
    for element in parent.iterfind(SS + tag):
        start = max(int(_get(element, "Index") or 0), places.stop)
        places = range(start, start + 1 + int(_get(element, further) or 0))
        yield places, element


def _put(sheet: Sheet, at: Position, cell: Element, style: Format) -> None:
    data = cell.find(f"{SS}Data")
    text = "" if data is None else "".join(data.itertext())
    if data is None or not text.strip():
        if (formula := _get(cell, "Formula")) and (data is None or _get(data, "Type") != "String"):
            sheet.uncalculated[at] = formula
    elif _get(data, "Type") == "Number":
        sheet.put_number(at, float(text), style)
    elif _get(data, "Type") == "DateTime":
        sheet.put_date(at, datetime.datetime.fromisoformat(text), style)
    elif len(data):
        sheet.put_runs(at, list(_runs(data, Run(""))))
    else:
        sheet.put_text(at, text, style)


def _runs(element: Element, look: Run) -> Iterator[Run]:
    tag = element.tag.rpartition("}")[2]
    look = look._replace(raised=look.raised or tag == "Sup", struck=look.struck or tag == "S")
    yield look._replace(text=element.text or "")
    for child in element:
        yield from _runs(child, look)
        yield look._replace(text=child.tail or "")


def _get(element: Element, name: str) -> str | None:
    return element.get(SS + name, element.get(name))
