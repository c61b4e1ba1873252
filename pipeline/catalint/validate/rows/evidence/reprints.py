"""One value printed more than once: in translations, in copies of a table, or in a look-up."""

from collections import defaultdict
from collections.abc import Iterator

from catalint.knowledge.rules import LookupRule
from catalint.model.interval import ONE
from catalint.model.records import Observation, Row
from catalint.validate.rows.evidence.agreement import EXACT, AgreementTrial, Leeway, Print, compare
from catalint.validate.rows.evidence.habit import as_kept
from catalint.validate.rows.tables import SizeRun, Tables
from catalint.validate.rows.trial import REPRINT, TRANSLATIONS, Trial

# A nominal 25 mm is printed as 0.984 or as 63/64 in.
_TWO_UNITS = Leeway(converted=0.005)
_FEW_PAIRS = 3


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
        if not translated and _is_no_name(value.key):
            continue
        rule, standing = ("translations", TRANSLATIONS) if translated else ("reprint", REPRINT)
        trials = list(compare(rule, prints, standing))
        yield from trials
        if conflict and all(trial.passed for trial in trials) and len(trials) > 1:
            # Two against two: each print of one camp is set against one of the other.
            for one in trials[1].prints:
                pair = one, trials[0].prints[0]
                yield AgreementTrial(rule, pair, False, standing, EXACT)


def _is_no_name(key: str) -> bool:
    """Rows of two tables that are both called `B` need not be one part."""
    return key.isalpha()


def repeat_trials(run: SizeRun) -> Iterator[Trial]:
    columns: dict[tuple[str, str], dict[int, list[Print]]] = defaultdict(dict)
    for row in run.rows:
        for repeat in row.repeats:
            first = row.cells.get(repeat.quantity)
            unsure = first and repeat.block != first.block and _is_no_name(row.key)
            if first and first.interval and repeat.interval and not unsure:
                pair = [Print(row, first), Print(row, repeat)]
                columns[repeat.quantity, repeat.unit].setdefault(repeat.id, pair)
    for pairs in columns.values():
        ratios = [(a.cell.interval or ONE) / (b.cell.interval or ONE) for a, b in pairs.values()]
        kept = as_kept(ONE.widened(_TWO_UNITS.converted), [r for r in ratios if r.low > 0])
        leeway = Leeway(converted=kept.high - 1)
        trials = [t for pair in pairs.values() for t in compare("reprint", pair, REPRINT, leeway)]
        # Where most differ, the table gives two figures rather than one twice.
        if len(trials) < _FEW_PAIRS or 2 * sum(trial.passed for trial in trials) > len(trials):
            yield from trials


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
