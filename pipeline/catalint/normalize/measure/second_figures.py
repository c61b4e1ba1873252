"""One value printed in two units, in one cell or on two lines. Each figure gets a column."""

import math
import re
from itertools import pairwise, product
from statistics import median
from typing import NamedTuple

from catalint.knowledge import Knowledge
from catalint.model.figures.numbers import DecimalMark
from catalint.model.records.findings import Place
from catalint.normalize.shape.forms import is_value, number_in, shape, split_amount
from catalint.normalize.shape.grid import Grid
from catalint.normalize.shape.header import Header
from catalint.normalize.shape.lines import Line, reworded
from catalint.normalize.vocabulary import vocabulary

_TWO_FIGURES = (
    re.compile(r"([^()\[\]{}]+?)\s*[(\[{]([^()\[\]{}]+)[)\]}]"),
    re.compile(r"([^\n]+)\n([^\n]+)"),
    re.compile(r"([^/|]+?) ?[/|] ?([^/|]+)"),
    re.compile(r"(\S+|\d+ \d+/\d+) (\S+)"),
)
_NEAR = 0.03
# The share of a column's cells, and of a table's rows and columns, that make it a habit.
_HABIT = 0.6

Figures = dict[int, tuple[Place, Place]]
"""The first and the second figure of a column, by row."""


class Paired(NamedTuple):
    # Empty where the cells carry their units.
    unit: str
    inferred: bool
    twin_of: int | None


def split_second_figures(
    grid: Grid, header: Header, mentioned: list[str], decimal: DecimalMark, knowledge: Knowledge
) -> dict[int, Paired]:
    """Adds columns to the grid and the header. Only a ratio that converts units proves a pair."""
    judge = _Judge(header, mentioned, decimal, knowledge)
    found = _on_two_lines(grid, judge)
    for column in range(header.printed_width):
        announced = any(heading.label.more_units for heading in header.stacks[column])
        cells = {row: place for row, line in enumerate(grid.body) if (place := line[column])}
        figures = {
            row: pair for row, place in cells.items() if (pair := _in_one_cell(place, announced))
        }
        if (
            figures
            and len(figures)
            >= _HABIT * sum(any(map(str.isdigit, p.content.text)) for p in cells.values())
            and (units := judge.units(column, figures))
        ):
            found[column] = figures, units
    pairs: dict[int, Paired] = {}
    for column, (figures, (first, second, inferred)) in found.items():
        twin = grid.width
        for line in grid.header + grid.body:
            line.append(None)
        header.stacks.append(list(header.stacks[column]))
        for row, (one, other) in figures.items():
            whole = grid.body[row][column]
            grid.body[row][column], grid.body[row][twin] = one, other
            for line in grid.body[row + 1 :]:
                if line.spanned.get(column) != whole:
                    break
                line.spanned |= {column: one, twin: other}
        pairs |= {column: Paired(first, inferred, None), twin: Paired(second, inferred, column)}
    return pairs


