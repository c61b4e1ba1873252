"""Ink as rules and as chunks of text, in pixels.

A text detector misses lone digits and runs neighbouring cells together, so the chunks come from
the connected shapes themselves and only their reading is left to a model.
"""

from itertools import pairwise
from typing import NamedTuple

import cv2
import numpy as np

from catalint.extract.pdf.geometry import Rule
from catalint.extract.pdf.pictures.ocr.ink import SCALE, box_kernel
from catalint.extract.pdf.pictures.raster import Pixels

# In letter heights: the widest gap inside a chunk.
WIDEST_GAP = 0.62


class Chunk(NamedTuple):
    """Letters that stand close together on one line."""

    left: int
    top: int
    right: int
    bottom: int
    base: int
    letters: int
    # A point or a comma for each small mark at the foot of the line, told by its tail.
    stops: str = ""
    # Its shapes are taller than wide and stand close, unlike a column of digits on its side.
    lettered: bool = True
    # It starts with a dash at half its height, which the model is apt to overlook.
    signed: bool = False

    @property
    def width(self) -> int:
        return self.right - self.left

    @property
    def height(self) -> int:
        return self.bottom - self.top


def shapes_of(mask: Pixels) -> Pixels:
    """Left, top, width, height and area of each connected shape."""
    return np.asarray(cv2.connectedComponentsWithStats(mask)[2][1:])


def letter_height(mask: Pixels) -> float:
    """Of the usual capital or digit."""
    _, _, widths, heights, _ = shapes_of(mask).T
    likely = heights[(heights > 2.5 * SCALE) & (heights < 20 * SCALE) & (widths < 4 * heights)]
    return float(np.percentile(likely, 65)) if len(likely) else 6 * SCALE


def runs_upright(mask: Pixels, letter: float) -> bool:
    """Letters are nearer to their neighbours along a line than across it."""
    along, across = (
        len(shapes_of(cv2.dilate(mask, box_kernel(*size))))
        for size in ((0.4 * letter, 1), (1, 0.4 * letter))
    )
    return along <= across


def horizontal_rules(ink: Pixels, threshold: float, length: float, letter: float) -> Pixels:
    """A mask of the thin lines of at least `length`. Faint ones must be longer to count."""
    usual = cv2.blur(ink, (int(length), 1))
    least = cv2.morphologyEx(ink, cv2.MORPH_OPEN, box_kernel(length, 1))
    faint = cv2.morphologyEx(cv2.blur(ink, (3, 1)), cv2.MORPH_OPEN, box_kernel(2.5 * length, 1))
    thin = cv2.morphologyEx(faint, cv2.MORPH_TOPHAT, box_kernel(1, 0.5 * letter))
    # Blurred letters run together too, but unevenly, and into something thicker than a rule.
    strong = (least > threshold) & (least > 0.55 * usual)
    return np.asarray(strong | ((thin > 0.3 * threshold) & (faint > 0.4 * usual)), dtype=np.uint8)


def rules_in(mask: Pixels) -> list[Rule]:
    """The horizontal rules of a mask."""
    return [
        Rule(top + height / 2, left, left + width)
        for left, top, width, height, _ in shapes_of(mask).tolist()
        if height < 6 * SCALE
    ]


def without_fringes(mask: Pixels, rules: Pixels, letter: float) -> Pixels:
    """Drop the slivers that the ragged edge of a rule leaves behind."""
    count, labels, stats, _ = cv2.connectedComponentsWithStats(mask)
    beside = cv2.dilate(rules, box_kernel(0.4 * letter, 0.4 * letter)) > 0
    near = np.bincount(labels[beside], minlength=count)
    short, long = np.sort(stats[:, 2:4], axis=1).T
    kept = near < 0.9 * stats[:, cv2.CC_STAT_AREA]
    # A comma's tail or a decimal point lies close to a rule too, but is round.
    kept |= long < 2.5 * short
    return np.asarray(mask & np.take(kept, labels.astype(np.intp)), dtype=np.uint8)


def without_icons(mask: Pixels, letter: float) -> Pixels:
    """Clear the box of each shape that is as tall as two lines of text, and no frame round them."""
    mask = mask.copy()
    for left, top, width, height, _ in shapes_of(mask).tolist():
        if height > 2.2 * letter and 0.8 * letter < width < min(1.5 * height, 5 * letter):
            mask[top : top + height, left : left + width] = 0
    return mask


