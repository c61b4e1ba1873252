"""All prints of a stated figure must agree: in every translation, place and unit."""

from collections import Counter

from catalint.model.findings import Severity, locate
from catalint.model.records import Observation
from catalint.validate.statements.results import Results, Subject
from catalint.validate.statements.wording import expected, figure, figures, named, number

RULE = "stated-figure"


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
            results.record(RULE, "passed", prints, prints if _restated(prints) else ())
            continue
        results.record(RULE, "failed", prints, detail=figures(prints, prints[0].source))
        if results.blamed.isdisjoint(one.id for one in prints):
            _report(subject, *sides, results)


def _restated(prints: list[Observation]) -> bool:
    """Translations are one witness, so only a second print in one source is independent."""
    return len({one.source for one in prints}) < len(prints)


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


def _report(
    subject: Subject, backing: list[Observation], against: list[Observation], results: Results
) -> None:
    units, first = results.context.knowledge.units, against[0]
    locations = [locate(one, "suspect", expected(one, backing, units)) for one in against]
    if len(backing) > len(against):
        suspects = against
        locations += [locate(one, "evidence") for one in backing]
        message = (
            f"{named(subject)} is {figure(first)}, probably "
            f"{number(expected(first, backing, units), first.unit)}. "
            f"The catalog also gives {figures(backing, first.source)}."
        )
    else:
        suspects = sorted(against + backing, key=lambda one: one.id)
        locations += [locate(one, "suspect", expected(one, against, units)) for one in backing]
        message = (
            f"{named(subject)} is stated differently: {figures(suspects, first.source)}. "
            "Nothing shows which is right."
        )
    severity: Severity = "error" if suspects is against else "warning"
    values = sorted({f"{one.value}{one.unit}" for one in suspects})
    identity = (subject.key, subject.quantity, *values)
    results.report(RULE, identity, severity, message, locations, subject.series)
