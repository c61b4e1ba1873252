"""Words to phrases and lines. A phrase is the part of a line between two wide gaps or rules."""

import re
from bisect import bisect_left
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from functools import lru_cache
from operator import attrgetter
from typing import TypeVar

from catalint.extract.pdf.geometry import Rule, Word, turned, union
from catalint.extract.pdf.text.hyphens import unwrapped
from catalint.extract.pdf.text.spelling import spell
from catalint.model.records.document import Box

# In ems: the widest gap inside a phrase, with and without a space character in it.
WIDEST_SPACE = 0.75
WIDEST_GAP = 0.55

BULLET = re.compile(r"[•◦▪■□●○◆♦►▶➢✓*\ufffd–—-]")
MARKER = re.compile(rf"{BULLET.pattern}|\(?(?:\d{{1,2}}[a-z]?|[a-zA-Z]|[ivx]+)[.)]|[⁰¹²³⁴-⁹⁾]+")
CAPTION = re.compile(
    r"(?i)(?:tab|exhibit|fig|abb|cuadro|chart)\w*\.? ?[A-Z]{0,2}[.-]?\d|(?:source|note|quelle)s? ?:"
)
_NUMBER = re.compile(r"[^\w]*[A-Z]?\s?[.,]?\d[^a-wyzA-WYZ]*(?:[a-zA-Z]{1,2}\W*)?")
# No number is written with a space like this, so narrow columns stand on its two sides.
_TWO_NUMBERS = re.compile(r"\d*[.,]\d+ \d*[.,]\d+|\d{4,} \d[\d.,]*\d")
_PLACEHOLDER = re.compile(r"[-–—−.…*†‡#●•xX]+|\(?[nN][./]?[aAdD]\.?\)?")


class Phrase:
    __slots__ = (
        "base",
        "bottom",
        "box",
        "centre",
        "first",
        "is_value",
        "last",
        "left",
        "middle",
        "numeric",
        "right",
        "size",
        "text",
        "top",
        "turn",
        "words",
    )

    def __init__(self, words: list[Word]) -> None:
        self.words = words
        self.box: Box = union([word.box for word in words]) if len(words) > 1 else words[0].box
        self.left, self.top, self.right, self.bottom = self.box
        main = max(words, key=lambda word: len(word.text))
        self.base, self.size, self.turn = main.base, main.size, main.turn
        self.middle = (main.top + main.bottom) / 2
        self.centre = (self.left + self.right) / 2
        self.text = spell(words)
        self.numeric = is_numeric(self.text)
        self.is_value = self.numeric or is_value(self.text)
        # The first and last column that it covers, once it is in a table.
        self.first = self.last = 0


Line = list[Phrase]
_BASE, _LEFT = attrgetter("base"), attrgetter("left")
OnBaseline = TypeVar("OnBaseline", Word, Phrase)


@lru_cache(4096)
def is_numeric(text: str) -> bool:
    return _NUMBER.fullmatch(text) is not None


@lru_cache(4096)
def is_value(text: str) -> bool:
    """A number, or a mark that stands in for one."""
    return is_numeric(text) or _PLACEHOLDER.fullmatch(text) is not None


def number_in(text: str) -> float:
    """Roughly, for comparing the labels of a scale."""
    match = re.search(r"\d+(?:[.,]\d+)?", text)
    return float(match[0].replace(",", ".")) if match else 0.0


def by_baseline(items: Iterable[OnBaseline]) -> list[list[OnBaseline]]:
    """Lines from top to bottom, each from left to right."""
    lines: list[list[OnBaseline]] = []
    base = size = float("-inf")
    for item in sorted(items, key=_BASE):
        if not lines or item.base - base > 0.35 * min(size, item.size):
            lines.append([])
            base, size = item.base, item.size
        lines[-1].append(item)
    for line in lines:
        line.sort(key=_LEFT)
    return lines


