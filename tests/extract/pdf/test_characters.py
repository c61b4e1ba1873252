"""Fonts whose glyphs have no stated meaning, which other tools print as (cid:N)."""

from pathlib import Path

import pytest
import reportlab
from reportlab.pdfbase.ttfonts import TTFontFile

from catalint.extract.pdf import read_pdf
from tests.extract.pdf import written
from tests.extract.pdf.drawn import ROWS, grids, passages, place, with_cell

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


def mapped(pdf, font, codes, shown):
    """The table with one cell in a font that maps each one-byte code to a character."""
    pairs = "".join(f"<{ord(c):02x}><{to.encode('utf-16-be').hex()}>" for c, to in codes.items())
    cmap = (
        f"1 begincodespacerange<00><ff>endcodespacerange {len(codes)} beginbfchar{pairs}endbfchar"
    )
    content = written.table(with_cell(2, 2, "")) + written.text(shown, font="S")
    font = f"<</Type/Font/Subtype/Type1{font}/ToUnicode 7 0 R>>"
    return grids(written.read(pdf, content, font, written.stream(cmap), fonts="/S 6 0 R"))[0][2][2]


@pytest.mark.parametrize(
    ("font", "codes", "shown", "expected"),
    [
        ("/BaseFont/Times-Italic", {"d": "𝑑", "h": "ℎ", "m": "𝜇"}, "dhm", "dhμ"),
        ("/BaseFont/Times-Bold", {"1": "𝟏", "5": "𝟓"}, "155", "155"),
        ("/BaseFont/Symbol", {"\xb1": "\uf0b1", "5": "\uf035"}, "\xb15", "±5"),
        ("/BaseFont/Symbol", {"\xc6": "Æ", "m": "m"}, "\xc6m", "Øµ"),
        ("/BaseFont/F3/FirstChar 177/Widths[549]", {"\xb1": "\uf0b1"}, "\xb1", "±"),
        ("/BaseFont/Wingdings", {"l": "l", "n": "\uf06e"}, "ln", "●■"),
    ],
    ids=["italics", "bold digits", "private", "taken for Latin", "nameless", "dingbats"],
)
def test_signs_and_mathematical_letters_are_read_as_they_look(pdf, font, codes, shown, expected):
    assert mapped(pdf, font, codes, shown) == expected


@pytest.mark.parametrize("rotation", [0, 90, 180, 270])
def test_the_second_reader_gives_what_pdfium_drops_from_an_enlarged_form(pdf, rotation):
    small = written.form("0.001 0 0 0.001 0 0 cm " + written.table(with_cell(1, 1, "8")))
    document = written.read(
        pdf,
        "1000 0 0 1000 0 0 cm /Small Do",
        small,
        resources="/XObject<</Small 6 0 R>>",
        page=f"/Rotate {rotation}/MediaBox[20 30 595 842]",
    )
    assert (grids(document), document.gaps) == ([with_cell(1, 1, "8")], ())
