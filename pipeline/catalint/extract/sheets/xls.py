"""XLS workbooks, as Excel saved them until 2003."""

import io
from collections.abc import Iterator
from itertools import pairwise
from typing import Any

import olefile
import xlrd

from catalint.extract.hidden import Run
from catalint.extract.office.archive import ENCRYPTED
from catalint.extract.sheets.format_code import REGIONAL_DATES
from catalint.extract.sheets.sheet import EPOCH_1900, EPOCH_1904, Format, Sheet
from catalint.extract.unreadable import UnreadableError, limit_cells, limit_positions

OTHER_CONTENTS = {
    "EncryptedPackage": ENCRYPTED,
    "WordDocument": "is in Word's old DOC format; save it as DOCX",
}
SUPERSCRIPT = 1
WHITE = (255, 255, 255)


def xls_sheets(data: bytes) -> Iterator[Sheet]:
    book = _open(data)
    filled = positions = 0
    for index in range(book.nsheets):
        stored = book.sheet_by_index(index)
        positions += sum(map(stored.row_len, range(stored.nrows)))
        limit_positions(positions)
        sheet = _read_sheet(stored, book)
        filled += len(sheet.cells)
        limit_cells(filled)
        book.unload_sheet(index)
        yield sheet


def _open(data: bytes) -> Any:
    try:
        # xlrd prints its remarks unless it is given a log.
        return xlrd.open_workbook(
            file_contents=_workbook_stream(data),
            logfile=io.StringIO(),
            formatting_info=True,
            on_demand=True,
            ragged_rows=True,
        )
    except xlrd.XLRDError as error:
        if "encrypted" in str(error):
            raise UnreadableError(ENCRYPTED) from error
        raise


def _workbook_stream(data: bytes) -> bytes:
    """xlrd can open the container itself, but never ends where damage links sectors in a ring."""
    with olefile.OleFileIO(io.BytesIO(data)) as container:
        for name, cause in OTHER_CONTENTS.items():
            if container.exists(name):
                raise UnreadableError(cause)
        name = "Workbook" if container.exists("Workbook") else "Book"
        stream: bytes = container.openstream(name).read()
        if not stream or len(stream) < container.get_size(name):
            raise UnreadableError("is damaged or cut short")
        return stream


def _read_sheet(stored: Any, book: Any) -> Sheet:
    sheet = Sheet(stored.name, stored.visibility != 0, EPOCH_1904 if book.datemode else EPOCH_1900)
    for row in range(stored.nrows):
        for column, kind in enumerate(stored.row_types(row)):
            if kind not in (xlrd.XL_CELL_EMPTY, xlrd.XL_CELL_BLANK):
                _put(sheet, stored, book, row, column)
    for top, bottom, left, right in stored.merged_cells:
        sheet.merged.append(((top + 1, left + 1), (bottom, right)))
    rows, columns = stored.rowinfo_map.items(), stored.colinfo_map.items()
    sheet.hidden_rows = [range(n + 1, n + 2) for n, row in rows if row.hidden]
    sheet.hidden_columns = [range(n + 1, n + 2) for n, c in columns if c.hidden or not c.width]
    return sheet


def _format(book: Any, index: int) -> Format:
    stored = book.xf_list[index]
    known = book.format_map.get(stored.format_key)
    code = (known and known.format_str) or REGIONAL_DATES.get(stored.format_key, "General")
    font, fill = book.font_list[stored.font_index], stored.background
    ink = book.colour_map.get(font.colour_index)
    papers = {0: WHITE, 1: book.colour_map.get(fill.pattern_colour_index)}
    return Format(code, bool(font.struck_out), bool(ink) and ink == papers.get(fill.fill_pattern))


def _put(sheet: Sheet, stored: Any, book: Any, row: int, column: int) -> None:
    cell, at = stored.cell(row, column), (row + 1, column + 1)
    style = _format(book, cell.xf_index)
    if cell.ctype in (xlrd.XL_CELL_NUMBER, xlrd.XL_CELL_DATE):
        sheet.put_number(at, cell.value, style)
    elif cell.ctype == xlrd.XL_CELL_BOOLEAN:
        sheet.put_runs(at, [style.run(str(bool(cell.value)).upper())])
    elif cell.ctype == xlrd.XL_CELL_ERROR:
        sheet.put_runs(at, [style.run(xlrd.error_text_from_code.get(cell.value, "#N/A"))])
    elif changes := stored.rich_text_runlist_map.get((row, column)):
        starts = [(0, book.xf_list[cell.xf_index].font_index), *changes, (len(cell.value), 0)]
        pieces = [(cell.value[a:b], book.font_list[font]) for (a, font), (b, _) in pairwise(starts)]
        runs = [Run(t, font.escapement == SUPERSCRIPT, bool(font.struck_out)) for t, font in pieces]
        sheet.put_runs(at, runs)
    else:
        sheet.put_text(at, cell.value, style)
