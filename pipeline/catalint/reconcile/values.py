"""Choosing the best-supported print of each value."""

from collections import defaultdict

from catalint.knowledge import Knowledge
from catalint.model.records.catalog import Edition, Observation, Value
from catalint.model.records.stages import Normalized


def settle_values(
    normalized: Normalized, editions: list[Edition], knowledge: Knowledge
) -> list[Value]:
    languages = knowledge.languages.values()
    known = {name for language in languages for name in (*language.labels, *language.materials)}
    edition_of = {source: edition.name for edition in editions for source in edition.sources}
    prints: dict[tuple[str, str, str], dict[str, list[Observation]]] = defaultdict(dict)
    for row in normalized.rows:
        quantities = prints[edition_of[row.source], row.family, row.key]
        for quantity, cell in row.cells.items():
            quantities.setdefault(quantity, []).append(cell)
    return [
        _settled(edition, family, key, quantity, _comparable(witnesses, known))
        for (edition, family, key), quantities in prints.items()
        for quantity, witnesses in quantities.items()
    ]


def _comparable(witnesses: list[Observation], known: set[str]) -> list[Observation]:
    """Words whose meaning is unknown cannot be compared across translations: the first stands."""
    first = witnesses[0]
    if len(witnesses) == 1 or first.value is not None:
        return witnesses
    if first.quantity == "part_number" or all(w.text in known for w in witnesses):
        return witnesses
    return [w for w in witnesses if w.source == first.source or w.agrees_with(first)]


def _settled(
    edition: str, family: str, key: str, quantity: str, witnesses: list[Observation]
) -> Value:
    if len(witnesses) > 1:
        witnesses = list({witness.id: witness for witness in witnesses}.values())
    if len(witnesses) == 1:
        only = witnesses[0].id
        return Value(edition, family, key, quantity, only, (only,), "single")
    distinct = {(w.value, w.step, w.unit, w.text): w for w in reversed(witnesses)}.values()
    support = {w.id: sum(map(w.agrees_with, witnesses)) for w in distinct}
    # A coarse print agrees with both sides of a conflict, so it must not win by that alone.
    finest = [
        w for w in distinct if not any(_width(o) < _width(w) and o.agrees_with(w) for o in distinct)
    ]
    winner = min(finest, key=lambda w: (-support[w.id], w.ocr, _width(w), w.id))
    value = Value(edition, family, key, quantity, winner.id, tuple(w.id for w in witnesses), "same")
    if min(support.values()) < len(witnesses):
        return value._replace(agreement="conflict")
    if len({(w.value, w.unit) for w in distinct}) > 1:
        return value._replace(agreement="rounding")
    return value


def _width(observation: Observation) -> float:
    return observation.step * observation.factor
