"""Text outside tables as paragraphs, and the order in which a page is read."""

import re
from collections.abc import Sequence
from itertools import pairwise
from typing import TypeVar

from catalint.extract.pdf.geometry import Placed, merged, overlap
from catalint.extract.pdf.text.lines import MARKER, Phrase, block_text, by_baseline

Item = TypeVar("Item", bound=Placed)

_DEFINITION = re.compile(r"\S+(?: \S+)? ?=|[^\W\d][^:.,]{0,30}: ")
_HATCHING = re.compile(r"([^0])\1{3}")
_OPEN_END = re.compile(r"(?:[,=+×x-]|\b[a-zà-ÿ]{1,4})$")


def find_paragraphs(phrases: Sequence[Phrase]) -> list[list[Phrase]]:
    """Each paragraph, heading, list item or formula as its lines."""
    paragraphs = [[phrase] for phrase in phrases if phrase.turn]
    for stack in find_stacks(_rejoined([phrase for phrase in phrases if not phrase.turn])):
        right = max(line.right for line in stack)
        leading = min((b.base - a.base for a, b in pairwise(stack)), default=0.0)
        paragraphs.append([stack[0]])
        for above, line in pairwise(stack):
            if line.base - above.base > 1.2 * leading or not _wraps(above, line, right):
                paragraphs.append([])
            paragraphs[-1].append(line)
    return paragraphs


def is_debris(lines: list[Phrase]) -> bool:
    """Whether a paragraph is only what OCR made of a drawing's strokes and hatching."""
    return all(
        word.ocr and (len(set(filter(str.isalnum, word.text))) < 2 or _HATCHING.search(word.text))
        for line in lines
        for word in line.words
    ) and not any("=" in line.text for line in lines)


def paragraph_text(lines: list[Phrase]) -> str:
    text = lines[0].text
    for line in lines[1:]:
        if line.text[0].islower() and re.search(r"[^\W\d]{2}-$", text[-3:]):
            text = text[:-1] + line.text
        else:
            text += " " + line.text
    return text


def cell_text(phrases: list[Phrase], heading: bool) -> str:
    """One line, unless the cell holds calculations, which must not run into each other."""
    lines = by_baseline(phrases)
    worked = (
        any("=" in phrase.text for phrase in phrases) and sum(len(p.words) for p in phrases) > 10
    )
    if len(lines) < 2 or not worked or any(phrase.turn for phrase in phrases):
        return block_text(phrases, heading)
    whole = [Phrase([word for phrase in line for word in phrase.words]) for line in lines]
    paragraphs = sorted(find_paragraphs(whole), key=lambda lines: lines[0].base)
    return "\n".join(map(paragraph_text, paragraphs))


def find_stacks(phrases: Sequence[Phrase]) -> list[list[Phrase]]:
    """Runs of lines of one size that stand close below each other."""
    stacks: list[list[Phrase]] = []
    active: list[list[Phrase]] = []
    for line in by_baseline(phrases):
        active = [s for s in active if line[0].base - s[-1].base < 2.2 * s[-1].size]
        for phrase in line:
            above = [s for s in active if s[-1].left < phrase.right and phrase.left < s[-1].right]
            if len(above) == 1 and _stacks_on(above[0][-1], phrase):
                above[0].append(phrase)
            else:
                stacks.append([phrase])
                active = [stack for stack in active if stack not in above] + [stacks[-1]]
    return stacks


def _stacks_on(above: Phrase, line: Phrase) -> bool:
    return (
        line.base - above.base > 0.5 * line.size
        and abs(above.size - line.size) < (0.3 if line.words[0].ocr else 0.08) * line.size
        and min(abs(above.left - line.left), abs(above.centre - line.centre)) < 4 * line.size
    )


def _wraps(above: Phrase, line: Phrase, right: float) -> bool:
    """Whether `line` is there only because the line above was full."""
    first = line.words[0]
    if (
        above.right + first.right - first.left + 1.5 * line.size < right
        or (
            MARKER.fullmatch(first.text)
            and len(line.words) > 1
            and not _OPEN_END.search(above.text)
        )
        or any(word.built_up for word in above.words + line.words)
        or (_DEFINITION.match(line.text) and not _OPEN_END.search(above.text))
        or (_DEFINITION.match(line.text) and "=" in line.text[:12] and "=" in above.text[:12])
        or _ends_in_a_value(above)
    ):
        return False
    if line.text[0].islower() or _OPEN_END.search(above.text):
        return len(above.words) >= 3
    return len(above.words) >= 7 and not (above.text[-1] in ".:" and len(above.text) < 60)


def _ends_in_a_value(line: Phrase) -> bool:
    words = line.words
    return len(words) > 1 and words[-1].left - words[-2].right > 2 * line.size


def _rejoined(phrases: list[Phrase]) -> list[Phrase]:
    """Join markers to their items, labels to their values, and the parts of a justified line."""
    lines = by_baseline(phrases)
    result: list[Phrase] = []
    for index, line in enumerate(lines):
        around = [p for other in lines[max(index - 2, 0) : index + 3] for p in other]
        words = list(line[0].words)
        for before, phrase in pairwise(line):
            gap = (phrase.left - before.right) / phrase.size
            bridged = any(p.left < before.right and p.right > phrase.left for p in around)
            if not (
                gap < 1
                or (gap < 3 and bridged)
                or (gap < 5 and MARKER.fullmatch(before.text))
                or (phrase.numeric and not before.numeric and len(before.words) <= 6 and gap < 25)
            ):
                result.append(before if len(words) == len(before.words) else Phrase(words))
                words = []
            words += phrase.words
        result.append(line[-1] if len(words) == len(line[-1].words) else Phrase(words))
    return result


def reading_order(items: list[Item]) -> list[Item]:
    """Top to bottom, and column by column where a gutter runs through several blocks."""
    ordered: list[Item] = []
    pending = [items]
    while pending:
        group = pending.pop()
        parts = _split(group, axis=0) if len(group) > 1 else [group]
        if len(parts) == 1 and len(group) > 1:
            parts = _sections(_split(group, axis=1))
        if len(parts) > 1:
            pending += reversed(parts)
        else:
            ordered += sorted(group, key=lambda item: (item.box[1], item.box[0]))
    return ordered


def _split(items: list[Item], axis: int) -> list[list[Item]]:
    parts: list[list[Item]] = []
    reach = float("-inf")
    for item in sorted(items, key=lambda item: item.box[axis]):
        if item.box[axis] > reach:
            parts.append([])
        parts[-1].append(item)
        reach = max(reach, item.box[axis + 2])
    return parts


def _sections(bands: list[list[Item]]) -> list[list[Item]]:
    """Join consecutive bands that share a gutter, so that each column is read whole."""
    sections = [bands[0]]
    for band in bands[1:]:
        before = merged((item.box[0], item.box[2]) for item in sections[-1])
        after = merged([*before, *((item.box[0], item.box[2]) for item in band)])
        if len(before) > 1 and len(after) > 1 and overlap(*before[0], *after[0]) > 0:
            sections[-1] = sections[-1] + band
        else:
            sections.append(band)
    return sections if len(sections) > 1 else bands
