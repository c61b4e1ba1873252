"""Corrections that break a law. They are not made, unless a reviewer insists."""

from collections import defaultdict
from collections.abc import Mapping

from catalint.model.figures.numbers import format_number
from catalint.model.language.wording import words
from catalint.model.records.constraints import Address, Objection, address, objections
from catalint.model.records.findings import Finding, Location, Working, finding_id
from catalint.model.settings.decisions import UNSOUND_RULE


def unsound_corrections(findings: list[Finding], overruled: set[str]) -> list[Finding]:
    """A finding for each corrected value that breaks a law. Its suspects are the prints of it.

    Those whose id is among the `overruled` count as made.
    """
    corrected = [
        (finding, at)
        for finding in findings
        for at in finding.locations
        if at.corrected is not None
    ]
    constraints = [
        c for finding in {f.id: f for f, _ in corrected}.values() for c in finding.constraints
    ]
    standing = {address(at): at.corrected for _, at in corrected if at.corrected is not None}
    unsound: dict[str, Finding] = {}
    # A correction may hold only together with one that falls.
    while news := {
        finding.id: finding
        for finding in _objected(corrected, objections(constraints, standing))
        if finding.id not in unsound
    }:
        unsound |= news
        for at in (at for f in news.values() if f.id not in overruled for at in f.suspects):
            standing.pop(address(at), None)
    return list(unsound.values())


def _objected(corrected: list[tuple[Finding, Location]], found: list[Objection]) -> list[Finding]:
    against: dict[Address, list[Objection]] = defaultdict(list)
    for objection in found:
        against[objection.address].append(objection)
    values: dict[str, tuple[Finding, list[Location]]] = {}
    for finding, at in corrected:
        name = finding_id(UNSOUND_RULE, finding.id, *address(at)[3:], at.corrected)
        values.setdefault(name, (finding, []))[1].append(at)
    return [
        _finding(name, finding, prints, against)
        for name, (finding, prints) in values.items()
        if any(address(at) in against for at in prints)
    ]


def _finding(
    name: str, about: Finding, prints: list[Location], against: Mapping[Address, list[Objection]]
) -> Finding:
    first = prints[0]
    reasons = {o.text: o for at in prints for o in against.get(address(at), ())}
    cell = f"{first.part_number or ''} {words(first.quantity or '')}".strip()
    value = f"{format_number(first.corrected or 0)} {first.unit or ''}".strip()
    return Finding(
        name,
        UNSOUND_RULE,
        "inconsistency",
        "error",
        f"{cell} cannot be corrected to {value}: {next(iter(reasons))}. It stays disputed. "
        f"Decide {about.id} again, or dismiss this finding if the value is right all the same.",
        tuple(at._replace(role="suspect", corrected=None) for at in prints),
        about.series,
        workings=tuple(
            Working(o.rule, f"{text[0].upper()}{text[1:]}.") for text, o in reasons.items()
        ),
        tentative=True,
    )
