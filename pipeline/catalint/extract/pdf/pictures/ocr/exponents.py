"""Raised figures, found in the ink because the model reads 10⁻³ as 103 or as LaTeX."""

from typing import NamedTuple

import numpy as np

from catalint.extract.pdf.pictures.ocr.shapes import Chunk
from catalint.extract.pdf.pictures.raster import Pixels

# In heights of the chunk's letters: how far a raised figure stays off the baseline, and its size.
RISE, SMALLEST, LARGEST = 0.33, 0.33, 0.9


class Exponent(NamedTuple):
    # The columns that it takes up, its sign included.
    start: int
    negative: bool
    figures: Chunk


def find_exponents(ink: Pixels, chunk: Chunk) -> list[Exponent]:
    crop = ink[chunk.top : chunk.bottom, chunk.left : chunk.right]
    mask = crop > 0.38 * crop.max()
    filled, base = mask.any(axis=0), chunk.base - chunk.top
    tops, bottoms = mask.argmax(axis=0), len(mask) - mask[::-1].argmax(axis=0)
    low = filled & (bottoms > base - RISE * base)
    if not low.any():
        return []
    roof = int(tops[low].min())
    found = []
    for start, end in np.flatnonzero(np.diff(~low, prepend=False, append=False)).reshape(-1, 2):
        columns = start + np.flatnonzero(filled[start:end])
        if not start or not len(columns):
            continue
        gaps = start + np.flatnonzero(~filled[start : columns[-1]])
        # What hangs on the letter before is its own arm, unless it is a dash or stands out above.
        if len(gaps) and (bottoms[start : gaps[0]] - tops[start : gaps[0]] > 0.27 * base).any():
            columns = columns[columns > gaps[0]]
        elif not len(gaps) and tops[columns].min() > roof - 0.08 * base:
            continue
        # What hangs on the letter after belongs to that.
        if end < len(filled) and filled[end - 1]:
            after = start + np.flatnonzero(~filled[start:end])
            columns = columns[columns < after[-1]] if len(after) else columns[:0]
        if len(columns) and (exponent := _exponent(chunk, columns, tops, bottoms, base)):
            found.append(exponent)
    return found


def _exponent(
    chunk: Chunk, columns: Pixels, tops: Pixels, bottoms: Pixels, letter: int
) -> Exponent | None:
    top, bottom = int(tops[columns].min()), int(bottoms[columns].max())
    height = bottom - top
    if not SMALLEST * letter <= height <= LARGEST * letter or top > 0.25 * letter:
        return None
    flat = (
        (bottoms[columns] - tops[columns] < 0.45 * height)
        & (tops[columns] > top + 0.25 * height)
        & (bottoms[columns] < bottom - 0.1 * height)
    )
    dash = int(flat.argmin())
    # The tip of a 4 is flat too, but shorter, and a dash leaves room for a whole figure.
    negative = dash >= 0.27 * height and columns[-1] - columns[0] > 0.85 * height
    left, right = int(columns[dash if negative else 0]), int(columns[-1]) + 1
    x, y = chunk.left, chunk.top
    figures = Chunk(x + left, y + top, x + right, y + bottom, y + bottom, 1)
    return Exponent(x + int(columns[0]), bool(negative), figures)
