"""The text of a cell: cleaning it, and telling figures from words."""

import re
import unicodedata

from catalint.model.records.document import Cell

Row = list[Cell]

# Soft hyphens, zero-width and direction marks, stray byte-order marks, a terminal's colours.
INVISIBLE = re.compile(
    "[\xad\u200b-\u200f\u202a-\u202e\u2060\u2066-\u2069\ufeff]|\x1b\\[[0-9;]{0,20}m"
)
# East Asian keyboards type digits and brackets in full width.
NARROW = {code: code - 0xFEE0 for code in range(0xFF01, 0xFF5F)}
CONTROL = re.compile("[\x00-\x08\x0e-\x1b\x7f-\x84\x86-\x9f]")
WORD = re.compile(r"[^\W\d_]{3}")
WRAP = re.compile(r"(?<=\w[-‐‑])\n(?=\w)")
CODE = re.compile(r"(?=.*\d)(?!.*[a-zß-ÿ]{4}).{1,40}")
TAG = re.compile(r"</?[a-z]+>")
# A number or range with at most a short unit, a code such as M8x30, or a dash for none.
FIGURE = re.compile(
    r"[-–—−+±~≈<>≤≥(*$Ø ]*[.,]?[\d¼-¾⅐-⅞][\d¼-¾⅐-⅞ .,/⁄'’x×+–—−-]*+(?:[eE][-+]?\d+)?.{0,6}"
    r"|[A-Z]{0,6}[ -]?\d{2}[\w./ -]{0,12}|M ?\d.{0,9}|[-–—]+"
)
RAISED = str.maketrans(
    "0123456789+-−–=()abcdefghijklmnoprstuvwxyz",
    "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁻⁻⁼⁽⁾ᵃᵇᶜᵈᵉᶠᵍʰⁱʲᵏˡᵐⁿᵒᵖʳˢᵗᵘᵛʷˣʸᶻ",
)


def clean(text: str) -> str:
    """Trims, and makes each run of spaces one plain space. Superscripts and fractions stay."""
    if not (text.isascii() and text.isprintable()):
        # A replacement mark keeps the digits on either side of a lost glyph apart.
        text = CONTROL.sub("\ufffd", INVISIBLE.sub("", text))
        text = unicodedata.normalize("NFC", text).translate(NARROW)
    return " ".join(text.split())


def clean_lines(text: str) -> str:
    """As `clean`, for a cell whose line breaks stay."""
    if "\n" not in text:
        return clean(text)
    return unwrapped("\n".join(filter(None, map(clean, text.split("\n")))))


def unwrapped(text: str) -> str:
    """A code that wraps after its hyphen, as in a narrow column, is one word."""
    joined = WRAP.sub("", text)
    return joined if joined != text and CODE.fullmatch(joined) else text


def superscript(text: str) -> str:
    return text.translate(RAISED)


def texts(row: Row) -> list[str]:
    return [cell.text for cell in row if cell.text]


def is_figure(text: str) -> bool:
    return len(text) < 40 and FIGURE.fullmatch(TAG.sub("", text)) is not None


def is_data(row: Row) -> bool:
    """Whether figures make up enough of the row that it is no header."""
    filled = texts(row)
    return bool(filled) and sum(map(is_figure, filled)) * 5 >= len(filled) * 2


def is_phrase(text: str) -> bool:
    return " " in text and WORD.search(text) is not None
