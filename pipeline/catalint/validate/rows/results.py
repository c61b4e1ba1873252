"""One result for each rule and row: passed, failed or not checkable."""

from collections import defaultdict

from catalint.model.records.findings import Check, Outcome
from catalint.model.records.findings import Evidence as EvidenceKind
from catalint.validate.rows.blame.culprits import Culprit
from catalint.validate.rows.evidence import Evidence
from catalint.validate.rows.evidence.formulas import lacking
from catalint.validate.rows.tables import Tables

_EXCUSED = "out of line with other rows, but its own row bears it out"


class _Result:
    __slots__ = ("confirms", "detail", "evidence", "outcome", "read")

    def __init__(self) -> None:
        self.outcome: Outcome = "passed"
        self.detail = ""
        self.evidence: EvidenceKind = "law"
        self.read: list[int] = []
        self.confirms: list[int] = []


def results(
    evidence: Evidence, culprits: list[Culprit], impossible: set[int], tables: Tables
) -> list[Check]:
    """A check that reads one of the `impossible` observations confirms nothing."""
    by_row = _by_row(evidence, culprits, impossible, tables)
    checks = []
    for run in tables.runs:
        rules, facts = tables.knowledge.rules(run.family), tables.facts(run)
        reasons: dict[tuple[str, ...], dict[str, str]] = {}
        for row in run.rows:
            tried, first = by_row[row.id], next(iter(row.cells.values()))
            where = row.id, first.line, first.page
            if (shape := tuple(row.cells)) not in reasons:
                present = {*shape, *facts}
                reasons[shape] = {n: lacking(rule, present, tables) for n, rule in rules.items()}
            for name, r in tried.items():
                cells = _ids(r.read), _ids(r.confirms)
                checks.append(
                    Check(name, row.source, r.outcome, *where, *cells, r.detail, r.evidence)
                )
            checks += [
                Check(name, row.source, "not_checkable", *where, (), (), reason)
                for name, reason in reasons[shape].items()
                if name not in tried
            ]
    return checks


def _ids(ids: list[int]) -> tuple[int, ...]:
    return tuple(dict.fromkeys(ids))


def _by_row(
    evidence: Evidence, culprits: list[Culprit], impossible: set[int], tables: Tables
) -> dict[int, dict[str, _Result]]:
    by_row: dict[int, dict[str, _Result]] = defaultdict(lambda: defaultdict(_Result))
    blamed = {trial for culprit in culprits for trial in culprit.trials}
    for trial in evidence.trials:
        for row, read, confirmed in trial.by_row():
            result = by_row[row.id][trial.rule]
            result.read += read
            result.confirms += confirmed if impossible.isdisjoint(read) else ()
            result.evidence = trial.evidence
            if trial.passed or result.outcome == "failed":
                continue
            result.outcome, result.detail = "not_checkable", _EXCUSED
            if trial.standing.binding or trial in blamed:
                cell = next(cell for cell in trial.cells if cell.id == read[0])
                result.outcome, result.detail = "failed", trial.working(cell, tables).text
    for law in evidence.laws:
        for row, read, confirmed in law.passes():
            result = by_row[row.id][law.rule]
            result.read += read
            result.confirms += confirmed if impossible.isdisjoint(read) else ()
            result.evidence = law.kind
    in_line: dict[str, set[int]] = defaultdict(set)
    for trend in evidence.trends:
        in_line[trend.rule].update(trend.in_line)
    for rule, rows in in_line.items():
        for row_id in rows:
            by_row[row_id].setdefault(rule, _Result())
    return by_row
