"""The rows and headings that a gap, a sub-heading or the table's own frame has cut off."""

from collections.abc import Iterator
from functools import lru_cache
from statistics import median

from catalint.extract.pdf.geometry import overlap, union
from catalint.extract.pdf.tables.grid import Grid
from catalint.extract.pdf.tables.regions.growth import headings_over
from catalint.extract.pdf.tables.regions.profile import Profile
from catalint.extract.pdf.text.lines import CAPTION, Line, Phrase, block_text, by_baseline

# In ems: the most white space, sub-headings included, that a table's rows bridge.
WIDEST_BREAK = 9.0
# The lines of sub-headings or of a footer that may stand in it.
MOST_INTERRUPTIONS = 3
# In words. A longer line is a note, which only a whole grid of rows can follow.
LONGEST_INTERRUPTION = 16


@lru_cache(8)
def profile_of(grid: Grid) -> Profile:
    rows: list[dict[int, str]] = [{} for _ in grid.ys[1:]]
    for piece in grid.pieces:
        rows[piece.row][piece.first] = block_text(piece.phrases)
    return Profile.of(grid.xs, rows)


def type_size(grid: Grid) -> float:
    return median(piece.phrases[0].size for piece in grid.pieces)


def sequel(grid: Grid, free: list[Phrase], others: list[Grid]) -> tuple[list[Phrase], list[Grid]]:
    """The nearest free text, and the grid without a header, that carry a table on below."""
    profile, size = profile_of(grid), type_size(grid)
    left, _, right, bottom = grid.box
    below = [g for g in others if g.box[1] > bottom - 3 and overlap(*g.box[::2], left, right) > 0]
    following = min(below, key=lambda other: other.box[1], default=None)
    floor = following.box[1] if following else float("inf")
    lines = lines_along(grid, [phrase for phrase in free if bottom < phrase.middle < floor])
    found: list[Phrase] = []
    skipped: list[Line] = []
    for line in lines:
        if line[0].top - bottom > WIDEST_BREAK * size:
            break
        if _is_row(line, profile, size):
            if any(len(other[0].words) > LONGEST_INTERRUPTION for other in skipped):
                return found, []
            found += [phrase for other in [*skipped, line] for phrase in other]
            skipped, bottom = [], line[0].bottom
        elif found and not skipped and line[0].top - bottom < 0.4 * size and profile.placed(line):
            # The second line of a cell.
            found += line
        elif profile.width > 2 and _may_interrupt(line, skipped):
            skipped.append(line)
        else:
            return found, []
    # Where words label the rows, a first row of figures may as well be the next table's header.
    keyed = profile.width > 2 and (profile.is_header or 0 in profile.coded)
    reach = WIDEST_BREAK if keyed else 0 if skipped else 2
    if following and floor - bottom < reach * size and _carries_on(profile, following):
        return found + [phrase for line in skipped for phrase in line], [following]
    return found, []


def prelude(grid: Grid, free: list[Phrase], others: list[Grid]) -> list[Phrase]:
    """The first rows and the headings of a table that seems to start without any."""
    profile, size = profile_of(grid), type_size(grid)
    if not profile.is_headless:
        return []
    left, top, right, _ = grid.box
    above = [
        g.box[3] for g in others if g.box[3] < top + 3 and overlap(*g.box[::2], left, right) > 0
    ]
    ceiling = max(above, default=float("-inf"))
    free = [phrase for phrase in free if ceiling < phrase.middle < top]
    if turned := list(_turned_headings(grid, free, size)):
        return turned
    found: list[Phrase] = []
    skipped: list[Line] = []
    for line in reversed(lines_along(grid, free)):
        if top - line[0].bottom > WIDEST_BREAK * size:
            break
        near = (skipped[-1][0].top if skipped else top) - line[0].bottom < 4 * size
        heads = near and profile.is_headed_by(line) and abs(line[0].size - size) < 0.3 * size
        if heads or _is_row(line, profile, size):
            found += [phrase for other in [*skipped, line] for phrase in other]
            skipped, top = [], line[0].top
            if heads:
                return found + headings_over(grid.phrases + found, free)
        elif _may_interrupt(line, skipped) and len(line[0].words) <= LONGEST_INTERRUPTION:
            skipped.append(line)
        else:
            break
    return found


def lines_along(grid: Grid, phrases: list[Phrase]) -> list[Line]:
    """The upright text in the width of a grid."""
    left, _, right, _ = grid.box
    return by_baseline(p for p in phrases if not p.turn and p.right > left and p.left < right)


def _is_row(line: Line, profile: Profile, size: float) -> bool:
    return abs(line[-1].size - size) < 0.2 * size and profile.fits(line)


def _may_interrupt(line: Line, skipped: list[Line]) -> bool:
    return (
        len(skipped) < MOST_INTERRUPTIONS
        and (len(line) == 1 or (len(line) == 2 and not line[1].is_value))
        and not CAPTION.match(line[0].text)
    )


def _carries_on(profile: Profile, grid: Grid) -> bool:
    """Whether a grid is more rows in the same columns, and has no header."""
    own = profile_of(grid)
    records = [line for line in by_baseline(grid.phrases) if len(line) > 2 or own.width == 2]
    return (
        own.is_headless
        and own.width >= 0.7 * profile.width
        and any(map(profile.fits, records[:3]))
        and sum(bool(profile.placed(line)) for line in records) > 0.8 * len(records)
    )


def _turned_headings(grid: Grid, free: list[Phrase], size: float) -> Iterator[Phrase]:
    """Headings that rise from the top of the grid, and the upright ones beside them."""
    left, top, right, _ = grid.box
    over = [phrase for phrase in free if left < phrase.centre < right]
    turned = [phrase for phrase in over if phrase.turn and top - phrase.bottom < 2.5 * size]
    if len(turned) >= max(2, 0.5 * grid.shape[1]):
        ceiling = union(phrase.box for phrase in turned)[1]
        yield from (phrase for phrase in over if phrase.bottom > ceiling - size)
