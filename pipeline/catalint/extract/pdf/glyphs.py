"""A page's text layer as words."""

import ctypes
import math
import re
from collections import defaultdict
from itertools import repeat
from typing import Any, NamedTuple

import pypdfium2.raw as pdfium

from catalint.extract.pdf import native
from catalint.extract.pdf.characters import Decoder, read_characters
from catalint.extract.pdf.geometry import ASCENT, DESCENT, Word, holds, page_box, turned

OBLIQUE = 4
# In ems: the widest gap between two letters of one word.
LETTER_GAP = 0.15

_TOKEN = re.compile(r"√|\.{3,}|(?:[^\s√.]|\.(?!\.\.))+")
_LEADER = re.compile(r"[.·…_]+")


class TextLayer(NamedTuple):
    # The words of each of the four frames, and last the oblique ones in frame 0.
    frames: list[list[Word]]
    # The text is invisible: somebody else's OCR, laid over a scan.
    hidden: bool


def read_text_layer(page: Any, clipped_away: set[int], decoder: Decoder) -> TextLayer:
    """The words on the visible page, without overprints and dot leaders."""
    text_page = page.get_textpage()
    try:
        handle, count = native.address(text_page.raw), text_page.count_chars()
        text = read_characters(text_page, decoder)
        if clipped_away:
            owners = map(native.char_object, repeat(handle), range(count))
            text = "".join(
                " " if o in clipped_away else c for c, o in zip(text, owners, strict=True)
            )
        frames = _read_words(handle, text)
        probes = (native.char_object(handle, i) for i in range(0, count, count // 8 + 1))
        modes = [native.render_mode(probe) for probe in probes if probe]
    finally:
        text_page.close()
    hidden = 2 * modes.count(pdfium.FPDF_TEXTRENDERMODE_INVISIBLE) > len(modes)
    for frame, words in enumerate(frames):
        visible = turned(page_box(page), frame)
        frames[frame] = _without_overprints(
            [word for word in _without_leaders(words) if holds(visible, word.box)]
        )
        for word in frames[frame] if hidden else ():
            word.ocr = True
    return TextLayer(frames, hidden)


def _read_words(handle: int, text: str) -> list[list[Word]]:
    frames: list[list[Word]] = [[] for _ in range(OBLIQUE + 1)]
    if not text:
        return frames
    buffer = (ctypes.c_float * (4 * len(text)))()
    list(map(native.char_box, repeat(handle), range(len(text)), native.slots(buffer)[::4]))
    edges: list[float] = buffer[:]
    x0, y1, x1, y0 = (edges[side::4] for side in range(4))
    style = _StyleReader(handle)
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
                frame, base, size = style.at(i)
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


class _StyleReader:
    def __init__(self, handle: int) -> None:
        self.handle = handle
        self.matrix = (ctypes.c_float * 6)()
        self.origin = (ctypes.c_double * 2)()
        self.origin_slots = tuple(native.slots(self.origin))

    def at(self, index: int) -> tuple[int, float, float]:
        """A character's frame, and its baseline and font size there."""
        native.char_matrix(self.handle, index, self.matrix)
        native.char_origin(self.handle, index, *self.origin_slots)
        a, b, c, d = self.matrix[:4]
        x, y = self.origin[:]
        nominal = native.char_size(self.handle, index)
        size = abs(nominal * (a * d - b * c)) / (math.hypot(a, b) or 1.0)
        quarters = math.atan2(b * nominal, a * nominal) / (math.pi / 2)
        if abs(quarters - round(quarters)) > 0.1:
            return OBLIQUE, -y, size
        frame = round(quarters) % 4
        return frame, (-y, x, y, -x)[frame], size


def _without_leaders(words: list[Word]) -> list[Word]:
    kept: list[Word] = []
    dots: list[Word] = []
    for word in [*words, None]:
        is_dots = word is not None and _LEADER.fullmatch(word.text) is not None
        if dots and not (
            word
            and is_dots
            and 0 <= word.left - dots[-1].left < 40 * word.size
            and word.left - dots[-1].right < word.size
        ):
            if sum(len(dot.text) + 2 * dot.text.count("…") for dot in dots) < 4:
                kept += dots
            dots = []
        if word:
            (dots if is_dots else kept).append(word)
    return kept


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
