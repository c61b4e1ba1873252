"""Workbooks of any format: every visible sheet, as it is shown."""

from collections.abc import Iterable
from pathlib import Path
from typing import BinaryIO

from catalint.extract.formats import OFFICE_CONTAINER
from catalint.extract.grid import cell_count
from catalint.extract.office.archive import damage_refused, open_archive
from catalint.extract.sheets.sheet import Sheet
from catalint.extract.sheets.view import shown_blocks
from catalint.extract.unreadable import limit_cells
from catalint.model.records.document import Gap, Passage, Table


def read_workbook(path: Path, gaps: list[Gap]) -> list[Table | Passage]:
    with path.open("rb") as file, damage_refused("a workbook"):
        sheets = list(_sheets(file))
    return workbook_blocks(sheets, gaps)


def workbook_blocks(sheets: Iterable[Sheet], gaps: list[Gap]) -> list[Table | Passage]:
    blocks: list[Table | Passage] = []
    cells = 0
    for sheet in sheets:
        shown = shown_blocks(sheet, gaps)
        cells += cell_count(shown)
        limit_cells(cells)
        blocks += shown
    return blocks


def _sheets(file: BinaryIO) -> Iterable[Sheet]:
    if file.read(len(OFFICE_CONTAINER)) == OFFICE_CONTAINER:
        from catalint.extract.sheets.xls import xls_sheets

        file.seek(0)
        return xls_sheets(file.read())
    archive = open_archive(file)
    if "content.xml" in archive.namelist():
        from catalint.extract.sheets.ods import ods_sheets

        return ods_sheets(archive)

    from catalint.extract.sheets.xlsx import xlsx_sheets

    return xlsx_sheets(archive, file)