def faint_walls(grey: Pixels, letter: float) -> Pixels:
    """A mask of upright lines that are a mere shade off their ground, as between header cells."""
    reach = box_kernel(0.5 * letter, 1)
    darker, lighter = (
        cv2.morphologyEx(
            (cv2.morphologyEx(grey, operation, reach) > 6).astype(np.uint8),
            cv2.MORPH_OPEN,
            box_kernel(1, 4 * letter),
        )
        for operation in (cv2.MORPH_BLACKHAT, cv2.MORPH_TOPHAT)
    )
    return np.asarray(np.maximum(darker, lighter))


def find_chunks(mask: Pixels, walls: Pixels, letter: float) -> list[Chunk]:
    shapes = shapes_of(mask)
    _, _, widths, heights, areas = shapes.T
    shapes = shapes[(areas > 0.008 * letter**2) & (heights < 5 * letter) & (widths < 25 * letter)]
    # Each shape reaches out to its neighbours by a share of its own height.
    reach = np.zeros_like(mask)
    for left, top, width, height, _ in shapes.tolist():
        side = round(WIDEST_GAP / 2 * max(height, letter))
        if height > 0.55 * letter:
            # The middle of the letter only, so that close lines stay apart.
            rows = slice(top + height // 8, top + height - height // 12)
        else:
            rows = slice(max(top - round(0.2 * letter), 0), top + height + round(0.2 * letter))
        reach[rows, max(left - side, 0) : left + width + side] = 1
    reach[(walls > 0) & (mask == 0)] = 0
    labels = cv2.connectedComponents(reach, connectivity=4)[1]
    groups: dict[int, list[list[int]]] = {}
    for shape in shapes.tolist():
        left, top, width, height, _ = shape
        groups.setdefault(labels[top + height // 2, left + width // 2], []).append(shape)
    groups.pop(0, None)
    return [_chunk(line) for group in groups.values() for line in _lines(group, letter)]


def _lines(group: list[list[int]], letter: float) -> list[list[list[int]]]:
    """Part the lines that a comma or an accent has joined."""
    middles = sorted(top + height / 2 for _, top, _, height, _ in group if height > 0.55 * letter)
    tallest = max(shape[3] for shape in group)
    steps = [(b - a, (a + b) / 2) for a, b in pairwise(middles)]
    step, cut = max(steps, default=(0.0, 0.0))
    if step < 0.8 * tallest:
        return [group]
    upper = [shape for shape in group if shape[1] + shape[3] / 2 < cut]
    return _lines(upper, letter) + _lines([s for s in group if s[1] + s[3] / 2 >= cut], letter)


def _chunk(shapes: list[list[int]]) -> Chunk:
    tallest = max(shape[3] for shape in shapes)
    # A speck at either end would be read as a point or a minus sign.
    shapes = sorted(shapes)
    foot = max(top + height for _, top, _, height, _ in shapes if height == tallest)
    for end in (0, -1):
        while shapes[end][3] < tallest and shapes[end][4] < 0.018 * tallest**2:
            if end == 0 and abs(shapes[0][1] + shapes[0][3] - foot) < 0.12 * tallest:
                break
            del shapes[end]
    left, right = shapes[0][0], max(shape[0] + shape[2] for shape in shapes)
    feet = sorted(top + height for _, top, _, height, _ in shapes if height > 0.55 * tallest)
    base = feet[(len(feet) - 1) // 2]
    stops = (
        "," if top + height > base + 0.1 * tallest else "."
        for _, top, width, height, _ in shapes
        if top > base - 0.3 * tallest and width < 0.35 * tallest
    )
    return Chunk(
        left,
        min(shape[1] for shape in shapes),
        right,
        max(shape[1] + shape[3] for shape in shapes),
        base,
        len(feet),
        "".join(stops),
        sum(shape[2] for shape in shapes) > 0.65 * (right - left)
        and 2 * sum(shape[3] > shape[2] for shape in shapes) > len(shapes),
        _is_minus(shapes[0], base, tallest),
    )


def _is_minus(shape: list[int], base: int, tallest: int) -> bool:
    _, top, width, height, _ = shape
    flat = height < 0.27 * tallest and max(1.4 * height, 0.22 * tallest) < width < 1.1 * tallest
    return flat and 0.25 < (base - top - height / 2) / tallest < 0.62
