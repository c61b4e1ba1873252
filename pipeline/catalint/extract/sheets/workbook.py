"""XLSX workbooks: every sheet, as it is shown."""

import datetime
import io
import re
import warnings
import zipfile
from collections.abc import Iterator
from pathlib import Path
from typing import Any, BinaryIO

from openpyxl.cell.read_only import ReadOnlyCell
from openpyxl.cell.rich_text import CellRichText, TextBlock
from openpyxl.reader.excel import ExcelReader
from openpyxl.utils.escape import unescape
from openpyxl.worksheet._reader import WorkSheetParser
from openpyxl.worksheet.cell_range import CellRange

from catalint.extract.cells import Row, clean_lines, superscript
from catalint.extract.limits import MAX_SHEET_POSITIONS, MAX_WORKBOOK_UNPACKED_BYTES, MEGABYTE
from catalint.extract.sheets.layout import sheet_blocks
from catalint.extract.sheets.number_format import displayed
from catalint.extract.unreadable import UnreadableError, limit, limit_cells
from catalint.model.document import Cell, Passage, Table

# openpyxl gives such a cell as an empty one.
UNCALCULATED = re.compile(
    rb'<c r="(\w+)"(?![^<>]*t="str")[^<>]*><f[^<>]*>(?:[^<]*</f>)?(?:<v ?/>|<v></v>)?</c>'
)
OFFICE_CONTAINER = b"\xd0\xcf\x11\xe0"
POSITIONS = "filled or formatted cells; clear the unused rows and columns"

Cells = dict[tuple[int, int], Cell]


def read_workbook(path: Path) -> list[Table | Passage]:
    with path.open("rb") as file, warnings.catch_warnings():
        # They are about styles and extensions, which hold no figures.
        warnings.filterwarnings("ignore", module="openpyxl")
        if file.read(4) == OFFICE_CONTAINER:
            raise UnreadableError(
                "is encrypted or in the old XLS format; save it as XLSX without a password"
            )
        try:
            sheets = list(_sheets(file))
        except (UnreadableError, MemoryError):
            raise
        except Exception as error:
            # Damage surfaces from zipfile, zlib, the XML parser and openpyxl as almost any type.
            raise UnreadableError("is damaged or not an XLSX workbook") from error
    return [block for name, cells in sheets for block in sheet_blocks(_rows(cells, name), name)]


def _sheets(file: BinaryIO) -> Iterator[tuple[str, Cells]]:
    _refuse_oversize(zipfile.ZipFile(file))
    reader: Any = ExcelReader(file, read_only=True, data_only=True, rich_text=True)
    reader.read()
    for entry, relation in reader.parser.find_sheets():
        xml = reader.archive.read(relation.target)
        if "chartsheet" in relation.Type:
            continue
        if formula := UNCALCULATED.search(xml):
            raise UnreadableError(
                f"cell {formula[1].decode()} of sheet {entry.name!r} has a formula without a "
                "result; open the workbook in a spreadsheet program and save it"
            )
        yield entry.name, _read_sheet(xml, reader.wb[entry.name], reader.shared_strings)


def _refuse_oversize(archive: zipfile.ZipFile) -> None:
    """Counts in the raw XML, since openpyxl may parse a whole sheet just to open it."""
    # zipfile never unpacks more than a member declares.
    if sum(member.file_size for member in archive.infolist()) > MAX_WORKBOOK_UNPACKED_BYTES:
        most = MAX_WORKBOOK_UNPACKED_BYTES // MEGABYTE
        raise UnreadableError(f"the workbook unpacks to more than the limit of {most} MB")
    filled = positions = 0
    for xml in map(archive.read, archive.infolist()):
        if b"sheetData" in xml:
            filled += xml.count(b"</c>")
            positions += xml.count(b"<c")
            limit_cells(filled)
            limit(positions, MAX_SHEET_POSITIONS, POSITIONS)


def _read_sheet(xml: bytes, sheet: Any, strings: list[str]) -> Cells:
    """By openpyxl's own parser: its streaming mode drops merged ranges and some superscripts."""
    book = sheet.parent
    dates = book._date_formats, book._timedelta_formats
    parser = WorkSheetParser(io.BytesIO(xml), strings, True, book.epoch, *dates, rich_text=True)
    cells: Cells = {}
    for _, row in parser.parse():
        for cell in (ReadOnlyCell(sheet, **fields) for fields in row):
            if cell.value is not None and (text := clean_lines(_text(cell))):
                typed = type(cell.value) in (int, float)
                cells[cell.row, cell.column] = Cell(text, cell.row, typed=typed)
    if parser.merged_cells:
        _merge(cells, parser.merged_cells.mergeCell, sheet.title)
    return cells


def _text(cell: Any) -> str:
    match cell.value:
        case bool(value):
            return str(value).upper()
        case int(value) | float(value):
            return displayed(value, cell.number_format or "General")
        case datetime.datetime() as moment:
            return moment.isoformat(" ").removesuffix(" 00:00:00")
        case CellRichText() as runs:
            return unescape("".join(map(_run_text, runs)))
    return unescape(str(cell.value))


def _run_text(run: str | TextBlock) -> str:
    raised = isinstance(run, TextBlock) and run.font.vertAlign == "superscript"
    return superscript(str(run)) if raised else str(run)


def _merge(cells: Cells, ranges: list[CellRange], sheet: str) -> None:
    last_row = max((row for row, _ in cells), default=0)
    last_column = max((column for _, column in cells), default=0)
    covered = 0
    for merged in ranges:
        rows = range(merged.min_row, min(merged.max_row, last_row) + 1)
        columns = range(merged.min_col, min(merged.max_col, last_column) + 1)
        covered += len(rows) * len(columns)
        limit_cells(covered, f"sheet {sheet!r}")
        corner = cells.get((merged.min_row, merged.min_col))
        # Values may linger under a merged cell, where nobody sees them.
        for row in rows:
            for column in columns:
                cells.pop((row, column), None)
        if corner:
            spanning = corner._replace(row_span=len(rows), column_span=len(columns))
            cells[merged.min_row, merged.min_col] = spanning


def _rows(cells: Cells, sheet: str) -> Iterator[Row]:
    """The filled rows, with one empty row wherever any are left out."""
    numbers = sorted({row for row, _ in cells})
    width = max((column for _, column in cells), default=0)
    limit_cells(len(numbers) * width, f"sheet {sheet!r}")
    covered_to = 0
    for number in numbers:
        if number > covered_to + 1:
            yield []
        empty = Cell("", number)
        row = [cells.get((number, column), empty) for column in range(1, width + 1)]
        covered_to = max(covered_to, *(number + cell.row_span - 1 for cell in row))
        yield row
