"""Giving each data row the cells that span it, whether or not the file marks the span."""

from collections import Counter
from dataclasses import dataclass, field
from itertools import pairwise

from catalint.model.document import Cell
from catalint.model.findings import Place
from catalint.normalize.column import Column
from catalint.normalize.grid import Grid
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
    shared = _shared_columns(records, [c for c in positions if c not in labels])
    if shared:
        _fill_groups(records, shared)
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


def _shared_columns(records: list[Record], positions: list[int]) -> list[int]:
    """Columns that are blank together, in all but one row of each group."""
    rows = {c: frozenset(r.index for r in records if c in r.cells) for c in positions}
    most = (1 - _SHARE_OF_FOLLOWERS) * len(records)
    patterns = Counter(filled for filled in rows.values() if 1 < len(filled) <= most)
    if not patterns:
        return []
    [(leaders, _)] = patterns.most_common(1)
    # A damaged leader may have kept only some of them.
    shared = [
        c
        for c in positions
        if 0 < len(rows[c]) <= most and len(rows[c] ^ leaders) <= 1 + len(leaders) // 8
    ]
    starts = sorted(frozenset().union(*(rows[c] for c in shared)))
    groups_with_followers = sum(b - a > 1 for a, b in pairwise([*starts, len(records)]))
    return shared if len(shared) > 1 and groups_with_followers > 1 else []


def _fill_groups(records: list[Record], shared: list[int]) -> None:
    """Shared values stand on a group's first row or, if the table starts blank, in its middle."""
    leaders = [record for record in records if any(c in record.cells for c in shared)]
    starts = [leader.index for leader in leaders]
    if starts[0] > 0:
        starts = _centred_starts(starts, len(records))
    for leader, (start, end) in zip(leaders, pairwise([*starts, len(records)]), strict=False):
        values = {c: leader.cells[c] for c in shared if c in leader.cells}
        for record in records[start:end]:
            record.cells |= values
            record.group = leader.index


def _centred_starts(middles: list[int], count: int) -> list[int]:
    """Where groups start if each has its values in the middle; none if they cannot."""
    starts = [0]
    for middle, following in pairwise([*middles, count]):
        if not starts[-1] <= middle or (end := 2 * middle - starts[-1] + 1) > following + (
            following == count
        ):
            return []
        starts.append(end)
    return starts[:-1]
