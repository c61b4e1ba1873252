"""Putting every row to the rules of its family, and to the regularities of its table."""

from catalint.knowledge.rules import FormulaRule, LookupRule, NameRule, TwinRule
from catalint.validate.rows.evidence.formulas import formula_trials
from catalint.validate.rows.evidence.identities import identity_trials
from catalint.validate.rows.evidence.names import name_trials
from catalint.validate.rows.evidence.reprints import lookup_trials, repeat_trials, value_trials
from catalint.validate.rows.evidence.trends import trend_trials
from catalint.validate.rows.evidence.twins import twin_trials
from catalint.validate.rows.tables import Tables
from catalint.validate.rows.trial import Trial


def gather(tables: Tables, unrelated: set[int]) -> list[Trial]:
    """`unrelated` are observations that share a key with others only by a fault already told."""
    knowledge = tables.knowledge
    trials: list[Trial] = [*value_trials(tables, unrelated)]
    for run in tables.runs:
        for name, rule in knowledge.rules(run.family).items():
            if isinstance(rule, FormulaRule):
                trials += formula_trials(name, rule, run, tables)
            elif isinstance(rule, NameRule):
                trials += name_trials(name, rule, run)
            elif isinstance(rule, LookupRule):
                trials += lookup_trials(name, rule, run, tables)
        if not knowledge.families[run.family].lookup:
            trials += repeat_trials(run)
            trials += identity_trials(run, knowledge)
            trials += trend_trials(run, knowledge)
    for family in knowledge.families:
        for name, rule in knowledge.rules(family).items():
            if isinstance(rule, TwinRule):
                trials += twin_trials(name, rule, family, tables)
    return trials
