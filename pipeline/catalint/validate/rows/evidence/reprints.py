"""One value printed more than once: in translations, in copies of a table, or in a look-up."""

from collections.abc import Iterator

from catalint.knowledge.rules import LookupRule
from catalint.model.records.catalog import Observation, Row
from catalint.validate.rows.evidence.agreement import EXACT, AgreementTrial, Print, compare
from catalint.validate.rows.evidence.repeats import is_no_name
from catalint.validate.rows.tables import SizeRun, Tables
from catalint.validate.rows.trial import REPRINT, TRANSLATIONS, Trial


def value_trials(tables: Tables, unrelated: set[int]) -> Iterator[Trial]:
    """The prints that reconciling brought together."""
    observations = tables.observations
    rows = {(row.source, row.family, row.key): row for row in reversed(tables.rows)}
    seen = set()
    for value in tables.context.reconciled.values:
        if value.agreement == "single" or value.family in tables.context.stated:
            continue
        cells = [observations[i] for i in value.witnesses if i not in unrelated]
        conflict = value.agreement == "conflict"
        if len(cells) < 2 or (cells[0].interval is None and not conflict):
            continue
        if value.witnesses in seen:
            continue
        seen.add(value.witnesses)
        prints = [Print(rows[cell.source, value.family, value.key], cell) for cell in cells]
        translated = len({cell.source for cell in cells}) > 1
        if not translated and is_no_name(value.key):
            continue
        rule, standing = ("translations", TRANSLATIONS) if translated else ("reprint", REPRINT)
        trials = list(compare(rule, prints, standing))
        yield from trials
        if conflict and all(trial.passed for trial in trials) and len(trials) > 1:
            # Two against two: each print of one camp is set against one of the other.
            for one in trials[1].prints:
                pair = one, trials[0].prints[0]
                yield AgreementTrial(rule, pair, False, standing, EXACT)


def lookup_trials(name: str, rule: LookupRule, run: SizeRun, tables: Tables) -> Iterator[Trial]:
    entries = {
        entry.cells[rule.by].id: entry
        for other in tables.runs_of[run.source, rule.table]
        if run.series in other.series.split(", ")
        for entry in reversed(other.rows)
        if rule.by in entry.cells
    }
    for row in run.rows if entries else ():
        size = row.cells.get(rule.by)
        covering = [entry for entry in entries.values() if size and _covers(entry, size)]
        if len(covering) != 1:
            continue
        [entry] = covering
        trials = [
            trial
            for quantity in (rule.by, *rule.quantities)
            if quantity in row.cells and quantity in entry.cells
            if f"{quantity}_max" not in entry.cells
            for trial in compare(
                name,
                [Print(row, row.cells[quantity]), Print(entry, entry.cells[quantity])],
                REPRINT,
            )
        ]
        # Where several differ, it is the size that led to the wrong entry.
        if sum(not trial.passed for trial in trials) < 2:
            yield from trials


def _covers(entry: Row, size: Observation) -> bool:
    start = entry.cells[size.quantity]
    end = entry.cells.get(f"{size.quantity}_max", start)
    if not (size.interval and start.interval and end.interval):
        return False
    return start.interval.low <= size.interval.high and size.interval.low <= end.interval.high
