"""What a cell looks like, and the numbers in cells that hold more than one."""

import re
from collections import Counter
from collections.abc import Iterable
from functools import lru_cache
from typing import Literal

from catalint.model.figures.numbers import DecimalMark, parse_number
from catalint.model.language.text import plain

Shape = Literal[
    "empty",
    "dash",
    "ditto",
    "number",
    "amount",
    "screw",
    "screws",
    "tolerance",
    "range",
    "pair",
    "code",
    "text",
]
THREADS = ("screw", "screws")

_LONGEST_VALUE = 48
_NUMBER = r"[\d.,]+"
_MIXED = r"[\d.,/ ¼-¾⅐-⅞]+"
_SCREW = rf"M ?(\d{{1,2}}(?:[.,]\d)?)(?:(?: ?[xX×*] ?| )({_NUMBER}))?\*?"
_COMPOUNDS: dict[Shape, re.Pattern[str]] = {
    "screw": re.compile(_SCREW),
    "screws": re.compile(rf"(\d{{1,3}}) ?[xX×*–-]? ?{_SCREW}"),
    "tolerance": re.compile(rf"([-+−] ?{_NUMBER}|0) ?/ ?([-+−] ?{_NUMBER}|0)"),
    "range": re.compile(rf"({_MIXED})(?:[-–—−…÷~]|\.\.\.|to|bis|à|a)({_MIXED})"),
    "pair": re.compile(rf"({_NUMBER}) ?[xX×] ?({_NUMBER})"),
}
# `3/8-16` is a thread with 16 turns to the inch. No range runs from a fraction as far as that.
_INCH_THREAD = re.compile(r"\d{1,2}/\d{1,2} ?[-–] ?(?:9|[1-7]\d)")
_NOTHING = re.compile(r"[-–—−‐‑―_/. …·]+\*?|#?n/?a\.?", re.IGNORECASE)
_DITTO = re.compile(
    r"(?:[-–] ?)?(?:[\"”„“″〃]|''|,,)(?: ?[-–])?|do\.|ditto|idem|dto\.?", re.IGNORECASE
)
# What may stand around a number without changing it: a diameter sign, a fit, a footnote mark.
_MARKS = r"*†‡•∆Δ▲△■□◆◊★☆♦#§①-⑳➀-➓"
_BEFORE = re.compile(rf"^(?:[:Øø⌀∅φΦϕ±~≈$€£{_MARKS}] ?|(?i:ca|approx|dia)\. ?)+")
_GRADE = r"(?:[efghjkmnprEFGHJKMNP]|js|JS)(?:[4-9]|1[0-3])"
_FIT = rf"(?: |(?=[hHkmjg])){_GRADE}(?:/{_GRADE})?| ?\({_GRADE}\)| ?[Øø⌀]"
_DEVIATIONS = r" [-+−][\d.,]+ ?/ ?[-+−]?[\d.,]+"
_AFTER = re.compile(
    rf"(?:{_FIT}|{_DEVIATIONS}"
    rf"| ?± ?[\d.,]+| \d\)| ?\([1-9a-z]\)| ?[{_MARKS}€]"
    r"| ?[⁺⁻±ᵃ-ᶻʰ-ʸᴬ-ᵂ][⁺⁻⁰¹²³⁴-⁹˒˙₀-₉₊₋ᵃ-ᶻ /.,]*)+$"
)
_AMOUNT = re.compile(
    r"([-+−]?[\d.,¼-¾⅐-⅞][\d.,/ ¼-¾⅐-⅞]{0,16}?(?: ?[x×] ?10[⁻⁰¹²³⁴-⁹]+)?)( ?)"
    r"((?:[^\W\d¼-¾⅐-⅞]|[\"”″'°%])(?:[^\d]|[2-4](?!\d)|(?<=-)1){0,11})"
)


@lru_cache(maxsize=1 << 16)
def shape(text: str) -> Shape:
    if parse_number(text) is not None:
        return "number"
    text = plain(text)
    if not text:
        return "empty"
    if len(text) > _LONGEST_VALUE:
        return "text"
    if _NOTHING.fullmatch(text):
        return "dash"
    if _DITTO.fullmatch(text):
        return "ditto"
    for compound in _COMPOUNDS:
        if numbers_in(text, compound):
            return compound
    if numbers_in(text, "number"):
        return "number"
    if (amount := split_amount(text)) and _is_set_off(text, amount[1]):
        return "amount"
    # `L1` and `Size 2` are labels; `KX 15` and `24-10` are names of things.
    digits = sum(character.isdigit() for character in text)
    worded = text.count(" ") > 3 or len(text) > 6 * digits
    return "code" if digits >= 2 and len(text) >= 4 and not worded else "text"


@lru_cache(maxsize=1 << 14)
def split_amount(text: str) -> tuple[str, str] | None:
    """The number of `20 mm`, and what may be its unit."""
    text = plain(text)[:_LONGEST_VALUE]
    # The raised figures of `min⁻¹` are no tolerance.
    bare = _BEFORE.sub("", text) if re.search(r"[a-z]⁻[¹²]$", text) else _undecorated(text)
    match = _AMOUNT.fullmatch(bare)
    if match and parse_number(match[1]) is not None and match[3].count(" ") < 2:
        return match[1], match[3]
    return None


def _is_set_off(text: str, tail: str) -> bool:
    """`240P` and `160SL` are names, unlike `20 G`, `20mm` and `3/4"`."""
    return f" {tail}" in text or not (tail.isalpha() and (tail.isupper() or len(tail) == 1))


def _undecorated(text: str) -> str:
    text = _AFTER.sub("", _BEFORE.sub("", text[:_LONGEST_VALUE]))
    return text[1:-1] if text[:1] + text[-1:] in ("()", "[]") else text


def is_value(text: str) -> bool:
    return shape(text) not in ("empty", "dash", "ditto", "text")


def is_blank(text: str) -> bool:
    return shape(text) in ("empty", "dash")


@lru_cache(maxsize=1 << 16)
def numbers_in(text: str, kind: Shape) -> tuple[str, ...]:
    """The texts of the numbers in a cell of that shape; none if it has another shape."""
    text = plain(text)
    if kind == "number":
        bare = (form for form in (text, _undecorated(text)) if parse_number(form) is not None)
        return tuple(bare)[:1]
    if _INCH_THREAD.fullmatch(text):
        return ()
    match = (
        _COMPOUNDS[kind].fullmatch(_BEFORE.sub("", text[: _LONGEST_VALUE + 1]).rstrip("* "))
        if kind in _COMPOUNDS
        else None
    )
    texts = tuple(group.strip() for group in match.groups() if group) if match else ()
    numbers = [number for number in map(parse_number, texts) if number is not None]
    descending = kind == "range" and len(numbers) == 2 and numbers[0].value > numbers[1].value
    return () if len(numbers) < len(texts) or descending else texts


def prevailing_shape(texts: Iterable[str]) -> Shape:
    shapes = Counter(map(shape, texts))
    del shapes["empty"], shapes["dash"], shapes["ditto"]
    return shapes.most_common(1)[0][0] if shapes else "empty"


def number_in(text: str, decimal: DecimalMark = ".") -> float | None:
    """The number of a cell that holds one, whatever its unit."""
    texts = numbers_in(text, "number") or split_amount(text)
    number = parse_number(texts[0], decimal) if texts else None
    return number and number.value
