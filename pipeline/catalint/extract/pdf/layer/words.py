"""Glyphs to words."""

import math
import re
from collections import defaultdict

from catalint.extract.pdf.geometry import ASCENT, DESCENT, Word, turned
from catalint.extract.pdf.layer.characters import FILLER
from catalint.extract.pdf.layer.glyphs import OBLIQUE, Glyphs
from catalint.extract.pdf.text.leaders import without_leaders

# The words of each of the four frames, and last the oblique ones in frame 0.
Frames = list[list[Word]]

# In ems: the widest gap between two letters of one word.
LETTER_GAP = 0.15

_TOKEN = re.compile(r"√|\.{3,}|(?:[^\s√.]|\.(?!\.\.))+")


def read_words(glyphs: Glyphs) -> Frames:
    """Without overprints and dot leaders."""
    frames = _joined(glyphs)
    if FILLER in glyphs.text:
        for word in (word for words in frames for word in words if FILLER in word.text):
            word.text, word.seams = word.text.replace(FILLER, ""), ()
        frames = [[word for word in words if word.text] for words in frames]
    return [_without_overprints(without_leaders(words)) for words in frames]


def _joined(glyphs: Glyphs) -> Frames:
    frames: Frames = [[] for _ in range(OBLIQUE + 1)]
    text, style = glyphs.text, glyphs.style
    x0, y1, x1, y0 = (glyphs.edges[side::4].tolist() for side in range(4))
    frame, base, size, high, low = 0, 0.0, 0.0, math.nan, math.nan
    for token in _TOKEN.finditer(text):
        start, end = token.span()
        # Spaces that PDFium made up have no width.
        spaced = start > 0 and x1[start - 1] > x0[start - 1]
        word = None
        previous = 0.0
        for i in range(start, end):
            left, right = x0[i], x1[i]
            # An upright character as high and as low as the last one has the same style.
            if frame or y1[i] != high or y0[i] != low:
                high, low = y1[i], y0[i]
                before = frame
                frame, base, size = style(i)
                if frame:
                    left, _, right, _ = turned((left, -high, right, -low), frame)
                if word and (
                    frame != before
                    or abs(base - word.base) > 0.1 * size
                    or abs(size - word.size) > 0.08 * size
                ):
                    word = None
            if word:
                if text[i] == text[i - 1] and abs(left - previous) < 0.3 * (right - left):
                    # The two letters of a ligature share one box; an overprint is a little off.
                    word.text += text[i] if text[i] == "f" and left == previous else ""
                    continue
                if left - word.right <= LETTER_GAP * size and left >= previous - 0.1 * size:
                    if abs(left - word.right) > 0.01 * size:
                        word.seams += ((len(word.text), (left + word.right) / 2),)
                    word.text += text[i]
                    if right > word.right:
                        word.right = right
                    previous = left
                    continue
            if size > 0:
                top, bottom = base - ASCENT * size, base + DESCENT * size
                word = Word(text[i], left, top, right, bottom, base, size, spaced and i == start)
                frames[frame].append(word)
                previous = left
    return frames


def _without_overprints(words: list[Word]) -> list[Word]:
    """Drop the copies that fake bold type or a shadow."""
    alike = defaultdict(list)
    for word in words:
        alike[word.text].append(word)
    copies = set()
    for group in (sorted(g, key=lambda word: word.base) for g in alike.values() if len(g) > 1):
        for index, word in enumerate(group):
            reach = min(0.2 * word.size, 0.4 * (word.right - word.left))
            for other in map(group.__getitem__, range(index + 1, len(group))):
                if other.base - word.base >= 0.2 * word.size:
                    break
                if abs(other.left - word.left) <= reach:
                    copies.add(other)
    return [word for word in words if word not in copies]
