"""A law that fails through a whole table: one finding, which hides no slip of a single cell."""

import math
import re
from collections import defaultdict
from collections.abc import Iterator

from catalint.model.figures.interval import Interval
from catalint.model.language.wording import listed, words
from catalint.model.records.findings import Finding, Plot, Point, finding_id, locate
from catalint.validate.rows.blame.culprits import Culprit
from catalint.validate.rows.blame.telling import as_read
from catalint.validate.rows.evidence.ratio import RatioTrial
from catalint.validate.rows.ranges import shown
from catalint.validate.rows.tables import Tables
from catalint.validate.rows.trends.trial import axis_label
from catalint.validate.rows.trial import LAW, Trial

_SHARE_OF_ROWS = 0.3
_FEWEST_ROWS = 5
# A row is a slip of its own when it lies this many times as far from the table's usual miss as
# nine rows in ten do.
_APART = 2.0
# A maker's own method moves most rows alike, and by less than any wrong unit would.
_STEADY, _MOST_ROWS, _MODEST = 0.015, 0.8, 0.07

Fault = list[RatioTrial]
"""A rule's trials in one table, passed ones included."""


def set_apart(trials: list[Trial], tables: Tables) -> tuple[list[Trial], list[Fault]]:
    """The trials in which to look for single slips, and the faults of whole tables."""
    by_table: dict[tuple[int, str, str], Fault] = defaultdict(list)
    for trial in trials:
        if isinstance(trial, RatioTrial) and trial.standing.failed == LAW.failed:
            run = tables.run_of[trial.ratio.row.id]
            by_table[id(run), trial.rule, trial.ratio.subject.quantity].append(trial)
    faults = [fault for fault in by_table.values() if _runs_through(fault)]
    withdrawn = {trial for fault in faults for trial in fault}
    single = [trial for trial in trials if trial not in withdrawn]
    return single + [trial for fault in faults for trial in _against_the_rest(fault)], faults


def _runs_through(trials: Fault) -> bool:
    failed = [trial for trial in trials if not trial.passed]
    if len(failed) < max(min(_FEWEST_ROWS, max(len(trials), 3)), _SHARE_OF_ROWS * len(trials)):
        return False
    # One cell that all of them read may be the one slip behind them.
    return not set.intersection(*({cell.id for cell in trial.cells} for trial in failed))


