"""Where a table's header ends."""

import re
from collections import Counter
from itertools import pairwise

from catalint.extract.pdf.tables.cells.walls import Walls
from catalint.extract.pdf.text.lines import Line, are_abreast, number_in

MOST_HEADER_LINES = 14
_FOOTNOTE = re.compile(r"(?:\(?\d\) ?)+")
_PLAIN = re.compile(r"[-−]?[\d., ]+")


def numeric_columns(lines: list[Line]) -> set[int]:
    cells = [phrase for line in lines for phrase in line if phrase.first == phrase.last]
    filled = Counter(phrase.first for phrase in cells)
    numbers = Counter(phrase.first for phrase in cells if phrase.is_value)
    return {column for column in filled if numbers[column] > 0.6 * filled[column]}


def key_column(lines: list[Line]) -> int:
    """The first column that most rows fill."""
    filled = Counter(phrase.first for line in lines if len(line) > 1 for phrase in line)
    most = max(filled.values(), default=0)
    return min((column for column in filled if filled[column] > 0.6 * most), default=0)


def header_length(lines: list[Line], floors: Walls) -> int:
    """The number of lines before the body."""
    count = _lines_over_records(lines, floors)
    # With products in columns, their first ratings may share a box with their names.
    rated = [_is_labelled_figures(line) for line in lines[:count]]
    return next((i for i, pair in enumerate(pairwise(rated)) if all(pair)), count)


def _is_labelled_figures(line: Line) -> bool:
    figures = sum(bool(_PLAIN.fullmatch(phrase.text)) for phrase in line[1:])
    return line[0].text[0].isalpha() and figures >= max(4, 0.7 * len(line))


def _lines_over_records(lines: list[Line], floors: Walls) -> int:
    lower = lines[len(lines) // 3 or len(lines) // 2 :]
    numeric, key = numeric_columns(lower), key_column(lower)
    # Headings that are centred in their cells stand on many baselines.
    reach = lines[0][0].base + MOST_HEADER_LINES * lines[0][0].size
    most = max(MOST_HEADER_LINES, sum(line[0].base < reach for line in lines))
    full = [
        count
        for count in range(1, min(len(lines), most + 1))
        for index in floors.between(lines[count - 1][0].middle, lines[count][0].middle)
        if floors.coverage(index) > 0.85
        and not _strikes(floors.positions[index], lines[count - 1] + lines[count])
    ]
    records = (i for i, line in enumerate(lines) if _is_record(line, numeric, key))
    start = next((i for i in records if not _is_scale(lines[i], lines[:i])), None)
    if start is None or start > most:
        pairs = (line for line in lines[: full[0] if full else 0] if _is_pair(line))
        return full[0] if full and len(list(pairs)) < 3 else 0
    while start and _is_part_row(lines[start - 1], lines[start:]):
        start -= 1
    below = [count for count in full if count > start]
    above = [count for count in full if count <= start and any(len(x) > 1 for x in lines[:count])]
    if above:
        return above[-1]
    # Headings that are numbers look like a record, but a rule still closes them.
    if (
        below
        and below[0] <= start + 2
        and below[0] <= len(lines) / 2
        and not (start and _are_alike([lines[start], lines[below[0]]], key))
    ):
        return below[0]
    if _are_part_rows(lines[:start]):
        return 0
    while start and _is_section_label(lines, start - 1, key):
        start -= 1
    return start


def _is_pair(line: Line) -> bool:
    """Whether a line is a data sheet's key and a figure with its unit."""
    return line[0].text[:3].istitle() and any(phrase.text[0].isdigit() for phrase in line[1:2])


def _strikes(y: float, phrases: Line) -> bool:
    """Whether an edge runs through text, as a stripe does in cells that span rows."""
    return sum(abs(p.middle - y) < 0.2 * p.size for p in phrases if not p.turn) > 1


def _is_part_row(line: Line, body: list[Line]) -> bool:
    """Whether figures fill the same columns as other rows do that lack their group's label."""
    columns = [phrase.first for phrase in line]
    return (
        len(line) > 1
        and all(phrase.is_value for phrase in line)
        and len(line) < max(map(len, body))
        and any([phrase.first for phrase in other] == columns for other in body)
    )


def _are_part_rows(lines: list[Line]) -> bool:
    """Whether these are values that only lack the label of their group, which stands lower."""
    values = [number_in(phrase.text) for line in lines for phrase in line]
    return all(phrase.is_value for line in lines for phrase in line) and values != sorted(values)


def _are_alike(lines: list[Line], key: int) -> bool:
    """Whether each line has a figure or a code in the key column, as only rows of the body do."""
    return all(
        any(phrase.first == key and any(map(str.isdigit, phrase.text)) for phrase in line)
        for line in lines
    )


def _is_section_label(lines: list[Line], index: int, key: int) -> bool:
    """A lone label that leads the rows below it, and is not the last line of a heading."""
    label, *rest = lines[index]
    if rest or label.first > key:
        return False
    below = lines[index + 1][0].base - label.base
    return not index or not any(
        are_abreast(label, p) or (p.first == label.first and label.base - p.base < 0.8 * below)
        for p in lines[index - 1]
    )


def _is_scale(line: Line, above: list[Line]) -> bool:
    """Whether rising numbers head columns that have only a common heading."""
    headed = {p.first for other in above for p in other if p.first == p.last}
    values = [number_in(p.text) for p in line if p.numeric and p.first not in headed]
    return (
        0 < len(above) < MOST_HEADER_LINES
        and any(phrase.last > line[0].first for other in above for phrase in other)
        and len(values) >= max(3, 0.7 * sum(phrase.numeric for phrase in line))
        and all(a < b for a, b in pairwise(values))
    )


def _are_measured(phrases: Line, columns: int) -> bool:
    """Whether figures fill the columns in no order, as no headings do, whatever their label."""
    values = [number_in(p.text) for p in phrases if _PLAIN.fullmatch(p.text) and p.first == p.last]
    return (
        len(values) >= max(4, 0.7 * len(phrases), 0.5 * columns)
        and len(set(values)) > 0.7 * len(values)
        and sorted(values) not in (values, values[::-1])
    )


def _is_record(line: Line, numeric: set[int], key: int) -> bool:
    if all(_FOOTNOTE.fullmatch(phrase.text) for phrase in line if phrase.numeric) and any(
        phrase.numeric for phrase in line
    ):
        return False
    if _are_measured([phrase for phrase in line if phrase.first in numeric], len(numeric)):
        return True
    values = [phrase.is_value for phrase in line if phrase.first in numeric]
    return (
        len(line) > 1
        and sum(values) >= max(1, 0.85 * len(values), 0.3 * len(numeric))
        and (line[0].first <= key or key not in numeric)
        and (line[0].is_value or line[0].first not in numeric)
        and sum(phrase.first < phrase.last for phrase in line) <= len(line) / 3
    )
