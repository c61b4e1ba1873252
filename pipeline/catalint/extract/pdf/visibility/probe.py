"""Whether an object leaves a mark on the page, told by drawing the page with and without it."""

import math
from collections.abc import Iterable, Iterator
from contextlib import closing, contextmanager
from typing import Any

from catalint.extract.pdf import native
from catalint.extract.pdf.geometry import area, clipped, page_box
from catalint.model.records.document import Box

# Pixels a point, and the most pixels on a side.
SCALE, LONGEST_SIDE = 2.5, 2500
# Of 255: a smaller change of colour is not seen.
FAINTEST = 8


@contextmanager
def switched_off(handles: Iterable[int]) -> Iterator[None]:
    handles = list(handles)
    for handle in handles:
        native.set_active(handle, False)
    try:
        yield
    finally:
        for handle in handles:
            native.set_active(handle, True)


class Marks:
    """The pixels that some objects change within a region."""

    def __init__(self, page: Any, handles: Iterable[int], region: Box) -> None:
        from PIL import ImageChops

        self._view = _View(page, region, SCALE)
        whole = self._view.picture()
        with switched_off(handles):
            change = ImageChops.difference(whole, self._view.picture())
        self._changed = change.point(([0] * (FAINTEST + 1) + [255] * (255 - FAINTEST)) * 3)

    def share(self, box: Box) -> float:
        """How much of a box the marks in it span."""
        pixels = self._view.pixels(box)
        marked = self._changed.crop(pixels).getbbox()
        return area(marked) / area(pixels) if marked else 0.0


def shows_line(page: Any, band: Box, *, upright: bool) -> bool:
    """Whether something runs along a band that differs from both of its edges."""
    from PIL.Image import Resampling

    view = _View(page, band, 2 * SCALE)
    strip = view.picture().crop(view.pixels(band))
    profile = strip.resize((strip.width, 1) if upright else (1, strip.height), Resampling.BOX)
    return any(
        min(abs(shade - shades[0]), abs(shade - shades[-1])) > 4 * FAINTEST
        for shades in (channel.tobytes() for channel in profile.split())
        for shade in shades
    )


def darkness(page: Any, box: Box) -> float:
    """The share of a box that is dark."""
    view = _View(page, box, 40 / (box[2] - box[0]))
    counts: list[int] = view.picture().crop(view.pixels(box)).convert("L").histogram()
    return sum(counts[:160]) / sum(counts)


class _View:
    """A region of frame 0 in pixels."""

    def __init__(self, page: Any, region: Box, scale: float) -> None:
        self.page, self.sheet = page, page_box(page)
        left, top, right, bottom = clipped(region, self.sheet)
        self.scale = min(scale, LONGEST_SIDE / max(right - left, bottom - top, 1))
        self.x = math.floor((left - self.sheet[0]) * self.scale)
        self.y = math.floor((top - self.sheet[1]) * self.scale)
        self.size = [math.ceil(max(s, 0) * self.scale) + 2 for s in (right - left, bottom - top)]

    def picture(self) -> Any:
        import pypdfium2

        left, top, right, bottom = self.sheet
        sheet = round((right - left) * self.scale), round((bottom - top) * self.scale)
        upright = -self.page.get_rotation() // 90 % 4
        kind = pypdfium2.raw.FPDFBitmap_BGR
        with closing(pypdfium2.PdfBitmap.new_native(*self.size, kind)) as bitmap:
            bitmap.fill_rect((255, 255, 255, 255), 0, 0, *self.size)
            place = -self.x, -self.y, *sheet, upright
            pypdfium2.raw.FPDF_RenderPageBitmap(bitmap, self.page, *place, 0)
            return bitmap.to_pil()

    def pixels(self, box: Box) -> tuple[int, int, int, int]:
        left, right = (round((x - self.sheet[0]) * self.scale) - self.x for x in box[::2])
        top, bottom = (round((y - self.sheet[1]) * self.scale) - self.y for y in box[1::2])
        return left, top, max(right, left + 1), max(bottom, top + 1)
