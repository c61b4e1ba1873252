"""A workbook's sheet as it is stored, whatever the file's format."""

import datetime
from contextlib import suppress
from dataclasses import dataclass, field
from decimal import Decimal
from typing import NamedTuple

from catalint.extract.cells import clean
from catalint.extract.hidden import STRUCK, Run, cell_text, hidden_gap
from catalint.extract.sheets.dates import date_text
from catalint.extract.sheets.format_code import section_for
from catalint.extract.sheets.number_format import displayed, displayed_text
from catalint.model.records.document import Cell, Gap

# Row and column, from 1.
Position = tuple[int, int]

EPOCH_1900 = datetime.datetime(1899, 12, 30)
EPOCH_1904 = datetime.datetime(1904, 1, 1)
BLANKED = "its number format hides it"


class Format(NamedTuple):
    """What a cell's style does to its value."""

    code: str = "General"
    struck: bool = False
    # The font has the colour of the cell.
    invisible: bool = False

    def run(self, text: str) -> Run:
        return Run(text, struck=self.struck, hidden=self.invisible)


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

    def put_text(self, at: Position, text: str, style: Format) -> None:
        if text.strip():
            self._put(at, text, displayed_text(text, style.code), style)

    def put_number(self, at: Position, number: float, style: Format) -> None:
        with suppress(ArithmeticError, ValueError):
            section = section_for(Decimal(number), style.code)
            if section and section.is_date:
                moment = self.epoch + datetime.timedelta(seconds=round(number * 86_400))
                self.put_runs(at, [style.run(date_text(moment, section.shape))])
                return
        shown = displayed(number, style.code)
        # A comma is one that the format spells out, and may be a decimal mark.
        self._put(at, f"{number:.15g}" if number else "", shown, style, typed="," not in shown)

    def put_date(self, at: Position, moment: datetime.datetime, style: Format) -> None:
        days = (moment.replace(tzinfo=None) - self.epoch) / datetime.timedelta(days=1)
        dated = style._replace(code="yyyy-mm-dd") if style.code == "General" else style
        self.put_number(at, days, dated)

    def _put(
        self, at: Position, stored: str, shown: str, style: Format, typed: bool = False
    ) -> None:
        if shown.strip():
            self.put_runs(at, [style.run(shown)], typed)
        elif stored:
            self.gaps.append(hidden_gap(BLANKED, at[0], clean(stored)))
