"""A block of aligned text without the callouts, titles and remarks that stand around a table."""

from catalint.extract.pdf.geometry import Drawing, area, merged, touches, union
from catalint.extract.pdf.text.lines import Line, Phrase, by_baseline


def is_callout(phrase: Phrase, drawing: Drawing, reach: float) -> bool:
    """Whether a text stands within `reach` ems of a figure. A backdrop behind it is none."""
    return any(
        touches(phrase.box, figure, reach * phrase.size) and area(figure) < 1000 * phrase.size**2
        for figure in drawing.figures
    )


def trimmed(block: list[Phrase], drawing: Drawing) -> list[Phrase]:
    lines = by_baseline(block)
    records = [line for line in lines if sum(phrase.numeric for phrase in line) > 2]
    if len(records) < 3:
        return block
    left, right = _width_of_rows(block, records, drawing)
    lines = by_baseline(phrase for phrase in block if phrase.right > left and phrase.left < right)
    widest = max(map(len, records))
    start = 0
    for index, line in enumerate(lines):
        if 2 * len(line) > widest:
            break
        if all(is_callout(phrase, drawing, 1.5) for phrase in line):
            start = index + 1
    return [phrase for line in lines[start:] for phrase in line]


def _width_of_rows(
    block: list[Phrase], records: list[Line], drawing: Drawing
) -> tuple[float, float]:
    """From the first well-filled column to the last, and over the labels close beside them."""
    size = records[0][0].size
    in_rows = [phrase for line in records for phrase in line]
    strips = merged((phrase.left, phrase.right) for phrase in in_rows)
    counts = [sum(a <= phrase.centre <= b for phrase in in_rows) for a, b in strips]
    dense = [s for s, n in zip(strips, counts, strict=True) if n >= max(2, 0.25 * len(records))]
    left, right = (dense[0][0], dense[-1][1]) if dense else union(p.box for p in block)[::2]
    top, bottom = records[0][0].top, records[-1][0].bottom
    beside = [p for p in block if top < p.middle < bottom and abs(p.size - size) < 0.25 * size]
    beside = [p for p in beside if not (left < p.centre < right or is_callout(p, drawing, 3))]
    near = merged([(left, right), *((p.left, p.right) for p in beside)], 10 * size)
    low, high = next((a, b) for a, b in near if a <= left and right <= b)
    return low - size, high + size