def are_abreast(a: Phrase, b: Phrase) -> bool:
    """Whether the two stand side by side, if not on one baseline."""
    return abs(a.middle - b.middle) < 1.05 * a.size and (a.right < b.left or b.right < a.left)


def level(line: Line) -> float:
    """The height of a line's middle. A label that spans rows may stand a little off it."""
    return sorted(phrase.middle for phrase in line)[len(line) // 2]


def find_phrases(words: Sequence[Word], verticals: Sequence[Rule] = ()) -> list[Phrase]:
    phrases = [Phrase([word]) for word in words if word.turn]
    for line in by_baseline(_brackets_aligned([word for word in words if not word.turn])):
        middle = line[0].base - 0.3 * line[0].size
        walls = sorted(rule.at for rule in verticals if rule.start < middle < rule.end)
        if walls:
            line = [part for word in line for part in _parted_at_rules(word, walls)]
        run = [line[0]]
        for word in line[1:]:
            if _apart(run[-1], word, walls):
                phrases.append(Phrase(run))
                run = []
            run.append(word)
        phrases.append(Phrase(run))
    return phrases


def _parted_at_rules(word: Word, walls: list[float]) -> Iterator[Word]:
    """The texts of narrow cells can touch. A rule parts them only where they were set apart."""
    start, left = 0, word.left
    reach, margin = 0.15 * word.size, 0.04 * word.size
    for index, x in word.seams if not word.latex else ():
        ruled = bisect_left(walls, x - reach) < bisect_left(walls, x + reach)
        if ruled and start + 1 < index < len(word.text) - 1:
            yield replace(word, text=word.text[start:index], left=left, right=x - margin, seams=())
            start, left = index, x + margin
    yield replace(word, text=word.text[start:], left=left, seams=()) if start else word


def _apart(before: Word, word: Word, walls: list[float]) -> bool:
    gap = (word.left - before.right) / min(word.size, before.size)
    if walls and gap > 0.05:
        nearest = bisect_left(walls, before.right - 1)
        if nearest < len(walls) and walls[nearest] < word.left + 1:
            return True
    if gap <= WIDEST_GAP:
        return gap > 0.15 and _TWO_NUMBERS.fullmatch(f"{before.text} {word.text}") is not None
    if word.built_up or before.built_up or word.text == "=" or before.text[-1] == "=":
        return gap > 3
    return gap > WIDEST_SPACE or not word.spaced


def _brackets_aligned(words: list[Word]) -> list[Word]:
    """Put the tall brackets round a fraction on its baseline."""
    for formula in (word for word in words if word.built_up):
        for word in words:
            if (
                word.text[0] in "()[]"
                and max(formula.left - word.right, word.left - formula.right) < formula.size
                and word.top < formula.base - 0.3 * formula.size < word.bottom
            ):
                word.base, word.size = formula.base, formula.size
    return words


def turned_lines(words: list[Word], turn: int) -> list[Word]:
    """Each phrase of another frame as one word of the frame `turn` quarter turns before it."""
    result = []
    for phrase in find_phrases(words):
        box = turned(phrase.box, -turn)
        base = (box[1] + box[3]) / 2 + 0.3 * phrase.size
        result.append(
            Word(phrase.text, *box, base, phrase.size, turn=turn, ocr=phrase.words[0].ocr)
        )
    return result


def block_text(phrases: Sequence[Phrase], heading: bool = False) -> str:
    """Several lines as one text."""
    if len(phrases) == 1:
        return phrases[0].text
    sideways = sorted(
        (phrase for phrase in phrases if phrase.turn),
        key=lambda p: turned(p.box, p.turn)[1::-1],
    )
    lines = by_baseline(phrase for phrase in phrases if not phrase.turn)
    texts = [
        spell([word for phrase in line for word in phrase.words]) if line[1:] else line[0].text
        for line in lines
    ]
    return unwrapped(texts + [phrase.text for phrase in sideways], heading)
