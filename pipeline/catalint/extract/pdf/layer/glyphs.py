"""The glyphs of a text layer, each with its character, its place and the object that paints it."""

import cmath
import ctypes
import math
from array import array
from collections.abc import Iterable, Sequence
from functools import cached_property
from itertools import repeat
from typing import Any, NamedTuple

from catalint.extract.pdf import native
from catalint.extract.pdf.geometry import area, holds, touches, turned, union
from catalint.extract.pdf.layer.characters import SecondReader, is_pattern, plain
from catalint.extract.pdf.layer.second_reader import Letter
from catalint.extract.pdf.objects import Text
from catalint.model.records.document import Box

OBLIQUE = 4
# A glyph's frame, and its baseline and font size there.
Style = tuple[int, float, float]


class Glyph(NamedTuple):
    text: str
    # In frame 0: as wide as its advance, and as high as its font.
    box: Box
    style: Style
    owner: int


class Glyphs:
    """PDFium's glyphs, which stay in columns for speed, and then those added from elsewhere."""

    def __init__(self, text_page: Any = None, text: str = "") -> None:
        self.text = text
        self._handle = native.address(text_page.raw) if text_page else 0
        self._count = len(text)
        self._added: list[Glyph] = []
        self._matrix = (ctypes.c_float * 6)()
        self._doubles = (ctypes.c_double * 4)()
        self._slots = tuple(native.slots(self._doubles))
        # Left, top, right and bottom of each glyph, in PDF user space.
        self.edges = array("f", bytes(16 * len(text)))
        start = self.edges.buffer_info()[0]
        slots = range(start, start + 16 * len(text), 16)
        list(map(native.char_box, repeat(ctypes.c_void_p(self._handle)), range(len(text)), slots))

    @cached_property
    def owners(self) -> list[int]:
        own = map(native.char_object, repeat(self._handle), range(self._count))
        return [*own, *(glyph.owner for glyph in self._added)]

    def add(self, glyphs: Sequence[Glyph]) -> "Glyphs":
        self._added += glyphs
        self.text += "".join(glyph.text for glyph in glyphs)
        for left, top, right, bottom in (glyph.box for glyph in glyphs):
            self.edges.extend((left, -top, right, -bottom))
        vars(self).pop("owners", None)
        return self

    def blank(self, indices: Iterable[int]) -> None:
        characters = list(self.text)
        for index in indices:
            characters[index] = " "
        self.text = "".join(characters)

    def glyph(self, index: int) -> Glyph:
        return Glyph(self.text[index], self.box(index), self.style(index), self.owners[index])

    def box(self, index: int) -> Box:
        left, top, right, bottom = self.edges[4 * index : 4 * index + 4]
        return left, -top, right, -bottom

    def ink(self, index: int) -> Box:
        """The box round the glyph's strokes, where its font tells."""
        if index < self._count:
            native.char_ink(self._handle, index, *self._slots)
            left, right, bottom, top = self._doubles[:]
            if area(box := (left, -top, right, -bottom)) > 0.01:
                return box
        return self.box(index)

    def style(self, index: int) -> Style:
        if index >= self._count:
            return self._added[index - self._count].style
        native.char_matrix(self._handle, index, self._matrix)
        native.char_origin(self._handle, index, self._slots[0], self._slots[1])
        a, b, c, d = self._matrix[:4]
        x, y = self._doubles[:2]
        nominal = native.char_size(self._handle, index)
        size = abs(nominal * (a * d - b * c)) / (math.hypot(a, b) or 1.0)
        return _style(math.atan2(b * nominal, a * nominal), x, -y, size)


def _style(angle: float, x: float, y: float, size: float) -> Style:
    quarters = angle / (math.pi / 2)
    if abs(quarters - round(quarters)) > 0.1:
        return OBLIQUE, y, size
    frame = round(quarters) % 4
    return frame, (y, x, -y, -x)[frame], size


def reread(glyphs: Glyphs, texts: list[Text], second_reader: SecondReader) -> bool:
    """Take what `texts` paint from the second reader instead. False if it finds nothing there."""
    extent = union(text.box for text in texts)
    found: list[Glyph] = []
    last = 0
    letters = [letter for letter in second_reader() if touches(extent, letter.box)]
    if is_pattern([letter.text for letter in letters if not letter.named_font]):
        letters = [each if each.named_font else each._replace(text=" ") for each in letters]
    for letter in letters:
        # Both readers keep the order of painting, so the owner is mostly the last one or the next.
        order = (index % len(texts) for index in range(last, last + len(texts)))
        owner = next((index for index in order if _paints(texts[index], letter)), None)
        if owner is not None:
            last = owner
            found += _glyphs(letter, texts[owner].handle)
    if found:
        handles = {text.handle for text in texts}
        glyphs.blank(index for index, owner in enumerate(glyphs.owners) if owner in handles)
        glyphs.add(found)
    return bool(found)


def _paints(text: Text, letter: Letter) -> bool:
    return touches(text.box, letter.box) and (
        holds(text.box, letter.box) or holds(letter.box, text.box) or not letter.text.isalnum()
    )


def _glyphs(letter: Letter, owner: int) -> list[Glyph]:
    frame, base, _ = _style(cmath.phase(letter.direction), *letter.origin, 0.0)
    left, top, right, bottom = turned(letter.box, frame)
    style = frame, base, bottom - top
    text = plain(letter.text)
    step = (right - left) / max(len(text), 1)
    boxes = ((left + i * step, top, left + (i + 1) * step, bottom) for i in range(len(text)))
    return [Glyph(c, turned(box, -frame), style, owner) for c, box in zip(text, boxes, strict=True)]
