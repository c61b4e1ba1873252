"""A page's paths and images as rules, shaded areas and figures."""

import ctypes
from collections import defaultdict
from itertools import pairwise

import pypdfium2.raw as pdfium

from catalint.extract.pdf import native
from catalint.extract.pdf.geometry import Drawing, Rule, area, clipped, joined_rules, touches
from catalint.extract.pdf.objects import Matrix, Objects, Painted, Point, box_between
from catalint.extract.pdf.shading import Colour, shade_edges
from catalint.model.records.document import Box

THICKEST_RULE = 3.2
TALLEST_LETTER = 16.0
# A rounded frame has twelve points off its straight sides; a path with more is a figure.
MOST_CURVE_POINTS = 12


def read_drawing(objects: Objects, painted: list[Painted]) -> Drawing:
    """In frame 0."""
    reader = _PathReader(objects)
    for item in painted:
        reader.read(item)
    drawing = reader.drawing
    horizontals, verticals = shade_edges(reader.fills)
    drawing.horizontals = joined_rules(drawing.horizontals + horizontals)
    drawing.verticals = joined_rules(drawing.verticals + verticals)
    return drawing


class _PathReader:
    def __init__(self, objects: Objects) -> None:
        self.objects = objects
        self.drawing = Drawing()
        self.fills: dict[Colour, list[Box]] = defaultdict(list)
        self.window: Box | None = None
        self.integers = (ctypes.c_uint * 4)()
        self.slots = tuple(native.slots(self.integers))

    def read(self, item: Painted) -> None:
        self.window, bounds = item.window, item.box
        if item.kind == pdfium.FPDF_PAGEOBJ_PATH:
            self._read_path(item, bounds)
        elif item.kind == pdfium.FPDF_PAGEOBJ_IMAGE and not self._add_rule(bounds):
            self._add(self.drawing.images, bounds)

    def _add(self, boxes: list[Box], box: Box) -> None:
        if not self.window:
            boxes.append(box)
        elif touches(box, self.window):
            boxes.append(clipped(box, self.window))

    def _add_rule(self, box: Box) -> bool:
        """Keep a thin box as a rule; false if it is not thin."""
        if self.window:
            if not touches(box, self.window, 0.5):
                return True
            box = clipped(box, self.window)
        left, top, right, bottom = box
        width, height = right - left, bottom - top
        if height <= THICKEST_RULE and width > 1.3 * height:
            self.drawing.horizontals.append(Rule((top + bottom) / 2, left, right))
        elif width <= THICKEST_RULE and height > 1.3 * width:
            self.drawing.verticals.append(Rule((left + right) / 2, top, bottom))
        return min(width, height) <= THICKEST_RULE

    def _read_path(self, item: Painted, bounds: Box) -> None:
        count = native.segment_count(item.handle)
        if count <= 5 and min(bounds[2] - bounds[0], bounds[3] - bounds[1]) < 2:
            self._add_rule(bounds)
            return
        matrix = self.objects.inner_matrix(item.handle, item.matrix)
        outlines = self._outlines(item.handle, count, matrix)
        native.draw_mode(item.handle, *self.slots[:2])
        filled, stroked = self.integers[:2]
        if outlines is None:
            self._add(self.drawing.figures, bounds)
            if filled and 2.5 < bounds[3] - bounds[1] < TALLEST_LETTER:
                self.drawing.outlines.append(bounds)
            return
        native.fill_colour(item.handle, *self.slots)
        red, green, blue, alpha = self.integers[:]
        colour = (red, green, blue) if filled and alpha else None
        square = [self._read_outline(points, colour, bool(stroked)) for points in outlines]
        if not all(square):
            self._add(self.drawing.figures, bounds)

    def _read_outline(self, points: list[Point], fill: Colour | None, stroked: bool) -> bool:
        """False if it has oblique sides."""
        corners = points + points[:1] if fill else points
        sides = [box_between(p, q) for p, q in pairwise(corners) if p != q]
        square = all(min(s[2] - s[0], s[3] - s[1]) < 0.5 for s in sides)
        if stroked or (square and len(points) > 6):
            for side in sides:
                if min(side[2] - side[0], side[3] - side[1]) < 0.8:
                    self._add_rule(side)
        if fill and sides and (len(points) <= 6 or not square):
            xs, ys = zip(*points, strict=True)
            box = (min(xs), min(ys), max(xs), max(ys))
            if not self._add_rule(box) and square:
                self._add(self.fills[fill], box)
        if not square:
            self.drawing.slants += [side for side in sides if area(side) > 1]
        return square

    def _outlines(self, handle: int, count: int, matrix: Matrix) -> list[list[Point]] | None:
        """The points of each subpath, or None for a path that is mostly curves."""
        outlines: list[list[Point]] = []
        curved = 0
        for index in range(count):
            segment = native.segment(handle, index)
            kind = native.segment_type(segment)
            if kind == pdfium.FPDF_SEGMENT_MOVETO or not outlines:
                outlines.append([])
            elif kind == pdfium.FPDF_SEGMENT_BEZIERTO:
                curved += 1
                if curved > MOST_CURVE_POINTS or count < 17:
                    return None
            outlines[-1].append(self.objects.point(segment, matrix))
        return outlines
