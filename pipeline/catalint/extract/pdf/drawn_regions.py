"""The tables whose regions a user has drawn in catalogs.yaml."""

from collections.abc import Sequence

from catalint.extract.pdf.display import Display
from catalint.extract.pdf.geometry import Drawing, holds, touches, union
from catalint.extract.pdf.tables.grid import Grid, build_grid
from catalint.extract.pdf.text.lines import Phrase
from catalint.model.records.document import Box, Gap

_REMEDY = "Draw the region again in `catalint serve`, or remove it."
NO_TABLE = Gap("spot", "a region in catalogs.yaml holds no table", _REMEDY)
CUT_TEXT = Gap("spot", "the edge of a region in catalogs.yaml cuts through it", _REMEDY)
# A hand does not draw more finely than this, in points.
_SLACK = 2.0
# The table's frame lies outside its text, by up to this much.
_PADDING = 3.0


def drawn_tables(
    regions: Sequence[Box], phrases: list[Phrase], drawing: Drawing, display: Display
) -> tuple[list[Grid], list[Phrase], list[Gap]]:
    """The grids, the phrases that are in none, and what shows that a region no longer fits."""
    grids, gaps = [], []
    for region in regions:
        shown = {phrase: display.box(phrase.box) for phrase in phrases}
        inside = [phrase for phrase in phrases if holds(region, shown[phrase])]
        gaps += [
            CUT_TEXT._replace(box=box, text=phrase.text)
            for phrase, box in shown.items()
            if touches(region, box, -_SLACK) and not _within(box, region)
        ]
        # Building a grid places its phrases, so one that may fail gets its own.
        own = [Phrase(phrase.words) for phrase in inside]
        grid = build_grid(own, _padded(union(p.box for p in own)), drawing) if own else None
        if grid:
            grids.append(grid)
            phrases = [phrase for phrase in phrases if not holds(region, shown[phrase])]
        else:
            gaps.append(NO_TABLE._replace(box=region))
    return grids, phrases, gaps


def _within(box: Box, region: Box) -> bool:
    margins = (box[0] - region[0], box[1] - region[1], region[2] - box[2], region[3] - box[3])
    return min(margins) >= -_SLACK


def _padded(box: Box) -> Box:
    return box[0] - _PADDING, box[1] - _PADDING, box[2] + _PADDING, box[3] + _PADDING
