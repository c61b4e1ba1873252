"""One value printed twice for one row: in two units, or in two tables that were joined."""

from collections import Counter, defaultdict
from collections.abc import Iterator
from itertools import pairwise

from catalint.knowledge import Knowledge
from catalint.model.figures.interval import ONE
from catalint.model.records.catalog import Observation, Row
from catalint.validate.rows.evidence.agreement import AgreementTrial, Leeway, Print
from catalint.validate.rows.evidence.habit import as_kept
from catalint.validate.rows.tables import Tables
from catalint.validate.rows.trial import REPRINT, Trial

# A nominal 25 mm is printed as 0.984 or as 63/64 in.
_TWO_UNITS = ONE.widened(0.005)
_FEW = 2

Pair = tuple[Print, Print]


def is_no_name(key: str) -> bool:
    """Rows of two tables that are both called `B` need not be one part."""
    return key.partition(" @")[0].isalpha()


def repeat_trials(tables: Tables) -> Iterator[Trial]:
    columns: dict[tuple[str, str, str, int], dict[int, Pair]] = defaultdict(dict)
    alike: dict[tuple[str, int], list[tuple[str, str]]] = {}
    for row in (row for run in tables.runs for row in run.rows):
        if tables.knowledge.families[row.family].lookup:
            continue
        if (table := (row.source, row.block)) not in alike:
            alike[table] = _in_two_units(row, tables.knowledge)
        beside = [(row.cells.get(one), row.cells.get(other)) for one, other in alike[table]]
        for first, again in (*_repeats(row), *beside):
            if first and again and first.interval and again.interval:
                column = columns[row.source, first.quantity, again.unit, again.block]
                column.setdefault(again.id, (Print(row, first), Print(row, again)))
    tried = {key: _trials(list(column.values())) for key, column in columns.items()}
    balance: Counter[tuple[str, ...]] = Counter()
    for key, trials in tried.items():
        balance[key[:3]] += sum(1 if trial.passed else -1 for trial in trials)
    for key, trials in tried.items():
        # Where most differ, the table gives two figures rather than one twice. A short table
        # goes by the others of its document.
        wrong = sum(not trial.passed for trial in trials)
        if 2 * wrong < len(trials) or (wrong <= _FEW and balance[key[:3]] >= -1):
            yield from trials


def _repeats(row: Row) -> list[tuple[Observation | None, Observation]]:
    """Another table's row that differs in several figures is another part of the same name."""
    pairs = [(row.cells.get(repeat.quantity), repeat) for repeat in row.repeats]
    joined = [(first, again) for first, again in pairs if first and first.block != again.block]
    differing = {first.quantity for first, again in joined if not first.agrees_with(again)}
    if len(differing) > _FEW or (joined and is_no_name(row.owner or row.key)):
        return [pair for pair in pairs if pair not in joined]
    return pairs


def _trials(pairs: list[Pair]) -> list[AgreementTrial]:
    """Makers convert more or less loosely, which the column shows."""
    ratios = [(one.cell.interval or ONE) / (other.cell.interval or ONE) for one, other in pairs]
    leeway = Leeway(converted=as_kept(_TWO_UNITS, [r for r in ratios if r.low > 0]).high - 1)
    return [AgreementTrial("reprint", pair, leeway.agree(*pair), REPRINT, leeway) for pair in pairs]


def _in_two_units(row: Row, knowledge: Knowledge) -> list[tuple[str, str]]:
    """Neighbouring columns under one heading, one in each system of units.

    Reading pairs such columns by their figures, which one slip in a short table prevents.
    """
    cells = sorted(
        (c for c in row.cells.values() if c.unit), key=lambda c: (c.block, c.column or 0)
    )
    found = []
    for one, other in pairwise(cells):
        first, second = knowledge.units[one.unit], knowledge.units[other.unit]
        heading, _, unit = other.label.rpartition(" / ")
        if (
            first.dimension == second.dimension
            and {first.system, second.system} == {"metric", "inch"}
            and heading == one.label.rpartition(" / ")[0] != ""
            and knowledge.units.spelled(unit.strip("()[]"))
        ):
            found.append((one.quantity, other.quantity))
    return found
