"""The heights at which a table's rows part: at its rules, and between unruled records."""

from collections import Counter
from itertools import groupby, pairwise
from statistics import median

from catalint.extract.pdf.tables.cells.columns import Column
from catalint.extract.pdf.tables.cells.header import key_column, numeric_columns
from catalint.extract.pdf.tables.cells.walls import Walls
from catalint.extract.pdf.text.lines import BULLET, Line, level


def header_cuts(header: list[Line], floors: Walls) -> list[float]:
    """The fewest cuts that part each spanning heading from the headings under it."""
    phrases = [phrase for line in header for phrase in line]
    needed = []
    for upper in phrases:
        under = [
            p
            for p in phrases
            if p.middle > upper.bottom and p.first <= upper.last and upper.first <= p.last
        ]
        lower = min(under, key=lambda phrase: phrase.middle, default=None)
        if (
            lower
            and (lower.first, lower.last) != (upper.first, upper.last)
            and not floors.between(upper.middle, lower.middle)
        ):
            needed.append((lower.middle, upper.middle))
    spaces: list[tuple[float, float]] = []
    for low, high in sorted(needed):
        if spaces and spaces[-1][0] > high:
            spaces[-1] = spaces[-1][0], max(spaces[-1][1], high)
        else:
            spaces.append((low, high))
    return [(low + high) / 2 for low, high in spaces]


def body_cuts(body: list[Line], columns: list[Column], floors: Walls) -> list[float]:
    bands = [list(band) for _, band in groupby(body, lambda line: floors.lane(level(line)))]
    numeric, key = numeric_columns(body), key_column(body)
    filled = Counter(phrase.first for line in body for phrase in line)
    cuts: list[float] = []
    for band in bands:
        if len(band) == 1:
            continue
        records = [i for i, line in enumerate(band) if _holds_values(line, numeric)]
        listed = [i for i, line in enumerate(band) if _starts_an_entry(line, key, numeric)]
        if all(len(line) == 1 and line[0].first == key and line[0].numeric for line in band):
            # Sizes that have no values.
            cuts += [(level(upper) + level(lower)) / 2 for upper, lower in pairwise(band)]
            continue
        ruled = len(bands) > 2 and len(band) < 0.6 * len(body)
        if (not ruled and (len(bands) == 1 or len(listed) > 2)) or _is_a_list_of_pairs(band, key):
            records = sorted({*records, *listed})
        elif not _stacked(band, _without_overlaps(band, records, filled), key):
            cuts += _blank_lines(band, key) + _around_sub_headings(band, records, key)
            continue
        cuts += _cuts_between(band, _without_overlaps(band, records, filled), columns, key)
    return cuts


def _blank_lines(band: list[Line], key: int) -> list[float]:
    """Between two rules, an empty line before a new label and its text starts a row."""
    return [
        (level(upper) + level(lower)) / 2
        for upper, lower in pairwise(band)
        if level(lower) - level(upper) > 1.9 * lower[0].size
        and len(lower) > 1
        and lower[0].first <= key
        and band[0][0].first <= key
        and not lower[0].text[0].islower()
        and not any(word.built_up for phrase in upper + lower for word in phrase.words)
    ]


def _around_sub_headings(band: list[Line], records: list[int], key: int) -> list[float]:
    """Between two stripes, a label well over or under a labelled row is a row of its own."""
    return [
        (level(band[a]) + level(band[b])) / 2
        for a, b in pairwise(range(len(band)))
        if (a in records and len(band[b]) == 1) or (b in records and len(band[a]) == 1)
        if max(band[a][0].first, band[b][0].first) <= key
        and level(band[b]) - level(band[a]) > 1.6 * min(band[a][0].size, band[b][0].size)
    ]


def _holds_values(line: Line, numeric: set[int]) -> bool:
    values = sum(phrase.is_value and phrase.first in numeric for phrase in line)
    return len(line) > 1 and values >= max(1, 0.3 * len(line))


def _is_a_list_of_pairs(band: list[Line], key: int) -> bool:
    """Whether each line has a key of its own, and most have a figure for it, with any unit."""
    pairs = [line for line in band if line[1:] and line[0].first <= key]
    return (
        len(pairs) >= max(3, 0.8 * len(band))
        and all(line[0].text[0].isupper() for line in pairs)
        and 2 * sum(line[1].text[0].isdigit() for line in pairs) > len(pairs)
    )


def _starts_an_entry(line: Line, key: int, numeric: set[int]) -> bool:
    if len(line) < 2 or line[0].first > key or any(word.built_up for p in line for word in p.words):
        return False
    running_on = len(line[0].text) > 4 and (line[0].text[0].islower() or line[0].text[0] == "(")
    return not running_on or any(phrase.first in numeric for phrase in line)


