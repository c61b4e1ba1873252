"""A page with its annotations and form fields painted on, as a viewer shows it."""

import ctypes
from collections.abc import Iterator
from contextlib import closing, contextmanager
from typing import Any

import pypdfium2.raw as pdfium

from catalint.model.records.document import Box, Gap

COMMENT = Gap("hidden", "it is a comment that opens only on a click", "")
UNDRAWN = Gap(
    "spot",
    "an annotation or form field has text that cannot be drawn",
    "Print the page to a new PDF.",
)
LAYERED = UNDRAWN._replace(cause="an annotation is on a layer that may be switched on or off")
_WRITTEN = {pdfium.FPDF_ANNOT_FREETEXT: b"Contents", pdfium.FPDF_ANNOT_WIDGET: b"V"}
# These can add, cover or strike out text. Links and highlights change nothing that is read.
_PAINTED = {
    *_WRITTEN,
    pdfium.FPDF_ANNOT_CIRCLE,
    pdfium.FPDF_ANNOT_INK,
    pdfium.FPDF_ANNOT_LINE,
    pdfium.FPDF_ANNOT_POLYGON,
    pdfium.FPDF_ANNOT_SQUARE,
    pdfium.FPDF_ANNOT_STAMP,
    pdfium.FPDF_ANNOT_STRIKEOUT,
    pdfium.FPDF_ANNOT_WATERMARK,
}
_UNSHOWN = pdfium.FPDF_ANNOT_FLAG_HIDDEN | pdfium.FPDF_ANNOT_FLAG_NOVIEW
_NORMAL = pdfium.FPDF_ANNOT_APPEARANCEMODE_NORMAL


@contextmanager
def shown_page(document: Any, index: int) -> Iterator[tuple[Any, bool, list[Gap]]]:
    """The page, whether its last object holds annotations, and gaps with boxes in frame 0.

    Only the document in memory changes.
    """
    gaps: list[Gap] = []
    with closing(document[index]) as page:
        if not any(kind in _PAINTED or kind == pdfium.FPDF_ANNOT_TEXT for _, kind in _each(page)):
            yield page, False, gaps
            return
        for annotation, kind in _each(page):
            gaps += _prepare(annotation, kind)
        # Drawing a page makes PDFium work out the look of the shapes that bring none.
        if min(page.get_size()) > 0:
            page.render(scale=8 / max(page.get_size()), may_draw_forms=False).close()
        # Flattening overlooks the boxes that a page inherits.
        box = page.get_bbox()
        page.set_mediabox(*box)
        page.set_cropbox(*box)
        count = pdfium.FPDFPage_CountObjects(page)
        pdfium.FPDFPage_Flatten(page, pdfium.FLAT_NORMALDISPLAY)
    with closing(document[index]) as page:
        yield page, pdfium.FPDFPage_CountObjects(page) > count, gaps


def _each(page: Any) -> Iterator[tuple[Any, int]]:
    for index in range(pdfium.FPDFPage_GetAnnotCount(page)):
        if annotation := pdfium.FPDFPage_GetAnnot(page, index):
            try:
                yield annotation, pdfium.FPDFAnnot_GetSubtype(annotation)
            finally:
                pdfium.FPDFPage_CloseAnnot(annotation)


def _prepare(annotation: Any, kind: int) -> Iterator[Gap]:
    """Hide the annotation from flattening, or see to it that it has a look."""
    edges = pdfium.FS_RECTF()
    pdfium.FPDFAnnot_GetRect(annotation, edges)
    left, right = sorted((edges.left, edges.right))
    top, bottom = sorted((-edges.top, -edges.bottom))
    box = left, top, right, bottom
    if kind not in _PAINTED or pdfium.FPDFAnnot_GetFlags(annotation) & _UNSHOWN:
        pdfium.FPDFAnnot_SetFlags(annotation, pdfium.FPDF_ANNOT_FLAG_HIDDEN)
        if kind == pdfium.FPDF_ANNOT_TEXT and (text := _string(annotation, b"Contents")):
            yield COMMENT._replace(box=box, text=text)
    elif pdfium.FPDFAnnot_HasKey(annotation, b"OC"):
        # PDFium paints it whatever the state of its layer.
        pdfium.FPDFAnnot_SetFlags(annotation, pdfium.FPDF_ANNOT_FLAG_HIDDEN)
        yield LAYERED._replace(box=box, text=_string(annotation, _WRITTEN.get(kind, b"Contents")))
    elif kind in _WRITTEN and not pdfium.FPDFAnnot_HasKey(annotation, b"AP"):
        text = _string(annotation, _WRITTEN[kind])
        if text and _string(annotation, b"FT") != "Btn" and not _write(annotation, text, box):
            yield UNDRAWN._replace(box=box, text=text)


def _write(annotation: Any, text: str, box: Box) -> bool:
    """Draw one line of plain text, as viewers do for an annotation without a look of its own."""
    if not (text.isascii() and text.isprintable()):
        return False
    left, top, right, bottom = box
    size = min(9.0, bottom - top, (right - left) / (0.5 * len(text)))
    base = -(top + bottom) / 2 - 0.3 * size
    stream = (
        f"BT 0 g /Helv {size:.2f} Tf {left + 2:.2f} {base:.2f} Td <{text.encode().hex()}> Tj ET"
    )
    wide = ctypes.create_string_buffer(stream.encode("utf-16-le") + b"\0")
    return bool(
        pdfium.FPDFAnnot_SetAP(annotation, _NORMAL, ctypes.cast(wide, pdfium.FPDF_WIDESTRING))
    )


def _string(annotation: Any, key: bytes) -> str:
    size = pdfium.FPDFAnnot_GetStringValue(annotation, key, None, 0)
    buffer = (pdfium.FPDF_WCHAR * (size // 2 + 1))()
    pdfium.FPDFAnnot_GetStringValue(annotation, key, buffer, size)
    return bytes(buffer).decode("utf-16-le", "replace").strip("\0").strip()
