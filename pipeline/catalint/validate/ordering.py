"""Putting the findings of all stages into one list, the most harmful first."""

from collections import Counter, defaultdict
from collections.abc import Mapping
from enum import IntEnum

from catalint.knowledge import Knowledge
from catalint.model.language.wording import listed, position
from catalint.model.records.catalog import Observation
from catalint.model.records.findings import SEVERITIES, Finding, finding_id

# The rules of the figures that a reader copies into a design of their own.
_CALCULATIONS = ("example-", "constant")


class _Harm(IntEnum):
    OVERSTATED_RATING = 0
    CALCULATION = 1
    UNDERSTATED_RATING = 2
    PART = 3
    OTHER = 4


def in_order(
    findings: list[Finding], observations: Mapping[int, Observation], knowledge: Knowledge
) -> list[Finding]:
    """By severity, then by harm, then by position. Findings of one id are merged or told apart."""
    ratings = {name for name, quantity in knowledge.quantities.items() if quantity.rating}
    seen: Counter[str] = Counter()
    unique = []
    for finding in _merged(sorted(findings, key=_position)):
        repeats = seen[finding.id]
        seen[finding.id] += 1
        unique.append(finding._replace(id=finding_id(finding.id, repeats)) if repeats else finding)
    return sorted(
        unique, key=lambda f: (SEVERITIES.index(f.severity), _harm(f, observations, ratings))
    )


def _merged(findings: list[Finding]) -> list[Finding]:
    """A fault that another edition or another table repeats is one finding, with all its places."""
    groups: dict[object, list[Finding]] = defaultdict(list)
    for index, finding in enumerate(findings):
        printed = frozenset((s.part_number, s.quantity, s.raw) for s in finding.suspects)
        claim = finding.severity != "info" and finding.kind != "extraction"
        groups[(finding.id, printed) if claim else index].append(finding)
    return [_one(group) if group[1:] else group[0] for group in groups.values()]


def _one(group: list[Finding]) -> Finding:
    group = sorted(group, key=lambda finding: SEVERITIES.index(finding.severity))
    places = dict.fromkeys(place for finding in group for place in finding.locations)
    again = [(f.suspects or f.locations)[0] for f in group[1:]]
    where = listed(list(dict.fromkeys(position(at.source, at.line, at.page) for at in again)))
    return group[0]._replace(
        message=f"{group[0].message} It is repeated at {where}.",
        locations=tuple(sorted(places, key=lambda place: place.role != "suspect")),
        constraints=tuple(dict.fromkeys(c for finding in group for c in finding.constraints)),
    )


def _harm(finding: Finding, observations: Mapping[int, Observation], ratings: set[str]) -> _Harm:
    if finding.rule.startswith(_CALCULATIONS):
        return _Harm.CALCULATION
    of_parts = [s for s in finding.suspects if s.part_number and s.observation is not None]
    rated = [suspect for suspect in of_parts if suspect.quantity in ratings]
    for suspect in rated:
        value = observations[suspect.observation or 0].value
        if suspect.expected is None or value is None or value > suspect.expected:
            return _Harm.OVERSTATED_RATING
    return _Harm.UNDERSTATED_RATING if rated else _Harm.PART if of_parts else _Harm.OTHER


def _position(finding: Finding) -> tuple[str, int, int, int, str]:
    first = (finding.suspects or finding.locations)[0]
    return first.source, first.page or 0, first.block or 0, first.row or 0, finding.id
