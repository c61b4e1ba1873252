"""The pieces of text that may not show, picked by their colour and by what is painted near them.

This runs on every page and must be quick. It only narrows down where the page is then looked at.
"""

import ctypes
import math
from bisect import bisect_left
from collections.abc import Iterator
from typing import NamedTuple

import pypdfium2.raw as pdfium

from catalint.extract.pdf import native
from catalint.extract.pdf.geometry import clipped
from catalint.extract.pdf.objects import Objects, Painted, Text
from catalint.model.records.document import Box

COVERED = "the text is covered by something that is painted over it"
CLIPPED = "the text is cut off by the edge of its cell or frame"
INVISIBLE = "the text is invisible"
LAYERED = "the text is on a layer that is switched off"

# In points: nothing smaller hides a letter.
SMALLEST_COVER = 2.5
# Of 255: colours that are closer than this, and ink that is thinner, may not show.
ALIKE = 24
_PAPER = (255, 255, 255)
_Colour = tuple[int, ...]


class Suspect(NamedTuple):
    text: Text
    cause: str
    covers: tuple[Box, ...] = ()
    # It paints nothing, so the page need not be looked at.
    certain: bool = False


def find_suspects(objects: Objects) -> dict[int, Suspect]:
    """By the handle of their text. Clipping is left to `is_clipped`."""
    texts = objects.texts
    paint = _PaintReader(objects)
    grounds: list[_Colour] = [_PAPER] * len(texts)
    covers: dict[int, list[Box]] = {}
    for item, box, indices in _meetings(objects):
        colour = paint.of(item)
        for index in indices if colour != () else ():
            if index < item.after:
                covers.setdefault(index, []).append(box)
            else:
                # A picture may be white where the text is.
                grounds[index] = colour or _PAPER
    suspects = {}
    for index, (text, ground) in enumerate(zip(texts, grounds, strict=True)):
        red, green, blue, alpha = paint.fill(text.handle)
        if native.render_mode(text.handle) == pdfium.FPDF_TEXTRENDERMODE_INVISIBLE:
            suspects[text.handle] = Suspect(text, INVISIBLE, certain=True)
        elif index in covers:
            suspects[text.handle] = Suspect(text, COVERED, tuple(covers[index]))
        elif alpha < ALIKE or (
            abs(red - ground[0]) < ALIKE
            and abs(green - ground[1]) < ALIKE
            and abs(blue - ground[2]) < ALIKE
        ):
            suspects[text.handle] = Suspect(text, INVISIBLE)
    return suspects


def is_clipped(text: Text) -> bool:
    box, window = text.box, text.window
    return window is not None and (
        box[0] < window[0] - 1
        or box[1] < window[1] - 1
        or box[2] > window[2] + 1
        or box[3] > window[3] + 1
    )


def _meetings(objects: Objects) -> Iterator[tuple[Painted, Box, list[int]]]:
    """Each path or picture with the texts, by index, whose middle line it crosses."""
    boxes = [text.box for text in objects.texts]
    # Text that runs up the page has its middle line upright.
    tall = {i for i, b in enumerate(boxes) if b[3] - b[1] > max(2 * (b[2] - b[0]), 12)}
    level = sorted(((b[1] + b[3]) / 2, b[0], b[2], i) for i, b in enumerate(boxes) if i not in tall)
    upright = sorted(((boxes[i][0] + boxes[i][2]) / 2, boxes[i][1], boxes[i][3], i) for i in tall)
    for item in objects.painted:
        box = clipped(item.box, item.window) if item.window else item.box
        left, top, right, bottom = box
        if right - left >= SMALLEST_COVER and bottom - top >= SMALLEST_COVER:
            met = _crossing(level, top, bottom, left, right)
            if upright:
                met += _crossing(upright, left, right, top, bottom)
            if met:
                yield item, box, met


def _crossing(
    lines: list[tuple[float, float, float, int]], low: float, high: float, start: float, end: float
) -> list[int]:
    within = lines[bisect_left(lines, (low,)) : bisect_left(lines, (high,))]
    return [index for _, first, last, index in within if first < end - 1 and last > start + 1]


class _PaintReader:
    def __init__(self, objects: Objects) -> None:
        self.objects = objects
        self.integers = (ctypes.c_uint * 4)()
        self.slots = tuple(native.slots(self.integers))
        self.width = ctypes.c_float()

    def fill(self, handle: int) -> list[int]:
        known = native.fill_colour(handle, *self.slots)
        return self.integers[:] if known else [0, 0, 0, 255]

    def of(self, item: Painted) -> _Colour | None:
        """The colour of an area: None where it has many, and () where it hides nothing."""
        if item.kind != pdfium.FPDF_PAGEOBJ_PATH:
            return None
        native.draw_mode(item.handle, *self.slots[:2])
        if self.integers[0]:
            *colour, alpha = self.fill(item.handle)
            return tuple(colour) if alpha > 255 - ALIKE else None if alpha > 127 else ()
        native.stroke_width(item.handle, ctypes.addressof(self.width))
        scale = math.hypot(*self.objects.inner_matrix(item.handle, item.matrix)[:2])
        return None if self.width.value * scale > 1.5 * SMALLEST_COVER else ()
