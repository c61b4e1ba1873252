"""Choosing, among the cells of failed trials, those that explain them best."""

from collections import defaultdict
from collections.abc import Iterator
from typing import NamedTuple

from catalint.knowledge.rules import TwinRule
from catalint.model.records.catalog import Observation
from catalint.model.records.findings import Working
from catalint.validate.rows.blame.suspicion import Suspicion, weigh
from catalint.validate.rows.evidence.ratio import RatioTrial
from catalint.validate.rows.laws import Found
from catalint.validate.rows.tables import Tables
from catalint.validate.rows.trends.series import Trend
from catalint.validate.rows.trends.trial import TrendTrial, is_hint
from catalint.validate.rows.trial import LAW, STEADY_FACTOR, Trial

# Scores this close do not tell two cells apart.
_EVEN = 0.35
# A cell this far ahead of every other is beyond reasonable doubt.
_CLEAR = 2.0
_MANY_TWINS = 4


class Culprit(NamedTuple):
    """One fault: a cell or, where the evidence is even, its candidates."""

    candidates: list[Suspicion]
    trials: list[Trial]
    clear: bool = False
    # The trials that the first candidate passes as it is printed.
    passed: tuple[Trial, ...] = ()


def find_culprits(
    trials: list[Trial], series: list[Trend | Found], tables: Tables
) -> list[Culprit]:
    """`series` give their passed trials only for the rows that are in question."""
    failed = [trial for trial in trials if not trial.passed]
    reading: dict[int, list[Trial]] = {cell.id: [] for trial in failed for cell in trial.cells}
    rows = {row.id for trial in failed for row in trial.rows}
    rows.update(tables.row_of[cell].id for cell in reading)
    in_line = [t.passed_trial(row) for t in series for row in sorted(t.in_line.keys() & rows)]
    for trial in (*trials, *in_line):
        for cell in trial.cells:
            if cell.id in reading:
                reading[cell.id].append(trial)
    return [culprit for knot in _knots(failed) for culprit in _untangle(knot, reading, tables)]


def passed_workings(culprit: Culprit, tables: Tables) -> list[Working]:
    """What speaks for the suspect as it is printed: one check of each rule, the firmest first."""
    cell = culprit.candidates[0].cell
    ranked = sorted(culprit.passed, key=lambda trial: trial.standing.passed)
    by_rule = {trial.rule: trial for trial in ranked}
    firmest = sorted(by_rule.values(), key=lambda trial: -trial.standing.passed)
    return [trial.working(cell, tables)._replace(passed=True) for trial in firmest]


def _knots(failed: list[Trial]) -> Iterator[list[Trial]]:
    """Failed trials that are tied together by their cells."""
    by_cell: dict[int, list[Trial]] = defaultdict(list)
    for trial in failed:
        for cell in trial.cells:
            by_cell[cell.id].append(trial)
    left = set(failed)
    for start in failed:
        knot = [start] if start in left else []
        left.discard(start)
        for trial in knot:
            for other in (trial.rival, *(t for c in trial.cells for t in by_cell.pop(c.id, ()))):
                if other in left:
                    assert other
                    left.remove(other)
                    knot.append(other)
        if knot:
            yield knot


def _untangle(
    knot: list[Trial], reading: dict[int, list[Trial]], tables: Tables
) -> Iterator[Culprit]:
    """The best explanation first, then the best one for what it leaves."""
    unexplained = dict.fromkeys(knot)
    suspicions: dict[int, Suspicion] = {}

    def reconsider(cells: list[Observation]) -> None:
        for cell in {cell.id: cell for cell in cells}.values():
            suspicions.pop(cell.id, None)
            trials = [trial for trial in reading[cell.id] if trial.passed or trial in unexplained]
            found = weigh(cell, trials, tables.beside(cell, 2), tables.column(cell))
            if found and _worth_a_look(found, trials) and not _is_standard(found, trials, tables):
                suspicions[cell.id] = found

    reconsider([cell for trial in knot for cell in trial.cells])
    while suspicions:
        best = max(suspicions.values(), key=lambda s: (s.score, -s.cell.id))
        settled = {*best.mends, *(trial.rival for trial in best.mends)}
        rivals = [s for s in suspicions.values() if s is not best and settled.intersection(s.mends)]
        even = [rival for rival in rivals if rival.score >= best.score - _EVEN]
        clear = all(rival.score <= best.score - _CLEAR for rival in rivals)
        mended = dict.fromkeys(trial for suspicion in (best, *even) for trial in suspicion.mends)
        passed = tuple(trial for trial in reading[best.cell.id] if trial.passed)
        yield Culprit([best, *even], list(mended), clear, passed)
        # Whatever else reads a wrong cell proves nothing more.
        spoiled = [t for t in reading[best.cell.id] if t.implied(best.cell) is not None]
        done = [t for t in (*spoiled, *(t for s in even for t in s.mends)) if t in unexplained]
        done += [t.rival for t in done if t.rival in unexplained and t.rival]
        for trial in done:
            unexplained.pop(trial, None)
        reconsider([cell for trial in done for cell in trial.cells])
    for trial in unexplained:
        if trial.standing.binding:
            yield Culprit([Suspicion(cell, 0.0, 0.0, (trial,)) for cell in trial.cells], [trial])


def _is_standard(suspicion: Suspicion, trials: list[Trial], tables: Tables) -> bool:
    """Only empirical rules speak against a value that all its twins print, as for one screw."""
    empirical = all(
        isinstance(t, RatioTrial) and t.standing.failed < LAW.failed for t in suspicion.mends
    )
    rules = tables.knowledge.rules(tables.row_of[suspicion.cell.id].family)
    # What makes rows twins is alike in them all, right or wrong.
    shared = (rules.get(t.rule) for t in trials if t.passed and len(t.cells) >= _MANY_TWINS)
    return empirical and any(
        isinstance(rule, TwinRule) and suspicion.cell.quantity not in rule.match for rule in shared
    )


def _worth_a_look(suspicion: Suspicion, trials: list[Trial]) -> bool:
    """A hint that firmer evidence outweighs is a quirk of the series."""
    if all(map(is_hint, suspicion.mends)):
        return False
    if not suspicion.slip and all(isinstance(t, TrendTrial) and t.wary for t in suspicion.mends):
        return False
    if any(trial.standing.binding for trial in suspicion.mends):
        return True
    laws = (t for t in trials if t.passed and t.standing.passed >= STEADY_FACTOR.passed)
    return (suspicion.proven or suspicion.balance > 0) and not any(
        suspicion.cell in law.confirms() for law in laws
    )