def _against_the_rest(fault: Fault) -> Iterator[Trial]:
    """The same law, as loosely as this table keeps it."""
    misses = sorted(math.log(max(trial.ratio.value.middle, 1e-12)) for trial in fault)
    usual = misses[len(misses) // 2]
    distances = sorted(abs(miss - usual) for miss in misses)
    reach = _APART * distances[min(int(0.9 * len(distances)), len(distances) - 2)] + 0.01
    factor = Interval(math.exp(usual - reach), math.exp(usual + reach))
    for trial in fault:
        claim = "even in this table, {subject} keeps near to {formula}"
        standing = trial.standing._replace(failed=5.0, passed=5.0)
        loose = RatioTrial(trial.rule, trial.ratio, factor, standing, claim)
        if loose.passed or not trial.passed:
            yield loose


def systematic_findings(
    faults: list[Fault], culprits: list[Culprit], tables: Tables
) -> Iterator[Finding]:
    """Translations share the fault, and so the finding."""
    blamed = {s.cell.id for culprit in culprits for s in culprit.candidates if s.proven}
    merged: dict[tuple[str, ...], list[Fault]] = defaultdict(list)
    for fault in faults:
        first = fault[0].ratio
        edition = tables.context.edition_of[first.row.source]
        merged[edition, fault[0].rule, first.row.series, _stem(first.subject.quantity)].append(
            [t for t in fault if not any(cell.id in blamed for cell in t.cells)]
        )
    for (_, rule, series, quantity), group in merged.items():
        group = [fault for fault in group if not all(trial.passed for trial in fault)]
        group.sort(key=lambda fault: sum(trial.passed for trial in fault) - len(fault))
        if group:
            identifier = finding_id(rule, group[0][0].ratio.row.family, series, quantity)
            finding = as_read(_finding(identifier, group, tables))
            offsets = [_steady_offset(fault) for fault in group]
            yield finding if None in offsets else _as_method(finding, group[0], offsets[0] or 0.0)


def _stem(quantity: str) -> str:
    """A fault that shows at each of a part's shaft sizes is one."""
    return re.sub(r"_(?:max|mid(?:_\d+)?)$", "", quantity)


def _steady_offset(fault: Fault) -> float | None:
    """The share by which nearly all rows miss an equation alike, if it is a modest one."""
    values = sorted((trial.ratio.value for trial in fault), key=lambda value: value.middle)
    usual = values[len(values) // 2].middle
    alike = sum(value.overlaps(Interval.exact(usual).widened(_STEADY)) for value in values)
    equation = fault[0].factor.low > 0 and fault[0].factor.bounded
    steady = equation and alike >= _MOST_ROWS * len(values) and abs(usual - 1) <= _MODEST
    return usual - 1 if steady else None


def _as_method(finding: Finding, fault: Fault, offset: float) -> Finding:
    ratio = fault[0].ratio
    message = (
        f"{ratio.row.series}: {words(ratio.subject.quantity)} is {abs(offset):.1%} "
        f"{'more' if offset > 0 else 'less'} than {ratio.spelled()} throughout the table. "
        "That is taken for the maker's method, and the rows are checked against it."
    )
    places = tuple(at._replace(role="evidence", expected=None) for at in finding.suspects)
    return finding._replace(
        kind="inconsistency", severity="info", message=message, locations=places
    )


def _finding(identifier: str, group: list[Fault], tables: Tables) -> Finding:
    fault, first = group[0], group[0][0]
    failed = [[trial for trial in trials if not trial.passed] for trials in group]
    claim = first.claim.replace(" is ", " is not ", 1).format(
        subject=words(first.ratio.subject.quantity), formula=first.ratio.spelled()
    )
    ends = [pick(failed[0], key=lambda trial: trial.ratio.value.middle) for pick in (min, max)]
    low, high = (
        f"{t.ratio.value.middle - 1:+.0%} ({tables.name(t.ratio.row).rstrip(',')})" for t in ends
    )
    message = (
        f"{first.ratio.row.series}: {claim} in {len(failed[0])} of {len(fault)} rows, "
        f"from {low} to {high}."
    )
    if others := [f"{len(rows)} rows of {rows[0].ratio.row.source}" for rows in failed[1:]]:
        message += f" The same holds for {listed(others)}."
    message += " The fault runs through the table, and nothing shows which column is wrong."
    everywhere = [trial for rows in failed for trial in rows]
    suspects = [locate(t.ratio.subject, "suspect", _expected(t)) for t in everywhere]
    evidence = {cell.id: locate(cell, "evidence") for t in everywhere for cell in t.cells[1:]}
    workings = [
        step._replace(text=f"{tables.name(trial.ratio.row).rstrip(',')}: {step.text}")
        for trial in failed[0]
        for step in [trial.working(trial.ratio.subject, tables)]
    ]
    return Finding(
        identifier,
        first.rule,
        "inconsistency",
        "error" if first.standing.proves else "warning",
        message,
        (*suspects, *evidence.values()),
        first.ratio.row.series,
        workings=tuple(workings),
        plot=_plot(fault, tables),
    )


def _expected(trial: RatioTrial) -> float | None:
    computed = trial.ratio.computed()
    bounded = trial.factor.bounded and trial.factor.low > 0 and computed.bounded
    return float(shown(computed.middle, trial.ratio.subject)) if bounded else None


def _plot(fault: Fault, tables: Tables) -> Plot | None:
    size = tables.run_of[fault[0].ratio.row.id].size
    sized = [(t, t.ratio.row.cells[size]) for t in fault if size in t.ratio.row.cells]
    points = tuple(
        Point(t.ratio.row.key, x.value or 0, t.ratio.subject.value or 0, _expected(t), not t.passed)
        for t, x in sized
    )
    return Plot(axis_label(sized[0][1]), axis_label(fault[0].cells[0]), points) if sized else None
