"""A band of a page read by OCR, once for all the pages that paint it alike."""

import math
from copy import deepcopy
from typing import Any, NamedTuple

from catalint.extract.pdf.geometry import area, clipped, page_box, touches, turned
from catalint.extract.pdf.objects import Objects
from catalint.extract.pdf.pictures import recovery
from catalint.extract.pdf.pictures.reading import Reading
from catalint.extract.pdf.pictures.repeats import Repeats
from catalint.extract.pdf.visibility.probe import switched_off
from catalint.model.records.document import Box

# In points. Bands are rounded to this, so that pages of one design ask for the same one.
STEP = 12.0


class Band(NamedTuple):
    shows_text: bool
    # None without the OCR extra.
    reading: Reading | None = None


_bands: Repeats[Band] = Repeats(32)


def read_band(page: Any, objects: Objects, box: Box, frame: int) -> Band:
    """What `box`, in `frame`, shows besides the text layer."""
    left, top = (STEP * math.floor(edge / STEP - 0.5) for edge in box[:2])
    right, bottom = (STEP * math.ceil(edge / STEP + 0.5) for edge in box[2:])
    region = clipped(turned((left, top, right, bottom), -frame), page_box(page))
    painted = (item for item in objects.painted if touches(item.box, region))
    setting = region, page_box(page), frame, recovery.has_ocr()

    def read() -> Band:
        with switched_off(text.handle for text in objects.texts):
            return _read(page, region, frame)

    return deepcopy(_bands.once(read, objects, painted, setting))


def _read(page: Any, region: Box, frame: int) -> Band:
    from catalint.extract.pdf.pictures.survey import shows_labels

    if area(region) <= 0 or not shows_labels(page, region, frame):
        return Band(False)
    if not recovery.has_ocr():
        return Band(True)

    from catalint.extract.pdf.pictures.ocr.scan import read_header

    return Band(True, read_header(page, region, frame))
