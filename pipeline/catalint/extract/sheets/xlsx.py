"""XLSX workbooks, of the usual and the Strict kind."""

import datetime
import io
import re
import warnings
import zipfile
from typing import Any, BinaryIO

from openpyxl.cell.read_only import ReadOnlyCell
from openpyxl.cell.rich_text import CellRichText, TextBlock
from openpyxl.reader.excel import ExcelReader
from openpyxl.utils.datetime import to_excel
from openpyxl.utils.escape import unescape
from openpyxl.worksheet._reader import FORMULA_TAG, WorkSheetParser

from catalint.extract.hidden import Run
from catalint.extract.office.archive import transitional
from catalint.extract.sheets.format_code import REGIONAL_DATES
from catalint.extract.sheets.sheet import Position, Sheet
from catalint.extract.unreadable import limit_cells, limit_positions

# A program that cannot calculate stores 0 for each result, and asks for this.
RECALCULATE = re.compile(rb"""fullCalcOnLoad=["'](?:1|true)""")
ROOT = re.compile(rb"<(\w+:|)sheetData")


def xlsx_sheets(archive: zipfile.ZipFile, file: BinaryIO) -> list[Sheet]:
    _refuse_oversize(archive)
    with warnings.catch_warnings():
        # They are about styles and extensions, which hold no figures.
        warnings.filterwarnings("ignore", module="openpyxl")
        reader: Any = ExcelReader(
            transitional(archive, file), read_only=True, data_only=True, rich_text=True
        )
        reader.read()
        stale = bool(RECALCULATE.search(reader.archive.read(reader.parser.workbook_part_name)))
        return [
            _read_sheet(reader, entry, reader.archive.read(relation.target), stale)
            for entry, relation in reader.parser.find_sheets()
            if "chartsheet" not in relation.Type
        ]


def _refuse_oversize(archive: zipfile.ZipFile) -> None:
    """Counts in the raw XML, since openpyxl may parse a whole sheet just to open it."""
    filled = positions = 0
    for xml in map(archive.read, archive.infolist()):
        if b"sheetData" in xml and (root := ROOT.search(xml)):
            filled += xml.count(b"</%bc>" % root[1])
            positions += xml.count(b"<%bc" % root[1])
            limit_cells(filled)
            limit_positions(positions)


class _Parser(WorkSheetParser):
    """openpyxl's own parser, since neither of its public modes serves.

    Streaming drops merged ranges, hidden rows and the styles within a cell. Loading whole builds
    every empty cell of a merged range, so a tiny file could exhaust the memory.
    """

    def parse_cell(self, element: Any) -> Any:
        fields: Any = super().parse_cell(element)
        formula = element.find(FORMULA_TAG)
        # A formula's result may be an empty text.
        if formula is not None and element.get("t") != "str":
            fields["formula"] = formula.text or ""
        return fields


def _read_sheet(reader: Any, entry: Any, xml: bytes, stale: bool) -> Sheet:
    sheet = Sheet(entry.name, entry.state in ("hidden", "veryHidden"), reader.wb.epoch)
    parser: Any = _Parser(io.BytesIO(xml), reader.shared_strings, data_only=True, rich_text=True)
    styled = reader.wb[entry.name]
    styles: dict[int, tuple[str, bool]] = {}
    for _, row in parser.parse():
        for fields in row:
            at, value = (fields["row"], fields["column"]), fields["value"]
            formula = fields.pop("formula", None)
            if formula is not None and (value is None or (stale and value == 0)):
                sheet.uncalculated[at] = formula
            elif value is not None:
                if fields["style_id"] not in styles:
                    styles[fields["style_id"]] = _style(ReadOnlyCell(styled, **fields))
                _put(sheet, at, value, *styles[fields["style_id"]])
    for merged in parser.merged_cells.mergeCell if parser.merged_cells else ():
        sheet.merged.append(((merged.min_row, merged.min_col), (merged.max_row, merged.max_col)))
    for number, row in parser.row_dimensions.items():
        if _is_hidden(row, "ht"):
            sheet.hidden_rows.append(range(int(number), int(number) + 1))
    for column in parser.column_dimensions.values():
        if _is_hidden(column, "width"):
            sheet.hidden_columns.append(range(int(column["min"]), int(column["max"]) + 1))
    return sheet


def _is_hidden(attributes: dict[str, str], size: str) -> bool:
    return attributes.get("hidden") in ("1", "true") or float(attributes.get(size) or 1) == 0


def _style(cell: Any) -> tuple[str, bool]:
    """The number format, and whether the font is struck out."""
    try:
        code = REGIONAL_DATES.get(cell.style_array.numFmtId) or cell.number_format
        return code or "General", bool(cell.font.strike)
    except IndexError:
        # Exporters leave out the styles that they do not use.
        return "General", False


def _put(sheet: Sheet, at: Position, value: Any, code: str, struck: bool) -> None:
    match value:
        case bool():
            sheet.put_text(at, str(value).upper(), "General", struck)
        case int() | float():
            sheet.put_number(at, value, code, struck)
        case datetime.date() | datetime.time() | datetime.timedelta():
            serial = to_excel(value, sheet.epoch)  # type: ignore[no-untyped-call]
            sheet.put_number(at, serial, "yyyy-mm-dd" if code == "General" else code, struck)
        case CellRichText():
            sheet.put_runs(at, [_run(piece, struck) for piece in value])
        case _:
            sheet.put_text(at, unescape(str(value)), code, struck)


def _run(piece: str | TextBlock, struck: bool) -> Run:
    """A piece without a font of its own has the cell's."""
    if isinstance(piece, str):
        return Run(unescape(piece), struck=struck)
    return Run(unescape(piece.text), piece.font.vertAlign == "superscript", bool(piece.font.strike))
