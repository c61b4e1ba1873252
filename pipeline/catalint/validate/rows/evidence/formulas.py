"""A family's formula rules, put to the rows of one table."""

import math
from collections import defaultdict
from collections.abc import Iterator

from catalint.knowledge.rules import FormulaRule, Rule
from catalint.model.figures.formula import Formula
from catalint.model.figures.interval import ONE, Interval
from catalint.model.language.wording import listed, words
from catalint.validate.rows.evidence.habit import as_kept
from catalint.validate.rows.evidence.ratio import Ratio, RatioTrial
from catalint.validate.rows.evidence.steady import steady_trials
from catalint.validate.rows.tables import SizeRun, Tables
from catalint.validate.rows.trends.series import Trend
from catalint.validate.rows.trial import LAW, Trial

_CLAIMS = {
    "equals": "{subject} is {formula}",
    "below": "{subject} is less than {formula}",
    "at_most": "{subject} is at most {formula}",
    "at_least": "{subject} is at least {formula}",
}
# A factor that should be steady, and is not, drifts by at least this much from row to row.
_UNSTEADY = 0.15


def formula_evidence(
    name: str, rule: FormulaRule, run: SizeRun, tables: Tables
) -> tuple[list[Trial], list[Trend]]:
    trials: list[Trial] = []
    trends = []
    for suffix in ("", *rule.also):
        formula = tables.knowledge.formula(*rule.formulas.values())
        unless = () if suffix else rule.unless
        ratios = list(ratios_in(run, rule.quantity, formula, suffix, tables, unless))
        if not rule.proportional_to:
            trials += _absolute(name, rule, ratios)
            continue
        for group in _groups(rule, ratios):
            steady = [] if rule.drifts else steady_trials(name, rule, group)
            trials += steady
            if not steady:
                tolerance = (
                    rule.tolerance
                    if rule.drifts
                    else max(rule.tolerance, rule.approximate, _UNSTEADY)
                )
                trends.append(Trend.of_ratios(name, group, run.size, tolerance))
    return trials, trends


def lacking(rule: Rule, present: set[str], tables: Tables) -> str:
    """Why a rule had nothing to say of a row with these quantities."""
    if isinstance(rule, FormulaRule):
        needed = (rule.quantity, *tables.knowledge.formula(*rule.formulas.values()).names)
        if absent := [words(quantity) for quantity in needed if quantity not in present]:
            return f"no {listed(absent, 'or')}"
    return "nothing to compare it with"


def ratios_in(
    run: SizeRun,
    quantity: str,
    formula: Formula,
    suffix: str,
    tables: Tables,
    unless: tuple[str, ...] = (),
) -> Iterator[Ratio]:
    """The quantity over the formula, in each row that has all it reads and none of `unless`."""
    names = tables.knowledge.variants(formula, suffix)
    quantity, facts = quantity + suffix, tables.facts(run)
    # The rows of one body repeat their figures, and so their ratio.
    known: dict[tuple[object, ...], Interval] = {}
    for row in run.rows:
        cells = row.cells
        subject = cells.get(quantity)
        if subject is None or subject.interval is None or not cells.keys().isdisjoint(unless):
            continue
        operands = {
            name: cell
            for name, variant in names.items()
            if (cell := cells.get(variant) or facts.get(variant)) and cell.interval
        }
        if len(operands) == len(names):
            figures = (subject.raw, *[cell.raw for cell in operands.values()], row.block)
            ratio = Ratio(row, subject, formula, operands, known.get(figures))
            known[figures] = ratio.value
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


def _groups(rule: FormulaRule, ratios: list[Ratio]) -> list[list[Ratio]]:
    groups: dict[tuple[object, ...], list[Ratio]] = defaultdict(list)
    for ratio in ratios:
        shared = [ratio.row.cells.get(quantity) for quantity in rule.within]
        if ratio.value.low > 0 and None not in shared:
            groups[tuple([cell and (cell.text, cell.value) for cell in shared])].append(ratio)
    return list(groups.values())
