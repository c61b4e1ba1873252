"""Regions that only the alignment of their text marks out as tables."""

from collections.abc import Iterator
from itertools import pairwise

from catalint.extract.pdf.geometry import merged, overlap
from catalint.extract.pdf.text.lines import CAPTION, MARKER, Line, Phrase, by_baseline
from catalint.extract.pdf.text.passages import find_stacks
from catalint.model.records.document import Box

# In ems: the most white space between two rows of one table.
WIDEST_ROW_GAP = 2.4


def running_text(phrases: list[Phrase]) -> set[Phrase]:
    """The lines of paragraphs, which no unruled table is built from."""
    prose: set[Phrase] = set()
    for stack in find_stacks([phrase for phrase in phrases if not phrase.numeric]):
        width = max(line.right - line.left for line in stack)
        flows = [
            len(a.words) >= 4 and a.right - a.left > 0.7 * width and b.text[0].islower()
            for a, b in pairwise(stack)
        ]
        if sum(flows) >= max(2, 0.3 * len(flows)):
            prose.update(stack)
    return prose


def aligned_blocks(phrases: list[Phrase], obstacles: list[Box]) -> Iterator[list[Phrase]]:
    """Runs of lines that are divided alike, parted where two tables stand side by side."""
    for run in _runs(by_baseline(phrases), obstacles):
        block = [phrase for line in run for phrase in line]
        gutter = _independent_gutter(run)
        if gutter is None:
            yield block
        else:
            yield from aligned_blocks([p for p in block if p.centre < gutter], obstacles)
            yield from aligned_blocks([p for p in block if p.centre >= gutter], obstacles)


def restarts(block: list[Phrase]) -> list[list[Phrase]]:
    """Part a block where its column headings come again, with the title lines before them."""
    lines = by_baseline(block)
    texts = [[phrase.text for phrase in line] for line in lines]
    body = [len(line) > 1 and 2 * sum(p.is_value for p in line) >= len(line) for line in lines]
    start = body.index(True) if True in body else 0
    headings = [text for text in texts[:start] if len(text) > 1]
    again = _corners(texts) + _new_headers(lines, body)
    cuts = [0]
    for index in range(1, start):
        if len(lines[index - 1]) > 1:
            break
        # A title or a remark that stands well above the headings.
        if lines[index][0].top - lines[index - 1][0].bottom > WIDEST_ROW_GAP * lines[index][0].size:
            cuts.append(index)
    for index in range(start, len(lines) - 2):
        if (index in again or texts[index] in headings) and any(body[cuts[-1] : index]):
            while not body[index - 1]:
                index -= 1
            cuts.append(index)
    return [[p for line in lines[a:b] for p in line] for a, b in pairwise([*cuts, len(lines)])]


def _corners(texts: list[list[str]]) -> list[int]:
    """The lines that start with the first heading again, and go on with more sizes in columns."""
    starts = {index: text[0] for index, text in enumerate(texts) if len(text) > 2}
    corner = next(iter(starts.values()), "")
    lines = [index for index, start in starts.items() if start == corner]
    apart = all(b - a > 2 for a, b in pairwise(lines))
    return lines[1:] if apart and corner.replace(" ", "").isalpha() else []


def _new_headers(lines: list[Line], body: list[bool]) -> list[int]:
    """The lines of headings that follow rows of parts, where the columns do not go on."""
    found = []
    records = [index for index, line in enumerate(lines) if body[index] and len(line) > 2]
    for before, after in pairwise([*records, len(lines)]):
        words = [i for i in range(before + 1, after) if not any(p.numeric for p in lines[i])]
        heads = [index for index in words if len(lines[index]) > 2]
        coded = any(map(str.isdigit, lines[before][0].text)) and body[before - 1]
        if after < len(lines):
            changed = abs(len(lines[after]) - len(lines[before])) > 1 and _interleave(
                lines[before], lines[after]
            )
        else:
            changed = len(heads) > 1
        if heads and coded and changed:
            found.append(heads[0])
    return found


def _interleave(upper: Line, lower: Line) -> bool:
    """Whether two rows have different columns: many texts of one stand in the other's gutters."""
    few, many = sorted((upper, lower), key=len)
    astray = sum(all(overlap(p.left, p.right, q.left, q.right) <= 0 for q in many) for p in few)
    return astray > 0.2 * len(few)


