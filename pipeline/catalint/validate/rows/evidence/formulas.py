"""A family's formula rules, put to the rows of one table."""

import math
from collections import defaultdict
from collections.abc import Iterator

from catalint.knowledge.rules import FormulaRule, Rule
from catalint.model.interval import ONE, Interval
from catalint.model.wording import listed, words
from catalint.validate.rows.evidence.habit import as_kept
from catalint.validate.rows.evidence.ratio import Ratio, RatioTrial
from catalint.validate.rows.evidence.steady import steady_trials
from catalint.validate.rows.evidence.trends import drift_trials
from catalint.validate.rows.tables import SizeRun, Tables
from catalint.validate.rows.trial import LAW, Trial

_CLAIMS = {
    "equals": "{subject} is {formula}",
    "below": "{subject} is less than {formula}",
    "at_most": "{subject} is at most {formula}",
    "at_least": "{subject} is at least {formula}",
}
# A factor that should be steady, and is not, drifts by at least this much from row to row.
_UNSTEADY = 0.15


def formula_trials(name: str, rule: FormulaRule, run: SizeRun, tables: Tables) -> Iterator[Trial]:
    for suffix in ("", *rule.also):
        ratios = list(_ratios(rule, suffix, run, tables))
        if ratios and rule.proportional_to:
            yield from _proportional(name, rule, ratios, run)
        elif ratios:
            yield from _absolute(name, rule, ratios)


def lacking(rule: Rule, present: set[str], tables: Tables) -> str:
    """Why a rule had nothing to say of a row with these quantities."""
    if isinstance(rule, FormulaRule):
        needed = (rule.quantity, *tables.knowledge.formula(*rule.formulas.values()).names)
        if absent := [words(quantity) for quantity in needed if quantity not in present]:
            return f"no {listed(absent, 'or')}"
    return "nothing to compare it with"


def _ratios(rule: FormulaRule, suffix: str, run: SizeRun, tables: Tables) -> Iterator[Ratio]:
    formula = tables.knowledge.formula(*rule.formulas.values())
    declared = tables.knowledge.quantities
    names = {name: name + suffix if name + suffix in declared else name for name in formula.names}
    quantity, facts = rule.quantity + suffix, tables.facts(run)
    for row in run.rows:
        cells = row.cells
        subject = cells.get(quantity)
        if subject is None or subject.interval is None:
            continue
        if not suffix and any(other in cells for other in rule.unless):
            continue
        operands = {
            name: cell
            for name, variant in names.items()
            if (cell := cells.get(variant) or facts.get(variant)) and cell.interval
        }
        if len(operands) == len(names):
            ratio = Ratio(row, subject, formula, operands)
            if ratio.value.bounded:
                yield ratio


def _absolute(name: str, rule: FormulaRule, ratios: list[Ratio]) -> Iterator[Trial]:
    [kind] = rule.formulas
    factor = ONE.widened(rule.tolerance)
    if rule.equals and rule.rounded:
        factor = as_kept(factor, [ratio.value for ratio in ratios])
    if rule.at_least:
        factor = Interval(factor.low, math.inf)
    elif not rule.equals:
        # `below` leaves out the bound itself.
        factor = Interval(0.0, factor.high - 1e-9 * bool(rule.below))
    standing = LAW._replace(proves=rule.severity == "error")
    return (RatioTrial(name, ratio, factor, standing, _CLAIMS[kind]) for ratio in ratios)


def _proportional(
    name: str, rule: FormulaRule, ratios: list[Ratio], run: SizeRun
) -> Iterator[Trial]:
    groups: dict[tuple[object, ...], list[Ratio]] = defaultdict(list)
    for ratio in ratios:
        cells = ratio.row.cells
        if ratio.value.low > 0 and all(quantity in cells for quantity in rule.within):
            groups[tuple(cells[q].text or cells[q].value for q in rule.within)].append(ratio)
    for group in groups.values():
        steady = [] if rule.drifts else steady_trials(name, rule, group)
        tolerance = rule.tolerance if rule.drifts else max(rule.tolerance, _UNSTEADY)
        yield from steady or drift_trials(name, group, run.size, tolerance)
