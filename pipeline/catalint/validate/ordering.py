"""Putting the findings of all stages into one list."""

from collections import Counter

from catalint.model.findings import SEVERITIES, Finding, finding_id


def in_order(findings: list[Finding]) -> list[Finding]:
    """Errors first, then by position. A fault that is printed twice gets two ids."""
    seen: Counter[str] = Counter()
    unique = []
    for finding in sorted(findings, key=_position):
        repeats = seen[finding.id]
        seen[finding.id] += 1
        unique.append(finding._replace(id=finding_id(finding.id, repeats)) if repeats else finding)
    return sorted(unique, key=lambda finding: SEVERITIES.index(finding.severity))


def _position(finding: Finding) -> tuple[str, int, int, int, str]:
    first = (finding.suspects or finding.locations)[0]
    return first.source, first.page or 0, first.block or 0, first.row or 0, finding.id
