"""What the normalize and reconcile stages make of the documents."""

from typing import Literal, NamedTuple

from catalint.model.figures.interval import Interval
from catalint.model.figures.numbers import DecimalMark
from catalint.model.records.document import Box


class Source(NamedTuple):
    """What is known of one file. `language` is empty where nothing shows it."""

    name: str
    manufacturer: str
    language: str
    # The mark that prevails in the document; single tables and numbers may differ.
    decimal: DecimalMark


class Observation(NamedTuple):
    """One thing that one cell or sentence states. `id` is its index among all observations."""

    id: int
    source: str
    # The index in Document.blocks and, for a table, the cell's place in the grid as extracted.
    block: int
    row: int | None
    column: int | None
    line: int | None
    page: int | None
    box: Box | None
    # The first part that the cell describes; empty in look-up tables.
    part_number: str
    quantity: str
    raw: str
    # The meaning of a cell that is no number, alike in every language where that is known.
    text: str
    # The number, and the size of its last significant digit (zero if exact), in `unit`.
    value: float | None
    step: float
    unit: str
    # From `unit` to coherent SI.
    factor: float
    # What the printed number stands for, in coherent SI.
    interval: Interval | None
    # What had to be worked out to read it; empty when the page said it all.
    inferred: str
    ocr: bool
    # The header as printed, outermost first.
    label: str = ""

    def agrees_with(self, other: "Observation") -> bool:
        """Whether the two could be prints of one value."""
        if self.interval is None or other.interval is None:
            return self.text.casefold() == other.text.casefold()
        if (self.unit, self.step) == (other.unit, other.step):
            return self.value == other.value
        return self.interval.overlaps(other.interval)


class Row(NamedTuple):
    """A part's body or one entry of a look-up table, as one source prints it.

    Rows may share an observation, as they do a cell that spans them. `id` is the row's index.
    """

    id: int
    source: str
    block: int
    family: str
    series: str
    # Equal in every print of this row: the first part number, or a look-up's arguments.
    key: str
    cells: dict[str, Observation]
    # Second prints of its quantities, such as the shaft size in a joined performance table.
    repeats: tuple[Observation, ...] = ()
    # Quantities that the table has, but that conversion damage took from this row.
    missing: tuple[str, ...] = ()
    # Of a part with several operating points, each is a row: its number from 1, and what sets it
    # apart, such as `92 Shore A`. Parts refer to the first, whose key is the `owner` of all.
    point: int = 0
    condition: str = ""
    owner: str = ""


class Part(NamedTuple):
    """An orderable variant of a row."""

    row: int
    part_number: str
    material: str
    # Applies to the family's `multiplied` quantities. None: the source gives none for this
    # material, so those quantities are unknown.
    multiplier: float | None = 1.0
    multiplier_observation: int | None = None
    # Quantities of the row that belong to another of its variants.
    excluded: tuple[str, ...] = ()


class ColumnReading(NamedTuple):
    """`position` counts the grid's columns from 0; `quantity` is empty where none was found."""

    position: int
    header: str
    quantity: str
    unit: str
    inferred: str


class TableReading(NamedTuple):
    """What became of one extracted table. Every table has one."""

    source: str
    block: int
    line: int | None
    page: int | None
    title: str
    status: Literal["mapped", "ignored", "unmapped"]
    family: str
    series: str
    header_rows: int
    columns: tuple[ColumnReading, ...] = ()
    # Why it gave no data, as the end of a sentence: "it lists service factors".
    reason: str = ""


class Edition(NamedTuple):
    """Sources that are translations or copies of one another. Rank 0 takes precedence."""

    name: str
    manufacturer: str
    rank: int
    sources: tuple[str, ...]
    # The grouping or the rank was worked out, not configured.
    inferred: bool


class Value(NamedTuple):
    """One quantity of one row key in one edition, from all its prints."""

    edition: str
    family: str
    key: str
    quantity: str
    # The best-supported print, and all prints (that one included).
    observation: int
    witnesses: tuple[int, ...]
    agreement: Literal["single", "same", "rounding", "conflict"]
