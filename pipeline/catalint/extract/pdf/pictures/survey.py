"""Whether a picture shows rows of text, judged in milliseconds and without the OCR extra.

Text makes short bursts of upright edges with clear space above and below them. In a table
such marks recur at even steps and stand level with others; in a photo or a drawing they do not.
"""

from typing import Any

import numpy as np
import pypdfium2.raw as pdfium

from catalint.extract.pdf.geometry import page_box
from catalint.extract.pdf.objects import Objects
from catalint.extract.pdf.pictures.raster import Pixels, Raster, render
from catalint.extract.pdf.pictures.repeats import Repeats
from catalint.extract.pdf.visibility.probe import switched_off
from catalint.model.records.document import Box

SCALE = 1.6
CONTRAST = 45
# In pixels: the width of the strips that are judged apart, and the height of a line of text.
STRIP = 36
TILE = 12
LOWEST_LINE, TALLEST_LINE = 5, 26
# So many regular marks are text whatever else the picture holds; fewer must be most of it.
MANY_MARKS, SOME_MARKS, FEW_MARKS = 80, 20, 6


# A catalog's pages share one or two backgrounds, which take longer to unpack than to judge.
_backdrops: Repeats[Raster | None] = Repeats(4)


def shows_text(page: Any, region: Box, known: list[Box], *, alone: bool) -> bool:
    """`known` are the boxes of the text layer's words; `alone` says that the page is a scan."""
    return _shows_text(render(page, region, SCALE), known, alone)


def backdrop_shows_text(
    page: Any, objects: Objects, outlines: list[Box], region: Box, known: list[Box]
) -> bool:
    """The same for a picture behind a page's text, with any outlined letters on it."""
    letters = set(outlines)
    shown = [p for p in objects.painted if p.kind == pdfium.FPDF_PAGEOBJ_IMAGE or p.box in letters]

    def drawn() -> Raster | None:
        others = {item.handle for item in objects.painted} - {item.handle for item in shown}
        with switched_off([*others, *(text.handle for text in objects.texts)]):
            raster = render(page, region, SCALE)
        return raster if _shows_text(raster, [], alone=False) else None

    raster = _backdrops.once(drawn, objects, shown, region, page_box(page))
    return raster is not None and _shows_text(raster, known, alone=False)


def _shows_text(raster: Raster, known: list[Box], alone: bool) -> bool:
    unknown = np.ones(raster.grey.shape, dtype=bool)
    raster.blank(unknown, known)
    grey = raster.grey.astype(np.int16)
    if _is_photograph(grey):
        return False
    return _has_rows(grey, unknown, alone) or _has_rows(grey.T.copy(), unknown.T.copy(), alone)


def shows_labels(page: Any, region: Box, frame: int) -> bool:
    """Whether a line of text runs along much of a band, as it is seen from `frame`."""
    grey = np.rot90(render(page, region, SCALE).grey, -frame).astype(np.int16)
    height, strips = grey.shape[0], (grey.shape[1] - 2) // STRIP
    if strips < 3 or _is_photograph(grey):
        return False
    counts = _edge_counts(grey, True)
    marked = np.zeros((height, strips), dtype=bool)
    for strip, profile in enumerate(counts.T):
        marked[_marks(profile)[0], strip] = True
    return bool(_spread(marked, 3).sum(axis=1).max() >= max(3, 0.25 * strips))


def _is_photograph(grey: Pixels) -> bool:
    """Text stands on a few flat tones, or on paper that is lit unevenly but lighter than it."""
    sample = grey[::2, ::2]
    tones = np.sort(np.bincount(sample.ravel() // 16))
    rows, columns = (length // TILE for length in sample.shape)
    if tones[-3:].sum() > 0.55 * sample.size or not rows * columns:
        return False
    tiles = sample[: rows * TILE, : columns * TILE].reshape(rows, TILE, columns, TILE)
    paper = (tiles > tiles.max(axis=(1, 3), keepdims=True) - CONTRAST) & (tiles > 80)
    return bool(paper.mean() < 0.4)


def _has_rows(grey: Pixels, unknown: Pixels, alone: bool) -> bool:
    height, strips = grey.shape[0], (grey.shape[1] - 2) // STRIP
    if strips < 3 or height <= TALLEST_LINE:
        return False
    counts = _edge_counts(grey, unknown[:, 1:-1])
    marks = [_marks(profile) for profile in counts.T]
    marked = np.zeros((height, strips), dtype=bool)
    regular = np.zeros_like(marked)
    for strip, (middles, _) in enumerate(marks):
        steps = np.diff(middles)
        even = (np.abs(np.diff(steps)) <= 0.2 * steps[1:]) & (steps[1:] < 2 * TALLEST_LINE)
        marked[middles, strip] = True
        regular[middles[1:-1][even], strip] = True
    # On a scan, which may be askew, distant marks are not level.
    in_columns = int(regular[_spread(regular, TALLEST_LINE if alone else 3).sum(axis=1) >= 3].sum())
    in_rows = int(marked[_spread(marked, 2).sum(axis=1) >= max(3, 0.4 * strips)].sum())
    purity = sum(ink for _, ink in marks) / max(int(counts.sum()), 1)
    density = in_rows / (strips * height / TALLEST_LINE)
    return (
        in_columns >= MANY_MARKS
        or (in_columns >= SOME_MARKS and purity > 0.85)
        or (in_columns >= FEW_MARKS and purity > (0.5 if alone else 0.93))
        or (alone and int(marked.sum()) >= 2 * FEW_MARKS and purity > 0.85)
        # A table of two or three rows has no steps to compare.
        or (in_rows >= 2 * FEW_MARKS and (purity > 0.94 or (purity > 0.8 and density > 0.3)))
    )


def _edge_counts(grey: Pixels, wanted: Pixels | bool) -> Pixels:
    """The upright edges in each row of each strip, without those of rules."""
    edges = (np.abs(grey[:, 2:] - grey[:, :-2]) > CONTRAST) & wanted
    edges &= ~_long_runs(edges)
    strips = edges.shape[1] // STRIP
    rows = edges[:, : strips * STRIP].view(np.uint8).reshape(len(edges), strips, STRIP)
    return np.asarray(np.einsum("ijk->ij", rows), dtype=np.int64)


def _long_runs(edges: Pixels) -> Pixels:
    """The edges of upright rules, which may lean a little."""
    reach = TALLEST_LINE // 2
    return _spread(~_spread(~_spread(edges.T, 1).T, reach), reach)


def _spread(mask: Pixels, reach: int) -> Pixels:
    """True wherever the mask is true within `reach` rows."""
    result = mask.copy(order="K")
    done = 0
    while done < reach:
        step = min(done + 1, reach - done)
        before = result.copy(order="K")
        result[step:] |= before[:-step]
        result[:-step] |= before[step:]
        done += step
    return result


def _marks(profile: Pixels) -> tuple[Pixels, int]:
    """The middle of each line of text in one strip, and the edges that they hold."""
    starts, ends = (
        np.flatnonzero(np.diff(profile >= 3, prepend=False, append=False)).reshape(-1, 2).T
    )
    total = np.concatenate(([0], profile.cumsum()))
    heights, ink = ends - starts, total[ends] - total[starts]
    lines = (heights >= LOWEST_LINE) & (heights <= TALLEST_LINE) & (ink >= 5 * heights)
    return ((starts + ends) // 2)[lines], int(ink[lines].sum())
