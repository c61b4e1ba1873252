"""Gathering the prints of each row of an edition, with its values."""

from dataclasses import dataclass, field

from catalint.model.records.catalog import Edition, Part, Row
from catalint.model.records.stages import Normalized, Reconciled
from catalint.publish.appraisal.values import Appraiser
from catalint.publish.rows import Position, ValueRow


@dataclass
class Entry:
    """A body, an operating point or a look-up's row in one edition. `row` is its first print."""

    edition: Edition
    row: Row
    values: dict[str, ValueRow] = field(default_factory=dict)
    parts: dict[str, Part] = field(default_factory=dict)
    # Of a part's first operating point: all its points in their order, itself included.
    points: list["Entry"] = field(default_factory=list)

    @property
    def is_later_point(self) -> bool:
        return self.row.owner not in ("", self.row.key)


def gather(normalized: Normalized, reconciled: Reconciled, appraiser: Appraiser) -> list[Entry]:
    """The entries of all editions, by the rank of their edition."""
    edition_of = {source: edition for edition in reconciled.editions for source in edition.sources}
    entries: dict[tuple[str, str, str], Entry] = {}
    of_row = []
    for row in normalized.rows:
        edition = edition_of[row.source]
        entry = entries.setdefault((edition.name, row.family, row.key), Entry(edition, row))
        if row.point and not entry.row.point:
            # A table of dimensions may print the part before a table of ratings gives its points.
            entry.row = entry.row._replace(point=row.point, condition=row.condition)
        of_row.append(entry)
    for entry in sorted(entries.values(), key=lambda entry: entry.row.point):
        if (row := entry.row).point:
            entries[entry.edition.name, row.family, row.owner or row.key].points.append(entry)
    for value in reconciled.values:
        entry = entries[value.edition, value.family, value.key]
        entry.values[value.quantity] = appraiser.appraise(value)
    for row, entry in zip(normalized.rows, of_row, strict=True):
        # What one translation lost, another may have kept.
        for quantity in (q for q in row.missing if q not in entry.values):
            entry.values[quantity] = appraiser.lost(
                entry.edition.name, row.family, row.key, quantity, position(row)
            )
    for part in normalized.parts:
        parts = of_row[part.row].parts
        if parts.setdefault(part.part_number, part).multiplier is None:
            parts[part.part_number] = part
    return sorted(entries.values(), key=lambda entry: entry.edition.rank)


def position(row: Row) -> Position:
    """Where the row itself stands; a cell that spans rows or heads a column stands above it."""
    own = [cell for cell in row.cells.values() if cell.block == row.block] or [*row.cells.values()]
    cell = row.cells.get("part_number") or max(own, key=lambda cell: cell.row or 0)
    return Position(cell.source, cell.line, cell.page)
