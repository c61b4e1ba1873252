"""The objects that a page paints, with forms unpacked and with what clipping leaves of them."""

import ctypes
from collections.abc import Iterator
from itertools import repeat
from typing import Any, NamedTuple

import pypdfium2.raw as pdfium

from catalint.extract import limits
from catalint.extract.pdf import native
from catalint.extract.pdf.geometry import clipped, touches
from catalint.extract.unreadable import limit
from catalint.model.records.document import Box

Matrix = tuple[float, float, float, float, float, float]
Point = tuple[float, float]

# From PDF user space to frame 0.
_DOWNWARDS: Matrix = (1, 0, 0, -1, 0, 0)
# PDFium leaves out of its text page any piece of text that is narrower than this in its own units.
NARROWEST_TEXT = 0.01


class Painted(NamedTuple):
    handle: int
    kind: int
    # From the space of the page or form that holds it to frame 0.
    matrix: Matrix
    # In frame 0: its bounds, and the box to which it is clipped.
    box: Box
    window: Box | None
    # How many pieces of text were painted before it.
    after: int


class Text(NamedTuple):
    handle: int
    box: Box
    window: Box | None
    # The forms that hold it, outermost first.
    forms: tuple[int, ...]


class Objects:
    """`painted` are the paths and images, and `texts` the pieces of text, in the order of painting.

    `overlaid` says that the page's last object is the form that holds its annotations.
    """

    def __init__(self, page: Any, *, overlaid: bool = False) -> None:
        self.painted: list[Painted] = []
        self.texts: list[Text] = []
        self._shrunk: set[tuple[int, ...]] = set()
        self._count = 0
        self._floats = (ctypes.c_float * 6)()
        self._slots = tuple(native.slots(self._floats))[:4]
        self._outlines: dict[tuple[int, Matrix], Box] = {}
        handle = native.address(page.raw)
        count = native.page_object_count(handle)
        handles = list(map(native.page_object, repeat(handle), range(count)))
        self._walk(handles[: count - overlaid], _DOWNWARDS, None, ())
        # How many of `painted` belong to the page itself.
        self.own = len(self.painted)
        self._walk(handles[count - overlaid :], _DOWNWARDS, None, ())

    def damaged_texts(self) -> list[Text]:
        """The text of forms that are drawn so small, and then enlarged, that PDFium loses some."""
        return [text for text in self.texts if text.forms in self._shrunk] if self._shrunk else []

    def fonts(self) -> dict[int, str]:
        """The name of each text's font, by the text's handle."""
        buffer = ctypes.create_string_buffer(128)
        handles = [text.handle for text in self.texts]
        fonts = list(map(native.text_font, handles))
        names = {
            font: buffer.value.decode("latin-1")
            for font in set(fonts)
            if 0 < native.font_name(font, buffer, len(buffer)) <= len(buffer)
        }
        return {handle: names.get(font, "") for handle, font in zip(handles, fonts, strict=True)}

    def bounds(self, handle: int, matrix: Matrix) -> Box:
        native.object_bounds(handle, *self._slots)
        x0, y0, x1, y1 = self._floats[:4]
        if matrix is _DOWNWARDS:
            return x0, -y1, x1, -y0
        a, b, c, d, e, f = matrix
        return box_between(
            (a * x0 + c * y0 + e, b * x0 + d * y0 + f), (a * x1 + c * y1 + e, b * x1 + d * y1 + f)
        )

    def inner_matrix(self, handle: int, outer: Matrix) -> Matrix:
        native.object_matrix(handle, self._floats)
        a, b, c, d, e, f = self._floats[:]
        p, q, r, s, t, u = outer
        return (
            a * p + b * r,
            a * q + b * s,
            c * p + d * r,
            c * q + d * s,
            e * p + f * r + t,
            e * q + f * s + u,
        )

    def point(self, segment: int, matrix: Matrix) -> Point:
        native.segment_point(segment, self._slots[0], self._slots[1])
        x, y = self._floats[:2]
        a, b, c, d, e, f = matrix
        return a * x + c * y + e, b * x + d * y + f

    def _walk(
        self, handles: list[int], matrix: Matrix, outer: Box | None, forms: tuple[int, ...]
    ) -> None:
        self._count += len(handles)
        limit(self._count, limits.MAX_PAGE_OBJECTS, "objects", where="it")
        for handle in handles:
            kind, window = native.object_type(handle), outer
            clip = native.clip(handle)
            paths = native.clip_count(clip)
            for box in self._clips(clip, paths, matrix) if paths > 0 else ():
                window = clipped(box, window) if window else box
            if kind == pdfium.FPDF_PAGEOBJ_FORM:
                count = native.form_object_count(handle)
                children = list(map(native.form_object, repeat(handle), range(count)))
                self._walk(children, self.inner_matrix(handle, matrix), window, (*forms, handle))
                continue
            box = self.bounds(handle, matrix)
            if kind == pdfium.FPDF_PAGEOBJ_TEXT:
                self.texts.append(Text(handle, box, window, forms))
                narrow = forms and self._floats[2] - self._floats[0] < NARROWEST_TEXT
                if narrow and min(box[2] - box[0], box[3] - box[1]) > 0.3:
                    self._shrunk.add(forms)
            elif not window or _shows(box, window):
                self.painted.append(Painted(handle, kind, matrix, box, window, len(self.texts)))

    def _clips(self, clip: int, paths: int, matrix: Matrix) -> Iterator[Box]:
        for path in range(paths):
            # Objects under one clip share its points.
            key = native.clip_segment(clip, path, 0), matrix
            if not key[0]:
                continue
            if key not in self._outlines:
                indices = range(native.clip_segment_count(clip, path))
                points = (self.point(native.clip_segment(clip, path, i), matrix) for i in indices)
                xs, ys = zip(*points, strict=True)
                self._outlines[key] = min(xs), min(ys), max(xs), max(ys)
            yield self._outlines[key]


def _shows(box: Box, window: Box) -> bool:
    return window[0] < window[2] and window[1] < window[3] and touches(box, window, 0.1)


def box_between(p: Point, q: Point) -> Box:
    (x0, y0), (x1, y1) = p, q
    if x0 > x1:
        x0, x1 = x1, x0
    return (x0, y0, x1, y1) if y0 <= y1 else (x0, y1, x1, y0)
