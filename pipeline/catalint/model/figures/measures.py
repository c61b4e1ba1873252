"""Figures in running text: with their units, as ranges, and repeated in a second unit."""

import re
import unicodedata
from collections.abc import Collection
from typing import NamedTuple

from catalint.model.figures.numbers import DecimalMark, Printed, parse_number
from catalint.model.figures.units import Unit, Units

_NUMBER = re.compile(
    r"(?<![\w.,^])(?P<digits>[-+−]?(?:(?:\d{1,4}[ -])?\d{1,3}[/⁄]\d{1,3}|(?:\d{1,4} ?)?[¼-¾⅛-⅞]"
    r"|\d{1,3}(?: \d{3})+|[.,]?\d+(?:[.,]\d+)*))(?![\d⁄])"
    r"(?: ?× ?10(?P<power>\^-?\d{1,2}|⁻?[⁰¹²³⁴-⁹]{1,2}))?"
)
_ANY_FRACTION = re.compile(r"(?:(\d+)[ -])?(\d+)/([1-9]\d*)")
_WORD = r"(?:%|[\"″”]|''|(?:° ?)?[A-Za-zµ]+(?:[-/·][A-Za-z]+)?(?:[²³]|\^?2\b)?(?!\w))"
_UNIT = re.compile(rf" ?(?P<first>{_WORD})(?:[ .]{{1,2}}{_WORD})?")
_OPENING = re.compile(r" ?[(\[] ?[±~≈]? ?")
_CLOSING = re.compile(r"\.? ?[)\]]")
_DASHES = ("-", "–", "—", "…", "...")
_NEXT_WORD = re.compile(r" [^\W\d]")


class Figure(NamedTuple):
    """One number. `end` is past its unit, and `units` are all that are spelled like that."""

    raw: str
    number: Printed
    units: tuple[Unit, ...]
    start: int
    end: int
    # The number in brackets after it.
    twin: "Figure | None" = None

    def unit(self, dimension: str) -> Unit | None:
        return next((unit for unit in self.units if unit.dimension == dimension), None)


class Measure(NamedTuple):
    """One figure, or the two ends of a range. `end` is past any brackets."""

    figures: tuple[Figure, ...]
    end: int

    @property
    def start(self) -> int:
        return self.figures[0].start


def find_measures(
    text: str, decimal: DecimalMark, units: Units, range_words: Collection[str]
) -> list[Measure]:
    """`-34°C to 204°C (-30°F to 400°F)` is one measure: two figures, each with a twin."""
    figures = _figures(text, decimal, units)
    measures: list[Measure] = []
    index = 0

    def ranges(end: int, low: Figure, at: int) -> bool:
        if at >= len(figures):
            return False
        gap = text[end : figures[at].start].strip().casefold()
        alike = not low.units or low.units == figures[at].units
        return alike and (gap in _DASHES or gap in range_words)

    def bracketed(end: int, at: int, count: int) -> re.Match[str] | None:
        inside = figures[at : at + count]
        if len(inside) < count or not _OPENING.fullmatch(text, end, inside[0].start):
            return None
        if count > 1 and not ranges(inside[0].end, inside[0], at + 1):
            return None
        return _CLOSING.match(text, inside[-1].end)

    while index < len(figures):
        ends: list[Figure] = []
        end = 0
        while not ends or (len(ends) == 1 and ranges(end, ends[0], index)):
            figure, end, index = figures[index], figures[index].end, index + 1
            if closing := bracketed(end, index, 1):
                figure, end, index = figure._replace(twin=figures[index]), closing.end(), index + 1
            ends.append(figure)
        if len(ends) == 2 and (closing := bracketed(end, index, 2)):
            twins = _sharing_units(figures[index : index + 2])
            ends = [figure._replace(twin=twin) for figure, twin in zip(ends, twins, strict=True)]
            end, index = closing.end(), index + 2
        measures.append(Measure(_sharing_units(ends), end))
    return measures


def _sharing_units(ends: list[Figure]) -> tuple[Figure, ...]:
    return tuple(figure._replace(units=figure.units or ends[-1].units) for figure in ends)


def _figures(text: str, decimal: DecimalMark, units: Units) -> list[Figure]:
    figures: list[Figure] = []
    for match in _NUMBER.finditer(text):
        spelled, end = _unit(text, match.end(), units)
        number = parse_number(match["digits"], decimal)
        if number is None and all(unit.name == "in" for unit in spelled):
            number = _odd_fraction(match["digits"])
        if number is None or (figures and match.start() < figures[-1].end):
            continue
        if match["power"]:
            power = unicodedata.normalize("NFKC", match["power"]).lstrip("^").replace("−", "-")
            number = Printed(number.value * 10.0 ** int(power), number.step * 10.0 ** int(power))
        # In `Figure 2 in the manual`, the word is no inch.
        if text[match.end() : end] == " in" and match[0].isdigit() and _NEXT_WORD.match(text, end):
            spelled, end = (), match.end()
        figures.append(Figure(match[0], number, spelled, match.start(), end))
    return figures


def _odd_fraction(text: str) -> Printed | None:
    """A misprinted inch fraction, such as 5/6, must be read to be found wrong."""
    match = _ANY_FRACTION.fullmatch(text)
    return Printed(int(match[1] or 0) + int(match[2]) / int(match[3])) if match else None


def _unit(text: str, start: int, units: Units) -> tuple[tuple[Unit, ...], int]:
    if match := _UNIT.match(text, start):
        for end in (match.end(), match.end("first")):
            if spelled := units.spelled(text[start:end]):
                return tuple(spelled), end
    return (), start
