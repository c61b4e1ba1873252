"""Giving each data row the cells that span it, whether or not the file marks the span."""

from collections import Counter
from dataclasses import dataclass, field
from itertools import pairwise

from catalint.model.document import Cell
from catalint.model.findings import Place
from catalint.model.numbers import parse_number
from catalint.normalize.column import Column
from catalint.normalize.grid import Grid
from catalint.normalize.groups import group_starts
from catalint.normalize.shapes import is_blank

# Blank cells are taken for a span only where that is the table's habit: several columns at
# once, in several groups, in this share of its rows.
_SHARE_OF_FOLLOWERS = 0.25
_GROUP_LABELS = ("subseries",)


@dataclass
class Record:
    """A data row by grid column. `group` is shared by rows under the same spanning cells."""

    index: int
    cells: dict[int, Place]
    group: int
    # Columns that stand empty although the rest of the table fills them.
    gaps: set[int] = field(default_factory=set)


def read_records(grid: Grid, columns: list[Column]) -> list[Record]:
    positions = [column.position for column in columns]
    records = [
        Record(index, {c: place for c in positions if (place := line[c])}, index)
        for index, line in enumerate(grid.body)
    ]
    marked = _fill_marked_spans(records)
    labels = [
        c.position for c in columns if c.quantity in _GROUP_LABELS and c.position not in marked
    ]
    for position in labels:
        _fill_down(records, position)
    _fill_groups(records, [column for column in columns if column.position not in labels])
    counts = Counter(position for record in records for position in record.cells)
    for record in records:
        usual = (c for c in positions if 2 * counts[c] > len(records))
        record.gaps = {c for c in usual if c not in record.cells}
        record.cells = {c: p for c, p in record.cells.items() if not is_blank(p.content.text)}
    return records


def _fill_marked_spans(records: list[Record]) -> set[int]:
    """A span that reaches the foot of a page goes on at the head of the next."""
    marked = set()
    for above, record in pairwise(records):
        here = next(iter(record.cells.values()), None)
        for position, place in above.cells.items():
            span = place.content.row_span if isinstance(place.content, Cell) else 1
            if span == 1 or here is None or position in record.cells:
                continue
            if here.block != place.block or (here.row or 0) < (place.row or 0) + span:
                record.cells[position] = place
                marked.add(position)
    return marked


def _fill_down(records: list[Record], position: int) -> None:
    for above, record in pairwise(records):
        if position in above.cells:
            record.cells.setdefault(position, above.cells[position])


def _fill_groups(records: list[Record], columns: list[Column]) -> None:
    """Columns that are blank together, in all but one row of each group, span their group."""
    rows = {c.position: {r.index for r in records if c.position in r.cells} for c in columns}
    most = (1 - _SHARE_OF_FOLLOWERS) * len(records)
    sparse = {position: filled for position, filled in rows.items() if 1 < len(filled) <= most}
    if not (leaders := _leaders(list(sparse.values()), len(records))):
        return
    starts = group_starts(leaders, _restarts(records, columns), len(records))
    groups = [records[start:end] for start, end in pairwise([*starts, len(records)])]
    for position in sparse:
        values = [[r.cells[position] for r in group if position in r.cells] for group in groups]
        if sum(len(found) != 1 for found in values) <= 1 + len(groups) // 8:
            for group, found in zip(groups, values, strict=True):
                for record in group if len(found) == 1 else ():
                    record.cells[position] = found[0]
    for leader, group in zip(leaders, groups, strict=True):
        for record in group:
            record.group = leader


def _leaders(sparse: list[set[int]], count: int) -> list[int]:
    """The rows that hold their group's values; none where the table has no such habit."""
    if len(sparse) < 2:
        return []
    [(usual, _)] = Counter(map(frozenset, sparse)).most_common(1)
    alike = [filled for filled in sparse if len(filled ^ usual) <= 1 + len(usual) // 8]
    # A damaged leader may have kept only some of its values.
    leaders = sorted(set(usual).union(*(filled for filled in alike if filled > usual)))
    with_followers = sum(second - first > 1 for first, second in pairwise([*leaders, count]))
    return leaders if len(alike) > 1 and with_followers > 1 else []


def _restarts(records: list[Record], columns: list[Column]) -> set[int]:
    shaft = next((column for column in columns if column.quantity == "shaft_diameter"), None)
    sizes = [
        (record.index, number.value)
        for record in records
        if shaft and (place := record.cells.get(shaft.position))
        if (number := parse_number(place.content.text, shaft.decimal))
    ]
    return {row for (_, above), (row, size) in pairwise(sizes) if size <= above}
