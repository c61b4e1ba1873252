"""A workbook's sheet as it is stored, whatever the file's format."""

import datetime
from contextlib import suppress
from dataclasses import dataclass, field
from decimal import Decimal

from catalint.extract.cells import clean, clean_lines
from catalint.extract.hidden import STRUCK, Run, cell_text, hidden_gap
from catalint.extract.sheets.dates import date_text
from catalint.extract.sheets.format_code import section_for
from catalint.extract.sheets.number_format import displayed, displayed_text
from catalint.model.document import Cell, Gap

# Row and column, from 1.
Position = tuple[int, int]

EPOCH_1900 = datetime.datetime(1899, 12, 30)
EPOCH_1904 = datetime.datetime(1904, 1, 1)
BLANKED = "its number format hides it"


@dataclass
class Sheet:
    name: str
    hidden: bool = False
    epoch: datetime.datetime = EPOCH_1900
    cells: dict[Position, Cell] = field(default_factory=dict)
    # The top left and bottom right corners.
    merged: list[tuple[Position, Position]] = field(default_factory=list)
    hidden_rows: list[range] = field(default_factory=list)
    hidden_columns: list[range] = field(default_factory=list)
    # Formulas that have no result.
    uncalculated: dict[Position, str] = field(default_factory=dict)
    gaps: list[Gap] = field(default_factory=list)

    def put_runs(self, at: Position, runs: list[Run], typed: bool = False) -> None:
        if text := cell_text(runs, at[0], self.gaps):
            self.cells[at] = Cell(text, at[0], typed=typed and text != STRUCK)

    def put_text(self, at: Position, text: str, code: str, struck: bool) -> None:
        if clean_lines(text):
            self._put(at, text, displayed_text(text, code), struck)

    def put_number(self, at: Position, number: float, code: str, struck: bool) -> None:
        with suppress(ArithmeticError, ValueError):
            section = section_for(Decimal(number), code)
            if section and section.is_date:
                moment = self.epoch + datetime.timedelta(seconds=round(number * 86_400))
                self.put_runs(at, [Run(date_text(moment, section.shape), struck=struck)])
                return
        shown = displayed(number, code)
        # A comma is one that the format spells out, and may be a decimal mark.
        self._put(at, repr(number) if number else "", shown, struck, typed="," not in shown)

    def _put(
        self, at: Position, stored: str, shown: str, struck: bool, typed: bool = False
    ) -> None:
        if shown.strip():
            self.put_runs(at, [Run(shown, struck=struck)], typed)
        elif stored:
            self.gaps.append(hidden_gap(BLANKED, at[0], clean(stored)))
