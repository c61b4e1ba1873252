"""Work on a part of a page, done once for all the pages that paint that part alike."""

import ctypes
import hashlib
from collections.abc import Callable, Iterable
from typing import Generic, TypeVar

import pypdfium2.raw as pdfium

from catalint.extract.pdf import native
from catalint.extract.pdf.objects import Objects, Painted

T = TypeVar("T")


class Repeats(Generic[T]):
    def __init__(self, most: int) -> None:
        self._most = most
        self._results: dict[bytes, T] = {}

    def once(
        self, work: Callable[[], T], objects: Objects, painted: Iterable[Painted], *setting: object
    ) -> T:
        """`painted` and `setting` are all that the work depends on."""
        key = _fingerprint(objects, painted, repr(setting))
        if key not in self._results:
            if len(self._results) >= self._most:
                del self._results[next(iter(self._results))]
            self._results[key] = work()
        return self._results[key]


def _fingerprint(objects: Objects, painted: Iterable[Painted], setting: str) -> bytes:
    """It is quicker to get than the pixels are."""
    digest = hashlib.sha256(setting.encode())
    for item in painted:
        digest.update(repr((item.kind, item.box, item.window)).encode())
        if item.kind == pdfium.FPDF_PAGEOBJ_IMAGE:
            data = ctypes.create_string_buffer(native.image_data(item.handle, None, 0))
            native.image_data(item.handle, data, len(data))
            digest.update(data)
        for index in range(native.segment_count(item.handle)):
            point = objects.point(native.segment(item.handle, index), item.matrix)
            digest.update(repr(point).encode())
    return digest.digest()
