"""How sure a fault is: an error can be sent to the publisher unread, and a note needs nobody."""

from catalint.model.figures.interval import Interval
from catalint.model.figures.numbers import significant_digits
from catalint.model.records.catalog import Observation
from catalint.model.records.findings import Severity
from catalint.validate.rows.blame.culprits import Culprit
from catalint.validate.rows.blame.slips import COPIED
from catalint.validate.rows.blame.suspicion import Suspicion
from catalint.validate.rows.evidence.agreement import AgreementTrial
from catalint.validate.rows.evidence.ratio import RatioTrial
from catalint.validate.rows.evidence.twins import TwinTrial
from catalint.validate.rows.laws.law import LawTrial
from catalint.validate.rows.laws.spelled import SpelledTrial
from catalint.validate.rows.precision import is_converted
from catalint.validate.rows.trends.trial import TrendTrial, is_hint
from catalint.validate.rows.trial import FOUND_LAW, LAW, STEADY_FACTOR, TRANSLATIONS, Trial

# Makers compute with rounded figures and factors, which moves a result by up to this share.
_ROUNDING = 0.015
# Where no cell is singled out, a law must fail by this share for an error.
_CLEARLY = 0.04
# 4.188 for 4 3/16.
_PADDED = 0.001
# Between shorter numbers, one wrong digit explains nearly any difference.
_TELLING_DIGITS = 3
_FAR, _FIRM_PATTERN = 0.15, 14
# No design leaves a pattern by this factor.
_GROSS = 4
_LONG_LINE, _BEND = 20, 0.08


def severity_of(culprit: Culprit) -> Severity:
    trials = [trial for trial in culprit.trials if not is_hint(trial)]
    best = culprit.candidates[0]
    if all(_may_be_rounding(t, best) or _may_be_design(t, culprit) for t in trials):
        return "info"
    return "error" if _proven(culprit) else "warning"


def _may_be_rounding(trial: Trial, best: Suspicion) -> bool:
    if isinstance(trial, AgreementTrial):
        computed = isinstance(trial, TwinTrial) or len({cell.unit for cell in trial.cells}) > 1
        rounded = computed or _last_digit_apart(*trial.cells[:2])
        return trial.standing != TRANSLATIONS and rounded and best.slight
    if isinstance(trial, SpelledTrial):
        return best.slight
    if not isinstance(trial, RatioTrial) or not trial.factor.bounded or trial.factor.low <= 0:
        return False
    if isinstance(trial, TrendTrial):
        coarse = best.expected and abs(best.expected.value - (best.cell.value or 0)) / 1.5
        return bool(trial.ratio.operands and coarse and coarse < best.cell.step)
    if trial.standing == LAW and any(_rounded_twice(cell, trial) for cell in trial.cells):
        return True
    # A figure that is printed twice in one unit is copied, not computed.
    copied = (
        len(trial.cells) == 2 and trial.cells[0].unit == trial.cells[1].unit and 1 in trial.factor
    )
    return trial.ratio.formula.is_product and _is_near(trial, _ROUNDING) and not copied


def _rounded_twice(cell: Observation, trial: Trial) -> bool:
    """Whether a figure of one digit would fit, had it been rounded before it was converted."""
    if not cell.value or abs(cell.value) >= 10 * cell.step:
        return False
    implied = trial.implied(cell)
    near = Interval(cell.value - cell.step, cell.value + cell.step).scaled(cell.factor)
    return implied is not None and implied.overlaps(near)


def _is_near(trial: Trial, share: float) -> bool:
    equation = isinstance(trial, RatioTrial) and trial.factor.bounded and trial.factor.low > 0
    return (
        equation
        and isinstance(trial, RatioTrial)
        and trial.ratio.value.overlaps(trial.factor.widened(share))
    )


def _last_digit_apart(one: Observation, other: Observation) -> bool:
    if one.value is None or other.value is None or one.unit != other.unit:
        return False
    reach = max(1.01 * one.step, 1.01 * other.step, _PADDED * abs(one.value))
    return abs(one.value - other.value) <= reach


def _may_be_design(trial: Trial, culprit: Culprit) -> bool:
    """A maker may leave a pattern on purpose. It takes a slip of the hand to show otherwise."""
    best = culprit.candidates[0]
    if is_empirical(trial):
        return _is_near(trial, _FAR) and is_converted(best.cell)
    # The operating points of a part share its dimensions, and repeat the trials on them.
    witnesses = {tuple(cell.id for cell in mend.cells) for mend in best.mends}
    if not isinstance(trial, LawTrial) or len(witnesses) > 1:
        return False
    fit = trial.law.fit
    # A short stretch of many a curve is straight.
    if fit.relation.form == "line" and fit.cases < _LONG_LINE and _is_near(trial, _BEND):
        return True
    slipped = any(_shows_a_slip(candidate, fit.cases) for candidate in culprit.candidates)
    if slipped or trial.law.name or _is_gross(best):
        return False
    short = all(significant_digits(cell.value or 0) <= _TELLING_DIGITS for cell in trial.cells)
    drawn = all(cell.unit == trial.cells[0].unit != "" for cell in trial.cells)
    return trial.law.has_exceptions or (short and drawn and _is_near(trial, _FAR))


def _is_gross(suspicion: Suspicion) -> bool:
    if not suspicion.cell.value or not suspicion.expected:
        return False
    smaller, larger = sorted((abs(suspicion.cell.value), abs(suspicion.expected.value)))
    return 0 < _GROSS * smaller < larger


def _shows_a_slip(suspicion: Suspicion, cases: int) -> bool:
    """Against a pattern of few rows, a small change of one digit in two shows nothing."""
    expected, slip = suspicion.expected, suspicion.slip
    if expected is None or not slip or slip.startswith(COPIED):
        return False
    far = abs((suspicion.cell.value or 0) - expected.value) >= _FAR * abs(expected.value)
    telling = slip != "one digit wrong" or significant_digits(expected.value) >= _TELLING_DIGITS
    return far or telling or cases >= _FIRM_PATTERN


def is_empirical(trial: Trial) -> bool:
    return trial.standing == STEADY_FACTOR or isinstance(trial, TrendTrial)


def _proven(culprit: Culprit) -> bool:
    """A law is broken, or more than one witness stands against the cell; and not by a hair."""
    best = culprit.candidates[0]
    if best.cell.value is None or best.slight:
        return False
    # An empirical rule fails wherever a maker designs otherwise, so alone it proves nothing.
    if all(map(is_empirical, best.mends)):
        return False
    proofs = [trial for trial in best.mends if trial.standing.proves]
    if not culprit.clear:
        return any(trial.standing == LAW and not _is_near(trial, _CLEARLY) for trial in proofs)
    # Twins may differ on purpose.
    if all(isinstance(trial, TwinTrial) for trial in proofs) and not best.slip:
        return False
    if all(trial.standing == FOUND_LAW for trial in proofs):
        return bool(proofs) and _is_plain_slip(best)
    if all(isinstance(t, AgreementTrial) and len(t.cells) == 2 for t in proofs):
        if any(_last_digit_apart(*trial.cells) for trial in proofs):
            return False
        converted = any(t.cells[0].unit != t.cells[1].unit for t in proofs)
        others = sum(not is_hint(trial) for trial in best.mends) > 1
        return others or ((converted or len(best.mends) > 1) and _is_plain_slip(best))
    return True


def _is_plain_slip(best: Suspicion) -> bool:
    """One keystroke leads to the one value that fits, in a number too long for chance."""
    long = best.expected is not None and significant_digits(best.expected.value) >= _TELLING_DIGITS
    return bool(best.slip) and best.pinned and long
