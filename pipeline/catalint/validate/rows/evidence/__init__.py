"""Putting every row to the rules of its family, and to the regularities of its table."""

from typing import NamedTuple

from catalint.knowledge.rules import FormulaRule, LookupRule, NameRule, TwinRule
from catalint.validate.rows.evidence.formulas import formula_evidence
from catalint.validate.rows.evidence.identities import identity_trials
from catalint.validate.rows.evidence.names import name_trials
from catalint.validate.rows.evidence.repeats import repeat_trials
from catalint.validate.rows.evidence.reprints import lookup_trials, value_trials
from catalint.validate.rows.evidence.twins import twin_trials
from catalint.validate.rows.laws import Found, find_laws
from catalint.validate.rows.tables import SizeRun, Tables
from catalint.validate.rows.trends.series import Trend, column_trends, mark_other_designs
from catalint.validate.rows.trial import Trial


class Evidence(NamedTuple):
    # The spikes of the trends are among the trials.
    trials: list[Trial]
    trends: list[Trend]
    # So are the misses of the discovered laws.
    laws: list[Found]


def gather(tables: Tables, unrelated: set[int]) -> Evidence:
    """`unrelated` are observations that share a key with others only by a fault already told."""
    evidence = Evidence([*value_trials(tables, unrelated), *repeat_trials(tables)], [], [])
    for run in tables.runs:
        _add_run(evidence, run, tables)
    for family in tables.knowledge.families:
        for name, rule in tables.knowledge.rules(family).items():
            if isinstance(rule, TwinRule):
                evidence.trials.extend(twin_trials(name, rule, family, tables))
    evidence.laws.extend(find_laws(tables, evidence.trials))
    evidence.trials.extend(miss for law in evidence.laws for miss in law.misses)
    spikes = [spike for trend in evidence.trends for spike in trend.spikes]
    evidence.trials.extend(spike for spike in spikes if not spike.hint)
    doubted = {cell.id for trial in evidence.trials if not trial.passed for cell in trial.cells}
    evidence.trials.extend(s for s in spikes if s.hint and s.cells[0].id in doubted)
    return evidence


def _add_run(evidence: Evidence, run: SizeRun, tables: Tables) -> None:
    knowledge, trials = tables.knowledge, evidence.trials
    drifts: list[Trend] = []
    for name, rule in knowledge.rules(run.family).items():
        if isinstance(rule, FormulaRule):
            found, drifting = formula_evidence(name, rule, run, tables)
            trials += found
            drifts += drifting
        elif isinstance(rule, NameRule):
            trials += name_trials(name, rule, run)
        elif isinstance(rule, LookupRule):
            trials += lookup_trials(name, rule, run, tables)
    evidence.trends.extend(drifts)
    if not knowledge.families[run.family].lookup:
        if not knowledge.families[run.family].as_printed:
            trials += identity_trials(run, knowledge)
        columns = list(column_trends(run, knowledge))
        mark_other_designs(columns, drifts)
        evidence.trends.extend(columns)
