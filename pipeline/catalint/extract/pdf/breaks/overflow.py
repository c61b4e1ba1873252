"""Lines that a page break has cut from their table, and that are too few to be found as one."""

from collections.abc import Sequence
from itertools import pairwise
from statistics import median

from catalint.extract.pdf.breaks.loose_lines import (
    LooseLine,
    are_close,
    are_near,
    as_table,
    box_of,
    extent,
    profile_of,
    shifted,
)
from catalint.extract.pdf.content import PageContent
from catalint.extract.pdf.geometry import holds
from catalint.extract.pdf.tables.regions.profile import Profile
from catalint.extract.pdf.tables.strays import STRAY_ROW
from catalint.extract.pdf.text.lines import CAPTION
from catalint.model.records.document import Cell, Passage, Table

# Sub-headings may stand between the rows; a running head and a title may stand over them.
MOST_INTERRUPTIONS = 2
MOST_LINES_BEFORE = 6


def with_overflow(previous: PageContent, page: PageContent) -> tuple[PageContent, PageContent]:
    """Both pages, with the few lines of a table that stand on the other side of the break."""
    before, after = previous.tables[-1:], page.tables[:1]
    if after and (start := _first_rows(after[0], previous.foot)):
        return _with_table(previous, start, last=True), page
    if before and (end := _last_rows(before[0], page.head)):
        return previous, _with_table(page, end, last=False)
    return previous, page


def _with_table(page: PageContent, table: Table, last: bool) -> PageContent:
    """The page with a first or last table in place of the passages and spots that it covers."""
    box = extent(table)
    blocks = [b for b in page.blocks if isinstance(b, Table) or not (b.box and holds(box, b.box))]
    places = [i for i, block in enumerate(blocks) if isinstance(block, Table)]
    low = max(places, default=-1) + 1 if last else 0
    high = len(blocks) if last else min(places, default=len(blocks))
    index = next((i for i in range(low, high) if _top(blocks[i]) > box[1]), high)
    read = [g for g in page.gaps if g.cause == STRAY_ROW.cause and g.box and holds(box, g.box)]
    return page._replace(
        blocks=[*blocks[:index], table, *blocks[index:]],
        gaps=tuple(gap for gap in page.gaps if gap not in read),
        foot=tuple(line for line in page.foot if box_of(line[0])[1] > box[3]),
    )


def _top(block: Table | Passage) -> float:
    return extent(block)[1] if isinstance(block, Table) else block.box[1] if block.box else 0.0


def _last_rows(before: Table, head: Sequence[list[Cell]]) -> Table | None:
    """The rows among a page's first lines that end the table of the page before."""
    profile = profile_of(before)
    for shift in _shifts(profile, head):
        lines = shifted(head, shift)
        records = [i for i, line in enumerate(lines) if profile.fits(line)]
        if not records or records[0] > MOST_LINES_BEFORE:
            continue
        start = records[0]
        if any(_opens_a_table(line, profile) for line in lines[:start]):
            continue
        end = next(
            (a for a, b in pairwise(records) if not _may_part(lines[a + 1 : b], profile)),
            records[-1],
        )
        while start and are_close(lines[start - 1], lines[start]) and len(lines[start - 1]) < 3:
            start -= 1
        while end + 1 < len(lines) and are_close(lines[end], lines[end + 1]):
            end += 1
        return as_table(lines[start : end + 1], profile, shift)._replace(continues=True)
    return None


def _first_rows(after: Table, foot: Sequence[list[Cell]]) -> Table | None:
    """The header among a page's last lines, with any rows under it, of the next page's table."""
    profile = profile_of(after)
    for shift in _shifts(profile, foot):
        lines = shifted(foot, shift)
        heads = [i for i, line in enumerate(lines) if profile.is_headed_by(line)]
        if not heads:
            continue
        start = end = max(heads, key=lambda i: (len(lines[i]), i))
        while start and _is_inset(lines[start - 1], profile) and are_near(*lines[start - 1 :][:2]):
            start -= 1
        while end + 1 < len(lines) and (
            profile.fits(lines[end + 1])
            or (are_near(lines[end], lines[end + 1]) and _is_inset(lines[end + 1], profile))
        ):
            end += 1
        has_rows = any(map(profile.fits, lines[start : end + 1]))
        whole = len({profile.column(t) for line in lines[start : end + 1] for t in line})
        # Only the page's own footer may follow.
        last = len(lines) - end <= 4
        if last and whole >= max(3, 0.8 * profile.width) and (has_rows or profile.is_headless):
            return as_table(lines[start : end + 1], profile, shift)
    return None


def _shifts(profile: Profile, lines: Sequence[list[Cell]]) -> list[float]:
    """Facing pages have different margins; a line with a text for each column shows by how much."""
    full = next((line for line in lines if len(line) == profile.width > 3), None)
    if full is None:
        return [0.0]
    pairs = zip(full, pairwise(profile.xs), strict=True)
    shift = median((sum(edges) - sum(box_of(cell)[::2])) / 2 for cell, edges in pairs)
    return sorted([0.0, shift], key=lambda x: not profile.placed(shifted([full], x)[0]))


def _opens_a_table(line: LooseLine, profile: Profile) -> bool:
    """Whether a line is a caption, or has headings other than the table's own."""
    known = " ".join(text for row in profile.rows[:4] for text in row.values())
    new = len(line) > 2 and profile.is_headed_by(line) and any(t.text not in known for t in line)
    return new or (bool(CAPTION.match(line[0].text)) and "cont" not in line[0].text.casefold())


def _may_part(lines: list[LooseLine], profile: Profile) -> bool:
    loose = [line for line in lines if not profile.placed(line)]
    return len(loose) <= MOST_INTERRUPTIONS and not any(map(profile.is_headed_by, lines))


def _is_inset(line: LooseLine, profile: Profile) -> bool:
    """Whether a line may be part of a header: it is no title that starts at the left."""
    return len(line) > 1 or profile.column(line[0]) > 0 or bool(profile.placed(line))
