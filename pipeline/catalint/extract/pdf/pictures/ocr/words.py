"""Chunks of ink to words in pixels, without the strokes of drawings that pass for letters."""

import re
from collections.abc import Iterator
from itertools import accumulate

import numpy as np

from catalint.extract.pdf.geometry import ASCENT, DESCENT, Word, touches
from catalint.extract.pdf.layer.characters import UNREADABLE
from catalint.extract.pdf.pictures.ocr.recognition import recognise, recognise_with_powers
from catalint.extract.pdf.pictures.ocr.shapes import Chunk
from catalint.extract.pdf.pictures.ocr.spelling import CHINESE
from catalint.extract.pdf.pictures.raster import Pixels

LEAST_CONFIDENCE, SURE = 0.5, 0.9
# In ems.
CAPITAL_HEIGHT, SMALL_HEIGHT, BEARING = 0.72, 0.53, 0.03
# Small and capital letters that only their height tells apart.
_ONE_SHAPE = frozenset("cosuvwxz")
_DECIMAL = re.compile(r"-?\d+[.,]\d+")
_SMALL = re.compile(r"[acegmnopqrsuvwxyzµ×.,\s-]+")


def read_words(ink: Pixels, chunks: list[Chunk], turned: list[Chunk], letter: float) -> list[Word]:
    """`turned` are the chunks of the ink turned clockwise.

    What stands among text and cannot be read is kept, as U+FFFD.
    """
    sure: list[Word] = []
    doubtful = [
        _word("-", c.left, c.right, c.bottom + 0.35 * letter, letter / CAPITAL_HEIGHT)
        for c in chunks
        if c.height < 0.35 * letter and max(1.6 * c.height, 0.25 * letter) < c.width < 2 * letter
    ]
    chunks = [chunk for chunk in chunks if chunk.height > 0.5 * letter]
    guesses = recognise_with_powers(ink, chunks, letter)
    for chunk, (text, confidence) in zip(chunks, guesses, strict=True):
        varied = len(set(filter(str.isalnum, text))) > 1 or _DECIMAL.fullmatch(text)
        if confidence >= SURE and varied:
            sure += _words(text, chunk, letter)
        elif text and confidence >= LEAST_CONFIDENCE:
            (sure if chunk.letters > 5 else doubtful).extend(_words(text, chunk, letter))
        elif 0.8 < chunk.height / letter < 1.4 and chunk.width > 0.3 * letter:
            doubtful += _words(UNREADABLE, chunk, letter)
    sideways = _read_sideways(ink, turned, sure, letter)
    doubtful = [w for w in doubtful if not any(touches(w.box, s.box) for s in sideways)]
    return _signed(_levelled(sure + _among(doubtful, sure, letter), letter)) + sideways


def read_labels(ink: Pixels, chunks: list[Chunk], turned: list[Chunk], letter: float) -> list[Word]:
    """Only what is certain, since a header has icons, and few words to judge a doubtful one by."""
    chunks = [chunk for chunk in chunks if 0.5 < chunk.height / letter < 2.2]
    guesses = recognise_with_powers(ink, chunks, letter)
    words = [
        word
        for chunk, (text, confidence) in zip(chunks, guesses, strict=True)
        if any(map(str.isalnum, text)) and confidence >= (SURE if len(text) < 5 else 0.8)
        for word in _words(text, chunk, letter)
    ]
    long = [word for word in words if len(word.text) > 2]
    sideways = _read_sideways(ink, turned, long, letter)
    words = [w for w in words if not any(touches(w.box, s.box) for s in sideways)]
    return _levelled(words, letter) + sideways


def _among(doubtful: list[Word], sure: list[Word], letter: float) -> list[Word]:
    """Lone signs are text where they share a line with certain text, or head a column of it."""
    if not sure:
        return []
    left, right, base = np.array([(word.left, word.right, word.base) for word in sure]).T

    def belongs(word: Word) -> bool:
        apart = np.maximum(left - word.right, word.left - right) / letter
        rise = np.abs(base - word.base) / letter
        if word.text == "-" and ((apart < -0.1) & (rise < 1.1)).any():
            # The accent of a capital.
            return False
        in_column = (apart < 0.5) & (rise > 0.9)
        lettered = any(map(str.isalnum, word.text))
        return bool(
            ((rise < 0.3) & (apart < 4)).any()
            or ((rise < 0.3) & (apart < 40)).sum() >= 2
            or (lettered and (in_column & (rise < 3)).any())
            or (lettered and (in_column & (rise < 14)).sum() >= 3)
            or (lettered and (rise < 1.5).sum() >= 4)
        )

    return [word for word in doubtful if 0.7 * letter < word.size < 3 * letter and belongs(word)]


