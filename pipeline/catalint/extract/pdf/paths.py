"""A page's paths and images as rules, shaded areas and figures."""

import ctypes
from collections import defaultdict
from collections.abc import Iterable, Iterator
from itertools import pairwise, repeat
from typing import Any

import pypdfium2.raw as pdfium

from catalint.extract.pdf import native
from catalint.extract.pdf.geometry import Drawing, Rule, area, joined_rules
from catalint.extract.pdf.shading import Colour, shade_edges
from catalint.model.document import Box

Matrix = tuple[float, float, float, float, float, float]
Point = tuple[float, float]

# From PDF user space to frame 0.
_DOWNWARDS: Matrix = (1, 0, 0, -1, 0, 0)
TALLEST_LETTER = 16.0
THICKEST_RULE = 3.2
# A rounded frame has twelve points off its straight sides; a path with more is a figure.
MOST_CURVE_POINTS = 12


def read_drawing(page: Any) -> Drawing:
    """In frame 0."""
    handle = native.address(page.raw)
    reader = _PathReader()
    count = native.page_object_count(handle)
    reader.read(map(native.page_object, repeat(handle), range(count)), _DOWNWARDS)
    drawing = reader.drawing
    horizontals, verticals = shade_edges(reader.fills)
    drawing.horizontals = joined_rules(drawing.horizontals + horizontals)
    drawing.verticals = joined_rules(drawing.verticals + verticals)
    return drawing


class _PathReader:
    def __init__(self) -> None:
        self.drawing = Drawing()
        self.fills: dict[Colour, list[Box]] = defaultdict(list)
        self.floats = (ctypes.c_float * 6)()
        self.integers = (ctypes.c_uint * 4)()
        self.float_slots = tuple(native.slots(self.floats))[:4]
        self.integer_slots = tuple(native.slots(self.integers))

    def read(self, objects: Iterable[int], matrix: Matrix) -> None:
        for item in objects:
            kind = native.object_type(item)
            if kind == pdfium.FPDF_PAGEOBJ_PATH:
                self._read_path(item, matrix)
            elif kind == pdfium.FPDF_PAGEOBJ_IMAGE:
                box = self._bounds(item, matrix)
                if not self._add_rule(box):
                    self.drawing.images.append(box)
            elif kind == pdfium.FPDF_PAGEOBJ_FORM:
                count = native.form_object_count(item)
                children = map(native.form_object, repeat(item), range(count))
                self.read(children, self._matrix(item, matrix))

    def _bounds(self, item: int, matrix: Matrix) -> Box:
        native.object_bounds(item, *self.float_slots)
        x0, y0, x1, y1 = self.floats[:4]
        a, b, c, d, e, f = matrix
        return _box(
            (a * x0 + c * y0 + e, b * x0 + d * y0 + f), (a * x1 + c * y1 + e, b * x1 + d * y1 + f)
        )

    def _matrix(self, item: int, outer: Matrix) -> Matrix:
        native.object_matrix(item, self.floats)
        a, b, c, d, e, f = self.floats[:]
        p, q, r, s, t, u = outer
        return (
            a * p + b * r,
            a * q + b * s,
            c * p + d * r,
            c * q + d * s,
            e * p + f * r + t,
            e * q + f * s + u,
        )

    def _add_rule(self, box: Box) -> bool:
        """Keep a thin box as a rule; false if it is not thin."""
        left, top, right, bottom = box
        width, height = right - left, bottom - top
        if height <= THICKEST_RULE and width > 1.3 * height:
            self.drawing.horizontals.append(Rule((top + bottom) / 2, left, right))
        elif width <= THICKEST_RULE and height > 1.3 * width:
            self.drawing.verticals.append(Rule((left + right) / 2, top, bottom))
        return min(width, height) <= THICKEST_RULE

    def _read_path(self, item: int, matrix: Matrix) -> None:
        bounds = self._bounds(item, matrix)
        count = native.segment_count(item)
        if count <= 5 and min(bounds[2] - bounds[0], bounds[3] - bounds[1]) < 2:
            self._add_rule(bounds)
            return
        outlines = self._outlines(item, count, self._matrix(item, matrix))
        native.draw_mode(item, *self.integer_slots[:2])
        filled, stroked = self.integers[:2]
        if outlines is None:
            self.drawing.figures.append(bounds)
            if filled and 2.5 < bounds[3] - bounds[1] < TALLEST_LETTER:
                self.drawing.outlines.append(bounds)
            return
        native.fill_colour(item, *self.integer_slots)
        red, green, blue, alpha = self.integers[:]
        oblique = False
        for points in outlines:
            sides = list(_sides(points, closed=bool(filled)))
            square = all(min(s[2] - s[0], s[3] - s[1]) < 0.5 for s in sides)
            oblique |= not square
            if stroked or (square and len(points) > 6):
                self._add_strokes(sides)
            if filled and alpha and sides and (len(points) <= 6 or not square):
                xs, ys = zip(*points, strict=True)
                box = (min(xs), min(ys), max(xs), max(ys))
                if not self._add_rule(box) and square:
                    self.fills[red, green, blue].append(box)
            if not square:
                self.drawing.slants += [side for side in sides if area(side) > 1]
        if oblique:
            self.drawing.figures.append(bounds)

    def _add_strokes(self, sides: list[Box]) -> None:
        for side in sides:
            if min(side[2] - side[0], side[3] - side[1]) < 0.8:
                self._add_rule(side)

    def _outlines(self, item: int, count: int, matrix: Matrix) -> list[list[Point]] | None:
        """The points of each subpath, or None for a path that is mostly curves."""
        a, b, c, d, e, f = matrix
        x_slot, y_slot = self.float_slots[:2]
        outlines: list[list[Point]] = []
        curved = 0
        for index in range(count):
            segment = native.segment(item, index)
            kind = native.segment_type(segment)
            if kind == pdfium.FPDF_SEGMENT_MOVETO or not outlines:
                outlines.append([])
            elif kind == pdfium.FPDF_SEGMENT_BEZIERTO:
                curved += 1
                if curved > MOST_CURVE_POINTS or count < 17:
                    return None
            native.segment_point(segment, x_slot, y_slot)
            x, y = self.floats[:2]
            outlines[-1].append((a * x + c * y + e, b * x + d * y + f))
        return outlines


def _box(p: Point, q: Point) -> Box:
    (x0, y0), (x1, y1) = p, q
    if x0 > x1:
        x0, x1 = x1, x0
    return (x0, y0, x1, y1) if y0 <= y1 else (x0, y1, x1, y0)


def _sides(points: list[Point], closed: bool) -> Iterator[Box]:
    return (_box(p, q) for p, q in pairwise(points + points[:1] if closed else points) if p != q)
