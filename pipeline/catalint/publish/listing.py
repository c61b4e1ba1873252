"""The parts, the verdicts on their values and the laws of their series, for the report."""

from collections import Counter
from collections.abc import Iterator
from operator import attrgetter

from catalint.knowledge import Knowledge
from catalint.model.language.wording import words
from catalint.model.records.findings import Check
from catalint.model.records.listing import (
    ListedPart,
    ListedPoint,
    ListedValue,
    Listing,
    SeriesLaw,
    Verdict,
)
from catalint.model.records.stages import Normalized, Validated
from catalint.publish.appraisal.parts import EditionPart, OperatingPoint

_GENERAL = {"identity": "One of its lengths is a sum of others."}
_shown = attrgetter(*ListedValue._fields)


def listing(
    parts: list[EditionPart],
    chosen: list[EditionPart],
    normalized: Normalized,
    validated: Validated,
    knowledge: Knowledge,
) -> Listing:
    preferred = {part.identity for part in chosen}
    return Listing(
        [_listed(part, part.identity in preferred) for part in parts],
        list(_laws(normalized, validated, knowledge)),
        *_verdicts(validated.checks, len(normalized.observations)),
    )


def _listed(part: EditionPart, preferred: bool) -> ListedPart:
    identity = part.identity
    return ListedPart(
        identity.part_number,
        identity.manufacturer or "",
        identity.series or "",
        identity.kind,
        identity.material or "",
        identity.edition,
        part.status,
        part.position.source,
        preferred,
        part.rating,
        tuple(
            ListedPoint(condition, tuple(map(ListedValue._make, map(_shown, values.values()))))
            for condition, values in part.points or [OperatingPoint("", part.values)]
        ),
    )


def _verdicts(checks: list[Check], count: int) -> tuple[list[tuple[Verdict, ...]], list[int]]:
    found: list[list[tuple[str, bool, bool]]] = [[] for _ in range(count)]
    for check in checks:
        if check.outcome != "not_checkable":
            passed = check.outcome == "passed"
            reads, confirms = (check.rule, passed, False), (check.rule, passed, passed)
            for observation in check.observations:
                found[observation].append(confirms if observation in check.confirms else reads)
    distinct: dict[frozenset[tuple[str, bool, bool]], int] = {}
    indices = [distinct.setdefault(frozenset(own), len(distinct)) for own in found]
    return list(map(_one_for_each_rule, distinct)), indices


def _one_for_each_rule(found: frozenset[tuple[str, bool, bool]]) -> tuple[Verdict, ...]:
    """Failures come first, and then what confirms the print."""
    by_rule: dict[str, Verdict] = {}
    for verdict in sorted(map(Verdict._make, found), key=lambda v: (v.passed, not v.confirms, v)):
        by_rule.setdefault(verdict.rule, verdict)
    return tuple(by_rule.values())


def _laws(
    normalized: Normalized, validated: Validated, knowledge: Knowledge
) -> Iterator[SeriesLaw]:
    """A rule that confirms nothing in a series, such as a bound, is no law of it."""
    rows: dict[tuple[str, str, str, str], dict[int, bool]] = {}
    confirming = set()
    discovered = {law.rule for law in validated.laws}
    for check in validated.checks:
        if check.row is not None and check.outcome != "not_checkable":
            row = normalized.rows[check.row]
            key = row.source, row.family, row.series, check.rule
            kept = rows.setdefault(key, {})
            kept[row.id] = kept.get(row.id, True) and check.outcome == "passed"
            if check.confirms and check.rule not in discovered:
                confirming.add(key)
    for key in sorted(confirming):
        _, kind, _, name = key
        rule = knowledge.families[kind].rules.get(name)
        tally = Counter(rows[key].values())
        yield SeriesLaw(
            *key, rule.why if rule else _GENERAL.get(name, ""), tally[True], tally[False]
        )
    for law in validated.laws:
        within = f", with a constant for each {words(law.within)}" if law.within else ""
        statement = f"Found in the table: {law.statement}{within}."
        yield SeriesLaw(
            law.source, law.family, law.series, law.rule, statement, law.holds, law.misses
        )
