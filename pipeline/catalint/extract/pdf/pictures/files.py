"""PNG, JPEG and TIFF files, each page read as a scanned page of a PDF is."""

from collections.abc import Iterator
from contextlib import closing
from itertools import count
from pathlib import Path
from typing import Any

from catalint.extract import limits
from catalint.extract.pdf.assembly import assemble
from catalint.extract.pdf.content import PageContent, guarded, lost_page
from catalint.extract.pdf.pictures import recovery
from catalint.extract.unreadable import UnreadableError, limit
from catalint.model.records.document import Document, Gap
from catalint.model.system.pictures import A4, opened_picture, pixel_size, shown

NEEDS_OCR = Gap("pages", "the file is a picture, which only OCR can read", recovery.INSTALL)
NO_TEXT = Gap("pages", "the picture shows no text", "Remove the file if it is no catalog.")
DAMAGED = "the picture is damaged or incomplete"
# In pixels: no line of text fits in less.
SMALLEST_SIDE = 16
# The TIFF tag whose lowest bit marks a small copy of another page.
_SUBFILE_TYPE = 254


def read_picture_file(path: Path, name: str) -> Document:
    from PIL.Image import DecompressionBombError

    try:
        with opened_picture(path) as picture:
            pages = list(_pages(picture))
    except DecompressionBombError:
        most = limits.MAX_PICTURE_PIXELS
        raise UnreadableError(f"a page has more than the limit of {most:,} pixels") from None
    except (UnreadableError, MemoryError, PermissionError):
        raise
    except Exception as error:  # Pillow's decoders fail in many ways.
        raise UnreadableError(DAMAGED) from error
    if not any(page.blocks or page.gaps for page in pages):
        pages = [page._replace(gaps=(NO_TEXT,)) for page in pages]
    return assemble(name, pages)


def _pages(picture: Any) -> Iterator[PageContent]:
    for number in count(1):
        try:
            # The further frames of a PNG or a JPEG are an animation or a preview.
            if number > 1 and picture.format != "TIFF":
                return
            picture.seek(number - 1)
            limit(number, limits.MAX_PDF_PAGES, "pages")
            limit(picture.width * picture.height, limits.MAX_PICTURE_PIXELS, "pixels", "a page")
            if number > 1 and picture.tag_v2.get(_SUBFILE_TYPE, 0) & 1:
                continue
            grey = shown(picture)
        except EOFError:
            return
        except (OSError, SyntaxError, TypeError, ValueError):
            if number == 1:
                raise
            yield lost_page(number, "the page, and any after it, is damaged")
            return
        if not recovery.has_ocr():
            yield PageContent(number, 0.0, [], (NEEDS_OCR,))
        elif min(grey.size) < SMALLEST_SIDE:
            yield PageContent(number, 0.0, [])
        else:
            yield guarded(number, _read, grey, number)


def _read(grey: Any, number: int) -> PageContent:
    import pypdfium2

    from catalint.extract.pdf.page import read_scan

    width, height = (pixels * pixel_size(grey.size) for pixels in grey.size)
    sheet = max(width, A4[width > height]), max(height, A4[width <= height])
    with (
        closing(pypdfium2.PdfDocument.new()) as document,
        closing(document.new_page(*sheet)) as page,
    ):
        image = pypdfium2.PdfImage.new(document)
        image.set_bitmap(pypdfium2.PdfBitmap.from_pil(grey))
        image.set_matrix(pypdfium2.PdfMatrix(width, 0, 0, height, 0, sheet[1] - height))
        page.insert_obj(image)
        return read_scan(page, number, (0, -sheet[1], width, height - sheet[1]))
