"""Plain notation as numbers with their units, words and signs."""

import re
from typing import Literal, NamedTuple

from catalint.model.figures.numbers import (
    DecimalMark,
    Printed,
    is_ambiguous,
    other_mark,
    parse_number,
    prevailing_mark,
    shown_mark,
)
from catalint.model.records.findings import Place
from catalint.validate.examples.measures import PrintedUnit
from catalint.validate.examples.reading.markup import BREAK, CELL, LINE, PARAGRAPH
from catalint.validate.examples.tree import PI, Figure
from catalint.validate.examples.vocabulary import Vocabulary

Kind = Literal["number", "word", "sign", "equals", "open", "close", "built", "stop", "unknown"]

_DIGITS = r"\d+(?:[.,]\d+)*|(?<![\w.)])\.\d+"
_TOKEN = re.compile(
    rf"""(?P<gap>[ $\n]*)(?:
    (?P<number>
        (?:\d{{1,3}}[ -])?\d\d?/(?:2|4|8|16|32|64)(?=\ ?(?:''|["″”]|in\b))
        |(?<![\^/])\d{{1,3}}\ (?:1/2|[13]/4|[1357]/8|\d\d?/(?:16|32|64))(?![\d.,]?\d)
        |(?<!\^)[1-9]\d{{0,2}}(?:[ '’]\d{{3}})+(?!\d)(?:[.,]\d+)?
        |{_DIGITS})
        (?:\ ?[×·x*.]\ ?10\^(?P<power>-?\d\d?)(?!\d)|[eE](?P<exponent>[-+]?\d\d?)\b)?
    |(?P<sign>[-+×·*/^]|(?<=[\d\s)}}])[xX](?=[\s\d(\\])(?!\s*=)|(?<=\ )[.•](?=\ ))
    |(?P<word>{PI}|[^\W\d_]\w*)
    |(?P<equals>[=≈≅]+)|(?P<open>[(\[{{])|(?P<close>[)\]}}])|(?P<built>\\frac|\\sqrt|√)
    |(?P<stop>[.,;:!?<>≤≥→⇒|•#"“”„\f\t\v])|(?P<unknown>\\\w+|.)|\Z)""",
    re.VERBOSE,
)
_UNIT_GAP = re.compile(r"-(?=[a-z])|[ $\n]*")
_OPERAND_AHEAD = re.compile(r"[\s$]*[\d(\\√]")
# `4 screws × 12 kN`: the word counts something, and is no symbol.
_COUNTED = re.compile(r" ([^\W\d_]{4,20})(?= [×x·*/+] )")


class Token(NamedTuple):
    kind: Kind
    text: str
    place: Place
    spaced: bool = True
    # A line or a piece of LaTeX ends before it, so the two may have nothing to do with each other.
    parted: bool = False
    figure: Figure | None = None

    @property
    def ends_operand(self) -> bool:
        return self.kind in ("number", "word", "close")


class Lexer:
    """`text` is in plain notation, with a separator after each of `places` but the last."""

    def __init__(
        self, text: str, places: list[Place], decimal: DecimalMark, vocabulary: Vocabulary
    ) -> None:
        self._text, self._places, self._vocabulary = text, places, vocabulary
        numbers = re.findall(_DIGITS, text)
        self._decimal = prevailing_mark(numbers) or decimal
        self._mixed = len({decimal, *filter(None, map(shown_mark, numbers))}) > 1
        self._tokens: list[Token] = []
        self._place = 0
        self._in_list = False

    def tokens(self) -> list[Token]:
        start = 0
        while (match := _TOKEN.match(self._text, start)) and match.lastgroup != "gap":
            start = self._read(match)
        return self._tokens

    def _read(self, match: re.Match[str]) -> int:
        gap, end = match["gap"], match.end()
        self._place += gap.count(LINE)
        text, place = match[0][len(gap) :], self._places[self._place]
        kind: Kind = "number" if match["number"] else match.lastgroup  # type: ignore[assignment]
        figure = None
        if kind == "number":
            figure, end = self._figure(match, place)
            kind = kind if figure else "unknown"
        elif kind == "sign":
            kind, text = self._sign(text, gap, end)
        elif kind == "word" and text in self._vocabulary.settings.functions:
            kind = "unknown"
        elif kind == "equals":
            # An aligned calculation goes on with `=` on its next line.
            while self._tokens and self._tokens[-1].text in (BREAK, PARAGRAPH, CELL):
                self._tokens.pop()
        elif text in (PARAGRAPH, CELL):
            self._place += 1
        if LINE in gap or text == PARAGRAPH:
            self._in_list = kind == "stop" and text in "-*"
        self._tokens.append(Token(kind, text, place, bool(gap), bool(gap.strip(" ")), figure))
        return end

    def _sign(self, text: str, gap: str, end: int) -> tuple[Kind, str]:
        """Tell arithmetic from bullets, dashes, hyphens and footnote marks."""
        last = self._tokens[-1] if self._tokens else None
        following = self._text[end : end + 6]
        if last is None or last.kind == "stop":
            bullet = text in "*•." or (text == "-" and not following[:1].isdigit())
            if bullet or text in "xX":
                self._in_list = bullet
                return ("stop" if bullet else "unknown"), text
        elif text in "-*•" and last.ends_operand:
            operand = _OPERAND_AHEAD.match(self._text, end)
            bullet = LINE in gap and (self._in_list or last.kind == "word" or not operand)
            dash = last.kind == "number" and re.fullmatch(r" ?[^\W\d_]{5,}", following)
            footnote = text == "*" and bool(gap) != following[:1].isspace() and not operand
            if bullet or dash or footnote:
                return "stop", text
        return "sign", text if text in "-+/^" else "*"

    def _figure(self, match: re.Match[str], place: Place) -> tuple[Figure | None, int]:
        digits, end = match["number"], match.end()
        number = parse_number(digits, self._decimal)
        if number is None:
            return None, end
        alternative = None
        if power := match["power"] or match["exponent"]:
            number = Printed(*(part * 10.0 ** int(power) for part in number))
        elif self._mixed and is_ambiguous(digits):
            alternative = parse_number(digits, other_mark(self._decimal))
        raw = match[0][len(match["gap"]) :]
        unit, end = self._unit(end)
        return Figure(raw, number, unit, place, len(self._tokens), alternative), end

    def _unit(self, start: int) -> tuple[PrintedUnit, int]:
        gap = _UNIT_GAP.match(self._text, start)
        unit, end = self._vocabulary.units.at(self._text, gap.end() if gap else start)
        lines = self._text.count(LINE, start, end)
        # A line that begins `m = 5` holds a symbol.
        if unit.text and not (lines and len(unit.text) == 1 and "=" in self._text[end : end + 3]):
            self._place += lines
            return unit, end
        if counted := _COUNTED.match(self._text, start):
            return PrintedUnit(counted[1]), counted.end()
        return PrintedUnit(), start
