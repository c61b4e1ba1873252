"""What a cell looks like, and the numbers in cells that hold more than one."""

import re
from collections import Counter
from collections.abc import Iterable
from functools import lru_cache
from typing import Literal

from catalint.model.numbers import parse_number
from catalint.model.text import plain

Shape = Literal[
    "empty", "dash", "number", "screw", "screws", "tolerance", "range", "pair", "code", "text"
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
_NOTHING = re.compile(r"[-–—−_/]+|n/?a\.?", re.IGNORECASE)


@lru_cache(maxsize=1 << 16)
def shape(text: str) -> Shape:
    if parse_number(text) is not None:
        return "number"
    text = plain(text)
    if not text:
        return "empty"
    if len(text) > _LONGEST_VALUE:
        return "text"
    if parse_number(text) is not None:
        return "number"
    if _NOTHING.fullmatch(text):
        return "dash"
    for compound in _COMPOUNDS:
        if numbers_in(text, compound):
            return compound
    # `L1` and `Size 2` are labels; `WK 15` and `24-10` are names of things.
    digits = sum(character.isdigit() for character in text)
    worded = text.count(" ") > 3 or len(text) > 6 * digits
    return "code" if digits >= 2 and len(text) >= 4 and not worded else "text"


def is_value(text: str) -> bool:
    return shape(text) not in ("empty", "dash", "text")


def is_blank(text: str) -> bool:
    return shape(text) in ("empty", "dash")


@lru_cache(maxsize=1 << 16)
def numbers_in(text: str, kind: Shape) -> tuple[str, ...]:
    """The texts of the numbers in a cell of that shape; none if it has another shape."""
    text = plain(text)
    if kind == "number":
        return (text,) if parse_number(text) is not None else ()
    match = _COMPOUNDS[kind].fullmatch(text[: _LONGEST_VALUE + 1]) if kind in _COMPOUNDS else None
    texts = tuple(group.strip() for group in match.groups() if group) if match else ()
    numbers = [number for number in map(parse_number, texts) if number is not None]
    descending = kind == "range" and len(numbers) == 2 and numbers[0].value > numbers[1].value
    return () if len(numbers) < len(texts) or descending else texts


def prevailing_shape(texts: Iterable[str]) -> Shape:
    shapes = Counter(map(shape, texts))
    del shapes["empty"], shapes["dash"]
    return shapes.most_common(1)[0][0] if shapes else "empty"
