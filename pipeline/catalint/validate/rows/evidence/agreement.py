"""The trial of cells that should print one value."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from catalint.model.figures.interval import ANYTHING, Interval
from catalint.model.language.wording import listed, printed
from catalint.model.records.catalog import Observation, Row
from catalint.model.records.findings import Working
from catalint.validate.rows.ranges import working
from catalint.validate.rows.tables import Tables
from catalint.validate.rows.trial import Standing, Trial

_MOST_NAMED = 3
_HAIR = 0.001
_SHARES = {1: "", 0.5: "half of it, ", 2: "twice it, "}


class Print(NamedTuple):
    """`cell` prints the common value times `scale`."""

    row: Row
    cell: Observation
    scale: float = 1.0


class Leeway(NamedTuple):
    """The share by which prints may differ beyond their rounding: in one unit, and in two."""

    same_unit: float = 0.0
    converted: float = 0.0

    def allowed(self, one: Print, beside: Print) -> Interval:
        """What `beside` may print, given `one`."""
        assert one.cell.interval
        share = self.same_unit if one.cell.unit == beside.cell.unit else max(self)
        return one.cell.interval.scaled(beside.scale / one.scale).widened(share)

    def agree(self, one: Print, other: Print) -> bool:
        first, second = one.cell, other.cell
        if first.value is None or second.value is None or second.interval is None:
            return first.agrees_with(second)
        if one.scale == other.scale and first.unit == second.unit and first.step == second.step:
            return abs(first.value - second.value) <= self.same_unit * abs(first.value)
        return self.allowed(one, other).overlaps(second.interval)


EXACT = Leeway()


class AgreementTrial(Trial):
    """A failed one sets the first print against the others, which agree among themselves."""

    __slots__ = ("leeway", "prints")
    evidence = "twin"

    def __init__(
        self,
        rule: str,
        prints: Sequence[Print],
        passed: bool,
        standing: Standing,
        leeway: Leeway,
    ) -> None:
        rows = tuple([p.row for p in (prints if passed or len(prints) == 2 else prints[:1])])
        super().__init__(rule, rows, tuple([p.cell for p in prints]), passed, standing)
        self.prints = prints
        self.leeway = leeway

    def implied(self, cell: Observation) -> Interval | None:
        if not self.passed and len(self.prints) > 2 and cell is not self.cells[0]:
            return None
        if cell.interval is None:
            return ANYTHING
        allowed = self._others_say(cell)
        step = cell.step * cell.factor
        if self.passed or allowed.width <= step / 2:
            return allowed
        # 2.70 would not agree with 2.69, though their ranges touch.
        return Interval(allowed.low + _HAIR * step, allowed.high - _HAIR * step)

    def likeliest(self, cell: Observation) -> float | None:
        return self._others_say(cell).middle if cell.interval and not self.passed else None

    def _others_say(self, cell: Observation) -> Interval:
        own = next(p for p in self.prints if p.cell is cell)
        others = (self.leeway.allowed(p, own) for p in self.prints if p is not own)
        return min(others, key=lambda interval: interval.width)

    def confirms(self) -> list[Observation]:
        """Prints of one value share their mistakes. Only twins confirm."""
        return []

    def by_row(self) -> list[tuple[Row, list[int], list[int]]]:
        confirms = self.passed and bool(self.confirms())
        own = zip(self.rows, self.cells, strict=False)
        return [(row, [cell.id], [cell.id] if confirms else []) for row, cell in own]

    def working(self, cell: Observation, tables: Tables) -> Working:
        own = next(p for p in self.prints if p.cell is cell)
        says: dict[str, list[str]] = {}
        for other in self.prints:
            if other.cell is not cell:
                share = other.scale / own.scale
                scaled = _SHARES.get(share, f"{share:g} times it, ")
                places = says.setdefault(scaled + printed(other.cell), [])
                places.append(_where(other, own, tables))
        sentences = []
        for value, places in says.items():
            names = list(dict.fromkeys(places))
            if len(names) > _MOST_NAMED:
                names[_MOST_NAMED - 1 :] = [f"{len(names) - _MOST_NAMED + 1} more"]
            sentences.append(f"{listed(names)} {'prints' if len(names) == 1 else 'print'} {value}")
        text = f"{', and '.join(sentences)}."
        text = text[0].upper() + text[1:] if text.startswith(("the ", "another ")) else text
        return working(self.rule, text, cell, self._others_say(cell) if cell.interval else None)


def all_alike(prints: Sequence[Print]) -> bool:
    """The common case, which needs no arithmetic."""
    return len({(p.cell.value, p.cell.unit, p.cell.text, p.scale) for p in prints}) == 1


def compare(
    rule: str,
    prints: Sequence[Print],
    standing: Standing,
    leeway: Leeway = EXACT,
    trial: type[AgreementTrial] = AgreementTrial,
) -> Iterator[AgreementTrial]:
    """Each camp of prints that agree passes, and each lone print fails against the largest."""
    if all_alike(prints):
        yield trial(rule, prints, True, standing, leeway)
        return
    camps: list[list[Print]] = []
    for one in sorted(prints, key=lambda p: p.cell.step * p.cell.factor / p.scale):
        camp = next((camp for camp in camps if leeway.agree(camp[0], one)), None)
        if camp is None:
            camps.append([one])
        else:
            camp.append(one)
    largest = max(camps, key=len)
    for camp in camps:
        if len(camp) > 1:
            yield trial(rule, camp, True, standing, leeway)
        elif camp is not largest:
            yield trial(rule, camp + largest, False, standing, leeway)


def _where(other: Print, own: Print, tables: Tables) -> str:
    if other.row.source != own.row.source:
        return other.row.source
    if other.row.family != own.row.family:
        lookup = tables.knowledge.families[other.row.family].lookup
        return f"the table of {other.row.family.replace('_', ' ')}" if lookup else other.row.key
    if other.row.key != own.row.key:
        lookup = tables.knowledge.families[other.row.family].lookup
        return f"the table for {other.row.series}" if lookup else other.row.key
    return "another table" if other.cell.block != own.cell.block else "the same table also"
