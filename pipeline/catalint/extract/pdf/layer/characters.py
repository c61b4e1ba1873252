"""What each glyph of a text layer stands for. One that stands for nothing known is U+FFFD."""

import ctypes
import math
import re
import unicodedata
from collections import defaultdict
from collections.abc import Callable
from itertools import compress, groupby, repeat
from operator import eq
from typing import Any

from catalint.extract import limits
from catalint.extract.pdf import native
from catalint.extract.pdf.layer import signs
from catalint.extract.pdf.layer.second_reader import Letter
from catalint.extract.pdf.visibility.probe import darkness
from catalint.extract.unreadable import limit

UNREADABLE = "\ufffd"
# Stands in the place of the second half of a character that PDFium counts as two.
FILLER = "\u2060"
SecondReader = Callable[[], list[Letter]]

# A font with this many meaningless codes, and this share of them, has no true map at all.
BROKEN_FONT = 8, 0.15
# So many glyphs of so few kinds spell nothing.
PATTERN = 30, 4
WORTH_A_DECODER = 20
_MEANINGLESS = re.compile(
    "[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f\ud800-\uf8ff\ufffd\U000f0000-\U0010ffff]"
)
# PDFium has its own marks for a hyphen at the end of a line.
_SPELLINGS = str.maketrans(
    dict.fromkeys("\x02\ufffe\xad\u2010\u2011", "-") | dict.fromkeys("\u200b\ufeff\uf020", " ")
)
_RESPELLED = re.compile(f"[{''.join(map(chr, _SPELLINGS))}]")
_SURROGATE_PAIR = re.compile("[\ud800-\udbff][\udc00-\udfff]")
# Equation editors set plain letters and digits in these, and the italic h stands apart.
_MATHEMATICAL = re.compile("[\U0001d400-\U0001d7ff\u210e\u2113]")


def plain(text: str) -> str:
    """One glyph's text from the second reader, spelled as PDFium's would be."""
    if text.startswith("(cid:"):
        return UNREADABLE
    return _MEANINGLESS.sub(UNREADABLE, _respelled(text))


def is_pattern(characters: list[str]) -> bool:
    return len(characters) >= PATTERN[0] and len(set(characters)) <= PATTERN[1]


def _respelled(text: str) -> str:
    if not text.isascii():
        text = _SURROGATE_PAIR.sub(_joined, text)
        text = _MATHEMATICAL.sub(lambda match: unicodedata.normalize("NFKC", match[0]), text)
    return _RESPELLED.sub(lambda match: match[0].translate(_SPELLINGS), text)


def _joined(pair: re.Match[str]) -> str:
    return pair[0].encode("utf-16", "surrogatepass").decode("utf-16") + FILLER


