"""Figures beyond a physical bound: one finding for a table, unless a slip explains them."""

from collections import defaultdict
from typing import NamedTuple

from catalint.model.language.wording import listed, words
from catalint.model.records.findings import BOUNDS_RULE, Check, Finding, finding_id, locate
from catalint.validate.rows.blame.telling import as_read
from catalint.validate.rows.evidence.bounds import BoundTrial
from catalint.validate.rows.tables import Tables

# A column of which this much is impossible has a wrong unit or factor, and so has the rest of it.
_SHARE_OF_ROWS = 0.3
_FEWEST_ROWS = 3


class Breach(NamedTuple):
    """One bound in one table. `doubted` are its failures, or all if it fails `throughout`."""

    doubted: list[BoundTrial]
    throughout: bool


def find_breaches(trials: list[BoundTrial], tables: Tables) -> list[Breach]:
    columns: dict[tuple[int, str, str], list[BoundTrial]] = defaultdict(list)
    for trial in trials:
        run = tables.run_of[trial.ratio.row.id]
        columns[id(run), trial.rule, trial.ratio.subject.quantity].append(trial)
    breaches = []
    for column in columns.values():
        if failed := [trial for trial in column if not trial.passed]:
            many = len(failed) >= max(_FEWEST_ROWS, _SHARE_OF_ROWS * len(column))
            # No factor turns a number into zero.
            throughout = many and not failed[0].bound.positive
            breaches.append(Breach(column if throughout else failed, throughout))
    return breaches


def bound_checks(trials: list[BoundTrial], breaches: list[Breach], tables: Tables) -> list[Check]:
    """One for each row. A failed one has read only the cells that are in doubt."""
    doubted = {trial for breach in breaches for trial in breach.doubted}
    by_row: dict[int, list[BoundTrial]] = defaultdict(list)
    for trial in trials:
        by_row[trial.ratio.row.id].append(trial)
    checks = []
    for row, own in by_row.items():
        failed, first = [trial for trial in own if trial in doubted], own[0].ratio.subject
        read = tuple(dict.fromkeys(cell.id for trial in failed or own for cell in trial.cells))
        check = Check(BOUNDS_RULE, first.source, "passed", row, first.line, first.page, read)
        if failed:
            worst = next((trial for trial in failed if not trial.passed), None)
            detail = _reason(worst, tables) if worst else "Much of its table is impossible."
            check = check._replace(outcome="failed", detail=detail)
        checks.append(check)
    return checks


def with_breaches(slips: list[Finding], breaches: list[Breach], tables: Tables) -> list[Finding]:
    """The findings about single cells, with the bounds that they break; then the other breaches."""
    slips = list(slips)
    blamed = {
        suspect.observation: index
        for index, slip in enumerate(slips)
        for suspect in (slip.suspects if slip.severity != "info" else ())
    }
    by_series: dict[tuple[str, str, str], list[BoundTrial]] = defaultdict(list)
    for doubted, throughout in breaches:
        for trial in doubted:
            index = next((blamed[cell.id] for cell in trial.cells if cell.id in blamed), None)
            if index is None or throughout:
                row = trial.ratio.row
                by_series[tables.context.edition_of[row.source], row.family, row.series].append(
                    trial
                )
            else:
                slips[index] = _aggravated(slips[index], trial, tables)
    return [*slips, *(as_read(_finding(trials, tables)) for trials in by_series.values())]


def _aggravated(slip: Finding, trial: BoundTrial, tables: Tables) -> Finding:
    proven = trial.standing.proves and slip.kind != "extraction"
    return slip._replace(
        severity="error" if proven else slip.severity,
        workings=(trial.working(trial.ratio.subject, tables), *slip.workings),
    )


def _finding(trials: list[BoundTrial], tables: Tables) -> Finding:
    failed = sorted((t for t in trials if not t.passed), key=lambda t: not t.standing.proves)
    first, row = failed[0], failed[0].ratio.row
    suspects = {trial.ratio.subject.id: trial.ratio.subject for trial in trials}
    evidence = {c.id: c for trial in failed for c in trial.cells[1:] if c.id not in suspects}
    quantities = list(dict.fromkeys(cell.quantity for cell in suspects.values()))
    what = listed([words(quantity) for quantity in quantities])
    count, doubted = (len({trial.ratio.row.key for trial in each}) for each in (failed, trials))
    message = f"{tables.name(row)} has an impossible {what}. {_reason(first, tables)}"
    if doubted > 1:
        message = (
            f"{row.series or row.source} has an impossible {what} in {count} rows, such as "
            f"{tables.name(row)}. {_reason(first, tables)}"
        )
        if not first.bound.positive:
            message += " A unit or a factor is probably wrong, in that column or in the sizes."
    if doubted > count:
        message += f" That puts all {doubted} rows in doubt."
    one_of_each = {(trial.rule, trial.ratio.subject.quantity): trial for trial in reversed(failed)}
    workings = [
        step._replace(text=f"{tables.name(trial.ratio.row)}: {step.text} {trial.bound.why}")
        for trial in reversed(one_of_each.values())
        for step in [trial.working(trial.ratio.subject, tables)]
    ]
    return Finding(
        finding_id(BOUNDS_RULE, row.family, row.series, *sorted(quantities)),
        BOUNDS_RULE,
        "inconsistency",
        "error" if first.standing.proves else "warning",
        message,
        (
            *(locate(cell, "suspect") for cell in suspects.values()),
            *(locate(cell, "evidence") for cell in evidence.values()),
        ),
        row.series,
        workings=tuple(workings),
    )


def _reason(trial: BoundTrial, tables: Tables) -> str:
    return trial.working(trial.ratio.subject, tables).text
