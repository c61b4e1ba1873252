"""The part numbers that two editions share, and whether each names one part in both."""

from collections import defaultdict
from collections.abc import Iterator
from itertools import combinations
from typing import NamedTuple

from catalint.knowledge import Knowledge
from catalint.knowledge.base import DRAWING_DIMENSION, OTHER
from catalint.model.language.edition_names import undated
from catalint.model.records.catalog import Edition, Observation, Row, Source
from catalint.model.records.dataset import may_be_one_maker
from catalint.model.records.stages import Normalized
from catalint.model.settings.config import Config

# The share of their sizes in which two prints of a series must agree. A maker's own numbers seldom
# coincide by chance; bare sizes, and keys made of sizes, do so all the time.
_AGREEING_UNDER_NUMBERS = 0.5
_AGREEING_UNDER_SIZES = 0.8
_AGREEING_RATINGS = 0.5
_LONGEST_BARE_SIZE = 3
_CONVERTED = 0.005


class SharedPart(NamedTuple):
    number: str
    ours: Row
    theirs: Row
    # False where only the number coincides.
    same: bool


# By the names of our edition and theirs, both ways round.
Overlaps = dict[tuple[str, str], list[SharedPart]]


def find_overlaps(
    normalized: Normalized, groups: dict[str, list[Source]], config: Config, knowledge: Knowledge
) -> Overlaps:
    edition_of = {source.name: name for name, group in groups.items() for source in group}
    listings: dict[str, dict[str, Row]] = defaultdict(dict)
    for part in normalized.parts:
        row = normalized.rows[part.row]
        listings[part.part_number].setdefault(edition_of[row.source], row)
    # A series is judged as a whole, so that one redesigned part stays the same part.
    by_series: dict[tuple[str, str, str, str], list[SharedPart]] = defaultdict(list)
    for number, rows in listings.items():
        for first, second in combinations(sorted(rows), 2):
            ours, theirs = rows[first], rows[second]
            shared = SharedPart(number, ours, theirs, True)
            by_series[first, second, ours.series, theirs.series].append(shared)
    overlaps: Overlaps = defaultdict(list)
    for (first, second, _, _), parts in by_series.items():
        same = _are_one_series(parts, knowledge, declared={first, second} <= {*config.precedence})
        overlaps[first, second] += [part._replace(same=same) for part in parts]
        overlaps[second, first] += [SharedPart(p.number, p.theirs, p.ours, same) for p in parts]
    return dict(overlaps)


def superseded(
    editions: list[Edition], overlaps: Overlaps
) -> Iterator[tuple[Edition, Edition, SharedPart]]:
    """Each listing that parts.csv passes over, with its edition and the winner, which is `ours`."""
    for index, old in enumerate(editions):
        taken: set[str] = set()
        for new in editions[:index]:
            if may_be_one_maker(new.manufacturer, old.manufacturer):
                for shared in overlaps.get((new.name, old.name), ()):
                    if shared.number not in taken:
                        taken.add(shared.number)
                        yield old, new, shared


def differ(was: Observation, now: Observation) -> bool:
    """A figure without a unit cannot be compared, and a converted one was rounded twice."""
    if was.interval is None or now.interval is None or was.unit == now.unit:
        return not was.agrees_with(now)
    return bool(was.unit and now.unit) and not was.interval.widened(_CONVERTED).overlaps(
        now.interval
    )


def _are_one_series(parts: list[SharedPart], knowledge: Knowledge, *, declared: bool) -> bool:
    """`declared`: the user ranks both editions, so a change of every rating is a revision."""
    ratings, named, drawn = list[bool](), list[bool](), list[bool]()
    for part in parts:
        for quantity, cell in part.ours.cells.items():
            if cell.value is not None and (other := part.theirs.cells.get(quantity)):
                sizes = drawn if quantity.startswith(DRAWING_DIMENSION) else named
                rating = knowledge.quantity(quantity).rating
                (ratings if rating else sizes).append(not differ(cell, other))
    if any(map(_has_own_number, parts)):
        # A drawing's symbols may mean different things in different editions.
        return _mostly(named or drawn, _AGREEING_UNDER_NUMBERS)
    ours, theirs = parts[0].ours, parts[0].theirs
    # The light and the heavy series of one design have the same sizes.
    one_catalog = declared or undated(ours.source) == undated(theirs.source)
    return (
        len({ours.family, theirs.family} - {OTHER}) <= 1
        and _mostly(named + drawn, _AGREEING_UNDER_SIZES)
        and (one_catalog or _mostly(ratings, _AGREEING_RATINGS))
    )


def _mostly(agreements: list[bool], share: float) -> bool:
    return sum(agreements) >= share * len(agreements)


def _has_own_number(part: SharedPart) -> bool:
    cells = [row.cells.get("part_number") for row in (part.ours, part.theirs)]
    return all(
        cell and not (cell.raw.isdigit() and len(cell.raw) <= _LONGEST_BARE_SIZE) for cell in cells
    )
