"""The grammar of a spreadsheet's number format, such as `[>=100]0;0.0 "kg"`."""

import operator
import re
from collections.abc import Callable
from decimal import Decimal
from functools import lru_cache
from typing import NamedTuple

TOKEN = re.compile(
    r'"(?P<quoted>[^"]*)"?|\\(?P<escaped>.)|\[\$(?P<currency>[^\]-]*)[^\]]*\]'
    r"|\[(?P<test>[<>=]{1,2}) *(?P<bound>[-+]?\d*\.?\d+(?:E[-+]?\d{1,3})?)\]"
    r"|\[(?P<elapsed>h+|m+|s+)\]|(?P<colour>\[[^\]]*\])|[_*].|(?P<code>General|E[-+]|.)",
    re.I | re.S,
)
TESTS: dict[str, Callable[[Decimal, Decimal], bool]] = {
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
    "=": operator.eq,
    "<>": operator.ne,
}
# In a section's `shape`, the stand-ins for tokens that are not one character of code.
LITERAL, GENERAL, EXPONENT = "'", "G", "E"
LONGEST = 255
# Built-in formats of East Asian editions of Excel, which a workbook gives only by their numbers.
REGIONAL_DATES = dict.fromkeys([*range(27, 37), *range(50, 59)], "yyyy-mm-dd")

Condition = tuple[str, Decimal]


class Section(NamedTuple):
    """One of a format's alternatives. `shape` has one character for each of `tokens`."""

    shape: str = ""
    tokens: tuple[str, ...] = ()
    condition: Condition | None = None
    coloured: bool = False

    @property
    def is_date(self) -> bool:
        """`0 Nm` has a month's letter, but places for digits too."""
        return bool(re.search("[ymdhs]", self.shape)) and not re.search(
            "[0#?G]", re.sub(r"s\.0+", "", self.shape)
        )

    @property
    def only_negative(self) -> bool:
        return bool(self.condition and self.condition[0] in ("<", "<=") and self.condition[1] <= 0)


def section_for(value: Decimal, code: str) -> Section | None:
    for section in _for_numbers(code):
        if not section.condition or TESTS[section.condition[0]](value, section.condition[1]):
            return section
    return None


def text_section(code: str) -> Section | None:
    sections = _sections(code)
    return sections[-1] if len(sections) > 3 or "@" in sections[-1].shape else None


@lru_cache(maxsize=1024)
def _for_numbers(code: str) -> list[Section]:
    """Without conditions of their own, sections are for positives, negatives and zero."""
    sections = [section for section in _sections(code)[:3] if "@" not in section.shape]
    usual: list[str | None] = [None]
    if len(sections) == 2:
        usual = [">=", None if sections[0].condition else "<"]
    elif len(sections) == 3:
        usual = [">", "<", None]
    return [
        section._replace(condition=(test, Decimal(0)))
        if test and not section.condition
        else section
        for section, test in zip(sections, usual, strict=False)
    ]


@lru_cache(maxsize=1024)
def _sections(code: str) -> list[Section]:
    sections = [Section()]
    for token in TOKEN.finditer(code[:LONGEST] or "General"):
        last = sections[-1]
        literal = token["quoted"] or token["escaped"] or token["currency"]
        if token["code"] == ";":
            sections.append(Section())
        elif token["test"] in TESTS:
            sections[-1] = last._replace(condition=(token["test"], Decimal(token["bound"])))
        elif token["colour"]:
            sections[-1] = last._replace(coloured=True)
        elif text := literal or token["elapsed"] or token["code"]:
            kind = LITERAL if literal else _kind(text.lower())
            sections[-1] = last._replace(shape=last.shape + kind, tokens=(*last.tokens, text))
    return sections


def _kind(code: str) -> str:
    if code == "general":
        return GENERAL
    if code in ("e+", "e-"):
        return EXPONENT
    return code[0] if code[0] in "0123456789#?.,%/@ymdhs" else LITERAL
