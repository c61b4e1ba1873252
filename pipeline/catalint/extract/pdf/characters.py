"""What each glyph of a text layer stands for. One that stands for nothing known is U+FFFD."""

import ctypes
import re
from collections import defaultdict
from collections.abc import Callable
from itertools import repeat
from pathlib import Path
from typing import Any

from catalint.extract import limits
from catalint.extract.pdf import native
from catalint.extract.unreadable import limit

UNREADABLE = "\ufffd"
# A second opinion on a page's characters, by their origin in PDF user space.
Decoder = Callable[[], dict[tuple[int, int], str]]

# A font with this many meaningless codes, and this share of them, has no true map at all.
BROKEN_FONT = 8, 0.15
WORTH_A_DECODER = 20
_MEANINGLESS = re.compile(
    "[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f\ud800-\uf8ff\ufffd\U000f0000-\U0010ffff]"
)
# PDFium has its own marks for a hyphen at the end of a line.
_SPELLINGS = str.maketrans(
    dict.fromkeys("\x02\ufffe\xad\u2010\u2011", "-") | dict.fromkeys("\u200b\ufeff\uf020", " ")
)
_DINGBATS = re.compile(r"(?i)dings|dingbat")
# The Symbol font's signs by their code, which word processors put in the private-use area.
_SYMBOLS = {code: chr(code) for code in b"!#%&()+,./0123456789:;<=>?[]_{|}"} | dict(
    zip(
        b"-*abgdehqlmnprstfjywDFSW\xa2\xa3\xa5\xae\xb0\xb1\xb2\xb3\xb4\xb7\xb8\xb9\xbb\xc6\xd6\xd7",
        "−*αβγδεηθλµνπρστφφψωΔΦΣΩ′≤∞→°±″≥×•÷≠≈Ø√·",
        strict=True,
    )
)


def read_characters(text_page: Any, decoder: Decoder) -> str:
    """One character for each index of the text page."""
    handle, count = native.address(text_page.raw), text_page.count_chars()
    limit(count, limits.MAX_PAGE_CHARACTERS, "characters", where="it")
    text: str = text_page.get_text_range(errors="replace") if count > 0 else ""
    if len(text) != count:
        codes = map(native.char_code, repeat(handle), range(count))
        text = "".join(chr(code) if code < 0x110000 else UNREADABLE for code in codes)
    text = text.translate(_SPELLINGS)
    # Without a character map PDFium passes glyph numbers off as characters.
    flags = map(native.char_unmapped, repeat(handle), range(count))
    unmapped = [index for index, flag in enumerate(flags) if flag == 1]
    if not unmapped and not _MEANINGLESS.search(text):
        return text
    characters = list(text)
    lost = [
        index
        for font, indices in _by_font(handle, count).items()
        for index in _lost_in(font, indices, characters, set(unmapped))
    ]
    known = decoder() if len(set(unmapped).intersection(lost)) >= WORTH_A_DECODER else {}
    origin = (ctypes.c_double * 2)()
    second = []
    for index in lost:
        native.char_origin(handle, index, *native.slots(origin))
        second.append(known.get(_place(*origin[:]), UNREADABLE))
    # A reading that mostly repeats the raw codes is the same guess again.
    repeated = sum(characters[index] == new for index, new in zip(lost, second, strict=True))
    trusted = repeated + second.count(UNREADABLE) < 0.1 * len(lost)
    for index, new in zip(lost, second, strict=True):
        characters[index] = new if trusted else UNREADABLE
    return "".join(characters)


def decode_with_pdfplumber(path: Path, number: int) -> dict[tuple[int, int], str]:
    """pdfplumber is slow, but where a map is missing it consults the embedded font itself."""
    import logging

    import pdfplumber

    logging.getLogger("pdfminer").setLevel(logging.CRITICAL)
    try:
        with pdfplumber.open(path, pages=[number]) as document:
            page = document.pages[0]
            if page.rotation:
                return {}
            left, bottom = page.page_obj.mediabox[:2]
            return {
                _place(char["matrix"][4] + left, char["matrix"][5] + bottom): char["text"]
                for char in page.chars
                if len(char["text"]) == 1 and not _MEANINGLESS.match(char["text"])
            }
    except Exception:  # Its parser fails in many ways; the glyphs then stay unreadable.
        return {}


def _place(x: float, y: float) -> tuple[int, int]:
    # The odd offset keeps round coordinates away from the edge between two places.
    return round(2 * x + 0.137), round(2 * y + 0.137)


def _by_font(handle: int, count: int) -> dict[str, list[int]]:
    name = ctypes.create_string_buffer(128)
    fonts = defaultdict(list)
    for index in range(count):
        name.value = b""
        native.char_font(handle, index, name, len(name), None)
        fonts[name.value.decode("latin-1")].append(index)
    return fonts


def _lost_in(font: str, indices: list[int], characters: list[str], unmapped: set[int]) -> list[int]:
    """The indices whose characters mean nothing, after spelling out those of symbol fonts."""
    guessed = [index for index in indices if index in unmapped]
    lost = [index for index in indices if _MEANINGLESS.match(characters[index])]
    if _DINGBATS.search(font):
        for index in lost + guessed:
            characters[index] = "•"
        return []
    if "symbol" in font.casefold():
        for index in lost:
            characters[index] = _SYMBOLS.get(ord(characters[index]) - 0xF000, UNREADABLE)
        return []
    if not _reads_as_text("".join(characters[index] for index in guessed)):
        lost = sorted({*lost, *guessed})
    if len(lost) >= max(BROKEN_FONT[0], BROKEN_FONT[1] * len(indices)):
        return [i for i in indices if i in unmapped or characters[i] not in " \r\n"]
    return lost


def _reads_as_text(codes: str) -> bool:
    """Some fonts without a map use ASCII codes, which shows in their spaces and common signs."""
    plain = len(re.findall(r"[ \d.,aeinorst]", codes))
    return not _MEANINGLESS.search(codes) and (
        len(codes) < BROKEN_FONT[0] or (" " in codes and plain > len(codes) / 2)
    )
