"""Giving each data row the cells that span it, whether or not the file marks the span."""

from collections import Counter
from dataclasses import dataclass, field
from itertools import pairwise

from catalint.model.records.findings import Place
from catalint.normalize.shape.forms import is_blank, number_in, shape
from catalint.normalize.shape.grid import Grid
from catalint.normalize.shape.lines import Line, spans
from catalint.normalize.shape.rows.groups import group_starts

# Blank cells are taken for a span only where that is the table's habit: several columns at
# once, in several groups, in this share of its rows.
_SHARE_OF_FOLLOWERS = 0.25


@dataclass
class Record:
    """A data row by grid column. `group` is shared by rows under the same spanning cells."""

    index: int
    cells: dict[int, Place]
    group: int
    # Columns that stand empty although the rest of the table fills them.
    gaps: set[int] = field(default_factory=set)
    # Columns in which a dash says that there is no value.
    dashed: set[int] = field(default_factory=set)
    # The heading among the rows that it stands under.
    section: Place | None = None
    condition: str = ""


def read_records(
    grid: Grid, positions: list[int], labels: list[int], names: list[int], rising: int | None
) -> list[Record]:
    """A cell in one of the `labels` columns holds until the next, as a group's label does.

    Only rows without a name of their own (in `names`) take values from unmarked spans.
    `rising` is a column whose values start again with each group.
    """
    records, section = [], None
    for index, line in enumerate(grid.body):
        section = grid.asides.get(index, section)
        cells = {
            c: place
            for c in positions
            if (place := line.at(c)) and (line[c] or _is_shared(place, c, line))
        }
        records.append(Record(index, cells, index, section=section, condition=line.condition))
    _follow_the_rows_above(records)
    marked = {c for line in grid.body for c in line.spanned}
    for position in set(labels) - marked:
        _fill_down(records, position)
    if not all(any(line[c] for c in names) for line in grid.body):
        _fill_groups(records, [c for c in positions if c not in labels], rising)
    elif positions and _opens_groups(records, positions[0]):
        spread(records, positions[0])
    counts = Counter(position for record in records for position in record.cells)
    for record in records:
        usual = (c for c in positions if 2 * counts[c] > len(records))
        record.gaps = {c for c in usual if c not in record.cells}
        record.dashed = {c for c, place in record.cells.items() if is_blank(place.content.text)}
        record.cells = {c: place for c, place in record.cells.items() if c not in record.dashed}
    return records


def _opens_groups(records: list[Record], position: int) -> bool:
    """The first column has rising figures, each printed once for the rows that share it."""
    texts = [record.cells[position].content.text for record in records if position in record.cells]
    numbers = [number for number in map(number_in, texts) if number is not None]
    rising = all(a <= b for a, b in pairwise(numbers))
    return rising and len(numbers) == len(texts) <= (1 - _SHARE_OF_FOLLOWERS) * len(records)


def spread(records: list[Record], position: int) -> None:
    """Give a name that stands on the first or the middle row of its group to all of its rows."""
    leaders = [record.index for record in records if position in record.cells]
    if not leaders or len(leaders) == len(records):
        return
    starts = group_starts(leaders, set(), len(records)) if len(leaders) > 1 else [0]
    for leader, (start, end) in zip(leaders, pairwise([*starts, len(records)]), strict=True):
        for record in records[start:end]:
            record.cells[position] = records[leader].cells[position]


def _is_shared(place: Place, position: int, line: Line) -> bool:
    """Across columns a figure is shared, but a name or a remark has only run over."""
    from_the_left = position > 0 and line.at(position - 1) == place
    return not from_the_left or shape(place.content.text) in ("number", "amount")


def _follow_the_rows_above(records: list[Record]) -> None:
    """Ditto marks repeat a cell, and a span that reaches the foot of a page goes on after it."""
    for above, record in pairwise(records):
        here = next(iter(record.cells.values()), None)
        for position, place in above.cells.items():
            own = record.cells.get(position)
            if own:
                if len(own.content.text) < 6 and shape(own.content.text) == "ditto":
                    record.cells[position] = place
            elif here and spans(place)[0] > 1 and here.block != place.block:
                record.cells[position] = place


def _fill_down(records: list[Record], position: int) -> None:
    for above, record in pairwise(records):
        if position in above.cells:
            record.cells.setdefault(position, above.cells[position])


def _fill_groups(records: list[Record], positions: list[int], rising: int | None) -> None:
    """Columns that are blank together, in all but one row of each group, span their group."""
    rows = {c: {r.index for r in records if c in r.cells} for c in positions}
    most = (1 - _SHARE_OF_FOLLOWERS) * len(records)
    sparse = {position: filled for position, filled in rows.items() if 1 < len(filled) <= most}
    if not (leaders := _leaders(list(sparse.values()), len(records))):
        return
    starts = group_starts(leaders, _restarts(records, rising), len(records))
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


def _restarts(records: list[Record], rising: int | None) -> set[int]:
    sizes = [
        (record.index, number)
        for record in records
        if rising is not None and (place := record.cells.get(rising))
        if (number := number_in(place.content.text))
    ]
    return {row for (_, above), (row, size) in pairwise(sizes) if size <= above}