def read_characters(text_page: Any, fonts: dict[int, str], second_reader: SecondReader) -> str:
    """One character for each index of the text page. `fonts` are by each text's handle."""
    handle, count = native.address(text_page.raw), text_page.count_chars()
    limit(count, limits.MAX_PAGE_CHARACTERS, "characters", where="it")
    text: str = text_page.get_text_range(errors="replace") if count > 0 else ""
    if len(text) != count:
        codes = map(native.char_code, repeat(handle), range(count))
        text = "".join(chr(code) if code < 0x110000 else UNREADABLE for code in codes)
    text = _respelled(text)
    odd = {match.start() for match in _MEANINGLESS.finditer(text)}
    # Without a character map PDFium passes glyph numbers off as characters. A few do no harm.
    sample = map(native.char_unmapped, repeat(handle), range(0, count, 3))
    if not (odd or any(map(signs.SIGN_FONT.search, set(fonts.values()))) or 1 in sample):
        return text
    flags = map(native.char_unmapped, repeat(handle), range(count))
    unmapped = set(compress(range(count), map(eq, flags, repeat(1))))
    odd |= unmapped
    characters = list(text)
    lost = []
    for font, indices in _by_font(handle, count, fonts).items():
        if signs.SIGN_FONT.search(font) or "symbol" in font.casefold():
            _spell_named_signs(font, indices, characters, unmapped)
        elif not odd.isdisjoint(indices):
            _spell_unnamed_signs(text_page, indices, characters)
            lost += _lost_in(font, indices, characters, unmapped)
    # Where a map is missing, pdfplumber consults the embedded font itself.
    letters = second_reader() if len(unmapped.intersection(lost)) >= WORTH_A_DECODER else []
    known = {_place(*each.origin): plain(each.text) for each in letters if len(each.text) == 1}
    origin = (ctypes.c_double * 2)()
    second = []
    for index in lost:
        native.char_origin(handle, index, *native.slots(origin))
        second.append(known.get(_place(origin[0], -origin[1]), UNREADABLE))
    # A reading that mostly repeats the raw codes is the same guess again.
    repeated = sum(characters[index] == new for index, new in zip(lost, second, strict=True))
    trusted = repeated + second.count(UNREADABLE) < 0.1 * len(lost)
    for index, new in zip(lost, second, strict=True):
        characters[index] = new if trusted else UNREADABLE
    return "".join(characters)


def _place(x: float, y: float) -> tuple[int, int]:
    # The odd offset keeps round coordinates away from the edge between two places.
    return round(2 * x + 0.137), round(2 * y + 0.137)


def _by_font(handle: int, count: int, fonts: dict[int, str]) -> dict[str, list[int]]:
    indices: dict[str, list[int]] = defaultdict(list)
    start = 0
    for owner, run in groupby(map(native.char_object, repeat(handle), range(count))):
        end = start + len(list(run))
        indices[fonts.get(owner, "")] += range(start, end)
        start = end
    return indices


def _spell_named_signs(
    font: str, indices: list[int], characters: list[str], unmapped: set[int]
) -> None:
    for index in indices:
        guessed = index in unmapped or _MEANINGLESS.match(characters[index]) is not None
        sign = signs.in_named_font(font, characters[index], guessed=guessed)
        characters[index] = _MEANINGLESS.sub(UNREADABLE, sign or UNREADABLE)


def _spell_unnamed_signs(text_page: Any, indices: list[int], characters: list[str]) -> None:
    """Printing to PDF gives every font a name such as F3."""
    private = {characters[i]: i for i in indices if 0 <= ord(characters[i]) - signs.PRIVATE <= 0xFF}
    handle, matrix = native.address(text_page.raw), (ctypes.c_float * 6)()
    glyphs = {}
    for character, index in private.items():
        native.char_matrix(handle, index, matrix)
        size = abs(native.char_size(handle, index)) * math.hypot(*matrix[:2]) or 1.0
        left, bottom, right, top = text_page.get_charbox(index, loose=True)
        advance = right - left if abs(matrix[0]) > abs(matrix[1]) else top - bottom
        left, bottom, right, top = text_page.get_charbox(index)
        glyphs[character] = advance / size, (left, -top, right, -bottom)
    found = signs.in_unnamed_font(glyphs, lambda box: darkness(text_page.page, box))
    for index in indices if found else ():
        characters[index] = found.get(characters[index], characters[index])


def _lost_in(font: str, indices: list[int], characters: list[str], unmapped: set[int]) -> list[int]:
    """The indices of one font whose characters mean nothing."""
    drawn = [index for index in indices if not characters[index].isspace()]
    if is_pattern([characters[index] for index in drawn]):
        # Hatching is drawn as rows of one glyph of a font without a name. Elsewhere it is a mark.
        for index in drawn:
            if not font or _MEANINGLESS.match(characters[index]):
                characters[index] = "•" if font else " "
        return []
    guessed = [index for index in indices if index in unmapped]
    lost = [index for index in indices if _MEANINGLESS.match(characters[index])]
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
