"""Pictures of the parts of pages that findings point at."""

import base64
import io
from collections import defaultdict
from collections.abc import Iterator, Sequence
from contextlib import closing
from itertools import groupby
from pathlib import Path
from typing import Any

from catalint.model.errors import InputError
from catalint.model.records.document import Box, Cell, Passage
from catalint.model.records.findings import Location
from catalint.model.system.pictures import SIGNATURES, opened_picture, pixel_size, shown

PIXELS_PER_POINT = 2.0
# A poster-sized page is drawn smaller, so that its bitmap stays near 25 MB.
MAX_PAGE_PIXELS = 2800
MARGIN = 1.5
# Enough for text on shaded rows, at a quarter of the size of full colour.
COLOURS = 32


class Crops:
    """Takes orders for crops, then draws each page once."""

    def __init__(self, paths: Sequence[Path]) -> None:
        self._paths = {path.name: path for path in paths}
        self._orders: dict[tuple[str, int, Box], int] = {}

    def of(
        self, runs: Sequence[Sequence[Cell | Passage]], locations: list[Location]
    ) -> list[dict[str, Any]]:
        """A strip for each run of cells, where the page may show more than the text read off it."""
        source = locations[0].source
        if source not in self._paths or not any(at.role == "suspect" or at.ocr for at in locations):
            return []
        return [
            {
                "image": self._orders.setdefault((source, page, box), len(self._orders)),
                "box": box,
                "marks": [
                    (at.box, at.role)
                    for at in locations
                    if at.box and at.page == page and _holds_centre(box, at.box)
                ],
            }
            for run in runs
            for page, box in _extents(run)
        ]

    def images(self) -> list[str]:
        """As data URLs, in the order of the strips' `image` numbers."""
        pages: dict[str, dict[int, list[Box]]] = defaultdict(lambda: defaultdict(list))
        for source, page, box in self._orders:
            pages[source][page].append(box)
        drawn = {
            (source, page, box): image
            for source, boxes in pages.items()
            for page, box, image in _draw(self._paths[source], boxes)
        }
        return [drawn[order] for order in self._orders]


def _extents(run: Sequence[Cell | Passage]) -> Iterator[tuple[int, Box]]:
    for page, contents in groupby(run, key=lambda content: content.page):
        boxes = [content.box for content in contents if content.box]
        if page is not None and boxes:
            lefts, tops, rights, bottoms = zip(*boxes, strict=True)
            left, top = min(lefts) - MARGIN, min(tops) - MARGIN
            right, bottom = max(rights) + MARGIN, max(bottoms) + MARGIN
            yield page, (round(left, 1), round(top, 1), round(right, 1), round(bottom, 1))


def _holds_centre(outer: Box, inner: Box) -> bool:
    return outer[1] <= (inner[1] + inner[3]) / 2 <= outer[3]


def _draw(path: Path, boxes: dict[int, list[Box]]) -> Iterator[tuple[int, Box, str]]:
    for number in sorted(boxes):
        picture, scale = drawn_page(path, number)
        for box in boxes[number]:
            yield number, box, _data_url(picture.crop([round(edge * scale) for edge in box]))


def drawn_page(path: Path, number: int) -> tuple[Any, float]:
    """A page of a PDF or of a picture file, and its pixels a point."""
    import pypdfium2

    try:
        with path.open("rb") as file:
            draw = _picture_page if file.read(8).startswith(SIGNATURES) else _pdf_page
        return draw(path, number)
    except (OSError, EOFError, pypdfium2.PdfiumError) as error:
        raise InputError(path.name, "cannot be drawn for the report; has it changed?") from error


def _pdf_page(path: Path, number: int) -> tuple[Any, float]:
    import pypdfium2

    # PDFium keeps every picture that it has met until the document is closed.
    with closing(pypdfium2.PdfDocument(path)) as pdf:
        if pdf.get_formtype() == pypdfium2.raw.FORMTYPE_ACRO_FORM:
            pdf.init_forms()
        with closing(pdf[number - 1]) as page:
            scale = min(PIXELS_PER_POINT, MAX_PAGE_PIXELS / max(page.get_size()))
            return page.render(scale=scale).to_pil(), scale


def _picture_page(path: Path, number: int) -> tuple[Any, float]:
    with opened_picture(path) as picture:
        picture.seek(number - 1)
        page = shown(picture)
    zoom = pixel_size(page.size) * PIXELS_PER_POINT
    return page.resize([max(round(side * zoom), 1) for side in page.size]), PIXELS_PER_POINT


def _data_url(picture: Any) -> str:
    from PIL.Image import Quantize

    content = io.BytesIO()
    picture.convert("RGB").quantize(COLOURS, Quantize.FASTOCTREE).save(content, "PNG")
    return "data:image/png;base64," + base64.b64encode(content.getvalue()).decode()
