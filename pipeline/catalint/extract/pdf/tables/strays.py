"""The net under the table finders: lines of figures that are in no table."""

import re

from catalint.extract.pdf.geometry import Drawing, area, touches, union
from catalint.extract.pdf.tables.grid import Grid
from catalint.extract.pdf.tables.regions.artwork import axis_ticks
from catalint.extract.pdf.tables.regions.sequels import lines_along, profile_of, type_size
from catalint.extract.pdf.tables.regions.unruled import is_divided
from catalint.extract.pdf.text.lines import Line, Phrase, by_baseline, number_in
from catalint.model.records.document import Box, Gap

STRAY_ROW = Gap(
    "spot",
    "a line of numbers stands outside every table",
    "Look at the page. If it is a row of a table, add that table as a spreadsheet.",
)
# In ems: how far from a table a line that keeps to its columns is still taken for a lost row.
REACH = 25.0
# So many figures and one more text look like a row even where no table is near.
FEWEST_FIGURES = 3
OUTER_LINES = 14
_FIGURE = re.compile(r"[-–−+±$]?[.,]?\d[\d.,/ ]*[^\w.)]?")
_ITEM = re.compile(r"\d\d?[A-Za-z]{0,2}|\d\.\d")


def stray_rows(grids: list[Grid], free: list[Phrase], drawing: Drawing) -> list[Line]:
    """Callouts of drawings and the numbers on a chart's axes are none."""
    upright = [phrase for phrase in free if not phrase.turn]
    if sum(phrase.numeric for phrase in upright) < 2:
        return []
    lines = [line for line in by_baseline(upright) if _figures(line) >= FEWEST_FIGURES < len(line)]
    for grid in grids:
        profile, size = profile_of(grid), type_size(grid)
        near = [phrase for phrase in upright if touches(grid.box, phrase.box, REACH * size)]
        lines += [
            line
            for line in lines_along(grid, near)
            if _figures(line) >= 2
            and abs(line[-1].size - size) < 0.2 * size
            and len(line) >= max(3, 0.5 * profile.width)
            and profile.placed(line)
        ]
    ticks = {phrase for run in axis_ticks(upright) for phrase in run} if lines else set()
    strays: list[Line] = []
    for line in lines:
        known = any(phrase in other for other in strays for phrase in line)
        axes = sum(phrase in ticks for phrase in line) >= 0.6 * len(line) or _is_log_scale(line)
        if not (known or axes or _are_item_marks(line) or _is_on_artwork(line, drawing)):
            strays.append(line)
    return strays


def is_in_margin(box: Box, height: float) -> bool:
    """Whether a line stands where running heads and feet print their codes and dates."""
    return box[3] < 0.04 * height or box[1] > 0.93 * height


def outer_lines(
    grids: list[Grid], free: list[Phrase], drawing: Drawing
) -> tuple[list[Line], list[Line]]:
    """The first lines of a page and its last, as far as a table. None where all are undivided."""
    top = min((grid.box[1] for grid in grids), default=float("inf"))
    bottom = max((grid.box[3] for grid in grids), default=float("-inf"))
    lines = by_baseline(phrase for phrase in free if not phrase.turn)
    head = [line for line in lines if line[0].middle < top][:OUTER_LINES]
    foot = [line for line in lines if line[0].middle > bottom][-OUTER_LINES:]
    head, foot = (
        [line for line in some if len(line) < 2 or not _is_on_artwork(line, drawing)]
        for some in (head, foot)
    )
    return (head if any(map(is_divided, head)) else [], foot if any(map(is_divided, foot)) else [])


def _figures(line: Line) -> int:
    """How many bare numbers a line has, if they are half of it at least."""
    count = sum(bool(_FIGURE.fullmatch(phrase.text)) for phrase in line)
    return count if 2 * count >= len(line) else 0


def _is_log_scale(line: Line) -> bool:
    values = [number_in(phrase.text) for phrase in line]
    return all(p.text[-1] == "0" and p.text.isdigit() for p in line) and sorted(values) in (
        values,
        values[::-1],
    )


def _are_item_marks(line: Line) -> bool:
    """The numbers of the items in a picture, such as `1`, `2` and `1a`."""
    lettered = any(phrase.text[-1].isalpha() for phrase in line)
    if not lettered and any("." in phrase.text for phrase in line):
        return False
    return sum(bool(_ITEM.fullmatch(phrase.text)) for phrase in line) > 0.8 * len(line)


def _is_on_artwork(line: Line, drawing: Drawing) -> bool:
    box = union(phrase.box for phrase in line)
    size = line[0].size
    # Single marks and backdrops make no drawing.
    near = [b for b in drawing.figures + drawing.images if touches(box, b, 2 * size)]
    return len(near) > 2 or any(25 * size**2 < area(b) < 2000 * size**2 for b in near)
