"""Holding a new decision against the finding that it is about."""

import re
from collections.abc import Iterable, Iterator, Sequence

from rapidfuzz import process
from rapidfuzz.distance import OSA

from catalint.model.errors import CatalintError
from catalint.model.figures.numbers import format_number
from catalint.model.records.findings import Finding, Location, Status
from catalint.model.settings.decisions import (
    LAPSED_RULE,
    UNSOUND_RULE,
    CellKey,
    Correction,
    Decision,
    checksum,
    correctable_cells,
    singled_out,
)

Cells = list[tuple[CellKey, list[Location]]]

# Typing slips in an id that still earn a suggestion.
NEAR_MISS = 2

# No separators: 1,250 is two different numbers to the readers of these catalogs.
_VALUE = re.compile(r"(?:([0-9]{1,6})=)?(-?(?:[0-9]{1,15}(?:\.[0-9]{1,15})?|\.[0-9]{1,15}))")


class Findings:
    """The findings of the latest run, by id in any letter case."""

    def __init__(self, findings: Iterable[Finding]) -> None:
        self._by_id = {finding.id.casefold(): finding for finding in findings}

    def __iter__(self) -> Iterator[Finding]:
        return iter(self._by_id.values())

    def __contains__(self, finding_id: str) -> bool:
        return finding_id.casefold() in self._by_id

    def __getitem__(self, finding_id: str) -> Finding:
        if finding_id in self:
            return self._by_id[finding_id.casefold()]
        near = process.extractOne(
            finding_id.casefold(), list(self._by_id), scorer=OSA.distance, score_cutoff=NEAR_MISS
        )
        hint = f"did you mean {self._by_id[near[0]].id}?" if near else "has its value changed?"
        raise CatalintError(f"the latest run has no finding {finding_id}; {hint}")


def typed_decision(
    finding: Finding, status: Status, reason: str, values: Sequence[str]
) -> Decision:
    """From the command line. Each value is `NUMBER`, or `CELL=NUMBER` with cells counted from 1."""
    if not reason.strip():
        raise CatalintError("give a --reason, for whoever reads the decision next")
    if values and status != "accepted":
        raise CatalintError("--value goes with --accept only")
    cells = list(correctable_cells(finding).items())
    chosen = [pair for text in values for pair in _assigned(finding, cells, text)]
    if status == "accepted" and not values:
        chosen = _suggested(finding, cells)
    if len(dict(chosen)) < len(chosen):
        raise CatalintError("--value names one cell twice")
    corrections = tuple(Correction(**key._asdict(), value=value) for key, value in chosen)
    return Decision(finding=finding.id, status=status, reason=reason, corrections=corrections)


def checked(decision: Decision, findings: Findings) -> Decision:
    """The decision as it is to be stored, if it fits its finding as that now stands."""
    finding = findings[decision.finding]
    if finding.rule == LAPSED_RULE:
        raise CatalintError(f"{finding.id} tells of a lapsed decision; clear it with --withdraw")
    if finding.rule == UNSOUND_RULE and decision.status == "accepted":
        raise CatalintError(f"{finding.id} tells of another decision; decide that finding again")
    if decision.checksum not in ("", checksum(finding)):
        raise CatalintError(f"the values of {finding.id} have changed since it was decided")
    cells = correctable_cells(finding)
    if decision.status == "accepted" and not decision.corrections and _suspects([*cells.items()]):
        raise CatalintError(f"{finding.id} is accepted without a corrected value")
    for correction in decision.corrections:
        cell = correction.cell
        if cell not in cells:
            raise CatalintError(f"{finding.id} does not show {cell.name} as {cell.printed}")
        _check_value(correction, cells[cell][0])
    current = {"finding": finding.id, "about": finding.message, "checksum": checksum(finding)}
    return decision.model_copy(update=current)


def _check_value(correction: Correction, at: Location) -> None:
    name, printed = correction.cell.name, correction.printed
    signed = printed.startswith(("-", "−", "–", "+")) or (at.expected or 0) < 0
    if correction.value < 0 and not signed:
        raise CatalintError(f"{name} is printed as {printed}, so it cannot be negative")
    if printed == f"{correction.value:.15g}":
        raise CatalintError(f"{name} is printed as {printed} already; dismiss the finding instead")


def _assigned(finding: Finding, cells: Cells, text: str) -> list[tuple[CellKey, float]]:
    match = _VALUE.fullmatch(text.replace(" =", "=").replace("= ", "=").strip())
    if not match:
        raise CatalintError(
            f"--value {text} is unusable: write a plain number in the printed unit, with a "
            "decimal point and no thousands separator"
        )
    if not cells:
        raise CatalintError(f"{finding.id} shows no number to correct; leave out --value")
    if match[1] is None:
        return [(key, float(match[2])) for key, _ in _only_value(finding, cells)]
    if not 1 <= int(match[1]) <= len(cells):
        raise CatalintError(f"{finding.id} has no cell {match[1]}; {_listing(finding)}")
    return [(cells[int(match[1]) - 1][0], float(match[2]))]


def _suggested(finding: Finding, cells: Cells) -> list[tuple[CellKey, float]]:
    suggestions = []
    for key, (first, *_) in _only_value(finding, cells) if _suspects(cells) else ():
        if first.expected is None:
            raise CatalintError(f"{finding.id} suggests no value for {key.name}; give a --value")
        # As the report shows it.
        suggestions.append((key, float(format_number(first.expected))))
    return suggestions


def _only_value(finding: Finding, cells: Cells) -> Cells:
    if not singled_out(dict(cells)):
        raise CatalintError(
            f"{finding.id} singles out no one cell: give --value CELL=NUMBER; {_listing(finding)}"
        )
    return _suspects(cells)


def _suspects(cells: Cells) -> Cells:
    return [(key, prints) for key, prints in cells if prints[0].role == "suspect"]


def _listing(finding: Finding) -> str:
    return f"`catalint review {finding.id}` numbers its cells"
