"""Fonts whose glyphs have no stated meaning, which other tools print as (cid:N)."""

from pathlib import Path

import pytest
import reportlab
from reportlab.pdfbase.ttfonts import TTFontFile

from catalint.extract.pdf import read_pdf
from tests.extract.pdf.drawn import ROWS, grids, passages, place

FONT = Path(reportlab.__file__).parent / "fonts/Vera.ttf"


def write_without_map(path, font_program):
    """The table in a composite font that is addressed by glyph number and has no ToUnicode."""
    font = TTFontFile(str(FONT))
    content, widths = b"", {}
    for r, row in enumerate(ROWS):
        for c, text in enumerate(row):
            glyphs = [font.charToGlyph[ord(letter)] for letter in text]
            widths |= {g: font.charWidths[ord(x)] for g, x in zip(glyphs, text, strict=True)}
            codes = "".join(f"{glyph:04x}" for glyph in glyphs).encode()
            content += b"BT /F 10 Tf %d %d Td <%b> Tj ET\n" % (*place(r, c), codes)
    objects = [
        b"<</Type/Catalog/Pages 2 0 R>>",
        b"<</Type/Pages/Kids[3 0 R]/Count 1>>",
        b"<</Type/Page/Parent 2 0 R/MediaBox[0 0 595 842]/Contents 7 0 R"
        b"/Resources<</Font<</F 4 0 R>>>>>>",
        b"<</Type/Font/Subtype/Type0/BaseFont/V/Encoding/Identity-H/DescendantFonts[5 0 R]>>",
        b"<</Type/Font/Subtype/CIDFontType2/BaseFont/V/FontDescriptor 6 0 R/CIDToGIDMap/Identity"
        b"/CIDSystemInfo<</Registry(Adobe)/Ordering(Identity)/Supplement 0>>/W[%b]>>"
        % b" ".join(b"%d[%d]" % pair for pair in widths.items()),
        b"<</Type/FontDescriptor/FontName/V/Flags 4/FontBBox[0 -236 1000 928]/FontFile2 8 0 R>>",
        *(b"<</Length %d>>stream\n%b\nendstream" % (len(s), s) for s in (content, font_program)),
    ]
    data, index = b"%PDF-1.4\n", b"xref\n0 9\n0000000000 65535 f \n"
    for number, body in enumerate(objects, 1):
        index += b"%010d 00000 n \n" % len(data)
        data += b"%d 0 obj\n%b\nendobj\n" % (number, body)
    trailer = b"trailer<</Size 9/Root 1 0 R>>\nstartxref\n%d\n%%%%EOF" % len(data)
    path.write_bytes(data + index + trailer)
    return path


def nameless():
    """The font without its own table of characters, as subsetting leaves it."""
    return FONT.read_bytes().replace(b"cmap", b"cmaq", 1)


def test_the_embedded_font_is_consulted_before_ocr(pdf):
    document = read_pdf(write_without_map(pdf, FONT.read_bytes()))
    assert (grids(document), document.gaps) == ([ROWS], ())
    assert not document.tables[0].rows[1][1].ocr


def test_glyphs_without_any_meaning_are_read_by_ocr(pdf):
    pytest.importorskip("rapidocr")
    document = read_pdf(write_without_map(pdf, nameless()))
    assert (grids(document), document.gaps) == ([ROWS], ())
    assert document.tables[0].rows[1][1].ocr


@pytest.mark.usefixtures("without_ocr")
def test_without_ocr_they_are_a_gap_and_never_text(pdf):
    document = read_pdf(write_without_map(pdf, nameless()))
    assert grids(document) == passages(document) == []
    assert [(gap.cause, gap.pages) for gap in document.gaps] == [
        ("the text layer is unreadable", (1,))
    ]
