"""A workbook's number as its cell shows it, because the digits shown are the printed precision.

The text always has a decimal point, and neither thousands separators nor an exponent.
"""

import re
from decimal import ROUND_HALF_UP, Context, Decimal
from fractions import Fraction

TOKEN = re.compile(r'"(?P<quoted>[^"]*)"|\\(?P<escaped>.)|\[[^\]]*\]|[_*].|(?P<plain>General|.)')
FRACTION = re.compile(r"[#0?]/([#0?]+|[1-9]\d*)")
DIGITS = re.compile(r"([#0?,]*)(?:\.([#0?]*))?(E[-+][#0]+)?", re.I)
# A double holds 15 digits, of which the General format shows 11.
STORED = Context(prec=15, rounding=ROUND_HALF_UP)
GENERAL = Context(prec=11, rounding=ROUND_HALF_UP)
WIDE = Context(prec=700, rounding=ROUND_HALF_UP)


def displayed(number: float, number_format: str) -> str:
    value = STORED.create_decimal(repr(number))
    prefix, pattern, suffix = _parts(number_format)
    if not value.is_finite():
        return str(value)
    if "%" in suffix and re.search(r'(?<!\\)%(?=[^"]*(?:"[^"]*"[^"]*)*$)', number_format):
        value *= 100
    digits = _digits(abs(value), pattern)
    return f"{'-' * (value < 0)}{prefix}{digits}{suffix}"


def _parts(number_format: str) -> tuple[str, str, str]:
    """The literal text before the digits, their pattern and the text after, for positives."""
    prefix = pattern = suffix = ""
    for token in TOKEN.finditer(number_format[:255]):
        plain = token["plain"] or ""
        if plain == ";":
            break
        if plain and (plain in ("General", *"#0?.,@") or (pattern and plain in "/123456789Ee+-")):
            # Text between digits, as in 000-000, is left out.
            pattern, suffix = pattern + plain, ""
        elif pattern:
            suffix += token["quoted"] or token["escaped"] or plain
        else:
            prefix += token["quoted"] or token["escaped"] or plain
    return prefix, pattern, suffix


def _digits(value: Decimal, pattern: str) -> str:
    if fraction := FRACTION.search(pattern):
        return _as_fraction(value, fraction[1])
    match = DIGITS.fullmatch(pattern)
    # A trailing comma scales by thousands, which the header may or may not say.
    if not match or not pattern or pattern.endswith(","):
        return _general(value)
    whole, decimals = match[1], match[2] or ""
    if match[3]:
        place = Decimal(1).scaleb(value.adjusted() - len(decimals))
        return f"{value.quantize(place, context=WIDE):f}"
    text = f"{value.quantize(Decimal(1).scaleb(-len(decimals)), context=WIDE):f}"
    integer, _, places = text.partition(".")
    places = places.rstrip("0").ljust(decimals.rfind("0") + 1, "0")
    return integer.zfill(whole.count("0")) + (f".{places}" if places else "")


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
