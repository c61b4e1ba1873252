"""Findings that tell of one fault in several editions, and the decisions that they share.

A fault that is printed again gets the id of its first print, hashed with a count.
"""

from collections import Counter, defaultdict
from collections.abc import Sequence
from typing import NamedTuple

from catalint.model.records.findings import Finding, finding_id
from catalint.model.settings.decisions import Decision, Decisions, checksum

# How many later prints of a fault a stored decision may name.
_MOST_REPEATS = 12


class Fault(NamedTuple):
    """Equal for the prints of one fault in different sources."""

    first_id: str
    checksum: str
    # Tells apart the prints within one source, from 0.
    occurrence: int


def faults(findings: Sequence[Finding]) -> dict[str, Fault]:
    """By the id of the finding."""
    by_id = {finding.id: finding for finding in findings}
    repeats = {finding_id(finding.id, 1) for finding in findings} & by_id.keys()
    found: dict[str, Fault] = {}
    for first in (finding for finding in findings if finding.id not in repeats):
        seen: Counter[tuple[str, str]] = Counter()
        finding: Finding | None = first
        while finding:
            digest = checksum(finding)
            source = next((at.source for at in finding.suspects or finding.locations), "")
            fault = Fault(first.id, digest, seen[source, digest])
            # A third print is met twice: on its own, and after its first.
            if finding is not first or finding.id not in found:
                found[finding.id] = fault
            seen[source, digest] += 1
            finding = by_id.get(finding_id(first.id, seen.total()))
    return found


def absent_from(findings: Sequence[Finding], others: Sequence[Finding]) -> list[Finding]:
    """A fault that another edition prints too, under another id, is the same fault."""
    ours, theirs = faults(findings), faults(others)
    known = {*theirs.values()}
    # Some ids hold the name of a file, which a new edition changes.
    worded = {(f.message, theirs[f.id].checksum) for f in others if f.id not in ours}
    return [
        f
        for f in findings
        if not (f.id in theirs or ours[f.id] in known or (f.message, ours[f.id].checksum) in worded)
    ]


def governed(decisions: Decisions, findings: Sequence[Finding]) -> dict[str, Decision]:
    """The stored decision that holds for each finding. One that holds for none keeps its own id."""
    if not decisions.decisions:
        return {}
    fault_of = faults(findings)
    prints: dict[Fault, list[str]] = defaultdict(list)
    for identifier, fault in fault_of.items():
        prints[fault].append(identifier)
    firsts = {fault.first_id for fault in prints}
    repeats = {finding_id(f, n): (f, n) for f in firsts for n in range(1, _MOST_REPEATS)}
    repeats |= {first: (first, 0) for first in firsts}
    by_wording: dict[tuple[str, str], list[str]] = defaultdict(list)
    for finding in findings:
        by_wording[finding.message, fault_of[finding.id].checksum].append(finding.id)

    def targets(decision: Decision) -> list[str]:
        own = fault_of.get(decision.finding)
        if own and decision.checksum in ("", own.checksum):
            return prints[own]
        if decision.finding in repeats:
            # The editions have changed, and with them the count in the id.
            first, number = repeats[decision.finding]
            digest = decision.checksum or fault_of[first].checksum
            alike = sorted(fault for fault in prints if fault[:2] == (first, digest))
            return prints[alike[number % len(alike)]] if alike else []
        # The id held the name of a file that has been replaced.
        worded = by_wording[decision.about, decision.checksum]
        return worded if len(worded) == 1 else []

    aims = [(decision, targets(decision)) for decision in decisions.decisions]
    # A decision on the finding itself comes before one on another of its prints.
    result = {d.finding: d for d, ids in aims if d.finding in ids}
    for decision, ids in aims:
        for identifier in ids:
            result.setdefault(identifier, decision)
    for decision, ids in aims:
        if not ids:
            result.setdefault(decision.finding, decision)
    return result


def carried(decisions: Decisions, findings: Sequence[Finding]) -> Decisions:
    """The decisions, under the ids that their findings have in this run."""
    renamed = (
        decision.model_copy(update={"finding": identifier})
        for identifier, decision in governed(decisions, findings).items()
    )
    return Decisions(decisions=tuple(renamed))
