"""Rows that share a body, in one table or in several: inch and metric, whole, split and half."""

from collections import Counter, defaultdict
from collections.abc import Iterator

from catalint.knowledge.rules import TwinRule
from catalint.model.records.catalog import Observation, Row
from catalint.validate.rows.evidence.agreement import (
    AgreementTrial,
    Leeway,
    Print,
    all_alike,
    compare,
)
from catalint.validate.rows.tables import SizeRun, Tables
from catalint.validate.rows.trial import TWINS, Trial

# Twins share a quantity if this share of them, or all but one or two, print it alike.
_NEARLY_ALL = 0.9
_MOST = 0.75
_FEWEST_TWINS = 3
# Sizes this close are one size in two units.
_SAME_SIZE = 1.004

Column = dict[int, list[Print]]
"""One table's prints of one quantity, by body."""


class TwinTrial(AgreementTrial):
    __slots__ = ()

    def confirms(self) -> list[Observation]:
        first, *others = (one.row for one in self.prints)
        return list(self.cells) if any(_another_part(first, row) for row in others) else []


def _another_part(row: Row, other: Row) -> bool:
    """A row that is pasted again or converted is the same part, under whatever name."""
    if (row.owner or row.key) == (other.owner or other.key):
        return False
    return any(
        cell.interval and twin.interval and not _same_figure(cell, twin)
        for quantity, cell in row.cells.items()
        if (twin := other.cells.get(quantity))
    )


def _same_figure(cell: Observation, twin: Observation) -> bool:
    if cell.unit == twin.unit or not (cell.interval and twin.interval):
        return cell.agrees_with(twin)
    return cell.interval.widened(_SAME_SIZE - 1).overlaps(twin.interval)


def twin_trials(name: str, rule: TwinRule, family: str, tables: Tables) -> Iterator[Trial]:
    scopes: dict[tuple[str, object], list[SizeRun]] = defaultdict(list)
    for index, run in enumerate(tables.runs):
        if run.family == family:
            scope = {"table": index, "series": tables.stem(run.series), "family": ""}[rule.scope]
            scopes[run.source, scope].append(run)
    standing = TWINS._replace(proves=rule.severity == "error")
    for runs in scopes.values():
        trials = [
            trial
            for columns in _columns(rule, runs).values()
            for bodies in _shared(columns, rule)
            for prints in bodies.values()
            if len(prints) > 1
            for trial in compare(name, prints, standing, _leeway(rule), TwinTrial)
        ]
        yield from _of_true_twins(trials)


def _leeway(rule: TwinRule) -> Leeway:
    return Leeway(rule.tolerance, rule.converted)


def _columns(rule: TwinRule, runs: list[SizeRun]) -> dict[str, list[Column]]:
    body_of = _bodies([row for run in runs for row in run.rows], rule.match)
    members = Counter(body_of.values())
    columns: dict[str, list[Column]] = defaultdict(list)
    for run in runs:
        own: dict[str, Column] = defaultdict(dict)
        for row in run.rows:
            if (body := body_of.get(row.id)) is None or members[body] == 1:
                continue
            for quantity in rule.same or row.cells:
                if (cell := row.cells.get(quantity)) and cell.interval is not None:
                    prints = own[quantity].setdefault(body, [])
                    if not prints or prints[-1].cell is not cell:
                        prints.append(Print(row, cell))
        for quantity, column in own.items():
            columns[quantity].append(column)
    return {quantity: found for quantity, found in columns.items() if quantity not in rule.apart}


def _bodies(rows: list[Row], match: tuple[str, ...]) -> dict[int, int]:
    """A number for each row that has the `match` quantities, equal where they are."""
    rows = [row for row in rows if all(quantity in row.cells for quantity in match)]
    keys = zip(*(_classes([row.cells[q] for row in rows]) for q in match), strict=True)
    numbers: dict[tuple[object, ...], int] = {}
    return {r.id: numbers.setdefault(k, len(numbers)) for r, k in zip(rows, keys, strict=True)}


def _classes(cells: list[Observation]) -> list[object]:
    first: dict[float, float] = {}
    start = 0.0
    for size in sorted({cell.interval.middle for cell in cells if cell.interval}):
        start = first[size] = start if size <= start * _SAME_SIZE else size
    return [first[cell.interval.middle] if cell.interval else cell.text for cell in cells]


def _shared(columns: list[Column], rule: TwinRule) -> Iterator[Column]:
    """The columns of one quantity, merged where their twins nearly always agree."""
    merged: list[tuple[Column, bool]] = []
    for column in columns:
        groups = [prints for prints in column.values() if len(prints) > 1]
        alike = sum(_mostly_alike(prints, _leeway(rule)) for prints in groups)
        if len(groups) - alike > 1 and not _nearly_all(alike, len(groups)):
            continue
        for index, (known, _) in enumerate(merged):
            if scale := _scale(known, column, rule):
                for body, prints in column.items():
                    known.setdefault(body, []).extend(Print(p.row, p.cell, scale) for p in prints)
                merged[index] = known, True
                break
        else:
            merged.append((column, _nearly_all(alike, len(groups))))
    return (column for column, proven in merged if proven)


def _nearly_all(alike: int, count: int) -> bool:
    return alike >= max(_FEWEST_TWINS, _MOST * count, min(_NEARLY_ALL * count, count - 2))


def _mostly_alike(prints: list[Print], leeway: Leeway) -> bool:
    """One dissenter among several is what a misprint looks like."""
    if all_alike(prints):
        return True
    most = 0
    for one in prints[:2]:
        most = max(most, sum(leeway.agree(one, other) for other in prints))
    return most >= max(2, len(prints) - 1)


def _scale(known: Column, column: Column, rule: TwinRule) -> float | None:
    pairs = [(known[body][0], prints[0]) for body, prints in column.items() if body in known]
    if len(pairs) < _FEWEST_TWINS:
        return None
    leeway = _leeway(rule)
    for scale in (1.0, *rule.scaled.get(pairs[0][0].cell.quantity, ())):
        alike = sum(leeway.agree(a, Print(b.row, b.cell, scale)) for a, b in pairs)
        if _nearly_all(alike, len(pairs)):
            return scale
    return None


def _of_true_twins(trials: list[AgreementTrial]) -> list[AgreementTrial]:
    """A row that differs from its twins in several cells is another body of the same size."""
    differing: dict[int, set[int | None]] = defaultdict(set)
    for trial in trials:
        if not trial.passed:
            for row, cell in zip(trial.rows, trial.cells, strict=False):
                differing[row.id].add(cell.column)
    others = {row for row, columns in differing.items() if len(columns) > 1}
    return [t for t in trials if t.passed or not all(row.id in others for row in t.rows)]
