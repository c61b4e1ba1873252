"""The columns that each heading covers, where no vertical rules show them."""

from collections import Counter

from catalint.extract.pdf.geometry import overlap
from catalint.extract.pdf.tables.cells.columns import Column
from catalint.extract.pdf.tables.cells.walls import Walls
from catalint.extract.pdf.tables.spans.scales import widen_over_scales
from catalint.extract.pdf.tables.spans.tiling import Span, centring, tiling
from catalint.extract.pdf.text.lines import Line, Phrase

# In ems: the lines of one heading follow each other more closely than this.
LEADING = 1.45
# In points: edges this close were set flush.
FLUSH = 0.3


def widen_headings(
    header: list[Line], columns: list[Column], floors: Walls, boxed: set[Phrase]
) -> None:
    """Extend each heading that no vertical rules bound over the columns that it heads."""
    phrases = [phrase for line in header for phrase in line]
    loose = [phrase for phrase in phrases if phrase not in boxed and not phrase.turn]
    settled = widen_over_scales(header, loose)
    loose = [phrase for phrase in loose if phrase not in settled]

    unheaded = set(range(len(columns))).difference(*(range(p.first, p.last + 1) for p in phrases))

    def precedence(phrase: Phrase) -> tuple[int, float]:
        """From the bottom up, and of two rivals the longer first."""
        column = (phrase.first + phrase.last) // 2
        depth = sum(p.middle > phrase.bottom and p.first <= column <= p.last for p in phrases)
        return depth, phrase.left - phrase.right

    for phrase in sorted(loose, key=precedence):
        level = [
            other
            for other in phrases
            if other is not phrase
            and overlap(other.top, other.bottom, phrase.top, phrase.bottom) > 0
        ]
        lower = [p for p in phrases if p.middle > phrase.bottom and p not in level]
        phrase.first, phrase.last = (
            _underlined(phrase, level, lower, columns, floors)
            or _tiled(phrase, level, lower, unheaded, columns, floors)
            or _headed(phrase, level, lower, columns)
        )
    _join_wrapped_spans(phrases, floors)


def _underlined(
    phrase: Phrase, level: list[Phrase], lower: list[Phrase], columns: list[Column], floors: Walls
) -> Span | None:
    for index in floors.between(phrase.middle, phrase.bottom + 1.2 * phrase.size):
        # Its own second line may stand over the rule too, but no other heading.
        rivals = level + [
            p
            for p in lower
            if p.middle < floors.positions[index]
            and overlap(p.left, p.right, phrase.left, phrase.right) < 0
        ]
        for start, end in floors.pieces[index]:
            if (
                _is_set_over(phrase, start, end)
                and end - start < 0.97 * (floors.across[1] - floors.across[0]) - 5
            ):
                under = [i for i, c in enumerate(columns) if start < (c.left + c.right) / 2 < end]
                if under and not any(start < other.centre < end for other in rivals):
                    return under[0], under[-1]
    return None


def _is_set_over(phrase: Phrase, start: float, end: float) -> bool:
    """Whether a text stands about the middle of a rule, or at one of its ends."""
    central = abs(2 * phrase.centre - start - end) < 0.4 * (end - start)
    flush = min(phrase.left - start, end - phrase.right) < 3 * phrase.size
    return start < phrase.centre < end and (central or flush)


def _tiled(
    phrase: Phrase,
    level: list[Phrase],
    lower: list[Phrase],
    unheaded: set[int],
    columns: list[Column],
    floors: Walls,
) -> Span | None:
    """A heading's share, where those of its height are centred on groups that leave no gap."""
    taken = {column for other in level for column in range(other.first, other.last + 1)}
    headed = {column for other in lower for column in range(other.first, other.last + 1)}
    if ((headed | unheaded) - taken).isdisjoint({phrase.first - 1, phrase.last + 1}):
        return None
    child = next((p for p in lower if p.first <= phrase.last and phrase.first <= p.last), None)
    rule = _rule_under(phrase, child, floors)
    if not rule and child and _wraps_into(phrase, child):
        return None
    start, end = rule or floors.across
    under = [i for i, c in enumerate(columns) if start < (c.left + c.right) / 2 < end]
    if phrase.first not in under:
        return None
    line = [phrase]
    for other in sorted(level, key=lambda other: abs(other.middle - phrase.middle)):
        if other.first in under and all(p.last < other.first or other.last < p.first for p in line):
            line.append(other)
    line.sort(key=lambda other: other.first)
    # The first columns name the rows, and need no heading over their own.
    whole = len(under) == len(columns)
    if len(line) == 1 and ((whole and not rule) or not lower):
        return None
    offset = centring(columns, lower, 1.0)
    for first in range(under[0], min(line[0].first, 2) + 1) if whole else under[:1]:
        spans = tiling(line, first, under[-1], offset)
        # No group ends within a group of the next level.
        if spans and not any(p.first <= last < p.last for p in lower for _, last in spans):
            return spans[line.index(phrase)]
    return None


