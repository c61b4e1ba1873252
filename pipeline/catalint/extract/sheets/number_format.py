"""A workbook's number as its cell shows it, because the digits shown are the printed precision.

The text always has a decimal point, and neither thousands separators nor an exponent. Under a
format that is not understood, a number keeps all its digits.
"""

import re
from decimal import ROUND_HALF_UP, Context, Decimal
from fractions import Fraction

from catalint.extract.sheets.format_code import LITERAL, Section, section_for, text_section

# Matched against a section's shape, from its first place for a digit to its last.
PLACES = re.compile(r"G|\.?[0#?](?:.*[0#?])?(?:(?<=\?)/\d+|(?<=[0#])/[1-9]\d*|(?<=/)\d+)?\.?,*")
FRACTION = re.compile(r"(?:[0#?,]+'+)?[0#?]+'*/'*([1-9]\d*|[0#?]+)")
SCIENTIFIC = re.compile(r"([0#?]*)(?:\.([0#?]*))?E[0#]+")
FIXED = re.compile(r"([0#?,']*?)(,*)(?:\.([0#?']*))?(,*)")
# A double holds 15 digits, of which the General format shows 11.
STORED = Context(prec=15, rounding=ROUND_HALF_UP)
GENERAL = Context(prec=11, rounding=ROUND_HALF_UP)
WIDE = Context(prec=1200, rounding=ROUND_HALF_UP)


def displayed(number: float, code: str) -> str:
    value = STORED.create_decimal(repr(number))
    if not value.is_finite():
        return str(value)
    section = section_for(value, code)
    if section is None or section.is_date:
        return _general(value)
    places = PLACES.search(section.shape)
    if not places:
        return "".join(section.tokens)
    start, end = places.span()
    size = abs(value).scaleb(2 * section.shape.count("%"))
    digits = _digits(size, places[0], section.tokens[start:end])
    if digits is None:
        return _general(value)
    text = "".join((*section.tokens[:start], digits, *section.tokens[end:])).strip()
    return _negative(text, section) if value < 0 and re.search("[1-9]", digits) else text


def displayed_text(text: str, code: str) -> str:
    """A format may add to a text too, as `"KX-"@` does."""
    section = text_section(code)
    if section is None:
        return text
    pairs = zip(section.shape, section.tokens, strict=True)
    return "".join(text if kind == "@" else token for kind, token in pairs)


def _negative(text: str, section: Section) -> str:
    """Brackets and red, an accountant's ways to write a minus, become the sign."""
    if not section.only_negative:
        return f"-{text}"
    if text.startswith("(") and text.endswith(")"):
        return f"-{text[1:-1]}"
    return f"-{text}" if section.coloured and not re.search("[-−–]", text) else text


def _digits(value: Decimal, shape: str, tokens: tuple[str, ...]) -> str | None:
    if shape == "G":
        return _general(value)
    if fraction := FRACTION.fullmatch(shape):
        return _as_fraction(value, fraction[1])
    if scientific := SCIENTIFIC.fullmatch(shape):
        # With three places before the point, the exponent is a multiple of three.
        power = value.adjusted() if value else 0
        exponent = power - power % max(len(scientific[1]), 1)
        return _rounded(value, len(scientific[2] or "") - exponent)
    fixed = FIXED.fullmatch(shape)
    if not fixed:
        return None
    # Each comma after the last place divides by a thousand.
    value = value.scaleb(-3 * len(fixed[2] + fixed[4]))
    decimals = (fixed[3] or "").replace(LITERAL, "")
    integer, _, rest = _rounded(value, len(decimals)).partition(".")
    rest = rest.rstrip("0").ljust(decimals.rfind("0") + 1, "0")
    whole = _filled(integer.lstrip("0"), fixed[1], tokens)
    return f"{whole or 0}.{rest}" if rest else whole


def _rounded(value: Decimal, places: int) -> str:
    return f"{value.quantize(Decimal(1).scaleb(-places), context=WIDE):f}"


def _filled(digits: str, shape: str, tokens: tuple[str, ...]) -> str:
    """Fills the places from the right, around text such as the hyphen of `000-000`."""
    text = ""
    for kind, token in reversed(list(zip(shape, tokens, strict=False))):
        if kind == LITERAL:
            # `# ##0` is a thousands separator made by hand.
            text = text if token.isspace() and shape[0] != "0" else token + text
        elif kind != ",":
            text, digits = (digits[-1:] or "0" * (kind == "0")) + text, digits[:-1]
    return digits + text


def _general(value: Decimal) -> str:
    return f"{value.to_integral() if value == int(value) else GENERAL.normalize(value):f}"


def _as_fraction(value: Decimal, denominator: str) -> str:
    """A fraction counts as exact, so a value that is only near one stays a decimal."""
    largest = int(denominator) if denominator[0] in "123456789" else 10 ** len(denominator) - 1
    fraction = Fraction(value).limit_denominator(largest)
    if abs(fraction - Fraction(value)) > 1e-9:
        return _general(value)
    whole, rest = divmod(fraction, 1)
    return " ".join(str(part) for part in (whole, rest) if part) or "0"
