"""Giving each finding the laws, twins and bounds that a correction of its cells must satisfy."""

import math
from collections import defaultdict
from collections.abc import Iterator

from catalint.model.figures.interval import ONE, Interval
from catalint.model.language.wording import printed
from catalint.model.records.catalog import Observation
from catalint.model.records.constraints import Constraint, Term, address, objections
from catalint.model.records.findings import Finding
from catalint.validate.rows.evidence.bounds import BoundTrial
from catalint.validate.rows.evidence.ratio import RatioTrial
from catalint.validate.rows.evidence.twins import TwinTrial
from catalint.validate.rows.tables import Tables
from catalint.validate.rows.trial import Trial

# A correction that is this many times beyond a mere hint has a digit too many or too few.
_GROSS = 3


class Constraints:
    """What would prove a print wrong. A reviewer outranks copies of it, and hints within reason."""

    def __init__(
        self, trials: list[Trial], throughout: list[RatioTrial], blamed: set[int], tables: Tables
    ) -> None:
        """`throughout` are laws that fail in a whole table, and `blamed` the suspects of slips."""
        self._trials = [*trials, *throughout]
        self._throughout = set(throughout)
        self._blamed = blamed
        self._tables = tables

    def added_to(self, findings: list[Finding]) -> list[Finding]:
        shown = {at.observation for finding in findings for at in finding.locations}
        reading: dict[int | None, list[Trial]] = defaultdict(list)
        for trial in self._trials:
            for cell in trial.cells:
                if cell.id in shown:
                    reading[cell.id].append(trial)
        return [
            f._replace(constraints=tuple(dict.fromkeys(self._of(f, reading)))) for f in findings
        ]

    def _of(self, finding: Finding, reading: dict[int | None, list[Trial]]) -> Iterator[Constraint]:
        suspects = {at.observation for at in finding.suspects}
        doubted = self._blamed - suspects
        suggested = {address(s): s.expected for s in finding.suspects if s.expected is not None}
        seen: set[Trial] = set()
        for observation in (at.observation for at in finding.locations):
            for trial in reading.get(observation, ()):
                if isinstance(trial, TwinTrial) and trial.standing.proves:
                    twins = self._twin(trial, observation, suspects, doubted)
                    # A twin that the finding's own evidence outweighed may share the misprint.
                    yield from (twin for twin in twins if not objections([twin], suggested))
                elif isinstance(trial, RatioTrial) and trial not in seen:
                    seen.add(trial)
                    yield self._law(trial, doubted)

    def _law(self, trial: RatioTrial, doubted: set[int]) -> Constraint:
        ratio, factor = trial.ratio, trial.factor
        hint = not (trial.standing.proves or isinstance(trial, BoundTrial))
        if hint:
            factor = Interval(factor.low / _GROSS, factor.high * _GROSS)
        cells = {"": ratio.subject, **ratio.operands}
        return Constraint(
            trial.rule,
            f"{trial.stated()}, within a factor of {_GROSS}" if hint else trial.stated(),
            ratio.formula.text,
            factor.low,
            factor.high if math.isfinite(factor.high) else None,
            tuple(_term(name, cell, doubted) for name, cell in cells.items()),
            one_sided=trial in self._throughout,
            positive=isinstance(trial, BoundTrial) and trial.bound.positive,
        )

    def _twin(
        self,
        trial: TwinTrial,
        observation: int | None,
        suspects: set[int | None],
        doubted: set[int],
    ) -> Iterator[Constraint]:
        own = next(one for one in trial.prints if one.cell.id == observation)
        # Twins may share a misprint, and a reviewer may correct them one at a time.
        others = [
            one
            for one in trial.prints
            if one is not own and one.cell.id not in doubted
            if not (one.cell.id in suspects and one.cell.raw == own.cell.raw)
        ]
        if twin := min(others, key=lambda one: one.cell.id in suspects, default=None):
            leeway = (
                trial.leeway.same_unit if twin.cell.unit == own.cell.unit else max(trial.leeway)
            )
            factor = ONE.scaled(own.scale / twin.scale).widened(leeway)
            claim = f"its twin {self._tables.name(twin.row)} prints {printed(twin.cell)}"
            terms = _term("", own.cell, doubted), _term("twin", twin.cell, doubted)
            yield Constraint(trial.rule, claim, "twin", factor.low, factor.high, terms, True)


def _term(name: str, cell: Observation, doubted: set[int]) -> Term:
    assert cell.interval
    low, high = cell.interval.low / cell.factor, cell.interval.high / cell.factor
    value = cell.value or 0.0
    return Term(name, address(cell), value, low, high, cell.unit, cell.factor, cell.id in doubted)