class _Judge:
    def __init__(
        self, header: Header, mentioned: list[str], decimal: DecimalMark, knowledge: Knowledge
    ) -> None:
        self._header, self._mentioned, self._decimal = header, mentioned, decimal
        self._knowledge = knowledge

    def units(self, column: int, figures: Figures) -> tuple[str, str, bool] | None:
        """The two units that the figures convert between, and whether they had to be inferred."""
        numbers = (
            [number_in(p.content.text, self._decimal) for p in pair] for pair in figures.values()
        )
        ratios = [
            second / first for first, second in numbers if first and second and first > 0 < second
        ]
        if not ratios:
            return None
        ratio, stack = median(ratios), self._header.stacks[column]
        carried = [split_amount(place.content.text) for place in next(iter(figures.values()))]
        if carried[0] and carried[1]:
            return (
                ("", "", False)
                if self._closest(ratio, [carried[0][1]], [carried[1][1]], 0.1)
                else None
            )
        own = [unit for h in stack for unit in (h.label.unit, *h.label.more_units) if unit]
        printed = own + self._mentioned
        if pair := self._closest(ratio, own, own, 0.1) or self._closest(
            ratio, own or printed, printed
        ):
            return *pair, False
        units = self._knowledge.units
        hinted = vocabulary(self._knowledge).dimensions(" ".join(h.label.words for h in stack))
        usual = [
            u
            for u in units.all()
            if (u.name not in self._knowledge.rare_units and u.dimension in (hinted or ["length"]))
            or (own and u.name not in self._knowledge.rare_units)
        ]
        names = [unit.name for unit in usual]
        steady = len(ratios) > 2 and sum(
            abs(r / ratio - 1) < _NEAR for r in ratios
        ) >= _HABIT * len(ratios)
        pair = self._closest(ratio, own or names, names, 0.01) or self._closest(
            ratio, names, own, 0.01
        )
        return (*pair, True) if pair and steady else None

    def _closest(
        self, ratio: float, firsts: list[str], seconds: list[str], near: float = _NEAR
    ) -> tuple[str, str] | None:
        read = self._knowledge.units.read
        misses = [
            (abs(math.log(ratio * other.factor / one.factor)), one.name, other.name)
            for first, second in product(dict.fromkeys(firsts), dict.fromkeys(seconds))
            for one, other in product(read(first), read(second))
            if one.dimension == other.dimension and one.factor != other.factor and not one.offset
        ]
        best = min(misses, default=None)
        return best[1:] if best and best[0] < near else None


def _in_one_cell(place: Place, announced: bool) -> tuple[Place, Place] | None:
    """Only under two units may `280 207` be two figures."""
    text = place.content.text
    if (
        len(text) < 3
        or len(text) > 40
        or (shape(text) == "number" and "\n" not in text and not announced)
    ):
        return None
    for pattern in _TWO_FIGURES:
        match = pattern.fullmatch(text)
        if match and all(number_in(piece) is not None for piece in match.groups()):
            return reworded(place, match[1]), reworded(place, match[2])
    return None


def _on_two_lines(grid: Grid, judge: _Judge) -> dict[int, tuple[Figures, tuple[str, str, bool]]]:
    """Each product has two lines, of which only one has its name. Folds them into one."""
    for key in range(min(grid.width, 3)):
        named = [bool(line[key]) for line in grid.body]
        upper = [r for r, (a, b) in enumerate(pairwise(named)) if a and not b]
        if named and not named[0]:
            upper = [r for r, (a, b) in enumerate(pairwise(named)) if b and not a]
        if not upper or 2 * len(upper) < 0.8 * len(named):
            continue
        columns = {
            column: figures
            for column in range(grid.width)
            if (
                figures := {
                    r: (a, b)
                    for r in upper
                    if (a := grid.body[r][column])
                    and (b := grid.body[r + 1][column])
                    and is_value(a.content.text)
                    and is_value(b.content.text)
                }
            )
        }
        units = {
            column: found
            for column, figures in columns.items()
            if (found := judge.units(column, figures))
        }
        if units and len(units) >= _HABIT * len(columns):
            rows = _fold(grid, upper)
            return {
                c: ({rows[r]: pair for r, pair in figures.items()}, units.get(c, ("", "", False)))
                for c, figures in columns.items()
            }
    return {}


def _fold(grid: Grid, upper: list[int]) -> dict[int, int]:
    """Returns the new index of each row that stays."""
    lower = {row + 1 for row in upper}
    for row in upper:
        first, second = grid.body[row], grid.body[row + 1]
        grid.body[row] = Line((a or b for a, b in zip(first, second, strict=True)), first.spanned)
    rows = {old: new for new, old in enumerate(r for r in range(len(grid.body)) if r not in lower)}
    grid.body[:] = [grid.body[old] for old in rows]
    grid.asides = {rows[old]: place for old, place in grid.asides.items() if old in rows}
    return rows
