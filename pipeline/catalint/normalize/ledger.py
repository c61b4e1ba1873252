"""Where the readers of tables and passages enter what they find."""

from typing import NamedTuple

from catalint.knowledge import Knowledge
from catalint.model.figures.interval import Interval
from catalint.model.figures.numbers import Printed
from catalint.model.figures.units import NO_UNIT, Unit
from catalint.model.records.catalog import Observation, Part, Row, Source, TableReading
from catalint.model.records.document import Document
from catalint.model.records.findings import Finding, Place
from catalint.model.settings.config import SourceConfig


class Ledger:
    """Everything read so far, from all documents. It deals out the ids."""

    def __init__(self) -> None:
        self.observations: list[Observation] = []
        self.rows: list[Row] = []
        self.parts: list[Part] = []
        self.findings: list[Finding] = []
        # By source and block. A table that no reader enters here is listed as unmapped.
        self.tables: dict[tuple[str, int], TableReading] = {}

    def observe(
        self,
        place: Place,
        quantity: str,
        number: Printed | None = None,
        unit: Unit = NO_UNIT,
        *,
        raw: str | None = None,
        text: str = "",
        part_number: str = "",
        inferred: str = "",
        rounded_down: bool = False,
        label: str = "",
    ) -> Observation:
        """Enter a number or, without one, a text. `raw` defaults to the place's whole text."""
        content = place.content
        interval = None
        if number is not None:
            centre, half = number.value * unit.factor + unit.offset, number.step * unit.factor / 2
            interval = Interval(centre - half, centre + (2 * half if rounded_down else half))
        observation = Observation(
            len(self.observations),
            place.source,
            place.block,
            place.row,
            place.column,
            content.line,
            content.page,
            content.box,
            part_number,
            quantity,
            content.text if raw is None else raw,
            text,
            None if number is None else number.value,
            0.0 if number is None else number.step,
            unit.name,
            unit.factor,
            interval,
            inferred,
            content.ocr,
            label,
        )
        self.observations.append(observation)
        return observation

    def adopt(self, draft: Observation, quantity: str, part_number: str) -> Observation:
        """Enter what a scratch ledger observed, now that its names are settled."""
        observation = draft._replace(
            id=len(self.observations), quantity=quantity, part_number=part_number
        )
        self.observations.append(observation)
        return observation

    def add_row(
        self,
        family: str,
        series: str,
        key: str,
        cells: dict[str, Observation],
        repeats: tuple[Observation, ...] = (),
        missing: tuple[str, ...] = (),
        block: int | None = None,
    ) -> Row:
        """Enter a row. Its source, and by default its block, are those of its first cell."""
        first = next(iter(cells.values()))
        block = first.block if block is None else block
        row = Row(len(self.rows), first.source, block, family, series, key, cells, repeats, missing)
        self.rows.append(row)
        return row


class Reading(NamedTuple):
    """One document, and all that its readers need."""

    document: Document
    source: Source
    settings: SourceConfig
    knowledge: Knowledge
    ledger: Ledger
