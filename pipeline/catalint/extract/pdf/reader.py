"""Open a PDF, refuse an unusable one, and read its pages."""

import os
from collections.abc import Iterator
from contextlib import closing, contextmanager
from pathlib import Path
from typing import Any

from catalint.extract import limits
from catalint.extract.pdf.assembly import assemble
from catalint.extract.pdf.content import PageContent, guarded
from catalint.model.errors import InputError
from catalint.model.records.document import Document, Regions

# PDFium keeps every font and image that it has met until the document is closed.
PAGES_PER_OPENING = 50


def read_pdf(path: Path, regions: Regions = ()) -> Document:
    return assemble(path.name, read_pages(path, range(page_count(path)), regions))


def page_count(path: Path) -> int:
    with _opened(path) as document:
        return len(document)


def read_pages(path: Path, pages: range, regions: Regions = ()) -> list[PageContent]:
    """Read pages, counted from 0. None depends on another, so any chunks give the same result.

    A page that cannot be read gives a gap, and leaves the others standing.
    """
    from catalint.extract.pdf.page import read_page

    contents = []
    for start in range(0, len(pages), PAGES_PER_OPENING):
        with _opened(path) as document:
            if (last := max((page for page, _ in regions), default=0)) > len(document):
                raise InputError(path.name, f"has no page {last} for its region in catalogs.yaml")
            for index in pages[start : start + PAGES_PER_OPENING]:
                boxes = [box for page, box in regions if page == index + 1]
                contents.append(guarded(index + 1, read_page, document, index + 1, path, boxes))
    return contents


@contextmanager
def _opened(path: Path) -> Iterator[Any]:
    import pypdfium2

    try:
        with path.open("rb") as file:
            start = file.read(1024)
        if not start:
            raise InputError(path.name, "the file is empty")
        if b"%PDF" not in start:
            raise InputError(path.name, "the file is not a PDF")
        document = pypdfium2.PdfDocument(path)
    except OSError as error:
        raise InputError(path.name, f"cannot be read ({error.strerror})") from error
    except pypdfium2.PdfiumError as error:
        raise InputError(path.name, _cause(path, error.err_code)) from error
    with closing(document):
        if len(document) > limits.MAX_PDF_PAGES:
            cause = f"the PDF has {len(document):,} pages; the limit is {limits.MAX_PDF_PAGES:,}"
            raise InputError(path.name, cause)
        if document.get_formtype() == pypdfium2.raw.FORMTYPE_ACRO_FORM:
            document.init_forms()
        yield document


def _cause(path: Path, code: int | None) -> str:
    import pypdfium2.raw as pdfium

    # pypdfium2 refuses a PDF without pages too, with the code that an earlier file has left.
    if opened := pdfium.FPDF_LoadDocument(os.fsencode(path) + b"\0", None):
        pdfium.FPDF_CloseDocument(opened)
        return "the PDF has no pages"
    causes = {
        pdfium.FPDF_ERR_PASSWORD: "the PDF is encrypted; save a copy without a password",
        pdfium.FPDF_ERR_SECURITY: "the PDF is encrypted by an unsupported method",
    }
    return causes.get(code, "the PDF is damaged or incomplete")
