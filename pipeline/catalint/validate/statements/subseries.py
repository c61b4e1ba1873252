"""A figure stated for a whole series, against those stated for its subseries."""

from collections import defaultdict

from catalint.model.language.wording import listed
from catalint.model.records.catalog import Observation
from catalint.model.records.findings import Severity, locate
from catalint.validate.statements.results import Results, Subject
from catalint.validate.statements.wording import figure, named, where

RULE = "subseries-figure"


def check_subseries(results: Results) -> None:
    labels = {
        row.key: row.cells["subseries"].text
        for rows in results.rows.values()
        for row in rows
        if "subseries" in row.cells
    }
    parts: dict[Subject, dict[str, list[Observation]]] = defaultdict(dict)
    for subject, prints in results.prints.items():
        if subject.key in labels and (sound := results.unblamed(prints)):
            parts[subject._replace(key=subject.series)][labels[subject.key]] = sound
    for subject, by_label in parts.items():
        whole = results.unblamed(results.prints.get(subject, ()))
        # A single subseries may be the one exception to the general figure.
        if whole and len(by_label) > 1:
            _compare(subject, whole, by_label, results)


def _compare(
    subject: Subject,
    whole: list[Observation],
    by_label: dict[str, list[Observation]],
    results: Results,
) -> None:
    specific = [one for prints in by_label.values() for one in prints]
    differing = [label for label, prints in by_label.items() if not whole[0].agrees_with(prints[0])]
    if not results.is_new(RULE, whole + specific):
        return
    results.record(RULE, "failed" if differing else "passed", whole + specific)
    if not differing:
        return
    sources = {one.source for one in specific}
    general = next((one for one in whole if one.source in sources), whole[0])
    home, fits_none = general.source, len(differing) == len(by_label)
    claims = []
    for label in differing:
        claim = next((one for one in by_label[label] if one.source == home), by_label[label][0])
        claims.append(f"{figure(claim)} for the {label} series {where([claim], home)}")
    verdict = "Nothing shows which is right" if fits_none else "The first holds for only some parts"
    message = (
        f"{named(subject)} is {figure(general)} {where([general], home)}, "
        f"but {listed(claims)}. {verdict}."
    )
    # A translation that gives only the general figure does not contradict itself, and a figure's
    # second unit is no candidate of its own.
    facts = (whole, *(by_label[label] for label in differing))
    firsts = {(n, o.source, o.block): o for n, prints in enumerate(facts) for o in reversed(prints)}
    locations = [
        locate(one, "suspect" if fits_none and one.source in sources else "evidence")
        for one in sorted(firsts.values(), key=lambda one: (one.source != home, one.id))
    ]
    identity = (subject.key, subject.quantity, general.value, general.unit)
    severity: Severity = "warning" if fits_none else "info"
    results.report(RULE, identity, severity, message, locations, subject.series)
