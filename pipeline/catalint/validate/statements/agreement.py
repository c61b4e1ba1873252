"""All prints of a stated figure must agree: in every translation, place and unit."""

from collections import Counter

from catalint.model.records.catalog import Observation
from catalint.model.records.findings import Severity, locate
from catalint.validate.statements.results import Results, Subject
from catalint.validate.statements.wording import expected, figure, figures, named, number

RULE = "stated-figure"
# A misprint makes two figures of one.
_MOST_RIVALS = 2


def check_agreement(results: Results) -> None:
    for subject, prints in results.prints.items():
        # An overview answers to the tables instead.
        if subject.family == "series_ranges" or not results.is_new(RULE, prints):
            continue
        if len(prints) == 1:
            results.record(RULE, "not_checkable", prints, detail="it is stated only once")
            continue
        sides = _sides(prints)
        if sides is None:
            results.record(RULE, "passed", prints)
            continue
        if _rival_figures(prints) > _MOST_RIVALS:
            detail = "so many figures are stated that they must be for different things"
            results.record(RULE, "not_checkable", prints, detail=detail)
            continue
        results.record(RULE, "failed", prints, detail=figures(prints, prints[0].source))
        if results.blamed.isdisjoint(one.id for one in prints):
            _report(subject, sides, results)


def _rival_figures(prints: list[Observation]) -> int:
    rivals: list[Observation] = []
    for one in prints:
        if not any(one.agrees_with(rival) for rival in rivals):
            rivals.append(one)
    return len(rivals)


def _most_in_one_source(prints: list[Observation]) -> int:
    """Translations are one witness, so only prints in one source are independent."""
    return max(Counter(one.source for one in prints).values())


def _sides(prints: list[Observation]) -> tuple[list[Observation], list[Observation]] | None:
    """The prints for the best-supported figure, and those against it."""
    counts = Counter((one.value, one.step, one.unit) for one in prints)
    distinct = {(one.value, one.step, one.unit): one for one in prints}
    support = {
        one.id: sum(counts[form] for form, other in distinct.items() if one.agrees_with(other))
        for one in distinct.values()
    }
    # A coarse print agrees with both sides, and speaks for neither.
    disputed = [one for one in distinct.values() if support[one.id] < len(prints)]
    if not disputed:
        return None
    best = max(disputed, key=lambda one: support[one.id])
    against = [one for one in prints if not one.agrees_with(best)]
    backing = [one for one in prints if one.agrees_with(best) and not one.agrees_with(against[0])]
    return backing, against


def _weight(side: list[Observation], other: list[Observation]) -> tuple[int, int]:
    """Independent prints count first. Translations count only where they print both figures."""
    rivals = {one.unit for one in side} & {one.unit for one in other}
    return _most_in_one_source(side), len(side) if rivals else 0


def _report(
    subject: Subject, sides: tuple[list[Observation], list[Observation]], results: Results
) -> None:
    units = results.context.knowledge.units
    backing, against = sides if _weight(*sides) >= _weight(*sides[::-1]) else sides[::-1]
    first, prints = against[0], sorted(backing + against, key=lambda one: one.id)
    values = {one.id: expected(one, backing, units) for one in against}
    severity: Severity = "error"
    if _weight(backing, against) > _weight(against, backing):
        message = (
            f"{named(subject)} is {figure(first)}, probably {number(values[first.id], first.unit)}."
            f" The catalog also gives {figures(backing, first.source)}."
        )
    else:
        values |= {one.id: expected(one, against, units) for one in backing}
        # A translation that prints only one of two units does not contradict itself.
        if both := {one.source for one in backing} & {one.source for one in against}:
            values = {one.id: values[one.id] for one in prints if one.source in both}
        home = next(one.source for one in prints if one.id in values)
        severity = "warning"
        message = (
            f"{named(subject)} is stated differently: {figures(prints, home)}. "
            "Nothing shows which is right."
        )
    locations = [
        locate(one, "suspect" if one.id in values else "evidence", values.get(one.id))
        for one in prints
    ]
    figured = sorted({f"{one.value}{one.unit}" for one in prints if one.id in values})
    identity = (subject.key, subject.quantity, *figured)
    results.report(RULE, identity, severity, message, locations, subject.series)
