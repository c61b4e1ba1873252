"""Where a table's header ends, and which columns each heading covers."""

from collections import Counter

from catalint.extract.pdf.geometry import overlap
from catalint.extract.pdf.tables.columns import Column
from catalint.extract.pdf.tables.walls import Walls
from catalint.extract.pdf.text.lines import Line, Phrase

MOST_HEADER_LINES = 14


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
    lower = lines[len(lines) // 3 :]
    numeric, key = numeric_columns(lower), key_column(lower)
    full = [
        count
        for count in range(1, min(len(lines), MOST_HEADER_LINES + 1))
        for index in floors.between(lines[count - 1][0].middle, lines[count][0].middle)
        if floors.coverage(index) > 0.85
    ]
    start = next((i for i, line in enumerate(lines) if _is_record(line, numeric, key)), None)
    if start is None or start > MOST_HEADER_LINES:
        return full[0] if full else 0
    below = [count for count in full if count > start]
    above = [count for count in full if count <= start and any(len(x) > 1 for x in lines[:count])]
    if above:
        return above[-1]
    # Headings that are numbers look like a record, but a rule still closes them.
    if below and below[0] <= start + 2 and below[0] <= len(lines) / 2:
        return below[0]
    while start and len(lines[start - 1]) == 1 and lines[start - 1][0].first <= key:
        start -= 1
    return start


def _is_record(line: Line, numeric: set[int], key: int) -> bool:
    values = [phrase.is_value for phrase in line if phrase.first in numeric]
    return (
        len(line) > 1
        and sum(values) >= max(1, 0.85 * len(values), 0.3 * len(numeric))
        and (line[0].first <= key or key not in numeric)
        and (line[0].is_value or line[0].first not in numeric)
        and sum(phrase.first < phrase.last for phrase in line) <= len(line) / 3
    )


def widen_headings(
    header: list[Line], columns: list[Column], floors: Walls, boxed: set[Phrase]
) -> None:
    """Extend each heading that no vertical rules bound over the columns that it heads."""
    phrases = [phrase for line in header for phrase in line]
    for line in reversed(header):
        for phrase in line:
            if phrase not in boxed and not phrase.turn:
                level = [
                    other
                    for other in phrases
                    if other is not phrase
                    and overlap(other.top, other.bottom, phrase.top, phrase.bottom) > 0
                ]
                lower = [p for p in phrases if p.middle > phrase.bottom and p not in level]
                span = _underlined(phrase, level, columns, floors) or _centred(
                    phrase, level, lower, columns
                )
                phrase.first, phrase.last = span
    _join_wrapped_spans(phrases, floors)


def _underlined(
    phrase: Phrase, level: list[Phrase], columns: list[Column], floors: Walls
) -> tuple[int, int] | None:
    for index in floors.between(phrase.middle, phrase.bottom + 1.2 * phrase.size):
        for start, end in floors.pieces[index]:
            if start < phrase.centre < end and floors.coverage(index) < 0.97:
                under = [i for i, c in enumerate(columns) if start < (c.left + c.right) / 2 < end]
                if under and not any(start < other.centre < end for other in level):
                    return under[0], under[-1]
    return None


def _centred(
    phrase: Phrase, level: list[Phrase], lower: list[Phrase], columns: list[Column]
) -> tuple[int, int]:
    own = phrase.first, phrase.last
    children: dict[int, Phrase] = {}
    for other in lower:
        for column in range(other.first, other.last + 1):
            children.setdefault(column, other)
    child = children.get(phrase.first)
    if child is None or _wraps_into(phrase, child):
        return own
    free = set(children) - {c for other in level for c in range(other.first, other.last + 1)}
    low, high = own
    while low - 1 in free:
        low -= 1
    while high + 1 in free:
        high += 1

    def offset(first: int, last: int) -> float:
        left = min(columns[first].left, children.get(first, phrase).left)
        right = max(columns[last].right, children.get(last, phrase).right)
        return abs((left + right) / 2 - phrase.centre) / phrase.size

    rivals = [other for other in level if other.first < other.last or other.first in children]
    spans = [
        (first, last)
        for first in range(low, phrase.first + 1)
        for last in range(phrase.last, high + 1)
        if offset(first, last) < 1.2
    ]
    repeats = Counter(other.text for other in set(children.values()))
    alike = [
        (first, last)
        for first, last in spans
        if _form_a_group(
            [children[c] for c in range(first, last + 1) if c in children], repeats, rivals
        )
    ]
    if alike:
        return max(alike, key=lambda span: (span[1] - span[0], -offset(*span)))
    return min(spans, key=lambda span: (span[1] - span[0], offset(*span)), default=own)


def _wraps_into(phrase: Phrase, child: Phrase) -> bool:
    """Whether the two are lines of one heading."""
    aligned = min(
        abs(phrase.centre - child.centre),
        abs(phrase.left - child.left),
        abs(phrase.right - child.right),
    )
    close = child.base - phrase.base < 1.4 * phrase.size
    return (
        phrase.first == phrase.last and aligned < 0.3 * phrase.size and (close or not child.numeric)
    )


def _form_a_group(children: list[Phrase], repeats: Counter[str], rivals: list[Phrase]) -> bool:
    """Headings belong together if all are numbers, all are symbols, or the set recurs."""
    texts = [child.text for child in children]
    if rivals and len(set(texts)) < len(texts):
        return False
    return (
        all(child.numeric for child in children)
        or all(len(text) <= 3 for text in texts)
        or all(repeats[text] > 1 for text in texts)
    )


def _join_wrapped_spans(phrases: list[Phrase], floors: Walls) -> None:
    """Give all the lines of a spanning heading the same columns."""
    for wide in phrases:
        if wide.first == wide.last:
            continue
        inside = [p for p in phrases if wide.first <= p.first and p.last <= wide.last]
        for line in inside:
            low, high = sorted((line.middle, wide.middle))
            if (
                0 < high - low < 1.5 * wide.size
                and abs(line.centre - wide.centre) < wide.size
                and sum(abs(p.middle - line.middle) < 0.6 * line.size for p in inside) == 1
                and any(p.middle > high for p in inside)
                and not floors.divides(low, high, line.centre)
            ):
                line.first, line.last = wide.first, wide.last
