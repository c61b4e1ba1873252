"""How sure a fault is: an error can be sent to the publisher unread, and a note needs nobody."""

from catalint.model.findings import Severity
from catalint.validate.rows.blame.culprits import Culprit
from catalint.validate.rows.evidence.agreement import AgreementTrial
from catalint.validate.rows.evidence.ratio import RatioTrial
from catalint.validate.rows.evidence.trend_trial import TrendTrial
from catalint.validate.rows.evidence.twins import TwinTrial
from catalint.validate.rows.trial import FOUND_LAW, LAW, STEADY_FACTOR, Trial

# Makers compute with rounded figures and factors, which moves a result by up to this share.
_ROUNDING = 0.015


def severity_of(culprit: Culprit) -> Severity:
    if all(_may_be_rounding(trial, culprit) for trial in culprit.trials):
        return "info"
    return "error" if _proven(culprit) else "warning"


def _may_be_rounding(trial: Trial, culprit: Culprit) -> bool:
    """A figure that is printed twice in one unit is copied, not computed, so it has no excuse."""
    if isinstance(trial, AgreementTrial):
        computed = isinstance(trial, TwinTrial) or len({cell.unit for cell in trial.cells}) > 1
        return computed and culprit.candidates[0].slight
    if not isinstance(trial, RatioTrial) or isinstance(trial, TrendTrial):
        return False
    ratio, factor = trial.ratio, trial.factor
    if not factor.bounded or factor.low <= 0:
        return False
    copied = len(trial.cells) == 2 and trial.cells[0].unit == trial.cells[1].unit and 1 in factor
    return (
        ratio.formula.is_product and not copied and ratio.value.overlaps(factor.widened(_ROUNDING))
    )


def _proven(culprit: Culprit) -> bool:
    """A law is broken, or more than one witness stands against the cell; and not by a hair."""
    best = culprit.candidates[0]
    if best.cell.value is None or best.slight:
        return False
    # An empirical rule fails wherever a maker designs otherwise, so alone it proves nothing.
    empirical = (t.standing == STEADY_FACTOR or isinstance(t, TrendTrial) for t in best.mends)
    if all(empirical):
        return False
    proofs = [trial for trial in best.mends if trial.standing.proves]
    if not culprit.clear:
        return any(trial.standing == LAW for trial in proofs)
    if all(trial.standing == FOUND_LAW for trial in proofs):
        # A law that only the table vouches for may have exceptions. A slip of the hand is none.
        return bool(proofs and best.slip and best.pinned)
    one_witness = all(isinstance(t, AgreementTrial) and len(t.cells) == 2 for t in proofs)
    return len(best.mends) > 1 or not one_witness
