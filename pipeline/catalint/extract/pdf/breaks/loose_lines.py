"""Lines of text outside tables, and the rows that they make in the columns of one."""

from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

from catalint.extract.pdf.geometry import union
from catalint.extract.pdf.tables.regions.profile import Profile
from catalint.extract.pdf.text.hyphens import unwrapped
from catalint.model.records.document import Box, Cell, Table


class _Text(NamedTuple):
    text: str
    # Moved sideways to where the table stands on its own page.
    box: Box
    cell: Cell


LooseLine = list[_Text]


def box_of(cell: Cell) -> Box:
    return cell.box or (0.0, 0.0, 0.0, 0.0)


def extent(table: Table) -> Box:
    return union(box_of(cell) for row in table.rows for cell in row)


def profile_of(table: Table) -> Profile:
    lefts = [box_of(cell)[0] for cell in table.rows[-1]]
    rows = [{c: cell.text for c, cell in enumerate(row) if cell.text} for row in table.rows]
    return Profile.of([*lefts, extent(table)[2]], rows)


def shifted(lines: Sequence[list[Cell]], shift: float) -> list[LooseLine]:
    def text(cell: Cell) -> _Text:
        left, top, right, bottom = box_of(cell)
        return _Text(cell.text, (left + shift, top, right + shift, bottom), cell)

    return [list(map(text, line)) for line in lines]


def _space(upper: LooseLine, lower: LooseLine) -> float:
    """In heights of a line."""
    (_, top, _, bottom), below = upper[0].box, lower[0].box
    return (below[1] - bottom) / max(min(bottom - top, below[3] - below[1]), 1.0)


def are_close(upper: LooseLine, lower: LooseLine) -> bool:
    return _space(upper, lower) < 0.45


def are_near(upper: LooseLine, lower: LooseLine) -> bool:
    heights = [line[0].box[3] - line[0].box[1] for line in (upper, lower)]
    return _space(upper, lower) < 1.2 and max(heights) < 1.2 * min(heights)


def as_table(lines: list[LooseLine], profile: Profile, shift: float) -> Table:
    """A row for each record or line of headings, with the lines that its cells wrap into."""
    groups = [[lines[0]]]
    for upper, line in pairwise(lines):
        both = profile.fits(line) and any(map(profile.fits, groups[-1]))
        placed = profile.placed(upper) and profile.placed(line)
        heading = profile.fits(line) and profile.is_headed_by(upper)
        if both or heading or not placed or not are_close(upper, line):
            groups.append([])
        groups[-1].append(line)
    rows = [_row([text for line in group for text in line], profile, shift) for group in groups]
    return Table(rows, lines[0][0].cell.page)


def _row(texts: list[_Text], profile: Profile, shift: float) -> list[Cell]:
    _, top, _, bottom = union(text.box for text in texts)
    xs = [round(x - shift, 1) for x in profile.xs]
    starts: dict[int, list[_Text]] = {}
    ends: dict[int, int] = {}
    for text in texts:
        first, last = profile.covered(text)
        starts.setdefault(first, []).append(text)
        ends[first] = last
    row = []
    for column in range(profile.width):
        last = min([ends.get(column, column), *(c - 1 for c in starts if c > column)])
        row.append(
            texts[0].cell._replace(
                text=unwrapped([t.text for t in starts[column]]) if column in starts else "",
                box=(xs[column], top, xs[last + 1], bottom),
                column_span=last - column + 1,
            )
        )
    return row
