"""The pages of a PDF or of a picture file, drawn."""

import io
from functools import lru_cache
from pathlib import Path
from typing import NamedTuple

from catalint.extract.pdf import page_count
from catalint.extract.source import Source
from catalint.model.records.document import Document
from catalint.report.crops import drawn_page

_QUALITY = 88


class Picture(NamedTuple):
    jpeg: bytes
    # In points.
    width: float
    height: float


def pages_in(path: Path, document: Document) -> int:
    """Zero for a file that has no pages, or that could not be read."""
    if any(gap.scope == "file" for gap in document.gaps):
        return 0
    if Source(path).format == "pdf":
        return page_count(path)
    pages = [block.page or 0 for block in document.blocks]
    return max([0, *pages, *(page for gap in document.gaps for page in gap.pages)])


def picture_of(path: Path, page: int) -> Picture:
    return _drawn(path, page, path.stat().st_mtime_ns)


@lru_cache(maxsize=16)
def _drawn(path: Path, page: int, _changed: int) -> Picture:
    picture, scale = drawn_page(path, page)
    content = io.BytesIO()
    picture.convert("RGB").save(content, "JPEG", quality=_QUALITY)
    return Picture(content.getvalue(), picture.width / scale, picture.height / scale)
