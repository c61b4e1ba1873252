"""Putting the findings of all stages into one list."""

from collections import Counter

from catalint.knowledge import Knowledge
from catalint.model.findings import SEVERITIES, Finding, finding_id


def in_order(findings: list[Finding], knowledge: Knowledge) -> list[Finding]:
    """Errors first, and of those the wrong ratings; then by position.

    A fault that is printed twice gets two ids.
    """
    ratings = {name for name, quantity in knowledge.quantities.items() if quantity.rating}
    seen: Counter[str] = Counter()
    unique = []
    for finding in sorted(findings, key=_position):
        repeats = seen[finding.id]
        seen[finding.id] += 1
        unique.append(finding._replace(id=finding_id(finding.id, repeats)) if repeats else finding)

    def urgency(finding: Finding) -> tuple[int, bool]:
        of_rating = any(s.part_number and s.quantity in ratings for s in finding.suspects)
        return SEVERITIES.index(finding.severity), not of_rating

    return sorted(unique, key=urgency)


def _position(finding: Finding) -> tuple[str, int, int, int, str]:
    first = (finding.suspects or finding.locations)[0]
    return first.source, first.page or 0, first.block or 0, first.row or 0, finding.id
