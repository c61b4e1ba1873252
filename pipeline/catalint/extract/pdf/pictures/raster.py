"""A region of a page as grey pixels."""

from collections.abc import Iterable
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from catalint.extract.pdf.geometry import area, page_box
from catalint.model.records.document import Box
from catalint.model.system.pictures import A4

Pixels = NDArray[Any]
MOST_PIXELS = 30_000_000


class Raster(NamedTuple):
    grey: Pixels
    # In frame 0.
    box: Box
    # Pixels a point.
    scale: float

    def blank(self, mask: Pixels, boxes: Iterable[Box]) -> None:
        """Zero the parts of `mask` that the boxes cover."""
        x, y = self.box[:2]
        for left, top, right, bottom in boxes:
            rows = (max(round((v - y) * self.scale), 0) for v in (top - 1, bottom + 1))
            columns = (max(round((v - x) * self.scale), 0) for v in (left - 1, right + 1))
            mask[slice(*rows), slice(*columns)] = 0


def render(page: Any, region: Box, scale: float) -> Raster:
    """`scale` holds for A4. Other sheets get as many pixels, as a scan's points mean little."""
    left, top, right, bottom = page_box(page)
    short, long = sorted((right - left, bottom - top))
    scale = min(scale * max(A4[0] / short, A4[1] / long), (MOST_PIXELS / area(region)) ** 0.5)
    crop = region[0] - left, bottom - region[3], right - region[2], region[1] - top
    bitmap = page.render(scale, -page.get_rotation() % 360, crop, grayscale=True, draw_annots=False)
    try:
        grey = np.array(bitmap.to_numpy()).reshape(bitmap.height, bitmap.width)
    finally:
        bitmap.close()
    return Raster(grey, region, scale)