def _signed(words: list[Word]) -> list[Word]:
    """Join a minus to its figure. A dash that has a word close before it is none."""
    for dash in [word for word in words if word.text in ("-", "−", "–")]:
        line = [word for word in words if word is not dash and word.base == dash.base]
        before = any(
            -1 < (dash.left - word.right) / dash.size < 1 for word in line if word.left < dash.left
        )
        after = (w for w in line if -0.3 < (w.left - dash.right) / dash.size < 0.45)
        figure = next((word for word in after if word.text[0].isdigit()), None)
        if figure and not before:
            figure.text, figure.left = "-" + figure.text, dash.left
            words.remove(dash)
    return words


def _levelled(words: list[Word], letter: float) -> list[Word]:
    """Give the words of a line one baseline."""
    bases = np.sort([word.base for word in words])
    for word in words:
        low, high = np.searchsorted(bases, (word.base - 0.3 * letter, word.base + 0.3 * letter))
        word.base = float(bases[(low + high - 1) // 2])
        word.top, word.bottom = word.base - ASCENT * word.size, word.base + DESCENT * word.size
    return words


def _read_sideways(
    ink: Pixels, chunks: list[Chunk], upright: list[Word], letter: float
) -> list[Word]:
    """The lines that run up or down the page, where no upright text is certain."""
    lines = [
        c for c in chunks if c.lettered and c.letters >= 3 and c.height < min(1.8 * letter, c.width)
    ]
    words = []
    for line in lines:
        top, bottom = len(ink) - line.right, len(ink) - line.left
        if any(touches(word.box, (line.top, top, line.bottom, bottom), -2) for word in upright):
            continue
        upwards = recognise(np.rot90(ink, -1), [line], letter)[0]
        crop = np.rot90(ink[top:bottom, line.top : line.bottom])
        whole = Chunk(0, 0, line.width, line.height, min(line.height, round(letter)), line.letters)
        downwards = recognise(crop, [whole], letter)[0]
        turn, (text, confidence) = (1, upwards) if upwards[1] >= downwards[1] else (3, downwards)
        if confidence >= SURE and len(set(text)) > 2:
            size = letter / CAPITAL_HEIGHT
            base = (top + bottom) / 2 + 0.3 * size
            words.append(
                Word(text, line.top, top, line.bottom, bottom, base, size, turn=turn, ocr=True)
            )
    return words


def _words(text: str, chunk: Chunk, letter: float) -> Iterator[Word]:
    if text.isdigit():
        chunk = chunk._replace(base=chunk.bottom)
    if text in _ONE_SHAPE and chunk.base - chunk.top > 0.9 * letter:
        text = text.upper()
    size = (chunk.base - chunk.top) / (SMALL_HEIGHT if _SMALL.fullmatch(text) else CAPITAL_HEIGHT)
    usual = letter / CAPITAL_HEIGHT
    if CHINESE.search(text):
        # These signs fill the whole em, and reach below the baseline.
        size = chunk.height / 0.95
        chunk = chunk._replace(base=round(chunk.bottom - 0.1 * size))
    if 0.7 < size / usual < 1.3 or (chunk.letters == 1 and size < usual):
        size = usual
    widths = [0, *accumulate(2 if CHINESE.match(character) else 1 for character in text)]
    advance = chunk.width / widths[-1]
    for match in re.finditer(r"\S+", text):
        left, right = (chunk.left + advance * widths[index] for index in match.span())
        yield _word(match[0], left - BEARING * size, right + BEARING * size, chunk.base, size)


def _word(text: str, left: float, right: float, base: float, size: float) -> Word:
    top, bottom = base - ASCENT * size, base + DESCENT * size
    return Word(text, left, top, right, bottom, base, size, spaced=True, ocr=True)
