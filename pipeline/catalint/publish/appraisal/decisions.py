"""Reviewers' decisions, applied to the findings of this run."""

from collections import defaultdict
from collections.abc import Iterable
from typing import NamedTuple

from catalint.model.figures.numbers import format_number
from catalint.model.language.wording import listed
from catalint.model.records.catalog import Observation
from catalint.model.records.findings import SEVERITIES, Finding, Location, finding_id, locate
from catalint.model.settings.decisions import (
    DECISIONS_FILE,
    LAPSED_RULE,
    Decision,
    Decisions,
    checksum,
    correctable_cells,
    corrected_cells,
)
from catalint.model.settings.recurring import carried
from catalint.publish.appraisal.unsound import unsound_corrections

Prints = dict[tuple[str, str], list[Observation]]


class Accepted(NamedTuple):
    """A corrected value, in the unit of the observation that it replaces."""

    value: float
    finding: str
    reason: str


class Decided(NamedTuple):
    # Errors first, with one more finding for each lapsed decision and each unsound correction.
    findings: list[Finding]
    # By observation id.
    corrections: dict[int, Accepted]


def apply_decisions(
    findings: list[Finding], decisions: Decisions, observations: Iterable[Observation]
) -> Decided:
    """A decision whose values have changed applies to nothing, and becomes a finding itself."""
    by_id = {finding.id: finding for finding in findings}
    corrections: dict[int, Accepted] = {}
    lapses: list[tuple[Decision, str]] = []
    unmatched: dict[str, Decision] = {}
    for decision in carried(decisions, findings).decisions:
        if decision.status == "open":
            continue
        finding = by_id.get(decision.finding)
        if finding is None:
            unmatched[decision.finding] = decision
        elif cause := _objection(decision, finding, corrections):
            lapses.append((decision, cause))
        else:
            by_id[finding.id] = _decided(finding, decision)
            corrections |= _corrections(decision, finding)

    overruled = {name for name, decision in unmatched.items() if decision.status == "dismissed"}
    unsound = []
    for finding in unsound_corrections(list(by_id.values()), overruled):
        if finding.id not in overruled:
            refused = {at.observation for at in finding.suspects}
            corrections = {cell: new for cell, new in corrections.items() if cell not in refused}
        verdict = unmatched.pop(finding.id, None)
        unsound.append(_decided(finding, verdict) if verdict else finding)
    lapses += [(d, "the sources no longer give that finding") for d in unmatched.values()]

    prints: Prints = defaultdict(list)
    wanted = {(c.cell.part_number, c.cell.quantity) for d, _ in lapses for c in d.corrections}
    for observation in observations if wanted else ():
        if (cell := (observation.part_number, observation.quantity)) in wanted:
            prints[cell].append(observation)
    lapsed = [_lapsed(decision, cause, prints) for decision, cause in lapses]
    ordered = sorted(
        [*unsound, *lapsed, *by_id.values()], key=lambda f: SEVERITIES.index(f.severity)
    )
    return Decided(ordered, corrections)


def _objection(decision: Decision, finding: Finding, earlier: dict[int, Accepted]) -> str:
    if decision.checksum not in ("", checksum(finding)):
        return "the values in question have changed since"
    cells = correctable_cells(finding)
    for correction in decision.corrections:
        if correction.cell not in cells:
            return f"that finding does not show {correction.cell.name} as {correction.printed}"
    for observation, accepted in _corrections(decision, finding).items():
        rival = earlier.get(observation, accepted)
        if rival.value != accepted.value:
            value = format_number(rival.value)
            return f"the decision on {rival.finding} corrects the same cell to {value}"
    return ""


def _corrections(decision: Decision, finding: Finding) -> dict[int, Accepted]:
    return {
        location.observation: Accepted(value, finding.id, decision.reason)
        for location, value in corrected_cells(decision, finding).items()
        if location.observation is not None
    }


def _decided(finding: Finding, decision: Decision) -> Finding:
    values = corrected_cells(decision, finding)
    return finding._replace(
        status=decision.status,
        reason=decision.reason,
        author=decision.author,
        date=decision.date.isoformat() if decision.date else "",
        locations=tuple(at._replace(corrected=values.get(at)) for at in finding.locations),
    )


def _lapsed(decision: Decision, cause: str, prints: Prints) -> Finding:
    sentences = [f"The decision on {decision.finding} ({decision.status}) has lapsed: {cause}."]
    locations = [Location("suspect", DECISIONS_FILE, raw=decision.finding)]
    for correction in decision.corrections:
        cell = correction.cell
        now = prints[cell.part_number, cell.quantity] if cell.part_number else []
        locations += [locate(observation, "evidence") for observation in now]
        printed = listed(sorted({observation.raw for observation in now}))
        sentences.append(
            f"The correction of {cell.name} from {cell.printed} to "
            f"{format_number(correction.value)} is not applied"
            + (f"; the sources print {printed}." if now else ".")
        )
    if decision.about:
        sentences.append(f"The finding was: “{decision.about}”")
    sentences.append(f"`catalint review {decision.finding} --withdraw` clears this.")
    return Finding(
        finding_id(LAPSED_RULE, decision.finding),
        LAPSED_RULE,
        "inconsistency",
        "warning",
        " ".join(sentences),
        tuple(locations),
    )
