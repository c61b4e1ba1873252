"""Symbol and dingbat fonts, whose codes say nothing about what they show."""

import re
from collections.abc import Callable

from catalint.model.records.document import Box

# Word processors move these fonts' codes up into the private-use area.
PRIVATE = 0xF000
# An unnamed font of which a page uses more codes than this may be one of letters.
MOST_SIGNS = 5
SIGN_FONT = re.compile(r"(?i)dings|dingbat|(?:^|\+)symbol(?:mt)?\b")

_SYMBOLS = {code: chr(code) for code in b"!#%&()+,./0123456789:;<=>?[]_{|}"} | dict(
    zip(
        b"-*abcdefghjklmnpqrstuwxyzDFGLPQSWY~"
        b"\xa2\xa3\xa5\xae\xb0\xb1\xb2\xb3\xb4\xb7\xb8\xb9\xbb\xc6\xd2\xd6\xd7\xe2",
        "−*αβχδεφγηφκλµνπθρστυωξψζΔΦΓΛΠΘΣΩΨ~′≤∞→°±″≥×•÷≠≈Ø®√·®",
        strict=True,
    )
)
# What the Symbol font has no glyph for, so that its code must have been taken for a character.
_NOT_IN_SYMBOL = re.compile(r"[a-zA-Z¢£¥²³´¸¹»ÆÖ]")
# In ems: the advances of the Symbol font's signs, by which it is known when it has lost its name.
_SYMBOL_WIDTHS = (
    dict.fromkeys("−+<=>~±≤≥×÷≠≈√πλ", 0.549)
    | dict.fromkeys("0123456789", 0.5)
    | {"°": 0.4, "•": 0.46, "Ø": 0.823, "µ": 0.576, "α": 0.631, "β": 0.549, "Δ": 0.612}
    | {"Ω": 0.768, "Φ": 0.763, "φ": 0.521, "η": 0.603, "σ": 0.603, "ω": 0.686, "·": 0.25}
)
_WINGDINGS = dict(zip(b"lmnopqu\xfb\xfc\xfd\xfe", "●○■□□□◆✗✓✗✓", strict=True))
_WINGDINGS_NAME = re.compile(r"(?i)wingdings(?![-, ]?[23])")


def in_named_font(font: str, character: str, *, guessed: bool) -> str | None:
    """What a character of a symbol or dingbat font shows, or None where that is unknown."""
    private = PRIVATE <= ord(character) <= PRIVATE + 0xFF
    code = ord(character) - PRIVATE * private
    if "symbol" in font.casefold():
        misnamed = SIGN_FONT.search(font) and _NOT_IN_SYMBOL.match(character)
        return _SYMBOLS.get(code) if private or misnamed else character
    if character.isspace() or not (private or guessed or code <= 0xFF):
        return character
    return _WINGDINGS.get(code, "•") if _WINGDINGS_NAME.search(font) else "•"


def in_unnamed_font(
    glyphs: dict[str, tuple[float, Box]], darkness: Callable[[Box], float]
) -> dict[str, str]:
    """The signs of a font, from each private character's advance in ems and the box of its ink."""
    symbols = {
        character: sign
        for character, (advance, _) in glyphs.items()
        if (sign := _SYMBOLS.get(ord(character) - PRIVATE))
        and abs(_SYMBOL_WIDTHS.get(sign, 0) - advance) < 0.012
    }
    # Many fonts have digits half an em wide.
    if 2 * len(symbols) > len(glyphs) and not all(map(str.isdigit, symbols.values())):
        return {c: _SYMBOLS[ord(c) - PRIVATE] for c in glyphs if ord(c) - PRIVATE in _SYMBOLS}
    if len(glyphs) > MOST_SIGNS:
        return {}
    shapes = {c: darkness(ink) for c, (_, ink) in glyphs.items() if _is_square(ink)}
    return {c: "■" if dark > 0.9 else "●" for c, dark in shapes.items() if dark > 0.65}


def _is_square(box: Box) -> bool:
    return 0.85 * (box[3] - box[1]) < box[2] - box[0] < 1.15 * (box[3] - box[1])
