"""Discovered laws as evidence: searched for in each table, then tried and told like any rule."""

from collections import defaultdict

from catalint.validate.rows.discovery.engine import discover
from catalint.validate.rows.evidence.ratio import RatioTrial
from catalint.validate.rows.laws.law import SUM, FoundLaw
from catalint.validate.rows.laws.pools import pools
from catalint.validate.rows.laws.spelled import SpelledValue, spelled_values
from catalint.validate.rows.tables import Tables
from catalint.validate.rows.trial import FOUND_PATTERN, Trial

_ROWS_ASKED = 8

Found = FoundLaw | SpelledValue


def find_laws(tables: Tables, declared: list[Trial]) -> list[Found]:
    """Those that the user has not switched off, and that say more than the declared rules."""
    knowledge = tables.knowledge
    if not knowledge.discovery.enabled:
        return []
    tried: dict[int, list[Trial]] = defaultdict(list)
    for trial in declared:
        if not isinstance(trial, RatioTrial) or (trial.factor.low > 0 and trial.factor.bounded):
            tried[trial.rows[0].id].append(trial)
    found: list[Found] = []
    for pool in pools(tables):
        known = {
            frozenset([cell.quantity for cell in trial.cells])
            for row in pool.rows[:: len(pool.rows) // _ROWS_ASKED + 1]
            for trial in tried[row.id]
        }
        laws: list[Found] = [FoundLaw(fit, pool, knowledge) for fit in discover(pool.table)]
        found += [
            law
            for law in [*laws, *spelled_values(pool)]
            if law.id not in knowledge.discovery.ignore
            if not any(len(rule) > 1 and rule.issubset(law.quantities) for rule in known)
        ]
    _excuse_repeated(found)
    return found


def _excuse_repeated(laws: list[Found]) -> None:
    """Figures that leave a pattern in several places of a document are meant as they are."""
    figures = {
        miss: _figures(miss, law) for law in laws for miss in law.misses if _is_pattern(miss)
    }
    places: dict[object, set[object]] = defaultdict(set)
    for miss, printed in figures.items():
        places[printed].add(tuple(cell.id for cell in miss.cells))
    repeated = {miss for miss, printed in figures.items() if len(places[printed]) > 1}
    for law in laws if repeated else ():
        law.misses = [miss for miss in law.misses if miss not in repeated]


def _is_pattern(trial: Trial) -> bool:
    return trial.standing == FOUND_PATTERN or trial.rule == SUM


def _figures(trial: Trial, law: Found) -> object:
    """A long table's misprint may be copied into another table, but hardly into its own rows."""
    scope = trial.rows[0].source if trial.standing == FOUND_PATTERN else id(law)
    return scope, frozenset(cell.raw for cell in trial.cells if cell.interval)
