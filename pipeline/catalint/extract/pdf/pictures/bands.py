"""A band of a page read by OCR, once for all the pages that paint it alike."""

import ctypes
import hashlib
import math
from copy import deepcopy
from typing import Any, NamedTuple

import pypdfium2.raw as pdfium

from catalint.extract.pdf import native
from catalint.extract.pdf.geometry import area, clipped, page_box, touches, turned
from catalint.extract.pdf.objects import Objects
from catalint.extract.pdf.pictures import recovery
from catalint.extract.pdf.pictures.reading import Reading
from catalint.extract.pdf.visibility.probe import switched_off
from catalint.model.document import Box

# In points. Bands are rounded to this, so that pages of one design ask for the same one.
STEP = 12.0
MOST_REMEMBERED = 32


class Band(NamedTuple):
    shows_text: bool
    # None without the OCR extra.
    reading: Reading | None = None


_remembered: dict[bytes, Band] = {}


def read_band(page: Any, objects: Objects, box: Box, frame: int) -> Band:
    """What `box`, in `frame`, shows besides the text layer."""
    left, top = (STEP * math.floor(edge / STEP - 0.5) for edge in box[:2])
    right, bottom = (STEP * math.ceil(edge / STEP + 0.5) for edge in box[2:])
    region = clipped(turned((left, top, right, bottom), -frame), page_box(page))
    setting = region, page_box(page), frame, recovery.has_ocr()
    key = _fingerprint(objects, region, repr(setting))
    if key not in _remembered:
        if len(_remembered) >= MOST_REMEMBERED:
            _remembered.clear()
        with switched_off(text.handle for text in objects.texts):
            _remembered[key] = _read(page, region, frame)
    return deepcopy(_remembered[key])


def _read(page: Any, region: Box, frame: int) -> Band:
    from catalint.extract.pdf.pictures.survey import shows_labels

    if area(region) <= 0 or not shows_labels(page, region, frame):
        return Band(False)
    if not recovery.has_ocr():
        return Band(True)

    from catalint.extract.pdf.pictures.scan import read_header

    return Band(True, read_header(page, region, frame))


def _fingerprint(objects: Objects, region: Box, setting: str) -> bytes:
    """Of all that is painted in the region, which is quicker to get than its pixels."""
    digest = hashlib.sha256(setting.encode())
    for item in (item for item in objects.painted if touches(item.box, region)):
        digest.update(repr((item.kind, item.box, item.window)).encode())
        if item.kind == pdfium.FPDF_PAGEOBJ_IMAGE:
            data = ctypes.create_string_buffer(native.image_data(item.handle, None, 0))
            native.image_data(item.handle, data, len(data))
            digest.update(data.raw)
        for index in range(native.segment_count(item.handle)):
            point = objects.point(native.segment(item.handle, index), item.matrix)
            digest.update(repr(point).encode())
    return digest.digest()
