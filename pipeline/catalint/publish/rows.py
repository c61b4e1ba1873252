"""The rows of the published tables whose columns are the same for every catalog."""

from typing import Annotated, Literal, NamedTuple

from catalint.model.records.dataset import ValueStatus
from catalint.model.records.findings import Outcome
from catalint.model.tabular.tables import Reference

EditionName = Annotated[str, "The edition, as named in editions."]
SourceName = Annotated[str, "The name of the source file."]
Line = Annotated[int | None, "The line of a text or the row of a sheet, from 1."]
Page = Annotated[int | None, "The page of a PDF, from 1."]
Manufacturer = Annotated[str | None, "The maker, where it is configured or stated."]
Series = Annotated[str | None, "The series that the table is about."]
Key = Annotated[str, "The printed row: its first part number, or a look-up's arguments."]

TO_EDITION = Reference("edition", "editions")
TO_PART = Reference("part_number", "parts")
TO_EDITION_PART = Reference("part_number", "edition_parts")
TO_SOURCE = Reference("source", "sources")
TO_FINDING = Reference("id", "findings")
TO_OBSERVATION = Reference("observation", "observations")


class Position(NamedTuple):
    source: SourceName
    line: Line
    page: Page


class ValueRow(NamedTuple):
    edition: EditionName
    kind: Annotated[str, "The family of the part or of the look-up table."]
    key: Key
    part_number: Annotated[str | None, "The part; empty for an entry of a look-up table."]
    quantity: Annotated[str, "What the value measures."]
    status: Annotated[ValueStatus, "How far the value can be trusted."]
    value: Annotated[float | None, "The number in `unit`, with any multiplier and correction."]
    unit: Annotated[str | None, "The dataset's unit for this quantity."]
    text: Annotated[str | None, "The value, where it is no number."]
    low: Annotated[float | None, "The least that the printed digits stand for, in `unit`."]
    high: Annotated[float | None, "The most that the printed digits stand for, in `unit`."]
    printed: Annotated[float | None, "Of a corrected value: what it was before, in `unit`."]
    suggestion: Annotated[float | None, "Of a disputed value: what would satisfy the checks."]
    candidates: Annotated[str | None, "Where prints differ: each number in `unit`, rising."]
    multiplier: Annotated[float | None, "The material's factor, where one was applied."]
    agreement: Annotated[str | None, "Of its prints: single, same, rounding or conflict."]
    finding: Annotated[str | None, "The finding that disputes or corrected it."]
    observation: Annotated[int | None, "The best-supported print."]
    witnesses: Annotated[str | None, "The observations of all its prints."]
    source: SourceName
    line: Line
    page: Page
    raw: Annotated[str | None, "The best-supported print, as it stands in the source."]
    label: Annotated[str | None, "The header as printed, outermost first."]
    evidence: Annotated[str | None, "Of a verified value: what confirms it, law or twin."]
    entry: Annotated[str, "What it is a value of: the part number, or else the key."]


class PointColumns(NamedTuple):
    point: Annotated[int, "The operating point, from 1 within the part."]
    condition: Annotated[str | None, "What sets it apart, such as shaft 65 mm."]


class ObservationRow(NamedTuple):
    observation: Annotated[int, "Its number in this release."]
    source: SourceName
    line: Line
    page: Page
    box: Annotated[str | None, "In a PDF: left, top, right and bottom, in points."]
    block: Annotated[int, "The table or passage of the source, from 0."]
    row: Annotated[int | None, "The row of the table as extracted, from 0."]
    column: Annotated[int | None, "The column of the table as extracted, from 0."]
    part_number: Annotated[str | None, "The first part that the cell describes."]
    quantity: Annotated[str, "What it was read as."]
    raw: Annotated[str | None, "As it stands in the source."]
    value: Annotated[float | None, "The number, in the unit that it is printed in."]
    step: Annotated[float | None, "The size of its last significant digit; 0 if it is exact."]
    unit: Annotated[str | None, "The unit that it is printed in."]
    text: Annotated[str | None, "The meaning of a cell that is no number."]
    inferred: Annotated[str | None, "What had to be worked out to read it."]
    ocr: Annotated[bool, "Whether it was read from a picture."]
    label: Annotated[str | None, "The header as printed, outermost first."]


class CheckRow(NamedTuple):
    rule: Annotated[str, "The rule that was applied."]
    outcome: Annotated[Outcome, "Its result."]
    kind: Annotated[str | None, "The family of the row; empty for a statement."]
    key: Annotated[str | None, "The row, as in values; empty for a statement."]
    source: SourceName
    line: Line
    page: Page
    observations: Annotated[str | None, "The observations that it read."]
    confirms: Annotated[str | None, "Those of them that it pins down independently."]
    detail: Annotated[str | None, "Why it failed or could not be checked."]
    evidence: Annotated[str | None, "What it is for those that it confirms: law or twin."]


class TableRow(NamedTuple):
    source: SourceName
    block: Annotated[int, "Its place among the source's tables and passages, from 0."]
    line: Line
    page: Page
    title: Annotated[str | None, "The heading above it."]
    status: Annotated[Literal["mapped", "ignored", "unmapped"], "What became of it."]
    kind: Annotated[str | None, "The family that it was read as."]
    series: Series
    columns: Annotated[str | None, "The quantity of each column; ? where none was found."]
    reason: Annotated[str | None, "Why it gave no data."]


class EditionRow(NamedTuple):
    edition: Annotated[str, "A group of sources that are translations or copies of one another."]
    manufacturer: Manufacturer
    rank: Annotated[int, "Its precedence; the lowest wins."]
    inferred: Annotated[bool, "Whether the grouping or the rank was worked out, not configured."]


class SourceRow(NamedTuple):
    source: SourceName
    edition: Annotated[str | None, "The edition that it belongs to."]
    manufacturer: Manufacturer
    language: Annotated[str | None, "Its language, where the text shows it."]
    decimal_mark: Annotated[str, "The decimal mark that prevails in it."]
