"""Parts whose figures differ between editions."""

from collections import defaultdict

from catalint.knowledge import Knowledge
from catalint.knowledge.base import DRAWING_DIMENSION
from catalint.model.language.wording import listed, printed, words
from catalint.model.records.catalog import Edition, Observation, Value
from catalint.model.records.findings import Finding, finding_id, locate
from catalint.model.records.stages import Normalized
from catalint.reconcile.overlaps import Overlaps, SharedPart, differ, superseded

_Prints = dict[str, list[Observation]]


def find_revisions(
    normalized: Normalized,
    editions: list[Edition],
    values: list[Value],
    overlaps: Overlaps,
    knowledge: Knowledge,
) -> list[Finding]:
    """One finding for each part and superseded edition."""
    pairs: dict[tuple[int, int], tuple[SharedPart, Edition, Edition]] = {}
    for old, new, shared in superseded(editions, overlaps):
        if shared.same:
            pairs.setdefault((shared.theirs.id, shared.ours.id), (shared, old, new))

    wanted = {normalized.rows[row].key for pair in pairs for row in pair}
    prints: dict[tuple[str, str, str], _Prints] = defaultdict(dict)
    for value in values:
        if value.key in wanted:
            ids = dict.fromkeys((value.observation, *value.witnesses))
            witnesses = [normalized.observations[i] for i in ids]
            prints[value.edition, value.family, value.key][value.quantity] = witnesses

    findings = []
    for shared, old, new in pairs.values():
        before, after = shared.theirs, shared.ours
        was = prints[old.name, before.family, before.key]
        now = prints[new.name, after.family, after.key]
        if changes := _changes(was, now, knowledge):
            findings.append(_revision(shared.number, after.series, old, new, changes))
    return findings


def _changes(
    was: _Prints, now: _Prints, knowledge: Knowledge
) -> list[tuple[list[Observation], list[Observation]]]:
    """Ratings first. A drawing's symbols mean different things in different editions."""
    changed = [
        quantity
        for quantity in now
        if quantity in was
        and not quantity.startswith(DRAWING_DIMENSION)
        and now[quantity][0].value is not None
        and differ(was[quantity][0], now[quantity][0])
    ]
    changed.sort(key=lambda quantity: (not knowledge.quantity(quantity).rating, quantity))
    return [(was[quantity], now[quantity]) for quantity in changed]


def _revision(
    part_number: str,
    series: str,
    old: Edition,
    new: Edition,
    changes: list[tuple[list[Observation], list[Observation]]],
) -> Finding:
    told = [
        f"{words(now[0].quantity)} from {printed(was[0])} to {printed(now[0])}"
        for was, now in changes
    ]
    message = f"{part_number} is revised from {old.name} to {new.name}: {listed(told)}."
    if new.inferred:
        message += f" That {new.name} is the later one is a guess; `precedence` settles it."
    identity = sorted((now[0].quantity, *sorted((was[0].raw, now[0].raw))) for was, now in changes)
    locations = [locate(cell, "evidence") for was, now in changes for cell in (*now, *was)]
    return Finding(
        finding_id("revision", part_number, identity),
        "revision",
        "revision",
        "info",
        message,
        tuple(locations),
        series,
    )