def is_divided(line: Line) -> bool:
    return len(line) > 2 or (
        len(line) == 2 and not (MARKER.fullmatch(line[0].text) and not line[1].numeric)
    )


def _runs(lines: list[Line], obstacles: list[Box]) -> Iterator[list[Line]]:
    run: list[Line] = []
    waiting: list[Line] = []
    for line in lines:
        if run and _interrupts(line, run, waiting, obstacles):
            yield run
            run, waiting = [], []
        if is_divided(line):
            run += [*waiting, line]
            waiting = []
        elif run:
            waiting.append(line)
    if run:
        yield run


def _interrupts(line: Line, run: list[Line], waiting: list[Line], obstacles: list[Box]) -> bool:
    above = (waiting or run)[-1]
    size = min(line[0].size, above[0].size)
    low, high = max(p.bottom for p in above), min(p.top for p in line)
    widest = max(run[-6:], key=len)
    left, right = widest[0].left, widest[-1].right
    # A heading over the later columns may be long, and begin like a caption.
    inset = len(widest) > 3 and line[0].left > widest[1].right
    captioned = CAPTION.match(line[0].text) and not inset
    if high - low > WIDEST_ROW_GAP * size or len(waiting) > 3 or captioned:
        return True
    if any(
        low - 1 < (b[1] + b[3]) / 2 < high + 1
        and overlap(b[0], b[2], left, right) > 0.5 * (right - left)
        for b in obstacles
    ):
        return True
    if line[0].size > 1.25 * widest[0].size and len(line) == 1:
        return True
    # Words over the columns, after rows of numbers and a gap, head a new table.
    numbers = [sum(p.numeric for p in other) >= len(other) / 2 for other in run[-3:]]
    if len(run) > 2 and all(numbers) and len(line) > 1 and not any(p.is_value for p in line):
        return line[0].top - run[-1][0].bottom > 1.2 * size
    crossed = sum(p.left < a.right and p.right > b.left for p in line for a, b in pairwise(widest))
    return len(line) == 1 and crossed > 0 and len(line[0].words) > 7 and not inset


def _independent_gutter(lines: list[Line]) -> float | None:
    """A clear gutter whose two sides do not share their rows."""
    if len(lines) < 3:
        return None
    extents = merged((p.left, p.right) for line in lines for p in line)
    gutters = sorted(((b[0] - a[1], (a[1] + b[0]) / 2) for a, b in pairwise(extents)), reverse=True)
    size = lines[0][0].size
    # Headings and labels stand at any height, so rows of values decide where there are some.
    records = [line for line in lines if sum(phrase.is_value for phrase in line) > 1]
    if len(records) > 2 and len(records) > 0.4 * (len(lines) - lines.index(records[0])):
        lines = records
    second_widest = gutters[1][0] if gutters[1:] else float("inf")
    for rank, (width, x) in enumerate(gutters):
        if width < 1.5 * size:
            break
        sides = [
            ([p for p in line if p.centre < x], [p for p in line if p.centre > x]) for line in lines
        ]
        both = sum(bool(a and b and abs(a[-1].base - b[0].base) < 0.12 * size) for a, b in sides)
        counts = [sum(bool(side[i]) for side in sides) for i in (0, 1)]
        tabular = [sum(len(side[i]) > 1 for side in sides) >= max(2, counts[i] / 3) for i in (0, 1)]
        if both >= 0.9 * min(counts) and _is_spread([i for i, s in enumerate(sides) if all(s)]):
            continue
        if all(tabular) and both < 0.6 * max(counts):
            return x
        if tabular[0] and both < 0.4 * counts[1] and counts[1] > 2:
            return x
        # Two tables seldom have just the same rows.
        unequal = both < max(counts) or both < 5
        if all(tabular) and unequal and rank == 0 and width > max(3 * size, 2.5 * second_widest):
            return x
    return None


def _is_spread(rows: list[int]) -> bool:
    """Whether rows are skipped again and again, as by values that groups of rows share."""
    return sum(b - a > 1 for a, b in pairwise(rows)) >= max(2, 0.3 * len(rows))
