"""Chunks of ink to words in pixels, without the strokes of drawings that pass for letters."""

import re
from collections.abc import Iterator

import numpy as np

from catalint.extract.pdf.characters import UNREADABLE
from catalint.extract.pdf.geometry import ASCENT, DESCENT, Word
from catalint.extract.pdf.pictures.raster import Pixels
from catalint.extract.pdf.pictures.recognition import recognise
from catalint.extract.pdf.pictures.shapes import Chunk

LEAST_CONFIDENCE, SURE = 0.5, 0.9
# In ems.
CAPITAL_HEIGHT, SMALL_HEIGHT = 0.72, 0.53
_SMALL = re.compile(r"[acegmnopqrsuvwxyzµ×.,\s-]+")


def read_words(ink: Pixels, chunks: list[Chunk], letter: float) -> list[Word]:
    """What stands among text and cannot be read is kept, as U+FFFD."""
    sideways, chunks = _read_sideways(ink, chunks, letter)
    sure: list[Word] = []
    doubtful = [
        _word("-", c.left, c.right, c.bottom + 0.35 * letter, letter / CAPITAL_HEIGHT)
        for c in chunks
        if c.height < 0.35 * letter and max(1.6 * c.height, 0.25 * letter) < c.width < 2 * letter
    ]
    chunks = [chunk for chunk in chunks if chunk.height > 0.5 * letter]
    for chunk, (text, confidence) in zip(chunks, recognise(ink, chunks, letter), strict=True):
        if confidence >= SURE and len(set(filter(str.isalnum, text))) > 1:
            sure += _words(text, chunk, letter)
        elif text and confidence >= LEAST_CONFIDENCE:
            (sure if chunk.letters > 5 else doubtful).extend(_words(text, chunk, letter))
        elif 0.8 < chunk.height / letter < 1.4 and chunk.width > 0.3 * letter:
            doubtful += _words(UNREADABLE, chunk, letter)
    return _levelled(sure + _among(doubtful, sure, letter), letter) + sideways


def _among(doubtful: list[Word], sure: list[Word], letter: float) -> list[Word]:
    """Lone signs are text where they share a line with certain text, or head a column of it."""
    if not sure:
        return []
    left, right, base = np.array([(word.left, word.right, word.base) for word in sure]).T

    def belongs(word: Word) -> bool:
        apart = np.maximum(left - word.right, word.left - right) / letter
        rise = np.abs(base - word.base) / letter
        in_column = (apart < 0.5) & (rise > 0.9)
        return bool(
            ((rise < 0.3) & (apart < 4)).any()
            or ((rise < 0.3) & (apart < 40)).sum() >= 2
            or (word.text.isalnum() and (in_column & (rise < 3)).any())
            or (word.text.isalnum() and (in_column & (rise < 14)).sum() >= 3)
            or (word.text.isalnum() and (rise < 1.5).sum() >= 4)
        )

    return [word for word in doubtful if word.size < 3 * letter and belongs(word)]


def _levelled(words: list[Word], letter: float) -> list[Word]:
    """Give the words of a line one baseline."""
    bases = np.sort([word.base for word in words])
    for word in words:
        low, high = np.searchsorted(bases, (word.base - 0.3 * letter, word.base + 0.3 * letter))
        word.base = float(bases[(low + high - 1) // 2])
        word.top, word.bottom = word.base - ASCENT * word.size, word.base + DESCENT * word.size
    return words


def _read_sideways(
    ink: Pixels, chunks: list[Chunk], letter: float
) -> tuple[list[Word], list[Chunk]]:
    """Lines that run up or down the page, and the chunks that are in none."""
    stacks: list[list[Chunk]] = []
    narrow = [c for c in chunks if 0.4 * letter < c.width < 1.6 * letter and c.letters < 3]
    for chunk in sorted(narrow, key=lambda chunk: chunk.top):
        for stack in reversed(stacks[-60:]):
            last = stack[-1]
            shared = min(last.right, chunk.right) - max(last.left, chunk.left)
            # A letter on its side is seldom as tall as an upright one, and stands closer.
            if shared > 0.4 * letter and -2 < chunk.top - last.bottom < 0.62 * letter:
                stack.append(chunk)
                break
        else:
            stacks.append([chunk])
    words: list[Word] = []
    taken: set[Chunk] = set()
    for stack in stacks:
        if word := _sideways_word(ink, stack, letter):
            words.append(word)
            taken.update(stack)
    return words, [chunk for chunk in chunks if chunk not in taken]


def _sideways_word(ink: Pixels, stack: list[Chunk], letter: float) -> Word | None:
    left, right = min(c.left for c in stack), max(c.right for c in stack)
    top, bottom = stack[0].top, stack[-1].bottom
    if bottom - top < 1.7 * letter or all(0.88 < c.height / letter < 1.2 for c in stack):
        return None
    readings = []
    for turn in (1, 3):
        crop = np.rot90(ink[top:bottom, left:right], -turn)
        height, width = crop.shape
        whole = Chunk(0, 0, width, height, min(height, round(1.05 * letter)), len(stack))
        text, confidence = recognise(crop, [whole], letter)[0]
        readings.append((confidence, -turn, text))
    confidence, turn, text = max(readings)
    if confidence < SURE or len(text) < 3:
        return None
    size = letter / CAPITAL_HEIGHT
    base = (top + bottom) / 2 + 0.3 * size
    return Word(text, left, top, right, bottom, base, size, turn=-turn, ocr=True)


def _words(text: str, chunk: Chunk, letter: float) -> Iterator[Word]:
    size = (chunk.base - chunk.top) / (SMALL_HEIGHT if _SMALL.fullmatch(text) else CAPITAL_HEIGHT)
    usual = letter / CAPITAL_HEIGHT
    if 0.7 < size / usual < 1.3 or (chunk.letters == 1 and size < usual):
        size = usual
    advance = chunk.width / len(text)
    for match in re.finditer(r"\S+", text):
        left, right = (chunk.left + advance * index for index in match.span())
        yield _word(match[0], left, right, chunk.base, size)


def _word(text: str, left: float, right: float, base: float, size: float) -> Word:
    top, bottom = base - ASCENT * size, base + DESCENT * size
    return Word(text, left, top, right, bottom, base, size, spaced=True, ocr=True)
