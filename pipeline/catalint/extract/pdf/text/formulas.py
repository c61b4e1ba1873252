"""Built-up fractions and radicals, each folded into one word with its LaTeX."""

import re
from bisect import bisect_left
from dataclasses import replace

from catalint.extract.pdf.geometry import ASCENT, DESCENT, Drawing, Rule, Word, union
from catalint.extract.pdf.text.scripts import attach_scripts
from catalint.extract.pdf.text.spelling import latex
from catalint.model.records.document import Box

LONGEST_BAR = 400.0
# How far from a bar its parts can lie, in points.
REACH = 60.0
# The height of a fraction bar above the baseline, in ems.
AXIS = 0.3
_OPERATOR = re.compile(r"[=+×·⋅≤≥≈÷]|^[-−–x*(]$")


def fold_formulas(words: list[Word], drawing: Drawing) -> list[Word]:
    """Bars that turn out to belong to a formula are taken out of `drawing`."""
    bars = [
        rule
        for rule in drawing.horizontals
        if not rule.shade and 2 < rule.end - rule.start < LONGEST_BAR
    ]
    words = sorted(words, key=lambda word: word.base)
    # Inner bars are the shorter ones.
    for bar in sorted(bars, key=lambda rule: rule.end - rule.start):
        low, high = (bisect_left(words, bar.at + d, key=lambda w: w.base) for d in (-REACH, REACH))
        near = [w for w in words[low:high] if w.right > bar.start - 40 and w.left < bar.end + 40]
        found = near and (_radical(bar, near, drawing) or _fraction(bar, near))
        if found and not _meets_a_wall(bar, drawing):
            formula, parts = found
            words = [word for word in words if word not in parts]
            words.insert(bisect_left(words, formula.base, key=lambda w: w.base), formula)
            drawing.horizontals.remove(bar)
    return words


def _meets_a_wall(bar: Rule, drawing: Drawing) -> bool:
    return any(
        bar.start - 1 < rule.at < bar.end + 1 and rule.start - 1 < bar.at < rule.end + 1
        for rule in drawing.verticals
    )


def _radical(bar: Rule, near: list[Word], drawing: Drawing) -> tuple[Word, list[Word]] | None:
    signs = [
        word
        for word in near
        if word.text == "√"
        and abs(word.right - bar.start) < 0.5 * word.size
        and word.top - word.size < bar.at < word.base
    ]
    strokes = [word.box for word in signs] or [
        (left - 3, top, right, bottom)
        for left, top, right, bottom in drawing.slants
        if abs(right - bar.start) < 2
        and abs(top - bar.at) < 1.5
        and bottom - top > right - left
        and _has_a_tick(left, bottom, drawing.slants)
    ]
    if not strokes:
        return None
    left, _, _, bottom = strokes[0]
    inside = [
        word
        for word in near
        if word.left > bar.start - 2
        and (word.left + word.right) / 2 < bar.end
        and word.base > bar.at
        and word.top < bottom - 0.2 * word.size
        and word not in signs
    ]
    if not inside or min(word.top for word in inside) - bar.at > max(w.size for w in inside):
        return None
    main = min(inside, key=lambda word: (word.text in "()[]", word.left))
    text = rf"\sqrt{{{_part(inside)}}}"
    bottom = max(word.bottom for word in inside)
    word = Word(
        text, left, bar.at, bar.end, bottom, main.base, main.size, latex=text, built_up=True
    )
    return word, inside + signs


def _has_a_tick(x: float, y: float, slants: list[Box]) -> bool:
    """Whether a second stroke ends at the foot, which tells a radical sign from a leader line."""
    return any(abs(right - x) < 2 and abs(bottom - y) < 2 for _, _, right, bottom in slants)


def _fraction(bar: Rule, near: list[Word]) -> tuple[Word, list[Word]] | None:
    within = [word for word in near if word.left > bar.start - 2 and word.right < bar.end + 2]
    above = _nearest([(bar.at - w.bottom, w) for w in within if w.base < bar.at + 0.5])
    below = _nearest([(w.top - bar.at, w) for w in within if w.base >= bar.at + 0.5])
    if not above or not below:
        return None
    parts = above + below
    left, top, right, bottom = union(word.box for word in parts)
    size = max(word.size for word in parts)
    beside = [
        (max(bar.start - word.right, word.left - bar.end) / word.size, word)
        for word in near
        if word not in parts and -0.05 < (word.base - bar.at) / word.size < 0.7
    ]
    operators = [word for gap, word in beside if -0.3 < gap < 3 and _OPERATOR.search(word.text)]
    neighbours = operators or [word for gap, word in beside if -0.3 < gap < 0.7]
    snug = bar.end - bar.start < right - left + 1.5 * size
    inches = _inch_fraction(above, below) if snug and not operators else ""
    if not (operators or (snug and neighbours) or inches):
        return None
    base = bar.at + AXIS * size
    if neighbours:
        base, size = neighbours[0].base, neighbours[0].size
    if inches:
        top, bottom = base - ASCENT * size, base + DESCENT * size
        return Word(inches, bar.start, top, bar.end, bottom, base, size), parts
    text = rf"\frac{{{_part(above)}}}{{{_part(below)}}}"
    return Word(text, bar.start, top, bar.end, bottom, base, size, latex=text, built_up=True), parts


def _nearest(candidates: list[tuple[float, Word]]) -> list[Word]:
    """The line next to a bar, with its scripts, from words paired with their distance."""
    if not candidates:
        return []
    distance, first = min(candidates, key=lambda pair: pair[0])
    size = max(word.size for gap, word in candidates if gap < distance + 0.6 * first.size)
    if distance > size:
        return []
    depth = max(first.bottom - first.top, 0.95 * size)
    return [word for gap, word in candidates if gap < distance + depth - 0.1 * size]


def _inch_fraction(above: list[Word], below: list[Word]) -> str:
    if len(above) == len(below) == 1:
        numerator, denominator = above[0].text, below[0].text
        if re.fullmatch(r"\d?[13579]/(2|4|8|16|32|64)", f"{numerator}/{denominator}") and int(
            numerator
        ) < int(denominator):
            return f" {numerator}/{denominator}"
    return ""


def _part(words: list[Word]) -> str:
    # Copies, since the formula may yet be rejected, and its scripts are then attached again.
    return latex(
        sorted(attach_scripts([replace(word) for word in words]), key=lambda word: word.left)
    )
