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
from openpyxl.utils.escape import unescape
from openpyxl.worksheet._reader import FORMULA_TAG, WorkSheetParser

from catalint.extract.hidden import Run
from catalint.extract.office.archive import transitional
from catalint.extract.sheets.format_code import REGIONAL_DATES
from catalint.extract.sheets.sheet import Format, Position, Sheet
from catalint.extract.unreadable import limit_cells, limit_positions

# A program that cannot calculate stores 0 for each result, and asks for this.
RECALCULATE = re.compile(rb"""fullCalcOnLoad=["'](?:1|true)""")
# These lend cells a background that their own style does not have.
PAINTED = re.compile(rb"[<:](?:tableParts|conditionalFormatting|drawing|picture) ")
WHITE = "white"
WHITES = {("rgb", "FFFFFF"), ("theme", 0), ("indexed", 1), ("indexed", 9)}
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
    styles: dict[int, Format] = {}
    painted = bool(PAINTED.search(xml))
    for _, row in parser.parse():
        for fields in row:
            at, value = (fields["row"], fields["column"]), fields["value"]
            formula = fields.pop("formula", None)
            if formula is not None and (value is None or (stale and value == 0)):
                sheet.uncalculated[at] = formula
            elif value is not None:
                if fields["style_id"] not in styles:
                    styles[fields["style_id"]] = _format(ReadOnlyCell(styled, **fields), painted)
                _put(sheet, at, value, styles[fields["style_id"]])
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


def _format(cell: Any, painted: bool) -> Format:
    try:
        code = REGIONAL_DATES.get(cell.style_array.numFmtId) or cell.number_format
        font, fill = cell.font, cell.fill
    except IndexError:
        # Exporters leave out the styles that they do not use.
        return Format()
    pattern = getattr(fill, "patternType", "gradient")
    paper = _colour(fill.fgColor) if pattern == "solid" else None if pattern else WHITE
    invisible = not painted and paper is not None and _colour(font.color) == paper
    return Format(code or "General", bool(font.strike), invisible)


def _colour(colour: Any) -> object:
    """Something that is equal for colours that are certainly the same."""
    if colour is None or colour.type == "auto":
        return None
    value = colour.value[-6:].upper() if colour.type == "rgb" else colour.value
    return (
        WHITE
        if (colour.type, value) in WHITES and not colour.tint
        else (colour.type, value, colour.tint)
    )


def _put(sheet: Sheet, at: Position, value: Any, style: Format) -> None:
    match value:
        case bool():
            sheet.put_runs(at, [style.run(str(value).upper())])
        case int() | float():
            sheet.put_number(at, value, style)
        case datetime.date():
            sheet.put_date(at, datetime.datetime.fromisoformat(value.isoformat()), style)
        case CellRichText():
            sheet.put_runs(at, [_run(piece, style) for piece in value])
        case _:
            sheet.put_text(at, unescape(str(value)), style)


def _run(piece: str | TextBlock, style: Format) -> Run:
    """A piece without a font of its own has the cell's."""
    if isinstance(piece, str):
        return style.run(unescape(piece))
    return Run(unescape(piece.text), piece.font.vertAlign == "superscript", bool(piece.font.strike))