def _rule_under(phrase: Phrase, child: Phrase | None, floors: Walls) -> tuple[float, float] | None:
    """The ends of the rule between a heading and the one below it."""
    reach = child.middle if child else phrase.bottom + 1.2 * phrase.size
    pieces = (piece for i in floors.between(phrase.middle, reach) for piece in floors.pieces[i])
    return next(((start, end) for start, end in pieces if start < phrase.centre < end), None)


def _headed(
    phrase: Phrase, level: list[Phrase], lower: list[Phrase], columns: list[Column]
) -> tuple[int, int]:
    """The columns that a heading stands over, by its alignment with the headings below it."""
    own = phrase.first, phrase.last
    stacks: dict[int, list[Phrase]] = {}
    for other in lower:
        for column in range(other.first, other.last + 1):
            stacks.setdefault(column, []).append(other)
    children = {column: stack[0] for column, stack in stacks.items()}
    middle = (phrase.first + phrase.last) // 2
    if middle not in children or _wraps_into(phrase, children[middle]):
        return own
    taken = {c for other in level for c in range(other.first, other.last + 1)}
    free = {c for c in stacks if c not in taken and _are_level(stacks[c], stacks[middle])}
    low, high = own
    while low - 1 in free:
        low -= 1
    while high + 1 in free:
        high += 1

    def edges(first: int, last: int) -> tuple[float, float]:
        left = min([columns[first].left, *(p.left for p in stacks.get(first, []))])
        return left, max([columns[last].right, *(p.right for p in stacks.get(last, []))])

    def offset(span: tuple[int, int]) -> float:
        return abs(sum(edges(*span)) / 2 - phrase.centre) / phrase.size

    spans = [(a, b) for a in range(low, phrase.first + 1) for b in range(phrase.last, high + 1)]
    first, last = (children.get(column, children[middle]) for column in own)
    flush_left = _are_flush(phrase.left, first.left, columns[phrase.first].left)
    flush_right = _are_flush(phrase.right, last.right, columns[phrase.last].right)
    if flush_left:
        spans = [span for span in spans if span[0] == phrase.first]
    elif flush_right:
        spans = [span for span in spans if span[1] == phrase.last]
    else:
        spans = [span for span in spans if offset(span) < 1.2]
    rivals = [other for other in level if other.first < other.last or other.first in children]
    repeats = Counter(other.text for other in set(children.values()))
    # Where single headings stand at another height, the height alone tells the group.
    stepped = any(not _are_level(stack, stacks[middle]) for stack in stacks.values())
    alike = [
        (a, b)
        for a, b in spans
        if _form_a_group(
            [children[c] for c in range(a, b + 1) if c in children], repeats, rivals, stepped
        )
    ]
    apart = not (flush_left or flush_right or _follows(phrase, children[middle]))
    if apart and all(a == b for a, b in alike):
        alike += sorted(
            (s for s in spans if s[0] < s[1] and offset(s) < 0.4), key=lambda s: s[1] - s[0]
        )[:1]
    if alike:
        return max(alike, key=lambda span: (span[1] - span[0], -offset(span)))
    return min(spans, key=lambda span: (span[1] - span[0], offset(span)), default=own)


def _are_flush(*edges: float) -> bool:
    return max(edges) - min(edges) < FLUSH


def _follows(upper: Phrase, lower: Phrase) -> bool:
    return lower.base - upper.base < LEADING * upper.size


def _are_level(a: list[Phrase], b: list[Phrase]) -> bool:
    """Whether two headings of several lines share their top, their middle or their foot."""
    top, foot = a[0].base - b[0].base, a[-1].base - b[-1].base
    return min(abs(top), abs(foot), abs(top + foot) / 2) < 0.2 * a[0].size


def _wraps_into(phrase: Phrase, child: Phrase) -> bool:
    """Whether the two are lines of one heading."""
    aligned = min(
        abs(phrase.centre - child.centre),
        abs(phrase.left - child.left),
        abs(phrase.right - child.right),
    )
    # `D1` over `D2`: one column gives both.
    paired = len(phrase.text) == len(child.text) <= 3 and phrase.text[0] == child.text[0]
    close = paired or _follows(phrase, child)
    return phrase.first == phrase.last and aligned < 0.3 * phrase.size and close


def _form_a_group(
    children: list[Phrase], repeats: Counter[str], rivals: list[Phrase], stepped: bool
) -> bool:
    """Headings belong together if all are numbers, all are symbols, or the set recurs."""
    texts = [child.text for child in children]
    if rivals and len(set(texts)) < len(texts):
        return False
    return (
        stepped
        or all(child.numeric for child in children)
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
                0 < high - low < LEADING * wide.size
                and (
                    abs(line.centre - wide.centre) < wide.size
                    or _are_flush(line.left, wide.left)
                    or _are_flush(line.right, wide.right)
                )
                and sum(abs(p.middle - line.middle) < 0.6 * line.size for p in inside) == 1
                and any(p.middle > high for p in inside)
                and not floors.divides(low, high, line.centre)
            ):
                line.first, line.last = wide.first, wide.last
