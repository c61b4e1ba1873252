"""Each reconciled value in the dataset's unit, with the status that the evidence gives it."""

from catalint.knowledge import Knowledge
from catalint.model.records.catalog import Observation, Value
from catalint.model.records.dataset import ValueStatus
from catalint.model.records.findings import BOUNDS_RULE, Check, Evidence, Finding, Location
from catalint.publish.appraisal.conversion import Converter
from catalint.publish.appraisal.decisions import Decided
from catalint.publish.cells import number_text, spaced
from catalint.publish.rows import Position, ValueRow

_WEAKEST_FIRST: tuple[Evidence, ...] = ("twin", "law")
_MISSING = ValueRow._make([None] * len(ValueRow._fields))._replace(status="missing")


class Appraiser:
    """Weighs checks, findings and decisions for one value at a time."""

    def __init__(
        self,
        observations: list[Observation],
        checks: list[Check],
        decided: Decided,
        knowledge: Knowledge,
    ) -> None:
        # By observation, the strongest.
        self.evidence: dict[int, Evidence] = {
            observation: kind
            for kind in _WEAKEST_FIRST
            for check in checks
            if check.confirms and check.evidence == kind and check.outcome == "passed"
            for observation in check.confirms
        }
        self._observations = observations
        self._corrections = decided.corrections
        self._convert = Converter(knowledge)
        self._doubts: dict[int, tuple[Finding, Location]] = {}
        self._cleared: set[int] = set()
        for finding in decided.findings:
            # Correcting one cell clears the other candidates of its row, but not the other rows.
            # The suspects of a bound are no rivals: each is impossible by itself.
            rivals = () if finding.rule == BOUNDS_RULE else finding.locations
            made = (at for at in rivals if at.observation in self._corrections)
            mended = {_row_of(at) for at in made if at.corrected is not None}
            for at in finding.suspects:
                if at.observation is None or at.observation in self._corrections:
                    continue
                if finding.status == "dismissed" or _row_of(at) in mended:
                    self._cleared.add(at.observation)
                elif finding.severity != "info":
                    self._doubts.setdefault(at.observation, (finding, at))

    def appraise(self, value: Value) -> ValueRow:
        value = self._unsuspected(value)
        winner = self._observations[value.observation]
        number, low, high = self._convert.printed(winner)
        evidence = self._evidence(value, winner)
        status: ValueStatus = "verified" if evidence else "unchecked"
        row = ValueRow(
            value.edition,
            value.family,
            value.key,
            None,
            value.quantity,
            "missing" if number is None and not winner.text else status,
            number,
            self._convert.unit_of(winner),
            winner.text,
            low,
            high,
            None,
            None,
            self._candidates(value) if value.agreement in ("rounding", "conflict") else None,
            None,
            value.agreement,
            None,
            winner.id,
            spaced(value.witnesses),
            winner.source,
            winner.line,
            winner.page,
            winner.raw,
            winner.label,
            evidence,
            value.key,
        )
        if self._corrections:
            row = self._corrected(row, value)
        if row.status != "corrected" and (
            winner.id in self._doubts or value.agreement == "conflict"
        ):
            row = self._disputed(row, value)
        return row._replace(evidence=None) if evidence and row.status != "verified" else row

    def lost(self, edition: str, kind: str, key: str, quantity: str, at: Position) -> ValueRow:
        """A value that the table has, but that conversion damage took from this row."""
        known = {"edition": edition, "kind": kind, "key": key, "quantity": quantity, **at._asdict()}
        return _MISSING._replace(unit=self._convert.unit(quantity), **known)

    def _evidence(self, value: Value, winner: Observation) -> Evidence | None:
        """What confirms a print that conflicts with the published one does not confirm that."""
        if value.agreement == "single":
            return self.evidence.get(winner.id)
        alike = (w for w in value.witnesses if winner.agrees_with(self._observations[w]))
        found = {self.evidence.get(witness) for witness in alike}
        return next((kind for kind in reversed(_WEAKEST_FIRST) if kind in found), None)

    def _unsuspected(self, value: Value) -> Value:
        """Where prints conflict and the checks blame the winner, another is better supported."""
        if value.agreement != "conflict" or value.observation not in self._doubts:
            return value
        sound = [self._observations[w] for w in value.witnesses if w not in self._doubts]
        best = min(sound, key=lambda witness: witness.step * witness.factor, default=None)
        return value._replace(observation=best.id) if best else value

    def _corrected(self, row: ValueRow, value: Value) -> ValueRow:
        """A correction of another print changes nothing if it only brings that print into line."""
        for witness in (value.observation, *value.witnesses):
            if not (accepted := self._corrections.get(witness)):
                continue
            number, low, high = self._convert.instead(self._observations[witness], accepted.value)
            if low is None or high is None:
                continue
            if witness == value.observation or row.value is None or not low <= row.value <= high:
                return row._replace(
                    status="corrected",
                    value=number,
                    low=low,
                    high=high,
                    printed=row.value,
                    finding=accepted.finding,
                )
        return row

    def _disputed(self, row: ValueRow, value: Value) -> ValueRow:
        if value.observation in self._doubts:
            finding, at = self._doubts[value.observation]
            suggestion = self._convert.instead(
                self._observations[value.observation], at.expected
            ).value
            return row._replace(status="disputed", suggestion=suggestion, finding=finding.id)
        doubt = next((self._doubts[w] for w in value.witnesses if w in self._doubts), None)
        settled = any(w in self._cleared or w in self._corrections for w in value.witnesses)
        if settled and not doubt:
            return row
        return row._replace(status="disputed", finding=doubt and doubt[0].id)

    def _candidates(self, value: Value) -> str:
        numbers = {self._convert.printed(self._observations[w]).value for w in value.witnesses}
        return spaced(map(number_text, sorted(n for n in numbers if n is not None)))


def _row_of(at: Location) -> object:
    return at.part_number or (at.source, at.block, at.row)
