"""Regions that horizontal rules or stripes alone mark out as tables."""

from collections.abc import Iterator
from itertools import pairwise

from catalint.extract.pdf.geometry import (
    Drawing,
    Rule,
    area,
    clusters,
    holds,
    overlap,
)
from catalint.extract.pdf.text.lines import CAPTION, Phrase, are_abreast, by_baseline
from catalint.model.records.document import Box


def rule_stacks(drawing: Drawing, phrases: list[Phrase]) -> Iterator[Box]:
    """Regions between horizontal rules of one length, where the text stands in columns."""
    long = [rule for rule in drawing.horizontals if rule.end - rule.start > 60]
    stacks = [
        sorted(stack)
        for group in clusters(long, lambda rule: rule.start, 4)
        for stack in clusters(group, lambda rule: rule.end, 4)
        if len(stack) > 1
    ]
    for stack in sorted(stacks, key=lambda stack: stack[0].start - stack[0].end):
        left, right = stack[0].start - 2, stack[0].end + 2
        whole = (left, stack[0].at, right, stack[-1].at)
        inside = [phrase for phrase in phrases if holds(whole, phrase.box)]
        run: list[tuple[float, float]] = []
        for upper, lower in pairwise(stack):
            band = [phrase for phrase in inside if upper.at < phrase.middle < lower.at]
            kind = _band_kind(band, (left, upper.at, right, lower.at))
            if _is_illustration(band, (left, upper.at, right, lower.at), drawing) or any(
                upper.at + 3 < rule.at < lower.at - 3 and _overhangs(rule, left, right)
                for rule in long
            ):
                kind = "other"
            if kind == "rows":
                run.append((upper.at, lower.at))
            elif kind == "other" and run:
                yield left, run[0][0], right, run[-1][1]
                run = []
        if run:
            yield left, run[0][0], right, run[-1][1]


def _is_illustration(phrases: list[Phrase], box: Box, drawing: Drawing) -> bool:
    """Whether a tall band, such as one under a page's own rule, has pictures and no figures."""
    if not phrases or box[3] - box[1] < 12 * phrases[0].size:
        return False
    records = [line for line in by_baseline(phrases) if any(p.text[0].isdigit() for p in line[1:])]
    pictures = [b for b in drawing.figures + drawing.images if holds(box, b)]
    return len(records) < 3 and sum(map(area, pictures)) > 0.05 * area(box)


def _overhangs(rule: Rule, left: float, right: float) -> bool:
    """Whether a rule belongs to a wider table than one from `left` to `right`."""
    shared = overlap(rule.start, rule.end, left, right)
    return not rule.shade and 0.8 * (right - left) < shared < rule.end - rule.start - 8


def _band_kind(phrases: list[Phrase], box: Box) -> str:
    """Gives "rows" for text in columns, "label" for what may stand between rows, or "other"."""
    left, top, right, bottom = box
    if not phrases:
        return "label" if bottom - top < 8 else "other"
    lines = by_baseline(phrases)
    size = phrases[0].size
    heights = [top, *(y for line in lines for y in (line[0].top, line[0].bottom)), bottom]
    if (
        any(p.left < left - size or p.right > right + size for p in phrases)
        or any(b - a > 3.5 * size for a, b in zip(heights[::2], heights[1::2], strict=True))
        or any(p.right - p.left > 0.7 * (right - left) and len(p.words) > 7 for p in phrases)
    ):
        return "other"
    if any(len(line) > 1 for line in lines) or any(
        are_abreast(a[0], b[0]) for a, b in pairwise(lines)
    ):
        return "rows"
    return (
        "label"
        if len(lines) == 1 and bottom - top < 2.6 * size and not CAPTION.match(lines[0][0].text)
        else "other"
    )
