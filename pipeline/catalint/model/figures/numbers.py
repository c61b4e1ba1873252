"""Numbers as catalogs print them: with a precision, and in more than one convention."""

import re
import unicodedata
from collections import Counter
from collections.abc import Iterable
from decimal import Context, Decimal
from functools import lru_cache
from typing import Literal, NamedTuple

from catalint.model.figures.interval import Interval

DecimalMark = Literal[".", ","]

# Longer runs of digits are codes, and would not survive as floats.
MAX_DIGITS = 15

# Nine cells in ten look like this.
_SIMPLE = re.compile(r"[0-9]{1,9}(?:\.([0-9]{1,6}))?")
_VULGAR_FRACTION = re.compile("[¼-¾⅐-⅞]")
_FOOTNOTE = re.compile(r"\s*[*†‡⁰¹²³⁴-⁹⁽⁾][*†‡⁰¹²³⁴-⁹⁽⁾), ]*$")
_FRACTION = re.compile(r"(?:([0-9]{1,4})[ -])?([0-9]{1,3})[/⁄]([0-9]{1,3})")
_SPACED_THOUSANDS = re.compile(r"[1-9][0-9]{0,2}(?:[ '’][0-9]{3})+(?:[.,][0-9]+)?")
_AMBIGUOUS = re.compile(r"[-+−–]?[1-9][0-9]{0,2}[.,][0-9]{3}")
# As programs export numbers: 1.37E-05, and 66.40000000000001 for 66.4.
_EXPORTED = re.compile(r"[0-9](?:[.,][0-9]{1,17})?[eE][-+][0-9]{1,2}|[0-9]{1,9}[.,][0-9]{9,20}")
_SCIENTIFIC = re.compile(
    r"([-−–]?[0-9.,]{1,12}) ?[x×·] ?10 ?(?:([⁻⁺]?[⁰¹²³⁴-⁹]{1,2})|\^?([-−–][1-9])|\^([1-9]))"
)
_EXPONENT = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺−–", "0123456789-+--")
_DECIMALS = {
    ".": re.compile(r"([0-9]*|[1-9][0-9]{0,2}(?:,[0-9]{3})+)(?:\.([0-9]+))?"),
    ",": re.compile(r"([0-9]*|[1-9][0-9]{0,2}(?:\.[0-9]{3})+)(?:,([0-9]+))?"),
}


class Printed(NamedTuple):
    """A number and the size of its last digit. A step of zero marks an exact number."""

    value: float
    step: float = 0.0

    @property
    def interval(self) -> Interval:
        return Interval(self.value - self.step / 2, self.value + self.step / 2)


@lru_cache(maxsize=1 << 16)
def parse_number(text: str, decimal: DecimalMark = ".") -> Printed | None:
    """Read a text that is one number and nothing else, but for a footnote mark.

    `decimal` settles only what can be read both ways (`22.500`): `18.8` and `257,8` speak for
    themselves.
    """
    if (simple := _SIMPLE.fullmatch(text)) and (decimal == "." or len(simple[1] or "") != 3):
        return Printed(float(text), 10.0 ** -len(simple[1] or ""))
    if (power := _SCIENTIFIC.fullmatch(text)) and (digits := parse_number(power[1], decimal)):
        exponent = int((power[2] or power[3] or power[4]).translate(_EXPONENT))
        return Printed(float(f"{digits.value:.12f}e{exponent}"), digits.step * 10.0**exponent)
    text = _FOOTNOTE.sub("", " ".join(text.split())[:64])
    sign = -1 if text.startswith(("-", "−", "–")) else 1
    if text.startswith(("-", "−", "–", "+")):
        text = text[1:].lstrip()
    number = _fraction(text) or _decimal(text, decimal) or _decimal(text, other_mark(decimal))
    return number and Printed(sign * number.value + 0.0, number.step)


def trailing_zeros(whole: float) -> int:
    digits = f"{whole:.0f}"
    return len(digits) - len(digits.rstrip("0"))


def significant_digits(value: float) -> int:
    return len(f"{abs(value):.9e}"[:11].rstrip("0")) - 1


def other_mark(decimal: DecimalMark) -> DecimalMark:
    return "," if decimal == "." else "."


@lru_cache(maxsize=1 << 16)
def is_ambiguous(text: str) -> bool:
    """Whether the one mark in a number may separate either decimals or thousands."""
    return (
        not text.isdigit()
        and _AMBIGUOUS.fullmatch(_FOOTNOTE.sub("", text.strip()[:64])) is not None
    )


@lru_cache(maxsize=1 << 16)
def shown_mark(text: str) -> DecimalMark | None:
    """The decimal mark that a number proves, if it proves one."""
    if "." not in text and "," not in text:
        return None
    text = text.strip().lstrip("+-−– ")
    with_point, with_comma = _decimal(text, "."), _decimal(text, ",")
    if (with_point is None) == (with_comma is None):
        return None
    return "." if with_point else ","


def prevailing_mark(texts: Iterable[str]) -> DecimalMark | None:
    """The decimal mark that most numbers prove; None when they are silent or evenly split."""
    votes = Counter(map(shown_mark, texts))
    if votes["."] == votes[","]:
        return None
    return "." if votes["."] > votes[","] else ","


def format_number(value: float, step: float = 0.0) -> str:
    """A number for a message: to the digit that `step` gives, or else to six figures."""
    if step > 0:
        decimals = len(f"{step:.9f}".rstrip("0").partition(".")[2])
        return f"{value:.{decimals}f}"
    if abs(value) >= 1e5:
        return f"{value:.0f}"
    return f"{Decimal(f'{value:.6g}'):.12f}".rstrip("0").rstrip(".")


def _fraction(text: str) -> Printed | None:
    text = _VULGAR_FRACTION.sub(lambda m: " " + unicodedata.normalize("NFKD", m[0]), text)
    match = _FRACTION.fullmatch(" ".join(text.split()))
    if not match:
        return None
    whole, numerator, denominator = (int(group or 0) for group in match.groups())
    # Inches are halved again and again; 24/28 is a size name.
    if denominator not in (2, 4, 8, 16, 32, 64, 128) or not 0 < numerator < denominator:
        return None
    return Printed(whole + numerator / denominator)


def _decimal(text: str, decimal: DecimalMark) -> Printed | None:
    if _SPACED_THOUSANDS.fullmatch(text):
        text = re.sub("[ '’]", "", text)
    elif _EXPORTED.fullmatch(text) and other_mark(decimal) not in text:
        number = Decimal(text.replace(",", "."))
        if len(number.as_tuple().digits) > MAX_DIGITS:
            number = number.normalize(Context(prec=MAX_DIGITS - 3))
        text = f"{number:f}".replace(".", decimal)
    match = _DECIMALS[decimal].fullmatch(text)
    if not match:
        return None
    whole, decimals = match[1].replace(other_mark(decimal), ""), match[2] or ""
    if not 0 < len(whole) + len(decimals) <= MAX_DIGITS:
        return None
    return Printed(float(f"{whole}.{decimals}0"), 10.0 ** -len(decimals))