def _stacked(band: list[Line], records: list[int], key: int) -> bool:
    """Whether a ruled band holds several records, not one with a second line in brackets."""
    if len(records) < 2:
        return False
    filled = [{p.first for p in band[i] if p.is_value} for i in records]
    if not any(a & b for a, b in pairwise(filled)):
        return False
    return not all(p.text[0] in "([" for p in band[records[1]] if p.first > key)


def _without_overlaps(band: list[Line], records: list[int], filled: Counter[int]) -> list[int]:
    """Drop the lines of values that stand between two rows because they span both."""
    kept: list[int] = []
    shared = {index for index in records if _is_shared(band, index, records)}
    shared = {index for index in shared if not shared & {index - 1, index + 1}}
    for index in sorted(
        set(records) - shared, key=lambda i: (-sum(filled[p.first] for p in band[i]), i)
    ):
        near = (k for k in (index - 2, index - 1, index + 1, index + 2) if k in kept)
        if not any(_floats(band[index], band[k]) for k in near) and not _wedged(band, index, kept):
            kept.append(index)
    return sorted(kept)


def _is_shared(band: list[Line], index: int, records: list[int]) -> bool:
    """Whether a line is centred on two lines that have figures over each other in other columns."""
    if index - 1 not in records or index + 1 not in records:
        return False
    above, line, below = band[index - 1 : index + 2]
    upper, lower = (
        {p.first for p in other if p.numeric and p.text[0] not in "+-–−±(["}
        for other in (above, below)
    )
    return (
        _floats(line, above)
        and _floats(line, below)
        and not _floats(above, below)
        and len(upper & lower) > 1
        and not any(phrase.first in upper & lower for phrase in line)
    )


def _floats(line: Line, other: Line) -> bool:
    return abs(level(line) - level(other)) < 0.8 * min(line[0].size, other[0].size)


def _wedged(band: list[Line], index: int, records: list[int]) -> bool:
    """Whether a line lies between two records and fills only columns that both leave empty."""
    if index - 1 not in records or index + 1 not in records:
        return False
    taken = {c for p in band[index - 1] + band[index + 1] for c in range(p.first, p.last + 1)}
    close = level(band[index + 1]) - level(band[index - 1]) < 2.2 * band[index][0].size
    return close and not any(phrase.first in taken for phrase in band[index])


def _cuts_between(
    band: list[Line], records: list[int], columns: list[Column], key: int
) -> list[float]:
    heights = [level(line) for line in band]
    if not records:
        return []
    steps = [heights[b] - heights[a] for a, b in pairwise(records)]
    pitch = median(steps) if steps else 0.0
    cuts = []
    for above, below in pairwise([-1, *records, len(band)]):
        inner = above >= 0 and below < len(band)
        loose = list(range(above + 1, below))
        if inner and (not loose or _share_the_space(band, above, below, pitch)):
            cuts.append((heights[above] + heights[below]) / 2)
            continue
        chain = [i for i in (above, *loose, below) if 0 <= i < len(band)]
        pairs = list(pairwise(chain))
        breaks = [
            (a, b)
            for a, b in pairs
            if not _runs_on(band[a], band[b], a == above, b == below, columns, key, pitch)
        ]
        if inner and not breaks:
            breaks = [
                max(reversed(pairs), key=lambda pair: round(heights[pair[1]] - heights[pair[0]]))
            ]
        cuts += [(heights[a] + heights[b]) / 2 for a, b in breaks]
    return cuts


def _share_the_space(band: list[Line], above: int, below: int, pitch: float) -> bool:
    """Whether the lines between two records are a label beside them that takes up no row."""
    taken = {phrase.first for phrase in band[above] + band[below]}
    return level(band[below]) - level(band[above]) < 1.3 * pitch and not any(
        phrase.first in taken for line in band[above + 1 : below] for phrase in line
    )


def _runs_on(
    upper: Line,
    lower: Line,
    from_record: bool,
    to_record: bool,
    columns: list[Column],
    key: int,
    pitch: float,
) -> bool:
    """Whether two consecutive lines, of which one at most is a record, belong to one row."""
    first, second = upper[0], lower[0]
    step = second.middle - first.middle
    if _floats(upper, lower):
        return True
    loose = upper if to_record else lower
    if step > 1.7 * second.size or loose[0].first < loose[0].last:
        return False
    if loose[0].first > key:
        return not to_record or step < 0.8 * pitch
    if first.first > key or second.first > key:
        return (first.first > key and from_record is False) or (second.first > key and to_record)
    if BULLET.fullmatch(second.words[0].text) or first.text[-1] == ":":
        return False
    if second.text[0].islower() or second.text[0] == "(" or first.text[-1] in ",-/&":
        return True
    word = second.words[0]
    full = first.right + word.right - word.left > columns[first.last].right
    return full and step < 0.85 * pitch
