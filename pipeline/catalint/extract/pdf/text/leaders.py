"""Rows of dots: leaders that guide the eye, and those that stand for a missing value."""

import re
from dataclasses import replace

from catalint.extract.pdf.geometry import Word

_DOTS = re.compile(r"[.·…_]+")
# A point that cannot be a decimal one, before a number or a word.
_LAST_DOT = re.compile(r"\.(?:\d+[.,]\d|[^\W\d])")
# In ems: the longest row of dots that stands for a value, and the least room on its sides.
LONGEST_PLACEHOLDER = 3.0
CLEARANCE = 0.8


def without_leaders(words: list[Word]) -> list[Word]:
    """`words` are in the order of printing."""
    kept: list[Word] = []
    dots: list[Word] = []
    for word in [*words, None]:
        is_dots = word is not None and _DOTS.fullmatch(word.text) is not None
        if dots and not (word and is_dots and _goes_on(dots[-1], word)):
            short = sum(len(dot.text) + 2 * dot.text.count("…") for dot in dots) < 4
            if short:
                kept += dots
            elif _is_placeholder(dots, kept[-1] if kept else None, word):
                kept.append(replace(dots[0], text="…", right=dots[-1].right, seams=()))
            elif word and _LAST_DOT.match(word.text):
                word.text, word.seams = word.text[1:], ()
            dots = []
        if word:
            (dots if is_dots else kept).append(word)
    return kept


def _goes_on(dot: Word, word: Word) -> bool:
    apart = word.left - dot.right
    return 0 <= word.left - dot.left < 40 * word.size and apart < word.size


def _is_placeholder(dots: list[Word], before: Word | None, after: Word | None) -> bool:
    left, right, size = dots[0].left, dots[-1].right, dots[0].size
    return right - left < LONGEST_PLACEHOLDER * size and all(
        abs(word.base - dots[0].base) > size / 2
        or max(left - word.right, word.left - right) > CLEARANCE * size
        for word in (before, after)
        if word
    )
