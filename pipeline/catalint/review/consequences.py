"""What a new correction would break, told before the next run does."""

from collections.abc import Iterator
from pathlib import Path

from catalint.model.errors import InputError
from catalint.model.records.constraints import Address, Constraint, Term, address, objections
from catalint.model.records.dataset import CONSTRAINTS_FILE
from catalint.model.settings.decisions import CellKey, Decision, corrected_cells
from catalint.release.read import read_versioned
from catalint.review.checking import Findings


class Consequences:
    def __init__(self, release: Path, findings: Findings) -> None:
        self._findings = findings
        self._constraints = _read_constraints(release / CONSTRAINTS_FILE)

    def lines(self, decision: Decision, everything: tuple[Decision, ...]) -> Iterator[str]:
        """Of one decision, when `everything` that is decided has been applied."""
        if not decision.corrections:
            return
        if self._constraints is None:
            yield "    The next run checks the new value; this release is too old to tell now."
            return
        corrections = {at: value for d in everything for at, value in self._cells(d).items()}
        own = self._cells(decision)
        found = objections(self._constraints.get(decision.finding, ()), corrections)
        lines = [
            f"    warning: {CellKey(*at[3:]).name} breaks {rule}: {text}."
            for at, rule, text in found
            if at in own
        ]
        yield from dict.fromkeys(lines)
        if lines:
            yield "    It will stay disputed, and `catalint certify` will fail. Check the value."

    def _cells(self, decision: Decision) -> dict[Address, float]:
        if decision.finding not in self._findings:
            return {}
        cells = corrected_cells(decision, self._findings[decision.finding])
        return {address(at): value for at, value in cells.items()}


def _read_constraints(path: Path) -> dict[str, list[Constraint]] | None:
    """None for a release of version 0.1.0, which has no such file."""
    if not path.exists():
        return None
    try:
        stored = read_versioned(path)["constraints"]
        return {name: [_constraint(Constraint(*c)) for c in each] for name, each in stored.items()}
    except (KeyError, TypeError, AttributeError):
        raise InputError(str(path), "is damaged; run catalint again") from None


def _constraint(stored: Constraint) -> Constraint:
    terms = (Term(*term) for term in stored.terms)
    return stored._replace(terms=tuple(t._replace(address=Address(*t.address)) for t in terms))
