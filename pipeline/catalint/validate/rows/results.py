"""One result for each rule and row: passed, failed or not checkable."""

from collections import defaultdict

from catalint.model.findings import Check, Outcome
from catalint.model.records import Row
from catalint.validate.rows.blame.culprits import Culprit
from catalint.validate.rows.evidence.formulas import lacking
from catalint.validate.rows.tables import Tables
from catalint.validate.rows.trial import Trial

_BORNE_OUT = "out of line with its neighbours, but borne out by other evidence"


def results(trials: list[Trial], culprits: list[Culprit], tables: Tables) -> list[Check]:
    by_row: dict[int, dict[str, list[Trial]]] = defaultdict(lambda: defaultdict(list))
    for trial in trials:
        for row in trial.rows:
            by_row[row.id][trial.rule].append(trial)
    blamed = {trial for culprit in culprits for trial in culprit.trials}
    confirmed = {trial: [c.id for c in trial.confirms()] for trial in trials if trial.passed}
    checks = []
    for run in tables.runs:
        rules, facts = tables.knowledge.rules(run.family), tables.facts(run)
        reasons: dict[tuple[str, tuple[str, ...]], str] = {}
        for row in run.rows:
            tried, shape = by_row[row.id], tuple(row.cells)
            own = {cell.id for cell in (*row.cells.values(), *row.repeats)}
            first = next(iter(row.cells.values()))
            for name in {**rules, **tried}:
                read: set[int] = set()
                confirms: set[int] = set()
                if name in tried:
                    outcome, detail = _outcome(tried[name], blamed, row, tables)
                    for trial in tried[name]:
                        read.update([cell.id for cell in trial.cells])
                        confirms.update(confirmed.get(trial, ()))
                else:
                    if (name, shape) not in reasons:
                        reasons[name, shape] = lacking(rules[name], {*shape, *facts}, tables)
                    outcome, detail = "not_checkable", reasons[name, shape]
                checks.append(
                    Check(
                        name,
                        row.source,
                        outcome,
                        row.id,
                        first.line,
                        first.page,
                        tuple(sorted(read & own)),
                        tuple(sorted(confirms & own)),
                        detail,
                    )
                )
    return checks


def _outcome(
    trials: list[Trial], blamed: set[Trial], row: Row, tables: Tables
) -> tuple[Outcome, str]:
    failed = [trial for trial in trials if not trial.passed]
    if not failed:
        return "passed", ""
    for trial in failed:
        if trial.standing.proves or trial in blamed:
            cell = next((c for c in trial.cells if c in row.cells.values()), trial.cells[0])
            return "failed", trial.working(cell, tables).text
    return "not_checkable", _BORNE_OUT
