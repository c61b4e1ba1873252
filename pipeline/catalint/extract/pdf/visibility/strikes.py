"""Words with a line drawn through them."""

from bisect import bisect_left
from collections.abc import Iterator
from dataclasses import replace
from typing import Any

import pypdfium2.raw as pdfium

from catalint.extract.pdf import native
from catalint.extract.pdf.geometry import Drawing, Rule, Word, holds, overlap, turned
from catalint.extract.pdf.objects import Objects
from catalint.extract.pdf.visibility.probe import shows_line, switched_off
from catalint.model.records.document import Box

STRUCK = "the text is struck out"
OVERSTRIKE = "\u0336"
# In ems: how high above the baseline a strike runs, and how far it may overshoot its words.
LOWEST, HIGHEST, OVERSHOOT = 0.15, 0.5, 0.7
# A line through so many words, which is all that its line of text has there, strikes out a row.
FEWEST_IN_A_ROW = 3


def without_struck(
    page: Any, objects: Objects, words: list[Word], frame: int, drawing: Drawing, overlay: Drawing
) -> tuple[list[Word], list[Word]]:
    """The words that stand, and those that are struck out. The strikes leave `drawing`."""
    ordered = sorted(words, key=lambda word: word.base)
    bases = [word.base for word in ordered]
    largest = max(word.size for word in words)
    struck: dict[Word, Word | None] = {word: None for word in words if OVERSTRIKE in word.text}
    for lines in (drawing, overlay):
        rules = lines.verticals if frame % 2 else lines.horizontals
        seen = Drawing(*(([], rules) if frame % 2 else (rules, []))).turned(frame).horizontals
        for original, rule in list(zip(rules, seen, strict=True)):
            if rule.shade:
                continue
            low, high = (bisect_left(bases, rule.at + d) for d in (0.5, HIGHEST * largest))
            crossed = _crossed(rule, ordered[low:high])
            if (
                crossed
                and _is_strike(rule, crossed, ordered[max(low - 60, 0) : high + 60])
                and _shows(page, objects, rule, crossed[len(crossed) // 2], frame)
            ):
                struck |= {word: _rest(word, rule) for word in crossed}
                rules.remove(original)
        for slant in (turned(box, frame) for box in lines.slants):
            for word in ordered[bisect_left(bases, slant[1]) : bisect_left(bases, slant[3] + 4)]:
                if _is_slashed(word, slant) and _is_lone_stroke(objects, turned(slant, -frame)):
                    struck[word] = None
    kept = [rest for word in words if (rest := struck.get(word, word))] if struck else words
    return kept, list(struck)


def _crossed(rule: Rule, words: list[Word]) -> list[Word]:
    return [
        word
        for word in words
        if LOWEST < (word.base - rule.at) / word.size < HIGHEST
        and word.left < rule.end
        and word.right > rule.start
        and (_share(rule, word) > 0.75 or _rest(word, rule))
    ]


def _share(rule: Rule, word: Word) -> float:
    return overlap(rule.start, rule.end, word.left, word.right) / (word.right - word.left or 1)


def _rest(word: Word, rule: Rule) -> Word | None:
    """The new figure that is typed right after a struck one, and so is part of its word."""
    count = round(_share(rule, word) * len(word.text))
    flush = abs(rule.start - word.left) < 0.2 * word.size
    if flush and 2 <= count <= len(word.text) - 2 and word.text[count - 1 : count + 1].isdigit():
        return replace(word, text=word.text[count:], left=rule.end, seams=())
    return None


def _is_strike(rule: Rule, crossed: list[Word], near: list[Word]) -> bool:
    """A table's rule can run through a value that spans two rows, but runs on far beyond it."""
    if sum(character.isalnum() for word in crossed for character in word.text) < 1:
        return False
    size = crossed[0].size
    left, right = min(word.left for word in crossed), max(word.right for word in crossed)
    if left - rule.start < OVERSHOOT * size and rule.end - right < OVERSHOOT * size:
        return len(crossed) > 1 or len(crossed[0].text) > 1 or crossed[0].text.isdigit()
    # The rows above and below such values have words where their own line has none.
    beside = [
        word
        for word in near
        if word not in crossed
        and abs(word.base - crossed[0].base) < 1.02 * size
        and rule.start < word.left < rule.end
    ]
    return (
        len(crossed) >= FEWEST_IN_A_ROW
        and not beside
        and right - left > 0.6 * (rule.end - rule.start)
    )


def _shows(page: Any, objects: Objects, rule: Rule, word: Word, frame: int) -> bool:
    """A rule can be white, lie under a cell's shading, or be the seam between two areas."""
    reach = 0.3 * word.size
    band = max(word.left, rule.start), rule.at - reach, min(word.right, rule.end), rule.at + reach
    with switched_off(text.handle for text in objects.texts):
        return shows_line(page, turned(band, -frame), upright=frame % 2 == 1)


def _is_slashed(word: Word, slant: Box) -> bool:
    """The line runs from corner to corner of the word."""
    reach = OVERSHOOT * word.size
    return (
        abs(slant[0] - word.left) < reach
        and abs(slant[2] - word.right) < reach
        and len(word.text) > 1
        and slant[3] - slant[1] < 1.8 * word.size
        and slant[2] - slant[0] > 0.7 * (word.right - word.left)
        and holds((word.left, word.base - 0.55 * word.size, word.right, word.base - 0.1), slant)
    )


def _is_lone_stroke(objects: Objects, slant: Box) -> bool:
    """One line or a cross, and not part of a drawing's hatching."""
    strokes = list(_segment_counts(objects, slant))
    return 0 < sum(strokes) <= 4


def _segment_counts(objects: Objects, slant: Box) -> Iterator[int]:
    for item in objects.painted:
        if item.kind == pdfium.FPDF_PAGEOBJ_PATH and holds(slant, item.box):
            wide, high = item.box[2] - item.box[0], item.box[3] - item.box[1]
            if wide < slant[2] - slant[0] + 6 and high < slant[3] - slant[1] + 6:
                yield native.segment_count(item.handle)
